// Writes the note that tells a lecturer how to import an export, and what it lacks.
import { formatCount } from '../../core/common/words.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import { addMarks } from '../../course/exam/marks.js';
import type { Capacity, Format, Job } from './format.js';
import { hasChartInQuestions } from './front-page.js';
import { describeChoices, describeEssays, type Note } from './paper-notes.js';
import { formatMoment } from './timing.js';

const keepNotes = (notes: readonly Note[]): string[] => notes.filter((note): note is string => Boolean(note));

/** Lists what a format with only the pools leaves to the lecturer. */
function listLeftOut({ holds }: Format, { exam }: Job): Note[] {
  return [
    (exam.instructions || exam.slots.some(({ section }) => section)) &&
      'Instructions and sections are left out: put them in the quiz.',
    exam.formulaSheet.length > 0 && 'The formula sheet is left out: give students that page of a printed paper.',
    exam.moodyChart &&
      !(holds.figures && hasChartInQuestions(exam)) &&
      'The Moody chart is left out: give students that page of a printed paper.',
  ];
}

/** Lists what a finished quiz still lacks. */
function listUnfinished(format: Format, job: Job): Note[] {
  const { minutes, opens, closes } = job.timing;
  const { duration } = job.exam;
  return [
    duration &&
      !minutes &&
      `The duration "${duration}" cannot be read as a time limit, so the quiz has none. Write it as "90 minutes" or "2 hours", or set the limit in the LMS.`,
    minutes && opens && closes && closes.getTime() - opens.getTime() < 60_000 * minutes
      ? `The quiz is open for less than its time limit of ${formatCount(minutes, 'minute')}, so nobody gets the whole time.`
      : undefined,
    closes && closes < new Date() && 'The closing time has passed, so nobody can sit the quiz.',
    ...(format.listWarnings?.(job) ?? []),
  ];
}

/** Lists what the printed exam has and this export lacks. */
export function listLosses(format: Format, job: Job, capacity: Capacity): string[] {
  const { holds } = format;
  const { exam, pools } = job;
  const problems = exam.slots.flatMap((slot) => slot.problems);
  const numeric = problems.filter((problem) => problem.kind === 'numeric');
  const hasSeveralParts = numeric.some(({ parts }) => parts.length > 1);
  const endsInWord = numeric.some(
    (problem) =>
      !hasFirstEditionRules(problem) &&
      problem.parts.at(-1)?.step.cases &&
      problem.parts.some(({ step }) => !step.cases),
  );
  const repeating = pools.filter(({ repeats }) => repeats);
  return keepNotes([
    ...(holds.quiz ? listUnfinished(format, job) : []),
    ...describeChoices(pools),
    ...describeEssays(format, pools),
    hasSeveralParts && capacity.parts === 'all' && 'Each part is marked by itself: there are no follow-through marks.',
    hasSeveralParts &&
      capacity.parts === 'last' &&
      'A question has one answer here, so it asks only its final part, for all its marks. With --parts each, every part gets a pool of its own.',
    endsInWord &&
      capacity.parts === 'last' &&
      'Where the final part is a choice of words, which could be guessed, the last number before it is asked instead.',
    hasSeveralParts &&
      capacity.parts === 'each' &&
      'Each part draws its own variant, and there are no follow-through marks. A pool that mixes problems asks only their final parts.',
    numeric.length > 0 &&
      (holds.numbers
        ? 'Students type a bare number, in the unit that the question names. Units and significant figures are not marked.'
        : 'This format has no numeric question, so numeric parts are multiple choice.'),
    !holds.figures && problems.some(({ figure }) => figure) && 'Figures are given in words.',
    ...(holds.quiz ? [] : listLeftOut(format, job)),
    (!exam.marking.partialChoices || exam.marking.wrongChoiceDeduction > 0) &&
      'Your policy for choice questions holds only as far as the LMS allows: check its settings.',
    ...repeating.map(({ name }) => `"${name}" has too few statements for so many variants, so some repeat.`),
    ...format.limits,
  ]);
}

function describeQuiz({ timing: { minutes, opens, closes } }: Job): string[] {
  return keepNotes([
    `A student has one attempt, ${minutes ? `of ${formatCount(minutes, 'minute')}` : 'with no time limit'}.`,
    opens && `It opens on ${formatMoment(opens)}.`,
    closes && `It closes on ${formatMoment(closes)}.`,
    'No answers are shown while it is open.',
  ]);
}

export function writeImportNote({ title, steps, holds }: Format, job: Job, losses: readonly string[]): string {
  const { exam, pools } = job;
  const total = addMarks(pools.map(({ marks }) => marks));
  return [
    `${exam.title}: ${title}`,
    '',
    'How to import it',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
    '',
    ...(holds.quiz ? ['The quiz', ...describeQuiz(job).map((fact) => `- ${fact}`), ''] : []),
    'The pools',
    ...pools.map(
      ({ name, marks, size }) => `- ${name}: ${formatCount(marks, 'mark')}, ${formatCount(size, 'variant')}`,
    ),
    `The total is ${formatCount(total, 'mark')}.`,
    '',
    'What to know, and what the format cannot hold',
    ...losses.map((loss) => `- ${loss}`),
    '',
    "Each question shows its variant's code. Search key.json for it to find the numbers and answers. Keep these files away from students.",
    '',
  ].join('\r\n');
}
