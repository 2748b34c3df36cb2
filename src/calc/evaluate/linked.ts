import type { Slots } from '../expression/compile';
import type { Subjob } from '../model/check';
import type { Declared, Level, Scantling, Sign } from '../model/meaning';
import type { Scope } from '../model/scope';
import { labelled, type Text, t, UserError } from '../text';
import { scale, unitFactor } from '../units';
import { type Findings, type Mark, markOnce } from './findings';
import type { Layout, Variable } from './layout';
import { named } from './sheet';

/** What a number is, with the choices that decide it made. */
export interface Nature {
  unit: string;
  sign?: Sign;
  level?: Level;
  scantling?: Scantling;
  /** The extreme of several cases, which says nothing of the extreme in the other direction. */
  picked?: boolean;
}

export interface LinkOrigin extends Findings {
  from: string;
  /** The rule length and the position along it, where the source has them. */
  workedFor?: { L?: number; x?: number };
}

/** A linked value is no better backed than the item that it comes from. `mark` names it where it is taken in. */
export function inheritMarks(linked: LinkOrigin, mark: Mark, into: Findings): void {
  if (linked.unverified.length > 0) markOnce(into.unverified, mark);
  if (linked.overridden.length > 0) markOnce(into.overridden, mark);
  for (const one of linked.confirmed) markOnce(into.confirmed, one);
  for (const one of linked.corrected) markOnce(into.corrected, one);
}

export type LinkedNumber = LinkOrigin & { value: number; nature: Nature; tag?: string; context?: Scope['context'] };
export type LinkedTable = LinkOrigin & { rows: Record<string, number | string>[]; natures: Record<string, Nature> };
export type LinkedInputs = LinkOrigin & Subjob;
export type Linked = { error: Text } | LinkedNumber | LinkedTable | LinkedInputs;

const isForce = (unit: string) =>
  unit === 'kN/m²' || ['kN', 'kN/m', 'kNm'].some((force) => unitFactor(unit, force) !== undefined);

export function natureOf({ unit, meaning }: Variable, layout: Layout, slots: Slots): Nature {
  const settled = <T extends string>(declared: Declared<T> | undefined): T | undefined => {
    if (typeof declared !== 'object') return declared;
    const { kind, options, slot } = layout.get(declared.by);
    const code = slots[slot] as number;
    return declared.cases[kind === 'flag' ? String(code === 1) : (options[code] ?? '')];
  };
  const level = meaning.level ?? (meaning.sign || isForce(unit) ? layout.level : undefined);
  return { unit, sign: settled(meaning.sign), level: settled(level), scantling: settled(meaning.scantling) };
}

/** Whether it is a load or a stress, of which none may be lost. */
export const isLoad = ({ unit, meaning }: Variable): boolean => !!(meaning.sign ?? meaning.level) || isForce(unit);

export const NATURE_LABELS: Record<Sign | Level | Scantling, Text> = {
  'tension-positive': t('tension positive', '引張が正'),
  'compression-positive': t('compression positive', '圧縮が正'),
  'hogging-positive': t('hogging positive', 'ホギングが正'),
  'sagging-positive': t('sagging positive', 'サギングが正'),
  magnitude: t('a magnitude', '絶対値'),
  strength: t('at strength level', '強度評価用'),
  fatigue: t('at fatigue level', '疲労評価用'),
  static: t('static', '静荷重'),
  total: t('static and dynamic together', '静荷重と動荷重の和'),
  gross: t('gross', 'グロス寸法'),
  net50: t('net50', 'net50 寸法'),
  net: t('net', 'ネット寸法'),
};

type Trait = keyof typeof NATURE_LABELS;

function mismatch(given: Trait, wanted: Trait, advice = t('', '')): UserError {
  const [is, needs] = [given, wanted].map((trait) => NATURE_LABELS[trait]) as [Text, Text];
  return new UserError(
    t(
      `The linked value is ${is.en}, but this input is ${needs.en}.${advice.en}`,
      `リンク先の値は「${is.ja}」ですが、この入力は「${needs.ja}」です。${advice.ja}`,
    ),
  );
}

const ONE_CASE = t(
  ' It is one governing case, and the worst in the other direction may be another. Link a result of this convention.',
  'この値は一つの決定ケースのもので、逆向きの最大値は別のケースで生じることがあります。同じ符号規約の結果をリンクしてください。',
);

/** Where a value with no sign goes into an input that has one: the direction in which it is taken. */
export function assumedSign(given: Nature, { sign }: Nature): Text | undefined {
  if (given.sign !== 'magnitude' || !sign || sign === 'magnitude') return undefined;
  const { en, ja } = NATURE_LABELS[sign];
  return t(
    `The linked value has no sign. It is taken as positive (${en}).`,
    `リンク先の値は絶対値です。正の値（${ja}）として扱います。`,
  );
}

function withSign(value: number, given: Nature, { sign }: Nature, mayBeNegative: boolean): number {
  if (!given.sign || !sign || given.sign === sign || given.sign === 'magnitude') return value;
  if (sign === 'magnitude') return Math.abs(value);
  if (given.picked) throw mismatch(given.sign, sign, ONE_CASE);
  if (value > 0 && !mayBeNegative) throw mismatch(given.sign, sign);
  return 0 - value;
}

function serves(is: Trait, needs: Trait): boolean {
  if (is === needs || needs === 'static') return true;
  if (needs === 'total') return is === 'strength';
  return is === 'static' || (is === 'total' && needs === 'strength');
}

/** A linked number in its input's unit and sign. Throws a UserError where it is not what the input takes. */
function converted(value: number, given: Nature, wanted: Nature, mayBeNegative: boolean): number {
  const factor = unitFactor(given.unit, wanted.unit);
  if (factor === undefined) {
    throw new UserError(
      t(
        `The linked value is in ${given.unit}, not ${wanted.unit}.`,
        `リンク先の単位（${given.unit}）は ${wanted.unit} に換算できません。`,
      ),
    );
  }
  for (const trait of ['level', 'scantling'] as const) {
    const is = given[trait];
    const needs = wanted[trait];
    if (is && needs && !serves(is, needs)) throw mismatch(is, needs);
  }
  return withSign(scale(value, factor), given, wanted, mayBeNegative);
}

/** An input or a column, with the layout and the values by which its nature is settled. */
export interface Target {
  layout: Layout;
  slots: Slots;
}

function into(variable: Variable, { layout, slots }: Target) {
  const wanted = natureOf(variable, layout, slots);
  const { input } = variable;
  const mayBeNegative = input?.kind === 'number' && (!!input.signed || (input.min ?? input.above ?? 0) < 0);
  return (value: number, given: Nature) => converted(value, given, wanted, mayBeNegative);
}

export function linkedNumber(linked: Exclude<Linked, { error: Text }>, variable: Variable, target: Target): number {
  if ('value' in linked) return into(variable, target)(linked.value, linked.nature);
  throw new UserError(t('The link gives a table, not a number.', 'リンク先は数値ではなく表です。'));
}

/** The rows of a linked table, as the columns of `target` take them. */
export function linkedRows({ rows, natures }: LinkedTable, target: Target): Record<string, unknown>[] {
  const cells = target.layout.own.map((column) => {
    const convert = into(column, target);
    return (row: LinkedTable['rows'][number]) => {
      const value = row[column.key];
      const given = natures[column.key];
      try {
        return [
          column.key,
          column.kind === 'number' && typeof value === 'number' && given ? convert(value, given) : value,
        ];
      } catch (error) {
        throw error instanceof UserError ? new UserError(labelled(named(column), error.text)) : error;
      }
    };
  });
  return rows.map((row) => Object.fromEntries([['name', row.name], ...cells.map((cell) => cell(row))]));
}
