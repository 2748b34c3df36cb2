import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { APP_FOLDER, withApp } from './browser';
import { type Finding, figure } from './measure';

const ASSETS = join(APP_FOLDER, 'assets');

const gzippedKb = (files: readonly string[]) =>
  files
    .filter((file) => file.endsWith('.js'))
    .reduce((sum, file) => sum + gzipSync(readFileSync(join(ASSETS, file))).length / 1000, 0);

/** All that the service worker lists, as stored: no host's compression is counted on. */
function offlineMb(): number {
  const listed = readFileSync(join(APP_FOLDER, 'sw.js'), 'utf8').matchAll(/url:"([^"]+)"/g);
  return [...listed].reduce((sum, [, file = '']) => sum + statSync(join(APP_FOLDER, file)).size / 1e6, 0);
}

export const loading = (): Promise<Finding[]> =>
  withApp(async (newPage) => {
    const page = await newPage();
    const requested = new Set<string>();
    page.on('request', (request) => requested.add(basename(request.url())));
    await page.goto('./', { waitUntil: 'networkidle' });
    const all = readdirSync(ASSETS);
    const atOnce = gzippedKb(all.filter((file) => requested.has(file)));
    const offline = offlineMb();
    return [
      {
        what: 'JavaScript loaded at once, gzipped',
        measured: `${figure(atOnce)} kB`,
        baseline: `all of it, ${figure(gzippedKb(all))} kB`,
        target: '181 kB',
        met: Math.round(atOnce) <= 181,
      },
      {
        what: 'Fetched for offline use',
        measured: `${figure(offline)} MB`,
        baseline: '–',
        target: '9 MB',
        met: offline <= 9,
      },
    ];
  });
