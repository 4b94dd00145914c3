// Draws a problem's figure for one variant.
import type { Measure } from '../figures/figure.js';
import { startScope } from '../problem/constants.js';
import type { Binding, Bindings, Figure } from '../problem/figure.js';
import { fillText } from '../problem/text.js';
import { drawOwnFigure } from './drawing/draw.js';
import { fillPicture } from './picture.js';
import { makeAnyFillings, quoteResult, type Variant, type Worked } from './variant.js';

export type Illustration =
  | { readonly svg: string; readonly description: string }
  | { readonly image: string; readonly description: string; readonly width?: number };

/** @param solved Whether steps are labelled with their values, as in a solution, or with their symbols alone. */
export function illustrateVariant(figure: Figure, variant: Worked | Variant, solved: boolean): Illustration {
  const worked = 'values' in variant ? variant : undefined;
  const lookUp = makeAnyFillings(variant);
  const values = worked?.values ?? startScope('SI');
  if ('image' in figure) return fillPicture(figure, variant);
  if ('parts' in figure) return drawOwnFigure(figure, values, lookUp);

  function evaluateBinding(binding: Binding): unknown {
    if (binding.type === 'list') return binding.items.map(evaluateBindings);
    if (binding.type === 'words') return fillText(binding.text, lookUp);
    if (binding.type === 'line') return binding.formula.run(values);
    const { expression, run } = binding.formula;
    const symbol = expression.type === 'symbol' && !expression.name.includes('.') ? expression.name : undefined;
    const text =
      symbol &&
      worked &&
      (worked.givens.quantities.get(symbol) ?? (solved ? quoteResult(worked, symbol) : undefined))?.text;
    return { si: run(values), symbol: symbol && variant.problem.renaming.renameSymbol(symbol), text } satisfies Measure;
  }
  function evaluateBindings(bindings: Bindings): object {
    const inputs: Record<string, unknown> = {};
    for (const name of Object.keys(bindings)) inputs[name] = evaluateBinding(bindings[name] as Binding);
    return inputs;
  }
  return figure.kind.draw(evaluateBindings(figure.bindings) as never, variant.problem);
}
