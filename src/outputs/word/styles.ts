// The named styles of a Word file. An exam office changes the look of a whole paper by changing these.
import {
  BorderStyle,
  convertMillimetersToTwip,
  DocumentDefaults,
  ImportedXmlComponent,
  type IParagraphPropertiesOptions,
  type IRunStylePropertiesOptions,
  type IStylesOptions,
  LeaderType,
  TabStopType,
} from 'docx';
import { LARGE_PRINT_SCALE, measurePage } from '../page/geometry.js';
import type { PageSetup } from '../page/model.js';

export const toTwips = convertMillimetersToTwip;

/** A line of Times New Roman is 1.15 times as high as its type, and a point is 20 twips. */
const LINE_TWIPS_PER_POINT = 23;

/** The distance between ruled lines, in millimetres. */
export const measureLineHeight = ({ isLargePrint }: PageSetup): number => (isLargePrint ? 12 : 8.5);

/** Returns the size of the text, in points. */
export function getTypeSize({ isLargePrint, layout }: PageSetup): number {
  if (isLargePrint) return 18;
  return layout === 'boxes' ? 11 : 10.5;
}

interface Style {
  readonly name: string;
  readonly basedOn?: string;
  readonly run?: IRunStylePropertiesOptions;
  readonly paragraph?: IParagraphPropertiesOptions;
}

export type StyleId = keyof ReturnType<typeof defineParagraphStyles>;

function defineParagraphStyles(setup: PageSetup) {
  const { text, tagMargin } = measurePage(setup);
  const scale = setup.isLargePrint ? LARGE_PRINT_SCALE : 1;
  const mm = (length: number): number => toTwips(length * scale);
  /** Word counts half points. Nothing in large print is small. */
  const size = (points: number, large = 18): number => 2 * (setup.isLargePrint ? large : points);
  const space = (before: number, after = 0) => ({ before: mm(before), after: mm(after) });
  const rightTab = (width: number) => ({ type: TabStopType.RIGHT, position: toTwips(width) });
  const rule = { style: BorderStyle.SINGLE, size: 4, color: '000000', space: 2 };
  const indent = mm(7.5);
  const gap = setup.layout === 'boxes' ? 6 : 4;
  const withMarks = { tabStops: [{ type: TabStopType.LEFT, position: indent }, rightTab(text.width)] };
  const overTags = { right: -toTwips(tagMargin) };
  const sectionHeading = { keepNext: true, outlineLevel: 0, spacing: space(gap, 1) };
  return {
    Normal: { name: 'Normal', paragraph: { widowControl: true } },
    Title: {
      name: 'Title',
      run: { size: size(17, 24), bold: true },
      paragraph: { spacing: space(0.6, 0.6), indent: overTags },
    },
    Institution: {
      name: 'Institution',
      run: { size: size(9.5, 16), allCaps: true, characterSpacing: 16 },
      paragraph: { indent: overTags },
    },
    ExamFacts: {
      name: 'Exam Facts',
      paragraph: { spacing: space(0, 2.5), indent: overTags, tabStops: [rightTab(text.width + tagMargin)] },
    },
    FieldLabel: { name: 'Field Label', run: { size: size(7.5, 16), allCaps: true } },
    Instructions: {
      name: 'Instructions',
      run: { size: size(10) },
      paragraph: { spacing: space(1.5), indent: overTags },
    },
    Heading1: {
      name: 'heading 1',
      run: { size: size(13.5, 20), bold: true },
      paragraph: { ...sectionHeading, border: { bottom: rule }, indent: overTags },
    },
    AttachmentHeading: {
      name: 'Attachment Heading',
      basedOn: 'Heading1',
      paragraph: { pageBreakBefore: true, spacing: space(0, 2) },
    },
    SectionInstructions: {
      name: 'Section Instructions',
      basedOn: 'Instructions',
      paragraph: { keepNext: true, spacing: space(0.5) },
    },
    Or: {
      name: 'Or',
      run: { bold: true },
      paragraph: { alignment: 'center', keepNext: true, spacing: space(gap - 1) },
    },
    Heading2: {
      name: 'heading 2',
      run: { size: size(11.5, 20), bold: true },
      paragraph: { keepNext: true, outlineLevel: 1, spacing: space(gap, 0.4), tabStops: [rightTab(text.width)] },
    },
    Tags: {
      name: 'Tags',
      run: { size: size(8.5, 16) },
      paragraph: { alignment: 'right', keepNext: true, spacing: space(gap) },
    },
    Statement: {
      name: 'Statement',
      paragraph: { keepNext: !setup.isLargePrint, keepLines: true, spacing: space(0.6, 0.6) },
    },
    Figure: { name: 'Figure', paragraph: { alignment: 'center', spacing: space(1.5, 1) } },
    Part: {
      name: 'Part',
      paragraph: {
        ...withMarks,
        keepLines: true,
        keepNext: setup.layout === 'boxes',
        spacing: space(setup.layout === 'boxes' ? 2.5 : 1),
        indent: { left: indent, hanging: indent },
      },
    },
    OnlyPart: { name: 'Only Part', basedOn: 'Part', paragraph: { indent: { left: 0, hanging: 0 } } },
    Option: {
      name: 'Option',
      paragraph: { keepLines: true, spacing: space(0.6), indent: { left: indent + mm(6.5), hanging: mm(6.5) } },
    },
    WorkingSpace: { name: 'Working Space', paragraph: { keepNext: true } },
    AnswerLine: {
      name: 'Answer Line',
      paragraph: {
        spacing: { before: toTwips(measureLineHeight(setup)) - Math.round(LINE_TWIPS_PER_POINT * getTypeSize(setup)) },
        tabStops: [{ ...rightTab(text.width), leader: LeaderType.DOT }],
      },
    },
    AnswerLabel: { name: 'Answer Label', paragraph: { alignment: 'right' } },
    BoxLabel: { name: 'Box Label', run: { size: size(7, 16) } },
    Working: { name: 'Working', paragraph: { spacing: space(1.4), indent: { left: indent } } },
    Equation: { name: 'Equation', paragraph: { spacing: space(1.2, 1.2), indent: { left: indent + mm(6) } } },
    Result: {
      name: 'Result',
      paragraph: {
        spacing: space(2, 1),
        indent: { left: indent + mm(6) },
        border: { left: { ...rule, size: 18, space: 6 } },
      },
    },
    Remark: {
      name: 'Remark',
      run: { size: size(9.5, 16) },
      paragraph: { spacing: space(0.6), indent: { left: indent + mm(6) } },
    },
    SchemePoint: {
      name: 'Scheme Point',
      basedOn: 'Remark',
      paragraph: { tabStops: [rightTab(text.width)] },
    },
    Answer: {
      name: 'Answer',
      run: { size: size(10) },
      paragraph: { spacing: space(1), indent: { left: mm(18), hanging: mm(18) } },
    },
    AnswerText: { name: 'Answer Text', basedOn: 'Answer', paragraph: { indent: { left: mm(18), hanging: 0 } } },
    ListParagraph: { name: 'List Paragraph', paragraph: { spacing: space(0.6) } },
    TableText: { name: 'Table Text', paragraph: { alignment: 'center' } },
    AfterTable: { name: 'After Table', run: { size: 4 }, paragraph: { spacing: { line: mm(1.5), lineRule: 'exact' } } },
    EndOfQuestions: {
      name: 'End of Questions',
      run: { italics: true, size: size(9.5) },
      paragraph: { alignment: 'center', spacing: space(3) },
    },
    Footer: {
      name: 'footer',
      run: { size: size(9, 14) },
      paragraph: { indent: overTags, tabStops: [rightTab(text.width + tagMargin)] },
    },
  } satisfies Record<string, Style>;
}

const CHARACTER_STYLES = {
  Strong: { name: 'Strong', run: { bold: true } },
  Emphasis: { name: 'Emphasis', run: { italics: true } },
  StrongEmphasis: { name: 'Strong Emphasis', run: { bold: true, italics: true } },
  Struck: { name: 'Struck Out', run: { strike: true } },
  Code: { name: 'Code', run: { font: 'Courier New' } },
  Superscript: { name: 'Superscript', run: { superScript: true } },
} satisfies Record<string, Style>;

export type CharacterStyleId = keyof typeof CHARACTER_STYLES;

const formatRule = (side: string, eighths: number, colour = '000000'): string =>
  `<w:${side} w:val="single" w:sz="${eighths}" w:space="0" w:color="${colour}"/>`;

const formatCellMargins = (vertical: number, horizontal: number): string =>
  `<w:tblCellMar>${['top', 'left', 'bottom', 'right']
    .map((side, index) => `<w:${side} w:w="${index % 2 ? horizontal : vertical}" w:type="dxa"/>`)
    .join('')}</w:tblCellMar>`;

const TOP_AND_BOTTOM = formatRule('top', 8) + formatRule('bottom', 8);
const FAINT_FRAME = ['top', 'left', 'bottom', 'right'].map((side) => formatRule(side, 4, '999999')).join('');

/** The library has no options for table styles, so they are written out. */
const TABLE_STYLES = {
  DataTable: `<w:name w:val="Data Table"/><w:tblPr><w:tblBorders>${TOP_AND_BOTTOM}</w:tblBorders>${formatCellMargins(30, 85)}</w:tblPr><w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>${formatRule('bottom', 4)}</w:tcBorders></w:tcPr></w:tblStylePr>`,
  FormTable: `<w:name w:val="Form Table"/><w:tblPr><w:tblBorders>${TOP_AND_BOTTOM}${formatRule('insideH', 2)}</w:tblBorders>${formatCellMargins(60, 0)}</w:tblPr>`,
  LayoutTable: `<w:name w:val="Layout Table"/><w:tblPr>${formatCellMargins(0, 0)}</w:tblPr>`,
  OpenSpace: `<w:name w:val="Open Space"/><w:tblPr><w:tblBorders>${FAINT_FRAME}</w:tblBorders>${formatCellMargins(0, 0)}</w:tblPr>`,
  AnswerTable: `<w:name w:val="Answer Table"/><w:tblPr>${formatCellMargins(0, 85)}</w:tblPr>`,
};

export type TableStyleId = keyof typeof TABLE_STYLES;

export function defineStyles(setup: PageSetup): IStylesOptions {
  const run = { font: 'Times New Roman', size: 2 * getTypeSize(setup), language: { value: 'en-GB' } };
  const tableStyles = Object.entries(TABLE_STYLES).map(([id, xml]) =>
    ImportedXmlComponent.fromXmlString(`<w:style w:type="table" w:customStyle="1" w:styleId="${id}">${xml}</w:style>`),
  );
  return {
    importedStyles: [new DocumentDefaults({ run }), ...tableStyles],
    paragraphStyles: Object.entries<Style>(defineParagraphStyles(setup)).map(([id, style]) => ({
      id,
      basedOn: id === 'Normal' ? undefined : 'Normal',
      quickFormat: true,
      ...style,
    })),
    characterStyles: Object.entries(CHARACTER_STYLES).map(([id, style]) => ({ id, quickFormat: true, ...style })),
  };
}
