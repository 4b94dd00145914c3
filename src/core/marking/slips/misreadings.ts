// Lists the ways in which one formula is commonly miswritten. Each way changes one piece of it.
import { ARITHMETIC } from '../../problem/formulas/arithmetic.js';
import { type Expression, listSymbols, mapChildren } from '../../problem/formulas/syntax.js';

export interface Misreading {
  readonly kind: 'sign' | 'term' | 'factor' | 'density' | 'power' | 'angle';
  readonly expression: Expression;
  /** What was done, as words that follow "by", such as `leaving out the factor $g$`. */
  readonly what: string;
}

/** What the list needs to know about the symbols of the formula. */
export interface Reader {
  /** Writes a piece of the formula as Markdown. */
  write(expression: Expression): string;
  /** Returns the words for a term of a sum, such as `the exit loss`. */
  nameTerm(expression: Expression): string;
  isAngle(symbol: string): boolean;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Multiplies an expression by a plain number. */
export function multiplyBy(expression: Expression, factor: number): Expression {
  return { type: 'product', over: [expression, { type: 'number', value: factor }], under: [] };
}

export function listMisreadings(root: Expression, reader: Reader): Misreading[] {
  const children: Expression[] = [];
  mapChildren(root, (child) => {
    children.push(child);
    return child;
  });
  const inChildren = children.flatMap((child, position) => {
    // An exponent is one number to a student, even when it is written as a fraction.
    if (root.type === 'power' && position === 1) return [];
    // A lone angle inside a sine is covered by the misreading of the sine itself.
    if (child.type === 'symbol' && root.type === 'call' && ARITHMETIC.get(root.name)?.takes === 'angle') return [];
    return listMisreadings(child, reader).map(({ kind, expression, what }) => {
      let index = 0;
      return { kind, what, expression: mapChildren(root, (old) => (index++ === position ? expression : old)) };
    });
  });
  return [...misreadNode(root, reader), ...inChildren];
}

function misreadNode(node: Expression, reader: Reader): Misreading[] {
  switch (node.type) {
    case 'sum':
      return misreadSum(node, reader);
    case 'product':
      return misreadProduct(node, reader);
    case 'power':
      return misreadPower(node, reader);
    case 'call':
      return misreadCall(node, reader);
    case 'symbol':
      return reader.isAngle(node.name)
        ? [
            {
              kind: 'angle',
              expression: multiplyBy(node, DEGREES_PER_RADIAN),
              what: `leaving ${reader.write(node)} in degrees`,
            },
          ]
        : [];
    default:
      return [];
  }
}

function misreadSum({ terms }: Expression & { type: 'sum' }, { nameTerm }: Reader): Misreading[] {
  return terms.flatMap((term, index): Misreading[] => {
    const flipped = terms.with(index, { ...term, sign: term.sign > 0 ? -1 : 1 });
    const wrongSign: Misreading = {
      kind: 'sign',
      expression: { type: 'sum', terms: flipped },
      what: `giving the wrong sign to ${nameTerm(term.value)}`,
    };
    if (terms.length === 1) return [wrongSign];
    const leftOut: Misreading = {
      kind: 'term',
      expression: { type: 'sum', terms: terms.toSpliced(index, 1) },
      what: `leaving out ${nameTerm(term.value)}`,
    };
    return [leftOut, wrongSign];
  });
}

function misreadProduct(node: Expression & { type: 'product' }, { write }: Reader): Misreading[] {
  const { over, under } = node;
  const isSymbolLike = (pattern: RegExp) => (factor: Expression) =>
    factor.type === 'symbol' && pattern.test(factor.name);
  return (['over', 'under'] as const).flatMap((side) => {
    const factors = side === 'over' ? over : under;
    const leaveOut = (...dropped: Expression[]): Misreading => ({
      kind: dropped.every(isSymbolLike(/^(S|rho)(_|$)/)) ? 'density' : 'factor',
      expression: { ...node, [side]: factors.filter((factor) => !dropped.includes(factor)) },
      what: `leaving out the ${side === 'over' ? 'factor' : 'division by'} ${write({ type: 'product', over: dropped, under: [] })}`,
    });
    // A density is often written as a specific gravity times that of water, and a student misses the two together.
    const density = [factors.find(isSymbolLike(/^S(_|$)/)), factors.find(isSymbolLike(/^rho_w$/))];
    const misreadings = factors.map((factor) => leaveOut(factor));
    return density.includes(undefined) ? misreadings : [...misreadings, leaveOut(...(density as Expression[]))];
  });
}

function misreadPower(node: Expression & { type: 'power' }, { write }: Reader): Misreading[] {
  const { base, exponent } = node;
  if (listSymbols(exponent).length > 0) return [];
  const power = exponent.type === 'number' ? exponent.value : undefined;
  const raiseTo = (value: number): Expression => ({ ...node, exponent: { type: 'number', value } });
  if (power === 2 || power === -2)
    return [{ kind: 'power', expression: raiseTo(power / 2), what: `not squaring ${write(base)}` }];
  if (power === 4)
    return [{ kind: 'power', expression: raiseTo(2), what: `using ${write(raiseTo(2))} in place of ${write(node)}` }];
  return [{ kind: 'power', expression: base, what: `leaving out the power in ${write(node)}` }];
}

function misreadCall(node: Expression & { type: 'call' }, { write }: Reader): Misreading[] {
  const argument = node.args[0]?.value as Expression;
  if (node.name === 'sqrt') return [{ kind: 'power', expression: argument, what: 'not taking the square root' }];
  const { takes, gives } = ARITHMETIC.get(node.name) ?? {};
  const what = `working out ${write(node)} with the calculator set to radians`;
  if (takes === 'angle')
    return [{ kind: 'angle', expression: mapChildren(node, (angle) => multiplyBy(angle, DEGREES_PER_RADIAN)), what }];
  return gives === 'angle' ? [{ kind: 'angle', expression: multiplyBy(node, 1 / DEGREES_PER_RADIAN), what }] : [];
}
