import { create } from 'zustand';

/** Why a tied file is not being saved. */
export type DiskFault = 'changed' | 'permission' | 'missing' | 'failed';

/** By project id. */
export const useDiskFaults = create<Partial<Record<string, DiskFault>>>(() => ({}));
