import type { EntryPath } from '../../../server/problems/messages.js';

/** The settings that hold words or units. Any other text of a numeric problem is taken for a formula. */
const PROSE = `title statement why say text note means principle alt written answer because name names label caption
  heading numbered scheme tex unit units numbersIn pick rows table image use kind only system`.split(/\s+/);
/** The groups whose keys are names that the author chose, and so say nothing about their values. */
const NAMED_BY_AUTHOR = ['given', 'steps', 'models', 'let', 'with', 'repeat', 'cases'];

/** Returns the settings on a path, without the indices and the author's own names. */
export function listSettings(path: EntryPath): string[] {
  const settings: string[] = [];
  let isName = false;
  for (const step of path) {
    if (!isName && typeof step === 'string') settings.push(step);
    isName = !isName && NAMED_BY_AUTHOR.includes(String(step));
  }
  return settings;
}

export const isProse = (path: EntryPath): boolean => listSettings(path).some((name) => PROSE.includes(name));
export const isInFigure = (path: EntryPath): boolean => path[0] === 'figure' || path[2] === 'sketch';
