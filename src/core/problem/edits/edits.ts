// An exam may edit a problem. New wording and new ranges are written into the problem's definition, and whatever a
// problem file cannot say is stored beside them under `edits`. So a key or a practice page needs no exam file.
import * as z from 'zod';
import { type Document, strictFields, validateDocument } from '../../common/document.js';
import { symbolSchema } from '../../quantities/symbol-schema.js';

const editsSchema = strictFields({
  /** For a problem that stands in the exam again with other edits: its own id, and how often it has stood before. */
  copyOf: z.string().optional(),
  occurrence: z.int().min(1).optional(),
  /** The positions of the parts that are asked. */
  parts: z.array(z.int().min(0)).min(1).optional(),
  /** The givens that the exam has set, each as the exam wrote it. */
  given: z.record(z.string(), z.unknown()).optional(),
  /** Those of them that lie far outside the problem's own range, each as it is printed there and here. */
  unusual: z.array(z.object({ symbol: z.string(), set: z.string(), usual: z.string() })).optional(),
  /** The names that are printed in place of the problem's own, which formulas and keys go on using. */
  symbols: z.record(symbolSchema, symbolSchema).optional(),
  /** The value of g with its unit, where it is not the usual one. */
  g: z.string().optional(),
});

export type Edits = z.output<typeof editsSchema>;

/** The data of a problem file, as an exam has edited it. */
export type Edited<Definition> = Definition & { edits?: Edits };

/** Checks a definition against its file's schema, and its edits against theirs. */
export function validateEdited<Schema extends z.ZodType<object>>(
  schema: Schema,
  document: Document,
): Edited<z.output<Schema>> {
  const { edits, ...data } = (document.data ?? {}) as Edited<object>;
  if (edits === undefined) return validateDocument(schema, document);
  return {
    ...validateDocument(schema, { data, place: document.place }),
    edits: validateDocument(editsSchema, { data: edits, place: () => document.place('edits') }),
  };
}

/** Returns the items of a definition's `ask` that the exam asks. */
export function listAskedDefinitions<Part>({ ask, edits }: Edited<{ ask: Part[] }>): Part[] {
  return ask.filter((_, position) => edits?.parts?.includes(position) ?? true);
}
