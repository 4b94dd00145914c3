// This file loads the built-in problems, edition by edition. The newest is read from problems/, and each older one from
// its frozen file.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { InputError, suggestName } from '../../core/common/errors.js';
import { formatList } from '../../core/common/words.js';
import { CHAPTERS } from '../../core/problem/chapters.js';
import { assertKnownEdition, FIRST_EDITION, NEWEST_EDITION } from '../../core/problem/editions.js';
import type { NamedFormula } from '../../core/problem/formula-sheet.js';
import type { Problem } from '../../core/problem/problem.js';
import { locatePackagedFile } from '../../io/system/package.js';
import { FORMULAS } from './sheets/index.js';

export interface BankEntry {
  readonly id: string;
  readonly title: string;
  readonly chapter: string;
  readonly kind: 'numeric' | 'concept' | 'written';
  /** From 1, one step, to 3, a long problem. */
  readonly difficulty: number;
}

export interface ListOptions {
  /** The edition of the bank; the newest by default. */
  readonly edition?: number;
}

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly formulas: readonly NamedFormula[];
}

/** Where a problem comes from. */
export interface ProblemSource {
  readonly id: string;
  readonly file: string;
  /** The problem's data, where it is not to be read from the file as YAML. */
  readonly definition?: unknown;
  readonly isBuiltIn?: boolean;
}

/** What a file of `editions/` holds. */
export interface FrozenEdition {
  readonly chapters: readonly Chapter[];
  readonly problems: readonly (BankEntry & { readonly definition: unknown })[];
}

interface Edition {
  readonly chapters: readonly Chapter[];
  readonly problems: ReadonlyMap<string, { readonly entry: BankEntry; readonly source: ProblemSource }>;
}

/** A built-in problem's file is named by its id, which has only lower-case letters, digits and hyphens. */
const PROBLEM_FILE_NAME = /^[a-z\d-]+\.yaml$/;

const loadedEditions = new Map<number, Edition>();

/** Returns the built-in problems, by chapter. */
export function list({ edition = NEWEST_EDITION }: ListOptions = {}): BankEntry[] {
  return [...loadEdition(edition).problems.values()].map(({ entry }) => entry);
}

/** Returns the path of a problem's file in the newest edition. */
export function locateBankFile({ chapter, id }: Pick<BankEntry, 'chapter' | 'id'>): string {
  return locatePackagedFile('problems', chapter, `${id}.yaml`);
}

/**
 * Finds a built-in problem by its id. A problem that is newer than the edition comes from the first edition that has
 * it.
 */
export function findInBank(id: string, edition: number): ProblemSource | undefined {
  for (const { problems } of loadEditionsFrom(edition)) {
    const found = problems.get(id);
    if (found) return found.source;
  }
  return undefined;
}

/** Returns the chapters that the edition has, in teaching order. */
export function listChapters(edition: number): readonly Chapter[] {
  return loadEdition(edition).chapters;
}

/**
 * Finds a chapter by its id, or throws. A chapter that is newer than the edition comes from the first edition that has
 * it.
 */
export function findChapter(id: string, edition: number): Chapter {
  for (const { chapters } of loadEditionsFrom(edition)) {
    const found = chapters.find((chapter) => chapter.id === id);
    if (found) return found;
  }
  const known = listChapters(edition).map((chapter) => chapter.id);
  throw new InputError(
    `There is no chapter called "${id}".`,
    suggestName(id, known, `The chapters are ${formatList(known)}.`),
  );
}

/**
 * Returns the id of a built-in problem's chapter. A lecturer's own problem has no chapter, even if it has the id of a
 * built-in one.
 */
export function findProblemChapter({ id, place, edits }: Pick<Problem, 'id' | 'place' | 'edits'>): string | undefined {
  for (const { problems } of loadEditionsFrom(FIRST_EDITION)) {
    const found = problems.get(edits.copyOf ?? id);
    if (found && found.source.file === place.file) return found.entry.chapter;
  }
  return undefined;
}

/** Yields the editions from `first` to the newest. Each is loaded only when the search reaches it. */
function* loadEditionsFrom(first: number): Generator<Edition> {
  assertKnownEdition(first);
  for (let edition = first; edition <= NEWEST_EDITION; edition++) yield loadEdition(edition);
}

function loadEdition(number: number): Edition {
  assertKnownEdition(number);
  const edition =
    loadedEditions.get(number) ?? (number === NEWEST_EDITION ? readNewestEdition() : readFrozenEdition(number));
  loadedEditions.set(number, edition);
  return edition;
}

function readFrozenEdition(number: number): Edition {
  const file = locatePackagedFile('editions', `${number}.json`);
  const { chapters, problems }: FrozenEdition = JSON.parse(readFileSync(file, 'utf8'));
  return {
    chapters,
    problems: new Map(
      problems.map(({ definition, ...entry }) => [
        entry.id,
        { entry, source: { id: entry.id, file, definition, isBuiltIn: true } },
      ]),
    ),
  };
}

function readNewestEdition(): Edition {
  const chapters = [...CHAPTERS].map(([id, title]) => ({ id, title, formulas: FORMULAS[id] ?? [] }));
  const entries = chapters.flatMap((chapter) => listProblemIds(chapter.id).map((id) => readEntry(chapter.id, id)));
  return {
    chapters,
    problems: new Map(
      entries.map((entry) => [
        entry.id,
        { entry, source: { id: entry.id, file: locateBankFile(entry), isBuiltIn: true } },
      ]),
    ),
  };
}

/**
 * Returns the ids of the problems in a chapter's folder, in order. Other entries are skipped, such as the
 * `._name.yaml` that macOS leaves beside each file on a USB stick or a shared drive, or a `name copy.yaml`.
 */
function listProblemIds(chapter: string): string[] {
  return readdirSync(locatePackagedFile('problems', chapter), { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && PROBLEM_FILE_NAME.test(entry.name))
    .map(({ name }) => name.slice(0, -'.yaml'.length))
    .sort();
}

function readEntry(chapter: string, id: string): BankEntry {
  // Only these lines are parsed: reading every problem whole would make the listing slow.
  const head = readFileSync(locateBankFile({ chapter, id }), 'utf8').match(/^(title|kind|difficulty):.*$/gm) ?? [];
  const { title, kind = 'numeric', difficulty = kind === 'numeric' ? 2 : 1 } = parse(head.join('\n'));
  return { id, title, chapter, kind, difficulty };
}
