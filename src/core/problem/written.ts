// A written part asks for a definition, a derivation, an explanation or a sketch. A person marks it against its scheme.
import * as z from 'zod';
import { type Document, type Path, strictFields } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import { type Attempt, gatherFields, mapGathering } from '../common/faults.js';
import { formatCount } from '../common/words.js';
import { dropBinaryNoise } from '../quantities/numbers.js';
import { validateEdited } from './edits/edits.js';
import { Renaming } from './edits/renaming.js';
import { selectWrittenParts } from './edits/select-parts.js';
import { compileFigure } from './figure.js';
import type { Setting, WrittenPart, WrittenProblem } from './problem.js';
import { type WrittenPartDefinition, writtenPartSchema } from './schema.js';
import { SymbolTable } from './symbol-table.js';
import { compileFixedText } from './text.js';

const text = z.string().trim().min(1);

export const writtenSchema = strictFields({
  title: text,
  kind: z.literal('written'),
  difficulty: z.int().min(1).max(3).optional(),
  statement: text.optional(),
  figure: z.record(z.string(), z.unknown()).optional(),
  ask: z.array(writtenPartSchema).min(1).max(26),
});

export type WrittenDefinition = z.output<typeof writtenSchema>;

/** @param position Its index in the file's list of parts. */
export function compileWrittenPart(
  { written, marks, answer, scheme = [], sketch }: WrittenPartDefinition,
  position: number,
  table: SymbolTable,
  document: Document,
): WrittenPart {
  const place = (...path: Path) => document.place('ask', position, ...path);
  const schemeMarks = dropBinaryNoise(scheme.reduce((sum, point) => sum + point.marks, 0));
  const compileTextAt = (source: string, inSolution: boolean, ...path: Path) =>
    locateErrors(place(...path), () => table.compileText(source, inSolution));
  return gatherFields<WrittenPart>({
    marks() {
      if (scheme.length === 0 || schemeMarks === marks) return marks;
      throw new InputError(
        `The marking scheme adds up to ${formatCount(schemeMarks, 'mark')}, but the part carries ${marks}.`,
        'Make the two agree.',
        place('scheme'),
      );
    },
    position: () => position,
    place,
    text: () => compileTextAt(written, false, 'written'),
    answer: () => compileTextAt(answer, true, 'answer'),
    scheme: () =>
      mapGathering(scheme, (point, index) => ({
        marks: point.marks,
        text: compileTextAt(point.for, true, 'scheme', index),
      })),
    sketch: () => sketch && compileFigure(sketch, table, document, ['ask', position, 'sketch'], true),
  });
}

export function compileWritten(
  id: string,
  document: Document,
  { friction, edition }: Setting,
  attempt: Attempt,
): WrittenProblem {
  const definition = validateEdited(writtenSchema, document);
  const { title, difficulty = 1, statement = '', figure, ask, edits = {} } = definition;
  const renaming = new Renaming(edits.symbols);
  const table = new SymbolTable(friction, 'SI', renaming);
  const parts = ask.flatMap(
    (part, position) => attempt(() => compileWrittenPart(part, position, table, document)) ?? [],
  );
  return {
    kind: 'written',
    id,
    title,
    difficulty,
    definition,
    friction,
    edition,
    edits,
    renaming,
    place: { file: document.place().file },
    statement:
      attempt(() => renaming.renameInText(compileFixedText(statement, friction)), document.place('statement')) ?? '',
    figure: figure && attempt(() => compileFigure(figure, table, document, ['figure'])),
    parts: selectWrittenParts(parts, edits.parts),
  };
}
