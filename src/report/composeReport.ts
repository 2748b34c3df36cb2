import { type Text, t } from '../calc/text';
import { amendments } from './chapters/amendments';
import { caveats } from './chapters/caveats';
import { cover } from './chapters/cover';
import { title } from './chapters/elements';
import { itemBlocks, readingKey } from './chapters/item';
import { withMargins } from './chapters/margins';
import { overview } from './chapters/overview';
import type { Report } from './chapters/report';
import { sectionBlocks } from './chapters/section';
import { type Block, type Page, paginate } from './layout/pages';
import { BODY_HEIGHT } from './layout/theme';

const CHAPTERS = {
  overview: t('Particulars and verdicts', '主要目と判定一覧'),
  sections: t('Section and scantlings', '横断面と部材寸法'),
  calculations: t('Calculations', '計算'),
  caveats: t('Unverified and overridden steps', '未照合・上書きの一覧'),
  amendments: t('Effect of the amendments', '規則改正の影響'),
} satisfies Record<string, Text>;

/** An item follows on the page of the one before, where this much of it is left. */
const ITEM_START = { room: 0.2 * BODY_HEIGHT, gap: 20 };
/** So does a chapter of a summary. */
const CHAPTER_START = { summary: 0.3 * BODY_HEIGHT, full: BODY_HEIGHT, verdicts: BODY_HEIGHT };

type Chapter = keyof typeof CHAPTERS;

/** In the writer's own time zone. */
const calendarDate = (date: Date): string =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

const pageNumbers = (pages: readonly Page[]): Map<string, number> =>
  new Map(pages.flatMap(({ anchors }, i) => anchors.map(({ id }) => [id, i + 1] as const)));

const opened = (blocks: readonly Block[], start: Partial<Block>): Block[] =>
  blocks.map((block, i) => (i === 0 ? { ...block, ...start } : block));

function calculations(report: Report, onItem: (done: number) => void): Block[] {
  const items = report.entries.flatMap((entry, i) => {
    const blocks = itemBlocks(report, entry, 'calculations');
    onItem(i + 1);
    return opened(blocks, { ...(i > 0 && ITEM_START), title: `No. ${entry.number}  ${entry.name}` });
  });
  return items.length > 0 ? [...readingKey(report), ...items] : [];
}

/** Lays out every page. `onItem` is told how many items are done. */
export function composeReport(report: Report, date: Date, onItem: (done: number) => void = () => {}): Page[] {
  const { options } = report;
  const hasItems = options.detail !== 'verdicts';
  // In this order: the caveats list the sources that the calculations have cited.
  const written: [Chapter, Block[]][] = [
    ['sections', hasItems ? sectionBlocks(report) : []],
    ['calculations', hasItems ? calculations(report, onItem) : []],
    ['caveats', caveats(report)],
    ['amendments', options.amendments ? amendments(report) : []],
  ];
  const later = written.filter(([, blocks]) => blocks.length > 0);
  const chapters: Chapter[] = ['overview', ...later.map(([id]) => id)];
  const numberOf = (id: Chapter) => `${chapters.indexOf(id) + 1}`;
  const nameOf = (id: Chapter) => `${numberOf(id)}  ${CHAPTERS[id][options.language]}`;
  const opening = (id: Chapter) => title(report, numberOf(id), CHAPTERS[id], { id, title: nameOf(id) });
  const chapter = (id: Chapter, blocks: Block[]) =>
    opened([...opening(id), ...blocks], { title: nameOf(id), room: CHAPTER_START[options.detail], gap: 26 });
  const body = later.flatMap(([id, blocks]) => chapter(id, blocks));

  const pages = (numbers: ReadonlyMap<string, number>) => {
    const contents = chapters.map((id) => ({
      number: numberOf(id),
      title: CHAPTERS[id],
      anchor: id,
      page: numbers.get(id) ?? 0,
    }));
    const verdicts = chapter(
      'overview',
      overview(report, (anchor) => numbers.get(anchor)),
    );
    return [
      ...paginate(cover(report, calendarDate(date), contents)),
      ...paginate({ title: nameOf('overview'), blocks: [...verdicts, ...body] }),
    ];
  };
  // The front pages cite page numbers, which depend on how long they are. So they are laid out twice.
  return withMargins(report, pages(pageNumbers(pages(new Map()))), calendarDate(date));
}
