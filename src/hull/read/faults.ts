import { type Text, t } from '../../calc/text';
import type { Point } from '../plane';
import type { SectionTable } from '../section';

export type FaultCode =
  | 'wrong-type'
  | 'blank'
  | 'out-of-range'
  | 'implausible'
  | 'too-many'
  | 'duplicate-name'
  | 'unknown-name'
  | 'unknown-field'
  | 'corroded-away'
  | 'bad-profile'
  | 'too-short'
  | 'radius-too-small'
  | 'negative-y'
  | 'overlap'
  | 'crossing'
  | 'gap'
  | 'free-edge'
  | 'disconnected'
  | 'no-girder'
  | 'off-plate'
  | 'coincident'
  | 'stiffener-at-junction'
  | 'stiffener-span'
  | 'stiffener-side'
  | 'no-corrosion'
  | 'contradiction'
  | 'compartment';

/** An error blocks every result; a warning does not. */
export type Severity = 'error' | 'warning';

export interface SectionFault {
  code: FaultCode;
  severity: Severity;
  /** A warning about the steel's surroundings that leaves the hull girder sound, but stops whatever loads its members. */
  stopsLoads?: true;
  /** Names the row and quotes the user's own names, so show it as plain text, without subscripts. */
  message: Text;
  table?: SectionTable;
  /** Index into that table. */
  row?: number;
  field?: string;
  /** Where to mark it on the drawing. */
  at?: Point;
}

/** The row that a fault belongs to. A stiffener row goes by the name of its plate. */
export interface Subject {
  table: SectionTable;
  row: number;
  name?: string;
}

const TABLE_NAMES: Record<SectionTable, Text> = {
  plates: t('Plate', '板'),
  stiffeners: t('Stiffener row', '防撓材'),
  frames: t('Frame row', '肋骨'),
  compartments: t('Compartment', '区画'),
  spaces: t('Space', '空間'),
};

export const excerpt = (words: string): string => (words.length > 40 ? `${words.slice(0, 40)}…` : words);

export const place = ({ y, z }: Point): string => `y = ${+y.toFixed(3)}, z = ${+z.toFixed(3)} m`;

export function rowFault(
  severity: Severity,
  code: FaultCode,
  { table, row, name }: Subject,
  what: Text,
  where: { field?: string; at?: Point } = {},
): SectionFault {
  const { en, ja } = TABLE_NAMES[table];
  const [nameEn, nameJa] = name ? [` ("${excerpt(name)}")`, `「${excerpt(name)}」`] : ['', ''];
  const message = t(`${en} ${row + 1}${nameEn}: ${what.en}`, `${ja} ${row + 1} 行目${nameJa}：${what.ja}`);
  return { code, severity, message, table, row, ...where };
}

export const loadFault = (
  code: FaultCode,
  subject: Subject,
  what: Text,
  where: { field?: string; at?: Point },
): SectionFault => ({ ...rowFault('warning', code, subject, what, where), stopsLoads: true });

/** Whether it keeps some result from being given. */
export const isBlocking = ({ severity, stopsLoads }: SectionFault): boolean => severity === 'error' || !!stopsLoads;

export const sectionError = (code: FaultCode, message: Text, table?: SectionTable): SectionFault => ({
  code,
  severity: 'error',
  message,
  ...(table && { table }),
});
