// An exam file as the studio's page shows and changes it.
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

type Loose = Record<string, unknown>;

const loose = (value: unknown): Loose => (typeof value === 'object' && value ? (value as Loose) : {});
const textOf = (file: string): string => (existsSync(file) ? readText(file) : NEW_EXAM);

function itemsOf({ data }: Document): Loose[] {
  const { questions } = loose(data);
  return Array.isArray(questions)
    ? questions.map((item) => (typeof item === 'string' ? { problem: item } : loose(item)))
    : [];
}

/** An exam with no questions yet is a draft, and its settings are checked as if it had one. */
function checked(document: Document, file: string, guessed = false): Exam | InputError {
  const data = loose(document.data);
  const draft = { ...data, seed: data.seed ?? 'none yet', questions: [list()[0]?.id] };
  try {
    return compileExam(itemsOf(document).length ? document : { ...document, data: draft }, file, undefined, guessed);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function readOutline(folder: Folder, name: string): Outline {
  const file = folder.path(name);
  let [text, document] = ['', { data: {}, place: () => ({}) } as Document];
  let exam: Exam | InputError;
  try {
    text = textOf(file);
    document = parseYaml(text, file, VERBATIM);
    exam = checked(document, file, existsSync(file) && readDecoded(file).guessed);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    exam = error;
  }
  const data: Loose = {
    ...loose(document.data),
    ...loose(loose(document.data).marking),
    friction: loose(loose(document.data).conventions).friction ?? 'darcy',
  };
  const items = itemsOf(document);
  const slots = exam instanceof InputError ? [] : [...exam.slots];
  return {
    revision: computeDigest(text),
    edition: Number(data.edition) || FIRST_EDITION,
    settings: Object.fromEntries(SETTINGS.map((setting) => [setting, String(data[setting] ?? '')])) as Record<
      Setting,
      string
    >,
    questions: items.map((item) => {
      const slot = item.section ? undefined : slots.shift();
      const problem = typeof item.problem === 'string' ? item.problem : undefined;
      return {
        problem,
        title: (problem && slot?.problems[0]?.title) || titleOf(item),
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
      ? { fault: { message: exam.message, field: fieldOf(exam, document, folder) } }
      : { total: items.length ? addUpExamMarks(exam) : 0 }),
  };
}

function titleOf({ section, problem, oneOf, chapter, pick = 1 }: Loose): string {
  const named = (id: unknown): string => list().find((entry) => entry.id === id)?.title ?? String(id);
  if (Array.isArray(oneOf)) return `${pick} of: ${formatList(oneOf.map(named), 'or')}`;
  if (chapter) return `${pick} from the chapter "${CHAPTERS.get(String(chapter)) ?? chapter}"`;
  return section ? String(section) : named(problem ?? 'An unfinished entry');
}

/** The question or the setting that a fault lies in. */
function fieldOf({ file, line = 0 }: InputError, document: Document, folder: Folder): string | undefined {
  const items = itemsOf(document);
  if (file !== document.place().file) {
    const at = items.findIndex(({ problem }) => join(folder.root, String(problem)) === file);
    return at < 0 ? undefined : `question ${at}`;
  }
  const data = loose(document.data);
  const fields = [
    ...Object.keys(data).map((key) => [key === 'conventions' ? 'friction' : key, document.place(key).line] as const),
    ...items.map((_, at) => [`question ${at}`, document.place('questions', at).line] as const),
  ].toSorted(([, a = 0], [, b = 0]) => a - b);
  const field = fields.findLast(([, start = 0]) => start <= line)?.[0];
  return field?.startsWith('question ') || SETTINGS.includes(field as Setting) ? field : undefined;
}

/** Saves the change, unless it would put a fault into a sound exam. */
export function applyEdit(folder: Folder, name: string, edit: Edit, revision: string): void {
  const file = folder.path(name);
  const before = textOf(file);
  if ('at' in edit && computeDigest(before) !== revision)
    throw new InputError('The file has just been changed by another program.', 'Look at the list, and try again.', {
      file,
    });
  const document = parseYaml(before, file, VERBATIM);
  if (!('questions' in loose(document.data)))
    throw new InputError(
      'This file has no "questions".',
      'If it is an exam, mend it in a text editor. If not, choose another.',
      { file },
    );
  // Saving would make a misread seed look certain.
  const { seed } = loose(document.data);
  if (typeof seed === 'string' && readDecoded(file).guessed)
    locateErrors(document.place('seed'), () => normaliseSeed(seed, true));
  const after = editExam(before, edit);
  const [was, is] = [checked(document, file), checked(parseYaml(after, file, VERBATIM), file)];
  if (is instanceof InputError && !(was instanceof InputError)) throw is;
  const crlf = existsSync(file) && readBytes(file).includes(13);
  folder.save(name, crlf ? after.replaceAll('\n', '\r\n') : after);
}
