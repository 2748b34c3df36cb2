import { spread } from '../calc';
import { collapsePairs, type Pair, pulsPairs, ratioStatistics } from './published';

interface Plot {
  title: string;
  theirs: string;
  ours: string;
  /** Of both axes. */
  range: readonly [number, number];
  ticks: number;
  /** Which side of the diagonal is unsafe. */
  unsafe: 'above' | 'below';
  pairs: Pair[];
}

const SIDE = 340;
const LEFT = 64;
const TOP = 52;
const BOTTOM = TOP + SIDE;

function scatterPlot({ title, theirs, ours, range: [from, to], ticks, unsafe, pairs }: Plot): string {
  const share = (value: number) => (SIDE * (value - from)) / (to - from);
  const x = (value: number) => Number((LEFT + share(value)).toFixed(1));
  const y = (value: number) => Number((BOTTOM - share(value)).toFixed(1));
  const text = (words: string, atX: number, atY: number, more = '') =>
    `<text x="${atX}" y="${atY}"${more}>${words}</text>`;
  const { mean, scatter } = ratioStatistics(pairs);
  const middle = LEFT + SIDE / 2;
  const sides = unsafe === 'above' ? ['unsafe', 'safe'] : ['safe', 'unsafe'];
  const grid = spread(from, to, ticks).flatMap((value) => [
    `<path d="M${x(value)} ${TOP}V${BOTTOM}M${LEFT} ${y(value)}h${SIDE}" stroke="#dde2e8"/>`,
    text(`${Number(value.toFixed(2))}`, x(value), BOTTOM + 17),
    text(`${Number(value.toFixed(2))}`, LEFT - 7, y(value) + 4, ' text-anchor="end"'),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + SIDE + 24}" height="${BOTTOM + 48}" font-family="sans-serif" font-size="12" text-anchor="middle" fill="#1f2933">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(title, middle, 20, ' font-size="14" font-weight="bold"'),
    text(`Ours over theirs: mean ${mean.toFixed(2)}, scatter ${Math.round(100 * scatter)} %`, middle, 39),
    ...grid,
    `<path d="M${LEFT} ${BOTTOM}l${SIDE} ${-SIDE}" stroke="#52606d" stroke-dasharray="5 4"/>`,
    text(`Hullcheck on the ${sides[0]} side`, LEFT + 8, TOP + 18, ' text-anchor="start" fill="#52606d"'),
    text(`Hullcheck on the ${sides[1]} side`, LEFT + SIDE - 8, BOTTOM - 10, ' text-anchor="end" fill="#52606d"'),
    ...pairs.map(
      (pair) => `<circle cx="${x(pair.theirs)}" cy="${y(pair.ours)}" r="4" fill="#1565c0" fill-opacity="0.7"/>`,
    ),
    text(theirs, middle, BOTTOM + 38),
    text(ours, -(TOP + SIDE / 2), 20, ' transform="rotate(-90)"'),
    '</svg>\n',
  ].join('\n');
}

/** The plots of the validation page, by path. */
export const scatterPlots = (): Record<string, string> => ({
  'docs/pictures/panel-collapse.svg': scatterPlot({
    title: '24 collapse tests of stiffened panels',
    theirs: 'Collapse stress in the test (N/mm²)',
    ours: 'Peak of our curve (N/mm²)',
    range: [50, 300],
    ticks: 6,
    unsafe: 'above',
    pairs: collapsePairs(),
  }),
  'docs/pictures/puls-panels.svg': scatterPlot({
    title: '23 plate panels by DNV PULS',
    theirs: 'Usage factor by PULS',
    ours: 'Usage factor by CSR-B plate buckling',
    range: [0.2, 1.2],
    ticks: 6,
    unsafe: 'below',
    pairs: pulsPairs(),
  }),
});
