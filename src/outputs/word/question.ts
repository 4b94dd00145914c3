import { BorderStyle, type ImageRun, type ITableCellOptions, Paragraph } from 'docx';
import type { Illustration } from '../../core/variant/question.js';
import { formatMarkCount } from '../html/views.js';
import { LARGE_PRINT_SCALE, measurePage } from '../page/geometry.js';
import { formatQuestionLabel, type PagePart, type PageQuestion } from '../page/model.js';
import { measureFigure } from '../page/picture-size.js';
import type { PictureWriter } from './pictures.js';
import { makeLineBreak, makeRun, makeTab, type ProseWriter } from './prose.js';
import { measureLineHeight, toTwips } from './styles.js';
import { type Block, makeParagraph, makeTable } from './tables.js';
import { writeMarksAtRight, writeWorking } from './working.js';

/** These are in millimetres. */
const BOX = { width: 40, height: 10, unit: 24 };
const MOST_FIGURE_HEIGHT = 150;
const GAP = 4;

const BOX_EDGE = { style: BorderStyle.SINGLE, size: 6, color: '000000' };

export class QuestionWriter {
  /** @param printsUnits Whether each box has its unit beside it. */
  constructor(
    private readonly prose: ProseWriter,
    private readonly pictures: PictureWriter,
    private readonly printsUnits: boolean,
  ) {}

  async write(question: PageQuestion): Promise<Block[]> {
    const { parts, solution } = question;
    const blocks = [...this.writeHeading(question), ...(await this.writeStem(question))];
    const conversions = solution?.conversions.map(({ symbol, sides }) => `$${[symbol, ...sides].join(' = ')}$`) ?? [];
    if (conversions.length > 0)
      blocks.push(...this.prose.writeBlocks(`In consistent units, ${conversions.join('; ')}.`, 'Statement'));
    for (const [position, part] of parts.entries()) {
      const solved = solution?.parts[position];
      blocks.push(this.writeAsk(part, parts.length > 1));
      if (solved) blocks.push(...writeWorking(part, solved, this.prose));
      else blocks.push(...this.writeOptions(part), ...this.writeRoom(part));
      if (solved?.sketch) blocks.push(makeParagraph('Figure', await this.writeFigure(solved.sketch)));
    }
    return blocks;
  }

  private writeHeading(question: PageQuestion): Block[] {
    const { isOtherSide, tags, title, marks, solution } = question;
    return [
      ...(isOtherSide ? [makeParagraph('Or', makeRun('OR'))] : []),
      ...(tags.length > 0 ? [this.writeTags(tags)] : []),
      makeParagraph(
        'Heading2',
        makeRun(`Question ${formatQuestionLabel(question)}`),
        ...(solution && title ? [makeRun(`\u2002${title}`, 'Emphasis')] : []),
        makeTab(),
        ...this.prose.writePlain(formatMarkCount(marks)),
      ),
    ];
  }

  /** The frame that puts the tags in the margin is set on the paragraph, because LibreOffice ignores one in a style. */
  private writeTags(tags: readonly string[]): Block {
    const { margins, text, tagMargin } = measurePage(this.prose.setup);
    return new Paragraph({
      style: 'Tags',
      frame: {
        type: 'absolute',
        position: { x: toTwips(margins.side + text.width + GAP), y: 1 },
        width: toTwips(tagMargin - GAP),
        anchor: { horizontal: 'page', vertical: 'text' },
        wrap: 'around',
      },
      children: tags.flatMap((tag, index) => [...(index > 0 ? [makeLineBreak()] : []), makeRun(tag)]),
    });
  }

  private async writeStem({ statement, data, figure, isFigureBeside }: PageQuestion): Promise<Block[]> {
    const text = this.prose.writeBlocks(statement, 'Statement');
    const constants = this.prose.writeBlocks(data, 'Statement');
    if (!figure) return [...text, ...constants];
    const picture = makeParagraph('Figure', await this.writeFigure(figure));
    // A table in the statement is as wide as the page allows, so it cannot share the line.
    if (!isFigureBeside || /^\s*\|/m.test(statement)) return [...text, ...constants, picture];
    // A floating picture would drift when the text is edited, and a table does not.
    const figureWidth = measureFigure(figure).width + GAP;
    const widths = [measurePage(this.prose.setup).text.width - figureWidth, figureWidth];
    const cells = [{ children: text }, { children: [picture] }];
    return [...makeTable('LayoutTable', widths, [{ cells }]), ...constants];
  }

  private writeFigure(figure: Illustration): Promise<ImageRun> {
    const { setup } = this.prose;
    const { text } = measurePage(setup);
    return this.pictures.write(figure, setup, setup.isLargePrint ? text : { ...text, height: MOST_FIGURE_HEIGHT });
  }

  private writeAsk({ letter, text, words, unitNote, marks }: PagePart, isLettered: boolean): Block {
    const { prose } = this;
    const ask = [
      ...prose.writeInline(text),
      ...(words ? [makeRun(` (${words.join(' / ')})`, 'Emphasis')] : []),
      ...(unitNote ? prose.writePlain(` ${unitNote.replaceAll(' ', '\u00a0')}`) : []),
    ];
    if (!isLettered) return makeParagraph('OnlyPart', ...ask);
    return makeParagraph('Part', makeRun(`(${letter})`), makeTab(), ...ask, ...writeMarksAtRight(marks, prose));
  }

  private writeOptions({ options = [] }: PagePart): Block[] {
    return options.map(({ letter, text }) =>
      makeParagraph('Option', makeRun(letter, 'Strong'), makeTab(), ...this.prose.writeInline(text)),
    );
  }

  private writeRoom(part: PagePart): Block[] {
    const { setup } = this.prose;
    if (setup.layout !== 'boxes') return [];
    if (!part.written) return this.writeBox(part);
    const lines = Math.round(part.room / measureLineHeight(setup));
    if (part.isLined) return Array.from({ length: lines }, () => makeParagraph('AnswerLine', makeTab()));
    const space = { height: part.room, cells: [{ children: [makeParagraph('Normal')] }] };
    return makeTable('OpenSpace', [measurePage(setup).text.width], [space]);
  }

  private writeBox({ id, tex, unit, options, several, room }: PagePart): Block[] {
    const { prose } = this;
    const scale = prose.setup.isLargePrint ? LARGE_PRINT_SCALE : 1;
    const widths = [BOX.width * scale, BOX.unit * scale];
    const labelWidth = measurePage(prose.setup).text.width - (BOX.width + BOX.unit) * scale;
    const symbol = tex ? [prose.equations.writeInline(tex), makeRun('\u00a0=')] : [];
    const label = options ? [makeRun(several ? 'Letters' : 'Letter', 'Emphasis')] : symbol;
    const unitRuns = this.printsUnits && !options ? prose.writePlain(unit) : [];
    const borders = { top: BOX_EDGE, left: BOX_EDGE, bottom: BOX_EDGE, right: BOX_EDGE };
    const cells: ITableCellOptions[] = [
      { verticalAlign: 'center', children: [makeParagraph('AnswerLabel', ...label)] },
      { borders, children: [makeParagraph('BoxLabel', makeRun(id))] },
      { verticalAlign: 'center', children: [makeParagraph('Normal', ...unitRuns)] },
    ];
    const height = BOX.height * scale;
    const space = {
      height: Math.max(1, room - height),
      cells: cells.map(() => ({ children: [makeParagraph('WorkingSpace')] })),
    };
    return makeTable('AnswerTable', [labelWidth, ...widths], [space, { height, cells }]);
  }
}
