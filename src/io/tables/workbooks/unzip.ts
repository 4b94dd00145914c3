// Extracts the XML files from a zipped workbook, which is .xlsx or .ods.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { LIMITS } from '../../../core/common/limits.js';
import { refuseTooLarge } from '../extent.js';

/** Deflate shrinks text about a thousand times at most, so a chunk of this size unpacks to a few megabytes. */
const CHUNK_BYTES = 4096;
const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** Returns the XML parts by path. It counts bytes as they are unpacked, because a zip's stated sizes may be false. */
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
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, last) => {
      if (error) throw error;
      total += chunk.length;
      if (total > LIMITS.unpackedWorkbookBytes) {
        throw refuseTooLarge('Unpacked, this workbook', LIMITS.unpackedWorkbookBytes / 1e6, 'MB');
      }
      chunks.push(chunk);
      if (last) parts.set(entry.name, Buffer.concat(chunks));
    };
    entry.start();
  });
  zip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    zip.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
  }
  if (!listed.every((name) => parts.has(name))) throw new Error('A part is missing.');
  return parts;
}
