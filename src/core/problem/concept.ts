// A concept question has pools of true and false statements, from which each student gets their own options.
import * as z from 'zod';
import { type Document, type Path, strictFields } from '../common/document.js';
import { InputError } from '../common/errors.js';
import type { Attempt } from '../common/faults.js';
import { formatCount } from '../common/words.js';
import { hasFirstEditionRules } from './editions.js';
import { validateEdited } from './edits/edits.js';
import { Renaming } from './edits/renaming.js';
import { compileFigure } from './figure.js';
import type { ConceptProblem, Setting, Statement } from './problem.js';
import { SymbolTable } from './symbol-table.js';
import { compileFixedText } from './text.js';

const text = z.string().trim().min(1);
const pool = z.array(strictFields({ text, why: text, point: text.optional() })).min(1);

export const conceptSchema = strictFields({
  title: text,
  kind: z.literal('concept'),
  difficulty: z.int().min(1).max(3).optional(),
  statement: text.optional(),
  figure: z.record(z.string(), z.unknown()).optional(),
  choose: z.enum(['one', 'several']).optional(),
  options: z.int().min(2).max(8).optional(),
  marks: z.number().positive().max(1000).optional(),
  ask: text,
  true: pool,
  false: pool,
});

export type ConceptDefinition = z.output<typeof conceptSchema>;

export function compileConcept(id: string, document: Document, setting: Setting, attempt: Attempt): ConceptProblem {
  const { friction, edition } = setting;
  const definition = validateEdited(conceptSchema, document);
  const { edits = {} } = definition;
  const renaming = new Renaming(edits.symbols);
  const several = definition.choose === 'several';
  const { title, difficulty = 1, options = several ? 5 : 4, marks = several ? 2 : 1 } = definition;
  const compileTextAt = (source: string, ...path: Path): string =>
    attempt(() => renaming.renameInText(compileFixedText(source, friction)), document.place(...path)) ?? source;

  const statements: Statement[] = [];
  for (const side of ['true', 'false'] as const) {
    for (const [index, { text, why, point }] of definition[side].entries()) {
      const statement = {
        index: statements.length,
        right: side === 'true',
        text: compileTextAt(text, side, index, 'text'),
        why: compileTextAt(why, side, index, 'why'),
        point: point ?? `${side} ${index}`,
      };
      attempt(() => {
        if (statements.some((earlier) => earlier.text === statement.text))
          throw new InputError('This statement is listed twice.', 'Remove one.', document.place(side, index));
      });
      statements.push(statement);
    }
  }
  const possibleCounts = listRightCounts(statements, options).filter((count) => several || count === 1);
  const rightCounts = hasFirstEditionRules(setting) ? possibleCounts : preferMiddleCounts(possibleCounts, options);
  attempt(() => {
    if (rightCounts.length > 0) return;
    throw new InputError(
      `There are too few statements on different points to fill ${formatCount(options, 'option')}.`,
      'Add false statements, or set "options" lower.',
      document.place('false'),
    );
  });
  return {
    kind: 'concept',
    id,
    title,
    difficulty,
    definition,
    friction,
    edition,
    edits,
    renaming,
    figure: attempt(
      () =>
        definition.figure && compileFigure(definition.figure, new SymbolTable(friction, 'SI'), document, ['figure']),
    ),
    several,
    options,
    statements,
    rightCounts,
    place: { file: document.place().file },
    statement: compileTextAt(definition.statement ?? '', 'statement'),
    ask: compileTextAt(definition.ask, 'ask'),
    parts: [{ marks }],
  };
}

/**
 * Keeps the counts that leave two or more options true, and two or more false, as far as the statements allow. One
 * misjudged statement then never leaves the answer blank, and choosing every option is never nearly right.
 */
function preferMiddleCounts(counts: readonly number[], options: number): readonly number[] {
  const severalTrue = counts.filter((count) => count >= 2);
  const severalOfEach = severalTrue.filter((count) => options - count >= 2);
  return [severalOfEach, severalTrue].find((kept) => kept.length > 0) ?? counts;
}

/** Lists how many of the options can be true, with at least one true, at least one false and no point made twice. */
function listRightCounts(statements: readonly Statement[], options: number): number[] {
  const countPoints = (list: readonly Statement[]): number => new Set(list.map(({ point }) => point)).size;
  const truePoints = countPoints(statements.filter(({ right }) => right));
  const falsePoints = countPoints(statements.filter(({ right }) => !right));
  return Array.from({ length: options - 1 }, (_, index) => index + 1).filter(
    (count) => countPoints(statements) >= options && count <= truePoints && options - count <= falsePoints,
  );
}
