// Reads Excel's binary .xls with SheetJS. docs/architecture.md says why the package is @e965/xlsx, and why it is
// pinned.
import { type CellObject, read, set_cptable, utils, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { InputError } from '../../../core/common/errors.js';
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { listStreams } from './compound-file.js';
import { type NumberSettings, readBoolean, readNumber } from './number-formats.js';
import { type Cell, explainPassword, type Sheet, SheetBuilder, Totals } from './workbook.js';
import { screenRecords } from './xls-records.js';

// Before Excel 97, text was stored in the code page of the computer that saved it.
set_cptable(codePages);

export function readXls(bytes: Uint8Array, decimal: DecimalSeparator): Sheet[] {
  const records = screenRecords(findRecords(Buffer.from(bytes)));
  const workbook = read(records, { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  const settings = { decimal, date1904: workbook.Workbook?.WBProps?.date1904 };
  const totals = new Totals();
  return workbook.SheetNames.flatMap((name, index) => {
    if (workbook.Workbook?.Sheets?.[index]?.Hidden) return [];
    const stored = workbook.Sheets[name];
    if (!stored) throw new Error('A sheet is missing.');
    return [copyCells(stored, new SheetBuilder(name, totals), settings)];
  });
}

/** Returns the records. Since Excel 5 they are one stream in a compound file, and before that the whole file. */
function findRecords(file: Buffer): Buffer {
  if (file[0] !== 0xd0) return file;
  const streams = listStreams(file);
  // A locked .xlsx is stored in a compound file too.
  if (streams.has('encryptedpackage')) throw explainPassword();
  if (streams.has('worddocument')) {
    throw new InputError('This is a Word document, which Flowset cannot read.', 'Copy the table into a spreadsheet.');
  }
  const readStream = streams.get('workbook') ?? streams.get('book');
  if (!readStream) throw new Error('The compound file holds no workbook.');
  return readStream();
}

function copyCells(stored: WorkSheet, sheet: SheetBuilder, settings: NumberSettings): Sheet {
  const rows: CellObject[][] = stored['!type'] === 'chart' ? [] : (stored['!data'] ?? []);
  // The arrays have holes for empty rows and cells, which forEach passes over.
  rows.forEach((cells, rowIndex) => {
    if (stored['!rows']?.[rowIndex]?.hidden) sheet.hideRow(rowIndex + 1);
    cells.forEach((cell, columnIndex) => {
      sheet.setCell(rowIndex + 1, columnIndex + 1, interpretCell(cell, settings));
    });
  });
  return sheet.finish();
}

function interpretCell(cell: CellObject, settings: NumberSettings): Cell {
  if (cell.t === 'n') return readNumber(writeAsStored(Number(cell.v)), cell.z?.toString(), settings);
  if (cell.t === 'b') return readBoolean(Boolean(cell.v));
  if (cell.t === 'e') return { text: utils.format_cell(cell) };
  return { text: String(cell.v ?? '') };
}

/** Writes a number of more than 15 digits with an exponent, so that it cannot be mistaken for an exact id. */
function writeAsStored(value: number): string {
  return Math.abs(value) < 1e15 ? String(value) : value.toExponential();
}
