import type { Format } from '../format.js';
import type { Html } from '../html.js';
import {
  type Box,
  buildMoodleQuestion,
  fillBoxes,
  formatBox,
  type MoodleQuestion,
  makeMoodleWriter,
} from '../moodle/question.js';
import { formatCategoryPath, IMPORT_LIMITS, listImportSteps, MATHJAX_LIMIT } from '../moodle/rules.js';
import type { Item } from '../pools.js';
import { formatRecord, toCdata, XML_DECLARATION, type XmlRecord } from '../xml-record.js';

function recordHtml({ html, pictures }: Html): XmlRecord {
  const file = pictures.map(({ name, bytes }) => ({
    '@name': name,
    '@path': '/',
    '@encoding': 'base64',
    '#cdata': bytes.toString('base64'),
  }));
  return { '@format': 'html', text: toCdata(html), file };
}

function recordQuestion({ id, name, marks }: Item, question: MoodleQuestion): XmlRecord {
  const { text, solution } = question;
  const html =
    question.type === 'cloze' ? fillBoxes(text.html, (index) => formatBox(question.boxes[index] as Box)) : text.html;
  const record = {
    '@type': question.type,
    name: { text: name },
    questiontext: recordHtml({ ...text, html }),
    generalfeedback: recordHtml(solution),
    defaultgrade: marks,
    idnumber: id,
  };
  if (question.type === 'cloze') return record;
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

export const moodle: Format = {
  title: 'Moodle XML',
  holds: { parts: true, figures: true, numbers: true, quiz: false },
  async write(job) {
    const writer = makeMoodleWriter(job);
    const chunks = [Buffer.from(`${XML_DECLARATION}<quiz>\n`)];
    const add = (question: XmlRecord): void => void chunks.push(Buffer.from(formatRecord({ question })));
    for (const pool of job.pools) {
      add({ '@type': 'category', category: { text: formatCategoryPath(job.exam.title, pool.name) } });
      for await (const item of pool.items()) add(recordQuestion(item, buildMoodleQuestion(item, writer, job)));
    }
    return { 'moodle.xml': [...chunks, Buffer.from('</quiz>\n')] };
  },
  steps: listImportSteps('Moodle XML format', 'moodle.xml'),
  limits: [MATHJAX_LIMIT, ...IMPORT_LIMITS],
};
