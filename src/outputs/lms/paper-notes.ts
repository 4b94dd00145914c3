// Says what an export has done with a paper's written parts and its choices.
import { formatCount, formatShortList } from '../../core/common/words.js';
import type { Format, Pool } from './format.js';

export type Note = string | false | undefined;

/** Returns a note about these pools, or none if there are none. A pool's name starts with its number, such as Q3b. */
function noteOn(pools: readonly Pool[], write: (numbers: string) => string): Note {
  const numbers = new Set(pools.map(({ name }) => name.replace(/ .*/s, '')));
  return numbers.size > 0 && write(formatShortList([...numbers]));
}

export function describeEssays({ essayAdvice }: Format, pools: readonly Pool[]): Note[] {
  const withEssays = pools.filter(({ essays }) => essays.length > 0);
  const parts = withEssays.filter(({ isPart }) => isPart);
  const wholes = withEssays.filter(({ isPart, essays }) => !isPart && essays.some(({ kind }) => kind === 'numeric'));
  return [
    noteOn(withEssays, (numbers) => `You mark the essays of ${numbers} by hand. ${essayAdvice}`),
    noteOn(
      parts,
      (numbers) =>
        `Each written part of a numeric problem is an essay of its own, with that part's marks: ${numbers}. It repeats the statement and the earlier parts, and draws its own numbers, which its model answer follows.`,
    ),
    noteOn(
      wholes,
      (numbers) =>
        `In ${numbers}, a problem with written parts is one essay, so you mark its numbers too, from the worked solution. It can be divided only if it is alone in its pool, and its numeric parts need no given from a written one.`,
    ),
  ];
}

export function describeChoices(pools: readonly Pool[]): Note[] {
  const eithers = pools.filter(({ plan }) => plan.slots.some(({ either }) => either !== undefined));
  const sections = new Set(pools.flatMap(({ section }) => (section?.answerAny ? section : [])));
  return [
    noteOn(
      eithers,
      (numbers) => `An LMS cannot let a student choose, so it draws one side of the either/or in ${numbers}.`,
    ),
    ...[...sections].map((section) =>
      noteOn(
        pools.filter((pool) => pool.section === section),
        (numbers) =>
          `An LMS cannot let a student choose, so it draws ${formatCount(section.answerAny?.count ?? 0, 'question')} of "${section.title}". The section's questions are dealt into ${numbers}, and nobody meets one twice.`,
      ),
    ),
    noteOn(
      pools.filter(({ plan }) => plan.isScaledUp),
      (numbers) =>
        `In ${numbers}, a question that carries fewer marks on paper is scaled up, so that every student has the same total.`,
    ),
    noteOn(
      pools.filter(({ isShort }) => isShort),
      (numbers) => `There are too few variants to hold every problem of ${numbers}. Ask for more.`,
    ),
  ];
}
