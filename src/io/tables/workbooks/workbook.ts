// Every kind of workbook is read into these types, so that the limits and the choice of a sheet are the same for all.
import { InputError, prefixPlace } from '../../../core/common/errors.js';
import { LIMITS } from '../../../core/common/limits.js';
import { formatShortList } from '../../../core/common/words.js';
import { assertCellLength, Extent, refuseTooLarge } from '../extent.js';
import { unguardFormula } from '../formula-guard.js';
import { type Row, type Table, type TableOptions, trimCell } from '../table.js';

export interface Cell {
  readonly text: string;
  /** Whether the workbook held it as a date or a time. Its text is then ISO 8601. */
  readonly isDate?: boolean;
}

export interface Sheet {
  readonly name: string;
  /** The rows that hold something. */
  readonly rows: readonly Row[];
  readonly hiddenLines: readonly number[];
}

/** Counts the cells and the characters in all of a workbook's sheets. */
export class Totals {
  cells = 0;
  characters = 0;
}

/** Collects a sheet's cells, and refuses them as soon as they pass a limit. Rows and columns count from 1. */
export class SheetBuilder {
  private readonly extent: Extent;
  private readonly rows = new Map<number, { cells: string[]; dates: number[] }>();
  private readonly hiddenLines = new Set<number>();
  private width = 0;

  constructor(
    private readonly name: string,
    private readonly totals: Totals,
    subject = `The sheet "${name}"`,
  ) {
    this.extent = new Extent(subject, totals);
  }

  /** Returns whether the cell holds anything. An empty one takes no room, however far out it lies. */
  setCell(line: number, column: number, cell: Cell): boolean {
    assertCellLength(cell.text, line);
    // A CSV file that Flowset wrote keeps its formula guards when it is saved again as a workbook.
    const text = trimCell(unguardFormula(cell.text));
    // A workbook stores a repeated text once, so its size says little of how much there is to read.
    this.totals.characters += cell.text.length;
    if (this.totals.characters > LIMITS.tableBytes)
      throw refuseTooLarge('The workbook', LIMITS.tableBytes, 'characters');
    if (!text) return false;
    this.extent.extendTo(line, column);
    this.width = Math.max(this.width, column);
    const row = this.rows.get(line) ?? { cells: [], dates: [] };
    this.rows.set(line, row);
    row.cells[column - 1] = text;
    if (cell.isDate) row.dates.push(column - 1);
    return true;
  }

  hideRow(line: number): void {
    if (line <= LIMITS.tableRows) this.hiddenLines.add(line);
  }

  finish(): Sheet {
    const rows = [...this.rows].map(([line, { cells, dates }]) => ({
      line,
      cells: Array.from({ length: this.width }, (_, index) => cells[index] ?? ''),
      dates,
    }));
    rows.sort((first, second) => first.line - second.line);
    const hiddenLines = rows.map(({ line }) => line).filter((line) => this.hiddenLines.has(line));
    return { name: this.name, rows, hiddenLines };
  }
}

export function assertSheetCount(count: number): void {
  if (count > LIMITS.sheets) throw refuseTooLarge('The workbook', LIMITS.sheets, 'sheets');
}

/**
 * Returns the error for a formula with no stored result. Programs that write workbooks often leave their formulas for
 * the spreadsheet to work out.
 */
export function explainMissingResult(line: number): InputError {
  const cure = 'Open the workbook in your spreadsheet program and save it again.';
  return new InputError('A formula in this row has not been worked out.', cure, { line });
}

export function explainPassword(): InputError {
  const cure = 'Open it in your spreadsheet program and save a copy without the password.';
  return new InputError('This workbook is locked with a password.', cure);
}

/** Chooses the first sheet that holds what is wanted, or failing that, the first that holds anything. */
export function chooseSheet(sheets: readonly Sheet[], options: TableOptions, noun: 'sheet' | 'table'): Table {
  const { file, wanted } = options;
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const chosen = filled.find(({ rows }) => wanted?.(rows)) ?? filled[0];
  if (!chosen) return { rows: [], notes: [] };
  const others = filled.filter((sheet) => sheet !== chosen).map(({ name }) => `"${name}"`);
  const hidden = chosen.hiddenLines.map((line) => `line ${line}`);
  const notes: string[] = [];
  if (others.length > 0) notes.push(`Only the ${noun} "${chosen.name}" was read, and not ${formatShortList(others)}.`);
  if (hidden.length > 0)
    notes.push(`Hidden rows were read too: ${formatShortList(hidden)}. Delete any that should not count.`);
  return { rows: chosen.rows, notes: notes.map((note) => prefixPlace({ file }, note)) };
}
