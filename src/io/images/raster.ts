import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';

/**
 * Returns whether the bytes are a PNG, a JPEG or neither. Throws if the picture states too many pixels, because a small
 * file can unpack to gigabytes.
 */
export function detectRasterType(bytes: Buffer): 'png' | 'jpeg' | undefined {
  const head = bytes.toString('latin1', 0, 4);
  let type: 'png' | 'jpeg' | undefined;
  if (head === '\x89PNG') type = 'png';
  else if (head.startsWith('\xff\xd8\xff')) type = 'jpeg';
  if (type && countPixels(bytes) > LIMITS.imagePixels)
    throw new InputError(`It has more than ${LIMITS.imagePixels / 1e6} million pixels.`, 'Save a smaller copy.');
  return type;
}

/** Returns the number of pixels that a PNG or a JPEG states, or 0 if it states none, when no viewer can unpack it. */
export function countPixels(bytes: Buffer): number {
  if (bytes[0] === 0x89) return bytes.length < 24 ? 0 : bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  for (let offset = 2; offset + 10 <= bytes.length; ) {
    const marker = bytes[offset + 1] as number;
    const standsAlone = marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd9);
    if (bytes[offset] !== 0xff || standsAlone) offset++;
    else if (marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const isWellFormed = bytes.readUInt16BE(offset + 2) === 8 + 3 * bytes.readUInt8(offset + 9);
      return isWellFormed ? bytes.readUInt16BE(offset + 5) * bytes.readUInt16BE(offset + 7) : 0;
    } else offset += 2 + bytes.readUInt16BE(offset + 2);
  }
  return 0;
}
