import { expect, test } from 'vitest';
import { evaluate } from '../../../calc/evaluate/evaluate';
import { isPanel } from '../../../hull/members';
import { bulkCarrier } from '../../../hull/templates/bulkCarrier';
import { sectionFrom } from '../../../hull/templates/catalogue';
import { memberName } from '../../hull/survey';
import { surveyIn, surveyorOf } from '../../hull/survey/survey';
import { run, vary } from '../../testing/run';
import { designLoad } from '../loads/designLoad';
import { plateBuckling } from '../scantlings/plateBuckling';
import { stiffenerBuckling } from '../scantlings/stiffenerBuckling';
import { sectionCheck } from './sectionCheck';

const context = { section: sectionFrom(bulkCarrier) };
const surveyor = surveyorOf(sectionCheck, surveyIn(vary(sectionCheck, {}, { context })));
const { model, members } = surveyor;
const named = (name) => members.find((member) => memberName(member) === name);
const bucklingOf = (member) => surveyor.outcomeOf(member, 'buckling').worked;

test("the greater of a case's two pressures is the design load's own", () => {
  for (const name of ['Bottom 2 L3.2', 'Side P1', 'Hopper L11.2', 'Deck L19.5']) {
    const loads = model.loadsAt(named(name), named(name).at);
    for (const inputs of new Set(loads.map((load) => load.source.inputs)))
      for (const row of run(designLoad, inputs).rows) {
        const own = loads.filter((load) => load.source.inputs === inputs && load.name.endsWith(` ${row.name}`));
        expect(Math.max(...own.map(({ p }) => p))).toBe(row.p);
      }
  }
});

test('the lesser pressure on the shell, and none at all, are loads for buckling too', () => {
  const deck = model.loadsAt(named('Deck L19.5'), named('Deck L19.5').at).filter(({ name }) => name === 'NB H1');
  expect(deck.map(({ from }) => from)).toEqual(['right', 'left']);
  expect(deck[0].p).toBeCloseTo(34.3, 9);
  const unloaded = bucklingOf(named('Duct side L13.1')).filter(({ job }) => job.inputs.p === 0);
  expect(unloaded).toHaveLength(1);
  expect(unloaded[0].result.values.Z).toBe(unloaded[0].result.values.Z_flange);
});

test('no load case that is passed over gives a worse buckling result', () => {
  for (const member of members.filter(
    ({ plate }, n) => plate && !plate.radius && (n % 5 === 0 || plate.role === 'side'),
  )) {
    const check = isPanel(member) ? plateBuckling : stiffenerBuckling;
    const [{ job }] = bucklingOf(member);
    const utilisation = Math.max(...bucklingOf(member).map(({ result }) => result.utilisation));
    const [near, far = []] = (isPanel(member) ? member.edges : [member.at]).map((at) => model.loadsAt(member, at));
    const inputsFor = ({ name, p, from, sigma_C }) => {
      if (!isPanel(member)) return { sigma_x: sigma_C, p, p_side: from === member.side ? 'stiffener' : 'plate' };
      const stresses = [sigma_C, far.find((load) => load.name === name).sigma_C];
      const [sigma, axis] = [Math.max(0, ...stresses), member.breadth > member.span ? 'y' : 'x'];
      return {
        [`sigma_${axis}`]: sigma,
        [`psi_${axis}`]: sigma > 0 ? Math.max(-10, Math.min(...stresses) / sigma) : 1,
      };
    };
    const each = near.map((load) => evaluate(check, { inputs: { ...job.inputs, ...inputsFor(load) } }).utilisation);
    expect(Math.max(...each)).toBeCloseTo(utilisation, 9);
  }
}, 60_000);

test('the deck buckles under sagging, and the transversely framed side across its short side', () => {
  const panel = named('Deck P1');
  const { I_y, z_n } = model.properties;
  const M = 1.6e6 + 0.11 * (10.75 - 0.78 ** 1.5) * 222 ** 2 * 32.26 * 1.57;
  const z = Math.max(...panel.edges.map((edge) => edge.z));
  const sigma = Math.max(...bucklingOf(panel).map(({ job }) => job.inputs.sigma_x));
  expect(sigma).toBeCloseTo((M * (z - z_n)) / I_y / 1000, 3);
  expect(bucklingOf(named('Side P1'))[0].job.inputs).toMatchObject({ b: 850, sigma_x: 0 });
});

test('a thinner trial plate carries the same shear flow', () => {
  const side = named('Side P1');
  // 20 and 11 mm gross are 18 and 9 mm net50.
  expect(model.shearIn({ ...side, plate: { ...side.plate, t: 11 } })).toBeCloseTo(2 * model.shearIn(side), 9);
});
