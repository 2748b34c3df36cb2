import { t } from '../../calc';
import { partC } from '../common/clauses';

export const amendment = t(
  'The hold bulkhead rules for ships that do not fully meet damage stability moved from 2.2.1.4-2 and -3 to Annex 1.1 An1.3.1. For the Japanese flag, the new Table An4 sets them beside the alternative measures.',
  '損傷時復原性要件の一部を満足しない船舶の倉内隔壁の規定が、2.2.1.4-2. 及び -3. から附属書 1.1 An1.3.1 に移設されました。日本籍船舶では、代替措置と併せて示す表 An4 が新設されました。',
);

export const clause = partC(t('Pt 1 2.2.1.4', '1 編 2.2.1.4'), {
  title: t('Hold bulkheads', '倉内隔壁'),
  summary: t(
    'Hold bulkheads are placed so that the ship meets the damage stability of Pt 1 2.3. A ship of 80 m and above, not on international voyages, that does not fully meet it follows Annex 1.1 An1.3.1.',
    '倉内隔壁は、1 編 2.3 の損傷時復原性要件を満足するよう配置します。国際航海に従事しない乾舷用長さ 80 m 以上の船舶で、同要件の一部を満足しないものは、附属書 1.1 An1.3.1 によります。',
  ),
  background: t(
    'What these ships had to meet was split between Chapter 2 and Annex 1.1, and was hard to see as a whole. The amendment gathers it in the annex, for Japanese and foreign flags alike.',
    'これらの船舶の要件は 2 章と附属書 1.1 に分かれ、全体を把握しにくかったため、日本籍・外国籍とも附属書にまとめられました。',
  ),
  change: amendment,
});
