export const FEEDBACK_FORMATS = ['html', 'pdf', 'none'] as const;
export type FeedbackFormat = (typeof FEEDBACK_FORMATS)[number];
