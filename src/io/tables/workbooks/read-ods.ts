// Reads OpenDocument spreadsheets, zipped (.ods) or flat (.fods). SheetJS 0.20.3 is not used for them, because it does
// not tell which sheets and rows are hidden, and it fills in a repeated cell however many times the file asks.
import { InputError } from '../../../core/common/errors.js';
import { LIMITS } from '../../../core/common/limits.js';
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { type Attributes, appendText, parseCount, type Visitor, walkXml } from '../markup/markup.js';
import { PERCENT_FORMAT, readBoolean, readDayNumber, readIsoDate, readNumber } from './number-formats.js';
import { readShownNumber } from './shown-number.js';
import { assertSheetCount, type Cell, explainMissingResult, type Sheet, SheetBuilder, Totals } from './workbook.js';

/** These hold paragraphs or tables that are no part of a sheet's cells. */
const SKIPPED = ['annotation', 'frame', 'shapes', 'ruby-text', 'tracked-changes', 'dde-links', 'master-styles'];
const CELLS = ['table-cell', 'covered-table-cell'];

/** Reads a flat file, or the content.xml of a zipped one. */
export function readOds(xml: string, decimal: DecimalSeparator): Sheet[] {
  const reader = new OdsReader(decimal);
  walkXml(xml, reader, SKIPPED);
  if (!reader.isSpreadsheet) {
    throw new InputError('This OpenDocument file is not a spreadsheet.', 'Copy the table into a spreadsheet.');
  }
  return reader.sheets;
}

class OdsReader implements Visitor {
  readonly sheets: Sheet[] = [];
  isSpreadsheet = false;
  private readonly totals = new Totals();
  private readonly hiddenStyles = new Set<string | undefined>();
  private styleName?: string;
  private sheetCount = 0;
  /** The sheet that is being read. It is absent while a hidden sheet is skipped. */
  private sheet?: SheetBuilder;
  private line = 1;
  private column = 1;
  private row = { count: 1, isHidden: false };
  private cell?: { attributes: Attributes; shown: string; paragraphs: number };
  /** How many elements are open inside the cell. */
  private depth = 0;
  private isInParagraph = false;

  constructor(private readonly decimal: DecimalSeparator) {}

  open(name: string, attributes: Attributes): void {
    if (this.cell) this.openInsideCell(name, attributes, this.cell);
    else if (name === 'spreadsheet') this.isSpreadsheet = true;
    else if (name === 'style') this.styleName = attributes.get('name');
    else if (name === 'table-properties' && attributes.get('display') === 'false')
      this.hiddenStyles.add(this.styleName);
    else if (name === 'table') this.openSheet(attributes);
    else if (name === 'table-row') this.openRow(attributes);
    else if (CELLS.includes(name)) this.cell = { attributes, shown: '', paragraphs: 0 };
  }

  text(text: string): void {
    if (this.cell && this.isInParagraph) this.cell.shown = appendText(this.cell.shown, text);
  }

  close(name: string): void {
    if (this.depth > 0) {
      if (--this.depth === 0) this.isInParagraph = false;
    } else if (this.cell) {
      this.placeCell(this.cell);
      this.cell = undefined;
    } else if (name === 'table-row') {
      this.line += this.row.count;
    } else if (name === 'table' && this.sheet) {
      this.sheets.push(this.sheet.finish());
      this.sheet = undefined;
    }
  }

  private openSheet(attributes: Attributes): void {
    assertSheetCount(++this.sheetCount);
    const isHidden = this.hiddenStyles.has(attributes.get('style-name') ?? '');
    this.sheet = isHidden ? undefined : new SheetBuilder(attributes.get('name') ?? '', this.totals);
    this.line = 1;
  }

  private openRow(attributes: Attributes): void {
    const isHidden = (attributes.get('visibility') ?? 'visible') !== 'visible';
    this.row = { count: parseCount(attributes.get('number-rows-repeated')), isHidden };
    this.column = 1;
  }

  private openInsideCell(name: string, attributes: Attributes, cell: { paragraphs: number }): void {
    // A paragraph that lies deeper belongs to a drawing that is anchored to the cell.
    if (this.depth++ === 0 && name === 'p') {
      this.isInParagraph = true;
      if (cell.paragraphs++ > 0) this.text('\n');
    }
    if (name === 'line-break') this.text('\n');
    if (name === 'tab') this.text('\t');
    if (name === 's') this.text(' '.repeat(Math.min(parseCount(attributes.get('c')), LIMITS.cellLength + 1)));
  }

  /** Stores a cell and its repeats. Empty cells repeat to the sheet's last row and column, so they are only counted. */
  private placeCell({ attributes, shown, paragraphs }: NonNullable<OdsReader['cell']>): void {
    const firstColumn = this.column;
    this.column += parseCount(attributes.get('number-columns-repeated'));
    if (!this.sheet) return;
    const hasResult = paragraphs > 0 || attributes.has('value') || attributes.has('value-type');
    if (attributes.has('formula') && !hasResult) throw explainMissingResult(this.line);
    const cell = interpretCell(attributes, shown, this.decimal);
    if (!this.sheet.setCell(this.line, firstColumn, cell)) return;
    for (let line = this.line; line < this.line + this.row.count; line++) {
      if (this.row.isHidden) this.sheet.hideRow(line);
      for (let column = firstColumn; column < this.column; column++) {
        if (line > this.line || column > firstColumn) this.sheet.setCell(line, column, cell);
      }
    }
  }
}

function interpretCell(attributes: Attributes, shown: string, decimal: DecimalSeparator): Cell {
  const type = attributes.get('value-type');
  const stored = attributes.get(type === 'date' || type === 'time' || type === 'boolean' ? `${type}-value` : 'value');
  // An error is a string whose value is empty, and whose paragraph shows the error.
  if (!stored || type === 'string') return { text: attributes.get('string-value') || shown };
  if (type === 'date') return readIsoDate(stored);
  if (type === 'time') return readDayNumber(parseDuration(stored));
  if (type === 'boolean') return readBoolean(stored === 'true' || stored === '1');
  if (type === 'percentage') return readNumber(stored, PERCENT_FORMAT, { decimal });
  const asShown = type === 'currency' ? undefined : readShownNumber(stored, shown.trim(), decimal);
  return asShown ?? readNumber(stored, undefined, { decimal });
}

/** Returns the number of days in an ISO 8601 duration, such as PT14H30M00S. */
function parseDuration(duration: string): number {
  const match = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  if (!match) return Number.NaN;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  const total = Number(days) + (Number(hours) + (Number(minutes) + Number(seconds) / 60) / 60) / 24;
  return sign ? -total : total;
}
