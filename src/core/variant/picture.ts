import type { OwnPicture } from '../problem/picture.js';
import { fillText } from '../problem/text.js';
import type { Illustration } from './illustration.js';
import { makeAnyFillings, type Variant, type Worked } from './variant.js';

/** Returns an author's own picture with one variant's values. */
export function fillPicture({ image, width, alt }: OwnPicture, variant: Worked | Variant): Illustration {
  return { image, width, description: fillText(alt, makeAnyFillings(variant)) };
}
