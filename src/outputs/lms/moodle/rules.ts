// Holds the rules and the advice that Moodle's formats have in common.
import type { Policy } from '../../../core/marking/policy.js';
import type { Option } from '../../../core/variant/options.js';
import type { Choice } from '../item.js';
import { computeOptionShare } from '../option-share.js';

/** The percentages that Moodle allows on an answer outside a Cloze box. Any other makes the whole import fail. */
const GRADES = [
  0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80, 83.33333, 90,
  100,
];

/** Returns the percentage that Moodle allows which is nearest to this share. */
export function findNearestGrade(share: number): number {
  return GRADES.reduce((best, grade) => (Math.abs(grade - 100 * share) < Math.abs(best - 100 * share) ? grade : best));
}

/** Returns the percentage that choosing this option earns. */
export function gradeOption(option: Option, choice: Choice, policy: Policy): number {
  const nearest = findNearestGrade(computeOptionShare(option, choice, policy));
  return option.right ? nearest : 0 - nearest;
}

/** Makes text fit as a name or a heading, in which Moodle drops whatever looks like a tag. */
export function toMoodleName(text: string): string {
  const plain = text
    .replace(/[\s\\]+/g, ' ')
    .replace(/</g, '‹')
    .replace(/>/g, '›');
  return [...plain].slice(0, 200).join('').trim();
}

/** Moodle drops the signs of HTML from a tag, and GIFT ends one at a square bracket. */
export function toMoodleTag(text: string): string {
  return toMoodleName(text).replaceAll('`', '’').replaceAll('[', '(').replaceAll(']', ')');
}

/**
 * Joins names into the path of a category. The path names no context, so that the pools land in the bank that they are
 * imported into. With `$course$` before it, Moodle 5.0 makes a new bank for each pool.
 */
export function formatCategoryPath(...names: readonly string[]): string {
  return ['top', ...names.map(escapeCategoryName)].join('/');
}

/** Makes a name safe as one step of a path. A slash separates categories, so one in a name is doubled. */
function escapeCategoryName(name: string): string {
  return toMoodleName(name)
    .replaceAll('/', '//')
    .replace(/^\/|\/$/g, (slash, offset) => (offset ? `${slash} ` : ` ${slash}`));
}

/** Lists the steps from a file of pools to a quiz that is fit for a test. */
export function listImportSteps(formatName: string, file: string): string[] {
  return [
    'Add a Quiz to your course. A new quiz allows any number of attempts and shows the answers while it is open, so change that before you save it. Under Timing, set the dates and the time limit. Under Grade, allow 1 attempt. Under "Review options", clear every box in the columns "Immediately after the attempt" and "Later, while the quiz is still open".',
    `Open the quiz's "Question bank" tab, and change the menu "Questions" to "Import". Choose "${formatName}", upload ${file}, and press Import, then Continue.`,
    'Open the "Questions" tab, and choose Add, then "a random question". Choose a pool as the category, press "Apply filters", and only then "Add random question". Without "Apply filters", Moodle takes the wrong category and the quiz will not start. Do this once for each pool. If you imported into a shared bank, press "Switch bank" first.',
    'Set the marks of each question as listed below: Moodle starts them all at 1.',
    'Set "Maximum grade" to the total below, and press Save: a new quiz is out of 10.',
  ];
}

export const ESSAY_ADVICE =
  'They are under Results, "Manual grading", with the model answer and its scheme as "Information for graders". A student may type, or attach up to three files, such as photographs of a sketch.';
export const MATHJAX_LIMIT = 'Maths needs the MathJax filter, which is on by default.';
export const COMMA_LIMIT =
  'In English, Moodle deletes a typed comma, so 1,5 is marked as 15. The decimal mark is that of the language it runs in.';
export const IMPORT_LIMITS = [
  'Importing again adds a second copy; it does not update the first.',
  COMMA_LIMIT,
  'The "Moodle quiz" format (moodle-quiz) holds the finished quiz, and saves all these steps.',
];
