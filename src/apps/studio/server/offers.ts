// The problems that can be chosen, and a live variant of any of them.

import { InputError } from '../../../core/common/errors.js';
import { CHAPTERS } from '../../../core/problem/chapters.js';
import type { Friction } from '../../../core/problem/problem.js';
import { drawVariant } from '../../../core/variant/draw.js';
import { list, locateBankFile } from '../../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../../course/bank/problem-file.js';
import { readText } from '../../../io/text/read.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { makeMarkup } from '../../../outputs/html/markup.js';
import { type SolutionView, viewVariant } from '../../../outputs/html/views.js';
import { type Folder, YAML } from './folder.js';
import type { Offer } from './messages.js';

const markup = makeMarkup();

/** Empty if it cannot be read. */
function textOf(file: string): string {
  try {
    return readText(file);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

function wordsOf(id: string, text: string): string {
  const asked = text.match(/^(title|statement|ask):.*(\n( .*)?)*/gm) ?? [];
  return [...new Set(`${id} ${asked}`.toLowerCase().match(/[\p{L}\p{N}]+/gu))].join(' ');
}

export function listBankOffers(): Offer[] {
  return list().map((entry) => ({
    ...entry,
    chapter: CHAPTERS.get(entry.chapter) as string,
    words: wordsOf(entry.id, textOf(locateBankFile(entry))),
  }));
}

/** The folder's YAML files, told apart by their settings and not by parsing, so that a broken one is still listed. */
export function sortYaml(folder: Folder, files: readonly string[]): { exams: string[]; own: Offer[] } {
  const texts = files.filter((name) => YAML.test(name)).map((name) => [name, textOf(folder.path(name))] as const);
  const has = (text: string, settings: string): boolean => new RegExp(`^\\W{0,4}(${settings})["']?:`, 'm').test(text);
  return {
    exams: texts.flatMap(([name, text]) => (has(text, 'questions') && !name.includes('/') ? name : [])),
    own: texts.flatMap(([id, text]) => (has(text, 'statement|ask|given') ? ownOffer(id, text) : [])),
  };
}

function ownOffer(id: string, text: string): Offer {
  let head: { title?: unknown; kind?: unknown; difficulty?: unknown } = {};
  try {
    head = parseYaml(text.match(/^(title|kind|difficulty):.*$/gm)?.join('\n') ?? '', id).data ?? {};
  } catch {
    // Its preview will say what is wrong.
  }
  const kind = head.kind === 'concept' ? 'concept' : 'numeric';
  return {
    id,
    kind,
    title: String(head.title ?? id),
    chapter: 'Your own',
    difficulty: Number(head.difficulty) || 2,
    words: wordsOf(id, text),
  };
}

export function previewProblem(
  folder: Folder,
  problem: string,
  friction: Friction,
  variant: string,
  edition?: number,
): SolutionView {
  return viewVariant(
    drawVariant(readProblem(locateProblem(problem, folder.root, edition), friction), { seed: '', student: variant }),
    markup,
  );
}
