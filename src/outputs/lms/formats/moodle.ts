import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { Markup } from '../../html/markup.js';
import type { Format, Job } from '../format.js';
import { type Html, HtmlWriter, texToMathJax } from '../html.js';
import type { Item, ItemPart, Response } from '../pools.js';
import { type Element, protectEntities, XmlList } from '../xml.js';
import { ADD_TO_QUIZ, formatCategoryPath, gradeOption, MOODLE_LIMITS } from './moodle-rules.js';

/** Stands for a box while the text round it is escaped. No text can hold it: Markdown replaces the character. */
const BOX = /\0(\d+)\0/g;

/** Moodle leaves a box with a fractional weight in the text, answer and all. */
function wholeWeights(marks: readonly number[]): number[] {
  const times =
    [1, 2, 4, 5, 10, 20].find((by) => marks.every((mark) => Number.isInteger(dropBinaryNoise(mark * by)))) ?? 100;
  return marks.map((mark) => Math.max(1, Math.round(mark * times)));
}

/** Inside a box these characters are syntax. Moodle decodes entities once, and then takes the backslash off `\}` and `\#`. */
function inBox(html: string): string {
  return html
    .replace(/\s+/g, (space) => (space === '\u00a0' ? space : ' '))
    .replace(/\\([}#])/g, '\\\\$1')
    .replace(/[&{}~#\\]|^[=%]/g, (character) => (character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`));
}

/** The first row that matches wins, so the right answer comes first. */
function box(response: Response, weight: number, markup: Markup, { exam }: Job): string {
  const saying = (say?: string): string => (say ? `#${inBox(markup.inline(say))}` : '');
  if (response.kind === 'number') {
    const { accept, mistakes } = response;
    const rows = mistakes.map(({ centre, tolerance, say }) => `%0%${centre}:${tolerance}${saying(say)}`);
    return `{${weight}:NUMERICAL:${[`=${accept.centre}:${accept.tolerance}`, ...rows].join('~')}}`;
  }
  const wrong = `%${Math.round(-100 * exam.marking.wrongChoiceDeduction) || 0}%`;
  const rows = response.options.map(
    ({ text, right, say }) => (right ? '=' : wrong) + inBox(markup.inline(text)) + saying(say),
  );
  return `{${weight}:MULTICHOICE_V:${rows.join('~')}}`;
}

function addHtml(parent: Element, name: string, { html, pictures }: Html, attributes = {}): Element {
  const element = parent.ele(name, { ...attributes, format: 'html' });
  element.ele('text').dat(html);
  for (const { name, bytes } of pictures)
    element.ele('file', { name, path: '/', encoding: 'base64' }).dat(bytes.toString('base64'));
  return element;
}

function addQuestion(quiz: Element, item: Item, writer: HtmlWriter, job: Job): void {
  const question = quiz.ele('question', { type: item.concept ? 'multichoice' : 'cloze' });
  question.ele('name').ele('text').txt(protectEntities(item.name));
  if (item.concept) addHtml(question, 'questiontext', writer.question(item));
  else {
    const weights = wholeWeights(item.parts.map(({ marks }) => marks));
    const { html, pictures } = writer.question(item, (_, at) => `\0${at}\0`);
    // Text such as {#1} or {1:SA:…} would become another box.
    const cloze = html
      .replace(/\{(?=#|\d*:)/g, '&#123;')
      .replace(BOX, (_, at) => box((item.parts[at] as ItemPart).response, weights[at] as number, writer.markup, job));
    addHtml(question, 'questiontext', { html: cloze, pictures });
  }
  addHtml(question, 'generalfeedback', writer.solution(item));
  question.ele('defaultgrade').txt(String(item.marks));
  question.ele('idnumber').txt(item.id);

  const { response } = item.parts[0] as ItemPart;
  if (!item.concept || response.kind !== 'choice') return;
  question.ele({ single: String(!response.several), shuffleanswers: 'false', answernumbering: 'ABCD' });
  const text = (markdown = ''): Html => ({ html: writer.markup.inline(markdown), pictures: [] });
  for (const option of response.options) {
    const fraction = String(gradeOption(option, response.options, response.several, job.exam.marking));
    addHtml(addHtml(question, 'answer', text(option.text), { fraction }), 'feedback', text(option.say));
  }
}

export const moodle: Format = {
  title: 'Moodle XML',
  holds: { parts: true, figures: true, numbers: true },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToMathJax, source: (name) => `@@PLUGINFILE@@/${name}` });
    const quiz = new XmlList('quiz');
    for (const pool of job.pools) {
      const text = protectEntities(formatCategoryPath(job.exam.title, pool.name));
      quiz.add((parent) => parent.ele('question', { type: 'category' }).ele('category').ele('text').txt(text));
      for await (const item of pool.items()) quiz.add((parent) => addQuestion(parent, item, writer, job));
    }
    return { 'moodle.xml': quiz.end() };
  },
  steps: ['In the question bank choose Import, then "Moodle XML format", and upload moodle.xml.', ...ADD_TO_QUIZ],
  limits: [
    'A named mistake shows its feedback, and earns nothing.',
    'Maths needs the MathJax filter, which is on by default.',
    ...MOODLE_LIMITS,
  ],
};
