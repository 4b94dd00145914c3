// Reads an exam file into the outline that the studio's page shows.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Document } from '../../../core/common/document.js';
import { InputError } from '../../../core/common/errors.js';
import { formatList } from '../../../core/common/words.js';
import { resolvePolicy } from '../../../core/marking/policy.js';
import { listAskedParts } from '../../../core/problem/asked-parts.js';
import { CHAPTERS } from '../../../core/problem/chapters.js';
import { FIRST_EDITION } from '../../../core/problem/editions.js';
import { list } from '../../../course/bank/bank.js';
import { addUpExamMarks, type Exam } from '../../../course/exam/exam.js';
import { splitItems, VERBATIM } from '../../../course/exam/exam-schema.js';
import type { Slot } from '../../../course/exam/slots.js';
import { computeDigest } from '../../../io/system/digest.js';
import { readDecoded } from '../../../io/text/read.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { readExamText } from './exam-file.js';
import { getValueAt, listItems, toEntries, toFields } from './fields.js';
import type { Folder } from './folder.js';
import type { Fields, Outline, OutlineEntry } from './messages.js';
import { getSettingPath, SETTING_SPECS, SETTINGS, type Setting } from './settings.js';
import { findUnfinished, tryCompileExam } from './unfinished-exam.js';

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
  const items = listItems(document);
  const slots = exam instanceof InputError ? [] : exam.slots;
  const settings = Object.fromEntries(SETTINGS.map((setting) => [setting, readSetting(document, setting)]));
  const edition = Number(settings.edition) || FIRST_EDITION;
  let count = 0;
  return {
    revision: computeDigest(text),
    edition,
    settings: { ...(settings as Record<Setting, string>), friction: settings.friction || 'darcy' },
    usual: describeUsualPolicy(edition),
    questions: items.map((item, at) => {
      const first = count + 1;
      if (!item.section) count += Number(item.pick) || 1;
      const number = count > first ? `${first}–${count}` : String(first);
      const own = slots.filter(({ entry }) => entry === at);
      return { ...outlineEntry(item, own), number: item.section ? '' : number };
    }),
    unfinished: findUnfinished(items).map(({ at, message }) => ({ at, message })),
    ...(exam instanceof InputError
      ? { fault: { message: exam.message, field: findFaultyField(exam, document, folder) } }
      : { total: addUpExamMarks(exam) }),
  };
}

function readSetting({ data }: Document, setting: Setting): string {
  const value = getValueAt(data, getSettingPath(setting)) ?? '';
  if (SETTING_SPECS[setting].form !== 'list') return String(value);
  return splitItems(Array.isArray(value) ? value.map(String) : String(value)).join('\n');
}

function describeUsualPolicy(edition: number): Outline['usual'] {
  const { figures: _, ...policy } = resolvePolicy({}, { edition });
  const format = (value?: number | boolean): string =>
    typeof value === 'number' ? `${100 * value}%` : `${value ?? ''}`;
  return Object.fromEntries(Object.entries(policy).map(([name, value]) => [name, format(value)]));
}

/** Returns the settings of each question of an entry. A side of an either/or has the shared ones too. */
function listSides({ either, ...shared }: Fields): Fields[] {
  return Array.isArray(either) ? toEntries(either).map((side) => ({ ...shared, ...side })) : [shared];
}

function outlineEntry(item: Fields, slots: readonly Slot[]): Omit<OutlineEntry, 'number'> {
  const sides = listSides(item).map((settings, side) => ({
    settings,
    title: ((settings.problem || settings.written) && slots[side]?.problems[0]?.title) || describeItem(settings),
  }));
  return {
    sides,
    title: sides.map(({ title }) => title).join(', or '),
    problem: typeof item.problem === 'string' ? item.problem : undefined,
    section: Boolean(item.section),
    marks: slots[0]?.marks ?? (Number(item.marks) || undefined),
    tolerance: String(item.tolerance ?? ''),
    isOptional: slots.some(({ either, section }) => either !== undefined || section?.answerAny),
    problems: slots.flatMap((slot, side) =>
      slot.problems.map((problem) => ({
        side,
        id: problem.edits.copyOf ?? problem.id,
        title: problem.title,
        isWritten: listAskedParts(problem).every(({ written }) => written),
        voids: listAskedParts(problem).map((_, position) => slot.voids.get(problem.id)?.[position] ?? ''),
      })),
    ),
  };
}

function describeItem({ section, problem, written, oneOf, chapter, pick = 1 }: Fields): string {
  const findTitle = (id: unknown): string => list().find((entry) => entry.id === id)?.title ?? String(id);
  const picked = pick === 1 ? 'One' : `Any ${pick}`;
  if (Array.isArray(oneOf)) return `${picked} of: ${formatList(oneOf.map(findTitle), 'or')}`;
  if (chapter) return `${picked} from the chapter "${CHAPTERS.get(String(chapter)) ?? chapter}"`;
  return section ? String(section) : findTitle(problem ?? written ?? 'An unfinished entry');
}

/** Returns the question or the setting that a fault lies in. */
function findFaultyField({ file, line = 0 }: InputError, document: Document, folder: Folder): string | undefined {
  const items = listItems(document);
  if (file !== document.place().file) {
    const index = items.findIndex((item) =>
      listSides(item).some(({ problem }) => join(folder.root, String(problem)) === file),
    );
    return index < 0 ? undefined : `question ${index}`;
  }
  const fields = [
    ...Object.keys(toFields(document.data)).map((key) => [key, document.place(key).line] as const),
    ...items.map((_, index) => [`question ${index}`, document.place('questions', index).line] as const),
  ].toSorted(([, a = 0], [, b = 0]) => a - b);
  const field = fields.findLast(([, start = 0]) => start <= line)?.[0];
  return field?.startsWith('question ') || SETTINGS.includes(field as Setting) ? field : undefined;
}
