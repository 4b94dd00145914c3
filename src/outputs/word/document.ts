// A paper or a solution as a Word file.
import { Document, Footer, Packer, PageNumber, TextRun } from 'docx';
import { formatMarkCount } from '../html/views.js';
import { PAGE_NUMBER_WORDS } from '../page/footer.js';
import { measurePage } from '../page/geometry.js';
import type { ExamPage, Heading, PageSection, PageSetup } from '../page/model.js';
import { dropControlCharacters } from './equations.js';
import { PictureWriter } from './pictures.js';
import { makeRun, makeTab, ProseWriter } from './prose.js';
import { QuestionWriter } from './question.js';
import { defineStyles, toTwips } from './styles.js';
import { type Block, makeParagraph, makeTable } from './tables.js';

/** These are in millimetres. */
const LOGO = { width: 45, height: 19 };
const FOOTER_FROM_EDGE = 8;
const ROOM_FOR_HEADING = 16;

export class WordWriter {
  /** The formulas that could be written only as a line of text. */
  readonly flattened = new Set<string>();
  private readonly pictures = new PictureWriter();

  async write(page: ExamPage): Promise<Uint8Array> {
    const { kind, setup, heading } = page;
    const prose = new ProseWriter(setup);
    // A lecturer's instructions keep the decimal signs that were typed, since "section 2.1" is not a number.
    const asTyped = new ProseWriter({ ...setup, decimal: 'point' }, prose.lists);
    const questions = new QuestionWriter(prose, this.pictures, page.printsUnits);

    const children = await this.writeHeading(page, prose);
    if (kind === 'paper' && page.instructions) children.push(...asTyped.writeBlocks(page.instructions, 'Instructions'));
    else if (kind === 'paper') children.push(makeParagraph('Instructions', makeRun(page.usualInstructions)));
    for (const section of page.sections) {
      children.push(...writeSectionHeading(section, asTyped));
      for (const question of section.questions) children.push(...(await questions.write(question)));
    }
    if (kind === 'paper') children.push(makeParagraph('EndOfQuestions', makeRun('End of questions')));
    children.push(...(await this.writeAttachments(page, prose)), ...writeAnswers(page, prose));

    for (const { equations } of [prose, asTyped]) for (const tex of equations.flattened) this.flattened.add(tex);
    const document = new Document({
      title: dropControlCharacters(`${heading.title}: ${page.footer}`),
      creator: 'Flowset',
      lastModifiedBy: 'Flowset',
      styles: defineStyles(setup),
      numbering: { config: prose.lists },
      sections: [
        { properties: { page: describePaper(setup) }, footers: { default: makeFooter(page.footer) }, children },
      ],
    });
    return Packer.toBuffer(document);
  }

  private async writeHeading({ kind, setup, heading }: ExamPage, prose: ProseWriter): Promise<Block[]> {
    const { logo, institution, title, course, date, duration, total, version } = heading;
    const facts = [course, date, duration].flatMap((fact) => (fact ? makeRun(`${fact}\u2002·\u2002`) : []));
    const picture = logo && { image: logo, description: `Logo of ${institution ?? 'the institution'}` };
    return [
      ...(picture ? [makeParagraph('Normal', await this.pictures.write(picture, setup, LOGO))] : []),
      ...(institution ? [makeParagraph('Institution', makeRun(institution))] : []),
      makeParagraph('Title', makeRun(kind === 'paper' ? title : `${title}: worked solution`)),
      makeParagraph(
        'ExamFacts',
        ...facts,
        ...prose.writePlain(formatMarkCount(total)),
        ...(version ? [makeTab(), makeRun(`Version ${version}`, 'Strong')] : []),
      ),
      ...(kind === 'paper' || heading.student.id ? writeStudent(heading, setup) : []),
    ];
  }

  private async writeAttachments({ setup, formulas, moodyChart }: ExamPage, prose: ProseWriter): Promise<Block[]> {
    const { text } = measurePage(setup);
    const blocks: Block[] = [];
    if (formulas.length > 0) {
      const rows = formulas.map(({ name, tex }) => ({
        cells: [makeRun(name), prose.equations.writeDisplayed(tex)].map((child) => ({
          verticalAlign: 'center' as const,
          children: [makeParagraph('Normal', child)],
        })),
      }));
      blocks.push(
        makeParagraph(setup.layout === 'boxes' ? 'AttachmentHeading' : 'Heading1', makeRun('Formula sheet')),
        ...makeTable('FormTable', [0.36 * text.width, 0.64 * text.width], rows),
      );
    }
    if (!moodyChart) return blocks;
    const chart = await this.pictures.write(moodyChart, setup, { ...text, height: text.height - ROOM_FOR_HEADING });
    return [...blocks, makeParagraph('AttachmentHeading', makeRun('Moody chart')), makeParagraph('Figure', chart)];
  }
}

function writeStudent({ student, isCopy, code }: Heading, setup: PageSetup): Block[] {
  const { text, tagMargin } = measurePage(setup);
  const fields: [label: string, value: string][] = [
    ['Name', student.name],
    [isCopy && student.id ? 'Copy' : 'Student id', student.id],
  ];
  if (code) fields.push(['Paper code', code]);
  const width = setup.isLargePrint ? 48 : 36;
  const widths = fields.map((_, index) => (index > 0 ? width : text.width + tagMargin - width * (fields.length - 1)));
  const cells = fields.map(([label, value]) => ({
    children: [makeParagraph('FieldLabel', makeRun(label)), makeParagraph('Normal', makeRun(value))],
  }));
  return makeTable('FormTable', widths, [{ cells }]);
}

function writeSectionHeading({ title, choice, instructions = '' }: PageSection, prose: ProseWriter): Block[] {
  if (title === undefined) return [];
  return [
    makeParagraph('Heading1', makeRun(title)),
    ...(choice ? [makeParagraph('SectionInstructions', makeRun(choice, 'Strong'))] : []),
    ...prose.writeBlocks(instructions, 'SectionInstructions'),
  ];
}

function writeAnswers({ answers, moodyChart }: ExamPage, prose: ProseWriter): Block[] {
  if (answers.length === 0) return [];
  const lines = answers.flatMap(({ label, parts }) =>
    parts.flatMap(({ letter, text }) => {
      const name = makeRun(letter ? `${label}(${letter})` : label, 'Strong');
      if (!/\n|\$\$/.test(text.trim())) return makeParagraph('Answer', name, makeTab(), ...prose.writeInline(text));
      return [makeParagraph('Answer', name), ...prose.writeBlocks(text, 'AnswerText')];
    }),
  );
  return [makeParagraph(moodyChart ? 'AttachmentHeading' : 'Heading1', makeRun('Answers')), ...lines];
}

function describePaper(setup: PageSetup) {
  const { paper, margins, tagMargin } = measurePage(setup);
  return {
    // The library swaps the two sides for a landscape page. Its `toTwips` rounds down, which would miss A4 by a twip.
    size: {
      width: Math.round((paper.width * 1440) / 25.4),
      height: Math.round((paper.height * 1440) / 25.4),
      orientation: setup.isLandscape ? 'landscape' : 'portrait',
    },
    margin: {
      top: toTwips(margins.top),
      bottom: toTwips(margins.bottom),
      left: toTwips(margins.side),
      right: toTwips(margins.side + tagMargin),
      footer: toTwips(FOOTER_FROM_EDGE),
    },
  } as const;
}

function makeFooter(text: string): Footer {
  const [page, of] = PAGE_NUMBER_WORDS;
  const numbers = [page, PageNumber.CURRENT, of, PageNumber.TOTAL_PAGES].map(
    (piece) => new TextRun({ children: [piece] }),
  );
  return new Footer({ children: [makeParagraph('Footer', makeRun(text), makeTab(), ...numbers)] });
}
