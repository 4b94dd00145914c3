import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';

/** Whether it is a PNG or a JPEG, or neither. A small file can unpack to gigabytes, so its stated size is checked. */
export function detectRasterType(bytes: Buffer): 'png' | 'jpeg' | undefined {
  const head = bytes.toString('latin1', 0, 4);
  const type = head === '\x89PNG' ? 'png' : head.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined;
  if (type && countPixels(bytes) > LIMITS.imagePixels)
    throw new InputError(`It has more than ${LIMITS.imagePixels / 1e6} million pixels.`, 'Save a smaller copy.');
  return type;
}

/** Of a PNG or a JPEG; 0 if it does not say, and then no viewer can unpack it. */
export function countPixels(bytes: Buffer): number {
  if (bytes[0] === 0x89) return bytes.length < 24 ? 0 : bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  for (let at = 2; at + 10 <= bytes.length; ) {
    const marker = bytes[at + 1] as number;
    const standsAlone = marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd9);
    if (bytes[at] !== 0xff || standsAlone) at++;
    else if (marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const sound = bytes.readUInt16BE(at + 2) === 8 + 3 * bytes.readUInt8(at + 9);
      return sound ? bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7) : 0;
    } else at += 2 + bytes.readUInt16BE(at + 2);
  }
  return 0;
}
