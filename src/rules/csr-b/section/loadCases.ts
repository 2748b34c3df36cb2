import type { Ground } from '../../hull/survey';
import type { PointLoad } from './memberLoads';

export const pressureOf = ({ p }: PointLoad): number => p;
export const compressionOf = ({ sigma_C }: PointLoad): number => Math.max(0, sigma_C);

/** The cases that can govern a check of bending under pressure. */
export const bendingCases = ({ frontOf }: Ground, loads: readonly PointLoad[]): PointLoad[] =>
  frontOf(loads, pressureOf, ({ sigma_X }) => Math.abs(sigma_X));

export const rowsOf = (loads: readonly PointLoad[]) => loads.map(({ name, p, sigma_X }) => ({ name, p, sigma_X }));

/** A load as a buckling check takes it: with the still water moment that compresses most. */
export const compressed = (load: PointLoad): PointLoad => ({ ...load, sigma_X: -load.sigma_C });
