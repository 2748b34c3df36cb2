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
