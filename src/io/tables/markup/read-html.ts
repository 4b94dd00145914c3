// Reads the tables of a web page, which is what many student record systems write under the name .xls. SheetJS is not
// used for them, because it cannot read a table inside a table, or one whose cells have no end tags.
import { InputError } from '../../../core/common/errors.js';
import { LIMITS } from '../../../core/common/limits.js';
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { refuseTooLarge } from '../extent.js';
import type { Row } from '../table.js';
import { assertSheetCount, type Sheet, Totals } from '../workbooks/workbook.js';
import { HtmlTable } from './html-table.js';
import { type Attributes, type Visitor, walkHtml } from './markup.js';

const DEEPEST_NESTING = 50;
/** These hold text that the page does not show. */
const UNSHOWN = ['script', 'style', 'title', 'xml', 'comment', 'rt'];

/** Returns a sheet for each table. It takes several pages, because a "single file web page" may hold several. */
export function readHtml(pages: readonly string[], decimal: DecimalSeparator): Sheet[] {
  const reader = new PageReader(decimal);
  for (const page of pages) {
    walkHtml(page, reader);
    if (reader.openTables.length > 0) {
      throw new InputError('This is a web page that is cut short: its table does not end.', 'Download it again.');
    }
  }
  if (reader.sheets.length === 0) {
    throw new InputError(
      'This is a web page with no table in it.',
      'Download the list again, or open it in your spreadsheet program and save it as .xlsx or CSV.',
    );
  }
  return reader.sheets;
}

interface JoinedSheet extends Sheet {
  readonly rows: Row[];
  readonly hiddenLines: number[];
}

class PageReader implements Visitor {
  readonly sheets: JoinedSheet[] = [];
  /** The tables that have begun and not ended, with the innermost last. */
  readonly openTables: HtmlTable[] = [];
  private readonly sheetsByHeadings = new Map<string, JoinedSheet>();
  private readonly totals = new Totals();
  /** The number of rows in the tables read so far. A spreadsheet puts each table below the one before. */
  private earlierLines = 0;
  private unshownElement?: string;

  constructor(private readonly decimal: DecimalSeparator) {}

  open(name: string, attributes: Attributes): void {
    if (UNSHOWN.includes(name)) this.unshownElement = name;
    else if (name === 'table') this.openTable();
    else this.openTables.at(-1)?.open(name, attributes);
    if (name === 'td' || name === 'th') this.unshownElement = undefined;
  }

  text(text: string): void {
    if (!this.unshownElement) this.openTables.at(-1)?.text(text);
  }

  close(name: string): void {
    if (name === this.unshownElement) this.unshownElement = undefined;
    else if (name === 'table') this.closeTable();
    else if (name === 'body' || name === 'html') while (this.openTables.length > 0) this.closeTable();
    else this.openTables.at(-1)?.close(name);
  }

  private openTable(): void {
    // A table that is not in a cell ends the one before it, as it does in a browser.
    if (this.openTables.at(-1)?.isInCell === false) this.closeTable();
    if (this.openTables.length === DEEPEST_NESTING)
      throw refuseTooLarge('The page', DEEPEST_NESTING, 'tables inside tables');
    this.openTables.push(new HtmlTable(this.totals, this.decimal));
  }

  private closeTable(): void {
    const table = this.openTables.pop();
    const sheet = table?.finish();
    const firstRow = sheet?.rows[0];
    if (!table || !sheet || !firstRow) return;
    const outer = this.openTables.at(-1);
    // Report writers wrap a cell's text in a table of its own, to lay it out.
    if (outer && sheet.rows.length === 1) {
      outer.text(` ${firstRow.cells.join(' ')} `);
      return;
    }
    this.addSheet(sheet, firstRow);
    this.earlierLines += table.line;
    if (this.earlierLines > LIMITS.tableRows) throw refuseTooLarge('The page', LIMITS.tableRows, 'rows');
  }

  /**
   * A long list comes as a table for each page or section, under the same headings. A list that scrolls comes as one
   * table for its headings and another for its rows. Either is joined into one sheet.
   */
  private addSheet({ rows, hiddenLines }: Sheet, firstRow: Row): void {
    const headings = firstRow.cells.join('\t');
    const sameHeadings = this.sheetsByHeadings.get(headings);
    let target = sameHeadings ?? this.findBareHeadings(firstRow.cells.length);
    if (!target) {
      target = { name: nameTable(firstRow), rows: [], hiddenLines: [] };
      assertSheetCount(this.sheets.push(target));
    }
    this.sheetsByHeadings.set(headings, target);
    for (const row of rows.slice(sameHeadings ? 1 : 0)) {
      target.rows.push({ ...row, line: row.line + this.earlierLines });
    }
    for (const line of hiddenLines) target.hiddenLines.push(line + this.earlierLines);
  }

  /** Returns the previous table if it is a single row of at least this width. */
  private findBareHeadings(width: number): JoinedSheet | undefined {
    const previous = this.sheets.at(-1);
    const headings = previous?.rows.length === 1 ? previous.rows[0] : undefined;
    return headings && headings.cells.length >= width ? previous : undefined;
  }
}

/** Names a table by the start of its first row, so that notes can refer to it. */
function nameTable(firstRow: Row): string {
  const start = firstRow.cells.filter(Boolean).join(', ').replaceAll('\n', ' ');
  return start.length > 40 ? `${start.slice(0, 40)}…` : start;
}
