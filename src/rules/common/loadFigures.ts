import {
  axisOf,
  type Chart,
  type Check,
  curve,
  designPoint,
  detachedNested,
  type Figure,
  type Point,
  type Scope,
  type Series,
  same,
  spread,
  type Text,
  type Tone,
  t,
} from '../../calc';

const TONES: readonly Tone[] = ['primary', 'secondary', 'tertiary', 'quaternary'];
export const toneOf = (index: number): Tone => TONES[index % TONES.length] ?? 'primary';

const MOST_LETTERS = 120;

/** Rows are placed from 1, and numbered where their names would run together. */
function caseAxis(rows: readonly Scope[]): Chart['x'] {
  if (rows.map(({ name }) => name).join('').length > MOST_LETTERS)
    return { title: t('Row of the load case table', '荷重ケースの行番号'), unit: '-' };
  const ticks = rows.map(({ name }, index) => ({ value: index + 1, label: same(name) }));
  return { title: t('Load case', '荷重ケース'), unit: '-', ticks };
}

/** A bar for each row of the table `cases`, with the largest marked. */
export const caseBars = (key: string, title: Text): Figure => ({
  title,
  draw(scope): Chart | undefined {
    const rows = scope.rows('cases');
    const points = rows.map((row, i) => [i + 1, row.num(key)] as const);
    const [first] = rows;
    const [at, largest] = points.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
    if (!first || largest === 0) return undefined;
    const y = axisOf(first, key);
    return {
      kind: 'chart',
      x: caseAxis(rows),
      y: { ...y, include: [0] },
      series: [
        { name: y.title, style: 'bars', tone: 'primary', points },
        designPoint(at, largest, t('Governing case', '決定ケース')),
      ],
    };
  },
});

interface Curve {
  key: string;
  name: Text;
  /** Draws a magnitude below the axis. */
  negative?: true;
}

/** Where one of the project's sections lies. Without an x it is amidships. */
export interface Station {
  name: Text;
  x?: number;
  /** As typed. Only for a check that asks for it. */
  section?: unknown;
}

/** `key` along the ship as the check `light` gives it, from the values of the same keys in `scope`. */
function curveOf(light: Check, scope: Scope, key: string, xs: readonly number[]): Point[] {
  const numbers = Object.keys(light.inputs).filter((input) => light.inputs[input]?.kind === 'number');
  const inputs = Object.fromEntries(numbers.map((input) => [input, scope.maybe(input)]));
  const nested = detachedNested(scope.nested.inherited);
  return xs.map((x) => [x, nested.attempt(light, { ...inputs, x }).values[key] ?? Number.NaN]);
}

/** Results against the position along the ship, each with its design point. A heavy check draws them by a `light` one. */
export const alongLength = (title: Text, quantity: Text, curves: readonly Curve[], light?: Check): Figure => ({
  title,
  draw(scope: Scope): Chart | undefined {
    const shown = curves.filter(({ key }) => scope.has(key));
    const [first] = shown;
    if (!first) return undefined;
    const x = scope.num('x');
    const L = scope.num('L');
    const stations = (scope.context.stations ?? []) as Station[];
    const xs = [...spread(0, L), x].sort((a, b) => a - b);
    const along = (key: string) => (light ? curveOf(light, scope, key, xs) : curve(scope, key, 'x', xs));
    const signed = (value: number, negative?: true) => (negative ? -value : value);
    const lines = shown.map(
      ({ key, name, negative }, i): Series => ({
        name,
        style: 'line',
        tone: toneOf(i),
        points: along(key).map(([at, value]) => [at, signed(value, negative)]),
      }),
    );
    const points = shown.map(({ key, negative }) => [x, signed(scope.num(key), negative)] as const);
    return {
      kind: 'chart',
      x: axisOf(scope, 'x'),
      y: { title: quantity, unit: axisOf(scope, first.key).unit, include: [0] },
      series: [...lines, { ...designPoint(x, 0), points }],
      guides: stations.map(({ name, x = L / 2 }) => ({ axis: 'x', value: x, name, tone: 'muted' })),
    };
  },
});

/** What each load case asks for, in the order of the table. */
export const casesFigure = (demand: string, offered: string): Figure => ({
  title: t('Requirement in each load case', '荷重ケースごとの要求値'),
  draw(scope) {
    const rows = scope.rows('cases');
    const points = rows.map((row, index): Point => [index + 1, row.num(demand)]);
    const most = Math.max(...points.map(([, y]) => y));
    const level = scope.maybe(offered);
    return {
      kind: 'chart',
      x: caseAxis(rows),
      y: { ...axisOf(scope, demand), include: [0] },
      series: [
        { name: t('Required', '要求値'), style: 'bars', tone: 'primary', points },
        {
          name: t('Governing case', '決定ケース'),
          style: 'marker',
          tone: 'design',
          points: points.filter(([, y]) => y === most).slice(0, 1),
        },
      ],
      guides:
        level === undefined ? [] : [{ axis: 'y', value: level, name: axisOf(scope, offered).title, tone: 'secondary' }],
    };
  },
});
