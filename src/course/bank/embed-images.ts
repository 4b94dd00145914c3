import type { Document } from '../../core/common/document.js';
import { InputError, locateErrors } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { makeImageInert, readImage } from '../../io/images/image.js';
import { findBeside, isBeside } from './beside.js';
import { listFigureEntries } from './figure-entries.js';

/** Puts each image's data in place of its file name in the definition, so that a key holds the image too. */
export function embedImages({ data, place }: Document, folder: string): void {
  let bytes = 0;
  for (const [holder, path] of listFigureEntries(data)) {
    if (typeof holder?.image !== 'string') continue;
    const image = locateErrors(place(...path, 'image'), () => loadImage(holder.image as string, folder));
    holder.image = image;
    bytes += Buffer.byteLength(image.slice(image.indexOf(',') + 1), 'base64');
    if (bytes > LIMITS.imageBytes)
      throw new InputError(
        `The problem's images come to more than the limit of ${LIMITS.imageBytes / 1e6} MB.`,
        'Save smaller copies.',
        place(...path, 'image'),
      );
  }
}

function loadImage(name: string, folder: string): string {
  const isInline = name.startsWith('data:');
  if (!isInline && !isBeside(folder, name))
    throw new InputError(`The image "${name}" is outside the problem's folder.`, 'Put it beside the problem file.');
  try {
    return makeImageInert(isInline ? name : readImage(findBeside(folder, name)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The image ${isInline ? '' : `"${name}" `}cannot be used. ${error.reason}`, error.cure);
  }
}
