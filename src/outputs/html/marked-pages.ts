// What marking prints: a feedback sheet for each student, and the class report. Both are made from the key alone.

import { formatList, formatShortList, partLetter } from '../../core/common/words.js';
import { describeVerdict } from '../../core/marking/mark.js';
import { fillText } from '../../core/problem/text.js';
import { applyDecimalSeparator, roundToPower } from '../../core/quantities/numbers.js';
import { makeFillings, type Variant } from '../../core/variant/variant.js';
import { addMarks } from '../../course/exam/marks.js';
import type { Key, KeyQuestion } from '../../course/key/key.js';
import type { LookAlike } from '../../course/marks/look-alikes.js';
import type { MarkedPaper, MarkedPart } from '../../course/marks/marked-paper.js';
import type { Item, Statistics } from '../../course/marks/statistics.js';
import { isKnownByCopy, type Script, type Sitter } from '../../course/responses/script.js';
import { makeMarkup } from './markup.js';
import { formatFooterCss } from './pages.js';
import type { Printable } from './printable.js';
import { StoredSolutions } from './stored-solutions.js';
import { loadTemplates } from './templates.js';
import { formatMarks } from './views.js';

export interface ClassResults {
  readonly marked: number;
  readonly absent: number;
  /** How many answers await review. */
  readonly pending: number;
  /** How many rows await a decision on who sat. */
  readonly unclear: number;
  readonly sat: readonly Script[];
  readonly statistics?: Statistics;
  readonly alike: readonly LookAlike[];
}

export interface MarkedPages {
  feedback(marked: MarkedPaper): Printable;
  report(results: ClassResults): Printable;
  /** Returns sentences on what the pages made so far have had to leave out. */
  notes(): string[];
}

/** The report is one page, and this much fits on it. */
const MOST = { mistakes: 6, alike: 6, otherPapers: 8, itemsInOneColumn: 18 };
const VOID_WORDS = { drop: 'Not counted', credit: 'Credited to all' };
const SLIPS = {
  sign: 'The right size with the wrong sign.',
  'power of ten': 'The right figures with the wrong power of ten.',
  dimension: 'A unit of the wrong kind.',
  unit: 'The right value in another unit than the one asked for.',
  rounding: 'The right value, rounded to too few figures.',
};

export function prepareMarkedPages(
  key: Key,
  restore: (question: KeyQuestion) => Variant,
  ownTemplates?: string,
): MarkedPages {
  const templates = loadTemplates(ownTemplates);
  const { decimal = 'point' } = key.conventions;
  const markup = makeMarkup(decimal);
  const formatNumber = (value: number, places = 2): string =>
    applyDecimalSeparator(String(roundToPower(value, -places)), decimal).replace('-', '−');
  const exam = { title: key.title, course: key.course, date: key.date, total: formatMarks(key.total, markup) };
  const css = [`@page { size: ${key.paper} }\n${templates.css('print', 'solution', 'marked')}`];
  const solutions = new StoredSolutions(key, restore, markup);
  const findTitle = ({ question }: MarkedPart): string => restore(question).problem.title;

  const viewMark = ({ verdict, slip, typed, readAs, feedback, comment, marks, part }: MarkedPart) => ({
    verdict,
    typed,
    comment,
    id: part.id,
    words: part.void ? VOID_WORDS[part.void] : describeVerdict({ verdict, slip }, marks),
    earned: `${verdict === 'review' ? '?' : formatNumber(marks)} / ${formatNumber(part.marks)}`,
    readAsHtml: readAs && markup.plain(readAs),
    feedbackHtml: markup.inline(feedback),
    settled: comment !== undefined,
  });
  const viewItem = ({ example, ids, students, facility, discrimination }: Item) => {
    const { parts } = example.question;
    return {
      id: ids.length === 1 ? ids[0] : parts.length > 1 ? `(${partLetter(parts.indexOf(example.part))})` : '',
      title: findTitle(example),
      students,
      facility: Math.round(100 * facility),
      discrimination:
        discrimination === undefined
          ? '–'
          : applyDecimalSeparator(discrimination.toFixed(2), decimal).replace('-', '−'),
      reach: Math.round(50 * Math.abs(discrimination ?? 0)),
      negative: (discrimination ?? 0) < 0,
    };
  };

  return {
    notes: () => solutions.notes(),
    feedback({ sitter: student, paper, parts, total, unscaled }) {
      const { code, questions } = paper;
      const byCopyNumber = isKnownByCopy({ sitter: student, paper }, key);
      const views = questions.map((question, index) => {
        const view = solutions.view(question);
        const own = parts.filter((marked) => marked.question === question);
        return {
          ...view,
          number: index + 1,
          marks: `${formatNumber(addMarks(own.map(({ marks }) => marks)))} of ${formatMarks(addMarks(question.parts.map(({ marks }) => marks)), markup)}`,
          parts: view.parts.map((part, partIndex) => ({
            ...part,
            slips: [],
            mark: viewMark(own[partIndex] as MarkedPart),
          })),
        };
      });
      const pending = parts.some(({ verdict }) => verdict === 'review');
      return {
        title: `${key.title}: feedback for ${student.id}`,
        lang: 'en',
        css: [...css, formatFooterCss(`Feedback · ${student.id} · paper ${code}`)],
        body: templates.render('feedback', {
          exam,
          copies: byCopyNumber,
          copy: key.copies && !key.pool && !byCopyNumber ? paper.student.id : undefined,
          anothersPaper: !key.copies && student !== paper.student,
          student,
          code,
          score: formatNumber(total),
          unscaled: unscaled && `${formatNumber(unscaled.earned)} of ${formatNumber(unscaled.outOf)}`,
          pending,
          questions: views,
        }),
      };
    },
    report({ statistics, alike, sat, ...counts }) {
      const { mean = 0, median = 0, deviation = 0, spread = [], items = [], mistakes = [] } = statistics ?? {};
      const describeSitter = ({ name, id }: Sitter): string => `${name} (${id})`.trim();
      const sitters = new Map(sat.map(({ sitter, paper }) => [paper, sitter]));
      const findSitter = (paper: LookAlike['other']): Sitter => sitters.get(paper) ?? paper.student;
      const otherPapers = sat
        .filter(({ sitter, paper }) => !key.copies && sitter !== paper.student)
        .map(({ sitter, paper }) => `${describeSitter(sitter)} sat the paper of ${paper.student.id}`);
      const half = items.length > MOST.itemsInOneColumn ? Math.ceil(items.length / 2) : items.length;
      const view = {
        exam,
        ...counts,
        mean: formatNumber(mean, 1),
        median: formatNumber(median, 1),
        deviation: formatNumber(deviation, 1),
        spread: spread.map((count, tenth) => ({
          count,
          height: Math.round((100 * count) / Math.max(1, ...spread)),
          from: 10 * tenth,
          to: 10 * tenth + 10,
        })),
        columns: [items.slice(0, half), items.slice(half)]
          .filter((column) => column.length)
          .map((column) => column.map(viewItem)),
        crowded: items.length > 2 * MOST.itemsInOneColumn,
        mistakes: mistakes.slice(0, MOST.mistakes).map(({ example, students }) => ({
          students,
          width: Math.round((100 * students) / (mistakes[0]?.students ?? 1)),
          title: example.mistake === undefined && example.slip !== 'step' ? 'Any question' : findTitle(example),
          sayHtml: markup.inline(describeCause(example, restore)),
        })),
        alike: alike.slice(0, MOST.alike).map(({ sitter, other, parts }) => ({
          student: describeSitter(sitter),
          other: describeSitter(findSitter(other)),
          parts: formatList(parts),
        })),
        otherPapers: formatShortList(otherPapers, MOST.otherPapers),
        moreAlike: formatList(
          alike.slice(MOST.alike).map(({ sitter, other }) => `${sitter.id} with ${findSitter(other).id}`),
        ),
      };
      return {
        title: `${key.title}: class report`,
        lang: 'en',
        css: [...css, formatFooterCss(`${key.title} · class report`)],
        body: templates.render('report', view),
      };
    },
  };
}

/** Words a mistake as it stands on one student's paper. Another student's may name a different liquid. */
function describeCause(
  { question, mistake: index, slip, causes }: MarkedPart,
  restore: (question: KeyQuestion) => Variant,
): string {
  if (slip === 'step') return `These answers can be had by ${causes?.[0]}.`;
  if (slip && index === undefined) return SLIPS[slip];
  const variant = restore(question);
  const mistake = variant.kind === 'numeric' && variant.problem.mistakes.find((each) => each.index === index);
  return mistake ? fillText(mistake.say, makeFillings(variant)) : '';
}
