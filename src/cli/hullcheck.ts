import { fileURLToPath } from 'node:url';
import { main } from './main';

const { argv, env, stdin, stdout, stderr } = process;
const appFolder = fileURLToPath(new URL('../app', import.meta.url));

// Setting the code rather than exiting lets a slow pipe take all of the output.
// It is not awaited: a chunk that loads later may import this file, and would wait for it for ever.
void main(argv.slice(2), { env, stdin, stdout, stderr, appFolder }).then((code) => {
  process.exitCode = code;
});
