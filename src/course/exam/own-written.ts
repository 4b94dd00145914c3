// Turns a written question that stands in the exam file into a problem.
import type { Document, Path } from '../../core/common/document.js';
import type { WrittenDefinition } from '../../core/problem/written.js';
import type { ItemDefinition } from './exam-schema.js';

const WORDS_IN_ID = 6;
const TITLE_LENGTH = 60;

function listWords(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{N}]{1,20}/gu) ?? []
  );
}

/**
 * Returns an id made of the question's first words, so that it stays the same when entries move or the model answer is
 * corrected. Questions often begin alike, so it also has the first word in which this one differs from each other one.
 * @param texts All the exam's written questions.
 * @param taken The ids of the exam's earlier written questions.
 */
export function nameWrittenEntry(text: string, texts: readonly string[], taken: ReadonlySet<string>): string {
  const words = listWords(text);
  const differences = texts.map(listWords).map((other) => words.findIndex((word, index) => word !== other[index]));
  const stem = ['written', ...words.filter((_, index) => index < WORDS_IN_ID || differences.includes(index))].join('-');
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

function makeTitle(text: string): string {
  const letters = [
    ...text
      .replace(/\{\{|\}\}|[$\\*]/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  if (letters.length <= TITLE_LENGTH) return letters.join('').replace(/\.$/, '') || 'Written question';
  return `${letters.slice(0, TITLE_LENGTH).join('').replace(/ \S*$/, '')}…`;
}

/** Returns the entry as the data of a problem file, whose faults are reported at the entry's own lines. */
export function defineWrittenEntry(
  { written = '', marks, answer, scheme }: ItemDefinition,
  place: (...path: Path) => ReturnType<Document['place']>,
): Document {
  const data: Partial<Record<keyof WrittenDefinition, unknown>> = {
    title: makeTitle(written),
    kind: 'written',
    ask: [{ written, marks, answer, ...(scheme && { scheme }) }],
  };
  return { data, place: (...path) => place(...path.slice(2)) };
}
