// Faults that show only once a variant is written out.
import { InputError } from '../../core/common/errors.js';
import { questionOf, unprintedGiven } from '../../core/variant/question.js';
import type { Variant } from '../../core/variant/variant.js';
import { markupFor } from '../../outputs/html/markup.js';
import { variantView } from '../../outputs/html/views.js';

const markup = markupFor();

/** Throws if the question leaves out a given, or if it or its solution cannot be set. */
export function inspect(variant: Variant): void {
  const { problem } = variant;
  const question = questionOf(variant);
  const { figure } = question;
  // What the figure shows is its labels, whatever its description says.
  const description = figure && 'svg' in figure ? figure.svg.replace(/<[^>]*>/g, '') : '';
  const lost =
    variant.kind === 'numeric' &&
    unprintedGiven(variant, { ...question, figure: figure && { ...figure, description } });
  if (lost)
    throw new InputError(
      `The given ${lost} is in neither the text nor the figure.`,
      `Put {{${lost.split(' ')[0]}}} in the statement.`,
      problem.place,
    );
  if (/NaN|Infinity|undefined</.test(JSON.stringify(variantView(variant, markup)).replace(/data:image[^"]*/g, ''))) {
    throw new InputError(
      'The figure or the solution has a value that is not a number.',
      'Check the formulas given to the figure.',
      problem.place,
    );
  }
}
