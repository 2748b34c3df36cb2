import { expect, it } from 'vitest';
import { isPdf, projectFromPdf } from '../project/pdfAttachment';
import { readProject } from '../project/projectFile';
import { exampleItem, projectOf } from './testing/examples';
import { fixtureCatalogue as catalogue, radius } from './testing/fixtureChecks';
import { readFontFiles } from './testing/fontFiles';
import { openPdf, pdfText } from './testing/pdfText';
import { writeReport } from './writeReport';

const items = [
  exampleItem(radius, { id: 'a', name: '/Subtype /application#2Fjson endstream (' }),
  { id: 'b', check: 'later.check', inputs: { x: '１２．５' }, later: [1, 2] },
];
const project = projectOf(items, { name: '第一丸 한 🚢' });
const options = { language: 'ja', detail: 'full', amendments: false, itemIds: ['a'] };
const pdf = await writeReport(project, options, { catalogue, fonts: readFontFiles() });

it('restores the whole project from a report of some of its items', async () => {
  expect(isPdf(pdf)).toBe(true);
  expect(readProject(projectFromPdf(pdf))).toEqual(project);
});

it('offers the project file to a PDF viewer', async () => {
  const attachments = await (await openPdf(pdf.slice())).getAttachments();
  const files = attachments instanceof Map ? [...attachments.values()] : Object.values(attachments);
  expect(files.map(({ filename }) => filename)).toEqual(['project.hullcheck.json']);
});

it('refers to the project from the list of attachments alone, so that deleting it there removes it', () => {
  const text = Buffer.from(pdf).toString('latin1');
  const [, file] = /(\d+) 0 obj\s*<<\s*\/Type \/Filespec/.exec(text);
  expect(text.match(new RegExp(`\\b${file} 0 R`, 'g'))).toHaveLength(1);
});

it('leaves the project out when asked, and does not claim to hold it', async () => {
  const bare = await writeReport(project, { ...options, withoutProject: true }, { catalogue, fonts: readFontFiles() });
  expect(() => projectFromPdf(bare)).toThrow('holds no Hullcheck project');
  expect(Buffer.from(bare).includes('/EmbeddedFile')).toBe(false);
  expect(await pdfText(pdf.slice())).toContain('添付');
  expect(await pdfText(bare)).not.toContain('添付');
});
