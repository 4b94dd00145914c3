// Sets the text of a drawing's label, which is words with a little TeX between dollar signs. A label is one line of
// type, so it has letters, subscripts and exponents, and nothing that is built up.
import { InputError } from '../../common/errors.js';
import { memoize } from '../../common/memoize.js';
import {
  type Lettering,
  type Run,
  SUBSCRIPT_DROP,
  SUPERSCRIPT_DROP,
  setLettering,
  setLine,
  splitTextIntoRuns,
  stackLines,
} from '../parts/lettering.js';

const pairUp = (names: string, glyphs: string): [string, string][] =>
  names.split(' ').map((name, index) => [name, [...glyphs][index] as string]);

const ITALIC_GLYPHS = new Map([
  ...pairUp('alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu', 'αβγδεεζηθκλμν'),
  ...pairUp('xi pi rho sigma tau phi varphi chi psi omega ell', 'ξπρστφφχψωl'),
]);
const UPRIGHT_GLYPHS = new Map([
  ...pairUp('Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega', 'ΓΔΘΛΠΣΦΨΩ'),
  ...pairUp('infty circ cdot prime % { } $ partial', '∞°·′%{}$∂'),
  ...pairUp('times approx propto le leq ge geq pm', '×≈∝≤≤≥≥±').map(([name, sign]): [string, string] => [
    name,
    ` ${sign} `,
  ]),
  ...[' ', ',', ';', 'quad'].map((name): [string, string] => [name, '\u00a0']),
  ...['sin', 'cos', 'tan', 'ln', 'log'].map((name): [string, string] => [name, `\u00a0${name}\u00a0`]),
  ...['max', 'min'].map((name): [string, string] => [name, name]),
]);
const ACCENTS = new Map(pairUp('dot bar overline hat', '\u0307\u0304\u0304\u0302'));
const UPRIGHT_COMMANDS = ['text', 'mathrm', 'operatorname'];
const SIGNS: Readonly<Record<string, string>> = { '=': ' = ', '<': ' < ', '>': ' > ', "'": '′', '~': '\u00a0' };

interface Style {
  readonly drop: number;
  readonly upright: boolean;
  /** Whether spaces and hyphens are printed as they are typed. */
  readonly words: boolean;
}

function convertTex(tex: string): Run[] {
  const tokens = tex.match(/\\[A-Za-z]+ ?|\\.|./gsu) ?? [];
  let next = 0;

  function readCommand(name: string, style: Style): Run[] {
    const { drop, upright } = style;
    const accent = ACCENTS.get(name);
    if (accent) return readAtom(style).map((run) => ({ ...run, text: (run.text + accent).normalize() }));
    if (UPRIGHT_COMMANDS.includes(name)) return readAtom({ drop, upright: true, words: name === 'text' });
    const glyph = ITALIC_GLYPHS.get(name) ?? UPRIGHT_GLYPHS.get(name);
    if (glyph === undefined)
      throw new InputError(
        `A figure cannot print \\${name}.`,
        'Keep to letters, subscripts and powers, and write a fraction with a slash, as in $V^2/2g$.',
      );
    // The ring of 30^\circ is raised already.
    return [{ text: glyph, italic: ITALIC_GLYPHS.has(name) && !upright, drop: /[°′]/.test(glyph) ? 0 : drop }];
  }

  function readAtom(style: Style): Run[] {
    const isFirst =
      next === 0 || (/^[=({<>^ ]$/.test(tokens[next - 1] ?? '') && !/[\w)}]/.test(tokens[next - 2] ?? ''));
    const token = tokens[next++] ?? '';
    if (token === '{') return readGroup(style);
    if (token.startsWith('\\')) return readCommand(token === '\\ ' ? ' ' : token.slice(1).trim(), style);
    if (style.words) return [{ text: token, drop: style.drop }];
    if (token === '_') return readAtom({ ...style, drop: SUBSCRIPT_DROP });
    if (token === '^') return readAtom({ ...style, drop: SUPERSCRIPT_DROP });
    if (token === ' ') return [];
    const sign = token === '-' ? '−' : token;
    const isBetweenTerms = /[−+]/.test(sign) && !isFirst && style.drop === 0;
    const text = isBetweenTerms ? ` ${sign} ` : (SIGNS[token] ?? sign);
    // Greek capitals are upright, as TeX sets them.
    return [{ text, italic: /(?![Α-Ω])\p{L}/u.test(token) && !style.upright, drop: style.drop }];
  }

  function readGroup(style: Style): Run[] {
    const runs: Run[] = [];
    while (next < tokens.length && tokens[next] !== '}') runs.push(...readAtom(style));
    next++;
    return runs;
  }

  return readGroup({ drop: 0, upright: false, words: false });
}

/** Joins neighbours that are set alike, which keeps the SVG small and lets the font kern them. */
function mergeRuns(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (last && !last.italic === !run.italic && (last.drop ?? 0) === (run.drop ?? 0))
      merged[merged.length - 1] = { ...last, text: last.text + run.text };
    else if (run.text) merged.push(run);
  }
  return merged;
}

const MATHS = /(?<!\\)\$([^$]+)\$/;
const unescapeDollars = (words: string): string => words.replaceAll('\\$', '$');

function convertToRuns(markdown: string): Run[] {
  const pieces = markdown.replace(/\p{Cc}+/gu, ' ').split(MATHS);
  return mergeRuns(
    pieces.flatMap((piece, index) => (index % 2 ? convertTex(piece) : splitTextIntoRuns(unescapeDollars(piece)))),
  );
}

/** Sets one line of a label. Plain words wrap, and a line with maths does not. Throws at TeX that it cannot print. */
export const setLabelText = memoize(
  (markdown): Lettering =>
    MATHS.test(markdown)
      ? stackLines([setLine(convertToRuns(markdown.trim()))])
      : setLettering(unescapeDollars(markdown)),
);

/** Sets the lines of a label one under another, with room for the tail of a subscript and the lean of an italic. */
export function setLabel(lines: readonly string[]): Lettering {
  const lettering = setLettering(lines.map(setLabelText));
  const hasSubscript = lettering.lines.at(-1)?.runs.some(({ drop = 0 }) => drop > 0);
  return hasSubscript ? { ...lettering, width: lettering.width + 1, height: lettering.height + 1.5 } : lettering;
}

const texToPlainText = memoize((tex) =>
  mergeRuns(convertTex(tex))
    .map(({ text, drop = 0 }, index, runs) => {
      if (drop === 0 || drop === runs[index - 1]?.drop) return text;
      return (drop > 0 ? '_' : '^') + text;
    })
    .join(''),
);

/** Writes a label or a description as plain text, with `$h_1$` as `h_1`. */
export function toPlainLabel(markdown: string): string {
  const pieces = markdown
    .split(MATHS)
    .map((piece, index) => (index % 2 ? texToPlainText(piece) : unescapeDollars(piece)));
  return pieces
    .join('')
    .replace(/[ \p{Cc}]+/gu, ' ')
    .trim();
}
