// What Moodle's XML and GIFT importers have in common.
import type { Policy } from '../../../core/marking/policy.js';
import type { Option } from '../../../core/variant/options.js';
import { computeOptionShare } from '../option-share.js';

/** Any other percentage on an option makes the whole import fail. */
const GRADES = [
  0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80, 83.33333, 90,
  100,
];

/** What choosing this option earns, as the nearest percentage that Moodle allows. */
export function gradeOption(option: Option, all: readonly Option[], several: boolean, policy: Policy): number {
  const share = computeOptionShare(option, all, several, policy);
  const nearest = GRADES.reduce((best, grade) =>
    Math.abs(grade - 100 * share) < Math.abs(best - 100 * share) ? grade : best,
  );
  return option.right ? nearest : 0 - nearest;
}

/** A slash parts categories, so one in a name is doubled. */
export function formatCategoryPath(...names: readonly string[]): string {
  const safe = (name: string): string =>
    [
      ...name
        .replace(/[\s\\]+/g, ' ')
        .replace(/</g, '‹')
        .replace(/>/g, '›'),
    ]
      .slice(0, 200)
      .join('')
      .trim()
      .replaceAll('/', '//')
      .replace(/^\/|\/$/g, (slash, at) => (at ? `${slash} ` : ` ${slash}`));
  return ['$course$', 'top', ...names.map(safe)].join('/');
}

export const ADD_TO_QUIZ = [
  'In your quiz, choose Add, then "a random question", once for each category.',
  'Set the marks of each as listed below: Moodle starts them all at 1.',
];
export const MOODLE_LIMITS = [
  'Importing again adds a second copy; it does not update the first.',
  'In English, Moodle deletes a typed comma, so 1,5 is marked as 15. The decimal mark is that of the language it runs in.',
];
