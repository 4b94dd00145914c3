// Markdown and TeX as plain text, for terminals and for formats that carry no maths.

import { memoize } from '../../core/common/memoize.js';
import { escapeMarkup } from '../../core/common/words.js';
import { toSuperscript } from '../../core/quantities/numbers.js';
import { makeMarkup, type Typesetter, texToMathML } from './markup.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function decodeEntities(html: string): string {
  return html.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex?: string, decimal?: string, name = '') =>
    hex || decimal ? String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)) : (ENTITIES[name] ?? whole),
  );
}

function bracketIfNeeded(text: string): string {
  const flat = text.trim();
  const enclosed = /^\((?:[^()]|\([^()]*\))*\)$/.test(flat);
  return enclosed || !/[\s/+−×]|.√/.test(flat) ? flat : `(${flat})`;
}

function raisePower(power: string): string {
  if (/^−?\d+$/.test(power.trim())) return toSuperscript(Number(power.replace('−', '-')));
  return /^[∘′]$/.test(power) ? power.replace('∘', '°') : `^${bracketIfNeeded(power)}`;
}

/** Stands at the end of a fraction, until it is known what follows it. */
const FRACTION = '\u200b';

/** A subscript stands between two characters of private use, until it is known whether it goes into HTML. */
const lowerIndex = (index: string): string => `\ue000${index}\ue001`;

/** A fraction with a factor after it is bracketed, or the factor would seem to divide. */
function joinRow(children: readonly string[]): string {
  const hasFactorAfter = (index: number): boolean => /^\s*[\p{L}\d(√]/u.test(children.slice(index + 1).join(''));
  return children
    .map((child, index) => (child.endsWith(FRACTION) && hasFactorAfter(index) ? `(${child})` : child))
    .join('');
}

/** Each kind of MathML element joins its children in its own way. */
const JOINS: Readonly<Record<string, (children: string[]) => string>> = {
  mfrac: ([over = '', under = '']) => `${bracketIfNeeded(over)}/${bracketIfNeeded(under)}${FRACTION}`,
  msqrt: (children) => `√${bracketIfNeeded(children.join(''))}`,
  msup: ([base, power = '']) => base + raisePower(power),
  msub: ([base, index = '']) => base + lowerIndex(index),
  msubsup: ([base, index = '', power = '']) => base + lowerIndex(index) + raisePower(power),
  // A term that is struck out cannot be drawn in plain text, so it stands in square brackets.
  menclose: (children) => `[${joinRow(children)}]`,
  mspace: () => ' ',
  mo: ([sign = '']) => (/^[=+−×<>≤≥≠≈]$/.test(sign) ? ` ${sign} ` : sign),
};

/** The text is read from Temml's MathML, so that every formula which can be typeset can also be given as text. */
const flattenTex = memoize((tex) => {
  const open: string[][] = [[]];
  for (const [, closing, name, attributes, text] of texToMathML(tex, false).matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    if (text) open.at(-1)?.push(decodeEntities(text));
    else if (!closing) open.push(/form="prefix"/.test(attributes ?? '') ? ['', ''] : []);
    else {
      const children = open.pop() ?? [];
      const prefix = name === 'mo' && children.length > 2;
      open.at(-1)?.push((prefix ? undefined : JOINS[name as string]?.(children)) ?? joinRow(children));
    }
  }
  return (open[0] ?? [])
    .join('')
    .normalize('NFC')
    .replace(/[\u2061-\u2064\u200b]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .trim();
});

export function texToText(tex: string): string {
  return flattenTex(tex).replaceAll('\ue000', '_').replaceAll('\ue001', '');
}

/** This is the typesetter for HTML that will become plain text. */
export const texToEscapedText: Typesetter = (tex) => escapeMarkup(texToText(tex));

/** This is the typesetter for formats that carry HTML but no maths. */
export const texToSimpleHtml: Typesetter = (tex) =>
  escapeMarkup(flattenTex(tex)).replaceAll('\ue000', '<sub>').replaceAll('\ue001', '</sub>');

const plainMarkup = makeMarkup('point', texToEscapedText, false);

export function markdownToText(markdown: string): string {
  return htmlToText(plainMarkup.block(markdown));
}

/** Writes each series of a table as a sentence: `H (mm): 50; 100; 150.` The series run across if the top row is numbers. */
function flattenTable(html: string): string {
  const rows = html
    .split('</tr>')
    .map((row) =>
      [...row.matchAll(/<t[dh]\b[^>]*>(.*?)<\/t[dh]>/gs)].map(([, cell = '']) => cell.replace(/<[^>]+>/g, '')),
    )
    .filter((cells) => cells.length > 0);
  const [top = []] = rows;
  const runsAcross = top.length > 1 && top.slice(1).every((cell) => /^[−\d][−\d.,\s×⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*$/.test(cell));
  const series = runsAcross ? rows : top.map((_, column) => rows.map((row) => row[column] ?? ''));
  return ` ${series.map(([heading, ...cells]) => `${heading}: ${cells.map((cell) => cell || '–').join('; ')}.`).join(' ')} `;
}

/** Turns Flowset's own HTML into one line of text. */
export function htmlToText(html: string): string {
  const flat = html.replace(/<sup>(.*?)<\/sup>/g, (_, power: string) => raisePower(power));
  return decodeEntities(
    flat
      .replace(/<table frame.*?<\/table>/gs, flattenTable)
      .replace(/<\/t[dh]>/g, ';')
      .replace(/<\/p>/g, ' ')
      .replace(/<[^>]+>/g, ''),
  )
    .replace(/\s+/g, ' ')
    .trim();
}
