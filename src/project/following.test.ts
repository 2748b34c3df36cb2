import { expect, test } from 'vitest';
import { isFollowedOverride } from '../calc/evaluate/followed';
import { listedInputs } from '../calc/worked/inputs';
import { bulkCarrier } from '../hull/templates/bulkCarrier';
import { sectionFrom } from '../hull/templates/catalogue';
import { loadCatalogue } from '../rules/catalogue';
import { evaluateProject } from './evaluateProject';
import { emptyProject } from './project';

const catalogue = await loadCatalogue(['csr-b']);
const template = sectionFrom(bulkCarrier);
const whole = {
  id: 'all',
  name: 'All',
  check: 'csr-b.section-check',
  inputs: catalogue.get('csr-b.section-check').example,
};
const following = (check, key, inputs) => ({ id: key, check, inputs: { follows: { link: 'all', key }, ...inputs } });
const plate = (inputs) => following('csr-b.plate', 'csr-b.plate:local:Hopper P1', inputs);

function resultsOf(items, changes = {}, more = {}) {
  const plates = template.plates.map((row) => ({ ...row, ...changes[row.name] }));
  const project = {
    ...emptyProject('Test'),
    section: { ...template, plates },
    items: [{ ...whole, ...more }, ...items],
  };
  return evaluateProject(project, catalogue).items.map(({ result }) => result);
}

test('an item that follows a member has its inputs and its result, and says where they come from', () => {
  const buckling = following('csr-b.stiffener-buckling', 'csr-b.stiffener-buckling:buckling:Deck L19.5');
  const [, panel, longitudinal] = resultsOf([plate(), buckling]);
  // The hopper is 20 mm with 5.5 mm of corrosion, and its first longitudinal lies 742 mm up.
  expect(panel).toMatchObject({ status: 'pass', warnings: [], values: { t_net: 14.5, s: expect.closeTo(0.742) } });
  expect(longitudinal).toMatchObject({ status: 'pass', warnings: [], values: { h_w: 300, l: 3400 } });
  expect(panel.unverified.map(({ en }) => en)).toContain('The inputs (linked)');
  const s = listedInputs(catalogue.get('csr-b.plate'), panel).find(({ variable }) => variable.key === 's');
  expect(s.origin.en).toBe('Link: All › Hopper P1');
});

test('it follows a change of the section, also while another member is not judged', () => {
  const [, thinner] = resultsOf([plate()], { Hopper: { t: 15 } });
  expect([thinner.status, thinner.values.t_net]).toEqual(['fail', 9.5]);
  const [open, panel] = resultsOf([plate()], { Deck: { role: undefined } });
  expect([open.status, panel.status]).toEqual(['cannot-compute', 'pass']);
});

test('a typed value is used, with a warning; a member that is gone, or of another check, is refused', () => {
  const gone = following('csr-b.plate', 'csr-b.plate:local:Hopper P99');
  const other = following('csr-b.plate', 'csr-b.plate-buckling:buckling:Hopper P1');
  const [, typed, ...refused] = resultsOf([plate({ t_net: 16, R_eH: 315 }), gone, other]);
  expect([typed.values.t_net, typed.warnings.map(({ input }) => input)]).toEqual([16, ['t_net']]);
  expect(refused.map(({ problems }) => problems[0].message.en)).toEqual([
    expect.stringContaining('has no result'),
    expect.stringContaining('does not lead to a member'),
  ]);
});

test('any check can link to a cell of a member or a strake', () => {
  const link = (key) => ({ link: 'all', key });
  const inputs = { t_net: link('strakes.Hopper.t_net'), s: link('members.Hopper P1.s') };
  const item = { id: 'one', check: 'csr-b.plate', inputs: { ...catalogue.get('csr-b.plate').example, ...inputs } };
  const gross = { ...item, id: 'two', inputs: { ...item.inputs, t_net: link('strakes.Hopper.t_offered') } };
  const [, result, refused] = resultsOf([item, gross]);
  expect(result.values).toMatchObject({ t_net: 14.5, s: expect.closeTo(0.742) });
  expect(refused.status).toBe('cannot-compute');
});

test.each(['csr-b.plate:t_min@Hopper P1', 'csr-b.plate:t_min'])(
  'it follows the override %s, unless it has its own',
  (key) => {
    const own = (id, t_min) => ({ ...plate(), id, overrides: { t_min } });
    const other = following('csr-b.plate', 'csr-b.plate:local:Deck P1');
    const overrides = { [key]: 17, 'csr-b.stiffener:m': 12 };
    const [, followed, typed, blank, deck] = resultsOf([plate(), own('a', 9), own('b', ''), other], {}, { overrides });
    expect(followed).toMatchObject({ status: 'fail', utilisation: 17 / 14.5, warnings: [] });
    expect([followed, typed].map((one) => isFollowedOverride(one, 't_min'))).toEqual([true, false]);
    expect([typed.values.t_min, blank.values.t_min]).toEqual([9, 17]);
    expect(deck.values.t_min).toBeCloseTo(key.includes('@') ? 4.5 + 0.02 * 222 : 17, 9);
  },
);

test('it is incomplete for what the section leaves unjudged, but not for other members’ gaps', () => {
  const deck = following('csr-b.plate', 'csr-b.plate:local:Deck P1');
  const completeWith = (inputs) =>
    resultsOf([plate(), deck], {}, { inputs: { ...whole.inputs, ...inputs } }).map(({ complete }) => complete);
  expect(completeWith({})).toEqual([true, true, true]);
  expect(completeWith({ M_GR: '' })).toEqual([false, false, true]);
  expect(completeWith({ M_SW_sag_F: '' })).toEqual([false, false, false]);
});

test('it says so where the section is judged by the other edition', () => {
  const [, { warnings }] = resultsOf([plate()], {}, { edition: 'before' });
  expect(warnings.map(({ message }) => message.en)).toEqual([expect.stringContaining('other edition')]);
});

test('it is incomplete for what is left unjudged of its strake', () => {
  const bottom = following('csr-b.plate', 'csr-b.plate:local:Bottom 2 P1');
  const [, { status, omissions }] = resultsOf([bottom], { 'Bottom 2': { nonEffective: true } });
  expect([status, omissions[0].message.en]).toEqual(['pass', expect.stringContaining('marked as not effective')]);
});
