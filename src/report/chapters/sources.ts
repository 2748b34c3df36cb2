import { BASIS_LABELS, type Basis } from '../../calc/model/basis';
import { type Text, t } from '../../calc/text';
import { type Block, together } from '../layout/pages';
import { bold, type Content, joined, muted } from '../layout/typesetter';
import { caution, NOTE, prose, SIGNS } from './elements';
import type { Report } from './report';

/** Numbers the texts that one item's steps were read in, so that each step can cite its own briefly. */
export class Sources {
  private readonly cited: Text[] = [];

  label({ kind, source }: Basis): Content {
    if (kind === 'unverified') return caution(bold(SIGNS.unverified, '\u00a0', BASIS_LABELS[kind]));
    if (!source) return muted(BASIS_LABELS[kind]);
    const number = this.cited.findIndex(({ en }) => en === source.en) + 1 || this.cited.push(source);
    const cited = [BASIS_LABELS[kind], `\u00a0[${number}]`];
    return kind === 'corrected' ? caution(bold(SIGNS.overridden, '\u00a0', cited)) : muted(cited);
  }

  list(report: Report): Block[] {
    if (this.cited.length === 0) return [];
    const lines = this.cited.map((source, i) => [`[${i + 1}] `, source]);
    return together(prose(report, joined([bold(t('Sources', '出典')), ...lines], '\n'), NOTE, 7));
  }
}
