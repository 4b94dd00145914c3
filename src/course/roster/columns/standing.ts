// Registries list staff, and students who have left, among the class, and say so in a column of roles or statuses.
import { quoteCell, type Row } from '../../../io/tables/table.js';
import { holdsMostly, readColumn } from './column-contents.js';
import { splitWords } from './heading-words.js';
import type { Column } from './identity-columns.js';

// Each pattern is tried on a cell's or a heading's words, in lower case, without accents and joined by single spaces.
const STANDING_HEADING =
  /(^| )(roles?|rolle|rollen|rol|ruolo|papel|status|statut|estado|estatus|stato|situacao|state|standing|enroll?ment|type|роль|статус|角色|状态)( |$)/;
const OTHER_STATUS_HEADING = /\b(marital|fee|fees|payment|visa|submission|attempt|grade|grading|residency)\b/;
const ROLE_HEADING = /^(course |user )?(roles?|rollen?|rol|ruolo|papel|роль|角色)$/;
const STAFF =
  /^(non editing |editing ?|course |teaching |lead )?(instructor|teacher|lecturer|professor|tutor|ta|assistant|grader|marker|observer|designer|builder|manager|admin|administrator|staff|guest|dozent|dozentin|trainer|trainerin|trainer in|enseignant|enseignante|profesor|profesora|docente|docent|преподаватель|教师)( enrollment)?$/;
const LEFT =
  /(^| )(drop|dropped|withdraw|withdrawn|withdrew|withdrawal|wait ?list(ed)?|waiting|inactive|suspended|cancell?ed|deleted|deferred|discontinued|deregistered|unenroll?ed|not (enroll?ed|registered|current|active)|abgemeldet|exmatrikuliert|storniert|warteliste|abandon|desinscrite?|baja|retirad[oa]|anulad[oa]|trancad[oa]|cancelad[oa]|ritirat[oa]|uitgeschreven|отчислена?|退学|休学|退课)( |$)/;
const LEFT_CODE = /^(w|wd|wl|d|dd|dw|dc)$/;
const IN_CLASS =
  /^(web |re )?(students?|student in|student enrollment|learner|participant|teilnehmer in|etudiante?|estudiante|alumn[oa]|alun[oa]|studente|студент|学生|enroll?ed|registered|active|current|angemeldet|zugelassen|inscrite?|matriculad[oa])$/;
const PRESENCE_HEADING = /^(is )?(active|enroll?ed|registered|available|availability)$/;
const LEAVING_HEADING = /^(is |date )?(drop|dropped|withdrawn|withdrawal|suspended)( date| dt| on)?$/;
const NO = /^(no|n|false|0)$/i;

type CellTest = (cell: string) => boolean;

const simplifyText = (text: string): string => splitWords(text).join(' ');

/** Returns whether a cell gives a role or a status, and so is no name. */
export function isStandingWord(cell: string): boolean {
  return [IN_CLASS, STAFF, LEFT].some((pattern) => pattern.test(simplifyText(cell)));
}

/**
 * Returns a function that quotes the cell which says that a row is not a student of the class, if there is one.
 * @param identity The columns of ids and names, which are never read for this: "Baja" is also a surname.
 */
export function findOutsiders(
  header: Row,
  body: readonly Row[],
  identity: readonly Column[],
): (row: Row) => string | undefined {
  const checks = header.cells.flatMap((heading, index) => {
    if (identity.some((column) => column.index === index && column.kind !== 'section')) return [];
    return [{ heading, index, test: memoizeTest(chooseTest(simplifyText(heading), () => readColumn(body, index))) }];
  });
  return ({ cells }) => {
    const check = checks.find(({ index, test }) => /[\p{L}\d]/u.test(cells[index] ?? '') && test(cells[index] ?? ''));
    if (!check) return undefined;
    const cell = quoteCell(cells[check.index] ?? '');
    return check.heading ? `${cell} under ${quoteCell(check.heading)}` : cell;
  };
}

function chooseTest(heading: string, readValues: () => string[]): CellTest {
  if (PRESENCE_HEADING.test(heading)) return (cell) => NO.test(cell) || LEFT.test(simplifyText(cell));
  if (LEAVING_HEADING.test(heading)) return (cell) => !NO.test(cell) && !/^n\/a$/i.test(cell);
  if (!STANDING_HEADING.test(heading) || OTHER_STATUS_HEADING.test(heading)) {
    // A remark such as "Dropped" counts under any heading, but a sentence that happens to hold the word does not.
    const isRemark: CellTest = (cell) => cell.length < 25 && /^\W*(dropped|withdr[ae]wn?|wait ?listed)\b/i.test(cell);
    const isUnheaded = heading === '' || heading === 'column';
    return (cell) => isRemark(cell) || (isUnheaded && cell.length > 2 && STAFF.test(simplifyText(cell)));
  }
  const isInClass: CellTest = (cell) => cell.split(/[,;]/).some((part) => IN_CLASS.test(simplifyText(part)));
  // Where most rows say "Student", any other role is worth a look, whatever it is called.
  if (ROLE_HEADING.test(heading) && holdsMostly(readValues(), isInClass)) return (cell) => !isInClass(cell);
  const hasCodes = heading.includes('status');
  return (cell) => {
    const parts = cell.split(/[,;]/).map(simplifyText);
    const isOut = (part: string): boolean => STAFF.test(part) || LEFT.test(part) || (hasCodes && LEFT_CODE.test(part));
    return !isInClass(cell) && parts.some(isOut);
  };
}

/** Caches a test's results, because a column repeats a few values many times. */
function memoizeTest(test: CellTest): CellTest {
  const results = new Map<string, boolean>();
  return (cell) => {
    const result = results.get(cell) ?? test(cell);
    results.set(cell, result);
    return result;
  };
}
