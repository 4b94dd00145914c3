// Turns an item into a question as Moodle holds it. The XML export and the quiz backup both write this record.
import { memoize } from '../../../core/common/memoize.js';
import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { Job } from '../format.js';
import { type Html, HtmlWriter, texToMathJax } from '../html.js';
import type { Essay, Item, ItemPart } from '../item.js';
import { gradeOption } from './rules.js';

export interface Row {
  /** A number, or an option's HTML. */
  readonly answer: string;
  readonly tolerance?: number;
  readonly percent: number;
  readonly feedback: string;
}

/** An answer box of an Embedded answers (Cloze) question. Moodle uses the first row that matches. */
export interface Box {
  readonly type: 'NUMERICAL' | 'MULTICHOICE_V';
  readonly marks: number;
  /** A whole number in proportion to its marks. */
  readonly weight: number;
  readonly rows: readonly Row[];
}

export type MoodleQuestion = { readonly text: Html; readonly solution: Html } & (
  | { readonly type: 'cloze'; readonly boxes: readonly Box[] }
  | { readonly type: 'multichoice'; readonly several: boolean; readonly rows: readonly Row[] }
  | { readonly type: 'essay' }
);

/** A sketch or a derivation is done on paper, so any essay may be answered by files alone. */
export const ESSAY_SETTINGS = {
  responseformat: 'editor',
  responserequired: 0,
  responsefieldlines: 15,
  attachments: 3,
  attachmentsrequired: 0,
  maxbytes: 0,
};

/**
 * The placeholder for an answer box in a question's text. No other text can match it, because Markdown replaces the
 * zero character.
 */
const BOX = /\0(\d+)\0/g;

export const makeMoodleWriter = (job: Job): HtmlWriter =>
  new HtmlWriter(job, { typesetter: texToMathJax, source: (name) => `@@PLUGINFILE@@/${name}` });

/** Scales marks to whole numbers. Moodle prints a box with a fractional weight as plain text, answer included. */
function scaleToWholeWeights(marks: readonly number[]): number[] {
  const scale =
    [1, 2, 4, 5, 10, 20].find((factor) => marks.every((mark) => Number.isInteger(dropBinaryNoise(mark * factor)))) ??
    100;
  return marks.map((mark) => Math.max(1, Math.round(mark * scale)));
}

function buildBox({ response, marks }: ItemPart, weight: number, writer: HtmlWriter, { exam: { marking } }: Job): Box {
  if (response.kind === 'number') {
    const { accept, mistakes } = response;
    const right = { answer: String(accept.centre), tolerance: accept.tolerance, percent: 100, feedback: '' };
    const wrong = mistakes.map(({ centre, tolerance, say }) => ({
      answer: String(centre),
      tolerance,
      percent: Math.round(100 * marking.mistakes),
      feedback: writer.renderFeedback(say),
    }));
    return { type: 'NUMERICAL', marks, weight, rows: [right, ...wrong] };
  }
  const rows = response.options.map(({ text, right, say }) => ({
    answer: writer.markup.inline(text),
    percent: right ? 100 : Math.round(-100 * marking.wrongChoiceDeduction) || 0,
    feedback: writer.renderFeedback(say),
  }));
  return { type: 'MULTICHOICE_V', marks, weight, rows };
}

export function buildMoodleQuestion(item: Item | Essay, writer: HtmlWriter, job: Job): MoodleQuestion {
  if (item.kind === 'essay')
    return { type: 'essay', text: writer.renderEssay(item), solution: writer.renderModelAnswer(item) };
  const solution = writer.renderSolution(item);
  const { response } = item.parts[0] as ItemPart;
  if (item.concept && response.kind === 'choice') {
    const rows = response.options.map((option) => ({
      answer: writer.markup.inline(option.text),
      percent: gradeOption(option, response, job.exam.marking),
      feedback: writer.markup.inline(option.say ?? ''),
    }));
    return { type: 'multichoice', text: writer.renderQuestion(item), solution, several: response.several, rows };
  }
  const weights = scaleToWholeWeights(item.parts.map(({ marks }) => marks));
  const boxes = item.parts.map((part, index) => buildBox(part, weights[index] as number, writer, job));
  const { html, pictures } = writer.renderQuestion(item, (_, index) => `\0${index}\0`);
  // Text such as {#1} or {1:SA:…} would become another box.
  return { type: 'cloze', text: { html: html.replace(/\{(?=#|\d*:)/g, '&#123;'), pictures }, solution, boxes };
}

/** Returns a Cloze question's text with this in the place of each box. */
export function fillBoxes(html: string, write: (index: number) => string): string {
  return html.replace(BOX, (_, index) => write(Number(index)));
}

/**
 * Escapes the characters that are syntax inside an answer box. Moodle decodes entities once, and then takes the
 * backslash off `\}` and `\#`.
 */
const escapeInBox = memoize((html) =>
  html
    .replace(/\s{2,}|[^\S \u00a0]/g, ' ')
    .replace(/\\([}#])/g, '\\\\$1')
    .replace(/[&{}~#\\]|^[=%]/g, (character) => (character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`)),
);

/** Writes a box in Cloze syntax. */
export function formatBox({ type, weight, rows }: Box): string {
  const written = rows.map(({ answer, tolerance, percent, feedback }) => {
    const grade = percent === 100 ? '=' : `%${percent}%`;
    const value = type === 'NUMERICAL' ? `${answer}:${tolerance}` : escapeInBox(answer);
    return grade + value + (feedback && `#${escapeInBox(feedback)}`);
  });
  return `{${weight}:${type}:${written.join('~')}}`;
}
