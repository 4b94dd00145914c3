// Renders an item's texts as HTML for an LMS, which has none of Flowset's stylesheets.

import { locateErrors } from '../../core/common/errors.js';
import { restyleNumbers } from '../../core/common/svg/data-uri.js';
import { escapeMarkup } from '../../core/common/words.js';
import type { SheetFormula } from '../../core/problem/formula-sheet.js';
import { requireInertTex } from '../../core/problem/tex-check.js';
import type { Illustration } from '../../core/variant/question.js';
import { computeDigest } from '../../io/system/digest.js';
import { type Markup, makeMarkup, type Typesetter } from '../html/markup.js';
import { texToSimpleHtml } from '../html/plain-text.js';
import { type QuestionView, renderFigureAlt, viewQuestion, viewSolution } from '../html/views.js';
import type { Job } from './format.js';
import type { Essay, Item, ItemPart } from './item.js';

/** Wraps TeX in the delimiters that MathJax looks for. */
export const texToMathJax: Typesetter = (tex, display) => {
  const safe = escapeMarkup(tex.replace(/\s{2,}|[^\S ]/g, ' '));
  return display ? `\\[${safe}\\]` : `\\(${safe}\\)`;
};

export interface Picture {
  /** A name made from the contents, so that it is safe anywhere and a picture that repeats is stored once. */
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Html {
  readonly html: string;
  readonly pictures: readonly Picture[];
}

export interface Style {
  readonly typesetter: Typesetter;
  /** Returns the address of an attached picture. If this is absent, figures are described in words. */
  readonly source?: (name: string) => string;
}

interface Page {
  readonly title?: string;
  readonly instructions?: string;
  readonly formulas?: readonly SheetFormula[];
  readonly chart?: Illustration;
}

export function computeShortDigest(content: string | Uint8Array): string {
  return computeDigest(content).slice(0, 20);
}

export class HtmlWriter {
  readonly markup: Markup;
  private readonly simpleMarkup: Markup;
  private readonly place: { file: string };
  private pictures: Picture[] = [];

  constructor(
    private readonly job: Job,
    private readonly style: Style,
  ) {
    this.place = { file: job.exam.file };
    const markup = makeMarkup(job.exam.conventions.decimal, style.typesetter, false);
    const withTexCheck = (write: (source: string) => string) => (source: string) => this.checkTex(write(source));
    this.simpleMarkup = makeMarkup(job.exam.conventions.decimal, texToSimpleHtml, false);
    this.markup = {
      ...markup,
      block: withTexCheck((source) => letTablesScroll(markup.block(source))),
      inline: withTexCheck(markup.inline),
      maths: withTexCheck(markup.maths),
      plain: withTexCheck(markup.plain),
      figure: (figure) => this.renderFigure(figure),
    };
  }

  /**
   * Renders the question.
   * @param box Returns the markup of a part's answer box, for a format that has the box in the text.
   */
  renderQuestion(item: Item, box?: (part: ItemPart, index: number) => string): Html {
    return this.render('lms-question', () => {
      const view = viewQuestion(item.question, listPartLabels(item), this.markup);
      const parts = item.parts.map((part, index) =>
        Object.assign(view.parts[index] as QuestionView['parts'][number], {
          letter: part.letter,
          choice: part.response.kind === 'choice',
          boxHtml: box?.(part, index),
          power: part.response.kind === 'number' && part.unit.startsWith('×'),
        }),
      );
      const typed = parts.some(({ choice }) => !choice);
      const chartHtml = item.chart && this.renderFigure(item.chart);
      const comma = this.job.exam.conventions.decimal === 'comma';
      return Object.assign(view, { parts, typed, chartHtml, comma, label: item.label });
    });
  }

  renderSolution(item: Item): Html {
    const { title, statement, data, parts } = item.question;
    return this.render('lms-solution', () => {
      const view = viewSolution({ title, statement, data, parts }, item.solution(), listPartLabels(item), this.markup);
      return Object.assign(view, { concept: item.concept });
    });
  }

  /** @param answerHtml The place to write, for a format that has it in the text. */
  renderEssay(essay: Essay, answerHtml?: string): Html {
    return this.render('lms-essay', () => {
      const view = viewQuestion(essay.question, listPartLabels(essay), this.markup);
      const parts = view.parts.map((part, index) => ({ ...part, ...essay.parts[index], marks: part.marks }));
      return Object.assign(view, {
        earlier: parts.filter(({ isAsked }) => !isAsked),
        parts: parts.filter(({ isAsked }) => isAsked),
        hasOwnNumbers: essay.hasOwnNumbers,
        answerHtml,
        chartHtml: essay.chart && this.renderFigure(essay.chart),
        label: essay.label,
      });
    });
  }

  /**
   * Renders what an essay is marked by. The model answers have a template of their own, because a lecturer's older copy
   * of `lms-solution` would leave them out.
   */
  renderModelAnswer(essay: Essay): Html {
    const { title, statement, data, parts } = essay.question;
    return this.render('lms-model', () => {
      const view = viewSolution(
        { title, statement, data, parts },
        essay.solution(),
        listPartLabels(essay),
        this.markup,
      );
      const firstKeyed = view.parts.findIndex(({ model }) => !model);
      const solved = view.parts.map((part, index) => {
        const { letter, isAsked } = essay.parts[index] ?? {};
        const conversions = index === firstKeyed ? view.conversions : [];
        return { ...part, letter, isAsked, working: { conversions, parts: [{ ...part, letter }] } };
      });
      return {
        earlier: solved.filter(({ isAsked, model }) => !isAsked && !model),
        parts: solved.filter(({ isAsked }) => isAsked),
      };
    });
  }

  /** Renders the question and the solution of either kind of item, for a format that has no box in the text. */
  renderTexts(item: Item | Essay): [Html, Html] {
    if (item.kind === 'essay') return [this.renderEssay(item), this.renderModelAnswer(item)];
    return [this.renderQuestion(item), this.renderSolution(item)];
  }

  /** Renders the feedback on a named mistake. It needs no MathJax, which does not reach the pop-over that Moodle uses. */
  renderFeedback(say = ''): string {
    return this.checkTex(this.simpleMarkup.inline(say));
  }

  /** Renders a page that asks nothing. */
  renderPage({ title, instructions, formulas = [], chart }: Page): Html {
    return this.render('lms-page', () => ({
      title: title && this.checkTex(title),
      instructionsHtml: instructions && this.markup.block(instructions),
      formulas: formulas.map(({ name, tex }) => ({ name, formulaHtml: this.markup.maths(tex) })),
      chartHtml: chart && this.renderFigure(chart),
    }));
  }

  /** An LMS's MathJax typesets whatever looks like maths in the finished page, even what Flowset took for plain words. */
  private checkTex(html: string): string {
    return locateErrors(this.place, () => requireInertTex(html));
  }

  private render(template: string, view: () => object): Html {
    this.pictures = [];
    const html = this.job.templates.render(template, view()).replace(/\n\s*/g, ' ').trim();
    return { html, pictures: this.pictures };
  }

  private renderFigure(figure: Illustration): string {
    const alt = renderFigureAlt(figure, this.markup);
    if (!this.style.source) return `<p><em>The figure, in words.</em> ${lowerSubscripts(alt)}</p>`;
    const { type, bytes, width } =
      'svg' in figure
        ? makeSvgFile(this.markup.svg(figure.svg))
        : makeImageFile({ ...figure, image: restyleNumbers(figure.image, this.markup.svg) });
    const name = `figure-${computeShortDigest(bytes)}.${type}`;
    if (!this.pictures.some((picture) => picture.name === name)) this.pictures.push({ name, bytes });
    const size = `${width ? ` width="${width}"` : ''} style="max-width:100%"`;
    return `<p><img src="${this.style.source(name)}" alt="${alt}"${size}/></p>`;
  }
}

/** A table of readings is wider than a phone, and an LMS may cut off what overflows a question. */
function letTablesScroll(html: string): string {
  return html.replace(/<table[ >].*?<\/table>/gs, '<div style="overflow-x:auto">$&</div>');
}

/** A figure's description is plain text, in which a symbol's subscript follows an underscore. */
function lowerSubscripts(description: string): string {
  return description.replace(/(?<![\p{L}\d_])(Δ?\p{L})_([\p{L}\d]+)/gu, '$1<sub>$2</sub>');
}

/**
 * The margin on each side of a figure, in pixels. A student's device lacks Flowset's font, and a label at the edge
 * would be cut off in a wider one.
 */
const SIDE_MARGIN = 30;

function makeSvgFile(svg: string) {
  const [frame = '', ...sizes] = /width="(\d+)" height="(\d+)" viewBox="(\S+) (\S+) (\d+) (\d+)"/.exec(svg) ?? [];
  const [shown = 0, height, left = 0, top, viewWidth = 0, viewHeight] = sizes.map(Number);
  const width = Math.round(shown * (1 + (2 * SIDE_MARGIN) / viewWidth));
  const wider = `width="${width}" height="${height}" viewBox="${left - SIDE_MARGIN} ${top} ${viewWidth + 2 * SIDE_MARGIN} ${viewHeight}"`;
  // The background is white, because black lines vanish in a dark theme.
  return { type: 'svg', width, bytes: Buffer.from(svg.replace(frame, `${wider} style="background:#fff"`)) };
}

function makeImageFile({ image, width }: { image: string; width?: number }) {
  const [, type, data = ''] = /^data:image\/([a-z]+)[^,]*,(.*)$/.exec(image) ?? [];
  return { type, bytes: Buffer.from(data, 'base64'), width: width && Math.round((width * 96) / 25.4) };
}

function listPartLabels({ parts }: Item | Essay): { id: string; marks: number }[] {
  return parts.map(({ letter, marks }) => ({ id: letter, marks }));
}
