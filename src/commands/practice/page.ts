// Packs problems into a practice page.
import { InputError, type Place } from '../../core/common/errors.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import { buildFormulaSheet } from '../../core/problem/formula-sheet.js';
import type { Problem } from '../../core/problem/problem.js';
import { listKindsTested } from '../../core/tutor/mistake-kinds.js';
import { planDraws } from '../../core/variant/edited/plan.js';
import { listChapters } from '../../course/bank/bank.js';
import { renderAppPage } from '../../outputs/html/app-page.js';
import type { Contents, Entry } from '../../outputs/practice/contents.js';
import { packDefinitions } from '../../outputs/practice/packs.js';

export interface OfferedProblem {
  readonly problem: Problem;
  /** The title of its chapter. A lecturer's own problem has none. */
  readonly chapter?: string;
  readonly tolerance?: number;
}

/** What a page is made from. Only what is named here reaches the page: never an exam's seed. */
export interface Offer extends Pick<Contents, 'title' | 'friction' | 'edition' | 'decimal' | 'policy'> {
  readonly problems: readonly OfferedProblem[];
}

const LARGEST_PAGE = 3_000_000;
const OWN_CHAPTER = 'From your lecturer';

/** Returns whether a problem is the same every time that it is drawn. */
export function isFixed(problem: Problem): boolean {
  if (problem.kind !== 'numeric') return problem.kind === 'written';
  return problem.hasSetNumbers && planDraws(problem).isFixed;
}

export function packContents({ title, friction, edition, decimal, policy, problems }: Offer): Contents {
  const sorted = sortProblems(problems, edition);
  const { packs, packOf } = packDefinitions(sorted.map(({ problem }) => problem));
  const entries = sorted.map(
    ({ problem, chapter = OWN_CHAPTER, tolerance }, index): Entry => ({
      id: problem.id,
      title: problem.title,
      kind: problem.kind,
      difficulty: problem.difficulty,
      chapter,
      tolerance,
      isFixed: isFixed(problem) || undefined,
      pack: packOf[index] as number,
      ...(problem.kind === 'numeric' ? listKindsTested(problem) : {}),
    }),
  );
  const sheet = listChapters(edition)
    .map((chapter) => ({ chapter: chapter.title, formulas: buildFormulaSheet(chapter.formulas, friction) }))
    .filter(({ formulas }) => formulas.length > 0);
  return { title, friction, edition, decimal, policy, scorm: false, sheet, problems: entries, packs };
}

/** Returns the page's HTML, or throws if it is too large. */
export function renderPracticePage({ problems }: Offer, contents: Contents, place: Place = {}): string {
  const definitions = problems.map(({ problem }) => ({ id: problem.id, text: JSON.stringify(problem.definition) }));
  const text = [contents.title, JSON.stringify(contents.sheet), ...definitions.map((each) => each.text)].join();
  const page = renderAppPage({ name: 'practice', title: contents.title, text, contents });
  const bytes = Buffer.byteLength(page);
  if (bytes <= LARGEST_PAGE) return page;
  const [largest] = definitions.toSorted((a, b) => b.text.length - a.text.length);
  throw new InputError(
    `The page would be ${(Math.ceil(bytes / 1e4) / 100).toFixed(2)} MB, and the limit is ${LARGEST_PAGE / 1e6} MB.`,
    `Use fewer problems or smaller pictures, starting with "${largest?.id}".`,
    place,
  );
}

/** Sorts by chapter. Within one, numeric problems come first, from the shortest, then concept and written questions. */
function sortProblems(problems: readonly OfferedProblem[], edition: number): OfferedProblem[] {
  const chapters = [...[edition, NEWEST_EDITION].flatMap(listChapters).map(({ title }) => title), OWN_CHAPTER];
  const rank = ({ chapter = OWN_CHAPTER, problem: { kind, difficulty } }: OfferedProblem): number =>
    10 * chapters.indexOf(chapter) + { numeric: difficulty, concept: 4, written: 4 + difficulty }[kind];
  return problems.toSorted((a, b) => rank(a) - rank(b));
}
