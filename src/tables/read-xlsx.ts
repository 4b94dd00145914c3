import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError, located } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { DecimalMark } from '../quantities/numbers.js';
import { someOf } from '../words.js';
import { Extent, requireShort, tooLarge } from './extent.js';
import { unguarded } from './formula-guard.js';
import { holdsSomething, type Row, type Table, type TableOptions, trimmed } from './table.js';
import { formatsByStyle } from './xlsx-formats.js';
import { attribute, requireShortTexts, tags, unpacked } from './xlsx-parts.js';
import { numberText, plainSheet } from './xlsx-sheet.js';

interface Sheet {
  readonly name: string;
  readonly rows: Row[];
  readonly hiddenRows?: ReadonlySet<number>;
}

const [WORKBOOK, RELATIONS] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'];

/** The first visible sheet that holds what is wanted, or failing that, anything. */
export async function readXlsx(bytes: Uint8Array, { file, wanted, decimal = 'point' }: TableOptions): Promise<Table> {
  const sheets = await visibleSheets(bytes, decimal).catch((error) => {
    if (error instanceof InputError) throw error.at({ file });
    const cure = 'Open it in your spreadsheet program and save it as .xlsx or CSV.';
    throw new InputError('This is a damaged workbook, or a zip file that is not an .xlsx workbook.', cure, { file });
  });
  const chosen = sheets.find(({ rows }) => wanted?.(rows)) ?? sheets[0];
  if (!chosen) return { rows: [], notes: [] };
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ name }) => `"${name}"`);
  const hidden = chosen.rows.filter(({ line }) => chosen.hiddenRows?.has(line)).map(({ line }) => `line ${line}`);
  const notes = [
    others.length > 0 && `Only the sheet "${chosen.name}" was read, and not ${someOf(others)}.`,
    hidden.length > 0 && `Hidden rows were read too: ${someOf(hidden)}. Delete any that should not count.`,
  ];
  return { rows: chosen.rows, notes: notes.flatMap((note) => (note ? [located({ file }, note)] : [])) };
}

async function visibleSheets(bytes: Uint8Array, decimal: DecimalMark): Promise<Sheet[]> {
  const { archive, hiddenRows } = plainWorkbook(bytes, decimal);
  const sheets = await readWorkbook(archive, { trim: false, parseNumber: (stored) => numberText(stored, decimal) });
  // A workbook stores a repeated text once, so its size says little of how much there is to read.
  let characters = 0;
  const toRow = (values: readonly unknown[], index: number): Row => {
    const cells = values.map((value) => cellText(value, index + 1));
    characters += cells.reduce((sum, { length }) => sum + length, 0);
    if (characters > LIMITS.tableBytes) throw tooLarge('The workbook', LIMITS.tableBytes, 'characters');
    return { line: index + 1, cells, dates: values.flatMap((value, at) => (value instanceof Date ? [at] : [])) };
  };
  return sheets
    .map(({ sheet, data }, at) => ({
      name: sheet,
      rows: data.map(toRow).filter(holdsSomething),
      hiddenRows: hiddenRows[at],
    }))
    .filter(({ rows }) => rows.length > 0);
}

/** The workbook with a plain copy of each sheet, and nothing in the hidden ones. */
function plainWorkbook(bytes: Uint8Array, decimal: DecimalMark) {
  const parts = unpacked(bytes);
  const text = (name = ''): string => parts.get(name)?.toString() ?? '';
  const paths = new Map(
    tags(text(RELATIONS), 'Relationship').map((tag) => {
      const target = attribute(tag, 'Target') ?? '';
      return [attribute(tag, 'Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`];
    }),
  );
  const sheets = tags(text(WORKBOOK), 'sheet');
  if (sheets.length > LIMITS.sheets) throw tooLarge('The workbook', LIMITS.sheets, 'sheets');
  const formats = formatsByStyle(text('xl/styles.xml'));
  const kept = new Map(
    [...parts].filter(
      ([name]) => [WORKBOOK, RELATIONS].includes(name) || /(styles|sharedStrings)\d*\.xml$/i.test(name),
    ),
  );
  let cells = 0;
  const hiddenRows = sheets.map((tag) => {
    const path = paths.get(attribute(tag, '\\w+:id')) ?? '';
    if (kept.has(path)) throw new Error('Two sheets are stored as one.');
    const extent = new Extent(`The sheet "${attribute(tag, 'name')}"`, cells);
    const visible = !/hidden/i.test(attribute(tag, 'state') ?? '');
    const plain = plainSheet(visible ? text(path) : '', { extent, formats, decimal });
    kept.set(path, plain.xml);
    cells = extent.cells;
    return plain.hiddenRows;
  });
  for (const xml of kept.values()) requireShortTexts(xml);
  return { archive: new Uint8Array(zipSync(Object.fromEntries(kept), { level: 0 })).buffer, hiddenRows };
}

function cellText(value: unknown, line: number): string {
  if (value instanceof Date) return (value.toJSON() ?? '#####').replace(/(T00:00:00)?\.\d+Z$/, '');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  const text = String(value ?? '');
  requireShort(text, line);
  // One of our own CSV files keeps its guards when it is saved again as a workbook.
  return trimmed(unguarded(text));
}
