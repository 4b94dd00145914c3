export const TARGETS = ['moodle', 'canvas', 'qti21', 'gift', 'blackboard', 'brightspace'] as const;
export type Target = (typeof TARGETS)[number];

export const DEFAULT_VARIANT_COUNT = 30;
