import { t } from '../../calc';
import { PART_C } from '../common/ruleSets';
import type { Service } from '../common/service';

const remark = t(
  'If ClassNK classes her under the present Part C. Hullcheck has only a few of its clauses, those amended in 2024.',
  '現行の C 編を適用する NK 船級船の場合に適用します。Hullcheck が扱うのは 2024 年に改正された一部の条文のみです。',
);

export const service: Service = {
  prefix: `${PART_C.id}.`,
  name: PART_C.shortName,
  title: PART_C.name,
  standing: () => ({ kind: 'beside', remark }),
};
