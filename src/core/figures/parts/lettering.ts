import { escapeMarkup } from '../../common/words.js';
import { splitSymbol } from '../../quantities/symbols.js';
import type { Measure } from '../figure.js';
import { roundPixels } from './geometry.js';
import { measureGlyph } from './glyph-widths.js';

/**
 * What a label says: words, a measure, or a stack of them. What is absent and a measure without a symbol
 * are left out, so optional inputs can be passed as they come.
 */
export type Caption = string | Measure | undefined | readonly Caption[];

export const FONT = 'font-family="STIX Two Text, STIX Two Math, Times New Roman, serif" font-size="13"';
const SIZE = 13;
const SCRIPT_SIZE = 9.5;
const SUBSCRIPT_DROP = 3;
const SUPERSCRIPT_DROP = -4.5;
const ASCENT = 10.5;
const DESCENT = 4;
const LEADING = 16;
const WRAP_WIDTH = 136;
/** Room for Times, which stands in where STIX is missing. */
const SLACK = 1.03;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const POWER = new RegExp(`([${SUPERSCRIPTS}]+)`);
const RAISED = '0123456789−+';

interface Run {
  readonly text: string;
  readonly italic?: boolean;
  /** Below the baseline. */
  readonly drop?: number;
}

/** A caption set in lines. */
export interface Lettering {
  readonly lines: readonly (readonly Run[])[];
  readonly width: number;
  readonly height: number;
}

/** The font's Latin subset has only ¹, ² and ³, so every exponent is set as small raised figures. */
function textRuns(text: string): Run[] {
  return text.split(POWER).map((piece, index) => {
    if (index % 2 === 0) return { text: piece };
    return { text: [...piece].map((glyph) => RAISED[SUPERSCRIPTS.indexOf(glyph)]).join(''), drop: SUPERSCRIPT_DROP };
  });
}

function symbolRuns(symbol: string): Run[] {
  const { prefix, base, italic, subscript } = splitSymbol(symbol);
  // As in the worked solution: one letter below the line is italic, and figures and words are upright.
  const letter = /^[A-Za-z](?=\d*$)/.exec(subscript)?.[0] ?? '';
  return [
    { text: prefix },
    { text: base, italic },
    { text: letter, italic: true, drop: SUBSCRIPT_DROP },
    { text: subscript.slice(letter.length), drop: SUBSCRIPT_DROP },
  ];
}

function widthOf(runs: readonly Run[]): number {
  return SLACK * runs.reduce((sum, { text, drop }) => sum + measureGlyph(text) * (drop ? SCRIPT_SIZE : SIZE), 0);
}

function wrapped(text: string): string[] {
  const lines: string[] = [];
  // Control characters count as spaces, because XML has no way to write most of them.
  const spaced = text.replace(/[ \p{Cc}]+/gu, ' ').trim();
  // No line ends in a figure, which keeps a number with its unit.
  for (const word of spaced.split(/(?<!\d) /).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(textRuns(longer)) <= WRAP_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function linesOf(caption: Caption): Run[][] {
  if (caption === undefined) return [];
  if (typeof caption === 'string') return wrapped(caption).map(textRuns);
  if (!('si' in caption)) return caption.flatMap(linesOf);
  if (!caption.symbol) return [];
  return [[...symbolRuns(caption.symbol), ...(caption.text ? textRuns(` = ${caption.text}`) : [])]];
}

/** Sets a caption. A figure can use its width and height to leave room for it. */
export function setLettering(caption: Caption): Lettering {
  const lines = linesOf(caption).map((runs) => runs.filter(({ text }) => text));
  const height = lines.length && ASCENT + DESCENT + LEADING * (lines.length - 1);
  return { lines, width: Math.max(0, ...lines.map(widthOf)), height };
}

/** Shifts are made with `dy`, since Firefox ignores `baseline-shift`. */
function runsMarkup(runs: readonly Run[]): string {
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
  const texts = lines.map((runs, index) => {
    const baseline = roundPixels(place.top + ASCENT + LEADING * index);
    return `<text x="${roundPixels(place.x)}" y="${baseline}"${anchor}${transform}>${runsMarkup(runs)}</text>`;
  });
  return texts.join('');
}
