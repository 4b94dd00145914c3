// Reads an exam file into the outline that the studio's page shows, and saves the page's changes to it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Document } from '../../../core/common/document.js';
import { InputError, locateErrors } from '../../../core/common/errors.js';
import { formatList } from '../../../core/common/words.js';
import { CHAPTERS } from '../../../core/problem/chapters.js';
import { FIRST_EDITION } from '../../../core/problem/editions.js';
import { list } from '../../../course/bank/bank.js';
import { addUpExamMarks, compileExam, type Exam } from '../../../course/exam/exam.js';
import { VERBATIM } from '../../../course/exam/exam-schema.js';
import { normaliseSeed } from '../../../course/exam/seed.js';
import { computeDigest } from '../../../io/system/digest.js';
import { readBytes, readDecoded, readText } from '../../../io/text/read.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { editExam, NEW_EXAM } from './edit-exam.js';
import type { Folder } from './folder.js';
import { type Edit, type Outline, SETTINGS, type Setting } from './messages.js';

type Fields = Record<string, unknown>;

const toFields = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});
const readExamText = (file: string): string => (existsSync(file) ? readText(file) : NEW_EXAM);

function listItems({ data }: Document): Fields[] {
  const { questions } = toFields(data);
  return Array.isArray(questions)
    ? questions.map((item) => (typeof item === 'string' ? { problem: item } : toFields(item)))
    : [];
}

/** Returns the compiled exam, or its fault. An exam with no questions yet is checked as if it had one. */
function tryCompileExam(document: Document, file: string, guessed = false): Exam | InputError {
  const data = toFields(document.data);
  const draft = { ...data, seed: data.seed ?? 'none yet', questions: [list()[0]?.id] };
  try {
    return compileExam(listItems(document).length ? document : { ...document, data: draft }, file, undefined, guessed);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function readOutline(folder: Folder, name: string): Outline {
  const file = folder.resolvePath(name);
  let text = '';
  let document: Document = { data: {}, place: () => ({}) };
  let exam: Exam | InputError;
  try {
    text = readExamText(file);
    document = parseYaml(text, file, VERBATIM);
    exam = tryCompileExam(document, file, existsSync(file) && readDecoded(file).guessed);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    exam = error;
  }
  const data: Fields = {
    ...toFields(document.data),
    ...toFields(toFields(document.data).marking),
    friction: toFields(toFields(document.data).conventions).friction ?? 'darcy',
  };
  const items = listItems(document);
  const slots = exam instanceof InputError ? [] : [...exam.slots];
  const settings = Object.fromEntries(SETTINGS.map((setting) => [setting, String(data[setting] ?? '')]));
  return {
    revision: computeDigest(text),
    edition: Number(data.edition) || FIRST_EDITION,
    settings: settings as Record<Setting, string>,
    questions: items.map((item) => {
      const slot = item.section ? undefined : slots.shift();
      const problem = typeof item.problem === 'string' ? item.problem : undefined;
      return {
        problem,
        title: (problem && slot?.problems[0]?.title) || describeItem(item),
        section: Boolean(item.section),
        marks: slot?.marks ?? (Number(item.marks) || undefined),
        tolerance: String(item.tolerance ?? ''),
        problems: (slot?.problems ?? []).map(({ id, title, parts }) => ({
          id,
          title,
          voids: parts.map((_, index) => slot?.voids.get(id)?.[index] ?? ''),
        })),
      };
    }),
    ...(exam instanceof InputError
      ? { fault: { message: exam.message, field: findFaultyField(exam, document, folder) } }
      : { total: items.length ? addUpExamMarks(exam) : 0 }),
  };
}

function describeItem({ section, problem, oneOf, chapter, pick = 1 }: Fields): string {
  const findTitle = (id: unknown): string => list().find((entry) => entry.id === id)?.title ?? String(id);
  if (Array.isArray(oneOf)) return `${pick} of: ${formatList(oneOf.map(findTitle), 'or')}`;
  if (chapter) return `${pick} from the chapter "${CHAPTERS.get(String(chapter)) ?? chapter}"`;
  return section ? String(section) : findTitle(problem ?? 'An unfinished entry');
}

/** Returns the question or the setting that a fault lies in. */
function findFaultyField({ file, line = 0 }: InputError, document: Document, folder: Folder): string | undefined {
  const items = listItems(document);
  if (file !== document.place().file) {
    const index = items.findIndex(({ problem }) => join(folder.root, String(problem)) === file);
    return index < 0 ? undefined : `question ${index}`;
  }
  const data = toFields(document.data);
  const fields = [
    ...Object.keys(data).map((key) => [key === 'conventions' ? 'friction' : key, document.place(key).line] as const),
    ...items.map((_, index) => [`question ${index}`, document.place('questions', index).line] as const),
  ].toSorted(([, a = 0], [, b = 0]) => a - b);
  const field = fields.findLast(([, start = 0]) => start <= line)?.[0];
  return field?.startsWith('question ') || SETTINGS.includes(field as Setting) ? field : undefined;
}

/** Saves the change, unless it would put a fault into an exam that has none. */
export function applyEdit(folder: Folder, name: string, edit: Edit, revision: string): void {
  const file = folder.resolvePath(name);
  const before = readExamText(file);
  if ('at' in edit && computeDigest(before) !== revision)
    throw new InputError('The file has just been changed by another program.', 'Look at the list, and try again.', {
      file,
    });
  const document = parseYaml(before, file, VERBATIM);
  if (!('questions' in toFields(document.data)))
    throw new InputError(
      'This file has no "questions".',
      'If it is an exam, mend it in a text editor. If not, choose another.',
      { file },
    );
  // Saving writes UTF-8, which would hide that the seed was read in a guessed encoding and may be wrong.
  const { seed } = toFields(document.data);
  if (typeof seed === 'string' && readDecoded(file).guessed)
    locateErrors(document.place('seed'), () => normaliseSeed(seed, true));
  const after = editExam(before, edit);
  const examBefore = tryCompileExam(document, file);
  const examAfter = tryCompileExam(parseYaml(after, file, VERBATIM), file);
  if (examAfter instanceof InputError && !(examBefore instanceof InputError)) throw examAfter;
  const crlf = existsSync(file) && readBytes(file).includes(13);
  folder.save(name, crlf ? after.replaceAll('\n', '\r\n') : after);
}
