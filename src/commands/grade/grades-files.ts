import { memoize } from '../../core/common/memoize.js';
import { formatCount, formatJsonByLine } from '../../core/common/words.js';
import { type Key, listPartIds } from '../../course/key/key.js';
import type { Attendance } from '../../course/marks/attendance.js';
import type { MarkedPaper } from '../../course/marks/marked-paper.js';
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
  const students = marked.map(({ sitter, paper, total, unscaled, parts }) => ({
    id: sitter.id,
    name: sitter.name,
    code: paper.code,
    paperOf: paper.student.id === sitter.id ? undefined : paper.student.id,
    total,
    max: key.total,
    unscaled,
    parts: parts.map(({ part, marks, verdict, typed, readAs, feedback, mistake, slip, step, comment }) => ({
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
  const rows = listEveryone(key, attendance).map((sitter) => {
    const marked = bySitter.get(sitter);
    const { total = '', parts = [] } = marked ?? {};
    const cells = new Map(parts.map(({ part, marks, verdict }) => [part.id, verdict === 'review' ? verdict : marks]));
    const status = describeStatus(sitter, marked, attendance, key);
    return [sitter.id, sitter.name, total, key.total, status, ...ids.map((id) => cells.get(id) ?? '')];
  });
  const unclaimed = attendance.open
    .filter(({ held, candidates }) => held && candidates.length === 0)
    .map(({ id, name, line }) => [id, name, '', key.total, `${UNSETTLED} (line ${line})`, ...ids.map(() => '')]);
  return writeCsv([['id', 'name', 'total', 'out of', 'status', ...ids], ...rows, ...unclaimed], key.conventions);
}

const UNSETTLED = 'who sat is to review';

/** Lists the students in the key's order. Those who sat a numbered copy stand in its place, and anyone else comes last. */
function listEveryone(key: Key, { sat, absent, unsettled }: Attendance): Sitter[] {
  const places = new Map(key.papers.map(({ student }, index) => [student, index]));
  if (key.copies) for (const { sitter, paper } of sat) places.set(sitter, places.get(paper.student) ?? 0);
  const findPlace = (sitter: Sitter): number => places.get(sitter) ?? key.papers.length;
  const everyone = new Set([...sat.map(({ sitter }) => sitter), ...absent, ...unsettled]);
  return [...everyone].sort((a, b) => findPlace(a) - findPlace(b));
}

function describeStatus(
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
  const pending = marked.parts.filter(({ verdict }) => verdict === 'review').length;
  const remarks: string[] = [];
  if (unsettled.has(sitter)) remarks.push(UNSETTLED);
  if (marked.unscaled) remarks.push(`scaled from ${marked.unscaled.earned} of ${marked.unscaled.outOf}`);
  if (pending) remarks.push(`${formatCount(pending, 'answer')} to review`);
  if (owner !== sitter.id && !key.pool) remarks.push(key.copies ? `sat copy ${owner}` : `sat the paper of ${owner}`);
  return remarks.join('; ');
}
