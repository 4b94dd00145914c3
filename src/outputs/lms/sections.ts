// Lays an exam out as a finished quiz: a front page, and then its pools in their sections.
import { capitalise, formatList } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { needsMoodyChart } from '../../core/problem/chart-need.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Section } from '../../course/exam/slots.js';
import type { Job, Pool } from './format.js';
import type { Html, HtmlWriter } from './html.js';

export function groupBySection(pools: readonly Pool[]): { section?: Section; pools: Pool[] }[] {
  const groups: { section?: Section; pools: Pool[] }[] = [];
  for (const pool of pools) {
    const last = groups.at(-1);
    if (last && last.section === pool.section) last.pools.push(pool);
    else groups.push({ section: pool.section, pools: [pool] });
  }
  return groups;
}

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
