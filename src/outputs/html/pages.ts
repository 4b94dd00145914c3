// An exam's printed documents, as HTML and CSS for the printer.

import { formatList } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { formatRightLetters } from '../../core/variant/options.js';
import { composeQuestion } from '../../core/variant/question.js';
import { composeSolution, formatBand } from '../../core/variant/solution.js';
import type { Exam } from '../../course/exam/exam.js';
import { addMarks } from '../../course/exam/marks.js';
import type { Key } from '../../course/key/key.js';
import type { Paper, PaperQuestion } from '../../course/papers/papers.js';
import { makeMarkup } from './markup.js';
import type { Printable } from './printable.js';
import { loadTemplates } from './templates.js';
import { formatMarks, renderFigure, viewQuestion, viewSolution } from './views.js';

export interface Pages {
  paper(paper: Paper): Printable;
  solution(paper: Paper): Printable;
  /** The sheet comes in parts, since a browser lays out a very long table slowly. */
  markingSheet(key: Key): Printable[];
}

/** One part gets at most this much working space, in mm, because with its text and box it must fit a page. */
const MOST_ROOM = 150;
const MOST_ROWS = 100;
const SHEET_VOID_TEXTS = { drop: 'not marked', credit: 'full marks to all' };

/** @param copies Whether the papers are numbered copies, on which students write their own names. */
export function preparePages(exam: Exam, copies: boolean): Pages {
  const templates = loadTemplates(exam.templates);
  const markup = makeMarkup(exam.conventions.decimal);
  const formatStyles = (...names: string[]): string => `@page { size: ${exam.paper} }\n${templates.css(...names)}`;
  const forPapers = formatStyles('print');
  const forAnswers = formatStyles('print', 'solution');
  const { title, institution, course, date, duration, logo } = exam;
  const isChoice = exam.slots.flatMap(({ problems, choices }) =>
    problems.flatMap((problem) =>
      problem.kind === 'numeric'
        ? problem.parts.map((part) => choices.has(part) && !part.step.cases)
        : problem.kind === 'concept'
          ? true
          : [],
    ),
  );
  const examView = {
    title,
    institution,
    course,
    date,
    duration,
    logo,
    hasNumbers: isChoice.includes(false),
    hasChoices: isChoice.includes(true),
    hasFigures: exam.slots.some(({ problems }) => problems.some(({ figure }) => figure)),
    attached: formatList([
      ...(exam.formulaSheet.length ? ['a formula sheet'] : []),
      ...(exam.moodyChart ? ['a Moody chart'] : []),
    ]),
    unitRequired: exam.marking.unitRequired,
    figures: exam.marking.figures,
    formulas: exam.formulaSheet.map(({ name, tex }) => ({
      name,
      formulaHtml: markup.maths(tex),
    })),
    moodyHtml: exam.moodyChart && renderFigure(drawFullMoodyChart(exam.conventions.friction), markup),
    instructionsHtml: exam.instructions && makeMarkup().block(exam.instructions),
  };
  const makeDocument = (template: string, name: string, footer: string, total: number, view: object): Printable => ({
    title: `${title}: ${name}`,
    lang: 'en',
    css: [template === 'paper' ? forPapers : forAnswers, formatFooterCss(footer)],
    footer,
    layout: exam.templates === undefined && template !== 'marking-sheet' ? `${template} ${exam.paper}` : undefined,
    body: templates.render(template, { exam: { ...examView, total: formatMarks(total, markup) }, copies, ...view }),
  });
  const viewHeading = ({ number, slot, parts }: PaperQuestion, index: number, all: readonly PaperQuestion[]) => ({
    number,
    marks: formatMarks(addMarks(parts.map(({ marks }) => marks)), markup),
    section: slot.section &&
      slot.section !== all[index - 1]?.slot.section && {
        title: slot.section.title,
        instructionsHtml: makeMarkup().block(slot.section.instructions ?? ''),
      },
  });
  const formatFooter = ({ student, code }: Paper): string => `${student.id} · paper ${code}`;

  return {
    paper(paper) {
      const asPrinted = paper.questions.map(withPrintedMarks);
      const questions = asPrinted.map((question, index, all) => {
        const view = viewQuestion(composeQuestion(question.variant), question.parts, markup);
        const measureRoom = (partIndex: number): number =>
          Math.min(
            MOST_ROOM,
            question.variant.kind === 'concept'
              ? 0
              : Math.round(question.slot.room * (question.parts[partIndex]?.marks ?? 0)),
          );
        return {
          ...viewHeading(question, index, all),
          ...view,
          parts: view.parts.map((part, partIndex) => ({ ...part, room: measureRoom(partIndex) })),
        };
      });
      return makeDocument('paper', paper.student.id, formatFooter(paper), addUpQuestions(asPrinted), {
        student: paper.student,
        code: paper.code,
        questions,
      });
    },
    solution(paper) {
      const questions = paper.questions.map((question, index, all) => ({
        ...viewHeading(question, index, all),
        ...viewSolution(composeQuestion(question.variant), composeSolution(question.variant), question.parts, markup),
      }));
      return makeDocument(
        'solution',
        `solution for ${paper.student.id}`,
        `Solution · ${formatFooter(paper)}`,
        addUpQuestions(paper.questions),
        {
          student: paper.student,
          code: paper.code,
          questions,
        },
      );
    },
    markingSheet(key) {
      const papers = key.papers.map(({ student, code, questions }) => ({
        student,
        code,
        parts: questions
          .flatMap(({ parts }) => parts)
          .map(({ id, marks, answer, accept, words, options, void: voiding }) => ({
            id,
            marks: markup.plain(String(Number(marks.toFixed(2)))),
            answerHtml: markup.plain(
              voiding ? SHEET_VOID_TEXTS[voiding] : options ? formatRightLetters(options) : answer.text,
            ),
            acceptedHtml: words || options || voiding ? '' : markup.plain(formatBand(accept)),
          })),
      }));
      const parts = Math.ceil(papers.length / MOST_ROWS);
      return Array.from({ length: parts }, (_, index) => {
        const name = parts > 1 ? `marking sheet, part ${index + 1} of ${parts}` : 'marking sheet';
        return makeDocument('marking-sheet', name, `${title} · ${name}`, key.total, {
          papers: papers.slice(index * MOST_ROWS, (index + 1) * MOST_ROWS),
        });
      });
    },
  };
}

/** A paper shows the marks that it had when it was sat, whatever has been decided since. */
function withPrintedMarks(question: PaperQuestion): PaperQuestion {
  const parts = question.parts.map(({ id, marks, printedMarks }) => ({ id, marks: printedMarks ?? marks }));
  return { ...question, parts };
}

function addUpQuestions(questions: readonly PaperQuestion[]): number {
  return addMarks(questions.flatMap(({ parts }) => parts.map(({ marks }) => marks)));
}

/** Every character but a letter or digit is escaped, so that no id can close the string. */
export function formatFooterCss(text: string): string {
  const escaped = text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return `@page { @bottom-left { content: "${escaped}" } }`;
}
