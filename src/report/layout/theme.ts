import type { Tone } from '../../calc/figure/figure';

/** A4, in points. The wider left margin is for binding. */
export const PAGE = { width: 595.28, height: 841.89, left: 56, right: 42, top: 64, bottom: 58 } as const;
export const BODY_WIDTH = PAGE.width - PAGE.left - PAGE.right;
export const BODY_HEIGHT = PAGE.height - PAGE.top - PAGE.bottom;

export const SIZE = { note: 7.2, table: 7.8, body: 8.5, formula: 9.4, section: 10, title: 13.5 } as const;

export const TONES: Readonly<Record<Tone, string>> = {
  ink: '#1a202c',
  muted: '#5a6472',
  steel: '#7d8a9a',
  water: '#3d8fc9',
  primary: '#1d4f91',
  secondary: '#c25e00',
  tertiary: '#0b7f80',
  quaternary: '#7a46a8',
  design: '#111111',
  pass: '#17703a',
  warn: '#96600a',
  fail: '#b8201b',
};

export const COLOUR = {
  ...TONES,
  heading: '#15335c',
  rule: '#98a2b0',
  hairline: '#d8dde4',
  shade: '#eef1f5',
  paper: '#ffffff',
  changed: '#ffe98a',
} as const;

/** The colour thinned with white; a strength of 1 leaves it as it is. */
export const tint = (colour: string, strength: number): string =>
  colour.replace(/[0-9a-f]{2}/g, (channel) =>
    Math.round(255 - (255 - Number.parseInt(channel, 16)) * strength)
      .toString(16)
      .padStart(2, '0'),
  );
