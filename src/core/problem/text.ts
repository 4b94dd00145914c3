// Compiles and fills a problem's prose, which is Markdown with TeX between dollar signs and placeholders for a variant.
import { InputError, suggestName } from '../common/errors.js';
import { gatherFaults } from '../common/faults.js';
import { memoize } from '../common/memoize.js';
import { capitalise, formatList } from '../common/words.js';
import { quantityToTex } from '../quantities/quantity.js';
import { LAWS } from './laws.js';
import type { Friction, Text } from './problem.js';
import { checkTex } from './tex-check.js';

const PLACEHOLDER = /\{\{\s*(?:(abs|number)\(\s*([A-Za-z][\w.]*)\s*\)|([A-Za-z][\w.]*))\s*\}\}/g;
/** Matches the number of a printed quantity. */
const NUMBER = /^−?[\d.]+(?: \d{3}[\d.]*)?(?: × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?/;
/**
 * Matches `{{darcy: … | fanning: …}}`. The first half stops at the next opening, because otherwise a run of unclosed
 * ones would take minutes to search.
 */
const BY_CONVENTION = /\{\{\s*darcy:((?:(?!\{\{\s*darcy:).)*?)\|\s*fanning:(.*?)\}\}(?!\})/gs;
/** Matches display or inline maths, and captures it as the first group. */
export const MATHS = /((?<!\\)\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$)/;

/** A filling is what a placeholder stands for: a printed quantity, words, or a symbol in TeX. */
export type Filling = { readonly quantity: string } | { readonly words: string } | { readonly tex: string };

/** @param resolve Gives the symbol that a placeholder's name means, or throws. */
export function compileText(
  written: string,
  friction: Friction,
  resolve: (name: string, form?: string) => string,
): Text {
  const source = written
    .replace(BY_CONVENTION, (_, darcy: string, fanning: string) => ({ darcy, fanning })[friction].trim())
    .replace(/\{\{\s*law\s+(\w+)\s*\}\}/g, (_, name: string, offset: number, whole: string) => {
      const inMaths = (whole.slice(0, offset).match(/(?<!\\)\$+/g)?.length ?? 0) % 2 === 1;
      return inMaths ? getLaw(name)[friction] : `$${getLaw(name)[friction]}$`;
    });
  return gatherFaults((attempt) => {
    const symbols = [...source.matchAll(PLACEHOLDER)].flatMap(
      ([, form, inner, name]) => attempt(() => resolve((inner ?? name) as string, form)) ?? [],
    );
    const pieces = source.replace(PLACEHOLDER, '1').split(MATHS);
    // A lone $ makes words of the maths and maths of the words, so nothing else in the text can be judged.
    if (pieces.some((piece, index) => index % 2 === 0 && /(?<!\\)\$/.test(piece)))
      throw new InputError('A $ sign here has no partner.', 'Close the maths with another, or write \\$ for a dollar.');
    for (const [index, piece] of pieces.entries())
      attempt(() => (index % 2 ? checkTex(piece.replace(/^\$+|\$+$/g, '')) : assertNoBraces(piece)));
    return { source, symbols: [...new Set(symbols)] };
  });
}

function assertNoBraces(words: string): void {
  if (/\{\{|\}\}/.test(words))
    throw new InputError(
      `"${/\{\{[^}]*\}*|\S*\}\}/.exec(words)?.[0].slice(0, 40)}" is not a placeholder.`,
      'A placeholder names one given, as in {{D}}. Make any sum a given of its own.',
    );
}

/** Compiles a text that is the same for every student, and so may have no placeholder. */
export function compileFixedText(written: string, friction: Friction): string {
  const refuse = (name: string): never => {
    throw new InputError(`This text cannot have a placeholder such as {{${name}}}.`, 'Write the words themselves.');
  };
  return compileText(written, friction, refuse).source;
}

/** Returns the text with another name in each placeholder. */
export function renamePlaceholders(written: string, rename: (name: string) => string): string {
  return written.replace(PLACEHOLDER, (_, form?: string, inner?: string, name?: string) =>
    form ? `{{${form}(${rename(inner as string)})}}` : `{{${rename(name as string)}}}`,
  );
}

function getLaw(name: string): Record<Friction, string> {
  if (Object.hasOwn(LAWS, name)) return LAWS[name as keyof typeof LAWS];
  throw new InputError(
    `There is no law called "${name}".`,
    suggestName(name, Object.keys(LAWS), `Use ${formatList(Object.keys(LAWS), 'or')}.`),
  );
}

/**
 * Wraps a given's words in `\text` and checks the result. The words were not known when the maths round them was
 * checked.
 */
const wordsToTex = memoize((words) => {
  const tex = `\\text{${words}}`;
  checkTex(tex);
  return tex;
});

interface Placeholder {
  readonly name: string;
  /** With `abs`, a quantity is printed without its sign, and with `number`, without its unit. */
  readonly form?: string;
  readonly inMaths: boolean;
}

/** Cuts a text into its fixed pieces and its placeholders. They are the same for every student. */
const splitAtPlaceholders = memoize((source) =>
  source
    .replace(/\$ = \{\{/g, '$\u00a0=\u00a0{{')
    .split(MATHS)
    .flatMap((piece, index) => {
      const parts = piece.split(PLACEHOLDER);
      const pieces: (string | Placeholder)[] = [parts[0] as string];
      for (let next = 1; next < parts.length; next += 4) {
        const [form, innerName, plainName, after = ''] = parts.slice(next, next + 4);
        const name = innerName ?? (plainName as string);
        pieces.push({ name, form, inMaths: index % 2 === 1 }, after);
      }
      return pieces;
    }),
);

export const removeUnit = (quantity: string): string => NUMBER.exec(quantity)?.[0] ?? quantity;

type LookUp = (symbol: string) => Filling | undefined;

function fillPlaceholder({ name, form, inMaths }: Placeholder, lookUp: LookUp): string {
  const direct = lookUp(name);
  const found = direct ?? lookUp(name.charAt(0).toLowerCase() + name.slice(1));
  const filling = found ?? { words: name.replace(/\..*/, '').replaceAll('_', ' ') };
  if ('tex' in filling) return inMaths ? `{${filling.tex}}` : `$${filling.tex}$`;
  if ('words' in filling) {
    const words = direct || !/^[A-Z]/.test(name) ? filling.words : capitalise(filling.words);
    return inMaths ? wordsToTex(words) : words;
  }
  const signed = form === 'number' ? removeUnit(filling.quantity) : filling.quantity;
  const text = form === 'abs' ? signed.replace(/^−/, '') : signed;
  return inMaths ? quantityToTex(text) : text.replaceAll(' ', '\u00a0');
}

/** Returns the Markdown with its placeholders filled. `{{Liquid.name}}` is `{{liquid.name}}` with a capital. */
export function fillText({ source }: Text, lookUp: LookUp): string {
  // A text that comes back as the same string is found at once by the caches of the renderers.
  if (!source.includes('{{')) return source;
  return splitAtPlaceholders(source)
    .map((piece) => (typeof piece === 'string' ? piece : fillPlaceholder(piece, lookUp)))
    .join('');
}
