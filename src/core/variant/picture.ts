// Puts one variant's values into an author's own picture and its description.
import { throwFaults } from '../common/faults.js';
import { encodeSvgUri, VALUE_MARK } from '../common/svg/data-uri.js';
import { escapeMarkup } from '../common/words.js';
import { PLAIN_GLYPHS, SUPERSCRIPTS } from '../figures/parts/lettering.js';
import { listConstants } from '../problem/constants.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import { listFigures } from '../problem/figures-of.js';
import type { OwnPicture } from '../problem/picture.js';
import type { Pieces, Slot } from '../problem/picture-template.js';
import type { Problem } from '../problem/problem.js';
import { type Filling, fillText } from '../problem/text.js';
import { symbolToText } from '../quantities/symbols.js';
import type { Illustration } from './illustration.js';
import { makeAnyFillings, type Variant, type Worked } from './variant.js';

type LookUp = (symbol: string) => Filling | undefined;

const POWER = new RegExp(`([${SUPERSCRIPTS}]+|\\^\\([^()]+\\)|\\^[-−]?\\d+(?:\\.\\d+)?)`);

/** Returns an author's own picture with one variant's values. */
export function fillPicture(picture: OwnPicture, variant: Worked | Variant): Illustration {
  const { image, width, alt, template, faults } = picture;
  const { problem } = variant;
  if (!hasFirstEditionRules(problem)) throwFaults(faults);
  const lookUp = makeAnyFillings(variant);
  const description = fillText(alt, lookUp);
  if (!template) return { image, width, description };
  const lookUpAny: LookUp = (symbol) => lookUp(symbol) ?? lookUpConstant(problem, symbol);
  const svg = joinPieces(template.markup, (slot) => renderValue(fillSlot(slot, lookUpAny)));
  const told = [...alt.symbols, ...(problem.kind === 'numeric' ? problem.statement.symbols : [])];
  const isUntold = (piece: string | Slot) =>
    typeof piece !== 'string' && piece.text.symbols.some((each) => !told.includes(each));
  const untold = template.labels.filter((label) => label.some(isUntold));
  const labels = [...new Set(untold.map((label) => describeLabel(label, lookUpAny, problem)))];
  return { image: encodeSvgUri(svg), width, description: appendLabels(description, labels) };
}

/** Throws now what showing the problem's pictures would throw later, as on a student's practice page. */
export function assertPicturesCanBeShown(problem: Problem): void {
  if (hasFirstEditionRules(problem)) return;
  throwFaults(listFigures(problem).flatMap((figure) => ('image' in figure ? figure.faults : [])));
}

/** A picture may show a constant that the working does not use. */
function lookUpConstant(problem: Problem, symbol: string): Filling | undefined {
  const constants = problem.kind === 'numeric' ? listConstants(problem.system, problem.gravity) : [];
  const quantity = constants.find((constant) => constant.symbol === symbol)?.quantity.text;
  return quantity === undefined ? undefined : { quantity };
}

function joinPieces(pieces: Pieces, write: (slot: Slot) => string): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : write(piece))).join('');
}

/** A released key has no value for a given that its paper did not print. Its placeholder then stays, as on that paper. */
function fillSlot({ written, text }: Slot, lookUp: LookUp): string {
  const isKnown = text.symbols.every((symbol) => symbol.includes('.') || lookUp(symbol));
  // Control characters count as spaces, because XML has no way to write most of them.
  return isKnown ? fillText(text, lookUp).replace(/\p{Cc}/gu, ' ') : written;
}

/** Most fonts have only ¹, ² and ³, so any other power is set in small raised digits. Firefox ignores `baseline-shift`. */
function renderValue(value: string): string {
  const [first = '', ...rest] = value.split(POWER);
  let markup = escapeMarkup(first);
  for (let index = 0; index < rest.length; index += 2) {
    const [power = '', after = ''] = rest.slice(index, index + 2);
    const digits = power
      .replace(/[\^()]/g, '')
      .replace(/./g, (glyph) => PLAIN_GLYPHS[SUPERSCRIPTS.indexOf(glyph)] ?? glyph);
    // The text after a power comes back down, and a space of no width does that where there is none.
    const raised = `<tspan font-size="70%" dy="-0.5em">${escapeMarkup(digits)}</tspan><tspan dy="0.35em">${escapeMarkup(after) || '\u200b'}</tspan>`;
    markup += /^[²³]$/.test(power) ? power + escapeMarkup(after) : raised;
  }
  return `<tspan ${VALUE_MARK}="">${markup}</tspan>`;
}

/** A label that is only a value is given its symbol, since a listener cannot see what it stands beside. */
function describeLabel(label: Pieces, lookUp: LookUp, { renaming }: Problem): string {
  const hasWords = label.some((piece) => typeof piece === 'string' && /\p{L}/u.test(piece));
  const words = joinPieces(label, (slot) => {
    const [symbol = ''] = slot.text.symbols;
    const isNamed = !hasWords && 'quantity' in (lookUp(symbol) ?? {});
    return (isNamed ? `${symbolToText(renaming.renameSymbol(symbol))} = ` : '') + fillSlot(slot, lookUp);
  });
  return words.replace(/[ \t\r\n]+/g, ' ').trim();
}

function appendLabels(description: string, labels: readonly string[]): string {
  if (labels.length === 0) return description;
  return `${description.trim().replace(/(?<![.!?])$/, '.')} It is labelled: ${labels.join('; ')}.`;
}
