// Works out whether a formula gives a temperature or a difference of temperatures. Its weight is the number of times
// that the zero of the scale is left in it: 1 for a temperature, 0 for a difference, and anything else is nonsense.
import { toSI } from '../../quantities/quantity.js';
import { isTemperature, type Sense, type Unit } from '../../quantities/units.js';
import { type Expression, listChildren } from '../formulas/syntax.js';

/** The weights that a value may have. It is undefined for a value that has no temperature as a factor. */
export type Weights = readonly number[] | undefined;

const EITHER = [0, 1];
/** A number of kelvins below this is a difference, since nothing in a first course is so cold. */
const COLDEST_LITERAL = 100;
/** Each term that may be either doubles the weights of a sum, so a long one would otherwise never be finished. */
const MOST_WEIGHTS = 256;

export function weighSense(sense: Sense | undefined): readonly number[] {
  if (!sense) return EITHER;
  return sense === 'absolute' ? [1] : [0];
}

const readPlainNumber = (node: Expression): number => (node.type === 'number' && !node.unit ? node.value : Number.NaN);
const multiply = (nodes: readonly Expression[]): number =>
  nodes.reduce((product, node) => product * readPlainNumber(node), 1);

/** Returns the weights of a formula, and the number of places in which it makes no sense, as T₁ + T₂ does not. */
export function weighFormula(
  root: Expression,
  weighSymbol: (name: string) => Weights,
): { weights: Weights; faults: number } {
  let faults = 0;
  function requireSense(weights: readonly number[]): readonly number[] {
    const sensible = EITHER.filter((weight) => weights.some((each) => Math.abs(each - weight) < 1e-9));
    if (sensible.length === 0) faults++;
    return sensible.length > 0 ? sensible : EITHER;
  }

  function weighLiteral(value: number, unit?: Unit): Weights {
    if (!unit || !isTemperature(unit)) return undefined;
    return !unit.sense && Math.abs(toSI({ value, unit })) < COLDEST_LITERAL ? [0] : weighSense(unit.sense);
  }

  /** A term with no temperature as a factor, such as a lapse rate times a height, is a difference. */
  function addUp({ terms }: Expression & { type: 'sum' }): Weights {
    const weighed = terms.map(({ sign, value }) => ({ sign, weights: weighTerm(value) }));
    if (weighed.every(({ weights }) => !weights)) return undefined;
    return weighed.reduce(
      (totals, { sign, weights = [0] }) =>
        [...new Set(totals.flatMap((total) => weights.map((w) => total + sign * w)))].slice(0, MOST_WEIGHTS),
      [0],
    );
  }

  function weighTerm(node: Expression): Weights {
    if (node.type === 'sum') return addUp(node);
    const weights = weigh(node);
    if (node.type !== 'product' || !weights?.includes(1)) return weights;
    const others = node.over.filter((factor) => Number.isNaN(readPlainNumber(factor)));
    const coefficient = multiply(node.over.filter((factor) => !others.includes(factor))) / multiply(node.under);
    const isMultiple = others.length === 1 && others[0]?.type !== 'sum' && Number.isFinite(coefficient);
    return isMultiple ? weights.map((weight) => weight * coefficient) : EITHER;
  }

  function weighProduct({ over, under }: Expression & { type: 'product' }): Weights {
    const sum = over.find((factor) => factor.type === 'sum');
    const share = multiply(over.filter((factor) => factor !== sum)) / multiply(under);
    const isMean = sum && addUp(sum)?.some((weight) => Math.abs(weight * share - 1) < 1e-9);
    if (isMean) return [1];
    const above = over.map(weigh).filter((weights) => weights !== undefined);
    const below = under.map(weigh).filter((weights) => weights !== undefined);
    // In (T − T₀)/10 °C the number is a difference, as what it divides is.
    const dividesByLiteral = under.some((factor) => factor.type === 'number' && factor.unit?.offset);
    if (dividesByLiteral && above.length === 1 && !above[0]?.includes(1)) faults++;
    return above.length === 1 && below.length === 0 ? above[0] : undefined;
  }

  function weighAlike(nodes: readonly Expression[]): Weights {
    const all = nodes.map(weigh).filter((weights) => weights !== undefined);
    if (all.length === 0) return undefined;
    return requireSense(EITHER.filter((weight) => all.every((weights) => weights.includes(weight))));
  }

  function weigh(node: Expression): Weights {
    if (node.type === 'number') return weighLiteral(node.value, node.unit);
    if (node.type === 'symbol') return weighSymbol(node.name);
    if (node.type === 'product') return weighProduct(node);
    if (node.type === 'compare') return weighAlike(node.values);
    if (node.type === 'sum') {
      const totals = addUp(node);
      return totals && requireSense(totals);
    }
    if (node.type === 'call' && /^(abs|min|max)$/.test(node.name))
      return weighAlike(node.args.map(({ value }) => value));
    for (const child of listChildren(node)) weigh(child);
    return undefined;
  }

  const weights = weigh(root);
  return { weights, faults };
}
