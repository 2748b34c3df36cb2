import { expect, test } from 'vitest';
import { loadCatalogue } from './catalogue';
import { vary, warns } from './testing/run';

const catalogue = await loadCatalogue();
const varied = (id, inputs, ship) => vary(catalogue.get(id), inputs, { ship });

test.each([
  ['ur.s11-shear', 'Very small', { L: 100, Q: 2500 }, { L: 100, Q: 2499 }],
  ['csr-t.member-shear', 'Very small', { L: 200, Q: 10000 }, { L: 200, Q: 9999 }],
  // 40 N/mm² at the deck: 40 × 343.5/11.69 × 1000 = 1,175,364 kNm.
  ['csr-t.member-stress', 'Very small', { M: 1176000 }, { M: 1175000 }],
  ['ur.s11a-loads', 'block coefficient', { C_W: 0.66 }, { C_W: 0.659 }],
  // 0.2 × 286 × 45.6 = 2608.3 m².
  ['ur.s11a-loads', 'forward of 0.8 L', { A_WL: 2608, A_DK: 3000 }, { A_WL: 2609, A_DK: 3000 }],
  ['ur.s11a-loads', 'no flare', { A_DK: 1376 }, { A_DK: 1374 }],
  ['ur.s11a-loads', 'not from the baseline', { z_f: 23.1 }, { z_f: 23.3 }],
  // I_min is 1.55 × 286 × 10,258,300 × 10⁻⁷ = 454.75 m⁴.
  ['ur.s11a-loads', 'Several times', { I_y: 2720 }, { I_y: 2740 }],
  ['ur.s11-buckling', 'as tension', { sigma_HG: 0 }, { sigma_HG: -1 }],
  ['ur.s11a-plate-buckling', 'as tension', { sigma_HG: 0 }, { sigma_HG: -1 }],
  ['ur.s11a-stiffener-buckling', 'as tension', { sigma_x: 0 }, { sigma_x: -1 }],
  ['ur.s11-shear', 'unusual', { q_v: 0.001 }, { q_v: 0.00004 }],
  ['csr-t.member-shear', 'unusual', { q_v: 0.001 }, { q_v: 0.0000125 }],
  ['ur.s11-girder', 'Several times', {}, { Z_deck: 56 }],
  ['ur.s11-girder', 'Several times', {}, { Z_bottom: 74 }],
  ['ur.s11-girder', 'Several times', {}, { I_y: 380 }],
  ['csr-t.tank-pressure', 'below the intact', { z_F: 14.9 }, { z_F: 14.8 }],
  ['csr-t.stiffener', '1.5 mm', { t_c: 1.5 }, { t_c: 1.4 }],
  ['csr-t.stiffener-buckling', '1.5 mm', { t_c_p: 1.5 }, { t_c_p: 1.4 }],
  ['csr-t.plate', 'left out here', { member: 'bulkhead', framing: 'none' }, { framing: 'none' }],
  ['csr-t.plate', 'no flooded load set', { member: 'deck', load: 'A' }, { load: 'A' }],
])('%s warns "%s" of a likely slip', (id, words, sound, slip) => {
  expect([sound, slip].map((inputs) => warns(varied(id, inputs), words))).toEqual([false, true]);
});

test.each([
  ['csr-t.plate', 'oil-tanker', 'bulk-carrier'],
  ['csr-b.plate', 'bulk-carrier', 'other'],
])('%s warns a ship of another type than %s', (id, own, other) => {
  const warned = (ship_type) => warns(varied(id, {}, { ship_type }), 'another type');
  expect([undefined, own, other].map(warned)).toEqual([false, false, true]);
});
