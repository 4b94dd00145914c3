// Finds how today's exam differs from the one that a folder's papers were printed from, and what to do about it.

import { InputError } from '../../core/common/errors.js';
import { formatCount, formatList, formatShortList } from '../../core/common/words.js';
import { FIRST_EDITION } from '../../core/problem/editions.js';
import type { Exam } from '../../course/exam/exam.js';
import { isSameDefinition } from '../../course/key/corrected-problem.js';
import type { Key, KeyPaper } from '../../course/key/key.js';
import { ChangeTally, describeChange, type KeyChange } from '../../course/key/key-changes.js';
import { collectPrintedContent, formatCanonicalJson } from '../../course/key/paper-digest.js';
import { openStoredProblems } from '../../course/key/restore.js';
import { formatCommand } from '../../io/system/command-line.js';

const MOST_DIFFERENCES = 6;

/** Lists the changed settings that every paper rests on. No stored paper can be carried over a change to one of them. */
export function findSettingDifferences(earlier: Key, today: Pick<Exam, 'seed' | 'edition' | 'conventions'>): string[] {
  const { edition = FIRST_EDITION, conventions } = earlier;
  return [
    earlier.seed !== today.seed && 'the seed',
    edition !== today.edition && `the edition, which was ${edition}`,
    conventions.friction !== today.conventions.friction && `the friction convention, which was ${conventions.friction}`,
    (conventions.decimal ?? 'point') !== (today.conventions.decimal ?? 'point') && 'the decimal mark',
  ].filter((difference) => difference !== false);
}

/** Returns the ids of the exam's problems whose definitions are not the ones that the key stores. */
export function findEditedProblems(key: Key, { slots }: Exam): string[] {
  return [...new Set(slots.flatMap(({ problems }) => problems))]
    .filter(({ id, definition }) => Object.hasOwn(key.problems, id) && !isSameDefinition(key.problems[id], definition))
    .map(({ id }) => id);
}

/** Tells whether the two have the same problems in the same order, with the same parts set as multiple choice. */
export function haveSameQuestions(a: KeyPaper, b: KeyPaper | undefined): boolean {
  const formatOutline = (paper?: KeyPaper): string =>
    JSON.stringify(paper?.questions.map(({ problem, parts }) => [problem, parts.map(({ options }) => !options)]));
  return formatOutline(a) === formatOutline(b);
}

/** Lists what would look different on the papers, if they were drawn afresh. */
export function findPrintedDifferences(earlier: Key, fresh: Key, file: string): KeyChange[] {
  const printedProblem = openStoredProblems(earlier, file, 'marking');
  const freshProblem = openStoredProblems(fresh, file, 'marking');
  const freshPapers = new Map(fresh.papers.map((paper) => [paper.student.id, paper]));
  const ids = ({ questions }: KeyPaper): string[] => questions.map(({ problem }) => problem);
  const tally = new ChangeTally();
  for (const paper of earlier.papers) {
    const { id } = paper.student;
    const redrawn = freshPapers.get(id);
    if (!redrawn) continue;
    if (ids(paper).join() !== ids(redrawn).join()) {
      const reordered = ids(paper).sort().join() === ids(redrawn).sort().join();
      tally.add(reordered ? 'the order of the questions' : 'the choice of questions', id);
      continue;
    }
    for (const [index, question] of paper.questions.entries()) {
      const other = redrawn.questions[index] as typeof question;
      const before = collectPrintedContent(question, printedProblem(question));
      const after = collectPrintedContent(other, freshProblem(other));
      for (const aspect of ['numbers', 'options', 'wording'] as const)
        if (formatCanonicalJson(before[aspect]) !== formatCanonicalJson(after[aspect]))
          tally.add(`the ${aspect} of ${question.problem}`, id);
    }
  }
  return tally.list();
}

export interface Refusal {
  /** The ids of the students whose papers would change. */
  readonly changed: readonly string[];
  /** What differs on the papers, as phrases. */
  readonly printed: readonly string[];
  /** What `rekey` would change. It is the cure only if there is something here. */
  readonly marking: readonly KeyChange[];
  /** The key, or the folder if it has none. */
  readonly file: string;
}

export function refuseBuild({ changed, printed, marking, file }: Refusal, exam: Exam, out: string): InputError {
  const some = formatList(changed.length > 3 ? [...changed.slice(0, 3), 'others'] : changed);
  const reason = [
    `This would change or drop ${formatCount(changed.length, 'paper')} already built here (${some}).`,
    printed.length > 0 && `What differs: ${formatShortList(printed, MOST_DIFFERENCES)}.`,
    marking.length > 0 && `In the key: ${formatShortList(marking.map(describeChange), MOST_DIFFERENCES)}.`,
  ];
  const command = formatCommand('rekey', exam.file, ...(out === 'out' ? [] : ['--out', out]));
  const ifHandedOut =
    marking.length > 0
      ? `keep them as they are and correct only their key, with: ${command}`
      : 'undo the change, or use another folder with --out.';
  return new InputError(
    reason.filter(Boolean).join(' '),
    `If they have been handed out, ${ifHandedOut}${marking.length > 0 ? '\n' : ' '}If not, add --force.`,
    { file },
    marking.length > 0 ? 'key-differs' : 'papers-differ',
  );
}
