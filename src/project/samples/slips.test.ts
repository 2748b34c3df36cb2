import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../calc/evaluate/evaluate';
import { loadCatalogue } from '../../rules/catalogue';
import { readingOf } from '../../rules/hull/projectSection';
import { evaluateProject } from '../evaluateProject';
import { SAMPLES } from '.';

const catalogue = await loadCatalogue();
const samples = await Promise.all(SAMPLES.map(async ({ id, load }) => ({ id, project: await load('en') })));

const otherSide = (side) => (side === 'left' ? 'right' : 'left');
const numbersIn = (row) => Object.keys(row).filter((key) => typeof row[key] === 'number' && row[key] !== 0);

/** Each gives the ways in which a row may be mistyped: a name, and the rows that stand in its place. */
const SLIPS = {
  'a unit': (row) =>
    numbersIn(row).flatMap((key) =>
      [1000, 100, 10, 0.1, 0.01, 0.001].map((by) => [`${key} × ${by}`, [{ ...row, [key]: row[key] * by }]]),
    ),
  'a swapped side': (row) => [
    ...('left' in row ? [['left and right', [{ ...row, left: row.right, right: row.left }]]] : []),
    ...('left' in row ? [['left twice', [{ ...row, right: row.left }]]] : []),
    ...('y1' in row ? [['ends', [{ ...row, y1: row.y2, z1: row.z2, y2: row.y1, z2: row.z1 }]]] : []),
    ...('side' in row ? [['side', [{ ...row, side: otherSide(row.side) }]]] : []),
  ],
  'a doubled row': (row) => [
    ['the same', [row, row]],
    ...('name' in row ? [['renamed', [row, { ...row, name: 'Copy' }]]] : []),
    ...('side' in row ? [['on the other side', [row, { ...row, side: otherSide(row.side) }]]] : []),
    ...('first' in row ? [30, 150].map((by) => [`${by} mm on`, [row, { ...row, first: row.first + by }]]) : []),
  ],
  'a blank': (row) => Object.keys(row).map((key) => [key, [{ ...row, [key]: undefined }]]),
  'a weaker steel': (row) => (row.R_eH > 235 ? [['mild', [{ ...row, R_eH: 235 }]]] : []),
};

/** Thinned, so that much of it fails and any help from a slip shows. */
const thinned = (section) => ({
  ...section,
  plates: section.plates.map((plate) => ({ ...plate, t: 0.75 * plate.t })),
  stiffeners: section.stiffeners.map((row) => (row.profile ? row : { ...row, h_w: Math.round(0.8 * row.h_w) })),
});

function outcomeOf({ check, result: { job } }, section) {
  const result = evaluate(check, { ...job, context: { ...job.context, section, verdictOnly: true } });
  const members = result.details.survey?.members ?? [];
  return {
    status: result.status,
    failing: new Set(members.filter(({ verdict }) => verdict === 'fail').map(({ group }) => group)),
    told: [...result.warnings, ...result.omissions].map(({ message }) => message.en),
  };
}

describe.each(samples.filter(({ project }) => project.section))('slips in the section of $id', ({ project }) => {
  const section = thinned(project.section);
  const items = evaluateProject(project, catalogue).items.filter(
    ({ check, result }) => check.section && result.status !== 'info',
  );
  const before = items.map((item) => outcomeOf(item, section));

  /** The items, and the strakes and rows of longitudinals that were mistyped, that no longer fail and do not say why. */
  function silentPasses(slipped, isMistyped) {
    // Every result of a section carries its faults.
    if (readingOf(slipped).faults.length > 0) return [];
    return items.flatMap((item, index) => {
      const was = before[index];
      const now = outcomeOf(item, slipped);
      if (now.status === 'cannot-compute' || now.told.some((message) => !was.told.includes(message))) return [];
      const freed = [...was.failing].filter((group) => isMistyped(group) && !now.failing.has(group));
      return was.status === 'fail' && now.status !== 'fail' ? [item.check.id] : freed;
    });
  }

  test('it fails to begin with, and has no fault', () => {
    expect(readingOf(section).faults).toEqual([]);
    expect(before.map(({ status }) => status)).toContain('fail');
  });

  test.each(Object.keys(SLIPS))('%s turns no fail into a pass without a warning', { timeout: 120_000 }, (kind) => {
    const slips = ['plates', 'stiffeners', 'compartments'].flatMap((table) =>
      section[table].flatMap((row, index) =>
        SLIPS[kind](row).map(([what, mistyped]) => ({ table, index, name: row.name ?? row.plate, what, mistyped })),
      ),
    );
    const noSilentPass = ({ table, index, name, mistyped }) => {
      const slipped = { ...section, [table]: section[table].toSpliced(index, 1, ...mistyped) };
      expect(silentPasses(slipped, (group) => table === 'compartments' || group.startsWith(name))).toEqual([]);
    };
    const runs = { seed: 10, numRuns: kind === 'a unit' ? 60 : 8, endOnFailure: true };
    fc.assert(fc.property(fc.noBias(fc.constantFrom(...slips)), noSilentPass), runs);
  });
});
