import { InputError, locateErrors } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { decodeText } from '../text/decode.js';
import { readBytes } from '../text/read.js';
import { detectRasterType } from './raster.js';
import { makeSvgInert } from './svg.js';

const dataUri = (type: string, bytes: Buffer): string => `data:image/${type};base64,${bytes.toString('base64')}`;

/** A picture as a data URI, to be shown only through `<img>`, where an SVG can run nothing and fetch nothing. */
export function readImage(file: string): string {
  const bytes = Buffer.from(readBytes(file, LIMITS.imageBytes));
  const type = locateErrors({ file }, () => detectRasterType(bytes));
  // Without its zeros, UTF-16 reads as ASCII.
  if (type || /<(\w+:)?svg[\s>]/.test(bytes.toString('latin1', 0, 8192).replaceAll('\0', '')))
    return dataUri(type ?? 'svg+xml', bytes);
  throw new InputError('This is not a PNG, JPEG or SVG picture.', 'Save it as one of those.', { file });
}

/** The picture in a data URI, made safe to hand on as a file of its own. Its type is taken from its contents. */
export function makeImageInert(uri: string): string {
  const bytes = Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');
  const type = detectRasterType(bytes);
  return type
    ? dataUri(type, bytes)
    : dataUri('svg+xml', Buffer.from(makeSvgInert(decodeText(bytes, { file: '' }).text)));
}
