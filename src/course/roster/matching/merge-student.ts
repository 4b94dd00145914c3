import type { Student } from '../roster.js';
import { isSpoiltName } from '../student-names.js';
import { findRoundings, ID_FIELD, listIds, normaliseId } from './id-forms.js';

/**
 * Returns today's details under the id that the student's paper was drawn for. No id is lost, so that responses match
 * by either roster, unless today's roster gives it to somebody else.
 * @param idsOfToday Every id that today's roster holds, in any column.
 */
export function mergeStudent(today: Student, earlier: Student, idsOfToday: ReadonlySet<string>): Student {
  const merged: Student = { ...earlier };
  const reassigned = listIds(earlier).filter(({ text }) => idsOfToday.has(text) && !holdsId(today, text));
  for (const { field } of reassigned) if (field !== 'id') delete merged[field];
  const kept = listIds(merged);

  for (const [field, text] of Object.entries(today)) {
    if (field !== 'id' && !isDamaged(text, merged[field])) merged[field] = text;
  }
  // A rounded id is left out, because it is as near to a classmate's id as to the student's own.
  const roundings = findRoundings(earlier.id);
  const ids = [...listIds(today), ...kept].filter(({ text }) => !roundings.includes(text));
  for (const { kind, text } of ids) {
    if (!holdsId(merged, text)) merged[findFreeField(merged, kind)] = text;
  }
  return merged;
}

function holdsId(student: Student, id: string): boolean {
  return Object.keys(student).some((field) => student[field] === id && ID_FIELD.test(field));
}

/**
 * Returns whether today's text is a damaged form of the earlier one. Gradebooks are written from these fields, so a
 * sound value is not replaced by what a spreadsheet left of it.
 */
function isDamaged(text: string, before: string | undefined): boolean {
  if (!before || text === before) return false;
  if (!text || (isSpoiltName(text) && !isSpoiltName(before))) return true;
  const lostZeros = /^\d+$/.test(before) && normaliseId(text) === normaliseId(before) && !text.endsWith(before);
  return lostZeros || findRoundings(before).includes(text);
}

function findFreeField(student: Student, kind: string): string {
  let ordinal = 2;
  while (`${kind}${ordinal}` in student) ordinal++;
  return `${kind}${ordinal}`;
}
