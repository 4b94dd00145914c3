// Packs progress into SCORM 1.2's 4,096 characters: "1;" and then nine base-36 digits for each problem tried. Five
// stand for its id, so that the list of problems may change between packages; two are the best score and two the tries.
import { openStream } from '../../core/variant/chance.js';
import type { Progress } from './progress.js';

export const MOST_PROBLEMS_IN_SCORM = 450;

const VERSION = '1;';
const toBase36 = (value: number, width: number): string =>
  Math.min(value, 36 ** width - 1)
    .toString(36)
    .padStart(width, '0');
const computeTag = (id: string): string => toBase36(Math.floor(openStream('scorm', id)() * 36 ** 5), 5);

export function packProgress(progress: Progress): string {
  return (
    VERSION + progress.map(({ id, best, tries }) => computeTag(id) + toBase36(best, 2) + toBase36(tries, 2)).join('')
  );
}

export function unpackProgress(data: string, ids: readonly string[]): Progress {
  if (!data.startsWith(VERSION)) return [];
  const byTag = new Map(ids.map((id) => [computeTag(id), id]));
  return [...data.slice(VERSION.length).matchAll(/(\w{5})(\w\w)(\w\w)/g)].flatMap(
    ([, tag = '', best = '', tries = '']) => {
      const id = byTag.get(tag);
      return id === undefined ? [] : { id, best: Number.parseInt(best, 36), tries: Number.parseInt(tries, 36) };
    },
  );
}
