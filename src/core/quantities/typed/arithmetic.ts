// Works out the arithmetic at the start of a typed answer, as a pocket calculator would. The text is parsed here and
// never run as code. Only the practice page uses this: in an exam, the arithmetic is the student's to do.
import { LIMITS } from '../../common/limits.js';
import { type DecimalSeparator, printNumber, toSuperscript } from '../numbers.js';
import { normaliseAnswer } from './answer.js';
import { readNumber } from './number.js';

export interface Calculation {
  readonly value: number;
  /** The arithmetic as it was understood, with every multiplication shown. */
  readonly text: string;
  /** What follows the arithmetic, which may be a unit. */
  readonly rest: string;
}

type Operand = Omit<Calculation, 'rest'>;

const DEGREE = Math.PI / 180;
/** Angles are in degrees, as they are in every problem and worked solution. */
const FUNCTIONS: Readonly<Record<string, (x: number) => number>> = {
  sqrt: Math.sqrt,
  ln: Math.log,
  log: Math.log10,
  log10: Math.log10,
  exp: Math.exp,
  sin: (x) => Math.sin(x * DEGREE),
  cos: (x) => Math.cos(x * DEGREE),
  tan: (x) => (Math.abs(x % 180) === 90 ? Number.NaN : Math.tan(x * DEGREE)),
  asin: (x) => Math.asin(x) / DEGREE,
  acos: (x) => Math.acos(x) / DEGREE,
  atan: (x) => Math.atan(x) / DEGREE,
};

const NUMBER = /^(?:\d+(?:[.,·]\d+|[ ']\d{3}(?!\d))*|[.,]\d+)(?:e[-+]?\d{1,3}(?!\d))?/i;
const FUNCTION = new RegExp(`^(?:${Object.keys(FUNCTIONS).join('|')})(?= ?\\()`, 'i');
const PI = /^(?:pi(?![a-wyz])|π)/i;
/** A factor that starts like this multiplies the one before it with no sign, as in 2π or 3(4 + 5). */
const UNSIGNED_FACTOR = new RegExp(`^[([√]|${PI.source}|${FUNCTION.source}`, 'i');
/** A name before the arithmetic, as in `Q = 2*3`. */
const LABEL = /^(?:[a-zα-ω][\wα-ω ]{0,30})?= ?/i;

/** Returns the result, or undefined if the text does not start with arithmetic. The result may be infinite or NaN. */
export function readArithmetic(typed: string, separator?: DecimalSeparator): Calculation | undefined {
  if (typed.length > LIMITS.answerLength) return undefined;
  const text = normaliseAnswer(typed).replace(LABEL, '').replace(/ ?=$/, '');
  const parser = new Parser(text, separator);
  const result = parser.readSum();
  const { rest } = parser;
  const isBareNumber =
    text
      .replace(/^[-+] ?/, '')
      .replace(NUMBER, '')
      .trim() === rest;
  // Whatever is left must look like a unit, or half of a broken expression would pass for the whole.
  const isWhole = /^$|^(?:[\p{L}%°]|1?\/ ?\p{L}|\(\p{L})/u.test(rest) && !/[=+]|[*·] ?\d/.test(rest);
  return result && isWhole && !isBareNumber ? { ...result, rest } : undefined;
}

/** Reads by recursive descent. Each method returns undefined if the text does not hold what it reads. */
class Parser {
  constructor(
    public rest: string,
    private readonly separator?: DecimalSeparator,
  ) {}

  readSum(): Operand | undefined {
    let sum = this.readProduct();
    while (sum) {
      const next = this.readAfter(/^[-+]/, () => this.readProduct());
      if (!next) break;
      sum =
        next.sign === '+'
          ? { value: sum.value + next.value, text: `${sum.text} + ${next.text}` }
          : { value: sum.value - next.value, text: `${sum.text} − ${next.text}` };
    }
    return sum;
  }

  private readProduct(): Operand | undefined {
    let product = this.readSigned();
    let hasDivided = false;
    while (product) {
      const sign = UNSIGNED_FACTOR.test(this.rest) ? /^/ : /^[*·x/]/i;
      const next = this.readAfter(sign, () => this.readSigned());
      if (!next) break;
      // People disagree about 1/2π, so brackets show which way it was taken.
      const left: string = hasDivided ? `(${product.text})` : product.text;
      hasDivided = next.sign === '/';
      product = hasDivided
        ? { value: product.value / next.value, text: `${left} / ${next.text}` }
        : { value: product.value * next.value, text: `${left} × ${next.text}` };
    }
    return product;
  }

  private readSigned(): Operand | undefined {
    const signed = this.readAfter(/^[-+]/, () => this.readPower());
    if (!signed) return this.readPower();
    return signed.sign === '-' ? { value: -signed.value, text: `−${signed.text}` } : signed;
  }

  private readPower(): Operand | undefined {
    const base = this.readAtom();
    const power = base && this.readAfter(/^\^/, () => this.readSigned());
    if (!base || !power) return base;
    const raised = /^\(?−?\d+\)?$/.test(power.text) ? toSuperscript(power.value) : `^${power.text}`;
    return { value: base.value ** power.value, text: base.text + raised };
  }

  private readAtom(): Operand | undefined {
    if (this.take(PI)) return { value: Math.PI, text: 'π' };
    const name = this.take(/^√/) ? 'sqrt' : this.take(FUNCTION)?.toLowerCase();
    if (name) return this.readCall(name);
    if (this.take(/^[([]/)) {
      const inner = this.readSum();
      this.take(/^°/);
      return inner && this.take(/^[)\]]/) ? { value: inner.value, text: `(${inner.text})` } : undefined;
    }
    const read = readNumber(this.take(NUMBER) ?? '', this.separator);
    const value = read?.rest === '' ? read.numbers[0]?.value : undefined;
    if (value === undefined) return undefined;
    const text = printNumber(value);
    return { value, text: text.includes('×') ? `(${text})` : text };
  }

  private readCall(name: string): Operand | undefined {
    const argument = this.readAtom();
    if (!argument) return undefined;
    const shown = /^(sin|cos|tan)$/.test(name) ? ` ${argument.text.replace(/^\(([\d.]+)\)$/, '$1')}°` : argument.text;
    const names: Record<string, string> = { sqrt: '√', log: 'log₁₀', log10: 'log₁₀' };
    return { value: FUNCTIONS[name]?.(argument.value) ?? Number.NaN, text: (names[name] ?? name) + shown };
  }

  /** Reads a sign and its operand, or else leaves both, since the slash of `6/2 /s` belongs to the unit. */
  private readAfter(pattern: RegExp, read: () => Operand | undefined): (Operand & { sign: string }) | undefined {
    const before = this.rest;
    const sign = this.take(pattern);
    const operand = sign === undefined ? undefined : read();
    if (sign !== undefined && operand) return { ...operand, sign };
    this.rest = before;
    return undefined;
  }

  private take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.rest)?.[0];
    if (found !== undefined) this.rest = this.rest.slice(found.length).trimStart();
    return found;
  }
}
