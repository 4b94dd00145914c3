export const TARGETS = ['moodle-quiz', 'moodle', 'canvas', 'qti21', 'gift', 'blackboard', 'brightspace'] as const;
export type Target = (typeof TARGETS)[number];

/** The targets that hold a finished quiz, and so can be given its dates. */
export const QUIZ_TARGETS: readonly string[] = ['moodle-quiz', 'canvas'] satisfies Target[];

export const DEFAULT_VARIANT_COUNT = 30;
