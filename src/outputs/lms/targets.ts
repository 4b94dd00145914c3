export const TARGETS = ['moodle', 'canvas', 'qti21', 'gift', 'blackboard', 'brightspace'] as const;
export type Target = (typeof TARGETS)[number];

export const USUAL_VARIANTS = 30;
