// Finds the faults that show only once a variant is written out.
import { InputError } from '../../core/common/errors.js';
import { composeQuestion, findUnprintedGiven } from '../../core/variant/question.js';
import type { Variant } from '../../core/variant/variant.js';
import { makeMarkup } from '../../outputs/html/markup.js';
import { viewVariant } from '../../outputs/html/views.js';
import { inspectLabels } from './labels.js';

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
  inspectLabels(variant);
}
