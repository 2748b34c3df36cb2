import { describe, expect, test } from 'vitest';
import { size } from '../../calc/aids/sizing';
import { evaluate } from '../../calc/evaluate/evaluate';
import { loadCatalogue } from '../catalogue';

const catalogue = await loadCatalogue(['csr-b', 'csr-t']);
const grossArea = ({ h_w, t_w, b_f = 0, t_f = 0 }) => h_w * t_w + b_f * t_f;

describe.each(['csr-b.stiffener', 'csr-t.stiffener'])('sizing %s', (id) => {
  const check = catalogue.get(id);
  const given = (shape) => ({ ...check.example, profile: undefined, b_f: undefined, t_f: undefined, ...shape });
  const sized = (shape) => size(check, { inputs: given(shape) }, 'profile');
  const status = (shape) => evaluate(check, { inputs: given(shape) }).status;

  test.each([
    { type: 'tee', h_w: 200, t_w: 11, b_f: 90, t_f: 12 },
    { type: 'angle', h_w: 200, t_w: 11, b_f: 90, t_f: 12 },
    { type: 'flat', h_w: 250, t_w: 20 },
  ])('a $type that fails grows, and keeps its type', (shape) => {
    const { inputs, passes } = sized(shape);
    expect([status(shape), status(inputs), passes, inputs.type]).toEqual(['fail', 'pass', true, shape.type]);
    expect(inputs.profile).toBeUndefined();
  });

  test('a tee with much to spare is made lower, to the last step that passes', () => {
    const shape = { type: 'tee', h_w: 650, t_w: 16, b_f: 200, t_f: 22 };
    const { inputs, name } = sized(shape);
    expect(grossArea(inputs)).toBeLessThan(grossArea(shape));
    expect(name).toBe(`T ${inputs.h_w}×16+${inputs.b_f}×22`);
    const h_w = inputs.h_w - 25;
    const lower = { ...shape, h_w, b_f: 5 * Math.ceil((200 * h_w) / 650 / 5) };
    expect([status(inputs), status(lower)]).toEqual(['pass', 'fail']);
  });

  test.each([{ type: 'bulb', h_w: 100, t_w: 8 }, { type: undefined }])('%j takes a bulb of the catalogue', (shape) => {
    expect(sized(shape)).toMatchObject({ inputs: { type: 'bulb', profile: expect.any(String) }, passes: true });
  });
});
