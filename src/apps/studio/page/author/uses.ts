// Finds where an exam uses a problem.
import { toTexts } from '../../server/fields.js';
import type { Fields, Outline } from '../../server/messages.js';

/** Returns whether a name in an exam is that of a file, and not an id of the bank. */
export const isOwnProblem = (name: unknown): name is string =>
  typeof name === 'string' && /\.ya?ml(\.txt)?$|[\\/]/i.test(name);

const tidyName = (name: unknown): string => String(name).replaceAll('\\', '/').replace(/^\.\//, '').normalize();

/** Returns the settings of each question that names a problem, by itself or among others to pick from. */
export function listUses({ questions }: Outline, name?: string): Fields[] {
  if (!name) return [];
  return questions
    .flatMap(({ sides }) => sides.map(({ settings }) => settings))
    .filter(({ problem, oneOf }) => [problem, ...toTexts(oneOf)].some((each) => tidyName(each) === tidyName(name)));
}
