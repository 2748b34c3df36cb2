import type { Plate, Section, StiffenerRow } from '../../hull/section';
import { sectionFrom } from '../../hull/templates/catalogue';
import { tee } from '../../hull/templates/strakes';
import { tanker } from '../../hull/templates/tanker';

export const PRINCIPAL = { L: 234, B: 42, D: 21, T_SC: 14.9 };

// The template, sized to pass CSR-T but in two places. The bilge has no longitudinals and is still as thin as the
// bottom; the centre girder is tight, but its longitudinals are not sized for a full tank on one side.
const PLATES: Record<string, Partial<Plate>> = { 'Inner bottom': { t: 17.5 } };

const BOTTOM = tee(475, 11.5, 160, 22);

const LONGITUDINALS: Record<string, Partial<StiffenerRow>> = {
  Keel: BOTTOM,
  Bottom: BOTTOM,
  // These two rows run to within 150 mm of the turns of bilge.
  'Outer bottom': { ...BOTTOM, first: 710, spacing: 710, count: 5 },
  'Lower side': { first: 150, spacing: 750, count: 5 },
  'Inner bottom': tee(475, 11.5, 150, 20),
  'Centre girder': tee(450, 11.5, 150, 20),
  'Sheer strake': tee(325, 11.5, 125, 16),
  'Inner side 3': tee(300, 11.5, 100, 16),
  'Centre bulkhead 1': tee(425, 11.5, 150, 18),
  'Centre bulkhead 3': tee(300, 11.5, 100, 16),
};

const template = sectionFrom(tanker, PRINCIPAL);

export const section: Section = {
  ...template,
  plates: template.plates.map((plate) => ({ ...plate, ...PLATES[plate.name] })),
  stiffeners: template.stiffeners.map((row) => ({ ...row, ...LONGITUDINALS[row.plate] })),
};
