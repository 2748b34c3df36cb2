import { canSize, type Sizing, size } from '../../calc/aids/sizing';
import type { Variable } from '../../calc/evaluate/layout';
import { planOf } from '../../calc/evaluate/plan';
import type { CheckResult } from '../../calc/evaluate/result';
import { named } from '../../calc/evaluate/sheet';
import { formatQuantity } from '../../calc/format';
import type { Check, RawInputs } from '../../calc/model/check';
import { same, type Text, t } from '../../calc/text';
import { flat } from '../form/Options';
import { tr } from '../language';
import { UNDO } from '../state/items';
import { notify } from '../state/notices';
import { Button } from '../widgets/Button';
import { Sym, Words } from '../widgets/Words';

interface Props {
  check: Check;
  result: CheckResult;
  onApply(inputs: RawInputs): void;
}

/** A catalogue size stands for the whole profile, which is named by the input that is set with it. */
function subjectOf(check: Check, variable: Variable): Variable {
  const [key] = Object.keys((variable.input?.kind === 'choice' && variable.input.sizes?.also) || {});
  return key ? planOf(check).layout.get(key) : variable;
}

function sizeText(variable: Variable, { inputs, name }: Sizing): Text | undefined {
  const value = inputs[variable.key];
  if (name) return same(name);
  return typeof value === 'number'
    ? same(formatQuantity(value, variable.unit, 8))
    : variable.optionLabels[String(value)];
}

function outcome(name: Text, shown: Text | undefined, passes: boolean): Text {
  const [en, ja] = passes ? ['', ''] : [' Other criteria still fail.', 'ほかの判定基準は不適合のままです。'];
  return shown
    ? t(`${flat(name.en)} set to ${shown.en}.${en}`, `${flat(name.ja)} を ${shown.ja} にしました。${ja}`)
    : t(`Each row is sized.${en}`, `各行の寸法を決定しました。${ja}`);
}

export function SizeButtons({ check, result, onApply }: Props) {
  // The catalogue size is hidden while the profile is built up, but it sizes that too.
  const sizeable = planOf(check).inputs.filter(({ variable, input }) => {
    const keys = [variable.key, ...Object.keys((input.kind === 'choice' && input.sizes?.also) || {})];
    return canSize(input) && keys.some((key) => result.visible.includes(key));
  });
  const needsOthers = result.problems.some(({ input }) => !sizeable.some(({ variable }) => variable.key === input));
  if (result.status === 'not-applicable' || needsOthers) return null;

  const apply = (variable: Variable) => {
    const sizing = size(check, result.job, variable.key);
    const name = named(subjectOf(check, variable));
    if (sizing) {
      onApply(sizing.inputs);
      notify({ text: outcome(name, sizeText(variable, sizing), sizing.passes), action: UNDO });
    } else {
      const { en, ja } = name;
      notify({ text: t(`No value of ${flat(en)} alone makes this pass.`, `${flat(ja)} の変更だけでは適合しません。`) });
    }
  };
  return sizeable.map(({ variable }) => (
    <Button
      key={variable.key}
      icon="target"
      title={tr('Sets the least value that passes', '適合する最小の値を入力します')}
      onClick={() => apply(variable)}
    >
      <span>
        {tr('Size it', '最小値を求める')}
        {sizeable.length > 1 && (
          <>
            {tr(': ', '：')}
            {variable.kind === 'number' ? (
              <Sym symbol={variable.symbol} />
            ) : (
              <Words text={subjectOf(check, variable).label} />
            )}
          </>
        )}
      </span>
    </Button>
  ));
}
