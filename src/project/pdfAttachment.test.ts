import { zlibSync } from 'fflate';
import { expect, it } from 'vitest';
import { UserError } from '../calc/text';
import { MAX_FILE_BYTES } from './limits';
import { isPdf, projectFromPdf } from './pdfAttachment';

const FILE = Buffer.from(
  '{ "format": "hullcheck", "version": 1, "name": "第一丸", "ship": { "L": 222 }, "items": [] }',
);
const PACKED = zlibSync(FILE);

const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

const stream = (number, content, entries = `/Length ${content.length} /Filter /FlateDecode`, eol = '\n') =>
  bytes(`${number} 0 obj${eol}<< ${entries} >>${eol}stream${eol}`, content, `${eol}endstream${eol}endobj${eol}`);

const attachment = (...contents) => stream(7, ...contents);
const listing = (...numbers) =>
  `<</Names[${numbers.map((number) => `(a \\) (b))<</EF<</F ${number} 0 R>>>>`).join('')}]>>`;
const catalogue = (files) =>
  `1 0 obj <</Type/Catalog/Pages 2 0 R/AF[7 0 R]/Names<</EmbeddedFiles ${files}>>>> endobj\n`;
const END = 'trailer <</Root 1 0 R>>\n%%EOF\n';
const pdf = (...objects) => bytes('%PDF-1.7\n', catalogue(listing(7)), ...objects, END);
const read = async (file) => Buffer.from(projectFromPdf(file));

it.each([
  ['packed', attachment(PACKED)],
  ['not packed', attachment(FILE, `/Length ${FILE.length}`)],
  [
    'with its length in another object',
    bytes(attachment(PACKED, '/Length 12 0 R /Filter /FlateDecode'), `12 0 obj ${PACKED.length} endobj\n`),
  ],
  ['with CRLF line ends', attachment(PACKED, `/Filter[/FlateDecode]/Length ${PACKED.length}`, '\r\n')],
  [
    'after other files',
    bytes(
      catalogue(listing(5, 6, 7)),
      stream(5, zlibSync(Buffer.from('{}'))),
      stream(6, 'x', '/Length 1/Filter/LZWDecode'),
      attachment(PACKED),
    ),
  ],
  [
    'deep in a list that loops',
    bytes(catalogue('3 0 R'), `3 0 obj <</Kids[3 0 R ${listing(7)}]>> endobj\n`, attachment(PACKED)),
  ],
  [
    'pinned to a page',
    bytes(
      catalogue(listing()),
      '2 0 obj <</Kids[<</Annots[<</FS<</EF<</F 7 0 R>>>>>>]>>]>> endobj\n',
      attachment(PACKED),
    ),
  ],
])('reads a project file that is %s', async (_, object) => {
  expect(await read(pdf(object))).toEqual(FILE);
});

const NEWER = Buffer.from(String(FILE).replace('222', '230'));
const changed = (...objects) => bytes(pdf(attachment(PACKED)), stream(8, zlibSync(NEWER)), ...objects, END);

it('reads the project that the PDF lists now, not one that is left inside', async () => {
  expect(await read(changed(catalogue(listing(8))))).toEqual(NEWER);
  expect(await read(changed())).toEqual(FILE);
  await expect(read(changed(catalogue(listing())))).rejects.toThrow('holds no Hullcheck project');
  await expect(read(changed(catalogue(listing(7, 8))))).rejects.toThrow('several different projects');
});

it('finds the list among packed objects', async () => {
  const packed = zlibSync(Buffer.from(`9 0 <</Names<</EmbeddedFiles ${listing(8)}>>>>`));
  const objects = stream(10, packed, `/Type/ObjStm/N 1/First 4/Length ${packed.length}/Filter/FlateDecode`);
  expect(await read(bytes(changed(), objects, stream(11, '', '/Type/XRef/Root 9 0 R/Length 0'), '%%EOF'))).toEqual(
    NEWER,
  );
});

it('refuses an encrypted file, and one whose last change is cut short', async () => {
  await expect(read(bytes(changed(), 'trailer <</Root 1 0 R/Encrypt 4 0 R>>\n%%EOF'))).rejects.toThrow('encrypted');
  await expect(read(bytes(pdf(attachment(PACKED)), stream(8, zlibSync(NEWER))))).rejects.toThrow('damaged');
});

it('tells a PDF by its header, even after a byte-order mark or a blank line', () => {
  const starts = ['%PDF-1.7', '\ufeff%PDF-1.7', '\r\n%PDF-1.4', '{ "name": "%PDF-1.7" }', ''];
  expect(starts.map((start) => isPdf(bytes(start)))).toEqual([true, true, true, false, false]);
});

it('says that a PDF holds no project', async () => {
  await expect(read(pdf())).rejects.toThrow('holds no Hullcheck project');
  await expect(read(pdf(attachment(zlibSync(Buffer.from('[]')))))).rejects.toThrow('holds no Hullcheck project');
});

it('refuses a file that is cut short', async () => {
  await expect(read(pdf(attachment(PACKED)).subarray(0, 150))).rejects.toThrow('damaged');
});

it('refuses a file whose content is longer than it says, as after a change of line ends', async () => {
  await expect(read(pdf(attachment(FILE, `/Length ${FILE.length - 4}`)))).rejects.toThrow('damaged');
});

it('never gives other figures for a changed bit', async () => {
  for (let bit = 0; bit < 8 * PACKED.length; bit++) {
    const damaged = PACKED.slice();
    damaged[bit >> 3] ^= 1 << (bit % 8);
    const outcome = await read(pdf(attachment(damaged))).catch((error) => error);
    if (!(outcome instanceof UserError)) expect(outcome).toEqual(FILE);
  }
});

it('refuses a file over the size limit, and a small one that unpacks past it', async () => {
  const tooLarge = new Uint8Array(MAX_FILE_BYTES + 1);
  await expect(read(tooLarge)).rejects.toThrow('too large');
  await expect(read(pdf(attachment(zlibSync(tooLarge, { level: 1 }))))).rejects.toThrow('too large');
});
