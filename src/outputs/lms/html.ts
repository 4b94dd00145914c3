// An item's texts as HTML for an LMS, which has none of our styles.

import { locateErrors } from '../../core/common/errors.js';
import { escapeMarkup } from '../../core/common/words.js';
import { requireInertTex } from '../../core/problem/tex-check.js';
import type { Illustration } from '../../core/variant/question.js';
import { computeDigest } from '../../io/system/digest.js';
import { type Markup, makeMarkup, type Typesetter } from '../html/markup.js';
import { renderFigureAlt, viewQuestion, viewSolution } from '../html/views.js';
import type { Job } from './format.js';
import type { Item, ItemPart } from './pools.js';

/** For MathJax. */
export const texToMathJax: Typesetter = (tex, display) => {
  const safe = escapeMarkup(tex.replace(/\s+/g, ' '));
  return display ? `\\[${safe}\\]` : `\\(${safe}\\)`;
};

export interface Picture {
  /** Made from its contents, so that it is safe anywhere and a picture that repeats is stored once. */
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Html {
  readonly html: string;
  readonly pictures: readonly Picture[];
}

export interface Style {
  readonly typesetter: Typesetter;
  /** The address of an attached picture. Without it, a figure is given in words. */
  readonly source?: (name: string) => string;
}

export function computeShortDigest(content: string | Uint8Array): string {
  return computeDigest(content).slice(0, 20);
}

export class HtmlWriter {
  readonly markup: Markup;
  private pictures: Picture[] = [];

  constructor(
    private readonly job: Job,
    private readonly style: Style,
  ) {
    const markup = makeMarkup(job.exam.conventions.decimal, style.typesetter, false);
    // An LMS's MathJax sets whatever looks like maths in the finished page, even where we took it for plain words.
    const guarded = (write: (source: string) => string) => (source: string) =>
      locateErrors({ file: job.exam.file }, () => requireInertTex(write(source)));
    this.markup = {
      ...markup,
      block: guarded(markup.block),
      inline: guarded(markup.inline),
      maths: guarded(markup.maths),
      plain: guarded(markup.plain),
      figure: (figure) => this.figure(figure),
    };
  }

  /** @param box The markup of a part's answer box, where the format has it in the text. */
  question(item: Item, box?: (part: ItemPart, at: number) => string): Html {
    return this.render('lms-question', () => {
      const view = viewQuestion(item.question, labelsOf(item), this.markup);
      const parts = item.parts.map((part, at) => ({
        ...view.parts[at],
        letter: part.letter,
        choice: part.response.kind === 'choice',
        boxHtml: box?.(part, at),
        power: part.response.kind === 'number' && part.unit.startsWith('×'),
      }));
      const typed = parts.some(({ choice }) => !choice);
      return { ...view, parts, typed, label: item.label, comma: this.job.exam.conventions.decimal === 'comma' };
    });
  }

  solution(item: Item): Html {
    return this.render('lms-solution', () => ({
      ...viewSolution({ ...item.question, figure: undefined }, item.solution(), labelsOf(item), this.markup),
      concept: item.concept,
    }));
  }

  private render(template: string, view: () => object): Html {
    this.pictures = [];
    const html = this.job.templates.render(template, view()).replace(/\n\s*/g, ' ').trim();
    return { html, pictures: this.pictures };
  }

  private figure(figure: Illustration): string {
    const alt = renderFigureAlt(figure, this.markup);
    if (!this.style.source) return `<p><em>The figure, in words.</em> ${alt}</p>`;
    const { type, bytes, width } = 'svg' in figure ? drawnFile(this.markup.svg(figure.svg)) : imageFile(figure);
    const name = `figure-${computeShortDigest(bytes)}.${type}`;
    if (!this.pictures.some((picture) => picture.name === name)) this.pictures.push({ name, bytes });
    return `<p><img src="${this.style.source(name)}" alt="${alt}"${width ? ` width="${width}"` : ''}/></p>`;
  }
}

/** In pixels. A student's device lacks our font, and a label at the edge would be cut off in a wider one. */
const SIDE_ROOM = 30;

function drawnFile(svg: string) {
  const [frame = '', ...sizes] = /width="(\d+)" height="(\d+)" viewBox="(\S+) (\S+) (\d+) (\d+)"/.exec(svg) ?? [];
  const [shown = 0, height, left = 0, top, across = 0, down] = sizes.map(Number);
  const width = Math.round(shown * (1 + (2 * SIDE_ROOM) / across));
  const wider = `width="${width}" height="${height}" viewBox="${left - SIDE_ROOM} ${top} ${across + 2 * SIDE_ROOM} ${down}"`;
  // On white, since black lines vanish in a dark theme.
  return { type: 'svg', width, bytes: Buffer.from(svg.replace(frame, `${wider} style="background:#fff"`)) };
}

function imageFile({ image, width }: { image: string; width?: number }) {
  const [, type, data = ''] = /^data:image\/([a-z]+)[^,]*,(.*)$/.exec(image) ?? [];
  return { type, bytes: Buffer.from(data, 'base64'), width: width && Math.round((width * 96) / 25.4) };
}

function labelsOf({ parts }: Item): { id: string; marks: number }[] {
  return parts.map(({ letter, marks }) => ({ id: letter, marks }));
}
