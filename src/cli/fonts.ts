import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { t, UserError } from '../calc/text';
import type { FontFiles } from '../report/layout/fonts';
import { unpackFonts } from '../report/unpackFonts';

/** The PDF's fonts, from among the app's assets. Their names end in a hash. */
export async function readFonts(appFolder: string): Promise<FontFiles> {
  const folder = join(appFolder, 'assets');
  const names = await readdir(folder).catch((): string[] => []);
  return unpackFonts((face) => {
    const name = names.find((one) => one.startsWith(`pdf-${face}-`) && one.endsWith('.font'));
    if (name) return readFile(join(folder, name));
    throw new UserError(
      t(
        `The fonts for the PDF are not in ${folder}. Build or install Hullcheck again.`,
        `PDF 用のフォントが ${folder} にありません。Hullcheck を再度ビルド又はインストールしてください。`,
      ),
    );
  });
}
