import { Unzlib } from 'fflate';
import { checkFileSize } from '../limits';

/** Deflate swells at most about a thousandfold, so this bounds what one step can unpack. */
const INFLATE_STEP = 4096;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** A changed bit can still unpack, to another figure, and fflate skips the checksum. A line end may follow it. */
function isIntact(packed: Uint8Array, content: Uint8Array): boolean {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const checksum = adler32(content);
  return [4, 5, 6].some((back) => back <= packed.length && view.getUint32(packed.length - back) === checksum);
}

/** Throws if the data is damaged, or outgrows the limit on files together with the `unpacked` bytes before it. */
export function inflate(packed: Uint8Array, unpacked: number): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    size += part.length;
    checkFileSize(unpacked + size);
    parts.push(part.slice());
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  const content = new Uint8Array(size);
  let filled = 0;
  for (const part of parts) {
    content.set(part, filled);
    filled += part.length;
  }
  if (!isIntact(packed, content)) throw new Error('The checksum is wrong');
  return content;
}
