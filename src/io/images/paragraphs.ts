// Sets paragraphs as plain SVG text, for the labels whose lines a drawing program leaves to the viewer to break.
import { readLength, type TextStyle } from '../../core/common/svg/style.js';
import { estimateWidth } from '../../core/common/svg/text-width.js';
import { makeElement, type SvgElement } from '../../core/common/svg/tree.js';

export interface Piece {
  readonly text: string;
  readonly style: TextStyle;
  /** How far it stands below the baseline. */
  readonly drop: number;
  /** The attributes that its `<tspan>` needs. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
}

export interface Paragraph {
  readonly style: TextStyle;
  readonly pieces: Piece[];
  /** The space above it. */
  readonly margin: number;
}

export interface Line {
  readonly style: TextStyle;
  readonly pieces: readonly Piece[];
  readonly width: number;
  /** These are measured from the top of the first line. */
  readonly baseline: number;
  readonly bottom: number;
}

const USUAL_LINE_HEIGHT = 1.2;
/** The baseline lies this many ems below the middle of its line. */
const BASELINE_DROP = 0.34;
/** Matches a word with the spaces after it. A placeholder is one word, whatever spaces it has. */
const WORD = /(?:\{\{[^{}]{0,200}\}\}|[^ ])+ *| +/g;

function measurePieces(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { text, style }) => sum + estimateWidth(text, style), 0);
}

/** Cuts pieces into words. A word may have several pieces, as a symbol with a subscript has. */
function splitIntoWords(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let isAfterSpace = true;
  for (const piece of pieces) {
    for (const text of piece.text.replace(/[ \t\r\n]+/g, ' ').match(WORD) ?? []) {
      if (isAfterSpace && text === ' ') continue;
      if (isAfterSpace) words.push([]);
      words.at(-1)?.push({ ...piece, text });
      isAfterSpace = text.endsWith(' ');
    }
  }
  return words;
}

function trimLine(pieces: readonly Piece[]): Piece[] {
  const last = pieces.at(-1);
  return last ? [...pieces.slice(0, -1), { ...last, text: last.text.replace(/ $/, '') }] : [];
}

function wrapPieces(pieces: readonly Piece[], room: number): Piece[][] {
  const words = splitIntoWords(pieces);
  // A box grows to hold its longest word.
  const widest = words.reduce((most, word) => Math.max(most, measurePieces(trimLine(word))), room);
  const lines: Piece[][] = [[]];
  let width = 0;
  for (const word of words) {
    // The allowance keeps a line whole that the program had measured to fit exactly.
    if (width > 0 && width + measurePieces(trimLine(word)) > 1.02 * widest) {
      lines.push([]);
      width = 0;
    }
    lines.at(-1)?.push(...word);
    width += measurePieces(word);
  }
  return lines.map(trimLine);
}

function readLineHeight({ size, properties }: TextStyle): number {
  const height = properties.get('line-height');
  return Number(height) * size || (readLength(height, size) ?? USUAL_LINE_HEIGHT * size);
}

export function breakLines(paragraphs: readonly Paragraph[], room: number): Line[] {
  let bottom = 0;
  return paragraphs.flatMap(({ style, pieces: all, margin }) => {
    bottom += margin;
    return wrapPieces(all, room).map((pieces) => {
      const largest = pieces.reduce((most, piece) => (piece.style.size > most.size ? piece.style : most), style);
      const height = readLineHeight(largest);
      const baseline = bottom + height / 2 + BASELINE_DROP * largest.size;
      bottom += height;
      return { style, pieces, width: measurePieces(pieces), baseline, bottom };
    });
  });
}

/** Returns the share of a line's spare width that lies before it. */
export function readAlignment({ properties }: TextStyle): number {
  const alignment = `${properties.get('text-align') ?? properties.get('text-anchor')}`;
  if (/center|middle/.test(alignment)) return 0.5;
  return /right|end/.test(alignment) ? 1 : 0;
}

/** Writes the lines as `<tspan>` elements, in a box that has its top left corner at `left` and `top`. */
export function writeLines(lines: readonly Line[], left: number, top: number, width: number): SvgElement[] {
  return lines.map(({ style, pieces, baseline }) => {
    const share = readAlignment(style);
    const spans: SvgElement[] = [];
    for (const [index, { text, drop, attributes }] of pieces.entries()) {
      const before = pieces[index - 1];
      const dy = drop - (before?.drop ?? 0) || undefined;
      if (before?.attributes === attributes) spans.at(-1)?.children.push(text);
      else spans.push(makeElement('tspan', { ...attributes, dy }, [text]));
    }
    const anchor = ['start', 'middle', 'end'][2 * share];
    return makeElement('tspan', { x: left + share * width, y: top + baseline, style: `text-anchor:${anchor}` }, spans);
  });
}
