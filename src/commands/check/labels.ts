// Finds the labels of a problem's figures that a student could not read.
import { InputError } from '../../core/common/errors.js';
import { collectLabelFaults } from '../../core/figures/parts/label-faults.js';
import { listFigures } from '../../core/problem/figures-of.js';
import { illustrateVariant } from '../../core/variant/illustration.js';
import { findPictureLabelFaults } from '../../core/variant/picture-faults.js';
import type { Variant } from '../../core/variant/variant.js';

/** Throws if a label collides with a line or with another label, or runs off the edge. */
export function inspectLabels(variant: Variant): void {
  const { problem } = variant;
  for (const figure of listFigures(problem)) {
    const draw = () => illustrateVariant(figure, variant, figure !== problem.figure);
    if ('image' in figure) {
      const faults = figure.template ? findPictureLabelFaults(draw()) : [];
      if (faults.length > 0)
        throw new InputError(
          faults.join(' '),
          'Leave more room for the values in your drawing program.',
          problem.place,
        );
      continue;
    }
    const faults = collectLabelFaults(draw);
    if (faults.length === 0) continue;
    throw 'parts' in figure
      ? new InputError(
          faults.join(' '),
          'Give the figure more room with "width" and "height", or move a part.',
          figure.place,
        )
      : new InputError(faults.join(' '), 'Shorten the words that the figure is given.', problem.place);
  }
}
