// Works out when a finished quiz is open, and how long a student has for it.
import { InputError } from '../../core/common/errors.js';

export interface Timing {
  readonly opens?: Date;
  readonly closes?: Date;
  /** The time limit, where the exam's `duration` can be read as one. */
  readonly minutes?: number;
}

const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five', 'six'];
const FRACTIONS: Readonly<Record<string, number>> = { '¼': 0.25, '½': 0.5, '¾': 0.75 };
const HOURS = '(?:hours?|hrs?|heures?|horas?|stunden?|std|ore|uur|h)';
const MINUTES = String.raw`(?:minut\p{L}*|mins?|mn|m)`;
/** Matches hours, minutes or both. The words round them hold no digit, so that "9:00 to 10:30" is not misread. */
const LENGTH = new RegExp(
  String.raw`^\D*?(?:(\d+(?:\.\d+)?) ?${HOURS}(?!\p{L})\.?(?:,? ?(?:and )?(\d+)(?: ?${MINUTES}(?!\p{L})|$))?|(\d+) ?${MINUTES}(?!\p{L}))\D*$`,
  'u',
);
/** These words show that the number is not the whole of the time, or that another number is spelt out. */
const QUALIFIERS = /\b(each|per|plus|extra|days?|weeks?|half|quarters?|\w+teen|ten|\w+ty)\b/;

/** Reads a duration such as "90 minutes", "1½ hours" or "Two hours". Returns nothing if it could mean anything else. */
export function readMinutes(duration: string): number | undefined {
  const text = duration
    .toLowerCase()
    .replace(/[\s-]+/g, ' ')
    .replace(/\bhalf an hour\b/, '30 minutes')
    .replace(/\ban hour\b/, '1 hour')
    .replace(/[a-z]+/g, (word) => String(NUMBER_WORDS.indexOf(word) + 1 || word))
    .replace(/(\d+)( hours?)? and a half/, '$1.5$2')
    .replace(/(\d*) ?([¼½¾])/, (_, whole, part) => String(Number(whole) + (FRACTIONS[part] as number)))
    .replace(/(\d+) 1\/2/, '$1.5')
    .replace(/(\d),(\d)/, '$1.$2');
  const [, hours = 0, minutesAfter = 0, minutesAlone = 0] = (!QUALIFIERS.test(text) && LENGTH.exec(text)) || [];
  return Math.round(60 * Number(hours) + Number(minutesAfter) + Number(minutesAlone)) || undefined;
}

const MOMENT = /^(\d{4}-\d\d-\d\d)[T ]+(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/;

/** Reads a date and a time of day. They are in this computer's time zone unless they name another. */
function readMoment(text: string, verb: string): Date {
  const [, day, hour = '', minute, zone = ''] = MOMENT.exec(text.trim()) ?? [];
  const moment = new Date(`${day}T${hour.padStart(2, '0')}:${minute}${zone}`);
  // JavaScript would take 30 February for a day in March.
  if (!Number.isNaN(moment.getTime()) && new Date(`${day}T00:00Z`).toISOString().startsWith(`${day}T`)) return moment;
  throw new InputError(
    `The time at which the quiz ${verb}, "${text}", is not a date with a time of day.`,
    'Write the year first, as in "2027-03-12 09:00".',
  );
}

export function readTiming(duration: string | undefined, dates: { opens?: string; closes?: string }): Timing {
  const opens = dates.opens ? readMoment(dates.opens, 'opens') : undefined;
  const closes = dates.closes ? readMoment(dates.closes, 'closes') : undefined;
  if (opens && closes && closes <= opens)
    throw new InputError('The quiz would close before it opens.', 'Give a later time for its closing.');
  return { opens, closes, minutes: duration ? readMinutes(duration) : undefined };
}

/** Writes a moment with its time zone, so that a lecturer can see whether it is the one that they meant. */
export function formatMoment(moment: Date): string {
  return moment.toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'long' }).replace(/:00(?= )/, '');
}
