import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { Markup } from '../../html/markup.js';
import type { Format, Job } from '../format.js';
import { type Html, HtmlWriter, texToMathJax } from '../html.js';
import type { Item, ItemPart, Response } from '../pools.js';
import { type Element, protectEntities, XmlList } from '../xml.js';
import { ADD_TO_QUIZ, formatCategoryPath, gradeOption, MOODLE_LIMITS } from './moodle-rules.js';

/**
 * The placeholder for an answer box while the text round it is escaped. No other text can match it, because Markdown
 * replaces the zero character.
 */
const BOX = /\0(\d+)\0/g;

/** Scales marks to whole numbers. Moodle prints a box with a fractional weight as plain text, answer included. */
function scaleToWholeWeights(marks: readonly number[]): number[] {
  const scale =
    [1, 2, 4, 5, 10, 20].find((factor) => marks.every((mark) => Number.isInteger(dropBinaryNoise(mark * factor)))) ??
    100;
  return marks.map((mark) => Math.max(1, Math.round(mark * scale)));
}

/**
 * Escapes the characters that are syntax inside an answer box. Moodle decodes entities once, and then takes the
 * backslash off `\}` and `\#`.
 */
function escapeInBox(html: string): string {
  return html
    .replace(/\s+/g, (space) => (space === '\u00a0' ? space : ' '))
    .replace(/\\([}#])/g, '\\\\$1')
    .replace(/[&{}~#\\]|^[=%]/g, (character) => (character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`));
}

/** Writes a Cloze answer box. Moodle uses the first row that matches, so the right number comes first. */
function formatAnswerBox(response: Response, weight: number, markup: Markup, { exam }: Job): string {
  const formatFeedback = (say?: string): string => (say ? `#${escapeInBox(markup.inline(say))}` : '');
  if (response.kind === 'number') {
    const { accept, mistakes } = response;
    const rows = mistakes.map(({ centre, tolerance, say }) => `%0%${centre}:${tolerance}${formatFeedback(say)}`);
    return `{${weight}:NUMERICAL:${[`=${accept.centre}:${accept.tolerance}`, ...rows].join('~')}}`;
  }
  const wrong = `%${Math.round(-100 * exam.marking.wrongChoiceDeduction) || 0}%`;
  const rows = response.options.map(
    ({ text, right, say }) => (right ? '=' : wrong) + escapeInBox(markup.inline(text)) + formatFeedback(say),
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
  if (item.concept) addHtml(question, 'questiontext', writer.renderQuestion(item));
  else {
    const weights = scaleToWholeWeights(item.parts.map(({ marks }) => marks));
    const { html, pictures } = writer.renderQuestion(item, (_, index) => `\0${index}\0`);
    // Text such as {#1} or {1:SA:…} would become another box.
    const cloze = html
      .replace(/\{(?=#|\d*:)/g, '&#123;')
      .replace(BOX, (_, index) =>
        formatAnswerBox((item.parts[index] as ItemPart).response, weights[index] as number, writer.markup, job),
      );
    addHtml(question, 'questiontext', { html: cloze, pictures });
  }
  addHtml(question, 'generalfeedback', writer.renderSolution(item));
  question.ele('defaultgrade').txt(String(item.marks));
  question.ele('idnumber').txt(item.id);

  const { response } = item.parts[0] as ItemPart;
  if (!item.concept || response.kind !== 'choice') return;
  question.ele({ single: String(!response.several), shuffleanswers: 'false', answernumbering: 'ABCD' });
  const text = (markdown = ''): Html => ({ html: writer.markup.inline(markdown), pictures: [] });
  for (const option of response.options) {
    const fraction = String(gradeOption(option, response, job.exam.marking));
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
