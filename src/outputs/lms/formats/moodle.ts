import type { Format, Job } from '../format.js';
import type { Html } from '../html.js';
import type { ItemHead } from '../item.js';
import {
  type Box,
  buildMoodleQuestion,
  ESSAY_SETTINGS,
  fillBoxes,
  formatBox,
  type MoodleQuestion,
  makeMoodleWriter,
} from '../moodle/question.js';
import {
  ESSAY_ADVICE,
  formatCategoryPath,
  IMPORT_LIMITS,
  listImportSteps,
  MATHJAX_LIMIT,
  toMoodleTag,
} from '../moodle/rules.js';
import { formatRecord, toCdata, XML_DECLARATION, type XmlRecord } from '../xml-record.js';

function recordHtml({ html, pictures }: Html): XmlRecord {
  const file = pictures.map(({ name, bytes }) => ({
    '@name': name,
    '@path': '/',
    '@encoding': 'base64',
    '#cdata': bytes,
  }));
  return { '@format': 'html', text: toCdata(html), file };
}

function recordQuestion({ id, name, marks, tags }: ItemHead, question: MoodleQuestion): XmlRecord {
  const { text, solution } = question;
  const html =
    question.type === 'cloze' ? fillBoxes(text.html, (index) => formatBox(question.boxes[index] as Box)) : text.html;
  const record = {
    '@type': question.type,
    name: { text: name },
    questiontext: recordHtml({ html, pictures: text.pictures }),
    generalfeedback: recordHtml(solution),
    defaultgrade: marks,
    idnumber: id,
    tags: tags.length ? { tag: tags.map((tag) => ({ text: toMoodleTag(tag) })) } : undefined,
  };
  if (question.type === 'cloze') return record;
  if (question.type === 'essay') return { ...record, ...ESSAY_SETTINGS, graderinfo: record.generalfeedback };
  return {
    ...record,
    single: !question.several,
    shuffleanswers: false,
    answernumbering: 'ABCD',
    answer: question.rows.map(({ answer, percent, feedback }) => ({
      '@fraction': percent,
      ...recordHtml({ html: answer, pictures: [] }),
      feedback: recordHtml({ html: feedback, pictures: [] }),
    })),
  };
}

/** Yields the file one question at a time, so that it is never held whole. */
async function* writeQuestions(job: Job): AsyncGenerator<string> {
  const writer = makeMoodleWriter(job);
  yield `${XML_DECLARATION}<quiz>\n`;
  for (const pool of job.pools) {
    const category = { text: formatCategoryPath(job.exam.title, pool.name) };
    yield formatRecord({ question: { '@type': 'category', category } });
    for await (const item of pool.items())
      yield formatRecord({ question: recordQuestion(item, buildMoodleQuestion(item, writer, job)) });
  }
  yield '</quiz>\n';
}

export const moodle: Format = {
  title: 'Moodle XML',
  holds: { parts: true, figures: true, numbers: true, quiz: false },
  async write(job) {
    return { 'moodle.xml': writeQuestions(job) };
  },
  steps: listImportSteps('Moodle XML format', 'moodle.xml'),
  limits: [MATHJAX_LIMIT, ...IMPORT_LIMITS],
  essayAdvice: ESSAY_ADVICE,
};
