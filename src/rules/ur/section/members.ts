import { CannotCompute, num, type Scope, t } from '../../../calc';
import { itemAt } from '../../../hull/lists';
import type { Facing, Longitudinal, Panel } from '../../../hull/members';
import type { Point } from '../../../hull/plane';
import type { Compartment } from '../../../hull/section';
import { sectionOf } from '../../hull/projectSection';
import { type Ground, isFrame, isPanel, type Member, notCovered } from '../../hull/survey';
import { MATERIAL_FACTORS, OTHER_STEEL_HELP } from '../ship/steel';

// What the two section checks read alike of a member.

/** In mm. A panel counts as longitudinally framed when it is longer along the ship than across, whatever its plate says. */
export function shapeOf({ breadth, span, supports }: Panel) {
  return {
    a: 1000 * Math.max(breadth, span),
    b: 1000 * Math.min(breadth, span),
    framing: span >= breadth ? 'longitudinal' : 'transverse',
    free_edge: supports.includes('free'),
  };
}

export function curvatureOf({ geometry }: Ground, { plate, strip, supports }: Panel) {
  if (!plate.radius || supports.includes('free')) return {};
  const placed = itemAt(geometry.plates, itemAt(geometry.strips, strip).plate);
  return { radius: 1000 * plate.radius, single_field: placed.roundedCorner };
}

/** The panels beside a longitudinal, with their breadths in mm. A transversely framed one counts no wider than the span. */
export function platingOf({ panels }: Ground, longitudinal: Longitudinal): { panel: Panel; b: number }[] {
  if (longitudinal.panels.length === 0)
    throw notCovered(t('No plating lies beside this longitudinal.', 'この縦通防撓材には取付け板がありません。'));
  return longitudinal.panels.map((index) => {
    const panel = itemAt(panels, index);
    return { panel, b: 1000 * Math.min(panel.breadth, longitudinal.span) };
  });
}

export function profileOf({ source: { type, profile, h_w, t_w, b_f, t_f } }: Longitudinal) {
  if (type === 'bulb' && profile) return { type, profile };
  return type === 'tee' || type === 'angle' ? { type, h_w, t_w, b_f, t_f } : { type, h_w, t_w };
}

/** None for the sea or the weather. */
export function compartmentAt({ geometry }: Ground, facing: Facing | undefined): Compartment | undefined {
  if (!facing)
    throw notCovered(
      t('Say what lies on each side of it, in the section.', '断面で、この部材の両側の区画を指定してください。'),
    );
  return geometry.spaces[facing.space ?? -1]?.source;
}

/** The greater compression of the two edges under `compressionAt`, and the ratio of the other edge to it. */
export function edgeStresses(edges: Panel['edges'], compressionAt: (point: Point) => number) {
  const stresses = edges.map(compressionAt);
  const sigma_HG = Math.max(...stresses);
  return { sigma_HG, psi: sigma_HG > 0 ? Math.min(...stresses) / sigma_HG : 1 };
}

/** For checks of local scantlings to link to. */
export const verticalStress = num(
  'N/mm²',
  t('Greatest vertical bending stress, net50', '垂直曲げ応力の最大値（net50）'),
  { min: 0, sign: 'magnitude', scantling: 'net50' },
);

/** The magnitude of the bending stress under M, at the member's point furthest from the neutral axis. */
export function greatestStress(member: Member, { z_n, I_y }: { z_n: number; I_y: number }, M: number): number {
  if (isFrame(member) || member.plate.nonEffective) return 0;
  const points = isPanel(member) ? member.line : [member.at];
  return (M * Math.max(...points.map(({ z }) => Math.abs(z - z_n)))) / (1000 * I_y);
}

export const otherSteel = num('-', t('Material factor of any other steel', 'その他の鋼材の材料係数'), {
  optional: true,
  typical: [0.6, 1],
  help: OTHER_STEEL_HELP,
});

/** The factor of the one steel in the section that UR S4 does not table. */
export function otherSteelFactor(scope: Scope): number | undefined {
  const { plates, stiffeners } = sectionOf(scope).section;
  const steels = new Set([...plates, ...stiffeners].map(({ R_eH }) => R_eH));
  const [steel, another] = [...steels].filter((R_eH) => !(R_eH in MATERIAL_FACTORS));
  if (steel === undefined) return undefined;
  if (another !== undefined) {
    throw new CannotCompute({
      message: t(
        `UR S4 has no material factor for ${steel} or ${another} N/mm², and only one other steel can be given its own.`,
        `${steel} N/mm² と ${another} N/mm² の鋼材には S4 に材料係数の規定がありません。材料係数を入力できる鋼材は 1 種類のみです。`,
      ),
    });
  }
  const k = scope.maybe('k_other');
  if (k !== undefined && k >= 235 / steel) return k;
  throw new CannotCompute({
    input: 'k_other',
    message: t(
      `The section has steel of ${steel} N/mm². Enter its material factor, at least 235/${steel}.`,
      `断面に ${steel} N/mm² の鋼材があります。その材料係数（235/${steel} 以上）を入力してください。`,
    ),
  });
}

/** A steel as the single checks take it. */
export const steelInputs = (R_eH: number, k_other: number | undefined) =>
  R_eH in MATERIAL_FACTORS ? { R_eH } : { R_eH, k: k_other };
