// Checks the records of an .xls workbook before SheetJS reads them. The numbers are those of [MS-XLS], section 2.3.
import { LIMITS } from '../../../core/common/limits.js';
import { Extent, refuseTooLarge } from '../extent.js';
import { isRegionalDateId, SHORT_DATE_ID } from './number-formats.js';
import { assertSheetCount, explainPassword } from './workbook.js';

/** Each record begins with two bytes for its type and two for its length. */
const HEADER_BYTES = 4;
const BEGINNING_SINCE_EXCEL_5 = 0x0809;
const BEGINNINGS = [0x0009, 0x0209, 0x0409, BEGINNING_SINCE_EXCEL_5];
const END = 0x000a;
const PASSWORD = 0x002f;
const SHEET_NAME = 0x0085;
const CELL_STYLE = 0x00e0;
const RUN_OF_NUMBERS = 0x00bd;
const CONTINUATION = 0x003c;
const FORMULAS = [0x0006, 0x0206, 0x0406];
/** A formula's record has its result in these first bytes, and then the formula itself. */
const RESULT_BYTES = 16;
/** The types of the records that hold numbers, texts, booleans and errors, in all versions of the format. */
const CELLS = [0x0002, 0x0003, 0x0004, 0x0005, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e, ...FORMULAS];
const FORMULA_TEXTS = [0x0007, 0x0207];
const FORMATS = [0x001e, 0x041e, 0x0043, 0x0243, 0x0443, CELL_STYLE];
const DATE_SYSTEM = 0x0022;
const CODE_PAGE = 0x0042;
const SHARED_TEXTS = 0x00fc;
const ROW = 0x0208;
const NEEDED = new Set([
  ...BEGINNINGS,
  ...CELLS,
  ...FORMULA_TEXTS,
  ...FORMATS,
  END,
  SHEET_NAME,
  RUN_OF_NUMBERS,
  DATE_SYSTEM,
  CODE_PAGE,
  SHARED_TEXTS,
  ROW,
]);
/** The type of the record for printer settings, which SheetJS skips. */
const IGNORED = 0x004d;
/** The format has 256 columns, so a record that gives a later one is damaged. */
const COLUMNS = 256;

/**
 * Refuses a workbook that is locked, cut short or too large, and changes the others in place. Records that are not
 * needed are given a type that SheetJS ignores, since version 0.20.3 visits every cell that a link covers, prints a
 * line for each record that it does not know, and gives up at a drawing or a comment that it cannot parse.
 */
export function screenRecords(records: Buffer): Buffer {
  let depth = 0;
  const limits = new CellLimits();
  let isNeeded = false;
  let offset = 0;
  while (offset + HEADER_BYTES <= records.length) {
    const type = records.readUInt16LE(offset);
    const start = offset + HEADER_BYTES;
    const body = records.subarray(start, start + records.readUInt16LE(offset + 2));
    if (BEGINNINGS.includes(type) && depth++ === 0) limits.startSheet(offset);
    // What follows the last sheet is padding.
    if (depth === 0) break;
    if (type === END) depth--;
    if (type === PASSWORD) throw explainPassword();
    if (type === SHEET_NAME) limits.listSheet(body);
    if (type === CELL_STYLE && isRegionalDateId(body.readUInt16LE(2))) body.writeUInt16LE(SHORT_DATE_ID, 2);
    if (FORMULAS.includes(type)) eraseFormula(body, records.readUInt16LE(0));
    const isCell = type === RUN_OF_NUMBERS || CELLS.includes(type);
    const isHidden = limits.isSheetHidden && (isCell || FORMULA_TEXTS.includes(type));
    if (isCell && !isHidden) limits.countCells(type, body);
    if (type !== CONTINUATION) isNeeded = NEEDED.has(type) && !isHidden;
    if (!isNeeded) records.writeUInt16LE(IGNORED, offset);
    offset = start + body.length;
  }
  if (offset === 0 || depth > 0) throw new Error('The records are cut short.');
  return records.subarray(0, offset);
}

/** Erases a formula and keeps its result. SheetJS would parse the formula, and hangs on one that is cut short. */
function eraseFormula(body: Buffer, beginning: number): void {
  const shortest = beginning === BEGINNING_SINCE_EXCEL_5 ? 22 : 18;
  if (body.length < shortest) throw new Error('A formula is cut short.');
  body.fill(0, RESULT_BYTES);
}

/** Holds the visible sheets to the limits, because SheetJS takes some hundreds of bytes for each cell that it reads. */
class CellLimits {
  isSheetHidden = false;
  private readonly hiddenOffsets = new Set<number>();
  private readonly total = { cells: 0 };
  private extent = new Extent('The workbook', this.total);
  private sheetCount = 0;
  private storedCells = 0;

  /** Notes a sheet from its record, which gives the offset at which it begins and then whether it is hidden. */
  listSheet(body: Buffer): void {
    assertSheetCount(++this.sheetCount);
    if (body.readUInt8(4) & 0b11) this.hiddenOffsets.add(body.readUInt32LE(0));
  }

  startSheet(offset: number): void {
    this.isSheetHidden = this.hiddenOffsets.has(offset);
    this.extent = new Extent('The workbook', this.total);
  }

  countCells(type: number, body: Buffer): void {
    // A run has six bytes for its position, and six for each number.
    const count = type === RUN_OF_NUMBERS ? Math.floor(body.length / 6) - 1 : 1;
    const lastColumn = body.readUInt16LE(2) + count;
    if (lastColumn > COLUMNS) throw new Error('A cell lies outside the sheet.');
    this.extent.extendTo(body.readUInt16LE(0) + 1, lastColumn);
    this.storedCells += count;
    if (this.storedCells > LIMITS.tableCells) throw refuseTooLarge('The workbook', LIMITS.tableCells, 'cells');
  }
}
