import { VERDICTS, verdictOf } from '../../calc/evaluate/result';
import { ruleSetOf } from '../../calc/model/check';
import { EDITIONS } from '../../calc/model/scope';
import { type Text, t } from '../../calc/text';
import { APP_VERSION, DISCLAIMER, SAMPLE_NOTICE } from '../../project/about';
import { rectangle } from '../layout/marks';
import { type Block, type Part, spaced } from '../layout/pages';
import { type Row, table } from '../layout/table';
import { BODY_WIDTH, COLOUR, SIZE } from '../layout/theme';
import { bold, type Content, joined, muted } from '../layout/typesetter';
import { DETAILS } from '../options';
import { COLON, heading, NOTE, notice, prose, statusLabel } from './elements';
import type { Report } from './report';

export const REPORT_TITLE = t('Hull structure calculation report', '船体構造 規則計算書');

const ATTACHED = t(
  'The whole project file is attached to this PDF. Import the PDF into Hullcheck to restore it.',
  'この PDF にはプロジェクトファイル全体が添付されています。PDF を Hullcheck に読み込むと復元できます。',
);

export interface ContentsLine {
  number: string;
  title: Text;
  anchor: string;
  page: number;
}

const items = (count: number) => t(`${count} ${count === 1 ? 'item' : 'items'}`, `${count} 項目`);

function editionsUsed({ entries }: Report): Content {
  const ruleSets = new Set(entries.flatMap(({ check }) => (check ? ruleSetOf(check) : [])));
  const lines = [...ruleSets].map((ruleSet) => {
    const within = entries.filter(({ check }) => check && ruleSetOf(check) === ruleSet);
    const editions = EDITIONS.map((edition) => {
      const count = within.filter(({ result }) => result.edition === edition).length;
      return count > 0 && [ruleSet.editions[edition], ' (', items(count), ')'];
    });
    const abbreviation = !ruleSet.name.en.includes(ruleSet.shortName.en) && [' (', ruleSet.shortName, ')'];
    return [ruleSet.name, abbreviation, '\n', muted(joined(editions, '\n'))];
  });
  return lines.length > 0 ? joined(lines, '\n') : '–';
}

function scopeOf({ entries, project, options }: Report): Content {
  const [shown, all] = [entries.length, project.items.length];
  return [
    DETAILS[options.detail],
    COLON,
    shown === all
      ? items(all)
      : bold(t(`${shown} chosen of the project's ${all} items`, `全 ${all} 項目のうち選択した ${shown} 項目`)),
  ];
}

export const tally = ({ entries }: Report): Content =>
  joined(
    VERDICTS.map((status) => {
      const count = entries.filter(({ result }) => verdictOf(result) === status).length;
      return count > 0 && [statusLabel(status), `\u00a0${count}`];
    }),
    '      ',
  );

function signatures({ type, project }: Report): Block[] {
  const columns = [
    { width: 104 },
    { heading: t('Name', '氏名') },
    { heading: t('Signature and date', '署名・日付'), width: 170 },
  ];
  const roomToSign = '\n';
  const rows = [
    { cells: [muted(t('Prepared by', '作成')), bold(project.report?.preparedBy), roomToSign] },
    { cells: [muted(t('Checked by', '照査')), bold(project.report?.checkedBy), roomToSign] },
  ];
  return spaced(22, table(type, columns, rows, { size: 9.2 }));
}

export function cover(report: Report, date: string, contents: readonly ContentsLine[]): Part {
  const { type, project } = report;
  const facts: [Text, Content][] = [
    [t('Hull number', '船番'), project.report?.hullNumber || '–'],
    [t('Revision', '改訂記号'), bold(project.report?.revision?.trim() || '–')],
    [t('Date', '作成日'), date],
    [t('Rules and editions', '適用規則及び版'), editionsUsed(report)],
    [t('Scope', '範囲'), scopeOf(report)],
    [t('Verdicts', '判定'), report.entries.length > 0 ? tally(report) : '–'],
    [t('Program', 'プログラム'), `Hullcheck ${APP_VERSION}`],
  ];
  const factRows = facts.map(([label, value]): Row => ({ cells: [muted(label), value] }));
  const contentRows = contents.map(
    (line): Row => ({ cells: [line.number, line.title, `${line.page}`], link: line.anchor }),
  );
  const band = { width: BODY_WIDTH, height: 36, marks: [rectangle(0, 0, BODY_WIDTH, 6, { fill: COLOUR.heading })] };
  return {
    blocks: [
      band,
      ...prose(report, REPORT_TITLE, { size: 15, colour: COLOUR.muted }),
      ...prose(report, report.title, {
        size: report.title.length > 80 ? 15 : 24,
        face: 'bold',
        colour: COLOUR.heading,
      }),
      ...(project.sample ? notice(report, bold(SAMPLE_NOTICE), COLOUR.warn, 10) : []),
      ...spaced(22, table(type, [{ width: 104 }, {}], factRows, { size: 9.2 })),
      ...signatures(report),
      ...spaced(22, heading(report, t('Contents', '目次'))),
      ...table(type, [{ width: 12 }, {}, { width: 30, align: 'end' }], contentRows, { size: SIZE.body }),
      ...notice(report, bold(DISCLAIMER), COLOUR.heading, 22),
      ...(report.options.withoutProject ? [] : prose(report, ATTACHED, NOTE, 5)),
    ],
  };
}
