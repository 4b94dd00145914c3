import { formatCount } from '../../core/common/words.js';
import type { Format, Job } from './format.js';
import type { Capacity } from './pools.js';

/** Lists what the printed exam has and this export lacks. */
export function listLosses({ holds, limits }: Format, { exam, pools }: Job, capacity: Capacity): string[] {
  const problems = exam.slots.flatMap((slot) => slot.problems);
  const numeric = problems.filter((problem) => problem.kind === 'numeric');
  const hasSeveralParts = numeric.some(({ parts }) => parts.length > 1);
  const repeating = pools.filter(({ repeats }) => repeats);
  return [
    hasSeveralParts && capacity.parts === 'all' && 'Each part is marked by itself: there are no follow-through marks.',
    hasSeveralParts &&
      capacity.parts === 'last' &&
      'A question has one answer here, so it asks only its final part, for all its marks. With --parts each, every part gets a pool of its own.',
    hasSeveralParts &&
      capacity.parts === 'each' &&
      'Each part draws its own variant, and there are no follow-through marks. A pool that mixes problems asks only their final parts.',
    numeric.length > 0 &&
      (holds.numbers
        ? 'Students type a bare number, in the unit that the question names. Units and significant figures are not marked.'
        : 'This format has no numeric question, so numeric parts are multiple choice.'),
    !holds.figures && numeric.some(({ figure }) => figure) && 'Figures are given in words.',
    (exam.instructions || exam.slots.some(({ section }) => section)) &&
      'Instructions and sections are left out: put them in the quiz.',
    exam.formulaSheet.length > 0 && 'The formula sheet is left out: give students that page of a printed paper.',
    exam.moodyChart &&
      !(holds.figures && numeric.some(({ moodyChart }) => moodyChart)) &&
      'The Moody chart is left out: give students that page of a printed paper.',
    (!exam.marking.partialChoices || exam.marking.wrongChoiceDeduction > 0) &&
      'Your policy for choice questions holds only as far as the LMS allows: check its settings.',
    ...repeating.map(({ name }) => `"${name}" has too few statements for so many variants, so some repeat.`),
    ...limits,
  ].filter((loss) => typeof loss === 'string' && loss !== '') as string[];
}

export function writeImportNote(
  { title, steps }: Format,
  { exam, pools, codes }: Job,
  losses: readonly string[],
): string {
  return [
    `${exam.title}: ${title}`,
    '',
    'How to import it',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
    '',
    'The pools',
    ...pools.map(
      ({ name, marks }) => `- ${name}: ${formatCount(marks, 'mark')}, ${formatCount(codes.length, 'variant')}`,
    ),
    '',
    'What to know, and what the format cannot hold',
    ...losses.map((loss) => `- ${loss}`),
    '',
    "Each question shows its variant's code. Search key.json for it to find the numbers and answers. Keep these files away from students.",
    '',
  ].join('\r\n');
}
