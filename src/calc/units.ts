import type { Language } from './text';

/** Newtons in a kilogram-force, by definition. Older Japanese sheets give forces as weights, often without the f. */
const KGF = 9.80665;
const POUND_FORCE = 0.45359237 * KGF;
const PSI = (1000 * POUND_FORCE) / 25.4 ** 2;

/** Each family lists its units with their size in a common measure. The first spelling is the one printed. */
const FAMILIES: readonly (readonly (readonly [size: number, ...spellings: string[]])[])[] = [
  [
    [1, 'mm', 'ミリ', '毫米', 'millimetres', 'millimeters'],
    [10, 'cm', 'センチ', '厘米', 'centimetres', 'centimeters'],
    [1000, 'm', 'メートル', '米', 'metres', 'meters', 'metre', 'meter'],
    [25.4, 'in', 'inch', 'inches', 'インチ'],
    [304.8, 'ft', 'feet'],
  ],
  [
    [1, 'mm²'],
    [100, 'cm²'],
    [1e6, 'm²'],
  ],
  [
    [1, 'mm³'],
    [1e3, 'cm³'],
    [1e9, 'm³'],
  ],
  [
    [1, 'mm⁴'],
    [1e4, 'cm⁴'],
    [1e12, 'm⁴'],
  ],
  [
    [1, 'kN/m²', 'kPa'],
    [1e3, 'N/mm²', 'MPa'],
    [1e-3, 'N/m²', 'Pa'],
    [100, 'bar'],
    [1e6, 'GPa', 'kN/mm²'],
    [10, 'N/cm²'],
    [1e4, 'kN/cm²'],
    [1e3 * KGF, 'kgf/mm²', 'kg/mm²'],
    [10 * KGF, 'kgf/cm²', 'kg/cm²'],
    [1e-3 * KGF, 'kgf/m²', 'kg/m²'],
    [KGF, 't/m²', 'tf/m²', 'ton/m²', 'tonne/m²', 'tonnes/m²', 'トン/m²'],
    [1e4 * KGF, 't/cm²', 'tf/cm²', 'ton/cm²'],
    [PSI, 'psi'],
    [1e3 * PSI, 'ksi'],
  ],
  [
    [1, 'N'],
    [1e3, 'kN'],
    [1e6, 'MN'],
    [KGF, 'kgf'],
    [1e3 * KGF, 'tf'],
  ],
  [
    [1, 'Nm'],
    [1e3, 'kNm'],
    [1e6, 'MNm'],
    [1e-3, 'Nmm'],
    [KGF, 'kgf·m', 'kg·m'],
    [1e3 * KGF, 't·m', 'tf·m', 'ton·m'],
  ],
  [
    [1, 'kg'],
    [1e3, 't', 'ton', 'tonne', 'トン'],
  ],
  [
    [1, 'kg/m³'],
    [1e3, 't/m³', 'g/cm³'],
  ],
  [[1, '°', 'deg', 'degree', 'degrees', '度']],
  [[1, 'kn', 'kt', 'knot', 'knots', 'ノット']],
  [[1, 's', 'sec', '秒']],
  [[1, 'years', 'year', 'yr', '年']],
  [
    [1, '-', ''],
    [0.01, '%'],
  ],
];

/** The unit of a pure number. */
export const NO_UNIT = '-';

/** A unit as it is printed. Only one that is a word differs between the languages. */
export const unitIn = (unit: string, language: Language): string =>
  language === 'ja' && unit === 'years' ? '年' : unit;

const spelling = (unit: string): string =>
  unit
    .normalize('NFKC')
    .replace(/^[−‐–—―ー]$/, '-')
    .replace(/[\s^·・⋅∙•*]|(?<=[Ntfgn])[-−‐.×](?=m)/gi, '');

const KNOWN = FAMILIES.flatMap((units, family) =>
  units.flatMap(([size, ...spellings]) => spellings.map((name) => ({ name: spelling(name), size, family }))),
);

const BY_LOWER_CASE = new Map<string, typeof KNOWN>();
for (const known of KNOWN) {
  const name = known.name.toLowerCase();
  BY_LOWER_CASE.set(name, [...(BY_LOWER_CASE.get(name) ?? []), known]);
}

/** Letter case matters only where it tells two units apart (kN and kn). */
function candidates(unit: string) {
  const name = spelling(unit);
  const alike = BY_LOWER_CASE.get(name.toLowerCase()) ?? [];
  const exact = alike.filter((known) => known.name === name);
  return exact.length > 0 ? exact : alike;
}

export const isKnownUnit = (unit: string): boolean => candidates(unit).length > 0;

/** What a value in `from` is multiplied by to give `to`; undefined where they measure different things. */
export function unitFactor(from: string, to: string): number | undefined {
  if (from === to || spelling(from) === spelling(to)) return 1;
  const [target] = candidates(to);
  const source = candidates(from).find((known) => known.family === target?.family);
  return source && target ? source.size / target.size : undefined;
}

/** Scales without the stray last digit that 0.85 × 1000 would leave. */
export const scale = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(15));

/** Every unit in which the same quantity can be given. */
export function convertibleUnits(unit: string): string[] {
  const family = FAMILIES.find((units) => units.some(([, name]) => name === unit)) ?? [];
  return family.flatMap(([, name]) => name ?? []);
}

const UNCOMMON = /^(?:in|ft|GPa|%|-|Nmm|k?N\/cm²|[pk]si|kgf.*|tf|t·m|t\/c?m²)$/;

/** The other units in which the same quantity is commonly given. */
export const siblingUnits = (unit: string): string[] =>
  convertibleUnits(unit).filter((name) => name !== unit && !UNCOMMON.test(name));
