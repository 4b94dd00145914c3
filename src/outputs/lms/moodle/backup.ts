// Holds what the files of a Moodle backup share, and writes the one that lists them. The backup is in the form that
// Moodle 4.1 writes, because later releases restore an older backup without a warning.
import type { XmlRecord } from '../xml-record.js';

export const VERSION = 2022112800;
const RELEASE = '4.1';

/** The text that stands for an empty field of the database. */
export const NULL = '$@NULL@$';
export const HTML_FORMAT = 1;

/**
 * The ids are far above any that a site has used. Moodle 5.0 leaves the backup's own id as the parent of a restored
 * category, and a small one could name a category of another course.
 */
const FIRST_ID = 900_000_000;
export const IDS = {
  system: FIRST_ID + 1,
  course: FIRST_ID + 2,
  section: FIRST_ID + 3,
  /** The id of the quiz, which also serves for its place in the course, its context and its grade item. */
  quiz: FIRST_ID + 4,
} as const;

/** Returns a function that gives a new id each time. */
export function makeIdSource(): () => number {
  let last = IDS.quiz;
  return () => ++last;
}

export const ACTIVITY = `quiz_${IDS.quiz}`;

export const toSeconds = (moment?: Date): number => (moment ? Math.floor(moment.getTime() / 1000) : 0);

/** Keeps a user's "$@" as text. In a backup it starts a code, which Moodle would turn into a link. */
export const protectCodes = (html: string): string => html.replaceAll('$@', () => '$&#64;');

/** What the backup offers to restore. Moodle takes every other setting, such as users and logs, to be off. */
const ROOT_SETTINGS = { activities: 1, questionbank: 1, users: 0, groups: 0, permissions: 0 };

/** Returns the record of moodle_backup.xml. */
export function recordContents(title: string, file: string, digest: string, made: number): XmlRecord {
  const activity = {
    moduleid: IDS.quiz,
    sectionid: IDS.section,
    modulename: 'quiz',
    title,
    directory: `activities/${ACTIVITY}`,
  };
  const setting = [
    ...Object.entries({ filename: file, ...ROOT_SETTINGS }).map(([name, value]) => ({ level: 'root', name, value })),
    { level: 'activity', activity: ACTIVITY, name: `${ACTIVITY}_included`, value: 1 },
    { level: 'activity', activity: ACTIVITY, name: `${ACTIVITY}_userinfo`, value: 0 },
  ];
  const information = {
    name: file,
    moodle_version: VERSION,
    moodle_release: RELEASE,
    backup_version: VERSION,
    backup_release: RELEASE,
    backup_date: made,
    mnet_remoteusers: 0,
    include_files: 1,
    include_file_references_to_external_content: 0,
    // No site has this address or this hash, so none takes the backup's ids for its own.
    original_wwwroot: 'https://flowset.invalid',
    original_site_identifier_hash: digest,
    original_course_id: IDS.course,
    original_course_format: 'topics',
    original_course_fullname: title,
    original_course_shortname: title,
    // With a start date, Moodle would shift the quiz's dates to suit the course that it is restored into.
    original_course_startdate: 0,
    original_course_enddate: 0,
    original_course_contextid: IDS.course,
    original_system_contextid: IDS.system,
    details: {
      detail: { '@backup_id': digest, type: 'activity', format: 'moodle2', interactive: 1, mode: 10, execution: 1 },
    },
    contents: { activities: { activity } },
    settings: { setting },
  };
  return { moodle_backup: { information } };
}

/** The files that Moodle opens although a quiz has nothing to put in them. */
export const EMPTY_FILES: Readonly<Record<string, XmlRecord>> = {
  'groups.xml': { groups: { groupings: '' } },
  'outcomes.xml': { outcomes_definition: '' },
  'roles.xml': { roles_definition: '' },
  'scales.xml': { scales_definition: '' },
  [`activities/${ACTIVITY}/roles.xml`]: { roles: { role_overrides: '', role_assignments: '' } },
};
