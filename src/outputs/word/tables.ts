import { type ITableCellOptions, Paragraph, type ParagraphChild, Table, TableCell, TableRow } from 'docx';
import { markdownToText } from '../html/plain-text.js';
import { foldColumns } from '../page/fold-columns.js';
import { measurePage } from '../page/geometry.js';
import type { PageSetup } from '../page/model.js';
import { getTypeSize, type StyleId, type TableStyleId, toTwips } from './styles.js';

export type Block = Paragraph | Table;

/** A character is about half an em wide. The padding is in millimetres, for both sides of a cell together. */
const MM_PER_CHARACTER_AND_POINT = 0.195;
const CELL_PADDING = 4;

export function makeParagraph(style: StyleId, ...children: ParagraphChild[]): Paragraph {
  return new Paragraph({ style, children });
}

export interface Row {
  readonly cells: readonly ITableCellOptions[];
  /** The least height, in millimetres. */
  readonly height?: number;
  readonly isHeading?: boolean;
}

/**
 * Returns a table and the thin paragraph that follows it, without which Word would join it to the next table.
 * @param widths The columns' widths in millimetres.
 */
export function makeTable(style: TableStyleId, widths: readonly number[], rows: readonly Row[]): Block[] {
  const columnWidths = widths.map(toTwips);
  const makeRow = ({ cells, height, isHeading }: Row): TableRow =>
    new TableRow({
      cantSplit: true,
      tableHeader: isHeading,
      height: height ? { value: toTwips(height), rule: 'atLeast' } : undefined,
      children: cells.map(
        (cell, column) => new TableCell({ ...cell, width: { size: columnWidths[column] ?? 0, type: 'dxa' } }),
      ),
    });
  const table = new Table({
    style,
    columnWidths,
    layout: 'fixed',
    width: { size: columnWidths.reduce((sum, width) => sum + width, 0), type: 'dxa' },
    alignment: style === 'DataTable' ? 'center' : undefined,
    tableLook: { firstRow: Boolean(rows[0]?.isHeading) },
    rows: rows.map(makeRow),
  });
  return [table, makeParagraph('AfterTable')];
}

/**
 * Sets rows of Markdown, of which the first holds the headings. A table that is too wide for the page becomes several.
 * Word measures nothing until it opens the file, so widths are judged from the number of characters.
 */
export function writeDataTable(
  rows: readonly (readonly string[])[],
  setup: PageSetup,
  writeCell: (markdown: string) => ParagraphChild[],
): Block[] {
  const available = measurePage(setup).text.width;
  const measureText = (text: string): number =>
    CELL_PADDING + text.length * MM_PER_CHARACTER_AND_POINT * getTypeSize(setup);
  const measureLeast = (markdown: string): number =>
    Math.max(...markdown.split(/(\$[^$]+\$)| /).map((word) => measureText(markdownToText(word ?? ''))));
  const measureColumns = (measure: (markdown: string) => number): number[] =>
    (rows[0] ?? []).map((_, column) => Math.min(available, Math.max(...rows.map((row) => measure(row[column] ?? '')))));
  const least = measureColumns(measureLeast);
  const most = measureColumns((markdown) => measureText(markdownToText(markdown)));
  const addUp = (widths: readonly number[], columns: readonly number[]): number =>
    columns.reduce((sum, column) => sum + (widths[column] ?? 0), 0);

  const everyColumn = [...least.keys()];
  const firstCells = rows.slice(1).map(([first = '']) => markdownToText(first));
  const pieces = addUp(least, everyColumn) <= available ? [everyColumn] : foldColumns(least, available, firstCells);
  return pieces.flatMap((columns) => {
    const wanted = addUp(most, columns) - addUp(least, columns);
    const granted = wanted > 0 ? Math.min(1, (available - addUp(least, columns)) / wanted) : 0;
    const widths = columns.map((column) => (1 - granted) * (least[column] ?? 0) + granted * (most[column] ?? 0));
    const tableRows = rows.map((row, index) => ({
      isHeading: index === 0,
      cells: columns.map((column) => ({ children: [makeParagraph('TableText', ...writeCell(row[column] ?? ''))] })),
    }));
    return makeTable('DataTable', widths, tableRows);
  });
}
