/** The shares of the hull girder's bending and shear stresses that act together (S11A.4.4.1). */
export const COMBINATIONS = [
  { number: 1, normal: 1, shear: 0.7 },
  { number: 2, normal: 0.7, shear: 1 },
] as const;

export type Combination = (typeof COMBINATIONS)[number];

export const shareOf = (share: number, stress: string): string => (share === 1 ? stress : `${share} * ${stress}`);
