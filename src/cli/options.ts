import { parseArgs } from 'node:util';
import { type Language, t, UserError } from '../calc/text';

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  lang: { type: 'string' },
  port: { type: 'string', short: 'p' },
  open: { type: 'boolean' },
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  'rule-book': { type: 'string' },
  edition: { type: 'string' },
  set: { type: 'string', multiple: true },
  out: { type: 'string', short: 'o' },
  full: { type: 'boolean' },
  verdicts: { type: 'boolean' },
  amendments: { type: 'boolean' },
  'without-project': { type: 'boolean' },
  item: { type: 'string', multiple: true },
  sheet: { type: 'string' },
  encoding: { type: 'string' },
  decimal: { type: 'string' },
} as const;

export type OptionName = keyof typeof OPTIONS;
export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export const misuse = (en: string, ja: string): UserError =>
  new UserError(t(`${en} See hullcheck --help.`, `${ja}使い方は hullcheck --help を参照してください。`));

/** Lenient, so that `checkOptions` can word the faults in the user's language. */
export function readArguments(args: string[]) {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  return { options: values as Options, words: positionals, given: tokens.filter((token) => token.kind === 'option') };
}

export function checkOptions(given: ReturnType<typeof readArguments>['given'], allowed: readonly OptionName[]): void {
  for (const { name, rawName, value } of given) {
    const known = [...allowed, 'lang' as const].find((option) => option === name);
    if (!known)
      throw misuse(`This command has no option ${rawName}.`, `このコマンドにオプション ${rawName} はありません。`);
    const takesValue = OPTIONS[known].type === 'string';
    if (takesValue && (!value || value.startsWith('--'))) {
      throw misuse(`${rawName} needs a value.`, `${rawName} には値が必要です。`);
    }
    if (!takesValue && value !== undefined) throw misuse(`${rawName} takes no value.`, `${rawName} は値を取りません。`);
  }
}

export function oneOf<T extends string>(options: Options, name: OptionName, choices: readonly T[]): T | undefined {
  const value = options[name];
  const chosen = choices.find((choice) => choice === String(value).toLowerCase());
  if (value === undefined || chosen) return chosen;
  throw misuse(
    `--${name} must be one of ${choices.join(', ')}, not "${value}".`,
    `--${name} には ${choices.join('、')} のいずれかを指定してください（指定値：「${value}」）。`,
  );
}

export const languageOf = ({ lang }: Options, env: NodeJS.ProcessEnv): Language =>
  /^ja/i.test(String(lang || env.LC_ALL || env.LC_MESSAGES || env.LANG)) ? 'ja' : 'en';
