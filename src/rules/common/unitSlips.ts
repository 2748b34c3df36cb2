import { t, type Warning } from '../../calc';

/** A still water load in tonnes is a tenth of itself, and then far below the wave load `wave`. Zero has its own warning. */
export const smallBesideWave = (input: string, wave: string): Warning => ({
  when: `${input} != 0 and abs(${input}) < 0.25 * ${wave}`,
  input,
  message: t(
    'Very small beside the wave load of this ship. Check that it is in kN or kNm, not in t or t·m.',
    '本船の波浪荷重に比べて非常に小さい値です。単位が t 又は t·m ではなく、kN 又は kNm であることを確認してください。',
  ),
});

/** The same slip where no wave load is known. `utilisation` is the load over what is permitted. */
export const smallBesideLimit = (input: string, utilisation: string): Warning => ({
  when: `${utilisation} > 0 and ${utilisation} < 0.15`,
  input,
  message: t(
    'Very small beside what is permitted. Check that the loads are in kN or kNm, not in t or t·m.',
    '許容値に比べて非常に小さい値です。荷重の単位が t 又は t·m ではなく、kN 又は kNm であることを確認してください。',
  ),
});

/** The same slip in a load that includes the wave. `least` is far below what a ship of this size has. */
export const smallForShip = (input: string, least: string): Warning => ({
  when: `${input} < ${least}`,
  input,
  message: t(
    'Very small for a ship of this size. Check that it includes the wave, and is in kN or kNm, not in t or t·m.',
    'この大きさの船舶としては非常に小さい値です。波浪荷重を含むこと、及び単位が t 又は t·m ではなく kN 又は kNm であることを確認してください。',
  ),
});

/** Still water and wave shear together come to 1 to 2 L² kN. */
export const SMALL_TOTAL_SHEAR = smallForShip('Q', '0.25 * L^2');

/** `when` says that the section property `input` is several times what a ship of this size has. */
export const largeForShip = (input: string, when: string): Warning => ({
  when,
  input,
  message: t(
    'Several times what a ship of this size has. Check the value and its unit.',
    'この大きさの船舶としては数倍大きい値です。数値と単位を確認してください。',
  ),
});
