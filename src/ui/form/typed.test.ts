import { afterEach, expect, test, vi } from 'vitest';
import { readNumber } from '../../calc/readNumber';
import { storedOf, textOf } from './typed';

afterEach(() => vi.unstubAllGlobals());

function typedIn(language, text) {
  vi.stubGlobal('navigator', { language });
  return storedOf(text, 'number');
}

test.each(['1.250', '1.125', '-12.500 kPa', '１．２５０', '2 * 1.250'])(
  '%s typed in a German browser is shown as typed, and is ambiguous to every reader',
  (text) => {
    const stored = typedIn('de-DE', text);
    expect(textOf(stored)).toBe(text);
    expect(readNumber(stored, 'kN/m²').message.en).toContain('could mean');
  },
);

test.each(['1.25', '0.125', '1.2500', '1234.567', '1.250,5', '1.250.000', '1.250e3', '1.025 * 9.81'])(
  '%s proves its own decimal mark',
  (text) => expect(String(typedIn('de-DE', text))).toBe(text),
);

test.each(['ja-JP', 'en-GB', 'en-US@posix'])('1.125 is a decimal in %s', (language) => {
  expect(typedIn(language, '1.125')).toBe(1.125);
});
