export const GRADEBOOKS = ['moodle', 'canvas', 'blackboard', 'brightspace'] as const;
export type Gradebook = (typeof GRADEBOOKS)[number];

export const FEEDBACK_FORMATS = ['html', 'pdf', 'none'] as const;
export type FeedbackFormat = (typeof FEEDBACK_FORMATS)[number];
