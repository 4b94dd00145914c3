import { InputError, locateErrors } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { decodeText } from '../text/decode.js';
import { readBytes } from '../text/read.js';
import { detectRasterType } from './raster.js';
import { makeSvgInert } from './svg.js';

const toDataUri = (type: string, bytes: Buffer): string => `data:image/${type};base64,${bytes.toString('base64')}`;

/** Reads a picture as a data URI. Show it only through `<img>`, where an SVG can run nothing and fetch nothing. */
export function readImage(file: string): string {
  const bytes = Buffer.from(readBytes(file, LIMITS.imageBytes));
  const type = locateErrors({ file }, () => detectRasterType(bytes));
  if (type) return toDataUri(type, bytes);
  // Removing the zero bytes lets UTF-16 be searched as ASCII.
  const start = bytes.toString('latin1', 0, 8192).replaceAll('\0', '');
  if (/<(\w+:|!DOCTYPE )?svg[\s>]/.test(start)) return toDataUri('svg+xml', bytes);
  throw new InputError('This is not a PNG, JPEG or SVG picture.', 'Save it as one of those.', { file });
}

/** Makes the picture in a data URI safe to hand on as a file of its own. Its type is taken from its contents. */
export function makeImageInert(uri: string): string {
  const bytes = Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');
  const type = detectRasterType(bytes);
  if (type) return toDataUri(type, bytes);
  const { text } = decodeText(bytes, { file: '' });
  return toDataUri('svg+xml', Buffer.from(makeSvgInert(text)));
}
