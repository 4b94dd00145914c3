// Notes what a lecturer should know about an exam that has been built. Each function returns its sentences, or none.
import { prefixPlace } from '../../core/common/errors.js';
import { formatCount, formatList } from '../../core/common/words.js';
import { hasFirstEditionRules, NEWEST_EDITION } from '../../core/problem/editions.js';
import type { NumericProblem } from '../../core/problem/problem.js';
import { roundToFigures } from '../../core/quantities/numbers.js';
import { drawNumeric } from '../../core/variant/draw.js';
import { earnsFullMarks, SAFE_TOLERANCE, workWithMistakes } from '../../core/variant/mistakes.js';
import { fingerprintVariant } from '../../core/variant/variant.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Paper } from '../../course/papers/papers.js';

/** A large class always has a few pairs with the same numbers. Past this share of students it is worth a note. */
const MANY_REPEATS = 0.1;
/** With this many draws for each variant seen, the chance that an equally likely one is still unseen is tiny. */
const DRAWS_PER_VARIANT = 15;
const MOST_DRAWS = 3000;

export function noteOlderEdition({ edition, file }: Exam): string[] {
  if (edition === NEWEST_EDITION) return [];
  const note = `This exam uses edition ${edition} of the bank, which never changes. For a new exam, write "edition: ${NEWEST_EDITION}" in its file to use the newest.`;
  return [prefixPlace({ file }, note)];
}

export function noteVoids({ slots, file }: Exam): string[] {
  const ids = slots.flatMap(({ voids }) => [...voids.keys()]);
  if (ids.length === 0) return [];
  const note = `"void" applies to ${formatList(ids)}. It is printed on every paper that has it, and does not count as usual.`;
  return [prefixPlace({ file }, note)];
}

/** Names each section in which a student's choice of questions decides how many marks they can earn. */
export function noteUnequalChoice({ slots, file }: Exam): string[] {
  return [...new Set(slots.map(({ section }) => section))].flatMap((section) => {
    const marks = new Set(slots.filter((slot) => slot.section === section).map((slot) => slot.marks));
    if (!section?.answerAny || marks.size < 2) return [];
    const listed = formatList([...marks].sort((a, b) => a - b).map(String));
    const note = `Students answer any ${section.answerAny.count} of the questions in "${section.title}", but these carry ${listed} marks. A student who chooses one with fewer marks may not be able to reach the total. Give them all the same marks.`;
    return [prefixPlace({ file }, note)];
  });
}

/** Names each problem whose tolerance is so wide that a named mistake earns full marks on some of these papers. */
export function noteWideTolerances(papers: readonly Paper[]): string[] {
  const counts = new Map<string, number>();
  for (const { variant, slot } of papers.flatMap(({ questions }) => questions)) {
    const { tolerance = 0 } = slot;
    if (variant.kind !== 'numeric' || hasFirstEditionRules(variant.problem) || tolerance <= SAFE_TOLERANCE) continue;
    if (workWithMistakes(variant).some((working) => earnsFullMarks(variant.answers, working)))
      counts.set(variant.problem.id, (counts.get(variant.problem.id) ?? 0) + 1);
  }
  return [...counts].map(
    ([id, count]) =>
      `The tolerance of "${id}" is so wide that a known mistake earns full marks on ${formatCount(count, 'paper')}. To mark it alike on every paper, give that question a tolerance of ${100 * SAFE_TOLERANCE}% or less.`,
  );
}

/** Names each numeric problem that has too few variants for the class, unless the exam has set its numbers on purpose. */
export function noteSharedNumbers(papers: readonly Paper[]): string[] {
  const drawn = new Map<string, { problem: NumericProblem; seen: Set<string>; students: number }>();
  for (const { variant } of papers.flatMap(({ questions }) => questions)) {
    if (variant.kind !== 'numeric' || variant.problem.hasSetNumbers) continue;
    const tally = drawn.get(variant.problem.id) ?? { problem: variant.problem, seen: new Set(), students: 0 };
    tally.seen.add(fingerprintVariant(variant));
    tally.students++;
    drawn.set(variant.problem.id, tally);
  }
  return [...drawn.values()]
    .filter(({ seen, students }) => students - seen.size > Math.max(1, MANY_REPEATS * students))
    .map(({ problem, seen, students }) => {
      const sets = describeVariantCount(problem, seen, students);
      return `"${problem.id}" has ${sets} for ${formatCount(students, 'student')}, so some have the same question. To avoid that, give it wider ranges or finer steps.`;
    });
}

/** Few variants are counted by drawing until no new one appears. Many are estimated from how often the class repeats them. */
function describeVariantCount(problem: NumericProblem, inClass: ReadonlySet<string>, students: number): string {
  const seen = new Set(inClass);
  const isSettled = (draws: number): boolean => draws >= DRAWS_PER_VARIANT * seen.size;
  let draws = students;
  for (; !isSettled(draws) && DRAWS_PER_VARIANT * seen.size <= MOST_DRAWS; draws++)
    seen.add(fingerprintVariant(drawNumeric(problem, { seed: 'counting', student: String(draws) })));
  if (isSettled(draws))
    return seen.size === 1 ? 'only one set of numbers' : `only ${seen.size} different sets of numbers`;
  // Of n equally likely variants, so many draws are expected to show n (1 − e^(−draws/n)).
  let estimate = seen.size;
  while (estimate * (1 - Math.exp(-draws / estimate)) < seen.size && estimate < 100 * draws) estimate *= 1.02;
  return `about ${roundToFigures(estimate, 2)} different sets of numbers`;
}
