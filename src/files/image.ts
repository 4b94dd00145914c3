import { InputError } from '../errors.js';
import { readBytes } from './read.js';

/** A picture as a data URI. It is only ever shown through `<img>`, where an SVG can run nothing and fetch nothing. */
export function readImage(file: string): string {
  const bytes = Buffer.from(readBytes(file));
  const head = bytes.toString('latin1', 0, 4096);
  const type = head.startsWith('\x89PNG')
    ? 'png'
    : head.startsWith('\xff\xd8\xff')
      ? 'jpeg'
      : /<svg[\s>]/.test(head) && 'svg+xml';
  if (!type) throw new InputError('This is not a PNG, JPEG or SVG picture.', 'Save it as one of those.', { file });
  return `data:image/${type};base64,${bytes.toString('base64')}`;
}
