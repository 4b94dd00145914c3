import { streamFor } from '../variant/chance.js';
import type { Exam } from './exam.js';

export interface Labels {
  /** Printed on the paper; finds it in the key, and says nothing of the seed. */
  readonly code: string;
  /** The name of the student's files, without extension. */
  readonly file: string;
}

// Nothing that is misread for another character. Letters are forced in, so that no spreadsheet sees a number or a date.
const DIGITS = '23456789';
const LETTERS = 'BCDFGHJKMNPQRSTVWXYZ';
const PATTERN = [DIGITS, LETTERS, LETTERS, DIGITS + LETTERS, '-', LETTERS, DIGITS + LETTERS];

const CODE = new RegExp(`^${PATTERN.map((choices) => `[${choices}]`).join('')}$`, 'i');

export const looksLikeCode = (text: string): boolean => CODE.test(text);

/**
 * Distinct labels for every id. Those in `earlier` keep theirs, so that a late student displaces nobody.
 * Other questions give other codes, so that answers to one version are not marked by the key to another.
 */
export function labelPapers(
  { seed, slots, shuffle }: Pick<Exam, 'seed' | 'slots' | 'shuffle'>,
  ids: readonly string[],
  earlier: ReadonlyMap<string, Labels> = new Map(),
): Map<string, Labels> {
  const version = JSON.stringify([shuffle, slots.map(({ problems, count }) => [count, problems.map(({ id }) => id)])]);
  const labels = new Map<string, Labels>();
  const taken = new Set<string>();
  const [old, fresh] = [ids.filter((id) => earlier.has(id)), ids.filter((id) => !earlier.has(id)).sort()];
  for (const id of [...old, ...fresh]) {
    const stream = streamFor(seed, id, 'code', version);
    const draw = (): string => PATTERN.map((choices) => choices.charAt(Math.floor(stream() * choices.length))).join('');
    const usual = [draw(), draw(), draw()];
    let code =
      usual.find((each) => each === earlier.get(id)?.code) ??
      usual.find((each) => !taken.has(`code ${each}`)) ??
      draw();
    while (taken.has(`code ${code}`)) code = draw();
    // Windows and macOS take two names that differ only in case for one.
    const key = (name: string): string => `file ${name.toLowerCase().toUpperCase().normalize()}`;
    let file = legalName(earlier.get(id)?.file ?? safeName(id));
    while (taken.has(key(file))) file = `${file}_${code}`;
    taken.add(`code ${code}`).add(key(file));
    labels.set(id, { code, file });
  }
  return labels;
}

/** A name that every system accepts for a file, and that cannot lead out of its folder. */
export function safeName(text: string): string {
  return legalName([...text.normalize()].slice(0, 56).join(''));
}

/** Leaves the length alone, because the code that sets two long names apart comes at the end. */
function legalName(text: string): string {
  const name = text.replace(/[^\p{L}\p{M}\p{N}@+._-]/gu, '_').replace(/^[.-]|\.$/g, '_');
  return /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)|^$/i.test(name) ? `_${name}` : name;
}
