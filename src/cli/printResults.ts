import { needsMending } from '../calc/evaluate/result';
import { REMARK_LABELS } from '../calc/worked/remarks';
import { type Context, EXIT } from './command';
import { jsonReport } from './jsonReport';
import type { Heading, Judged } from './judged';
import { textReport } from './textReport';

/** Prints the items as they come, and gives the exit code. */
export async function printResults({ options, out, err }: Context, heading: Heading, items: Iterable<Judged>) {
  let code: number = EXIT.ok;
  function* watched() {
    for (const item of items) {
      if (needsMending(item.result.status) || (options.strict && !item.result.complete)) code = EXIT.failed;
      yield item;
    }
  }
  const { language } = out;
  await out.print((options.json ? jsonReport : textReport)(heading, watched(), language));
  // Last, so that a long report does not scroll them away.
  await err.print(heading.warnings.map((warning) => `${REMARK_LABELS.warnings[language]}: ${warning[language]}`));
  return code;
}
