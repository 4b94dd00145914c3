export const GRADEBOOKS = ['moodle', 'canvas', 'blackboard', 'brightspace'] as const;
export type Gradebook = (typeof GRADEBOOKS)[number];

export const FEEDBACK_FORMATS = ['html', 'pdf', 'none'] as const;
export type FeedbackFormat = (typeof FEEDBACK_FORMATS)[number];

/** What stands in review.csv's column of parts where the question is who sat, or on which paper. */
export const WHO = 'who';
/** The decision that leaves an unclear row out of the marks. */
export const NOBODY = 'nobody';
