import { t } from '../../calc/text';
import { APP_VERSION } from '../../project/about';
import { at, type Mark, rule } from '../layout/marks';
import type { Page } from '../layout/pages';
import { BODY_WIDTH, COLOUR, PAGE } from '../layout/theme';
import { bold, type Content, joined } from '../layout/typesetter';
import { caution, DOT, NOTE } from './elements';
import type { Report } from './report';

const DESIGN_AID = t(
  'A design aid, not approved by any class society',
  '設計支援ツール（船級協会の承認は受けていません）',
);
const SAMPLE = t('Illustrative sample', '説明用サンプル');

/** The running header and the footer, on every page but the cover. */
export function withMargins({ type, project, title }: Report, pages: readonly Page[], date: string): Page[] {
  const line = (y: number, left: Content, right: Content, share: number): Mark[] => {
    const end = type.inline(right, NOTE, BODY_WIDTH * share);
    const start = type.inline(left, NOTE, BODY_WIDTH - end.width - 16);
    return [at(PAGE.left, y, start), at(PAGE.left + BODY_WIDTH - end.width, y, end)];
  };
  const [top, bottom] = [PAGE.top - 16, PAGE.height - PAGE.bottom + 14];
  const revision = project.report?.revision?.trim();
  const ship = joined([project.report?.hullNumber, revision && [t('Rev. ', '改訂 '), revision], title], DOT);
  const origin = joined([`Hullcheck ${APP_VERSION}`, date, DESIGN_AID, project.sample && caution(bold(SAMPLE))], DOT);
  return pages.map((page, i) => {
    if (page.title === undefined) return page;
    const marks = [
      ...line(top - 5, ship, page.title, 0.55),
      rule(PAGE.left, top, BODY_WIDTH, COLOUR.rule),
      ...page.marks,
      rule(PAGE.left, bottom, BODY_WIDTH, COLOUR.rule),
      ...line(bottom + 11, origin, bold(`${i + 1} / ${pages.length}`), 0.2),
    ];
    return { ...page, marks };
  });
}
