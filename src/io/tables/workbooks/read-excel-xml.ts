// Reads Excel 2003's "XML Spreadsheet", which many student record systems write under the name .xls.
import { LIMITS } from '../../../core/common/limits.js';
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { type Attributes, appendText, parseCount, type Visitor, walkXml } from '../markup/markup.js';
import { PERCENT_FORMAT, readBoolean, readIsoDate, readNumber, SCIENTIFIC_FORMAT } from './number-formats.js';
import { assertSheetCount, type Cell, explainMissingResult, type Sheet, SheetBuilder, Totals } from './workbook.js';

/** The formats that this kind of file gives by name, and not by Excel's code. */
const NAMED_FORMATS = [
  [/^Percent$/, PERCENT_FORMAT],
  [/^Scientific$/, SCIENTIFIC_FORMAT],
  [/^(General|Long|Medium|Short) (Date|Time)$/, 'yyyy-mm-dd'],
  [/^(General Number|(Euro )?Currency|Fixed|Standard|Yes\/No|True\/False|On\/Off)$/, 'General'],
] as const;

export function readExcelXml(xml: string, decimal: DecimalSeparator): Sheet[] {
  // Whether a sheet is hidden is said only after its cells, so it takes a first pass to know.
  const reader = new ExcelXmlReader(findHiddenSheets(xml), decimal);
  walkXml(xml, reader, ['Comment', 'PhoneticText', 'WorksheetOptions']);
  return reader.sheets;
}

/** Returns the positions of the hidden sheets, counted from 1. */
function findHiddenSheets(xml: string): Set<number> {
  const hidden = new Set<number>();
  let count = 0;
  let element = '';
  walkXml(xml, {
    open(name) {
      element = name;
      if (name === 'Worksheet') assertSheetCount(++count);
    },
    text(text) {
      if (element === 'Visible' && text.includes('Hidden')) hidden.add(count);
    },
  });
  return hidden;
}

class ExcelXmlReader implements Visitor {
  readonly sheets: Sheet[] = [];
  private readonly totals = new Totals();
  private readonly formatsByStyle = new Map<string | undefined, string | undefined>();
  private styleId?: string;
  private sheetCount = 0;
  /** The sheet that is being read. It is absent while a hidden sheet is skipped. */
  private sheet?: SheetBuilder;
  private line = 0;
  private column = 0;
  private columnStyles: (string | undefined)[] = [];
  private row?: Attributes;
  private cell?: Attributes;
  private data?: { type?: string; value: string };
  private isInData = false;

  constructor(
    private readonly hiddenSheets: ReadonlySet<number>,
    private readonly decimal: DecimalSeparator,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'Style') {
      this.styleId = attributes.get('ID');
      this.formatsByStyle.set(this.styleId, this.formatsByStyle.get(attributes.get('Parent') ?? ''));
    } else if (name === 'NumberFormat') {
      const format = attributes.get('Format') ?? 'General';
      this.formatsByStyle.set(this.styleId, NAMED_FORMATS.find(([names]) => names.test(format))?.[1] ?? format);
    } else if (name === 'Worksheet') {
      this.openSheet(attributes);
    } else if (name === 'Column') {
      const first = findPosition(attributes, this.column);
      this.column = first + countExtra(attributes, 'Span');
      this.columnStyles.fill(attributes.get('StyleID'), first - 1, this.column);
    } else if (name === 'Row') {
      this.row = attributes;
      this.line = findPosition(attributes, this.line);
      this.column = 0;
      if (attributes.get('Hidden') === '1') this.sheet?.hideRow(this.line);
    } else if (name === 'Cell') {
      this.cell = attributes;
      this.data = undefined;
      this.column = findPosition(attributes, this.column);
    } else if (name === 'Data') {
      this.data = { type: attributes.get('Type'), value: '' };
      this.isInData = true;
    }
  }

  text(text: string): void {
    if (this.data && this.isInData) this.data.value = appendText(this.data.value, text);
  }

  close(name: string): void {
    if (name === 'Worksheet' && this.sheet) this.sheets.push(this.sheet.finish());
    if (name === 'Data') this.isInData = false;
    if (name === 'Row') this.line += countExtra(this.row, 'Span');
    if (name !== 'Cell' || !this.sheet) return;
    if (this.data?.value.trim()) this.sheet.setCell(this.line, this.column, this.interpretCell(this.data));
    else if (this.cell?.has('Formula') && this.data?.type !== 'String') throw explainMissingResult(this.line);
    this.column += countExtra(this.cell, 'MergeAcross');
  }

  private openSheet(attributes: Attributes): void {
    const isHidden = this.hiddenSheets.has(++this.sheetCount);
    this.sheet = isHidden ? undefined : new SheetBuilder(attributes.get('Name') ?? '', this.totals);
    this.line = 0;
    this.column = 0;
    this.columnStyles = Array(LIMITS.tableColumns);
  }

  private interpretCell({ type, value }: { type?: string; value: string }): Cell {
    if (type === 'Boolean') return readBoolean(value.trim() === '1');
    // A time alone is written on 31 December 1899, a day after the one that the other kinds of workbook give it.
    if (type === 'DateTime') return readIsoDate(value.replace('1899-12-31', '1899-12-30'));
    if (type !== 'Number') return { text: value };
    const style = this.cell?.get('StyleID') ?? this.row?.get('StyleID') ?? this.columnStyles[this.column - 1];
    return readNumber(value.trim(), this.formatsByStyle.get(style ?? 'Default'), { decimal: this.decimal });
  }
}

/** Returns the position of a row, a column or a cell: its own Index if it has one, or else the next in order. */
function findPosition(attributes: Attributes, previous: number): number {
  return attributes.has('Index') ? parseCount(attributes.get('Index')) : previous + 1;
}

/** Returns how many rows or columns an element covers beyond its own. */
function countExtra(attributes: Attributes | undefined, name: 'Span' | 'MergeAcross'): number {
  return Number(/^\d+$/.exec(attributes?.get(name) ?? ''));
}
