import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError, located } from '../errors.js';
import { type DecimalMark, withDecimalMark } from '../quantities/numbers.js';
import { listed } from '../words.js';
import { unguarded } from './formula-guard.js';
import { holdsSomething, type Row, type Table, type TableOptions, trimmed } from './table.js';
import { withFormatsApplied } from './xlsx-formats.js';

interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** The first visible sheet that holds what is wanted, or failing that, anything. */
export async function readXlsx(bytes: Uint8Array, { file, wanted, decimal = 'point' }: TableOptions): Promise<Table> {
  const sheets = await visibleSheets(bytes, decimal).catch(() => {
    const cure = 'Open it in your spreadsheet program and save it as .xlsx or CSV.';
    throw new InputError('This is a damaged workbook, or a zip file that is not an .xlsx workbook.', cure, { file });
  });
  const chosen = sheets.find(({ rows }) => wanted?.(rows)) ?? sheets[0];
  if (!chosen) return { rows: [], notes: [] };
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ name }) => `"${name}"`);
  const note = `Only the sheet "${chosen.name}" was read, and not ${listed(others, 'or')}.`;
  return { rows: chosen.rows, notes: others.length > 0 ? [located({ file }, note)] : [] };
}

async function visibleSheets(bytes: Uint8Array, decimal: DecimalMark): Promise<Sheet[]> {
  const packed = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const parts = Object.fromEntries(Object.entries(packed).map(([name, data]) => [name, strFromU8(data)]));
  const hidden = (parts['xl/workbook.xml']?.match(/<(\w+:)?sheet\s[^>]*>/g) ?? []).map((tag) =>
    /\sstate=["'](hidden|veryHidden)/.test(tag),
  );
  const shown = Object.entries(withFormatsApplied(parts)).map(([name, xml]) => [name, strToU8(xml)]);
  const archive = new Uint8Array(zipSync(Object.fromEntries(shown), { level: 0 }));
  const sheets = await readWorkbook(archive.buffer, {
    parseNumber: (stored) => withDecimalMark(numberText(stored), decimal),
  });
  return sheets
    .filter((_, index) => !hidden[index])
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map(toRow).filter(holdsSomething) }))
    .filter(({ rows }) => rows.length > 0);
}

function toRow(values: readonly unknown[], index: number): Row {
  return {
    line: index + 1,
    cells: values.map(cellText),
    dates: values.flatMap((value, column) => (value instanceof Date ? [column] : [])),
  };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return (value.toJSON() ?? '#####').replace(/(T00:00:00)?\.\d+Z$/, '');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  // One of our own CSV files keeps its guards when it is saved again as a workbook.
  return trimmed(unguarded(String(value ?? '')));
}

/** Excel stores 28.6 as 28.600000000000001 and shows 15 figures. Past those, digits are lost: the exponent says so. */
function numberText(stored: string): string {
  const value = Number(stored);
  if (/^-?\d+$/.test(stored) || !Number.isFinite(value)) return stored;
  const shown = Number(value.toPrecision(15));
  return Math.abs(shown) < 1e15 ? String(shown) : shown.toExponential();
}
