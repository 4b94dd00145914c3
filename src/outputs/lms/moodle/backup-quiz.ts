// Writes the quiz of a Moodle backup: its settings, its slots and its item in the gradebook.
import { addMarks } from '../../../course/exam/marks.js';
import type { Timing } from '../timing.js';
import type { XmlRecord } from '../xml-record.js';
import { ACTIVITY, HTML_FORMAT, IDS, NULL, protectCodes, toSeconds, VERSION } from './backup.js';

/** A place in the quiz. It holds one `page` that asks nothing, or a random question from a `category`. */
export type QuizSlot = { readonly page: number } | { readonly category: number; readonly marks: number };

export interface QuizSection {
  readonly heading: string;
  readonly shuffle: boolean;
  readonly slots: readonly QuizSlot[];
}

export interface Quiz {
  readonly name: string;
  readonly introHtml: string;
  readonly timing: Timing;
  readonly sections: readonly QuizSection[];
  readonly categories: readonly number[];
  /** The time of the export, in seconds. */
  readonly made: number;
}

/** A review setting has one bit for each time at which a student may look. */
const DURING = 0x10000;
const JUST_AFTER = 0x1000;
const WHILE_OPEN = 0x100;
const AFTER_CLOSE = 0x10;
const REVIEW = {
  reviewattempt: DURING | AFTER_CLOSE,
  reviewmaxmarks: DURING | JUST_AFTER | WHILE_OPEN | AFTER_CLOSE,
  reviewcorrectness: AFTER_CLOSE,
  reviewmarks: AFTER_CLOSE,
  reviewspecificfeedback: AFTER_CLOSE,
  reviewgeneralfeedback: AFTER_CLOSE,
  reviewrightanswer: AFTER_CLOSE,
  reviewoverallfeedback: AFTER_CLOSE,
};

function recordSlot(slot: QuizSlot, index: number): XmlRecord {
  const number = index + 1;
  const head = { '@id': number, quizid: IDS.quiz, slot: number, page: number, requireprevious: 0 };
  const use = { '@id': number, usingcontextid: IDS.quiz, component: 'mod_quiz', questionarea: 'slot' };
  if ('page' in slot)
    return { ...head, maxmark: 0, question_reference: { ...use, questionbankentryid: slot.page, version: NULL } };
  const filtercondition = JSON.stringify({ questioncategoryid: slot.category, includingsubcategories: false });
  return {
    ...head,
    maxmark: slot.marks,
    question_set_reference: { ...use, questionscontextid: IDS.quiz, filtercondition },
  };
}

function recordQuiz({ name, introHtml, timing, sections, made }: Quiz, total: number): XmlRecord {
  const slots = sections.flatMap((section) => section.slots);
  const section = sections.map(({ heading, shuffle, slots: [first] }, index) => ({
    '@id': index + 1,
    firstslot: slots.indexOf(first as QuizSlot) + 1,
    heading,
    shufflequestions: Number(shuffle),
  }));
  const quiz = {
    '@id': IDS.quiz,
    name,
    intro: protectCodes(introHtml),
    introformat: HTML_FORMAT,
    timeopen: toSeconds(timing.opens),
    timeclose: toSeconds(timing.closes),
    timelimit: 60 * (timing.minutes ?? 0),
    overduehandling: 'autosubmit',
    preferredbehaviour: 'deferredfeedback',
    attempts_number: 1,
    ...REVIEW,
    questionsperpage: 1,
    navmethod: 'free',
    shuffleanswers: 0,
    sumgrades: total,
    grade: total,
    timecreated: made,
    timemodified: made,
    password: '',
    subnet: '',
    browsersecurity: '-',
    question_instances: { question_instance: slots.map(recordSlot) },
    sections: { section },
  };
  return { activity: { '@id': IDS.quiz, '@moduleid': IDS.quiz, '@modulename': 'quiz', '@contextid': IDS.quiz, quiz } };
}

function recordModule({ made }: Quiz): XmlRecord {
  const module = {
    '@id': IDS.quiz,
    '@version': VERSION,
    modulename: 'quiz',
    sectionid: IDS.section,
    sectionnumber: 0,
    idnumber: '',
    added: made,
    visible: 1,
    visibleoncoursepage: 1,
    visibleold: 1,
    groupmode: 0,
    groupingid: 0,
    completion: 0,
    completionexpected: 0,
    availability: NULL,
  };
  return { module };
}

function recordGradeItem({ name, timing, made }: Quiz, total: number): XmlRecord {
  const grade_item = {
    '@id': IDS.quiz,
    categoryid: NULL,
    itemname: name,
    itemtype: 'mod',
    itemmodule: 'quiz',
    iteminstance: IDS.quiz,
    itemnumber: 0,
    idnumber: '',
    gradetype: 1,
    grademax: total,
    grademin: 0,
    scaleid: NULL,
    outcomeid: NULL,
    sortorder: 1,
    // The marks are hidden until this time. A 1 hides them until the lecturer sets a closing date.
    hidden: toSeconds(timing.closes) || 1,
    timecreated: made,
    timemodified: made,
  };
  return { activity_gradebook: { grade_items: { grade_item } } };
}

/** Returns the records of the quiz's own files, by their paths in the backup. */
export function recordQuizFiles(quiz: Quiz): Record<string, XmlRecord> {
  const total = addMarks(quiz.sections.flatMap(({ slots }) => slots.map((slot) => ('marks' in slot ? slot.marks : 0))));
  const inforef = {
    grade_itemref: { grade_item: { id: IDS.quiz } },
    question_categoryref: { question_category: quiz.categories.map((id) => ({ id })) },
  };
  return {
    [`activities/${ACTIVITY}/quiz.xml`]: recordQuiz(quiz, total),
    [`activities/${ACTIVITY}/module.xml`]: recordModule(quiz),
    [`activities/${ACTIVITY}/grades.xml`]: recordGradeItem(quiz, total),
    [`activities/${ACTIVITY}/inforef.xml`]: { inforef },
  };
}
