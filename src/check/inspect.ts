// Faults that show only once a variant is written out.
import { InputError } from '../errors.js';
import { quantityTex } from '../quantities/quantity.js';
import { markupFor } from '../render/markup.js';
import { solutionView } from '../render/views.js';
import { questionOf } from '../variant/question.js';
import { solutionOf } from '../variant/solution.js';
import type { Variant } from '../variant/variant.js';

const markup = markupFor();

/** Throws if the question leaves out a given, or if it or its solution cannot be set. */
export function inspect(variant: Variant): void {
  const { problem } = variant;
  const question = questionOf(variant);
  const drawn = question.figure && 'svg' in question.figure ? question.figure.svg : '';
  const squeezed = (text: string): string => text.normalize('NFKC').replace(/[\s−]/g, '');
  const page = squeezed(
    [question.statement, ...question.parts.map(({ text }) => text), drawn.replace(/<[^>]*>/g, '')].join(),
  );
  const givens =
    variant.kind === 'numeric'
      ? variant.problem.printed.map(({ symbol }) => [symbol, variant.givens.quantities.get(symbol)?.text])
      : [];
  for (const [symbol, signed = ''] of givens) {
    const text = signed.replace(/^−/, '');
    if (![text, quantityTex(text)].some((form) => page.includes(squeezed(form)))) {
      throw new InputError(
        `The given ${symbol} = ${text} is in neither the text nor the figure.`,
        `Put {{${symbol}}} in the statement.`,
        problem.place,
      );
    }
  }
  const labels = problem.parts.map(({ marks }) => ({ id: '', marks }));
  if (
    /NaN|Infinity|undefined</.test(
      JSON.stringify(solutionView(question, solutionOf(variant), labels, markup)).replace(/data:image[^"]*/g, ''),
    )
  ) {
    throw new InputError(
      'The figure or the solution has a value that is not a number.',
      'Check the formulas given to the figure.',
      problem.place,
    );
  }
}
