// Compiles an author's own picture, which the problem's data holds whole.
import * as z from 'zod';
import { type Document, strictFields, validateDocument } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import { keepLightColours } from '../common/svg/colours.js';
import { decodeSvgUri, encodeSvgUri } from '../common/svg/data-uri.js';
import { readSvg, type SvgElement } from '../common/svg/tree.js';
import { cutTemplate, type PictureTemplate } from './picture-template.js';
import type { Text } from './problem.js';
import type { SymbolTable } from './symbol-table.js';

export interface OwnPicture {
  readonly image: string;
  readonly alt: Text;
  readonly altSuffices?: boolean;
  readonly width?: number;
  /** The symbols whose values the picture itself prints. */
  readonly symbols: readonly string[];
  /** This is present if its labels have placeholders that can be filled. */
  readonly template?: PictureTemplate;
  /**
   * What is wrong with its placeholders. Edition 1 prints those as they are typed, because its release accepted any
   * text in a picture. So they are thrown only when the picture is shown, and never stop marking.
   */
  readonly faults: readonly InputError[];
}

/** Every variant has its own copy of a picture with placeholders, so an export may hold hundreds. */
const LARGEST_TEMPLATE = 1e6;

export const imageSchema = strictFields({
  image: z
    .string()
    .regex(/^data:image\/(png|jpeg|svg\+xml);base64,[\w+/=]+$/, 'Name a PNG, JPEG or SVG file beside the problem.'),
  alt: z.string().min(1),
  altSuffices: z.boolean().optional(),
  width: z.number().min(10).max(165).optional(),
});

export function compilePicture(document: Document, table: SymbolTable, inSolution: boolean): OwnPicture {
  const { alt, ...picture } = validateDocument(imageSchema, document);
  const saved = decodeSvgUri(picture.image) ?? '';
  const svg = keepLightColours(saved);
  const faults: InputError[] = [];
  const addFault = (reason: string, cure: string) => faults.push(new InputError(reason, cure, document.place('image')));
  const compileLabel = (written: string): Text | undefined => {
    try {
      return compilePlaceholder(written, table, inSolution);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      addFault(`The picture has the label ${written}. ${error.reason}`, error.cure);
      return undefined;
    }
  };
  const root = readIfLabelled(svg);
  const template = root && cutTemplate(root, compileLabel);
  const pieces = template?.markup ?? [];
  if (pieces.filter((piece) => typeof piece === 'string').join('').length > LARGEST_TEMPLATE)
    addFault(
      `A picture with placeholders is copied for every student, so it may not be larger than ${LARGEST_TEMPLATE / 1e6} MB.`,
      'Make the photographs in it smaller, or print the values in the statement.',
    );
  return {
    ...picture,
    image: svg === saved ? picture.image : encodeSvgUri(svg),
    symbols: [...new Set(pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.text.symbols)))],
    template,
    faults,
    alt: locateErrors(document.place('alt'), () => table.compileText(alt, inSolution)),
  };
}

function compilePlaceholder(written: string, table: SymbolTable, inSolution: boolean): Text {
  // Drawing programs turn a typed space into one that does not break, and may wrap a line at it.
  const text = table.compileText(written.replace(/\s+/g, ' ').replace(/\p{Cf}/gu, ''), inSolution);
  if (!text.source.includes('$')) return text;
  throw new InputError('A picture cannot hold a formula.', 'Put it in the statement.');
}

/** Parses an SVG if its text may have a placeholder. One that cannot be parsed came from a key, and is shown as it is. */
function readIfLabelled(svg: string): SvgElement | undefined {
  if (!/\{\s*\{/.test(svg.replace(/<[^<>]*>/g, ''))) return undefined;
  try {
    return readSvg(svg);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
