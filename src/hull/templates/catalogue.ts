import { joinTexts, UserError } from '../../calc/text';
import type { Section } from '../section';
import { boxGirder } from './boxGirder';
import { bulkCarrier } from './bulkCarrier';
import { containerShip } from './containerShip';
import { generalCargoShip } from './generalCargo';
import { tanker } from './tanker';
import type { SectionTemplate } from './template';
import { vlcc } from './vlcc';

export const TEMPLATES: readonly SectionTemplate[] = [
  tanker,
  vlcc,
  bulkCarrier,
  generalCargoShip,
  containerShip,
  boxGirder,
];

/** For values that are known to fit, such as a sample's. Throws a UserError if they do not. */
export function sectionFrom(template: SectionTemplate, values?: Readonly<Record<string, number>>): Section {
  const result = template.build(values);
  if (result.ok) return result.section;
  throw new UserError(
    joinTexts(
      result.faults.map((fault) => fault.message),
      ' ',
      '',
    ),
  );
}
