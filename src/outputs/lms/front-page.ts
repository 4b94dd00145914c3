// Makes the page that stands before the questions of a finished quiz.
import { capitalise, formatList } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { needsMoodyChart } from '../../core/problem/chart-need.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Job } from './format.js';
import type { Html, HtmlWriter } from './html.js';

/** Returns whether some of the exam's questions show the Moody chart themselves, in a format with pictures. */
export function hasChartInQuestions({ slots }: Exam): boolean {
  return slots.some(({ problems }) => problems.some(needsMoodyChart));
}

/** Renders what a student must have at hand all through the quiz, or returns nothing if there is no such thing. */
export function renderFrontPage({ exam }: Job, writer: HtmlWriter): (Html & { title: string }) | undefined {
  const { instructions, formulaSheet: formulas } = exam;
  const chart =
    exam.moodyChart && !hasChartInQuestions(exam) ? drawFullMoodyChart(exam.conventions.friction) : undefined;
  const contents = [instructions && 'instructions', formulas.length > 0 && 'formulas', chart && 'chart'];
  const title = capitalise(formatList(contents.filter((name) => typeof name === 'string')));
  return title ? { ...writer.renderPage({ instructions, formulas, chart }), title } : undefined;
}
