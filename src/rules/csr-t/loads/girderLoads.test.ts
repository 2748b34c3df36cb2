import { expect, test } from 'vitest';
import { expectRounded } from '../../testing/expectRounded';
import { expectValues } from '../../testing/expectValues';
import { advises, vary } from '../../testing/run';
import { girderLoads } from './girderLoads';

// The figures of the Aframax are model-computed from the formulas, apart from this code.

test('the Aframax', () => {
  const { values, status } = vary(girderLoads);
  expectRounded(values, { C: '10.214', M_WV_hog: '3704253', M_WV_sag: '3953239', M_WH: '2884165', Q_WV: '32253' });
  expectRounded(values, { M_SW_hog: '2441236', M_SW_sag: '1863413', M_SW_hog_P: '3051546', M_SW_sag_P: '2329266' });
  expect(status).toBe('info');
});

test.each([
  [300, 10.75],
  [350, 10.75],
  [500, 9.75],
])('the wave coefficient of %d m is %d', (L, C) => expectValues(vary(girderLoads, { L }), { C }));

test('a case takes the hogging or the sagging moment, and 0.8 of it in beam seas', () => {
  const of = (name, inputs = {}) => ({ values: vary(girderLoads, inputs).rows.find((row) => row.name === name) });
  expectValues(of('LC1'), { M_wv: 3704253, M_h: 0 });
  expectValues(of('LC-1'), { M_wv: -3953239 });
  expectValues(of('LC4b'), { M_wv: -0.2 * 3953239, M_h: -2884165 });
  expectValues(of('LC-5a'), { M_wv: 0.08 * 3704253, M_h: 0.08 * 2884165 });
  expectValues(of('LC4a', { loading: 'ballast' }), { M_wv: -0.4 * 3953239, M_h: (2884165 * 7) / 14.9 });
});

test.each([
  ['M_SW_hog', 2441237],
  ['M_SW_sag', 1863413],
  ['M_SW_hog_P', 3051546],
  ['M_SW_sag_P', 2329267],
])('%s must reach %d kNm', (key, least) => {
  expect([least - 1, least].map((value) => vary(girderLoads, { [key]: value }).status)).toEqual(['fail', 'pass']);
});

test.each([
  ['M_SW_hog', 4e6],
  ['M_SW_sag', 4e6],
  ['Q_SW', 9e4],
])('%s in harbour must reach that at sea, and takes it where blank', (key, atSea) => {
  const inHarbour = (value) => vary(girderLoads, { [key]: atSea, [`${key}_P`]: value });
  expect([atSea - 1, atSea].map((value) => inHarbour(value).status)).toEqual(['fail', 'pass']);
  expect(inHarbour(undefined).values[`${key}_P`]).toBe(atSea);
});

test('the least shear force, with one bulkhead and with two', () => {
  const rhoG = 1.025 * 9.81;
  const W = rhoG * 42 * 29.3 * 14.9;
  expectValues(vary(girderLoads), { Q_min: 0.4 * W, Q_min_P: 0.45 * W });
  expectValues(vary(girderLoads, { V_CT: 8000, V_ST: 5000 }), { Q_min: 0.225 * W, Q_min_P: 0.275 * W });
  const cargo = 0.98 * rhoG * 26000;
  expectValues(vary(girderLoads, { V_CT: 12000, V_ST: 7000 }), {
    Q_min: (cargo - 0.7 * W) / 2,
    Q_min_P: (cargo - 0.6 * W) / 2,
  });
  const advised = (Q_SW, Q_SW_P) => advises(vary(girderLoads, { Q_SW, Q_SW_P }), 'transverse bulkhead');
  expect([advised(73700, 83000), advised(73800, 82900), advised(73800, 83000)]).toEqual([true, true, false]);
});

test('only 0.4L to 0.6L of a ship of 150 m or more is covered', () => {
  expect([93.5, 93.7, 140.3, 140.5].map((x) => vary(girderLoads, { x }).refused)).toEqual([['x'], [], [], ['x']]);
  expect([149, 150].map((L) => vary(girderLoads, { L }).status)).toEqual(['not-applicable', 'info']);
});
