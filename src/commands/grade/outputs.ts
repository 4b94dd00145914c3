export const FEEDBACK_FORMATS = ['html', 'pdf', 'print', 'none'] as const;
export type FeedbackFormat = (typeof FEEDBACK_FORMATS)[number];
