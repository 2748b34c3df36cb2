import { t } from '../../../calc';
import { greatestBy, itemAt } from '../../../hull/lists';
import type { Panel } from '../../../hull/members';
import { SIDES, type Side } from '../../../hull/section';
import { type Frame, LeftUnjudged, type MemberJob, memberJob } from '../../hull/survey';
import { sideFrame } from '../scantlings/sideFrame';
import { transverseBuckling } from '../scantlings/transverseBuckling';
import { BENDING } from './longitudinalJobs';
import type { loadFinder, PointLoad } from './memberLoads';
import type { SectionModel } from './model';
import { type FramedSide, isSingleSide, thinnestOf } from './sideFrames';

const NO_FRAMES = new LeftUnjudged(
  t(
    'The side frames are not judged. Give them in the frames table of the section.',
    '倉内肋骨は未判定です。断面の肋骨の表に入力してください。',
  ),
);
const OTHER_FRAMES = new LeftUnjudged(
  t(
    'Transverse stiffeners other than the frames of a single side are not judged here. Use the single checks.',
    '単船側の倉内肋骨以外の横式防撓材は、ここでは判定していません。個別のチェックを使用してください。',
  ),
);

/** Plating asks nothing here, but names the frames that it should have. */
export function missingFrames(panel: Panel, model: SectionModel): MemberJob[] {
  if (panel.framing !== 'transverse' || panel.plate.radius) return [];
  if (!isSingleSide(panel, model)) throw OTHER_FRAMES;
  if (!model.sides.some(({ panels }) => panels.some(({ strip }) => strip === panel.strip))) throw NO_FRAMES;
  return [];
}

/** A trial frame has the very point of the frame that it stands for. */
const sideOf = ({ at }: Frame, { sides }: SectionModel): FramedSide =>
  itemAt(
    sides,
    sides.findIndex(({ frame }) => frame.at === at),
  );

/** Each load case with the pressure from one side, or with none, along the frame. */
export function frameCases({ panels, points }: FramedSide, loadsAt: ReturnType<typeof loadFinder>) {
  const panel = thinnestOf(panels);
  const along = points.map((point) => loadsAt(panel, point));
  const names = new Set(along.flat().map(({ name }) => name));
  return [...names].flatMap((name) => {
    const own = along.map((loads) => loads.filter((load) => load.name === name));
    const sides = SIDES.filter((side) => own.flat().some(({ from }) => from === side));
    const [atFoot, atMiddle, atHead] = own.map((loads) => itemAt(loads, 0)) as [PointLoad, PointLoad, PointLoad];
    const sigma = Math.max(atFoot.sigma_C, atHead.sigma_C, 0);
    const psi = sigma > 0 ? Math.min(atFoot.sigma_C, atHead.sigma_C) / sigma : 1;
    return (sides.length > 0 ? sides : [undefined]).map((from: Side | undefined) => {
      const [p_L = 0, p = 0, p_U = 0] = own.map((loads) => loads.find((load) => load.from === from)?.p);
      const p_w = Math.max(p, (p_U + p_L) / 2);
      return { from, p_L, p, p_U, p_w, sigma, psi, load: { name, p: p_w, source: atMiddle.source } };
    });
  });
}

function sizesOf(frame: Frame, { panels }: FramedSide) {
  const { plate, breadth } = thinnestOf(panels);
  return {
    size: { t_p: plate.t, t_c_p: plate.t_c, ...frame.source },
    s: Math.max(...panels.map(({ span }) => span)),
    l: breadth,
    R_eH: Math.min(frame.source.R_eH, ...panels.map((panel) => panel.plate.R_eH)),
  };
}

export function sideFrameJobs(frame: Frame, model: SectionModel): MemberJob[] {
  const side = sideOf(frame, model);
  const { row, hold, t_c_LB, t_c_UB } = side;
  const { size, s, l, R_eH } = sizesOf(frame, side);
  const { p, p_U, p_L, load } = greatestBy(model.casesOn(side), ({ p_w }) => p_w);
  const { L, D } = model.settings.ship;
  const brackets = { h_LB: row.h_LB, t_LB: row.t_LB, t_c_LB, h_UB: row.h_UB, t_UB: row.t_UB, t_c_UB };
  const inputs = {
    L,
    D,
    ...model.settings.frames,
    ballast_hold: !!hold.source.ballastHold,
    ...size,
    s,
    l,
    R_eH,
    R_eH_frame: frame.source.R_eH,
    p,
    p_U,
    p_L,
    ...brackets,
  };
  const strength: MemberJob['strength'] = (values) => {
    const { w_bracket = 0, w_LB = Infinity, w_UB = Infinity } = values;
    return Math.max(BENDING.strength(values), w_bracket / Math.min(w_LB, w_UB));
  };
  return [memberJob(sideFrame, inputs, { loads: [load], ...BENDING, strength })];
}

/** The mean compression along the frame, as the buckling check weighs it. */
const meanCompression = ({ sigma, psi }: { sigma: number; psi: number }) =>
  sigma * (psi >= 0 ? 1 + psi : 1 / (1 - psi));

export function frameBucklingJobs(frame: Frame, model: SectionModel): MemberJob[] {
  const side = sideOf(frame, model);
  const { size, s, l, R_eH } = sizesOf(frame, side);
  const tau = Math.max(...side.panels.map(model.shearIn));
  const inside = side.inside(thinnestOf(side.panels));
  const common = {
    L: model.settings.ship.L,
    location: 'hold',
    ends: 'fixed',
    ...size,
    s: 1000 * s,
    l: 1000 * l,
    R_eH,
    tau,
  };
  return [...SIDES, undefined].flatMap((from) =>
    model
      .frontOf(
        model.casesOn(side).filter((one) => one.from === from),
        ({ p_w }) => p_w,
        meanCompression,
      )
      .map(({ p_w, sigma, psi, load }) =>
        memberJob(
          transverseBuckling,
          { sigma_y: sigma, psi, p: p_w, p_side: from === inside ? 'stiffener' : 'plate', ...common },
          { loads: [{ ...load, sigma_X: -sigma }], strength: ({ eta = Infinity }) => eta },
        ),
      ),
  );
}
