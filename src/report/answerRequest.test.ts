import { gzipSync } from 'node:zlib';
import { afterEach, expect, it, vi } from 'vitest';
import { answerRequest } from './answerRequest';
import { projectOf } from './testing/examples';
import { readFontFiles } from './testing/fontFiles';
import { pdfText } from './testing/pdfText';

afterEach(() => vi.unstubAllGlobals());

async function repliesWith(fetch) {
  vi.stubGlobal('fetch', fetch);
  const replies = [];
  const project = projectOf([{ id: 'a', check: 'csr-t.taper', inputs: {} }]);
  const options = { language: 'en', detail: 'summary', amendments: false };
  await answerRequest({ project, options }, (reply) => replies.push(reply));
  return replies;
}

it("loads the fonts and the project's rules, reports progress and hands over the PDF", async () => {
  const { regular, bold, math } = readFontFiles();
  const replies = await repliesWith(
    async (url) => new Response(gzipSync(/math/.test(url) ? math : /bold/.test(url) ? bold : regular, { level: 0 })),
  );
  expect(replies.at(-2)).toEqual({ type: 'progress', fraction: 1 });
  expect(await pdfText(replies.at(-1).pdf)).toContain('CSR-T CI-T8');
});

it.each([
  ['the network is down', () => Promise.reject(new TypeError('Failed to fetch'))],
  ['a font is missing', async () => new Response('', { status: 404 })],
  ['the host answers with a page', async () => new Response('<html>', { headers: { 'content-type': 'text/html' } })],
])('names the fonts as the cause when %s', async (_, fetch) => {
  const text = { en: expect.stringContaining('fonts'), ja: expect.stringContaining('フォント') };
  expect(await repliesWith(fetch)).toEqual([{ type: 'refused', text }]);
});
