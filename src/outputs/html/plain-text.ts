// Markdown and TeX as plain text, for terminals and for formats that carry no maths.

import { escapeMarkup } from '../../core/common/words.js';
import { toSuperscript } from '../../core/quantities/numbers.js';
import { makeMarkup, type Typesetter, texToMathML } from './markup.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function unescaped(html: string): string {
  return html.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex?: string, decimal?: string, name = '') =>
    hex || decimal ? String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)) : (ENTITIES[name] ?? whole),
  );
}

function grouped(text: string): string {
  const flat = text.trim();
  const enclosed = /^\((?:[^()]|\([^()]*\))*\)$/.test(flat);
  return enclosed || !/[\s/+−×]|.√/.test(flat) ? flat : `(${flat})`;
}

const raised = (power: string): string =>
  /^−?\d+$/.test(power.trim())
    ? toSuperscript(Number(power.replace('−', '-')))
    : /^[∘′]$/.test(power)
      ? power.replace('∘', '°')
      : `^${grouped(power)}`;

/** Marks the end of a fraction, until it is known what follows it. */
const FRACTION = '\u200b';

/** A fraction with a factor after it is bracketed, or the factor would seem to divide. */
function row(children: readonly string[]): string {
  const factorAfter = (at: number): boolean => /^\s*[\p{L}\d(√]/u.test(children.slice(at + 1).join(''));
  return children.map((child, at) => (child.endsWith(FRACTION) && factorAfter(at) ? `(${child})` : child)).join('');
}

/** How each MathML element joins its children. */
const JOINS: Readonly<Record<string, (children: string[]) => string>> = {
  mfrac: ([over = '', under = '']) => `${grouped(over)}/${grouped(under)}${FRACTION}`,
  msqrt: (children) => `√${grouped(children.join(''))}`,
  msup: ([base, power = '']) => base + raised(power),
  msub: ([base, index = '']) => `${base}_${index}`,
  msubsup: ([base, index = '', power = '']) => `${base}_${index}${raised(power)}`,
  mspace: () => ' ',
  mo: ([sign = '']) => (/^[=+−×<>≤≥≠≈]$/.test(sign) ? ` ${sign} ` : sign),
};

/** Read from Temml's MathML, so that whatever it can set can also be said. */
export function texToText(tex: string): string {
  const open: string[][] = [[]];
  for (const [, closing, name, attributes, text] of texToMathML(tex, false).matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    if (text) open.at(-1)?.push(unescaped(text));
    else if (!closing) open.push(/form="prefix"/.test(attributes ?? '') ? ['', ''] : []);
    else {
      const children = open.pop() ?? [];
      const prefix = name === 'mo' && children.length > 2;
      open.at(-1)?.push((prefix ? undefined : JOINS[name as string]?.(children)) ?? row(children));
    }
  }
  return (open[0] ?? [])
    .join('')
    .normalize('NFC')
    .replace(/[\u2061-\u2064\u200b]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .trim();
}

/** For formats that carry HTML but no maths. */
export const texToEscapedText: Typesetter = (tex) => escapeMarkup(texToText(tex));

const plainMarkup = makeMarkup('point', texToEscapedText, false);

export function markdownToText(markdown: string): string {
  return htmlToText(plainMarkup.block(markdown));
}

/** Our own HTML, as one line of text. */
export function htmlToText(html: string): string {
  const flat = html.replace(/<sup>(.*?)<\/sup>/g, (_, power: string) => raised(power));
  return unescaped(
    flat
      .replace(/<\/t[dh]>/g, ';')
      .replace(/<\/p>/g, ' ')
      .replace(/<[^>]+>/g, ''),
  )
    .replace(/\s+/g, ' ')
    .trim();
}
