import type { ReactNode } from 'react';
import type { CheckResult } from '../../calc/evaluate/result';
import type { Check } from '../../calc/model/check';
import { joinTexts, type Text } from '../../calc/text';
import { remarksByKind } from '../../calc/worked/remarks';
import { tr } from '../language';
import { PATHS } from '../route';
import { Icon, type IconName } from '../widgets/Icon';
import { Message, Words } from '../widgets/Words';

const MOST_OPEN = 8;
const MOST_LISTED = 200;

function Remark({ icon, tone, children }: { icon: IconName; tone: string; children: ReactNode }) {
  return (
    <div className={`remark ${tone}`}>
      <Icon name={icon} />
      <div>{children}</div>
    </div>
  );
}

function Names({ heading, texts }: { heading: string; texts: readonly Text[] }) {
  const list = <Words text={joinTexts(texts)} />;
  if (texts.length <= 3) {
    return (
      <>
        <b>{heading}</b> {list}
      </>
    );
  }
  return (
    <details>
      <summary>
        <b>{heading}</b> {tr(`${texts.length} values`, `${texts.length} 件`)}
      </summary>
      {list}
    </details>
  );
}

const lines = (texts: readonly Text[]) =>
  texts.map((text) => (
    <div key={text.en}>
      <Message text={text} />
    </div>
  ));

/** One a line; a long list is folded after its first few. */
function Lines({ texts }: { texts: readonly Text[] }) {
  const rest = texts.slice(MOST_OPEN);
  return (
    <>
      {lines(texts.slice(0, MOST_OPEN))}
      {rest.length > 0 && (
        <details>
          <summary>{tr(`and ${rest.length} more`, `ほか ${rest.length} 件`)}</summary>
          {lines(rest.slice(0, MOST_LISTED))}
        </details>
      )}
    </>
  );
}

/** They stand above the figures, which they cast doubt on. */
export function Warnings({ check, result }: { check: Check; result: CheckResult }) {
  if (result.warnings.length === 0) return null;
  return (
    <Remark icon="warning" tone="warn">
      <Lines texts={remarksByKind(check, result).warnings} />
    </Remark>
  );
}

export function Remarks({ check, result, itemId }: { check: Check; result: CheckResult; itemId?: string }) {
  const { unjudged, advisories, unverified, overridden, corrected, confirmed } = remarksByKind(check, result);
  return (
    <>
      {unjudged.length > 0 && (
        <Remark icon="dash" tone={result.complete || result.status === 'info' ? 'plain' : 'warn'}>
          <b>{tr('Not judged:', '未判定：')}</b> <Lines texts={unjudged} />
        </Remark>
      )}
      {advisories.map((advisory) => (
        <Remark key={advisory.en} icon="info" tone="plain">
          <Message text={advisory} />
        </Remark>
      ))}
      {unverified.length > 0 && (
        <Remark icon="warning" tone="warn">
          <Names heading={tr('Rests on unverified steps:', '規則本文と未照合の計算を含みます：')} texts={unverified} />
          {itemId !== undefined && (
            <div>
              <a href={PATHS.ruleBookOf(itemId)}>
                {tr('Confirm or correct them in the rule book', '規則照合で確認・訂正する')}
              </a>
            </div>
          )}
        </Remark>
      )}
      {corrected.length > 0 && (
        <Remark icon="pencil" tone="own">
          <b>{tr('Rests on the user’s formulas:', '使用者による訂正式を含みます：')}</b> <Lines texts={corrected} />
        </Remark>
      )}
      {confirmed.length > 0 && (
        <Remark icon="check" tone="plain">
          <b>{tr('Confirmed against the rule:', '規則と照合済み：')}</b> <Lines texts={confirmed} />
        </Remark>
      )}
      {overridden.length > 0 && (
        <Remark icon="pencil" tone="own">
          <Names heading={tr('Rests on overridden values:', '上書きした値を含みます：')} texts={overridden} />
        </Remark>
      )}
    </>
  );
}
