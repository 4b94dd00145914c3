// Holds the rules that Moodle's XML and GIFT importers have in common.
import type { Policy } from '../../../core/marking/policy.js';
import type { Option } from '../../../core/variant/options.js';
import { computeOptionShare } from '../option-share.js';
import type { Choice } from '../pools.js';

/** The percentages that Moodle allows on an option. Any other makes the whole import fail. */
const GRADES = [
  0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80, 83.33333, 90,
  100,
];

/** Returns what choosing this option earns, as the nearest percentage that Moodle allows. */
export function gradeOption(option: Option, choice: Choice, policy: Policy): number {
  const share = computeOptionShare(option, choice, policy);
  const nearest = GRADES.reduce((best, grade) =>
    Math.abs(grade - 100 * share) < Math.abs(best - 100 * share) ? grade : best,
  );
  return option.right ? nearest : 0 - nearest;
}

/** Joins names into the path of a category in the course's question bank. */
export function formatCategoryPath(...names: readonly string[]): string {
  return ['$course$', 'top', ...names.map(escapeCategoryName)].join('/');
}

/** Makes a name safe as one step of a path. A slash separates categories, so one in a name is doubled. */
function escapeCategoryName(name: string): string {
  const plain = name
    .replace(/[\s\\]+/g, ' ')
    .replace(/</g, '‹')
    .replace(/>/g, '›');
  const shortened = [...plain].slice(0, 200).join('').trim();
  return shortened.replaceAll('/', '//').replace(/^\/|\/$/g, (slash, offset) => (offset ? `${slash} ` : ` ${slash}`));
}

export const ADD_TO_QUIZ = [
  'In your quiz, choose Add, then "a random question", once for each category.',
  'Set the marks of each as listed below: Moodle starts them all at 1.',
];
export const MOODLE_LIMITS = [
  'Importing again adds a second copy; it does not update the first.',
  'In English, Moodle deletes a typed comma, so 1,5 is marked as 15. The decimal mark is that of the language it runs in.',
];
