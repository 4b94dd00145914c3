// This file finds the columns that say when a row was submitted, which attempt it was, and whether it was finished.

import type { Row } from '../../../io/tables/table.js';
import { classifyHeading, foldHeading } from '../../roster/columns/identity-headings.js';
import { matchAnyOf } from '../layouts/heading-words.js';
import { DAY, readMoment } from './moments.js';
import { makeMonthFinder } from './month-names.js';

export interface SubmissionColumns {
  /**
   * The columns of times. The one to trust most comes first, and each later one settles the ties of those before it.
   */
  readonly times: readonly number[];
  readonly attempt?: number;
  /** A running number, which settles a tie of all the times. */
  readonly counter?: number;
  readonly status?: number;
  /** All of these, and the times that say nothing of order. */
  readonly all: readonly number[];
}

const isEndHeading = matchAnyOf(`Timestamp, Submitted, Submitted at, Submitted on, Submission time, Submission date,
  Date submitted, Time submitted, Completed, Completed on, Completion time, Finished, End time, Received, Date and time,
  Date/time, Zeitstempel, Fertigstellungszeit, Beendet, Abgegeben, Horodateur, Horodatage, Heure de fin, Terminé,
  Marca temporal, Marca de tiempo, Hora de finalización, Finalizado, Carimbo de data/hora, Hora de conclusão, Terminada,
  Informazioni cronologiche, Ora di completamento, Completato, Tijdstempel, Tijd van voltooien, Voltooid, Completat,
  Tidstämpel, Tidsstempel, Genomförd, Aikaleima, Sygnatura czasowa, Časová značka, Időbélyeg, Marcaj de timp, Finalizat,
  Zaman damgası, Tamamlandı, Отметка времени, Позначка часу, Завершено, Χρονική σήμανση, Cap waktu, Dấu thời gian,
  طابع زمني, ประทับเวลา, 时间戳记, 時間戳記, 完成时间, 完成, タイムスタンプ, 完了時刻, 受験完了, 타임스탬프, 완료 시간, 종료`);
const isDateHeading = matchAnyOf('Date, Datum, Fecha, Data, Tarih, Дата, 日期, 日付, 날짜');
const isClockHeading = matchAnyOf('Time, When, Zeit, Uhrzeit, Heure, Hora, Ora, Tijd, Время, 时间, 時刻, 시간');
export const isMoodleStartHeading = matchAnyOf(`Started, Started on, Begonnen, Begonnen am, Commencé, Commencé le,
  Comenzado, Comenzado el, Iniciada, Iniciado em, Iniziato, Gestart, Gestart op, Començat el, Påbörjades, Început,
  Başladı, Тест начат, Розпочато, Ξεκίνησε στις, بدأ, 开始于, 開始日時, 시작`);
const isFormStartHeading = matchAnyOf(`Start time, Startzeit, Heure de début, Hora de inicio, Ora di inizio, Begintijd,
  Starttid, Время начала, 开始时间, 開始時刻, 시작 시간`);
const UNRELATED_TIME = /due|deadline|birth|download|access|graded|marked|modified/;

const isAttemptHeading = matchAnyOf(`Attempt, Attempt number, Attempt no, Submission, Submission number, Submission no,
  Versuch, Tentative, Intento, Tentativa, Tentativo, Poging, Försök, Попытка`);
export const isStatusHeading = matchAnyOf(`Status, State, Statut, État, Estado, Stato, Estat, Stan, Durum, Состояние,
  Стан, Κατάσταση, الحالة, 状态, ステータス, 状態, 상태`);
/** Tests for Moodle's states "in progress", "overdue" and "never submitted", as its language packs have them. */
export const isUnfinishedStatus = matchAnyOf(`In progress, Overdue, Never submitted, Not submitted, Unfinished, Draft,
  In Bearbeitung, Überfällig, Nie abgegeben, En cours, En retard, Jamais envoyée, En curso, Atrasados, Nunca enviado,
  Em progresso, Tempo limite ultrapassado, Nunca submetidas, In svolgimento, Fuori tempo massimo, Non inviato, Bezig,
  Te laat, Nooit ingestuurd, En curs, Vençut, No s'ha tramès mai, Pågående, Försenat, Aldrig inskickat, Devam etmekte,
  Geciken, Gönderilmeyen, В процессе, Просроченные, Не отправленные, В процесі, Прострочено, Не здано, Σε εξέλιξη,
  Εκπρόθεσμο, Δεν έχει υποβληθεί, În desfășurare, Depășit, Nu au fost trimise niciodată, قيد التنفيذ, مُتأخرة,
  غير مسلمة أبداً, 进行中, 过期, 从未提交, 進行中, 期限切れ, 未送信, 진행중, 기한 만료, 제출되지 않았습니다`);

const SAMPLE_ROWS = 50;

export function isTimeHeading(heading: string): boolean {
  return isEndHeading(heading) || isFormStartHeading(heading);
}

/**
 * Finds the columns of times, attempts and statuses. A time is known by its heading or, in a language that is not
 * listed here, by what its column holds.
 * @param taken The columns that hold answers or scores.
 */
export function findSubmissionColumns(
  header: Row,
  body: readonly Row[],
  taken: ReadonlySet<number>,
): SubmissionColumns {
  const free = [...header.cells.keys()].filter((column) => !taken.has(column));
  const findHeaded = (test: (heading: string) => boolean): number[] =>
    free.filter((column) => test(header.cells[column] ?? ''));
  const findNamed = (test: (heading: string) => boolean): number[] =>
    findHeaded(test).filter((column) => body.some(({ cells }) => /\p{Nd}/u.test(cells[column] ?? '')));

  const ends = findNamed(isEndHeading);
  const dates = findNamed(isDateHeading).filter((column) => !holdsOneDay(body, column));
  const clocks = findNamed(isClockHeading).filter((column) => readSample(body, column).some(Boolean));
  const starts = findNamed((heading) => isMoodleStartHeading(heading) || isFormStartHeading(heading));
  const named = [...ends, ...dates, ...clocks, ...starts];
  const unnamed = findHeaded((heading) => !classifyHeading(heading)).filter(
    (column) => !named.includes(column) && holdsTimes(body, column),
  );
  // An export puts the end of an attempt just after its start. A time further along is something else.
  const [first = -1, second] = unnamed.filter(
    (column) => !UNRELATED_TIME.test(foldHeading(header.cells[column] ?? '')),
  );
  const likeliest = second === first + 1 ? [second, first] : [first];
  const guessed = ends.length > 0 || first < 0 ? [] : likeliest;
  const times = [...ends, ...dates, ...clocks, ...guessed, ...starts];

  const counter = hasFormCounter(header, body) ? 0 : findHeaded((heading) => foldHeading(heading) === 'try')[0];
  const [attempt] = findHeaded(isAttemptHeading).filter((column) => !times.includes(column));
  const [status] = findHeaded(isStatusHeading);
  const routine = findHeaded((heading) => isTimeHeading(heading) || isDateHeading(heading));
  const all = [...named, ...unnamed, ...routine, attempt, counter, status].filter((column) => column !== undefined);
  return { times, attempt, counter, status, all };
}

function readSample(body: readonly Row[], column: number) {
  const cells = body
    .slice(0, SAMPLE_ROWS)
    .map((row) => row.cells[column] ?? '')
    .filter((cell) => /\p{Nd}/u.test(cell));
  const findMonth = makeMonthFinder(cells);
  return cells.map(
    (cell) =>
      readMoment(cell, { order: 'day first', findMonth }) ?? readMoment(cell, { order: 'month first', findMonth }),
  );
}

/**
 * Returns whether a column holds times. Only a date with a time of day counts: a duration, a birthday or a long whole
 * number says nothing of order.
 */
function holdsTimes(body: readonly Row[], column: number): boolean {
  const hasTimeOfDay = ({ cells }: Row): boolean => /\p{Nd}[:.,時时시h] ?\p{Nd}/u.test(cells[column] ?? '');
  if (!body.slice(0, SAMPLE_ROWS).some(hasTimeOfDay)) return false;
  const sample = readSample(body, column);
  return sample.filter((moment) => moment && moment.span < DAY && moment.shown > 2 * DAY).length * 2 > sample.length;
}

/**
 * Returns whether every row has the same date and no time. Such a column gives the day of the exam, and not of a
 * submission.
 */
function holdsOneDay(body: readonly Row[], column: number): boolean {
  return new Set(body.map(({ cells }) => cells[column])).size === 1 && !holdsTimes(body, column);
}

/**
 * Returns whether the first column is a form's running number. In every language, a Microsoft form begins with its own
 * ID for each response, a start, an end and an address.
 */
function hasFormCounter({ cells: headings }: Row, body: readonly Row[]): boolean {
  if (classifyHeading(headings[0] ?? '') !== 'id') return false;
  if (isFormStartHeading(headings[1] ?? '')) return true;
  const hasAddress = body.every(({ cells }) => /@|^anonym/i.test(cells[3] ?? ''));
  const numbers = new Set(body.map(({ cells }) => cells[0]));
  return hasAddress && numbers.size === body.length && holdsTimes(body, 1) && holdsTimes(body, 2);
}
