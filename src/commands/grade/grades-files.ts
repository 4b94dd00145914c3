import { memoize } from '../../core/common/memoize.js';
import { formatCount, formatJsonByLine } from '../../core/common/words.js';
import { applyDecimalSeparator } from '../../core/quantities/numbers.js';
import { type Key, listPartIds } from '../../course/key/key.js';
import type { Attendance } from '../../course/marks/attendance.js';
import { countPending, isOpen, type MarkedPaper, type MarkedPart } from '../../course/marks/marked-paper.js';
import type { Sitter } from '../../course/responses/script.js';
import type { UnclearRow } from '../../course/responses/sitters/row-owners.js';
import { writeCsv } from '../../io/tables/write-csv.js';
import { markdownToText } from '../../outputs/html/plain-text.js';

export function formatGradesJson(
  key: Key,
  marked: readonly MarkedPaper[],
  { absent }: Attendance,
  unclear: readonly UnclearRow[],
): string {
  const toText = memoize(markdownToText);
  const students = marked.map(({ sitter, paper, byVersion, total, unscaled, parts }) => ({
    id: sitter.id,
    name: sitter.name,
    code: paper.code,
    version: paper.version,
    byVersion,
    paperOf: paper.student.id === sitter.id || byVersion ? undefined : paper.student.id,
    total,
    open: parts.some(({ pending }) => pending) || undefined,
    max: key.total,
    unscaled,
    parts: parts.map(({ part, marks, verdict, typed, readAs, feedback, mistake, slip, step, comment, standing }) => ({
      id: part.id,
      marks,
      verdict,
      max: part.marks,
      typed,
      readAs,
      feedback: toText(feedback) || undefined,
      mistake,
      slip,
      step,
      void: part.void,
      written: part.written,
      counted: standing === 'counted' ? undefined : false,
      chosen: standing === 'unchosen' ? false : undefined,
      ...(comment === undefined ? {} : { overridden: true, comment }),
    })),
  }));
  const rows = unclear.map(({ label, line, reason, candidates, decision }) => ({
    row: label,
    line,
    reason: reason || undefined,
    candidates: candidates.map(({ id }) => id),
    decision: reason ? undefined : decision,
  }));
  const head = {
    format: 'flowset-grades',
    version: 1,
    title: key.title,
    absent: absent.map(({ id }) => id),
    unclear: rows.length > 0 ? rows : undefined,
  };
  return formatJsonByLine(head, 'students', students);
}

/** Everyone has a row: those who sat, those who did not, and whoever wrote answers that are not yet anyone's. */
export function formatGradesCsv(key: Key, attendance: Attendance): string {
  const ids = listPartIds(key);
  const bySitter = new Map(attendance.sat.map((marked) => [marked.sitter, marked]));
  const hasVersions = key.papers.some(({ version }) => version);
  const showVersion = (cell = ''): string[] => (hasVersions ? [cell] : []);
  const rows = listEveryone(key, attendance).map((sitter) => {
    const marked = bySitter.get(sitter);
    const total = marked && isOpen(marked) ? 'open' : (marked?.total ?? '');
    const cells = new Map(marked?.parts.map((each) => [each.part.id, formatPartCell(each, key)]));
    const status = describeStatus(sitter, marked, attendance, key);
    return [
      sitter.id,
      sitter.name,
      ...showVersion(marked?.paper.version),
      total,
      key.total,
      status,
      ...ids.map((id) => cells.get(id) ?? ''),
    ];
  });
  const unclaimed = attendance.open
    .filter(({ held, candidates }) => held && candidates.length === 0)
    .map(({ id, name, line }) => [
      id,
      name,
      ...showVersion(),
      '',
      key.total,
      `${UNSETTLED} (line ${line})`,
      ...ids.map(() => ''),
    ]);
  const headings = ['id', 'name', ...showVersion('version'), 'total', 'out of', 'status', ...ids];
  return writeCsv([headings, ...rows, ...unclaimed], key.conventions);
}

/** Only the marks that count are numbers, so that a spreadsheet's sum of a row is its total. */
function formatPartCell({ part, marks, verdict, standing, pending }: MarkedPart, key: Key): string | number {
  if (pending) return part.written ? 'unmarked' : 'review';
  if (standing === 'counted') return marks;
  if (standing === 'unchosen') return '';
  return verdict === 'review' ? 'not counted' : `not counted (${formatMark(marks, key)})`;
}

function formatMark(marks: number, { conventions }: Key): string {
  return applyDecimalSeparator(String(marks), conventions.decimal ?? 'point');
}

const UNSETTLED = 'who sat is to review';

/** Lists the students in the key's order. Those who sat a numbered copy stand in its place, and anyone else comes last. */
export function listEveryone(key: Key, { sat, absent, unsettled }: Attendance): Sitter[] {
  const places = new Map(key.papers.map(({ student }, index) => [student, index]));
  if (key.copies)
    for (const { sitter, paper } of sat.filter(({ byVersion }) => !byVersion))
      places.set(sitter, places.get(paper.student) ?? 0);
  const findPlace = (sitter: Sitter): number => places.get(sitter) ?? key.papers.length;
  const everyone = new Set([...sat.map(({ sitter }) => sitter), ...absent, ...unsettled]);
  return [...everyone].sort((a, b) => findPlace(a) - findPlace(b));
}

export function describeStatus(
  sitter: Sitter,
  marked: MarkedPaper | undefined,
  { unsettled, open }: Attendance,
  key: Key,
): string {
  if (!marked) {
    if (unsettled.has(sitter)) return UNSETTLED;
    const mayBeAnyone = !key.copies && open.some(({ held, candidates }) => held && candidates.length === 0);
    return mayBeAnyone ? 'absent, unless a row in review is theirs' : 'absent';
  }
  const owner = marked.paper.student.id;
  const { written, unread } = countPending([marked]);
  const remarks: string[] = [];
  if (isOpen(marked)) remarks.push(`open, with ${formatMark(marked.total, key)} so far`);
  if (unsettled.has(sitter)) remarks.push(UNSETTLED);
  if (marked.unscaled) remarks.push(`scaled from ${marked.unscaled.earned} of ${marked.unscaled.outOf}`);
  if (written) remarks.push(`${formatCount(written, 'written part')} to mark`);
  if (unread) remarks.push(`${formatCount(unread, 'answer')} to review`);
  if (marked.unfilled.length) remarks.push(`answered ${formatCount(marked.unfilled.length, 'question')} too few`);
  if (owner !== sitter.id && !key.pool && !marked.paper.version)
    remarks.push(key.copies ? `sat copy ${owner}` : `sat the paper of ${owner}`);
  return remarks.join('; ');
}
