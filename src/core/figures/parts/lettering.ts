import { memoize } from '../../common/memoize.js';
import { escapeMarkup } from '../../common/words.js';
import { splitSymbol } from '../../quantities/symbols.js';
import type { Measure } from '../figure.js';
import { measureText } from './glyph-widths.js';
import { formatPixels } from './route.js';

/**
 * The content of a label: words, a measure, finished lettering, or a stack of them. An undefined item and a measure
 * without a symbol are left out, so a figure can pass its optional inputs without checking them.
 */
export type Caption = string | Measure | Lettering | undefined | readonly Caption[];

export const FONT = 'font-family="STIX Two Text, STIX Two Math, Times New Roman, serif" font-size="13"';
const SIZE = 13;
const SCRIPT_SIZE = 9.5;
export const SUBSCRIPT_DROP = 3;
export const SUPERSCRIPT_DROP = -4.5;
const ASCENT = 10.5;
const DESCENT = 4;
const LEADING = 16;
const WRAP_WIDTH = 136;
/** Widths are multiplied by this to leave room for Times, which is used where STIX is missing. */
const WIDTH_ALLOWANCE = 1.03;

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁄';
const EXPONENT = new RegExp(`([${SUPERSCRIPTS}]+)`);
export const PLAIN_GLYPHS = '0123456789−+/';

export interface Run {
  readonly text: string;
  readonly italic?: boolean;
  /** The distance below the baseline, in pixels. */
  readonly drop?: number;
}

interface TextLine {
  readonly runs: readonly Run[];
  readonly markup: string;
  readonly width: number;
}

/** A caption that has been broken into lines and measured. */
export interface Lettering {
  readonly lines: readonly TextLine[];
  readonly width: number;
  readonly height: number;
}

/**
 * Splits text into runs. The font's Latin subset has only ¹, ² and ³, so every exponent is set as small raised digits.
 */
export function splitTextIntoRuns(text: string): Run[] {
  if (!EXPONENT.test(text)) return [{ text }];
  return text.split(EXPONENT).map((piece, index) => {
    if (index % 2 === 0) return { text: piece };
    const exponent = [...piece].map((glyph) => PLAIN_GLYPHS[SUPERSCRIPTS.indexOf(glyph)]).join('');
    return { text: exponent, drop: SUPERSCRIPT_DROP };
  });
}

const splitSymbolIntoRuns = memoize((symbol): readonly Run[] => {
  const { prefix, base, italic, subscript } = splitSymbol(symbol);
  // As in the worked solution, a subscript of one letter is italic, and digits and words are upright.
  const letter = /^[A-Za-z](?=\d*$)/.exec(subscript)?.[0] ?? '';
  return [
    { text: prefix },
    { text: base, italic },
    { text: letter, italic: true, drop: SUBSCRIPT_DROP },
    { text: subscript.slice(letter.length), drop: SUBSCRIPT_DROP },
  ];
});

function measureRuns(runs: readonly Run[]): number {
  return (
    WIDTH_ALLOWANCE * runs.reduce((sum, { text, drop }) => sum + measureText(text) * (drop ? SCRIPT_SIZE : SIZE), 0)
  );
}

function wrapText(text: string): string[] {
  const lines: string[] = [];
  // Control characters count as spaces, because XML has no way to write most of them.
  const spaced = text.replace(/[ \p{Cc}]+/gu, ' ').trim();
  // A line never breaks after a digit, so that a number stays with its unit.
  for (const word of spaced.split(/(?<!\d) /).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measureRuns(splitTextIntoRuns(longer)) <= WRAP_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Renders and measures one line of a caption. */
export function setLine(runs: readonly Run[]): TextLine {
  const shown = runs.filter(({ text }) => text);
  return { runs: shown, markup: renderRuns(shown), width: measureRuns(shown) };
}

export function stackLines(lines: readonly TextLine[]): Lettering {
  const height = lines.length === 0 ? 0 : ASCENT + DESCENT + LEADING * (lines.length - 1);
  return { lines, width: lines.reduce((widest, { width }) => Math.max(widest, width), 0), height };
}

const BLANK = stackLines([]);

const setWords = memoize((words) => stackLines(wrapText(words).map((line) => setLine(splitTextIntoRuns(line)))));

/** Sets a symbol that is followed by its value, as in `D = 300 mm`, or that stands alone. */
const setMeasure = memoize((label) => {
  const end = label.includes(' = ') ? label.indexOf(' = ') : label.length;
  return stackLines([setLine([...splitSymbolIntoRuns(label.slice(0, end)), ...splitTextIntoRuns(label.slice(end))])]);
});

/** Breaks a caption into lines and measures it. A figure can use the width and height to leave room for it. */
export function setLettering(caption: Caption): Lettering {
  if (caption === undefined) return BLANK;
  if (typeof caption === 'string') return setWords(caption);
  if ('lines' in caption) return caption;
  if ('si' in caption) {
    if (!caption.symbol) return BLANK;
    return setMeasure(caption.text ? `${caption.symbol} = ${caption.text}` : caption.symbol);
  }
  const lines: TextLine[] = [];
  for (const item of caption) lines.push(...setLettering(item).lines);
  return stackLines(lines);
}

/** Returns the words of a label, for a message. */
export function quoteLettering({ lines }: Lettering): string {
  const text = lines.map(({ runs }) => runs.map((run) => run.text).join('')).join(', ');
  return `"${text.replaceAll('\u00a0', ' ')}"`;
}

/** Renders one line of text. Subscripts and exponents are shifted with `dy`, since Firefox ignores `baseline-shift`. */
function renderRuns(runs: readonly Run[]): string {
  const spans = runs.map(({ text, italic, drop = 0 }, index) => {
    const shift = drop - (runs[index - 1]?.drop ?? 0);
    const attributes =
      (italic ? ' font-style="italic"' : '') +
      (drop ? ` font-size="${SCRIPT_SIZE}"` : '') +
      (shift ? ` dy="${shift}"` : '');
    return attributes ? `<tspan${attributes}>${escapeMarkup(text)}</tspan>` : escapeMarkup(text);
  });
  return spans.join('');
}

export function renderLettering(
  { lines }: Lettering,
  place: { x: number; top: number; anchor: 'start' | 'middle' | 'end'; transform: string },
): string {
  const anchor = place.anchor === 'start' ? '' : ` text-anchor="${place.anchor}"`;
  const transform = place.transform && ` transform="${place.transform}"`;
  let texts = '';
  for (let index = 0; index < lines.length; index++) {
    const baseline = formatPixels(place.top + ASCENT + LEADING * index);
    texts += `<text x="${formatPixels(place.x)}" y="${baseline}"${anchor}${transform}>${lines[index]?.markup}</text>`;
  }
  return texts;
}
