import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';

export function refuseTooLarge(what: string, limit: number, things: string, line?: number): InputError {
  return new InputError(
    `${what} has more than ${limit.toLocaleString('en')} ${things}, which is the limit.`,
    'Delete what is not part of the table, or copy the table alone into a new file.',
    { line },
  );
}

/** Keeps a table within the limits while it is being read, so that nothing too large is ever held. */
export class Extent {
  private rows = 0;
  private columns = 0;

  /**
   * @param what The table, as the subject of a sentence.
   * @param total The count of cells, which the sheets of one workbook share.
   */
  constructor(
    private readonly what: string,
    private readonly total = { cells: 0 },
  ) {}

  /** Records that the table extends at least this far, and throws if that passes a limit. Both count from 1. */
  extendTo(row: number, column: number, line = row): void {
    if (row > LIMITS.tableRows) throw refuseTooLarge(this.what, LIMITS.tableRows, 'rows', line);
    if (column > LIMITS.tableColumns) throw refuseTooLarge(this.what, LIMITS.tableColumns, 'columns', line);
    const otherCells = this.total.cells - this.rows * this.columns;
    this.rows = Math.max(this.rows, row);
    this.columns = Math.max(this.columns, column);
    this.total.cells = otherCells + this.rows * this.columns;
    if (this.total.cells > LIMITS.tableCells) {
      throw refuseTooLarge(otherCells > 0 ? 'The workbook' : this.what, LIMITS.tableCells, 'cells', line);
    }
  }
}

export function assertCellLength(cell: string, line: number): void {
  if (cell.length > LIMITS.cellLength) throw refuseTooLarge('A cell', LIMITS.cellLength, 'characters', line);
}
