import bold from 'packed-font:bold';
import math from 'packed-font:math';
import regular from 'packed-font:regular';
import { t, UserError } from '../calc/text';
import type { FontFiles } from './layout/fonts';
import { unpackFonts } from './unpackFonts';

const NOT_LOADED = t(
  'The fonts for the PDF could not be loaded. Check the connection, reload the page and try again.',
  'PDF 用のフォントを読み込めませんでした。接続を確認し、ページを再読み込みしてもう一度お試しください。',
);

async function fetchFont(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url);
    // A static host may answer for a missing file with the app's own page.
    if (response.ok && !response.headers.get('content-type')?.includes('html')) {
      return new Uint8Array(await response.arrayBuffer());
    }
  } catch {
    // Offline, or cut off: the same advice applies.
  }
  throw new UserError(NOT_LOADED);
}

export const fetchFonts = (): Promise<FontFiles> => unpackFonts((face) => fetchFont({ regular, bold, math }[face]));
