// Lists the problems that can be chosen, and draws a variant of any of them for the preview.

import { InputError } from '../../../core/common/errors.js';
import { prepareSearchText } from '../../../core/common/word-search.js';
import { CHAPTERS } from '../../../core/problem/chapters.js';
import { NEWEST_EDITION } from '../../../core/problem/editions.js';
import type { Friction } from '../../../core/problem/problem.js';
import type { WrittenDefinition } from '../../../core/problem/written.js';
import { drawVariant } from '../../../core/variant/draw.js';
import { type BankEntry, list, locateBankFile } from '../../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../../course/bank/problem-file.js';
import { addMarks } from '../../../course/exam/marks.js';
import { readText } from '../../../io/text/read.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { type SolutionView, viewVariant } from '../../../outputs/html/views.js';
import { applyGravity, chooseMarkup, type PreviewConventions } from './conventions.js';
import { type Folder, SHARED_FIGURE, YAML } from './folder.js';
import type { Offer } from './messages.js';

/** Returns the file's text, or an empty string if it cannot be read. */
function readTextOrEmpty(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

/** Returns the texts that a search looks through: the title, the question, and then the kind and the rest. */
function collectSearchWords(entry: BankEntry, text: string, marks?: number): string[] {
  const findBlocks = (keys: string): string =>
    (text.match(new RegExp(`^(${keys}):.*(\\n( .*)?)*`, 'gm')) ?? [])
      .join('\n')
      .replace(/\$[^$]*\$|\{\{[^}]*\}\}|^[ -]*\w+:/gm, ' ');
  const kind = `${entry.chapter} ${entry.kind} ${marks ? `${marks} marks` : ''}`;
  return [`${entry.title} ${entry.id}`, findBlocks('statement|ask'), kind, findBlocks('steps')].map(prepareSearchText);
}

export function listBankOffers(): Offer[] {
  return list().map((listed) => {
    const entry = { ...listed, chapter: CHAPTERS.get(listed.chapter) as string };
    const text = readTextOrEmpty(locateBankFile(listed));
    const marks = entry.kind === 'written' ? addUpWrittenMarks(text) : undefined;
    return { ...entry, marks, words: collectSearchWords(entry, text, marks) };
  });
}

function addUpWrittenMarks(text: string): number {
  return addMarks((parseYaml(text, '').data as WrittenDefinition).ask.map(({ marks }) => marks));
}

/** Returns whether a file's text has one of the settings, which are separated by `|`. */
export function hasSetting(text: string, settings: string): boolean {
  return new RegExp(`^[^\\w#]{0,4}(${settings})["']?:`, 'm').test(text);
}

/**
 * Sorts the folder's YAML files into exams and problems. It searches for their settings and does not parse them, so
 * that a broken file is still listed.
 */
export function classifyYamlFiles(folder: Folder, files: readonly string[]): { exams: string[]; own: Offer[] } {
  const texts = files
    .filter((name) => YAML.test(name) && !SHARED_FIGURE.test(name))
    .map((name) => [name, readTextOrEmpty(folder.resolvePath(name))] as const);
  return {
    exams: texts.flatMap(([name, text]) => (hasSetting(text, 'questions') && !name.includes('/') ? name : [])),
    own: texts.flatMap(([id, text]) =>
      hasSetting(text, 'statement|ask|given') && !hasSetting(text, 'questions') ? makeOwnOffer(id, text) : [],
    ),
  };
}

function makeOwnOffer(id: string, text: string): Offer {
  let head: { title?: unknown; kind?: unknown; difficulty?: unknown } = {};
  try {
    head = parseYaml(text.match(/^(title|kind|difficulty):.*$/gm)?.join('\n') ?? '', id).data ?? {};
  } catch {
    // The problem is listed with defaults, and its preview will say what is wrong.
  }
  const entry: BankEntry = {
    id,
    kind: head.kind === 'concept' || head.kind === 'written' ? head.kind : 'numeric',
    title: String(head.title ?? id),
    chapter: 'Your own',
    difficulty: Number(head.difficulty) || 2,
  };
  return { ...entry, words: collectSearchWords(entry, text) };
}

export function previewProblem(
  folder: Folder,
  problem: string,
  friction: Friction,
  variant: string,
  edition = NEWEST_EDITION,
  conventions: PreviewConventions = {},
): SolutionView {
  const compiled = readProblem(locateProblem(problem, folder.root, edition), { friction, edition });
  const drawn = drawVariant(applyGravity(compiled, conventions), { seed: '', student: variant });
  return viewVariant(drawn, chooseMarkup(conventions));
}
