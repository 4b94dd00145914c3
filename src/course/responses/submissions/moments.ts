// This file reads a date and time as forms, quizzes and spreadsheets write them, and says which of two is the later.

export type DateOrder = 'day first' | 'month first';

export interface Moment {
  /** What the clock showed, in milliseconds since 1970. */
  readonly shown: number;
  /** How many milliseconds it stands for: a date with no time stands for a whole day. */
  readonly span: number;
  /** Whatever follows the time. Moments with the same text here are on the same clock. */
  readonly zone: string;
  /** The zone's lead over UTC in milliseconds, if that is known. */
  readonly offset?: number;
}

export interface DateHabits {
  /** How to take 03/04/2026. */
  readonly order: DateOrder;
  readonly findMonth: (date: string) => number | undefined;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const LONGEST_DATE = 100;
/** No two zones are further apart than UTC−12 and UTC+14. */
const WIDEST_ZONE_GAP = 26 * HOUR;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const NO_DATE = 'no date';

/** Hours ahead of UTC. These are the names that change within one table when summer time begins or ends. */
const ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    utc: 0,
    gmt: 0,
    wet: 0,
    west: 1,
    bst: 1,
    cet: 1,
    cest: 2,
    mez: 1,
    mesz: 2,
    eet: 2,
    eest: 3,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    aest: 10,
    aedt: 11,
  }),
);

const MORNING = /(?<!\p{L})(a\.? ?m|vorm|öö|π\.?μ|ص)(?!\p{L})\.?|上午|凌晨|早上|午前|오전/u;
const AFTERNOON = /(?<!\p{L})(p\.? ?m|nachm|ös|μ\.?μ|م)(?!\p{L})\.?|下午|中午|晚上|午後|오후/u;
const CLOCKS = [
  /(?<!\d)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?/,
  /(?<!\d)(\d{1,2}) ?[h時时点시] ?(\d{1,2})(?: ?[分분])?(?: ?(\d{1,2})[秒초])?/,
  // Finnish, Danish and Italian write 10.05.33, which only its place after the year tells from a date.
  /(?<=\d{4}.*\s)(\d{1,2})\.(\d\d)(?:\.(\d\d))?(?![\d.])/,
];
/** The first digit of each script that dates are written in: Arabic, Persian, Devanagari, Bengali and Thai. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

export function readMoment(cell: string, habits: DateHabits): Moment | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  const text = normalizeDate(cell);
  if (/^\d+([.,]\d+)?$/.test(text)) return readSerialNumber(Number(text.replace(',', '.')));

  const bare = text.replace(MORNING, ' ').replace(AFTERNOON, ' ');
  const clock = CLOCKS.map((pattern) => pattern.exec(bare)).find(Boolean);
  if (!clock) {
    const day = readDay(bare, habits);
    return day === undefined ? undefined : { shown: day, span: DAY, zone: '' };
  }
  let hours = Number(clock[1]);
  if (hours === 12 && MORNING.test(text)) hours = 0;
  if (hours < 12 && AFTERNOON.test(text)) hours += 12;
  const minutes = Number(clock[2]);
  if (hours > 24 || minutes > 59) return undefined;
  const time = hours * HOUR + minutes * MINUTE + Number(clock[3]?.replace(',', '.') ?? 0) * SECOND;
  const span = clock[3] ? 1 : MINUTE;

  const before = bare.slice(0, clock.index);
  const after = bare.slice(clock.index + clock[0].length).trim();
  if (!/\d/.test(before + after)) return { shown: time, span, zone: `${NO_DATE} ${after}` };
  // The date may follow the time, and the year alone does in "Thu Mar 12 10:05:00 2026".
  const dateFollows = !/\d/.test(before) || /(^|\s)\d{4}$/.test(after);
  const day = readDay(dateFollows ? `${before} ${after}` : before, habits);
  if (day === undefined) return undefined;
  const zone = dateFollows ? '' : after;
  return { shown: day + time, span, zone, offset: readOffset(zone) };
}

/**
 * Returns a positive number if the first is the later, a negative one if the second is, zero if they overlap, and
 * undefined if their clocks cannot be compared.
 */
export function compareMoments(first: Moment, second: Moment): number | undefined {
  let lead = first.shown - second.shown;
  if (first.offset !== undefined && second.offset !== undefined) lead -= first.offset - second.offset;
  else if (first.zone !== second.zone) {
    const undated = first.zone.startsWith(NO_DATE) || second.zone.startsWith(NO_DATE);
    if (undated || Math.abs(lead) < WIDEST_ZONE_GAP) return undefined;
  }
  if (lead >= second.span) return 1;
  return -lead >= first.span ? -1 : 0;
}

function normalizeDate(cell: string): string {
  return cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((each) => code >= each && code < each + 10);
      return zero ? String(code - zero) : digit;
    })
    .replaceAll('−', '-')
    .replace(/^(20\d\d)(\d\d)(\d\d)[t_ ]?(\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3 $4:$5:$6')
    .replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(\d+) +tháng +(\d+),? +(?:năm +)?(\d{4})/, '$3-$2-$1')
    .replace(/(?<![\d:.])(\d{1,2}) ?(?=[ap]m\b)/, '$1:00 ');
}

/** Reads a number as a date. A spreadsheet counts days from 1899, and Unix counts seconds or milliseconds from 1970. */
function readSerialNumber(serial: number): Moment | undefined {
  if (serial > 30_000 && serial < 80_000) {
    const shown = SPREADSHEET_EPOCH + Math.round((serial * DAY) / SECOND) * SECOND;
    return { shown, span: Number.isInteger(serial) ? DAY : 1, zone: '' };
  }
  const shown = [serial * SECOND, serial].find((milliseconds) => milliseconds > 1e12 && milliseconds < 4e12);
  return shown === undefined ? undefined : { shown, span: 1, zone: 'utc', offset: 0 };
}

/** Returns the midnight that begins a date, or undefined if there is no such date. */
function readDay(text: string, { order, findMonth }: DateHabits): number | undefined {
  const digits = text.match(/\d+/g) ?? [];
  const [first = 0, second = 0, third = 0] = digits.map(Number);
  const yearFirst = digits[0]?.length === 4;
  if (digits.length === 2) {
    const month = findMonth(text);
    if (!month) return undefined;
    return yearFirst ? findMidnight(first, month, second) : findMidnight(second, month, first);
  }
  if (digits.length !== 3) return undefined;
  if (yearFirst || /\d ?[年년]/.test(text)) return findMidnight(first, second, third);
  // No country that writes a date with points puts the month first.
  const dayFirst = order === 'day first' || /\d\. ?\d+\./.test(text);
  return dayFirst ? findMidnight(third, second, first) : findMidnight(third, first, second);
}

function findMidnight(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

function readOffset(zone: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^(?:gmt|utc)? ?([+-])(\d{1,2}):?(\d\d)?(?!\d)/.exec(zone) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  const named = ZONE_HOURS.get(zone);
  return named === undefined ? undefined : named * HOUR;
}
