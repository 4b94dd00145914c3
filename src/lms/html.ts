// An item's texts as HTML for an LMS, which has none of our styles.
import { createHash } from 'node:crypto';
import { type Markup, markupFor, type Typesetter } from '../render/markup.js';
import { figureAlt, questionView, solutionView } from '../render/views.js';
import type { Illustration } from '../variant/question.js';
import { escapeMarkup } from '../words.js';
import type { Job } from './format.js';
import type { Item, ItemPart } from './pools.js';

/** For MathJax. */
export const asTex: Typesetter = (tex, display) => {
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

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 20);
}

export class HtmlWriter {
  readonly markup: Markup;
  private pictures: Picture[] = [];

  constructor(
    private readonly job: Job,
    private readonly style: Style,
  ) {
    this.markup = {
      ...markupFor(job.exam.conventions.decimal, style.typesetter, false),
      figure: (figure) => this.figure(figure),
    };
  }

  /** @param box The markup of a part's answer box, where the format has it in the text. */
  question(item: Item, box?: (part: ItemPart, at: number) => string): Html {
    return this.render('lms-question', () => {
      const view = questionView(item.question, labelsOf(item), this.markup);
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
      ...solutionView({ ...item.question, figure: undefined }, item.solution(), labelsOf(item), this.markup),
      concept: item.concept,
    }));
  }

  private render(template: string, view: () => object): Html {
    this.pictures = [];
    const html = this.job.templates.render(template, view()).replace(/\n\s*/g, ' ').trim();
    return { html, pictures: this.pictures };
  }

  private figure(figure: Illustration): string {
    const alt = figureAlt(figure, this.markup);
    if (!this.style.source) return `<p><em>The figure, in words.</em> ${alt}</p>`;
    const [, type = 'svg', data = ''] =
      /^data:image\/([a-z]+)[^,]*,(.*)$/.exec('image' in figure ? figure.image : '') ?? [];
    const bytes = 'svg' in figure ? Buffer.from(this.markup.svg(figure.svg)) : Buffer.from(data, 'base64');
    const name = `figure-${digestOf(bytes)}.${type}`;
    if (!this.pictures.some((picture) => picture.name === name)) this.pictures.push({ name, bytes });
    const width =
      'svg' in figure ? /width="(\d+)"/.exec(figure.svg)?.[1] : figure.width && Math.round((figure.width * 96) / 25.4);
    return `<p><img src="${this.style.source(name)}" alt="${alt}"${width ? ` width="${width}"` : ''}/></p>`;
  }
}

function labelsOf({ parts }: Item): { id: string; marks: number }[] {
  return parts.map(({ letter, marks }) => ({ id: letter, marks }));
}
