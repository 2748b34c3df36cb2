import { strToU8, type ZipOptions, zipSync } from 'fflate';

export const text = (words: string, style = 0): string => `<c t="inlineStr" s="${style}"><is><t>${words}</t></is></c>`;

export const header = (...keys: string[]): string => `<row>${keys.map((key) => text(key)).join('')}</row>`;

export const numbers = (...values: number[]): string => values.map((value) => `<c><v>${value}</v></c>`).join('');

export const zipped = (parts: Record<string, string | Uint8Array>, options?: ZipOptions): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [path, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
    options,
  );

export const relationships = (...links: [id: string, kind: string, target: string][]): string =>
  `<Relationships>${links.map(([id, kind, target]) => `<Relationship Id="${id}" Type="x/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** Style 1 has the number format `code` and the `font`. */
export const styleOf = (code: string, font = '', more = ''): string =>
  `<numFmts><numFmt numFmtId="164" formatCode="${code.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')}"/></numFmts>
  <fonts><font/><font>${font}</font></fonts><fills><fill><patternFill patternType="none"/></fill></fills>
  <cellXfs><xf/><xf numFmtId="164" fontId="1"/></cellXfs>${more}`;

/** The parts of a workbook whose worksheets S0, S1… have these rows, for tests. */
export function workbookParts(
  sheets: string[],
  { before = '', after = '', properties = '', strings = '', styles = '' } = {},
): Record<string, string> {
  return {
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/s${index}.xml`,
        `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook>${properties}<sheets>${sheets.map((_, index) => `<sheet name="S${index}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      ['a', 'styles', 'styles.xml'],
      ['b', 'sharedStrings', 'strings.xml'],
      ...sheets.map((_, index): [string, string, string] => [`r${index}`, 'worksheet', `/xl/s${index}.xml`]),
    ),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
  };
}

export const workbook = (...contents: Parameters<typeof workbookParts>): Uint8Array =>
  zipped(workbookParts(...contents));
