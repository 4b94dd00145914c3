// Finds the faults that show only once a variant is written out.
import { InputError } from '../../core/common/errors.js';
import { illustrateVariant } from '../../core/variant/illustration.js';
import { findPictureLabelFaults } from '../../core/variant/picture-faults.js';
import { composeQuestion, findUnprintedGiven } from '../../core/variant/question.js';
import type { Variant } from '../../core/variant/variant.js';
import { makeMarkup } from '../../outputs/html/markup.js';
import { viewVariant } from '../../outputs/html/views.js';

const markup = makeMarkup();

/** Throws if the question leaves out a given, or if it or its solution cannot be set. */
export function inspectVariant(variant: Variant): void {
  const { problem } = variant;
  const question = composeQuestion(variant);
  const { figure } = question;
  // What a drawing shows is its labels, whatever its description says. A picture's description repeats its values.
  const description = figure && 'svg' in figure ? figure.svg.replace(/<[^>]*>/g, '') : (figure?.description ?? '');
  const lost =
    variant.kind === 'numeric' &&
    findUnprintedGiven(variant, { ...question, figure: figure && { ...figure, description } });
  if (lost)
    throw new InputError(
      `The given ${lost} is in neither the text nor the figure.`,
      `Put {{${lost.split(' ')[0]}}} in the statement.`,
      problem.place,
    );
  if (/NaN|Infinity|undefined</.test(JSON.stringify(viewVariant(variant, markup)).replace(/data:image[^"]*/g, ''))) {
    throw new InputError(
      'The figure or the solution has a value that is not a number.',
      'Check the formulas given to the figure.',
      problem.place,
    );
  }
  inspectPictures(variant);
}

/** Throws if a value makes a label of an author's own picture collide with another, or run off the edge. */
function inspectPictures(variant: Variant): void {
  const { problem } = variant;
  const parts = problem.kind === 'numeric' ? [...problem.parts, ...problem.written] : [];
  const faults = [problem.figure, ...parts.map(({ sketch }) => sketch)].flatMap((figure) =>
    figure && 'image' in figure && figure.template
      ? findPictureLabelFaults(illustrateVariant(figure, variant, figure !== problem.figure))
      : [],
  );
  if (faults.length > 0)
    throw new InputError(faults.join(' '), 'Leave more room for the values in your drawing program.', problem.place);
}
