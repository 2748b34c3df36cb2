import { expect, test } from 'vitest';
import { vary } from '../../testing/run';
import { webOpening } from './webOpening';

const panel = (name, more) => ({ name, a_p: 900, b_p: 600, ...more });
const element = (panel, sigma, tau, area) => ({ panel, sigma, tau, area });
const ELEMENTS = [element(1, -30, 20), element(1, -26, 22), element(2, -20, 26), element(2, -4, 24), element(0, 5, 28)];
const pasted = (inputs) =>
  vary(webOpening, { tau_elem: '', sign: 'tension', fe_rows: ELEMENTS, rows: [panel('P1'), panel('P2')], ...inputs });

test('pasted elements give what their means give when typed: 28, 12 and 24 N/mm²', () => {
  const typed = vary(webOpening);
  expect([pasted().status, pasted().values.eta]).toEqual([typed.status, typed.values.eta]);
  expect(
    pasted()
      .rowsOf('panels')
      .map(({ sigma_av }) => sigma_av),
  ).toEqual([28, 12]);
});

test('areas weigh the means, and a panel in tension has no compression', () => {
  const fe_rows = [element(1, -40, 10, 3), element(1, 0, 30, 1), element(2, 9, 50, 4)];
  const result = pasted({ fe_rows });
  expect(result.rowsOf('panels').map(({ sigma_av }) => sigma_av)).toEqual([30, 0]);
  expect(result.values.tau_elem).toBe(32.5);
});

test('with stiffened edges, and in a panel stiffened all round, shear is averaged by panel', () => {
  expect(
    pasted({ stiffened: true })
      .rowsOf('panels')
      .map(({ tau_p }) => tau_p),
  ).toEqual([21, 25]);
  const bounded = pasted({ rows: [panel('P1'), panel('P3', { bounded: true })] });
  expect(bounded.values.tau_elem).toBeCloseTo(70 / 3, 9);
  expect(bounded.rowsOf('panels')[1].tau_p).toBe(25);
});

test.each([
  [{ sign: '' }, 'sign'],
  [{ fe_rows: [...ELEMENTS, element(3, 0, 0)] }, 'panel'],
  [{ fe_rows: [element(1, 5, 5, 100), element(2, 5, 5)] }, 'area'],
  [{ fe_rows: [element(1, 5, 5)] }, 'fe_rows'],
  [{ rows: [panel('P'), panel('P')] }, 'rows'],
  [{ fe_rows: '' }, 'tau_elem'],
])('%j is refused at %s', (inputs, field) => {
  expect(pasted(inputs).refused).toContain(field);
});

const told = (list) => list.map(({ message }) => message.en).join();

test('free edges need a panel along them', () => {
  const rows = [panel('P1', { bounded: true }), panel('P2', { bounded: true })];
  expect(told(pasted({ rows }).omissions)).toMatch(/no panel lies along one/);
  expect([pasted({ rows: rows.with(0, panel('P1')) }).complete, pasted({ rows, stiffened: true }).complete]).toEqual([
    true,
    true,
  ]);
});

test('an opening that is not modelled needs the elements in its place', () => {
  const fe_rows = ELEMENTS.slice(0, 4);
  expect(told(pasted({ fe_rows }).omissions)).toMatch(/panel 0/);
  expect(pasted({ fe_rows, modelled: true }).complete).toBe(true);
});

test('shear stresses that cancel are warned of, from a fifth of their magnitude', () => {
  // The magnitudes add up to 100.
  const warned = (against, more) => {
    const fe_rows = [element(1, -9, 50 - against), element(1, -9, -against), element(2, -9, 25), element(0, 0, 25)];
    return /cancel/.test(told(pasted({ fe_rows, ...more }).warnings));
  };
  expect([warned(9), warned(11)]).toEqual([false, true]);
  expect([warned(4, { stiffened: true }), warned(6, { stiffened: true })]).toEqual([false, true]);
});

test('a typed mean that is less than that of the elements is warned of', () => {
  const warned = (inputs) => pasted(inputs).warnings.filter(({ message }) => /is typed/.test(message.en));
  expect([23, -23, 25, -25].map((tau_elem) => warned({ tau_elem }).length)).toEqual([1, 1, 0, 0]);
  const rows = [panel('P1', { sigma_av: 29 }), panel('P2', { sigma_av: 11 })];
  expect(warned({ rows })).toMatchObject([{ places: ['P2'] }]);
});
