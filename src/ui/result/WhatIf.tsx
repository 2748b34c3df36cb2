import { useMemo } from 'react';
import { trialJobs, UTILISATION, UTILISATION_LABEL, whatIf, whatIfChoices } from '../../calc/aids/whatIf';
import type { Variable } from '../../calc/evaluate/layout';
import type { CheckResult } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { rangeAbout } from '../../calc/figure/sweep';
import { formatNumber } from '../../calc/format';
import type { Check } from '../../calc/model/check';
import { readNumber } from '../../calc/readNumber';
import { t } from '../../calc/text';
import { FigureView } from '../figure/Figures';
import { flat } from '../form/Options';
import { storedOf } from '../form/typed';
import { say, tr } from '../language';
import { useKept } from '../state/kept';
import { useSettled } from '../widgets/hooks';
import { useTrials } from './useTrials';

const TITLE = t('What if', '感度分析');

const options = (variables: readonly Variable[]) =>
  variables.map((variable) => (
    <option key={variable.key} value={variable.key}>
      {flat(say(named(variable)))}
    </option>
  ));

function readEnd(text: string, unit: string, blank: number): number {
  const reading = readNumber(String(storedOf(text, 'number') ?? ''), unit);
  return text.trim() === '' ? blank : reading.kind === 'number' ? reading.value : Number.NaN;
}

/** Any result against any number input. */
export default function WhatIf({ check, result: current }: { check: Check; result: CheckResult }) {
  const result = useSettled(current);
  const { inputs, results } = whatIfChoices(check, result);
  const [chosen, choose] = useKept('what if: choices', { output: '', over: '', from: '', to: '' });
  const over =
    inputs.find(({ key }) => key === chosen.over) ??
    inputs.find(({ input }) => input?.offered) ??
    inputs.find(({ input }) => !input?.particular) ??
    inputs[0];
  const main = results.find(({ step }) => step && 'headline' in step) ?? results.at(-1);
  const hasUtilisation = result.utilisation !== undefined;
  const output = results.find(({ key }) => key === chosen.output)?.key ?? (hasUtilisation ? UTILISATION : main?.key);
  const [least, most] = rangeAbout(result.values[over?.key ?? ''] ?? 0);
  const [from, to] = [readEnd(chosen.from, over?.unit ?? '', least), readEnd(chosen.to, over?.unit ?? '', most)];
  const jobs = useMemo(
    () => (over && from < to ? trialJobs(check, result, over.key, [from, to]) : undefined),
    [check, result, over, from, to],
  );
  const trials = useTrials(check, jobs);
  const chart = useMemo(
    () => over && output && trials && whatIf(check, result, output, over.key, trials),
    [check, result, output, over, trials],
  );
  if (!over || !output) {
    return (
      <p className="card muted">
        {tr('This item has no number input to vary.', 'この項目には、変化させられる数値入力がありません。')}
      </p>
    );
  }

  const end = (name: 'from' | 'to', label: string, blank: number) => (
    <label>
      {label}
      <input
        size={7}
        value={chosen[name]}
        placeholder={formatNumber(blank)}
        onChange={({ target }) => choose({ ...chosen, [name]: target.value })}
      />
    </label>
  );
  return (
    <section className="card" aria-label={say(TITLE)}>
      <div className="what-if" data-draft>
        <label>
          {tr('Result', '結果')}
          <select value={output} onChange={({ target }) => choose({ ...chosen, output: target.value })}>
            {hasUtilisation && <option value={UTILISATION}>{say(UTILISATION_LABEL)}</option>}
            {options(results)}
          </select>
        </label>
        <label>
          {tr('Against', '変化させる入力')}
          <select
            value={over.key}
            onChange={({ target }) => choose({ ...chosen, over: target.value, from: '', to: '' })}
          >
            {options(inputs)}
          </select>
        </label>
        {end('from', tr('From', '下限'), least)}
        {end('to', tr('To', '上限'), most)}
      </div>
      {chart && <FigureView title={TITLE} content={chart} />}
      {jobs && !chart && <p className="muted">{tr('Calculating…', '計算中…')}</p>}
      {!jobs && (
        <p className="problem">
          {tr('Enter two numbers, the lesser first.', '下限と上限に数値を入力してください（下限＜上限）。')}
        </p>
      )}
    </section>
  );
}
