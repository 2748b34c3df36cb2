import { gunzipSync } from 'fflate';
import type { Face, FontFiles } from './layout/fonts';

/** The fonts, from the gzipped files that the build puts among the app's assets. */
export async function unpackFonts(read: (face: Face) => Promise<Uint8Array>): Promise<FontFiles> {
  const unpack = async (face: Face) => gunzipSync(await read(face));
  const [regular, bold, math] = await Promise.all([unpack('regular'), unpack('bold'), unpack('math')]);
  return { regular, bold, math };
}
