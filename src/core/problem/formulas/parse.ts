// A formula is parsed by mathjs and at once copied into the small tree of syntax.ts. Only what this file names can be copied,
// and mathjs never evaluates anything: that is why a problem file cannot run code.
import type { MathNode } from 'mathjs';
import { DECIMAL_POINT_CURE } from '../../common/document.js';
import { InputError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { loadMathjs } from '../../quantities/mathjs.js';
import { parseUnit } from '../../quantities/units.js';
import { checkBrackets } from '../brackets.js';
import type { FindName } from '../names.js';
import { keepName, respellFormula } from './respell.js';
import { type Argument, type Comparison, type Expression, listFactors } from './syntax.js';

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};

/** The members of mathjs's node classes that are read here. */
interface ParsedNode {
  type: string;
  value: unknown;
  name: string;
  op: string;
  fn: string | ParsedNode;
  implicit: boolean;
  args: ParsedNode[];
  content: ParsedNode;
  object: ParsedNode;
  index?: { dotNotation: boolean };
  conditionals: string[];
  params: ParsedNode[];
}

/**
 * Parses a formula. A number with a unit is written `6 [m/s]`, so that a unit is never taken for a symbol.
 * @param find Knows the symbols that the formula may use. Without it, every name is taken as it is typed.
 */
export function parseFormula(source: string, find: FindName = keepName): Expression {
  if (source.length > LIMITS.expressionLength) {
    throw new InputError(`This formula is longer than ${LIMITS.expressionLength} characters.`, 'Split it into steps.');
  }
  checkBrackets(source, '([{', ')]}');
  const literals: Expression[] = [];
  const plain = respellFormula(source, find).replace(
    /(?<![\w.])(\d+\.?\d*(?:e[-+]?\d+)?) ?\[([^\]]*)\]/gi,
    (_, value: string, unit: string) => {
      literals.push({ type: 'number', value: Number(value), unit: parseUnit(unit) });
      return `$${literals.length - 1}`;
    },
  );
  let root: MathNode;
  try {
    root = loadMathjs().parse(plain);
  } catch (error) {
    const fault = (error as Error).message.replace(/ \(char \d+\)/, '');
    throw new InputError(
      `The formula "${source.trim()}" cannot be read: ${fault}.`,
      /\d,\d/.test(source) ? DECIMAL_POINT_CURE : 'Check its brackets and signs.',
    );
  }
  const refuse = (node: ParsedNode): never => {
    const cure = node.implicit
      ? 'Write * between factors, and put a unit in square brackets, as in 6 [m/s].'
      : 'A formula may have numbers, symbols, + - * / ^, comparisons and the listed functions.';
    throw new InputError(
      `"${String(node).replace(/\$\d+/g, '…').replace(/\s+/g, ' ')}" is not allowed in a formula.`,
      cure,
    );
  };

  function copyNode(node: ParsedNode): Expression {
    switch (node.type) {
      case 'ConstantNode':
        return Number.isFinite(node.value) ? { type: 'number', value: node.value as number } : refuse(node);
      case 'SymbolNode':
        return (
          (node.name.startsWith('$') && literals[Number(node.name.slice(1))]) || { type: 'symbol', name: node.name }
        );
      case 'AccessorNode':
        return node.object.type === 'SymbolNode' && node.index?.dotNotation
          ? { type: 'symbol', name: `${node.object.name}.${node.name}` }
          : refuse(node);
      case 'ParenthesisNode':
        return copyNode(node.content);
      case 'RelationalNode':
        return {
          type: 'compare',
          signs: node.conditionals.map((name) => COMPARISONS[name] as Comparison),
          values: node.params.map(copyNode),
        };
      case 'FunctionNode':
        return (node.fn as ParsedNode).type === 'SymbolNode'
          ? { type: 'call', name: node.name, args: node.args.map(copyArgument) }
          : refuse(node);
      case 'OperatorNode':
        return node.implicit ? refuse(node) : copyOperation(node);
      default:
        return refuse(node);
    }
  }

  function copyArgument(node: ParsedNode): Argument {
    const named = node.type === 'AssignmentNode' && !node.index;
    return named ? { name: node.name, value: copyNode(node.value as ParsedNode) } : { value: copyNode(node) };
  }

  function copyOperation(node: ParsedNode): Expression {
    const values = node.args.map(copyNode);
    const [left, right] = values as [Expression, Expression];
    // The author's own brackets on the left are kept, because (a / b) * c prints differently from a / b * c.
    const canExtendLeft = node.args[0]?.type !== 'ParenthesisNode';
    switch (node.fn) {
      case 'unaryPlus':
        return left;
      case 'unaryMinus':
        return left.type === 'number'
          ? { ...left, value: -left.value }
          : { type: 'sum', terms: [{ sign: -1, value: left }] };
      case 'add':
      case 'subtract': {
        const before = canExtendLeft && left.type === 'sum' ? left.terms : [{ sign: 1 as const, value: left }];
        return { type: 'sum', terms: [...before, { sign: node.fn === 'add' ? 1 : -1, value: right }] };
      }
      case 'multiply':
      case 'divide': {
        const { over, under } =
          canExtendLeft && left.type === 'product' ? left : { over: listFactors(left), under: [] };
        return node.fn === 'multiply'
          ? { type: 'product', over: [...over, ...listFactors(right)], under }
          : { type: 'product', over, under: [...under, ...listFactors(right)] };
      }
      case 'pow':
        return { type: 'power', base: left, exponent: right };
      case 'and':
      case 'or':
        return { type: node.fn, values };
      default: {
        const sign = COMPARISONS[node.fn as string];
        return sign ? { type: 'compare', signs: [sign], values } : refuse(node);
      }
    }
  }

  return copyNode(root as unknown as ParsedNode);
}
