export const GRADEBOOKS = ['moodle', 'canvas', 'blackboard', 'brightspace'] as const;
export type Gradebook = (typeof GRADEBOOKS)[number];
