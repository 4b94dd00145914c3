// Reads what an author has said of a temperature by the name of its symbol, or by the words that lead up to it.
import type { Sense } from '../../quantities/units.js';

const CHANGE =
  /^(?:d_?(?:T|t|theta|temp)|DT|[Dd]el(?:ta)?_?(?:T|t|theta|temp)?)(?:_|\d|$)|(?:^|_)(?:rise|drop|fall|diff|difference|change|increase|decrease)(?:_|$)/;
const LEVEL = /^(?:T[A-Za-z]?|t|theta|[Tt]emp(?:erature)?)(?:_|\d|$)/;

/** Returns `difference` for a symbol such as dT or T_rise, and `absolute` for one such as T or T_2. */
export function readSenseOfName(symbol: string, tex = ''): Sense | undefined {
  if (CHANGE.test(symbol) || /^\s*(\\[Dd]elta|Δ)/.test(tex)) return 'difference';
  return LEVEL.test(symbol) ? 'absolute' : undefined;
}

const VERBS = 'ris|rose|rais|fall|fell|drop|heat|warm|cool|chill|increas|decreas|reduc|lower|chang|differ|exceed';
const NOUNS = 'rise|drop|fall|increase|decrease|change|difference';
const LEAD_IN = String.raw`(?:\b(?:${VERBS})\w*\s[^.,;{}]{0,40}?\b(?<=\s)(?:by|through)|\b(?:${NOUNS})(?:\s+(?:in|of)\s+temperature)?\s+(?:of|is))`;
const SEQUEL = String.raw`\s+(?:warmer|hotter|cooler|colder|higher|lower)\b`;

const toPlaceholder = (symbol: string): string => String.raw`\{\{\s*${symbol}\s*\}\}`;

/** Returns whether the question prints a given as a temperature, as in "air at {{x}}". */
export function isWordedAsLevel(symbol: string, wording: string): boolean {
  const leadIn = String.raw`\b(?:at|to|from|temperature\s+(?:of|is))`;
  return new RegExp(String.raw`${leadIn}\s+${toPlaceholder(symbol)}`, 'i').test(wording);
}

/** Returns whether the words round a given might make it a change, as in "the difference across the wall is {{T}}". */
export function hintsAtChange(symbol: string, wording: string): boolean {
  const placeholder = toPlaceholder(symbol);
  const before = String.raw`(?:\bby\s+|\b(?:${NOUNS})s?\b[^.,;{}]{0,50})${placeholder}`;
  return new RegExp(String.raw`${before}|${placeholder}\s+(?:above|below|${NOUNS})\b`, 'i').test(wording);
}

/** Returns whether the question prints a given as a change, as in "is heated by {{x}}" or "a rise of {{x}}". */
export function isWordedAsChange(symbol: string, wording: string): boolean {
  const placeholder = toPlaceholder(symbol);
  return new RegExp(String.raw`${LEAD_IN}\s+${placeholder}|${placeholder}${SEQUEL}`, 'i').test(wording);
}
