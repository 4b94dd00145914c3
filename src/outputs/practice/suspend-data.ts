// Packs what a student has done into SCORM 1.2's 4,096 characters, as sections that are parted by semicolons: the
// version, the progress, the habits, and then one section for each draft. docs/formats.md describes them.
import { strFromU8, strToU8 } from 'fflate';
import { openStream } from '../../core/variant/chance.js';
import { type Habit, rankHabits } from './habits.js';
import { decodeBase64, encodeBase64 } from './packs.js';
import type { Draft, Progress } from './progress.js';

export const MOST_PROBLEMS_IN_SCORM = 580;

const CAPACITY = 4096;
const MOST_HABITS = 8;
const VERSION = '1;';
/** Version 2 is written only once a student has tried too many problems for version 1, which older packages read. */
const DENSE_VERSION = '2;';
const MOST_IN_FIRST_VERSION = 450;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Version 2 has room for every tag with this many scores and counts of tries. */
const SCORES = 101;
const TRIES = 576;
const toBase36 = (value: number, width: number): string =>
  Math.min(value, 36 ** width - 1)
    .toString(36)
    .padStart(width, '0');
/** A tag stands for a problem's id, so that the list of problems may change between packages. */
const computeTag = (id: string): string => toBase36(Math.floor(openStream('scorm', id)() * 36 ** 5), 5);

/** Writes a problem's tag, best score and tries as one number of seven letters and digits. */
function packDensely({ id, best, tries }: Progress[number]): string {
  const number = (Number.parseInt(computeTag(id), 36) * SCORES + best) * TRIES + Math.min(tries, TRIES - 1);
  return Array.from(
    { length: 7 },
    (_, place) => DIGITS[Math.floor(number / DIGITS.length ** (6 - place)) % DIGITS.length],
  ).join('');
}

function unpackDensely(text: string): [tag: string, best: number, tries: number] {
  const number = [...text].reduce((sum, digit) => sum * DIGITS.length + DIGITS.indexOf(digit), 0);
  return [toBase36(Math.floor(number / TRIES / SCORES), 5), Math.floor(number / TRIES) % SCORES, number % TRIES];
}

export function packProgress(progress: Progress): string {
  if (progress.length > MOST_IN_FIRST_VERSION) return DENSE_VERSION + progress.map(packDensely).join('');
  return (
    VERSION + progress.map(({ id, best, tries }) => computeTag(id) + toBase36(best, 2) + toBase36(tries, 2)).join('')
  );
}

/**
 * Packs all the progress, then as many habits as fit, and then as many drafts as fit.
 * @returns The data, and the addresses of the drafts that it holds.
 */
export function packSuspendData(
  progress: Progress,
  habits: readonly Habit[],
  drafts: readonly Draft[],
): { data: string; addresses: string[] } {
  let data = `${packProgress(progress)};`;
  function append(text: string): boolean {
    const fits = data.length + text.length <= CAPACITY;
    if (fits) data += text;
    return fits;
  }
  for (const { kind, count, clean } of rankHabits(habits).slice(0, MOST_HABITS))
    append(`${toBase36(count, 1)}${toBase36(clean, 1)}${kind},`);
  // Base 64 keeps a student's quotes, brackets and accents from an LMS that might refuse or change them.
  const appendDraft = (address: string, state: unknown): boolean =>
    append(`;${encodeBase64(strToU8(JSON.stringify([address, state])))}`);
  const kept = drafts.filter(({ address, forms }) => forms.some((state) => appendDraft(address, state)));
  return { data, addresses: kept.map(({ address }) => address) };
}

function splitSections(data: string): string[] {
  return [VERSION, DENSE_VERSION].some((version) => data.startsWith(version))
    ? data.slice(VERSION.length).split(';')
    : [];
}

export function unpackProgress(data: string, ids: readonly string[]): Progress {
  const [section = ''] = splitSections(data);
  const byTag = new Map(ids.map((id) => [computeTag(id), id]));
  const entries = data.startsWith(DENSE_VERSION)
    ? [...section.matchAll(/[A-Za-z\d]{7}/g)].map(([text]) => unpackDensely(text))
    : [...section.matchAll(/(\w{5})(\w\w)(\w\w)/g)].map(
        ([, tag = '', best = '', tries = '']) => [tag, Number.parseInt(best, 36), Number.parseInt(tries, 36)] as const,
      );
  return entries.flatMap(([tag, best, tries]) => {
    const id = byTag.get(tag);
    return id === undefined ? [] : { id, best, tries };
  });
}

export function unpackHabits(data: string): Habit[] {
  const [, section = ''] = splitSections(data);
  return [...section.matchAll(/([a-z\d])(\d)(\w+),/g)]
    .map(([, count = '', clean, kind = '']) => ({ kind, count: Number.parseInt(count, 36), clean: Number(clean) }))
    .reverse();
}

/** Returns the work at each address, with the latest last. A draft that has been damaged is passed over. */
export function unpackDrafts(data: string): Map<string, unknown> {
  const drafts = splitSections(data)
    .slice(2)
    .flatMap((section): [string, unknown][] => {
      try {
        const [address, state] = JSON.parse(strFromU8(decodeBase64(section)));
        return [[String(address), state]];
      } catch {
        return [];
      }
    });
  return new Map(drafts.reverse());
}
