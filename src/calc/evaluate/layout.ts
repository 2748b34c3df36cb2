import { type Binder, type Compiled, compile, type Slots } from '../expression/compile';
import { parseExpression } from '../expression/parse';
import { type Expr, nodesOf } from '../expression/tree';
import type { Check } from '../model/check';
import type { Input } from '../model/inputs';
import type { Declared, Level, Meaning } from '../model/meaning';
import type { Step } from '../model/steps';
import { symbolOf } from '../notation/symbols';
import { type Text, t } from '../text';
import { NO_UNIT } from '../units';

/** A name that expressions may use, and the slot that holds its value. */
export interface Variable {
  key: string;
  slot: number;
  kind: Input['kind'];
  label: Text;
  symbol: string;
  unit: string;
  /** Of a choice or a decision. */
  options: readonly string[];
  optionLabels: Readonly<Record<string, Text>>;
  meaning: Meaning;
  input?: Input;
  step?: Step;
}

export interface Bound {
  source: string;
  expr: Expr;
  run: Compiled;
  /** Must be present for it to have a value. */
  reads: Variable[];
  /** Of `reads`. */
  slots: number[];
  /** Named in `opt()`. */
  droppable: Variable[];
  /** Named in `has()`. */
  probed: Variable[];
}

const CONSTANTS: readonly [key: string, value: number, unit: string, label: Text][] = [
  ['g', 9.81, 'm/s²', t('Acceleration of gravity', '重力加速度')],
  ['E', 206000, 'N/mm²', t("Young's modulus", 'ヤング率')],
];

export const dateCode = (iso: string): number => Number(iso.replaceAll('-', ''));
export const dateOfCode = (code: number): string =>
  String(code)
    .padStart(8, '0')
    .replace(/(\d{4})(\d\d)/, '$1-$2-');

const trees = new Map<string, Expr>();

function treeOf(source: string): Expr {
  const tree = trees.get(source) ?? parseExpression(source);
  trees.set(source, tree);
  return tree;
}

/** The names in view at one level of a check. A table's rows see their own names, then those above the table. */
export class Layout implements Binder {
  /** Declared at this level, in order. */
  readonly own: Variable[] = [];
  private readonly variables: Map<string, Variable>;
  /** The slots as an evaluation starts. */
  readonly initial: Slots;

  private constructor(
    readonly checkId: string,
    readonly level: Declared<Level>,
    parent?: Layout,
  ) {
    this.variables = new Map(parent?.variables);
    this.initial = parent?.initial ?? [];
  }

  static root({ id, level = 'strength' }: Pick<Check, 'id' | 'level'>, amended: boolean): Layout {
    const constants = new Layout(id, level);
    for (const [key, value, unit, label] of CONSTANTS) {
      constants.initial[constants.add({ key, kind: 'number', unit, label }).slot] = value;
    }
    const edition = constants.add({ key: 'amended', kind: 'flag', label: t('Amended text', '改正後') });
    constants.initial[edition.slot] = Number(amended);
    return constants.child();
  }

  child(): Layout {
    return new Layout(this.checkId, this.level, this);
  }

  add(declared: Pick<Variable, 'key' | 'kind' | 'label'> & Partial<Variable>): Variable {
    const { key, kind, label, input, step, unit = NO_UNIT, meaning = {}, optionLabels = {} } = declared;
    const variable: Variable = {
      key,
      kind,
      label,
      unit,
      meaning,
      symbol: declared.symbol ?? symbolOf(key, input ?? step),
      input,
      step,
      optionLabels,
      options: Object.keys(optionLabels),
      slot: this.initial.push(Number.NaN) - 1,
    };
    this.variables.set(variable.key, variable);
    this.own.push(variable);
    return variable;
  }

  /** Takes an input table's columns, in the slots that they were read into. */
  adopt(columns: readonly Variable[]): void {
    for (const column of columns) this.variables.set(column.key, column);
    this.own.push(...columns);
  }

  addInput(key: string, input: Input): Variable {
    const unit = input.kind === 'number' ? input.unit : NO_UNIT;
    const optionLabels = input.kind === 'choice' ? input.options : {};
    return this.add({
      key,
      kind: input.kind,
      label: input.label,
      unit,
      optionLabels,
      input,
      meaning: input.kind === 'number' ? input : {},
    });
  }

  find(key: string): Variable | undefined {
    return this.variables.get(key);
  }

  get(key: string): Variable {
    const variable = this.variables.get(key);
    if (!variable) throw new Error(`"${key}" is not an input or an earlier step`);
    return variable;
  }

  slotOf(name: string): number {
    return this.get(name).slot;
  }

  codeOf(name: string, literal: string): number {
    const { kind, options } = this.get(name);
    if (kind === 'date') return dateCode(literal);
    if (!options.includes(literal)) throw new Error(`"${literal}" is not an option of ${name}`);
    return options.indexOf(literal);
  }

  bind(source: string, expr: Expr = treeOf(source)): Bound {
    const nodes = nodesOf(expr);
    const named = (wanted: (node: Expr) => boolean) => [
      ...new Set(nodes.flatMap((node) => ('name' in node && wanted(node) ? [this.get(node.name)] : []))),
    ];
    const reads = named((node) => node.type === 'symbol' && !node.droppable && node.name !== 'pi');
    return {
      source,
      expr,
      run: compile(expr, this),
      reads,
      slots: reads.map(({ slot }) => slot),
      droppable: named((node) => node.type === 'symbol' && !!node.droppable),
      probed: named((node) => node.type === 'has'),
    };
  }

  bindIf(source: string | undefined): Bound | undefined {
    return source === undefined ? undefined : this.bind(source);
  }
}
