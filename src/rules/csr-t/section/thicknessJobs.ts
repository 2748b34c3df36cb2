import { type InputsOf, t } from '../../../calc';
import { roundTo } from '../../../calc/expression/functions';
import { greatestBy } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { SIDES } from '../../../hull/section';
import { type MemberJob, memberJob, notCovered, workLoad } from '../../hull/survey';
import { plate as plateCheck } from '../scantlings/plate';
import { inContactZone } from './exposure';
import { governingCases, type PointLoad } from './memberLoads';
import type { SectionModel } from './model';
import { type Bilge, isBareBilge, isRounded, kindOf, loadPointOf, sidesOf } from './plating';

type PlateInputs = InputsOf<typeof plateCheck>;

const MINIMUM = t('Minimum thickness', '最小板厚');
const CONTACT = t('Quay contact', '接岸接触');
const BARE_BILGE = t('Unstiffened bilge', '縦通防撓材のないビルジ部');
const PROPORTIONS = t('Proportions of the panel', 'パネルの寸法比');
const ADJACENT = t('Adjacent shell plating', '隣接する外板の板厚');

const rounded = (thickness = 0) => roundTo(thickness, 0.5);

const reading = (t_c: number): Pick<MemberJob, 'strength' | 'required'> => ({
  strength: ({ t_pressure, t_arch, t_bilge, t_net }) =>
    t_net && Math.max(rounded(t_pressure), rounded(t_arch), rounded(t_bilge)) / t_net,
  required({ t_req, t_pressure, t_arch, t_bilge, t_contact, t_min, t_adjacent, t_slender = 0 }) {
    if (t_req === undefined) return undefined;
    const needs = [
      { t: rounded(t_pressure) },
      { t: rounded(t_arch) },
      { t: rounded(t_bilge), by: BARE_BILGE },
      { t: rounded(t_contact), by: CONTACT },
      { t: rounded(t_min), by: MINIMUM },
      { t: t_req },
      { t: rounded(t_adjacent), by: ADJACENT },
      { t: t_slender, by: PROPORTIONS },
    ];
    const need = greatestBy(needs, ({ t }) => t);
    return { ...need, t: need.t + t_c };
  },
});

const panelLoads = (panel: Panel, model: SectionModel, isEmpty = false): PointLoad[] =>
  model.remembered(`P${panel.strip} ${isEmpty}`, () =>
    governingCases(model, model.loads.onPanel(panel, loadPointOf(panel), isEmpty), ({ sigma_X }) => Math.abs(sigma_X)),
  );

/** The greatest sea pressure of set 1 at the lower turn. */
const archLoads = (panel: Panel, { lower }: Bilge, model: SectionModel): PointLoad[] =>
  model.remembered(`bilge ${panel.strip}`, () => {
    const atSea = model.loads.onPanel(panel, lower.at, true).filter(({ load }) => load === 'S+D');
    return [greatestBy(atSea, ({ p }) => p)];
  });

const archInputs = (panel: Panel, bilge: Bilge, model: SectionModel): PlateInputs => ({
  L: model.settings.ship.L,
  member: 'bilge',
  stiffened: false,
  R_eH: panel.plate.R_eH,
  r_0: 1000 * (panel.plate.radius ?? 0),
  a: 1000 * bilge.lower.gap,
  b: 1000 * bilge.upper.gap,
  S_t: panel.span,
  P_ex: archLoads(panel, bilge, model)[0]?.p,
});

const bilgeOf = ({ strip }: Panel, { shell }: SectionModel) =>
  shell.bilges.find(({ panels }) => panels.some((panel) => panel.strip === strip));

/** The thickness of an unstiffened bilge, for flat plating that runs too far past its last longitudinal (8/2.2.3.2). */
function bilgeThickness({ strip }: Panel, model: SectionModel): number | undefined {
  const needs = model.shell.bilges.flatMap((bilge) => {
    const turn = [bilge.lower, bilge.upper].find(({ between }) => between.some((panel) => panel.strip === strip));
    if (!turn || turn.gap <= (turn.beyond[0]?.breadth ?? 0) / 4) return [];
    return bilge.panels
      .filter((panel) => isBareBilge(model, panel))
      .flatMap((panel) => workLoad(model.nested, plateCheck, archInputs(panel, bilge, model)).values.t_arch ?? []);
  });
  return needs.length > 0 ? Math.max(...needs) : undefined;
}

function adjacentThickness({ lower, upper }: Bilge, model: SectionModel): number | undefined {
  const needs = [lower, upper]
    .flatMap(({ between, beyond }) => [...between, ...beyond])
    .map((panel) => model.workedOf(panel, 'local')[0]?.result.values.t_m);
  if (needs.includes(undefined))
    throw notCovered(t('The plating beside it cannot be computed.', '隣接する板が計算できません。'));
  return needs.length > 0 ? Math.max(...needs.map(Number)) : undefined;
}

function panelInputs(panel: Panel, model: SectionModel, loads: readonly PointLoad[]): PlateInputs {
  const { L, B, T_SC } = model.settings.ship;
  const { plate, tight } = panel;
  const member = kindOf(model, panel);
  const { short, long, framing } = sidesOf(panel);
  const isStressed = !plate.nonEffective;
  const rows = loads.map(({ name, load, p, sigma_X }) => ({
    name,
    load,
    p,
    sigma_X: isStressed ? sigma_X : undefined,
  }));
  return {
    L,
    B,
    T_SC,
    member,
    tight,
    stiffened: true,
    rounded: isRounded(model, panel),
    framing: isStressed ? framing : 'none',
    s: short,
    l: long / 1000,
    R_eH: plate.R_eH,
    contact_zone: inContactZone(panel, model.settings.T_bal, T_SC),
    b_keel: member === 'keel' ? model.shell.keelBreadth : undefined,
    t_bilge: bilgeThickness(panel, model),
    load_cases: tight ? rows : undefined,
  };
}

export function thicknessJobs(panel: Panel, model: SectionModel): MemberJob[] {
  const { t, t_c } = panel.plate;
  const bilge = kindOf(model, panel) === 'bilge' ? bilgeOf(panel, model) : undefined;
  const design = { t_net: t - t_c, t_adjacent: bilge && adjacentThickness(bilge, model) };
  if (bilge && isBareBilge(model, panel)) {
    const loads = archLoads(panel, bilge, model);
    return [memberJob(plateCheck, { ...archInputs(panel, bilge, model), ...design }, { loads, ...reading(t_c) })];
  }
  const loads = panel.tight ? panelLoads(panel, model) : [];
  return [memberJob(plateCheck, { ...panelInputs(panel, model, loads), ...design }, { loads, ...reading(t_c) })];
}

const LOCAL_TANKS = ['fuel', 'lube-oil', 'fresh-water'];

/** CI-T8's midship thickness of a panel of deck or shell. It leaves out a local deep tank, but not ballast or cargo. */
export function taperThickness(panel: Panel, model: SectionModel): number | undefined {
  const values = model.workedOf(panel, 'local')[0]?.result.values;
  const own = values?.t_arch === undefined ? values?.t_m : values.t_req;
  if (own === undefined) return undefined;
  const kinds = SIDES.map((side) => model.geometry.spaces[panel[side]?.space ?? -1]?.source.kind ?? '');
  const isLocalTank = values?.t_arch === undefined && kinds.some((kind) => LOCAL_TANKS.includes(kind));
  const withoutTank = () => panelInputs(panel, model, panelLoads(panel, model, true));
  const t_m = isLocalTank ? model.nested.attempt(plateCheck, withoutTank()).values.t_m : own;
  return t_m && Math.max(t_m, values?.t_adjacent ?? 0);
}
