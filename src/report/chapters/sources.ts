import { BASIS_LABELS, type Basis } from '../../calc/model/basis';
import { t } from '../../calc/text';
import type { Block } from '../layout/pages';
import { bold, type Content, joined, muted } from '../layout/typesetter';
import { caution, heading, NOTE, prose, SIGNS } from './elements';
import type { Report } from './report';

/** A step's basis, with the number of its source. */
export function basisLabel({ printed }: Report, { kind, source }: Basis): Content {
  if (kind === 'unverified') return caution(bold(SIGNS.unverified, '\u00a0', BASIS_LABELS[kind]));
  if (!source) return muted(BASIS_LABELS[kind]);
  const cited = [BASIS_LABELS[kind], `\u00a0[${printed.sourceNumber(source)}]`];
  return kind === 'corrected' ? caution(bold(SIGNS.overridden, '\u00a0', cited)) : muted(cited);
}

/** Those that the pages before have cited. */
export function sourceList(report: Report): Block[] {
  const lines = report.printed.sources.map((source, i) => [`[${i + 1}] `, source]);
  if (lines.length === 0) return [];
  return [...heading(report, t('Sources', '出典')), ...prose(report, joined(lines, '\n'), { size: NOTE.size })];
}
