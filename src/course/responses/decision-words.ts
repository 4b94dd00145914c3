/** This word stands in review.csv's column of parts where the question is who sat, or on which paper. */
export const WHO = 'who';
/** The decision that leaves an unclear row out of the marks. */
export const NOBODY = 'nobody';
