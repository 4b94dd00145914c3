/** What a build can write. The marking sheet goes with the solutions, and the blank responses with the key. */
export const OUTPUTS = ['key', 'papers', 'solutions'] as const;
export type Output = (typeof OUTPUTS)[number];
