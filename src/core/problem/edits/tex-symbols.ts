// Finds the symbols in a piece of TeX. A symbol is whole with its Δ and its subscript, so D is not found in D_1 or ΔD.
import { GREEK_NAMES } from '../../quantities/symbols.js';
import { MATHS } from '../text.js';

const tex = String.raw;
const GROUP = tex`\{(?:[^{}]|\{[^{}]*\})*\}`;
const PLACEHOLDER = tex`\{\{[^{}]*\}\}`;
const WORDS = tex`\\(?:text[a-z]*|mathrm|operatorname|mbox|begin|end|hspace)\s*${GROUP}`;
const GREEK = tex`\\(?:varepsilon|${GREEK_NAMES.join('|')})(?![A-Za-z])`;
const NAME = tex`\\mathrm\{[A-Za-z][A-Za-z\d]+\}|\\text\{Re\}|Re`;
const BASE = tex`\\(?:dot|bar)(?:\{(?:[A-Za-z]|${GREEK})\}| [A-Za-z])|${NAME}|${GREEK}|[A-Za-z]`;
const SUBSCRIPT = tex`_(?:${GROUP}|${WORDS}|\\[A-Za-z]+|[A-Za-z\d])`;
const SYMBOL = tex`(?:\\Delta\s*)?(?:${BASE})(?:${SUBSCRIPT})?`;
/** Words and commands are matched too, so that their letters are passed over. */
const TOKEN = new RegExp(tex`${PLACEHOLDER}|(${SYMBOL})|${WORDS}|\\[A-Za-z]+|\\.`, 'g');
const ONE_SYMBOL = new RegExp(`^${SYMBOL}$`);
/** Matches TeX after which only one character, or a group in braces, is taken. */
const TAKES_ONE = /(?:[_^]|\\(?:sqrt|vec|bar|hat|overline|cancel|[dt]?frac))\s*$/;

/** Returns one spelling for all the ways of writing a symbol, such as `p_\mathrm{atm}` and `p_{atm}`. */
function normaliseSymbol(symbol: string): string {
  return symbol.replace(/\\(?:mathrm|text)|[{}\s]/g, '').replace('varepsilon', 'epsilon');
}

/** Returns the spelling by which this TeX is compared, or undefined if it is more than one symbol. */
export function identifySymbol(source: string): string | undefined {
  return ONE_SYMBOL.test(source) ? normaliseSymbol(source) : undefined;
}

export function listTexSymbols(source: string): string[] {
  return [...source.matchAll(TOKEN)].flatMap(([, symbol]) => (symbol ? [normaliseSymbol(symbol)] : []));
}

/** Returns the symbols that a Markdown text has between its `$` signs. */
export function listMathsSymbols(markdown: string): string[] {
  return markdown.split(MATHS).flatMap((piece, index) => (index % 2 ? listTexSymbols(piece) : []));
}

/** Replaces symbols all at once, so that two may change places. */
export function replaceTexSymbols(source: string, findNew: (symbol: string) => string | undefined): string {
  return source.replace(TOKEN, (token, symbol: string | undefined, offset: number) => {
    const replacement = symbol && findNew(normaliseSymbol(symbol));
    if (!replacement) return token;
    const before = source.slice(0, offset);
    if (TAKES_ONE.test(before)) return `{${replacement}}`;
    // A letter that touched a command would become part of its name.
    const touchesBefore = /\\[A-Za-z]+$/.test(before);
    const touchesAfter = /\\[A-Za-z]+$/.test(replacement) && /^[A-Za-z\\]/.test(source.slice(offset + token.length));
    return `${touchesBefore ? ' ' : ''}${replacement}${touchesAfter ? ' ' : ''}`;
  });
}
