// Cuts a formula into its words and signs, in whatever way they were typed or pasted, and nests them by their brackets.
import { InputError, unlessFaulty } from '../../common/errors.js';
import { replaceSuperscripts } from '../../quantities/numbers.js';
import { parseUnit } from '../../quantities/units.js';
import { type FindName, spellName } from '../names.js';

export interface Token {
  /** A `power` is one that was typed raised, as in x². A `group` is whatever stands inside a pair of brackets. */
  readonly kind: 'number' | 'name' | 'sign' | 'power' | 'group';
  /** For a group, this is its opening bracket. */
  readonly text: string;
  readonly followsSpace: boolean;
  readonly inside: Token[];
}

const SIGNS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    '^': '**',
    '*': '× · ⋅ ∙ ∗ •',
    '/': '÷ ⁄ ∕',
    '-': '− – —',
    '<=': '≤ ⩽ =<',
    '>=': '≥ ⩾ =>',
    '!=': '≠ <>',
    and: '&& and AND',
    or: '|| or OR',
  }).flatMap(([sign, spellings]) => spellings.split(' ').map((spelling) => [spelling, sign])),
);
const FRACTIONS = /[¼½¾⅓⅔]/g;

const NUMBER = String.raw`0x[\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const LETTERS = String.raw`[α-ωϕϵµ]\d*|[A-Za-z_]\w*`;
const NAME = String.raw`[Δ∆]?(?:${LETTERS})[\u0304\u0305\u0307]?[₀-₉]*(?:_\w+)?(?:\.[A-Za-z_]\w*)*`;
const POWER = '[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+';
const TOKEN = new RegExp(
  String.raw`(\s*)(?:(${NUMBER})|(${NAME})|(${POWER})|(\*\*|[<>=!]=|=[<>]|<>|&&|\|\||\S))`,
  'uy',
);
const UNIT_IN_BRACKETS = /\s*\[([^\]]*)\]/y;
const UNIT_TERM = new RegExp(String.raw`(\s*[/·]?\s*)([A-Za-zµμ°]+\d?)(?:\^-?\d|${POWER})?(?![\w(.₀-₉])`, 'y');

/** Removes comments, and the marks of TeX and of placeholders, which mean nothing in a formula. */
function removeMarkup(source: string): string {
  return source
    .normalize('NFD')
    .replace(/#.*/g, '')
    .replace(/\$|\\(?:left|right)\b|\\[,;!]/g, ' ')
    .replace(/\\(?:cdot|times)\b/g, '*')
    .replace(/\{\{\s*([^\s{}]+)\s*\}\}/g, '$1')
    .replace(/_\{(\w+)\}/g, '_$1')
    .replace(/\\(?=[A-Za-z])/g, ' ')
    .replace(/(?<!\|)\|([^|]+)\|(?!\|)/g, ' abs($1)')
    .replace(FRACTIONS, (fraction, offset, whole) =>
      // 1½ and 1 ½ are sums, so they are left to be refused.
      /\d\s*$/.test(whole.slice(0, offset)) ? fraction : `(${fraction.normalize('NFKD')})`,
    );
}

export function readTokens(source: string, find: FindName): Token[] {
  const text = removeMarkup(source);
  const root: Token = { kind: 'group', text: '', followsSpace: false, inside: [] };
  const open = [root];
  for (let position = 0; ; ) {
    TOKEN.lastIndex = position;
    const [whole, space, number, name, power, sign = ''] = TOKEN.exec(text) ?? [];
    if (!whole) break;
    position += whole.length;
    const add = (kind: Token['kind'], written: string): Token => {
      const token = { kind, text: written, followsSpace: Boolean(space), inside: [] };
      open.at(-1)?.inside.push(token);
      return token;
    };
    if (number) {
      const { unit, end } = readUnit(text, position, find);
      if (unit !== undefined && text[end - 1] !== ']' && /^\s*(?:\^|\*\*)/.test(text.slice(end)))
        throw explainPowerOfUnit(source, number, unit);
      position = end;
      add('number', unit === undefined ? number : `${number.replace(/^\./, '0.')} [${unit}]`);
    } else if (Object.hasOwn(SIGNS, name ?? sign)) add('sign', SIGNS[name ?? sign] as string);
    else if (name) add('name', spellName(name));
    else if (power) add('power', replaceSuperscripts(power, String));
    else if ('([{'.includes(sign)) open.push(add('group', sign));
    else if (!')]}'.includes(sign)) add('sign', sign);
    else if (open.pop()?.text !== '([{'[')]}'.indexOf(sign)]) throw explainLoneBracket(source, sign);
  }
  if (open.length > 1) throw explainLoneBracket(source, open.at(-1)?.text as string);
  return root.inside;
}

function explainLoneBracket(source: string, bracket: string): InputError {
  return new InputError(
    `The formula "${source.trim()}" cannot be read: a ${bracket} has no partner.`,
    'Check its brackets.',
  );
}

/** In `3 m**2` or `5 m^0.5`, the power may belong to the unit alone or to the number as well. */
function explainPowerOfUnit(source: string, number: string, unit: string): InputError {
  return new InputError(
    `"${source.trim()}" can be read in two ways: with "${number} [${unit}^n]", or with "(${number} [${unit}])^n".`,
    'Write the one that you mean.',
  );
}

/**
 * Reads the unit after a number. Without its square brackets, it must have a name that is no symbol of the problem:
 * `3 m/s` is a speed, but `2 g` is twice gravity.
 */
function readUnit(text: string, start: number, find: FindName): { unit?: string; end: number } {
  UNIT_IN_BRACKETS.lastIndex = start;
  const bracketed = UNIT_IN_BRACKETS.exec(text);
  if (bracketed) return { unit: bracketed[1]?.replace(/[−–]/g, '-'), end: UNIT_IN_BRACKETS.lastIndex };
  let longest: { unit?: string; end: number } = { end: start };
  let hasOwnName = false;
  for (let end = start; ; ) {
    UNIT_TERM.lastIndex = end;
    const [whole, joint = '', name = ''] = UNIT_TERM.exec(text) ?? [];
    const isSymbol = Boolean(whole && find(name));
    // A unit never begins with a slash, and a symbol that follows it after a mere space is a factor.
    if (!whole || (end === start ? joint.trim() : isSymbol && !joint.trim())) return longest;
    end += whole.length;
    const unit = text.slice(start, end).trim();
    if (!unlessFaulty(() => parseUnit(unit))) return longest;
    hasOwnName ||= !isSymbol;
    if (hasOwnName) longest = { unit, end };
  }
}
