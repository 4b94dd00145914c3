// Reads the class, and previews the paper that one of its students would get.

import { existsSync } from 'node:fs';
import { InputError } from '../../../core/common/errors.js';
import { readExam } from '../../../course/exam/exam.js';
import { readKey } from '../../../course/key/key-file.js';
import { drawPapers, makeNumberedCopies, type Paper } from '../../../course/papers/papers.js';
import { findHeader } from '../../../course/roster/columns/identity-columns.js';
import { listHeadings } from '../../../course/roster/columns/roster-layout.js';
import { recogniseStudents } from '../../../course/roster/matching/same-students.js';
import { readRoster, type Student } from '../../../course/roster/roster.js';
import { readTable } from '../../../io/tables/read-table.js';
import { readBytes } from '../../../io/text/read.js';
import { preparePages } from '../../../outputs/html/pages.js';
import type { Printable } from '../../../outputs/html/printable.js';
import { type Folder, nameOutputFolder } from './folder.js';
import type { Choices, ClassView } from './messages.js';

export async function viewClass(folder: Folder, { roster, ...options }: Choices): Promise<ClassView> {
  let columns: string[] = [];
  if (!roster) return { columns };
  try {
    const file = folder.resolvePath(roster);
    const { rows } = await readTable(readBytes(file), {
      file,
      encoding: options.encoding,
      wanted: (some) => Boolean(findHeader(some)),
    });
    columns = listHeadings(rows);
    return { columns, roster: await readRoster(file, options) };
  } catch (error) {
    if (error instanceof InputError) return { columns, fault: { message: error.message } };
    throw error;
  }
}

/** Returns the options that tell `build` who the class is. */
export function getClassOptions(folder: Folder, exam: string) {
  const { roster, copies, idColumn, encoding } = folder.readChoices(exam);
  return roster ? { roster: folder.resolvePath(roster), idColumn, encoding } : { copies };
}

/**
 * Returns one student's paper, ready to print.
 * @param index The student's position in the class, counted from 0.
 */
export async function previewPaper(folder: Folder, name: string, index: number): Promise<Printable> {
  const exam = readExam(folder.resolvePath(name));
  const { roster, ...options } = getClassOptions(folder, name);
  let students: Student[];
  if (roster) {
    const { students: listed } = await readRoster(roster, options);
    students = restoreIds(listed, folder.resolvePath(nameOutputFolder(name), 'key.json')).slice(index, index + 1);
  } else {
    // A numbered copy depends on those before it, so they are drawn too.
    students = makeNumberedCopies(index + 1);
  }
  if (students.length === 0) throw new InputError('The class has no such student.', 'Choose another.');
  return preparePages(exam, !roster).paper([...drawPapers(exam, students, { distinct: !roster })].at(-1) as Paper);
}

/** Gives each student the id that a build would use, which is the earlier one if the student already has a paper. */
function restoreIds(students: Student[], keyFile: string): Student[] {
  if (!existsSync(keyFile)) return students;
  try {
    const key = readKey(keyFile);
    const earlier = key.copies ? [] : key.papers.map(({ student }) => student);
    return recogniseStudents(students, earlier).students;
  } catch (error) {
    // Making the papers reports a damaged key or a doubtful student, together with the cure.
    if (error instanceof InputError) return students;
    throw error;
  }
}
