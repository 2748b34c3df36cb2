import { Readable, Writable } from 'node:stream';
import { main } from './main';

/** Runs the command line within a test, with `input` as standard input. */
export async function hullcheck(
  args: string[],
  input: string | Uint8Array = '',
  env: NodeJS.ProcessEnv = {},
  appFolder = 'no-app',
) {
  const written = { out: '', err: '' };
  const into = (name: keyof typeof written) =>
    new Writable({
      write(chunk, _, done) {
        written[name] += chunk;
        done();
      },
    });
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await main(args, { env, stdin, stdout: into('out'), stderr: into('err'), appFolder });
  return { code, ...written };
}

export const projectText = (items: unknown[], more = {}): string =>
  JSON.stringify({ format: 'hullcheck', version: 1, items, ...more });
