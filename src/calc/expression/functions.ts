const RADIANS = Math.PI / 180;

/** Relative size of floating-point noise: all the slack that a limit or a rounding tie is given. */
const NOISE = 1e-12;

export const nearlyEqual = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= NOISE * Math.min(Math.abs(a), Math.abs(b));

/** Halves and whole numbers multiply exactly; 3 × 0.1 needs its noise taken off, which is slow. */
const multiple = (count: number, step: number) =>
  (Number.isInteger(2 * step) ? count * step : Number((count * step).toPrecision(15))) + 0;

/** To the nearest multiple of `step`, ties upwards. */
export const roundTo = (x: number, step: number): number =>
  multiple(Math.floor(x / step + 0.5 + Math.abs(x / step) * NOISE), step);
export const ceilTo = (x: number, step: number): number =>
  multiple(Math.ceil(x / step - Math.abs(x / step) * NOISE), step);
export const floorTo = (x: number, step: number): number =>
  multiple(Math.floor(x / step + Math.abs(x / step) * NOISE), step);

/** Angles are in degrees, as in the rules; `sinRad` and `cosRad` are for those that a rule gives in radians. */
export const UNARY_FUNCTIONS = new Map<string, (x: number) => number>([
  ['sqrt', Math.sqrt],
  ['cbrt', Math.cbrt],
  ['abs', Math.abs],
  ['exp', Math.exp],
  ['ln', Math.log],
  ['log10', Math.log10],
  ['sin', (x) => (x % 180 === 0 ? 0 : Math.sin(x * RADIANS))],
  ['cos', (x) => ((x + 90) % 180 === 0 ? 0 : Math.cos(x * RADIANS))],
  ['tan', (x) => ((x + 90) % 180 === 0 ? Number.NaN : Math.tan(x * RADIANS))],
  ['asin', (x) => Math.asin(x) / RADIANS],
  ['acos', (x) => Math.acos(x) / RADIANS],
  ['atan', (x) => Math.atan(x) / RADIANS],
  ['sinRad', Math.sin],
  ['cosRad', Math.cos],
]);

export const ROUNDING_FUNCTIONS = new Map([
  ['roundTo', roundTo],
  ['ceilTo', ceilTo],
  ['floorTo', floorTo],
]);

export function takesArguments(name: string, count: number): boolean {
  if (name === 'min' || name === 'max') return count >= 1;
  return ROUNDING_FUNCTIONS.has(name) ? count === 2 : UNARY_FUNCTIONS.has(name) && count === 1;
}
