// A concept question: pools of true and false statements, from which each student gets their own options.
import * as z from 'zod';
import { type Document, type Path, strictFields, validateDocument } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import { formatCount } from '../common/words.js';
import type { ConceptProblem, Friction, Statement } from './problem.js';
import { compileFixedText } from './text.js';

const text = z.string().trim().min(1);
const pool = z.array(strictFields({ text, why: text, point: text.optional() })).min(1);

export const conceptSchema = strictFields({
  title: text,
  kind: z.literal('concept'),
  difficulty: z.int().min(1).max(3).optional(),
  statement: text.optional(),
  choose: z.enum(['one', 'several']).optional(),
  options: z.int().min(2).max(8).optional(),
  marks: z.number().positive().max(1000).optional(),
  ask: text,
  true: pool,
  false: pool,
});

export type ConceptDefinition = z.output<typeof conceptSchema>;

export function compileConcept(id: string, document: Document, friction: Friction): ConceptProblem {
  const definition = validateDocument(conceptSchema, document);
  const several = definition.choose === 'several';
  const { title, difficulty = 1, options = several ? 5 : 4, marks = several ? 2 : 1 } = definition;
  const written = (source: string, ...path: Path): string =>
    locateErrors(document.place(...path), () => compileFixedText(source, friction));

  const statements: Statement[] = [];
  for (const side of ['true', 'false'] as const) {
    for (const [at, { text, why, point }] of definition[side].entries()) {
      const statement = {
        index: statements.length,
        right: side === 'true',
        text: written(text, side, at, 'text'),
        why: written(why, side, at, 'why'),
        point: point ?? `${side} ${at}`,
      };
      if (statements.some((earlier) => earlier.text === statement.text))
        throw new InputError('This statement is listed twice.', 'Remove one.', document.place(side, at));
      statements.push(statement);
    }
  }
  const rightCounts = possibleCounts(statements, options).filter((count) => several || count === 1);
  if (rightCounts.length === 0) {
    throw new InputError(
      `There are too few statements on different points to fill ${formatCount(options, 'option')}.`,
      'Add false statements, or set "options" lower.',
      document.place('false'),
    );
  }
  return {
    ...{ kind: 'concept', id, title, difficulty, definition, friction, several, options, statements, rightCounts },
    place: { file: document.place().file },
    statement: written(definition.statement ?? '', 'statement'),
    ask: written(definition.ask, 'ask'),
    parts: [{ marks }],
  };
}

/** How many of the options can be true, with at least one of each sort and no point made twice. */
function possibleCounts(statements: readonly Statement[], options: number): number[] {
  const points = (list: readonly Statement[]): number => new Set(list.map(({ point }) => point)).size;
  const [right, wrong] = [true, false].map((side) => points(statements.filter(({ right }) => right === side))) as [
    number,
    number,
  ];
  return Array.from({ length: options - 1 }, (_, at) => at + 1).filter(
    (count) => points(statements) >= options && count <= right && options - count <= wrong,
  );
}
