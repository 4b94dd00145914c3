// Packs feedback sheets as Moodle's "Upload feedback files in a zip" takes them. The layout is that which
// mod/assign/feedback/file/importziplib.php reads.
import { zipSync } from 'fflate';
import { formatShortList } from '../../core/common/words.js';
import type { Key } from '../../course/key/key.js';
import type { Attendance } from '../../course/marks/attendance.js';
import { isKnownByCopy, type Sitter } from '../../course/responses/script.js';
import { findStudentNumber } from './gradebooks.js';
import { type Match, matchParticipants } from './match-participants.js';
import type { Participant } from './moodle-worksheet.js';

const LONGEST_NAME = 60;

const listIds = (students: readonly Sitter[]): string => formatShortList(students.map(({ id }) => id));

export class MoodleFeedback {
  private readonly matches: Map<Sitter, Match>;
  private readonly files: Record<string, Uint8Array> = {};

  constructor(
    participants: readonly Participant[],
    private readonly attendance: Attendance,
    key: Key,
  ) {
    const { sat, absent, unsettled } = attendance;
    const students = [...new Set([...sat.map(({ sitter }) => sitter), ...absent, ...unsettled])];
    // A copy's number is not a student's.
    const copies = new Set([
      ...sat.filter((marked) => isKnownByCopy(marked, key)).map(({ sitter }) => sitter),
      ...(key.copies ? key.papers.map(({ student }) => student) : []),
    ]);
    this.matches = matchParticipants(students, participants, (student) =>
      copies.has(student) ? student : { ...student, number: findStudentNumber(student) },
    );
    for (const student of unsettled) this.matches.delete(student);
  }

  /** Adds a student's sheet, if it is certain which participant they are. */
  add(student: Sitter, name: string, sheet: Uint8Array): void {
    const participant = this.matches.get(student)?.participant;
    if (participant) this.files[`${nameFolder(participant)}/${name}`] = sheet;
  }

  /** Returns the zip, unless it would be empty. It is deflated, which halves it, because Moodle limits an upload's size. */
  zip(): Uint8Array | undefined {
    return Object.keys(this.files).length > 0 ? zipSync(this.files) : undefined;
  }

  listNotes(): string[] {
    const { sat, unsettled } = this.attendance;
    const sitters = sat.map(({ sitter }) => sitter);
    const inDoubt = sitters.filter((sitter) => unsettled.has(sitter));
    const unmatched = sitters.filter((sitter) => !unsettled.has(sitter) && !this.matches.has(sitter));
    const byName = sitters.filter((sitter) => this.matches.get(sitter)?.byNameAlone);
    const notes = [
      Object.keys(this.files).length > 0
        ? 'In Moodle, open the Submissions of the assignment that the worksheet came from. Under Actions choose "Upload feedback files in a zip", and upload the zip as it is.'
        : 'No zip was made for Moodle, because it would hold no feedback.',
    ];
    if (unmatched.length > 0)
      notes.push(
        `No row of the worksheet is certainly that of ${listIds(unmatched)}, so Moodle will get no feedback for them. If they are in it, make their names and their "Email address" or "ID number" agree with your roster. Or hand their sheets back yourself.`,
      );
    if (inDoubt.length > 0)
      notes.push(`The zip leaves out ${listIds(inDoubt)}, until the review has settled whose answers are theirs.`);
    if (byName.length > 0)
      notes.push(
        `The worksheet has no id in common with ${listIds(byName)}, so they were matched by their full names, which nobody else in either list has.`,
      );
    return notes;
  }
}

/** Moodle splits the name at underscores and takes the second piece for the number, so a student's name may have none. */
function nameFolder({ identifier, details: { name = '' } }: Participant): string {
  const letters = [...name.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')].slice(0, LONGEST_NAME);
  return `${letters.join('').trim() || 'Participant'}_${identifier}_assignsubmission_file_`;
}
