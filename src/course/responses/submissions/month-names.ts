// This file takes the names of the months from the locale data that comes with Node.
import { foldHeading } from '../../roster/columns/identity-headings.js';

const LOCALES = `en en-GB de de-AT fr es pt it nl ca gl eu ro sv da nb fi et lv lt pl cs sk sl hr sr sr-Latn hu bg ru uk
  el tr az id ms fil sw af cy ar ar-SY he fa ur hi bn ta th`.split(/\s+/);

/** Many languages decline a month's name when it follows a day, so each length is taken alone and in a date. */
const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { month: 'long', day: 'numeric' },
  { month: 'short', day: 'numeric' },
];

/** Windows abbreviates März as Mrz, which the locale data does not. */
const OTHER_NAMES = new Map([['mrz', 3]]);

let languages: Map<string, number>[] | undefined;

/**
 * Returns a function that gives the month, from 1, that a date names in words.
 * @param dates All the dates of a column. They settle its language: "listopada" is November in Polish, but October in
 * Croatian.
 */
export function makeMonthFinder(dates: readonly string[]): (date: string) => number | undefined {
  let ranked: Map<string, number>[] | undefined;
  return (date) => {
    const words = splitWords(date).filter((word) => word.length > 1);
    if (words.length === 0) return undefined;
    ranked ??= rankLanguages(dates);
    // A weekday comes before the month, and can look like one: "mar." is Tuesday in French and Spanish.
    const names = words.flatMap((word, index) => [word, word + (words[index + 1] ?? '')]).reverse();
    for (const name of names) {
      const month = ranked.find((language) => language.has(name))?.get(name);
      if (month) return month;
    }
    return undefined;
  };
}

function rankLanguages(dates: readonly string[]): Map<string, number>[] {
  languages ??= [...LOCALES.map(listMonthNames), OTHER_NAMES];
  const words = [...new Set(dates.flatMap(splitWords))];
  const countKnown = (language: Map<string, number>): number => words.filter((word) => language.has(word)).length;
  return languages.toSorted((first, second) => countKnown(second) - countKnown(first));
}

function listMonthNames(locale: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const style of STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const parts = format.formatToParts(Date.UTC(2001, month - 1, 15));
      const name = parts.find(({ type }) => type === 'month')?.value ?? '';
      // Catalan writes "de març" and "d’abril".
      names.set(splitWords(name.replace(/^(de |d’)/, '')).join(''), month);
    }
  }
  return names;
}

function splitWords(text: string): string[] {
  return (text.match(/\p{L}[\p{L}\p{M}]*(\.\p{Script=Thai}\.)?/gu) ?? []).map(foldHeading);
}
