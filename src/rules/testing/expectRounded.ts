import { expect } from 'vitest';

/** Compares with figures as they are printed, such as '0.780': each may be off by one in its last digit. */
export function expectRounded(values: Record<string, unknown> | undefined, wanted: Record<string, string>): void {
  for (const [key, printed] of Object.entries(wanted)) {
    const lastDigit = 10 ** -(printed.split('.')[1]?.length ?? 0);
    const value = Number(values?.[key]);
    expect(Math.abs(value - Number(printed)), `${key}: ${value} for ${printed}`).toBeLessThanOrEqual(lastDigit);
  }
}
