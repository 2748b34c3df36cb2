import type { Readable, Writable } from 'node:stream';
import { t, UserError } from '../calc/text';
import { APP_VERSION } from '../project/about';
import { checkCommand } from './check';
import { type Command, type Context, EXIT } from './command';
import { HELP } from './help';
import { listCommand } from './list';
import { checkOptions, languageOf, misuse, oneOf, readArguments } from './options';
import { reportCommand } from './report';
import { serveCommand } from './serve';
import { sizeCommand } from './size';
import { tableCommand } from './table';
import { Printer } from './terminal';

export interface Surroundings {
  env: NodeJS.ProcessEnv;
  stdin: Readable;
  stdout: Writable;
  stderr: Writable;
  appFolder: string;
}

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['check', checkCommand],
  ['table', tableCommand],
  ['report', reportCommand],
  ['size', sizeCommand],
  ['list', listCommand],
]);

async function dispatch({ words, given }: ReturnType<typeof readArguments>, context: Context): Promise<number> {
  const { options, out } = context;
  const [name = 'serve', ...rest] = words;
  if (options.help || options.version || name === 'help') {
    await out.print(options.version ? [APP_VERSION] : HELP[out.language].split('\n'));
    return EXIT.ok;
  }
  const command = COMMANDS.get(name);
  if (!command) throw misuse(`There is no command "${name}".`, `コマンド「${name}」はありません。`);
  checkOptions(given, command.options);
  oneOf(options, 'lang', ['en', 'ja']);
  const { takes } = command;
  if (rest.length > takes.length || rest.length < takes.filter((word) => !word.startsWith('[')).length) {
    const usage = ['hullcheck', name, ...takes].join(' ');
    throw misuse(`Write it as: ${usage}.`, `「${usage}」の形で指定してください。`);
  }
  return command.run(context, ...rest);
}

/** Runs the command line and gives its exit code. */
export async function main(args: string[], { env, stdin, stdout, stderr, appFolder }: Surroundings): Promise<number> {
  const parsed = readArguments(args);
  const { options } = parsed;
  const language = languageOf(options, env);
  const [out, err] = [new Printer(stdout, language), new Printer(stderr, language)];
  try {
    return await dispatch(parsed, { options, out, err, stdin, appFolder });
  } catch (error) {
    const cause = error instanceof UserError ? error.text : t(`Internal error: ${error}`, `内部エラー：${error}`);
    await err.print(cause[language].split('\n').map((line) => `hullcheck: ${line}`));
    return EXIT.unusable;
  }
}
