// Works out where the parts of a drawing lie for one variant, in the drawing's own units.
import { InputError, locateErrors } from '../../common/errors.js';
import type { Point } from '../../figures/parts/geometry.js';
import type { Route } from '../../figures/parts/route.js';
import type { Drawing } from '../../problem/drawing/compile.js';
import { assertShort, type Frame } from '../../problem/drawing/formula.js';
import { isPath } from '../../problem/drawing/functions.js';
import { EM_SLOT } from '../../problem/drawing/names.js';
import type { CompiledPart } from '../../problem/drawing/parts.js';
import type { Scope } from '../../problem/formulas/compile.js';

export interface Shape {
  readonly part: CompiledPart;
  readonly pieces: readonly Route[];
  /** The numbers of each setting that has formulas. */
  readonly numbers: ReadonlyMap<string, readonly number[]>;
  /** Whether this is the first of the times that the part is drawn, which alone has the label. */
  readonly isFirst: boolean;
}

export function startFrame({ definitions }: Drawing, values: Scope, em: number): Frame {
  const frame: Frame = { values, slots: [] };
  frame.slots[EM_SLOT] = em;
  for (const { slot, term, place } of definitions) frame.slots[slot] = locateErrors(place, () => term.run(frame));
  return frame;
}

export function listShapes({ parts }: Drawing, frame: Frame): Shape[] {
  const shapes: Shape[] = [];
  for (const part of parts) {
    locateErrors(part.place, () => {
      for (let nth = 1; nth <= part.times; nth++) {
        frame.slots[part.counter] = nth;
        if (part.when && !part.when.run(frame)) continue;
        const pieces = part.pieces
          .map(({ run }) => run(frame) as Point | Route)
          .map((piece): Route => (isPath(piece) ? piece : [piece]));
        if (pieces.length > 1) assertShort(pieces.flat());
        const numbers = new Map<string, number[]>();
        for (const [name, setting] of part.settings) if ('run' in setting) numbers.set(name, setting.run(frame));
        shapes.push({ part, pieces, numbers, isFirst: shapes.at(-1)?.part !== part });
      }
    });
  }
  return shapes;
}

export function refuseShape({ part }: Shape, hasPosition: boolean): never {
  throw hasPosition
    ? new InputError(
        'With these numbers, this part of the figure lies far off the page.',
        'Keep its sizes in proportion with clamp or max.',
        part.place,
      )
    : new InputError(
        'With these numbers, this part of the figure has no position.',
        'Look for a division by zero, or the root of a negative number.',
        part.place,
      );
}
