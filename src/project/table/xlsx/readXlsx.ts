import { t, UserError } from '../../../calc/text';
import { notATable, type Sheet } from '../sheet';
import type { Workbook } from './cells';
import { OfficePackage } from './officePackage';
import { readSharedStrings } from './richText';
import { readStyles } from './styles';
import { readWorksheet } from './worksheet';
import { findElements, isTrue, walkXml } from './xml';

/** The name of the part that lists the worksheets. Other kinds of document are zip files too. */
function findIndex(file: OfficePackage): string {
  if (file.has('content.xml')) {
    throw notATable('an OpenDocument file (ODS) of LibreOffice', 'LibreOffice の OpenDocument 形式（ODS）のファイル');
  }
  if (file.has('index/document.iwa')) throw notATable('an Apple Numbers file', 'Apple Numbers のファイル');
  const { target = 'xl/workbook.xml' } = file.relationships().find(({ kind }) => kind === 'officeDocument') ?? {};
  if (target.endsWith('.bin')) throw notATable('a binary workbook (.xlsb)', 'バイナリ形式のブック（.xlsb）');
  if (/^(?:word|ppt)\//.test(target)) throw notATable('a Word or PowerPoint file', 'Word 又は PowerPoint のファイル');
  return target;
}

function readCaptions(file: OfficePackage, worksheet = ''): string[] {
  const drawing = file.relationships(worksheet).find(({ kind }) => kind === 'drawing');
  const paragraphs: string[] = [];
  let inText = false;
  walkXml(file.xml(drawing?.target), {
    open(name) {
      inText = name === 't';
      if (name === 'p') paragraphs.push('');
    },
    text: (text) => inText && paragraphs.push((paragraphs.pop() ?? '') + text),
  });
  return paragraphs;
}

function readWorkbook(file: OfficePackage, wanted: string | undefined, suits: (sheet: Sheet) => boolean): Sheet {
  const indexName = findIndex(file);
  const index = file.xml(indexName);
  const sheets = findElements(index, 'sheet');
  if (sheets.length === 0) throw new Error('There is no worksheet');

  const worksheets = sheets.map(({ name = '' }) => name);
  const candidates = sheets.filter(({ name, state = 'visible' }) => (wanted ? name === wanted : state === 'visible'));
  if (wanted && candidates.length === 0) {
    throw new UserError(
      t(
        `There is no worksheet "${wanted}". The workbook has: ${worksheets.join(', ')}.`,
        `シート「${wanted}」がありません。このブックのシート：${worksheets.join('、')}`,
      ),
    );
  }
  const relationships = file.relationships(indexName);
  const partOfKind = (wantedKind: string) => file.xml(relationships.find(({ kind }) => kind === wantedKind)?.target);
  const workbook: Workbook = {
    strings: readSharedStrings(partOfKind('sharedStrings')),
    styles: readStyles(partOfKind('styles')),
    countsFrom1904: isTrue(findElements(index, 'workbookPr')[0]?.date1904),
    awaitsCalculation: isTrue(findElements(index, 'calcPr')[0]?.fullCalcOnLoad),
  };
  const targets = new Map(relationships.map(({ id, target }) => [id, target]));
  let first: Sheet | undefined;
  // Keyed by part, so that none is parsed twice however many names point at it.
  for (const [target, worksheet] of new Map(candidates.map(({ id = '', name }) => [targets.get(id), name]))) {
    const xml = file.xml(target);
    if (xml === undefined) throw new Error('A worksheet is missing');
    const { captions = [], ...cells } = readWorksheet(xml, workbook);
    const sheet = {
      ...cells,
      captions: [...captions, ...readCaptions(file, target)],
      worksheet,
      worksheets,
    };
    if (sheet.rows.length === 0) continue;
    if (suits(sheet)) return sheet;
    first ??= sheet;
  }
  return first ?? { rows: [], worksheets };
}

/**
 * Reads the XML itself, because the ready-made reader gives blanks for error cells and uncalculated formulas,
 * and a blank would let a default stand in for the user's value.
 */
export function readXlsx(bytes: Uint8Array, worksheet: string | undefined, suits: (sheet: Sheet) => boolean): Sheet {
  try {
    return readWorkbook(new OfficePackage(bytes), worksheet, suits);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      t(
        'The file is damaged, or is not an xlsx workbook. Open it in Excel and save it as xlsx or CSV.',
        'ファイルが破損しているか、xlsx 形式のブックではありません。Excel で開き、xlsx 又は CSV 形式で保存し直してください。',
      ),
    );
  }
}
