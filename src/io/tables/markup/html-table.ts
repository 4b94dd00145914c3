// Lays out one table of a web page in rows and columns, as a browser does.
import { LIMITS } from '../../../core/common/limits.js';
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { isDateFormat, readDayNumber, writeNumber } from '../workbooks/number-formats.js';
import { readShownNumber } from '../workbooks/shown-number.js';
import { type Cell, type Sheet, SheetBuilder, type Totals } from '../workbooks/workbook.js';
import { type Attributes, appendText, parseCount, type Visitor } from './markup.js';

const LINE_BREAKS = ['br', 'p', 'div', 'li'];
const ROW_GROUPS = ['thead', 'tbody', 'tfoot'];

export class HtmlTable implements Visitor {
  /** The number of the row that is being read, counted from 1. */
  line = 0;
  private readonly sheet: SheetBuilder;
  private isInRow = false;
  private nextColumn = 1;
  /** For each column, the last row that a cell from above covers. */
  private coveredUntil: number[] = [];
  private cell?: { attributes: Attributes; column: number; text: string };
  private isInSuperscript = false;

  constructor(
    totals: Totals,
    private readonly decimal: DecimalSeparator,
  ) {
    this.sheet = new SheetBuilder('', totals, 'The table');
  }

  get isInCell(): boolean {
    return this.cell !== undefined;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'tr') this.openRow(attributes);
    else if (name === 'td' || name === 'th') this.openCell(attributes);
    else if (name === 'sup') this.isInSuperscript = true;
    else if (LINE_BREAKS.includes(name)) this.append('\n');
  }

  text(text: string): void {
    if (!this.cell) return;
    // Without a ^, the power in 10<sup>3</sup> would turn the number into 103.
    if (this.isInSuperscript && /^[-+−\d]/.test(text)) this.append('^');
    this.isInSuperscript = false;
    this.append(text.replace(/[ \t\r\n]+/g, ' '));
  }

  close(name: string): void {
    if (name === 'td' || name === 'th') this.closeCell();
    else if (name === 'sup') this.isInSuperscript = false;
    else if (LINE_BREAKS.includes(name)) this.append('\n');
    else if (name === 'tr' || ROW_GROUPS.includes(name)) {
      this.closeCell();
      this.isInRow = false;
      if (name !== 'tr') this.coveredUntil = [];
    }
  }

  finish(): Sheet {
    this.closeCell();
    return this.sheet.finish();
  }

  private append(text: string): void {
    if (this.cell) this.cell.text = appendText(this.cell.text, text);
  }

  private openRow(attributes?: Attributes): void {
    this.closeCell();
    this.line++;
    this.nextColumn = 1;
    this.isInRow = true;
    const isHidden = attributes?.has('hidden') || /display\s*:\s*none/i.test(attributes?.get('style') ?? '');
    if (isHidden) this.sheet.hideRow(this.line);
  }

  private openCell(attributes: Attributes): void {
    this.closeCell();
    if (!this.isInRow) this.openRow();
    while ((this.coveredUntil[this.nextColumn] ?? 0) >= this.line) this.nextColumn++;
    const column = this.nextColumn;
    this.cell = { attributes, column, text: '' };
    this.nextColumn += parseCount(attributes.get('colspan'));
    const rowSpan = parseCount(attributes.get('rowspan'));
    if (rowSpan === 1) return;
    // A cell beyond the last column is refused if it holds anything, so spans need not be followed there.
    const end = Math.min(this.nextColumn, LIMITS.tableColumns + 1);
    for (let covered = column; covered < end; covered++) this.coveredUntil[covered] = this.line + rowSpan - 1;
  }

  private closeCell(): void {
    if (!this.cell) return;
    const { attributes, column, text } = this.cell;
    this.cell = undefined;
    // Text that is too long has been cut short, and must stay too long to be refused.
    const shown = text.length > LIMITS.cellLength ? text : tidySpaces(text);
    this.sheet.setCell(this.line, column, interpretCell(shown, attributes, this.decimal));
  }
}

/** Collapses spaces and drops empty lines. A no-break space becomes a plain one, but does not collapse. */
function tidySpaces(text: string): string {
  const lines = text.split('\n').map((line) => line.replace(/ +/g, ' ').replaceAll('\u00a0', ' ').trim());
  return lines.filter(Boolean).join('\n');
}

/** Returns the cell's text, or its number if the spreadsheet that saved the page stored one in an attribute. */
function interpretCell(shown: string, attributes: Attributes, decimal: DecimalSeparator): Cell {
  // Excel writes x:num. LibreOffice writes sdval, and in sdnum two languages and then the format.
  const stored = attributes.get('num') || attributes.get('sdval');
  // Some systems write ="007" to stop Excel from dropping the zeros.
  if (!stored) return { text: /^="([^"]*)"$/.exec(shown)?.[1] ?? shown };
  const format = attributes.get('sdnum')?.split(';')[2] ?? '';
  // A format that is one word, such as Standard or BOOLEAN, is a name and not a code.
  if (/\P{L}/u.test(format) && isDateFormat(format)) return readDayNumber(Number(stored));
  // If the format is unknown, text that is not plainly a number may be a date. If it is known, dates were dealt with
  // above, so such text is a fraction or a sum of money.
  const isNumber = format !== '' && /\d/.test(shown);
  return readShownNumber(stored, shown, decimal) ?? { text: isNumber ? writeNumber(stored, decimal) : shown };
}
