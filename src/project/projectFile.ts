import * as z from 'zod/mini';
import { type Text, t, UserError } from '../calc/text';
import { decodeText } from './decodeText';
import { checkFileSize, MAX_NESTING, MAX_PROJECT_ROWS, MAX_ROWS, TOO_MUCH_WORK, tooMany } from './limits';
import { FORMAT, FORMAT_VERSION, type Item, type Project } from './project';

const record = z.record(z.string(), z.unknown());
const optionalText = z.optional(z.string());

export const bookEntriesSchema = z.array(
  z.object({
    id: z.string(),
    checks: z.array(z.string()),
    name: z.string(),
    edition: z.string(),
    date: z.string(),
    formula: optionalText,
    condition: optionalText,
    release: optionalText,
  }),
);

const projectSchema = z.object({
  name: optionalText,
  ship: z.optional(record),
  start: optionalText,
  report: z.optional(
    z.object({ hullNumber: optionalText, revision: optionalText, preparedBy: optionalText, checkedBy: optionalText }),
  ),
  moreSections: z.optional(z.array(record)),
  ruleBook: z.optional(bookEntriesSchema),
  items: z.array(
    z.object({
      id: optionalText,
      check: z.string(),
      name: optionalText,
      edition: optionalText,
      section: optionalText,
      inputs: record,
      overrides: z.optional(record),
      members: z.optional(z.array(record)),
    }),
  ),
});

const KINDS: Readonly<Record<string, Text>> = {
  string: t('text', '文字列'),
  array: t('a list', '配列'),
};

function checkNesting(text: string): void {
  for (let i = 0, depth = 0, quoted = false; i < text.length; i++) {
    const character = text[i];
    if (quoted) {
      if (character === '\\') i++;
      else if (character === '"') quoted = false;
    } else if (character === '"') quoted = true;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_NESTING) {
      throw new UserError(
        t(
          `The file is nested more than ${MAX_NESTING} levels deep.`,
          `ファイルの入れ子が深すぎます（上限 ${MAX_NESTING} 段）。`,
        ),
      );
    }
  }
}

function checkHeader(data: unknown): void {
  const { format, version } = (typeof data === 'object' && data !== null ? data : {}) as Partial<Project>;
  if (format !== FORMAT) {
    throw new UserError(
      t(
        `This is not a Hullcheck project: it lacks "format": "${FORMAT}".`,
        `Hullcheck のプロジェクトではありません（"format": "${FORMAT}" がありません）。`,
      ),
    );
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new UserError(
      t('"version" must be a whole number from 1.', '"version" は 1 以上の整数でなければなりません。'),
    );
  }
  if (version > FORMAT_VERSION) {
    throw new UserError(
      t(
        `The file has format version ${version}, from a newer Hullcheck. This one reads up to version ${FORMAT_VERSION}; update it.`,
        `新しい Hullcheck で作られたファイル（形式バージョン ${version}）です。この版はバージョン ${FORMAT_VERSION} までしか読めません。アプリを更新してください。`,
      ),
    );
  }
}

export function checkShape(schema: z.ZodMiniType, data: unknown): void {
  const [issue] = schema.safeParse(data).error?.issues ?? [];
  if (!issue) return;
  const path = issue.path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .slice(1);
  const kind = ('expected' in issue && KINDS[String(issue.expected)]) || t('an object', 'オブジェクト');
  throw new UserError(t(`"${path}" must be ${kind.en}.`, `「${path}」は${kind.ja}でなければなりません。`));
}

/** Gives the number of items, members and rows. */
function checkSize({ items, moreSections }: Project): number {
  let total = 0;
  const count = (list: unknown) => {
    if (!Array.isArray(list)) return;
    total += list.length;
    if (list.length > MAX_ROWS) throw tooMany('rows');
    if (total > MAX_PROJECT_ROWS) throw new UserError(TOO_MUCH_WORK);
  };
  count(items);
  count(moreSections);
  for (const { inputs, members = [] } of items) {
    count(members);
    for (const fields of [inputs, ...members]) Object.values(fields).forEach(count);
  }
  return total;
}

/** Items without an id, or with one already used, get their own. */
function withIds(items: readonly Item[]): Item[] {
  const reserved = new Set(items.flatMap((item) => [item.id, item.name]));
  const used = new Set<string>();
  return items.map((item, index) => {
    let { id } = item;
    if (!id || used.has(id)) for (id = `item-${index + 1}`; reserved.has(id); ) id += 'x';
    used.add(id);
    return id === item.id ? item : { ...item, id };
  });
}

/** The one gate for stored and imported projects. Version 2 only adds optional keys to version 1. */
export function restoreProject(data: unknown): Project {
  checkHeader(data);
  checkShape(projectSchema, data);
  const project = data as Project;
  checkSize(project);
  return { ...project, version: FORMAT_VERSION, items: withIds(project.items) };
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new UserError(t('The file is empty.', 'ファイルが空です。'));
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as Error).message.replace(/\s+/g, ' ');
    const position = Number(/position (\d+)/.exec(message)?.[1]);
    const line = position >= 0 ? text.slice(0, position).split('\n').length : undefined;
    const [en, ja] = line ? [` at line ${line}`, `（${line} 行目）`] : ['', ''];
    throw new UserError(t(`The file is not valid JSON${en}: ${message}`, `JSON として読めません${ja}：${message}`));
  }
}

export const parseProject = (text: string): Project => restoreProject(parseJson(text));

export const readProject = (bytes: Uint8Array): Project => parseProject(decodeText(bytes).text);

/** Indented for reading, unless that would swell a large project past what can be opened again. */
export function writeProject(project: Project): string {
  const compact = JSON.stringify(project);
  return `${compact.length < 1e6 ? JSON.stringify(project, undefined, 2) : compact}\n`;
}

/** Fewer rows than this cannot fill a file, so they are not written out to see. */
const FEW_ROWS = 20_000;

/** Throws the cause for which this project, once saved, could not be opened again. */
export function checkReopens(project: Project): void {
  if (checkSize(project) > FEW_ROWS) checkFileSize(new TextEncoder().encode(writeProject(project)).length);
}
