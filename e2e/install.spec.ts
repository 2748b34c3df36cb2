import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pdfText } from '../src/report/testing/pdfText';
import { button, downloadBy, expect, projectFile, test } from './support';

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packed from a copy without its scripts: a build now would pull the app from under the other tests. */
function installTarball(folder) {
  const [source, user] = [join(folder, 'source'), join(folder, 'user')];
  cpSync('dist', join(source, 'dist'), { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  const tarball = join(source, run('npm pack --silent', source).trim());
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{}');
  run(`npm install --offline --no-audit --no-fund "${tarball}"`, user);
  return user;
}

test('installed from its tarball, the command judges a file, writes its PDF and serves an app that writes the same', async ({
  page,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
  const user = installTarball(folder);
  const inputs = { b_f: 150, t_f: 12, t_c: 3, r: 650 };
  const file = projectFile({ name: 'Installed', items: [{ check: 'csr-b.frame-radius', inputs }] });
  writeFileSync(join(user, 'ship.json'), file.buffer);
  const [item] = JSON.parse(run('npm exec --offline -- hullcheck check ship.json --json', user)).items;
  expect(item).toMatchObject({ status: 'pass', values: { r_min: 600 } });
  run('npm exec --offline -- hullcheck report ship.json --out ship.pdf --lang en', user);
  const written = await pdfText(readFileSync(join(user, 'ship.pdf')));
  expect(written).toContain('3/6/8.3.1');

  const server = spawn(process.execPath, ['node_modules/hullcheck/dist/cli/hullcheck.js', '--port', '0'], {
    cwd: user,
  });
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
    await page.goto(address);
    await page.locator('input[type=file]').setInputFiles(file);
    const { bytes } = await downloadBy(page, button(page, 'Download PDF'));
    expect(await pdfText(bytes)).toBe(written);
  } finally {
    server.kill();
    await once(server, 'close');
    rmSync(folder, { recursive: true });
  }
});
