// Questions and solutions as templates see them. A field whose name ends in `Html` is markup that we made; the rest is
// plain text, which Handlebars escapes.

import { memoize } from '../../core/common/memoize.js';
import { restyleNumbers } from '../../core/common/svg/data-uri.js';
import { escapeMarkup, formatCount, partLetter } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import type { Friction } from '../../core/problem/problem.js';
import { quantityToTex } from '../../core/quantities/quantity.js';
import { composeQuestion, type Illustration, type Question } from '../../core/variant/question.js';
import { composeSolution, type ModelAnswer, type Solution, type SolutionPart } from '../../core/variant/solution.js';
import type { Variant } from '../../core/variant/variant.js';
import type { Equation, WorkedStep } from '../../core/variant/working.js';
import type { Markup } from './markup.js';

export const VOID_TEXTS = {
  drop: 'This has been taken out of the marks.',
  credit: 'This earns its full marks, whatever answer was given.',
};

export interface PartLabel {
  readonly id: string;
  /** What the paper calls the part, where that is not its letter. */
  readonly letter?: string;
  readonly marks: number;
  readonly void?: keyof typeof VOID_TEXTS;
}

export type QuestionView = ReturnType<typeof viewQuestion> & { readonly chartHtml?: string };
export type SolutionView = ReturnType<typeof viewSolution> & { readonly chartHtml?: string };

/** Returns plain text with a decimal point, such as `2.5 marks`. */
export function formatMarkCount(marks: number): string {
  return formatCount(Number.isInteger(marks) ? marks : Number(marks.toFixed(2)), 'mark');
}

export function formatMarks(marks: number, markup: Markup): string {
  return markup.plain(formatMarkCount(marks));
}

/** Returns a figure's description, escaped and with its numbers in the course's style. */
export function renderFigureAlt({ description }: Illustration, markup: Markup): string {
  return markup.svg(`>${escapeMarkup(description)}<`).slice(1, -1);
}

export function renderFigure(figure: Illustration, markup: Markup): string {
  if (markup.figure) return markup.figure(figure);
  const alt = renderFigureAlt(figure, markup);
  return 'svg' in figure
    ? `<div class="figure" role="img" aria-label="${alt}">${markup.svg(figure.svg)}</div>`
    : `<div class="figure"><img src="${escapeMarkup(restyleNumbers(figure.image, markup.svg))}" alt="${alt}"${figure.width ? ` style="width: ${figure.width}mm"` : ''}></div>`;
}

const curlApostrophes = memoize((title) => title.replace(/(?<=\p{L})'/gu, '’'));

export function viewQuestion(question: Question, labels: readonly PartLabel[], markup: Markup) {
  return {
    title: curlApostrophes(question.title),
    statementHtml: markup.block(question.statement),
    dataHtml: markup.inline(question.data),
    figureHtml: question.figure && renderFigure(question.figure, markup),
    parts: question.parts.map((part, index) => {
      const { id, marks, letter = partLetter(index) } = labels[index] as PartLabel;
      return {
        id,
        letter: question.parts.length > 1 ? letter : '',
        marks: formatMarks(marks, markup),
        textHtml: markup.inline(part.text),
        symbolHtml: part.tex && !part.options && markup.inline(`$${part.tex} =$`),
        unitHtml: part.options ? '' : markup.plain(part.unit),
        options: part.options?.map(({ letter, text }) => ({ letter, textHtml: markup.inline(text) })),
        several: part.several,
        /** Whether the options are short enough to share a line. */
        brief: Boolean(part.tex),
        words: part.words,
        written: part.written,
      };
    }),
  };
}

/** Returns the question's view, with each part's working added. */
export function viewSolution(question: Question, solution: Solution, labels: readonly PartLabel[], markup: Markup) {
  const view = viewQuestion(question, labels, markup);
  return {
    title: view.title,
    statementHtml: view.statementHtml,
    dataHtml: view.dataHtml,
    figureHtml: view.figureHtml,
    conversions: solution.conversions.map(({ symbol, sides }) => markup.inline(`$${[symbol, ...sides].join(' = ')}$`)),
    parts: view.parts.map((part, index) => {
      const { steps, losses, sketch, answer, accepted, options, slips, model } = solution.parts[index] as SolutionPart;
      const tex = question.parts[index]?.tex;
      const voiding = labels[index]?.void;
      return Object.assign(part, {
        voidText: voiding && VOID_TEXTS[voiding],
        steps: steps.map((step) => viewStep(step, markup)),
        losses: losses && {
          headings: losses.headings.map(markup.inline),
          rows: losses.rows.map((row) => row.map(markup.inline)),
        },
        sketchHtml: sketch && renderFigure(sketch, markup),
        answerHtml: tex
          ? markup.inline(`$${tex} = ${quantityToTex(answer)}$`)
          : markup.plain(answer || 'None of these'),
        verdicts: options?.map(({ letter, text, right, say = '' }) => ({
          letter,
          right,
          textHtml: markup.inline(text),
          sayHtml: markup.inline(say),
        })),
        model: model && viewModelAnswer(model, labels[index]?.marks ?? 0, markup),
        acceptedHtml: accepted && markup.plain(accepted),
        slips: slips.map((slip) => ({ answerHtml: markup.plain(slip.answer), sayHtml: markup.inline(slip.say) })),
      });
    }),
  };
}

/** @param marks The marks that the part carries on this paper, to which its scheme is scaled. */
export function viewModelAnswer({ text, scheme }: ModelAnswer, marks: number, markup: Markup) {
  return {
    answerHtml: markup.block(text),
    scheme: scheme.map((point) => ({
      marks: formatMarks(point.share * marks, markup),
      textHtml: markup.inline(point.text),
    })),
  };
}

export function renderMoodyChart(friction: Friction, markup: Markup): string {
  return renderFigure(drawFullMoodyChart(friction), markup);
}

/** Views a variant by itself, with its problem's own marks, and with the Moody chart if it needs one. */
export function viewVariant(variant: Variant, markup: Markup): SolutionView {
  const { problem } = variant;
  const labels = listAskedParts(problem).map(({ marks }, index) => ({ id: partLetter(index), marks }));
  const needsChart = problem.kind === 'numeric' && problem.moodyChart;
  return {
    ...viewSolution(composeQuestion(variant), composeSolution(variant), labels, markup),
    chartHtml: needsChart ? renderMoodyChart(problem.friction, markup) : undefined,
  };
}

function viewStep({ principle, why, equations, trials, conclusion, note }: WorkedStep, markup: Markup) {
  const cell = (tex: string): string => markup.inline(`$${tex}$`);
  return {
    whyHtml: principle.map((line) => renderPrincipleLine(line, markup)).join('') + markup.block(why),
    equations: equations.map((equation) => viewEquation(equation, markup)),
    trials: trials && {
      headings: trials.headings.map(cell),
      rows: trials.rows.map((row, index) => ({ number: index + 1, cells: row.map(cell) })),
    },
    afterHtml: markup.inline([conclusion, note].filter(Boolean).join(' ')),
  };
}

/** A line that is one formula is set at full size, as the equations below it are. */
export function renderPrincipleLine(line: string, markup: Markup): string {
  const pieces = splitLaw(line);
  return pieces.length ? `<p class="law">${pieces.map(markup.maths).join(' ')}</p>` : markup.block(line);
}

/** Returns the pieces of a line that is one formula, and none for any other line. */
const splitLaw = memoize((line) => {
  const tex = /^\$([^$]+)\$$/.exec(line)?.[1];
  return tex ? splitAtSigns(tex) : [];
});

/** Cuts TeX before each =, + and − that stands outside all brackets, so that a narrow screen can break the line there. */
function splitAtSigns(tex: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(
    / [=+-] |\\(?:left|right)(?![a-z])(?:\\\W|\\[a-z]+|.)|\\[a-zA-Z]+|\\.|./gs,
  )) {
    if (/^(\\left(?![a-z])|\\begin$|[{(]$)/.test(token)) depth++;
    else if (/^(\\right(?![a-z])|\\end$|[})]$)/.test(token)) depth--;
    const followsSign = /[=+-] $/.test(pieces.at(-1) as string);
    // A browser gives no space to a sign that has only words beside it, as in "= constant".
    const endsInWords = /^\\text\{[^{}]*\}$/.test(tex.slice(index + token.length));
    if (depth === 0 && /^ [=+-] $/.test(token) && !followsSign && !endsInWords) pieces.push('{}');
    pieces[pieces.length - 1] += token;
  }
  return depth === 0 && !/\\(begin|over|color|displaystyle|[a-z]*size)\b/.test(tex) ? pieces : [tex];
}

export function viewEquation({ symbol, sides }: Equation, markup: Markup) {
  return { symbolHtml: markup.maths(symbol), sides: sides.map((side) => markup.maths(`{}= ${side}`)) };
}
