// Which part a column's heading, or a cell of a long table, names.
import { type Key, partIds } from '../exam/key.js';

const NUMBER = String.raw`^[\s(\[]*(?:(?:question|qn|qu|q|part|problem)[ .#_-]*)?0*(\d{1,3})`;
/** `1a`, `Q1(a)`, `1 a) Find…`, `1.b`; but not `1. A tank…`, whose A is a word. */
const WITH_LETTER = [
  new RegExp(String.raw`${NUMBER}[ .,:_-]*(?:part ?)?[(\[]?([a-z])(?:[)\].:]|\s*$)`, 'i'),
  new RegExp(String.raw`${NUMBER}[._-]?([a-z])(?![\p{L}\d])`, 'iu'),
];
const SPACED_LETTER = /^\D{0,10}(\d{1,3})[ .]+([a-z]) +[^a-z\s]/;
const NUMBER_ALONE = new RegExp(String.raw`${NUMBER}(?:[.:)\]]*\s*$|[.:)\]]*\s+[^\s\d/])`, 'i');
/** A quiz form adds these columns beside each answer's. */
const NOT_AN_ANSWER = /\[(score|feedback)\]\s*$/i;

/** The function that it returns gives a part's id, which need not be one of this exam. */
export function partNamer(key: Key): (heading: string) => string | undefined {
  const ids = partIds(key);
  return (heading) => {
    const text = heading.slice(0, 80).normalize('NFKC');
    if (NOT_AN_ANSWER.test(heading.slice(-20))) return undefined;
    const [, number, letter] = [...WITH_LETTER, SPACED_LETTER].map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
    if (letter) return `${Number(number)}${letter.toLowerCase()}`;
    const alone = NUMBER_ALONE.exec(text)?.[1];
    // A bare number will do for a question that has one part on every paper.
    return alone && ids.includes(`${alone}a`) && !ids.includes(`${alone}b`) ? `${alone}a` : undefined;
  };
}
