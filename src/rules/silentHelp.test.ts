import { describe, expect, test } from 'vitest';
import { noFindings } from '../calc/evaluate/findings';
import { loadCatalogue } from './catalogue';
import { BEFORE_EDITION, vary, warns } from './testing/run';
import { contextFor } from './testing/variations';

// Whatever can turn a fail into a pass without more steel must show on the verdict.
const catalogue = await loadCatalogue();

function varied(id, inputs, job) {
  const check = catalogue.get(id);
  return vary(check, inputs, { context: contextFor(check), ...job });
}

describe('a value typed in place of the rule’s', () => {
  test.each([
    ['csr-b.fatigue', 'K_f', 1],
    ['csr-b.fatigue', 'f_coat', 1],
    ['csr-b.fatigue', 'sigma_res', 0],
    ['csr-b.net-thickness', 't_c1', 0.5],
    ['csr-b.net-thickness', 't_c2', 0.5],
    ['csr-b.floor', 'C_2', 0.35],
    ['csr-b.floor', 'tau_a', 130],
    ['csr-b.floor', 'C_prime', 60],
    ['csr-b.floor', 'S_2', 0.3],
    ['csr-b.forward-bottom', 'p_SL', 300],
    ['csr-b.steel-coil', 'n_2', 4],
    ['csr-t.deck-transverse', 'C_s', 0.8],
    ['csr-t.psm-bracket-shear', 'C_t', 0.8],
    ['csr-t.web-opening', 'eta_perm', 0.9],
    ['csr-t.effective-breadth', 'C_x', 1],
    ['csr-t.end-bracket', 't_bkt', 13],
    ['csr-t.ultimate', 'M_WV_sag', 2e6],
  ])('shows as overridden: %s, %s', (id, key, value) => {
    const [byRule, typed] = [varied(id, {}), varied(id, { [key]: value })];
    expect([byRule.overridden.length, typed.overridden.length]).toEqual([0, 1]);
    expect(typed.values[key]).toBe(value);
    expect(typed.steps.find((step) => step.key === key)).toHaveProperty('replaced');
  });

  test('is shown beside the rule’s value, unless it is that value', () => {
    expect(varied('csr-b.fatigue', { K_f: 1 }).steps).toContainEqual(
      expect.objectContaining({ key: 'K_f', replaced: 1.3, typed: true }),
    );
    expect(varied('csr-b.fatigue', { K_f: 1.3 }).overridden).toEqual([]);
  });

  test('shows as overridden in a row, and where the rule’s value cannot be worked out', () => {
    const rows = [{ condition: 'homogeneous', alpha: 1, dsigma_W: 100, sigma_mean: 0 }];
    expect(varied('csr-b.fatigue', { rows }).overridden).toHaveLength(1);
    expect(varied('csr-b.rudder', { stock: false, C_R: 9e5 }).overridden).toHaveLength(1);
    expect(varied('csr-b.floor', { S_1: '', C_prime: 25, S_2: 0.75 }).overridden).toHaveLength(2);
  });

  test('is no override where the rule has no value, or where it is linked', () => {
    expect(varied('csr-b.steel-coil', { n_3: 1, n_2: 1, l_prime: 0.15 }).overridden).toEqual([]);
    const links = { 'slam\np_SL': { from: 'slam', value: 300, nature: { unit: 'kN/m²' }, ...noFindings() } };
    const linked = varied('csr-b.forward-bottom', { p_SL: { link: 'slam', key: 'p_SL' } }, { links });
    expect([linked.values.p_SL, linked.overridden]).toEqual([300, []]);
  });
});

test.each([
  ['csr-b.girder-yield', 'M_SW_hog', 0.1],
  ['csr-b.girder-yield', 'M_SW_sag_F', 0.1],
  ['csr-b.girder-yield', 'M_SW_hog_P', 0.1],
  ['csr-b.girder-yield', 'Q_SW', 0.1],
  ['csr-b.girder-yield', 'S', 0.5],
  ['csr-b.girder-yield', 'Z_deck', 8],
  ['csr-b.girder-yield', 'I_y', 10],
  ['csr-b.hts-extent', 'M_SW_sag_F', 0.1],
  ['csr-b.hts-extent', 'Z_bottom', 6],
  ['csr-b.hts-extent', 'I_y', 0.5],
  ['csr-b.ultimate', 'M_SW_sag', 0.1],
  ['csr-b.renewal', 'Z_deck', 1.1],
  ['csr-t.ultimate', 'M_SW_sag', 0.1],
  ['part-c.container-harbour', 'M_S', 0.1],
  ['part-c.container-harbour', 'F_S', 0.1],
])('%s warns of %s times %d, though such a value is usual on another ship', (id, key, factor) => {
  const slipped = varied(id, { [key]: catalogue.get(id).example[key] * factor });
  expect(slipped.warnings.map(({ input }) => input)).toContain(key);
});

test.each([
  ['csr-b.fe-acceptance', 'rows', { rows: [{ sigma_vm: 36 }] }],
  ['csr-b.plate', 'load_cases', { load_cases: [{ p: 0.22, sigma_X: 150 }] }],
  ['csr-b.stiffener', 'load_cases', { load_cases: [{ p: 0.22, sigma_X: 150 }] }],
  ['csr-t.partial-ballast', 'M_0', { M_hog_perm: 2e7, M_sag_perm: 2e7 }],
  ['csr-t.partial-ballast', 'Q_0', { Q_pos_perm: 320000 }],
])('%s warns at %s of loads in too large a unit', (id, key, inputs) => {
  expect(varied(id, inputs).warnings.map(({ input }) => input)).toContain(key);
});

test.each(['csr-b.plate', 'csr-b.stiffener', 'csr-b.steel-coil'])('%s warns of mild steel beyond 190 N/mm²', (id) => {
  const warned = (R_eH, sigma_X) => warns(varied(id, { R_eH, sigma_X }), '190/k');
  expect([warned(235, 190), warned(235, -191), warned(355, 263), warned(355, 264)]).toEqual([false, true, false, true]);
});

test.each(['csr-b.plate', 'csr-b.stiffener'])('%s warns of it in a load case that does not govern', (id) => {
  const load_cases = [
    { p: 220, sigma_X: 0 },
    { p: 2, sigma_X: 218 },
  ];
  expect(warns(varied(id, { R_eH: 235, load_cases }), '190/k')).toBe(true);
});

test.each([
  ['csr-t.corrugation-flange', (sigma) => ({ z: 3000, sigma, t_net: 20 })],
  ['csr-t.corrugation-column', (sigma) => ({ A_e: 4e6, sigma })],
])('%s needs the sign convention as soon as a stress is negative', (id, row) => {
  const refused = (sign, least) => varied(id, { sign, rows: [row(230), row(least)] }).refused;
  expect([refused('', 0), refused('', -1), refused('tension', -1)]).toEqual([[], ['sign'], []]);
});

// Pinned at both ends, the unit's Euler stress is 1114 N/mm², so 0.81 σ_cr is 237.1 N/mm²; with one end fixed, 246.1.
test('a corrugation that passes only as fixed on the inner bottom is warned of', () => {
  const results = [237, 238, 247].map((sigma_mean) =>
    varied('csr-t.corrugation-column', { end_1: 'bottom', source: 'mean', sigma_mean }),
  );
  expect(results.map((result) => [result.status, warns(result, 'CI-T1')])).toEqual([
    ['pass', false],
    ['pass', true],
    ['fail', false],
  ]);
});

test('a member with weak ends that passes only when they are pinned is warned of', () => {
  const judged = (atEnds, end) => {
    const rows = [
      { l_seg: 2.5, I_seg: atEnds },
      { l_seg: 9, I_seg: 2.9e6 },
      { l_seg: 2.5, I_seg: atEnds },
    ];
    const result = varied('csr-t.equivalent-stiffness', { rows, end_1: end, end_2: end });
    return [result.status, warns(result, 'pinned')];
  };
  expect([judged(1e6, 'fixed'), judged(1e6, 'pinned'), judged(2.9e6, 'pinned')]).toEqual([
    ['fail', false],
    ['pass', true],
    ['pass', false],
  ]);
});

test.each([
  ['csr-b.forward-bottom', 'A'],
  ['csr-b.rudder', 'beta'],
  ['csr-b.superstructure', 'kind'],
])('%s does not call its stand-in for the former %s rule text', (id, key) => {
  const kindIn = (job) => varied(id, {}, job).steps.find((step) => step.key === key).basis.kind;
  expect([kindIn({}), kindIn(BEFORE_EDITION)]).toEqual(['rule-text', 'mechanics']);
});

test.each(['csr-b.stiffener', 'csr-b.stiffener-buckling'])(
  '%s warns of a plate with less than 2 mm for corrosion',
  (id) => {
    const warned = (t_c_p) => varied(id, { t_c_p }).warnings.map(({ input }) => input);
    expect([0, 1.5, 2].map(warned)).toEqual([['t_c_p'], ['t_c_p'], []]);
  },
);
