// Rewrites a formula as people type it into the one spelling that the parser takes. Whatever has only one reading is
// accepted. Whatever has two is refused with both, because a guess could give a wrong key.
import { InputError } from '../../common/errors.js';
import { type FindName, splitProduct } from '../names.js';
import { COLUMN_FUNCTIONS } from '../readings/column.js';
import { ARITHMETIC } from './arithmetic.js';
import { CORE, FORMS } from './core.js';
import { readTokens, type Token } from './tokens.js';

const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['arctan', 'atan'],
  ['ceil', 'roundup'],
  ['floor', 'rounddown'],
  ['log_10', 'log10'],
  ['log_e', 'ln'],
]);
const RECIPROCALS: ReadonlyMap<string, string> = new Map([
  ['cot', 'tan'],
  ['sec', 'cos'],
  ['cosec', 'sin'],
  ['csc', 'sin'],
]);
/** A word is read as a product only if it has one of these. Any other may be a symbol that was never declared. */
const TELLING_FACTORS = /^(g|pi|rho(_\w+)?)$/;

interface Operand {
  readonly text: string;
  /** For a function that has no brackets round its argument: its name, and that argument. */
  readonly bare?: readonly [name: string, argument: string];
  readonly isCall?: boolean;
}

/** Stands in where the symbols are not known. Every name before a bracket is then a function. */
export const keepName: FindName = (typed) => typed;

export function respellFormula(source: string, find: FindName): string {
  return new Speller(source, find, readTokens(source, find)).writeAll();
}

/** Writes the tokens of one pair of brackets, or of one argument. */
class Speller {
  private position = 0;
  private readonly tokens: readonly Token[];

  constructor(
    private readonly source: string,
    private readonly find: FindName,
    tokens: readonly Token[],
  ) {
    this.tokens = tokens.flatMap((token, index) => this.readName(token, tokens[index + 1], index));
  }

  writeAll(): string {
    const pieces: string[] = [];
    let previous: Operand | undefined;
    let isDivisor = false;
    let isExponent = false;
    for (let token = this.peek(); token; token = this.peek()) {
      if (token.kind === 'power' || (token.kind === 'sign' && token.text !== '√')) {
        this.position++;
        const isPower = token.kind === 'power' || token.text === '^';
        if (isPower && previous?.bare)
          this.refuseTwoReadings(`${previous.bare[0]}(${previous.bare[1]}^n)`, `${previous.text}^n`);
        if (previous?.bare) this.assertArgumentEnds(previous, previous.bare, token.text);
        pieces.push(token.kind === 'power' ? `^ ${token.text}` : token.text.replace(/^=$/, '=='));
        // A sign with nothing before it belongs to the operand that follows.
        if (previous && !isPower) isDivisor = token.text === '/';
        if (previous) isExponent = token.text === '^';
        if (token.kind === 'sign') previous = undefined;
        continue;
      }
      const operand = this.readOperand();
      // Two numbers side by side, as in 1 000, are left for the parser to refuse.
      if (previous && token.kind !== 'number') {
        const [left, right] = [previous.text, operand.text];
        if (previous.bare && !(operand.isCall && previous.bare[0] !== 'sqrt'))
          this.refuseTwoReadings(`${previous.bare[0]}(${previous.bare[1]} * ${right})`, `${left} * ${right}`);
        if (isExponent && !token.followsSpace) this.refuseTwoReadings(`^(${left} * ${right})`, `^${left} * ${right}`);
        if (isDivisor) this.refuseTwoReadings(`/ (${left} * ${right})`, `/ ${left} * ${right}`);
        pieces.push('*');
        isExponent = false;
      }
      pieces.push(operand.text);
      previous = operand;
    }
    return pieces.join(' ');
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** A textbook's tan θ/2 is the tangent of half the angle. Only √3/2 and sin θ/cos θ have one reading. */
  private assertArgumentEnds({ text }: Operand, [name, argument]: readonly [string, string], sign: string): void {
    const isNumber = /^[\d.]/.test(argument);
    const next = this.peek();
    if (!next || next.text === '√' || (name === 'sqrt' && isNumber) || findFunction(next.text)) return;
    if (sign !== '/' && !(isNumber && '+-'.includes(sign))) return;
    const other = this.readOperand().text;
    this.refuseTwoReadings(`${name}(${argument} ${sign} ${other})`, `${text} ${sign} ${other}`);
  }

  private refuseTwoReadings(first: string, second: string): never {
    throw new InputError(
      `"${this.source.trim()}" can be read in two ways: with "${first}", or with "${second}".`,
      'Write the one that you mean.',
    );
  }

  /** Reads a word that is no symbol, but is π, a times sign or several symbols. */
  private readName(token: Token, next: Token | undefined, index: number): Token[] {
    if (token.kind !== 'name' || this.find(token.text) || findFunction(token.text)) return [token];
    if (/^pi$/i.test(token.text)) return [{ ...token, text: 'pi' }];
    if (token.text === 'x' && index > 0 && next?.kind === 'number') return [{ ...token, kind: 'sign', text: '*' }];
    if (next?.kind === 'group' && isReservedCall(token.text)) return [token];
    const factors = splitProduct(token.text, this.find);
    if (!factors?.some((factor) => TELLING_FACTORS.test(factor))) return [token];
    return factors.map((text, place) => ({ ...token, text, followsSpace: token.followsSpace && place === 0 }));
  }

  private readOperand(): Operand {
    const token = this.tokens[this.position++] as Token;
    if (token.kind === 'number') return { text: token.text };
    if (token.kind === 'group') {
      const inside = this.write(token.inside);
      return { text: token.text === '[' && token.inside.some(isComma) ? `[${inside}]` : `(${inside})` };
    }
    const symbol = token.kind === 'name' ? this.find(token.text) : undefined;
    const next = this.peek();
    const name = token.text === '√' ? 'sqrt' : findFunction(token.text);
    if (name && (!symbol || (name === token.text && next?.kind === 'group'))) return this.readFunction(name, token);
    const exponential = token.text === 'e' && !symbol ? this.readExponential() : undefined;
    if (exponential) return exponential;
    if (next?.kind !== 'group') return { text: symbol ?? token.text };
    if (/^[dt]?frac$/.test(token.text) && this.peek(1)?.kind === 'group')
      return { text: `(${this.readOperand().text} / ${this.readOperand().text})` };
    // f(Re) is more likely to mean a function of Re than a product, so a bracket must hold some arithmetic.
    const isFactor = next.inside.length > 1 && !next.inside.some(isComma);
    if (symbol && this.find !== keepName && isFactor && !isReservedCall(token.text)) return { text: symbol };
    this.position++;
    return { text: `${token.text}(${this.writeArguments(token.text, next).join(', ')})`, isCall: true };
  }

  /** Reads the power of e, as in e^x, e^-k or e². It returns undefined if none follows. */
  private readExponential(): Operand | undefined {
    const first = this.peek();
    const sign = this.peek(1)?.text === '-' ? '-' : '';
    const start = sign ? 2 : 1;
    let exponent: string;
    if (first?.kind === 'power') {
      this.position++;
      exponent = first.text;
    } else if (first?.text === '^' && this.peek(start) && this.peek(start)?.kind !== 'sign') {
      this.position += start;
      exponent = sign + this.readOperand().text;
    } else return undefined;
    const text = `exp(${exponent})`;
    if (this.peek()?.kind === 'power' || this.peek()?.text === '^')
      this.refuseTwoReadings(`exp(${exponent}^n)`, `${text}^n`);
    const hasClearEnd = first.kind === 'power' || /^-?\(/.test(exponent);
    return { text, bare: hasClearEnd ? undefined : ['exp', exponent] };
  }

  private readFunction(written: string, token: Token): Operand {
    const start = this.position;
    let power = this.readPowerOfFunction();
    const argument = this.peek();
    if (!argument || argument.kind === 'power' || (argument.kind === 'sign' && argument.text !== '√')) {
      this.position = start;
      return { text: token.text };
    }
    if (power === '-1' && RECIPROCALS.has(written))
      this.refuseTwoReadings(`a${RECIPROCALS.get(written)}(1 / x)`, `1 / ${written}(x)`);
    const isInverse = power === '-1' && ARITHMETIC.has(`a${written}`);
    const name = isInverse ? `a${written}` : written;
    if (isInverse) power = undefined;
    if (argument.kind === 'group') this.position++;
    const values = argument.kind === 'group' ? this.writeArguments(name, argument) : [this.readOperand().text];
    const call = writeCall(name, values);
    return {
      text: power ? `(${call} ^ ${power})` : call,
      bare: argument.kind === 'group' ? undefined : [name, values.join()],
      isCall: true,
    };
  }

  /** Reads the 2 of sin²(x) or sin^2(x), or the −1 of tan⁻¹(x). */
  private readPowerOfFunction(): string | undefined {
    const first = this.peek();
    if (first?.kind === 'power') return this.tokens[this.position++]?.text;
    if (first?.text !== '^') return undefined;
    const length = this.peek(1)?.text === '-' ? 2 : 1;
    const tokens = this.tokens.slice(this.position + 1, this.position + 1 + length);
    this.position += 1 + length;
    return this.write(tokens).replace(/^\(?- 1\)?$/, '-1');
  }

  private write(tokens: readonly Token[]): string {
    return new Speller(this.source, this.find, tokens).writeAll();
  }

  private writeArguments(callee: string, { inside }: Token): string[] {
    const lists: Token[][] = [[]];
    for (const token of inside) {
      if (isComma(token)) lists.push([]);
      else lists.at(-1)?.push(token);
    }
    return lists.map((tokens) => {
      const [first, second, ...value] = tokens;
      const isNamed = first?.kind === 'name' && second?.text === '=' && callee !== 'find';
      return isNamed ? `${first.text} = ${this.write(value)}` : this.write(tokens);
    });
  }
}

const isComma = ({ text }: Token): boolean => text === ',';
const isReservedCall = (name: string): boolean => FORMS.has(name) || CORE.has(name) || COLUMN_FUNCTIONS.has(name);

/** Returns the name of the calculator's function that a word stands for, in any case of letters. */
function findFunction(word: string): string | undefined {
  const name = OTHER_NAMES.get(word.toLowerCase()) ?? word.toLowerCase();
  return ARITHMETIC.has(name) || RECIPROCALS.has(name) || name === 'pow' ? name : undefined;
}

function writeCall(name: string, values: readonly string[]): string {
  const [first, second, ...rest] = values;
  if (ARITHMETIC.get(name)?.arity === 2 && rest.length > 0)
    return writeCall(name, [`${name}(${first}, ${second})`, ...rest]);
  if (name === 'pow' && values.length === 2) return `((${first}) ^ (${second}))`;
  const reciprocal = !ARITHMETIC.has(name) && RECIPROCALS.get(name);
  return reciprocal ? `(1 / ${reciprocal}(${values.join(', ')}))` : `${name}(${values.join(', ')})`;
}
