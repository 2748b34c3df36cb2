import { t } from '../../calc/text';
import { LABELS, REASONS } from './labels';
import { assemble, at, flat, type Strake } from './strakes';
import { defineTemplate, parameter } from './template';

const INSIDE = 'Inside';

export const boxGirder = defineTemplate({
  id: 'box-girder',
  title: t('Box girder', '箱形断面'),
  parameters: [
    parameter('B', LABELS.B, 'm', [3, 16, 80]),
    parameter('D', LABELS.D, 'm', [2, 9.6, 40]),
    parameter('bilgeRadius', LABELS.bilgeRadius, 'm', [0, 0.8, 5]),
    parameter('camber', LABELS.camber, 'm', [0, 0.2, 2]),
    parameter('spacing', LABELS.spacing, 'mm', [400, 800, 1200]),
    parameter('webSpacing', LABELS.webSpacing, 'm', [1, 2.4, 6]),
    parameter('t_deck', t('Deck thickness', '甲板の板厚'), 'mm', [6, 14, 100]),
    parameter('t_side', t('Side thickness', '船側外板の板厚'), 'mm', [6, 14, 100]),
    parameter('t_bottom', t('Bottom thickness', '船底外板の板厚'), 'mm', [6, 16, 100]),
    parameter('h_w', t('Height of the flat bars', '平鋼の高さ'), 'mm', [50, 220, 600]),
    parameter('t_w', t('Thickness of the flat bars', '平鋼の厚さ'), 'mm', [6, 18, 50]),
    parameter('t_c', t('Corrosion addition', '腐食予備厚'), 'mm', [0, 3, 5]),
    parameter('R_eH', t('Yield stress', '降伏応力'), 'N/mm²', [235, 315, 460]),
  ],
  fits: ({ B, D, bilgeRadius }) => [
    {
      key: 'bilgeRadius',
      atMost: Math.min(B / 2, D) - 0.5,
      reason: t('to leave a flat bottom and side', '船底及び船側に平らな部分を残すため'),
    },
    {
      key: 'bilgeRadius',
      atLeast: bilgeRadius > 0 ? 0.2 : 0,
      reason: t('or 0 for a square bilge', '角形（0）としない場合は'),
    },
    { key: 'camber', atMost: B / 25, reason: REASONS.camber },
  ],
  draw({ B, D, bilgeRadius: radius, camber, spacing, webSpacing, t_deck, t_side, t_bottom, h_w, t_w, t_c, R_eH }) {
    const half = B / 2;
    const shell = { t_c, R_eH, span: webSpacing, left: INSIDE, right: 'sea' };
    const bars = { size: flat(h_w, t_w), side: 'left', t_c } as const;
    const [turnOfBottom, turnOfSide] = [at(half - radius, 0), at(half, radius)];
    const bilge: Strake = {
      name: 'Bilge',
      role: 'bilge',
      from: turnOfBottom,
      to: turnOfSide,
      t: t_bottom,
      ...shell,
      radius,
    };
    const strakes: Strake[] = [
      {
        name: 'Bottom',
        role: 'bottom',
        from: at(0, 0),
        to: turnOfBottom,
        t: t_bottom,
        ...shell,
        longitudinals: { ...bars, atStart: true },
      },
      ...(radius > 0 ? [bilge] : []),
      { name: 'Side', role: 'side', from: turnOfSide, to: at(half, D), t: t_side, ...shell, longitudinals: bars },
      {
        name: 'Deck',
        role: 'deck',
        from: at(0, D + camber),
        to: at(half, D),
        t: t_deck,
        ...shell,
        left: 'atmosphere',
        right: INSIDE,
        longitudinals: { ...bars, side: 'right', atStart: true },
      },
    ];
    return assemble(strakes, spacing, [{ name: INSIDE, kind: 'void' }]);
  },
});
