// Serves the dialog in which an entry is edited: what can be changed in it, and how it looks before it is saved.
import type { Path } from '../../../core/common/document.js';
import { InputError } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import { FIRST_EDITION } from '../../../core/problem/editions.js';
import type { Problem } from '../../../core/problem/problem.js';
import { composeQuestion } from '../../../core/variant/question.js';
import { composeSolution } from '../../../core/variant/solution.js';
import type { Variant } from '../../../core/variant/variant.js';
import { list } from '../../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../../course/bank/problem-file.js';
import { describeEditable } from '../../../course/exam/edits/describe.js';
import { findPartByName, type NewNames, resolveSymbol } from '../../../course/exam/edits/names.js';
import { examSchema, splitItems, VERBATIM } from '../../../course/exam/exam-schema.js';
import { drawDrafts } from '../../../course/papers/papers.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { makeMarkup } from '../../../outputs/html/markup.js';
import { viewSolution } from '../../../outputs/html/views.js';
import { editExam } from './edit-exam.js';
import { readExamText } from './exam-file.js';
import { listItems, toFields } from './fields.js';
import type { Folder } from './folder.js';
import type { DraftPreview, Fields, OpenedEntry } from './messages.js';
import { tryCompileExam } from './unfinished-exam.js';

/** The settings of the exam that decide how one question looks. */
const QUESTION_SETTINGS = ['edition', 'conventions', 'tolerance', 'multipleChoice'];

/** Returns an entry's settings in the one spelling that the form knows, and what can be edited in its problem. */
export function openEntry(folder: Folder, exam: string, entry: Fields): OpenedEntry {
  const tags = examSchema.safeParse({ title: 'Tags', questions: [{ level: entry.level, outcome: entry.outcome }] });
  const item = tags.data?.questions[0];
  const settings: Fields =
    typeof item === 'object' ? { ...entry, level: item.level, outcome: splitItems(item.outcome).join(', ') } : entry;
  if (typeof entry.problem !== 'string') return { settings };

  const file = folder.resolvePath(exam);
  const data = toFields(parseYaml(readExamText(file), file, VERBATIM).data);
  const edition = Number(data.edition) || FIRST_EDITION;
  const friction = toFields(data.conventions).friction === 'fanning' ? 'fanning' : 'darcy';
  const problem = readProblem(locateProblem(entry.problem, folder.root, edition), { friction, edition });
  const editable = describeEditable(problem);
  const markup = makeMarkup();
  return {
    editable,
    settings: { ...settings, ...spellEdits(problem, entry) },
    symbolsHtml: Object.fromEntries(editable.symbols.map(({ symbol, tex }) => [symbol, markup.inline(`$${tex}$`)])),
  };
}

/** A file may name a part by its symbol and a given by its new name. The form goes by letters and the old names. */
function spellEdits(problem: Problem, { parts, ask, given, symbols, multipleChoice }: Fields): Fields {
  const renamed = toFields(symbols) as NewNames;
  const printed = problem.kind === 'numeric' ? problem.printed.map(({ symbol }) => symbol) : [];
  const spellPart = (name: unknown): string => {
    const position = findPartByName(problem, String(name).replace(/^\((\w+)\)$/, '$1'), renamed);
    return position < 0 ? String(name) : partLetter(position);
  };
  const spellKeys = (group: unknown, spell: (name: string) => string): Fields =>
    Object.fromEntries(Object.entries(toFields(group)).map(([name, value]) => [spell(name), value]));
  const asked = Array.isArray(parts) ? [...new Set(parts.map(spellPart))].sort() : undefined;
  const edits = Object.entries(toFields(given)).map(([name, edit]) => [
    name,
    Array.isArray(edit) ? { pick: edit } : edit,
  ]);
  // Multiple choice goes by the letters that are printed.
  const spellChoice = (name: unknown): string =>
    spellPart(name) === name || !asked ? spellPart(name) : partLetter(asked.indexOf(spellPart(name)));
  return {
    parts: asked,
    ask: spellKeys(ask, spellPart),
    given: spellKeys(Object.fromEntries(edits), (name) => resolveSymbol(name, printed, renamed)),
    multipleChoice: Array.isArray(multipleChoice) ? multipleChoice.map(spellChoice) : multipleChoice,
  };
}

/** Tries an entry just as it would be saved, and returns one variant of it, or its fault and the setting at fault. */
export function previewDraft(folder: Folder, name: string, entry: Fields, variant: string): DraftPreview {
  const file = folder.resolvePath(name);
  const saved = parseYaml(editExam(readExamText(file), { do: 'insert', entry }), file, VERBATIM);
  const shared = Object.entries(toFields(saved.data)).filter(([setting]) => QUESTION_SETTINGS.includes(setting));
  const item = listItems(saved).at(-1) as Fields;
  const questions = item.section ? [item, list()[0]?.id] : [item];
  // Several settings may share a line of the file, so each path is given a line of its own.
  const paths: Path[] = [];
  const place = (...path: Path) => ({ file, line: paths.push(path) });
  const data = { ...Object.fromEntries(shared), title: 'Preview', seed: 'preview', questions };
  try {
    const exam = tryCompileExam({ data, place }, file);
    if (exam instanceof InputError) throw exam;
    if (item.section) return { views: [], values: {}, notes: [] };
    const [draft] = drawDrafts(exam, [{ id: variant, name: '' }]);
    const drawn = draft?.questions ?? [];
    const markup = makeMarkup(exam.conventions.decimal);
    return {
      views: drawn.map((each) =>
        viewSolution(composeQuestion(each.variant), composeSolution(each.variant), each.parts, markup),
      ),
      values: drawn[0] ? listValues(drawn[0].variant) : {},
      notes: exam.warnings,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const path = error.file === file ? (paths[(error.line ?? 0) - 1] ?? []) : [];
    const field = path.slice(2, ['given', 'ask', 'symbols'].includes(String(path[2])) ? 4 : 3).join('.');
    return { views: [], values: {}, notes: [], fault: { message: error.message, field } };
  }
}

/** Returns a variant's numbers and words as an entry's `given` would take them. */
function listValues(variant: Variant): Record<string, string> {
  if (variant.kind !== 'numeric') return {};
  const { quantities, words } = variant.givens;
  const numbers = [...quantities].map(([symbol, { value, unit, text }]) => {
    // The printed number is preferred for its zeros, as in 2.50 m.
    const printed = /^-?\d+\.\d+/.exec(text.replace('−', '-'))?.[0];
    return [symbol, `${Number(printed) === value ? printed : value} ${unit.text}`.trim()];
  });
  return Object.fromEntries([...numbers, ...words]);
}
