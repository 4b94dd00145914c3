// Compiles an author's own picture, which the problem's data holds whole.
import * as z from 'zod';
import { type Document, strictFields, validateDocument } from '../common/document.js';
import { locateErrors } from '../common/errors.js';
import type { Text } from './problem.js';
import type { SymbolTable } from './symbol-table.js';

export interface OwnPicture {
  readonly image: string;
  readonly alt: Text;
  readonly altSuffices?: boolean;
  readonly width?: number;
  /** The symbols whose values the picture itself prints. */
  readonly symbols: readonly string[];
}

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
  return {
    ...picture,
    symbols: [],
    alt: locateErrors(document.place('alt'), () => table.compileText(alt, inSolution)),
  };
}
