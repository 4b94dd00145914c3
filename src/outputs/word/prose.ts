// Markdown with TeX, as Word's paragraphs and runs.
import { type INumberingOptions, Paragraph, type ParagraphChild, Tab, TextRun } from 'docx';
import type { Token } from 'markdown-it';
import { applyDecimalSeparator } from '../../core/quantities/numbers.js';
import { enclosePowers, makeMarkdownParser } from '../html/markup.js';
import type { PageSetup } from '../page/model.js';
import { dropControlCharacters, EquationWriter } from './equations.js';
import { type CharacterStyleId, getTypeSize, type StyleId } from './styles.js';
import { type Block, makeParagraph, writeDataTable } from './tables.js';

type ListDefinition = INumberingOptions['config'][number];

const parser = makeMarkdownParser();

/** Sets text exactly as it is, as a name or a title must be. */
export function makeRun(text: string, style?: CharacterStyleId): TextRun {
  return new TextRun({ text: dropControlCharacters(text), style });
}

export const makeTab = (): TextRun => new TextRun({ children: [new Tab()] });
export const makeLineBreak = (): TextRun => new TextRun({ break: 1 });

export class ProseWriter {
  readonly equations: EquationWriter;

  /** @param lists Takes the definition of each list that is written, which the document must then be given. */
  constructor(
    readonly setup: PageSetup,
    readonly lists: ListDefinition[] = [],
  ) {
    this.equations = new EquationWriter(setup.decimal);
  }

  /** Sets a printed quantity or other plain text, with its powers raised. */
  writePlain(text: string, style?: CharacterStyleId): TextRun[] {
    const printed = dropControlCharacters(applyDecimalSeparator(text, this.setup.decimal));
    return enclosePowers(printed, '\0', '\0')
      .split('\0')
      .flatMap((piece, index) => (piece ? makeRun(piece, index % 2 ? 'Superscript' : style) : []));
  }

  writeInline(markdown: string): ParagraphChild[] {
    return this.writeTokens(parser.parseInline(markdown.trim(), {})[0]?.children ?? []);
  }

  /** Sets paragraphs, lists and tables. */
  writeBlocks(markdown: string, style: StyleId): Block[] {
    const blocks: Block[] = [];
    const openLists: string[] = [];
    let startsItem = false;
    let table: string[][] | undefined;
    for (const token of parser.parse(markdown, {})) {
      if (token.type === 'table_open') table = [];
      else if (token.type === 'tr_open') table?.push([]);
      else if (token.type === 'inline' && table) table.at(-1)?.push(token.content);
      else if (token.type === 'table_close') {
        blocks.push(...this.writeTable(table ?? []));
        table = undefined;
      } else if (token.type.endsWith('_list_open')) openLists.push(this.defineList(token, openLists.length, style));
      else if (token.type.endsWith('_list_close')) openLists.pop();
      else if (token.type === 'list_item_open') startsItem = true;
      else if (token.type === 'fence') {
        for (const line of token.content.trimEnd().split('\n'))
          blocks.push(makeParagraph(style, makeRun(line, 'Code')));
      } else if (token.type === 'inline') {
        blocks.push(...this.writeParagraph(token.children ?? [], style, startsItem ? openLists.at(-1) : undefined));
        startsItem = false;
      }
    }
    return blocks;
  }

  /** The first row holds the headings. */
  writeTable(rows: readonly (readonly string[])[]): Block[] {
    return writeDataTable(rows, this.setup, (cell) => this.writeInline(cell));
  }

  /** A displayed formula has a paragraph to itself, so it divides the one that it stands in. */
  private writeParagraph(tokens: readonly Token[], style: StyleId, list?: string): Paragraph[] {
    const displayed = tokens.findIndex(({ type, markup }) => type === 'maths' && markup === '$$');
    const before = displayed < 0 ? tokens : tokens.slice(0, displayed);
    const paragraphs: Paragraph[] = [];
    const children = this.writeTokens(before);
    if (list)
      paragraphs.push(new Paragraph({ style: 'ListParagraph', numbering: { reference: list, level: 0 }, children }));
    else if (before.some(({ content }) => content.trim())) paragraphs.push(makeParagraph(style, ...children));
    if (displayed < 0) return paragraphs;
    const equationStyle = style === 'AnswerText' ? style : 'Equation';
    const equation = makeParagraph(equationStyle, this.equations.writeDisplayed(tokens[displayed]?.content ?? ''));
    return [...paragraphs, equation, ...this.writeParagraph(tokens.slice(displayed + 1), style)];
  }

  private writeTokens(tokens: readonly Token[]): ParagraphChild[] {
    const open = { strong: 0, em: 0, s: 0 };
    const chooseStyle = (): CharacterStyleId | undefined => {
      if (open.s) return 'Struck';
      if (open.strong) return open.em ? 'StrongEmphasis' : 'Strong';
      return open.em ? 'Emphasis' : undefined;
    };
    return tokens.flatMap(({ type, tag, nesting, content }): ParagraphChild[] => {
      if (tag === 'strong' || tag === 'em' || tag === 's') open[tag] += nesting;
      if (type === 'maths') return [this.equations.writeInline(content)];
      if (type === 'code_inline') return [makeRun(content, 'Code')];
      if (type === 'hardbreak') return [makeLineBreak()];
      return this.writePlain(type === 'softbreak' ? ' ' : content, chooseStyle());
    });
  }

  /** Each list has a definition of its own, so that it starts from its own number. */
  private defineList(opening: Token, depth: number, within: StyleId): string {
    const reference = `list-${this.lists.length}`;
    // The step is two ems, in twentieths of a point.
    const step = 40 * getTypeSize(this.setup);
    const steps = depth + (within === 'Working' || within === 'AnswerText' ? 2 : 1);
    const isOrdered = opening.type === 'ordered_list_open';
    const level = {
      level: 0,
      format: isOrdered ? 'decimal' : 'bullet',
      text: isOrdered ? '%1.' : '•',
      start: Number(opening.attrGet('start') ?? 1),
      style: { paragraph: { indent: { left: steps * step, hanging: step } } },
    } as const;
    this.lists.push({ reference, levels: [level] });
    return reference;
  }
}
