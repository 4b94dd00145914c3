// The XML files inside a zipped workbook, which is .xlsx or .ods.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { LIMITS } from '../../../core/common/limits.js';
import { refuseTooLarge } from '../extent.js';

/** Packing shrinks text a thousand times at most, so a piece of this size unpacks to a few megabytes. */
const PIECE = 4096;
const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** The sizes that a zip file states may be false, so the bytes are counted as they come out. */
export function unzipXmlParts(bytes: Uint8Array): Map<string, Buffer> {
  // The list at the file's end shows whether all the parts have been found.
  const listed: string[] = [];
  unzipSync(bytes, {
    filter: ({ name }) => {
      if (isXml(name)) listed.push(name);
      return false;
    },
  });
  const parts = new Map<string, Buffer>();
  let total = 0;
  const zip = new Unzip((entry) => {
    if (!isXml(entry.name)) return;
    if (parts.has(entry.name)) throw new Error('A part is there twice.');
    const pieces: Uint8Array[] = [];
    entry.ondata = (error, piece, last) => {
      if (error) throw error;
      total += piece.length;
      if (total > LIMITS.unpackedWorkbookBytes) {
        throw refuseTooLarge('Unpacked, this workbook', LIMITS.unpackedWorkbookBytes / 1e6, 'MB');
      }
      pieces.push(piece);
      if (last) parts.set(entry.name, Buffer.concat(pieces));
    };
    entry.start();
  });
  zip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE) {
    zip.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  }
  if (!listed.every((name) => parts.has(name))) throw new Error('A part is missing.');
  return parts;
}
