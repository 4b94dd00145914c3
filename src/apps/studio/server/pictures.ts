import { InputError, locateErrors } from '../../../core/common/errors.js';
import { LIMITS } from '../../../core/common/limits.js';
import { makeImageInert } from '../../../io/images/image.js';
import { PICTURE } from './folder.js';
import type { Call } from './requests.js';

/** Saves an uploaded picture in the folder or in one within it, if it is a picture that a paper can show. */
export function savePicture({ folder, query: { name = '' }, body }: Call, within = '.'): string {
  locateErrors({ file: name }, () => {
    if (body.length > LIMITS.imageBytes)
      throw new InputError(`This is larger than ${LIMITS.imageBytes / 1e6} MB.`, 'Save a smaller copy.');
    if (PICTURE.test(name)) makeImageInert(`data:,${body.toString('base64')}`);
  });
  return folder.savePicture(name, body, within);
}
