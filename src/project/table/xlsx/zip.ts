import { Inflate } from 'fflate';
import { t, UserError } from '../../../calc/text';
import { MAX_UNPACKED_BYTES, MAX_XLSX_PARTS, megabytes } from '../../limits';

interface ZipEntry {
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
/** In place of a size or an offset that a Zip64 record gives. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** Deflate expands about a thousandfold at most, so one slice cannot give more than 32 MB. */
const SLICE_BYTES = 32_768;

const tooLarge = (limit = megabytes(MAX_UNPACKED_BYTES)) =>
  new UserError(
    t(
      `The workbook is too large once unpacked: the limit is ${limit} in ${MAX_XLSX_PARTS} parts. Copy the table to a new workbook, or save it as CSV.`,
      `ブックの展開後のサイズが大きすぎます（上限 ${limit}、${MAX_XLSX_PARTS} パーツ）。表を新しいブックにコピーするか、CSV で保存してください。`,
    ),
  );

/** The one form in which a part's name is compared. */
export const partName = (path: string): string =>
  path
    .replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('\\', '/')
    .replace(/^\//, '')
    .toLowerCase();

/** The entries of a zip file by name. fflate lists them too, but without their checksums. */
export function readDirectory(zip: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = zip.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16) === SEE_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);

  const entries = new Map<string, ZipEntry>();
  let total = 0;
  while (long(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    let zip64 = extras;
    while (zip64 < comment && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let taken = 0;
    const field = (offset: number) =>
      long(at + offset) === SEE_ZIP64 ? Number(view.getBigUint64(zip64 + 4 + 8 * taken++, true)) : long(at + offset);
    const size = field(24);
    const packedSize = field(20);
    const header = field(42);
    total += size;
    if (total > MAX_UNPACKED_BYTES || entries.size === MAX_XLSX_PARTS) throw tooLarge();

    const name = partName(new TextDecoder().decode(zip.subarray(at + 46, extras)));
    if (entries.has(name) || long(header) !== LOCAL_HEADER) throw new Error('The directory is wrong');
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    entries.set(name, { method: short(at + 10), checksum: long(at + 16), size, packed });
    at = comment + short(at + 32);
  }
  return entries;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** It stops as soon as the part outgrows its declared size. */
function inflate({ size, packed }: ZipEntry): Uint8Array {
  const part = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw new Error('A part is larger than declared');
    part.set(chunk, filled);
    filled += chunk.length;
  });
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    stream.push(packed.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= packed.length);
  }
  return part.subarray(0, filled);
}

/** Throws if the entry is damaged. A changed byte may well unpack, to another figure, and fflate skips the checksum. */
export function unpack(entry: ZipEntry): Uint8Array {
  const part = entry.method === STORED ? entry.packed : inflate(entry);
  if (part.length !== entry.size || crc32(part) !== entry.checksum) throw new Error('A part fails its checksum');
  return part;
}
