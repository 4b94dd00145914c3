import type { Format } from '../format.js';
import type { Target } from '../targets.js';

/** The exporters, each of which is loaded only when it is asked for. */
export const FORMATS: Readonly<Record<Target, () => Promise<Format>>> = {
  'moodle-quiz': async () => (await import('./moodle-quiz.js')).moodleQuiz,
  moodle: async () => (await import('./moodle.js')).moodle,
  canvas: async () => (await import('./canvas.js')).canvas,
  qti21: async () => (await import('./qti21.js')).qti21,
  gift: async () => (await import('./gift.js')).gift,
  blackboard: async () => (await import('./blackboard.js')).blackboard,
  brightspace: async () => (await import('./brightspace.js')).brightspace,
};
