// The workbook library fills in every cell up to a sheet's furthest, reads an error as a blank and hides formats.
// So it is given a plain copy of each sheet, made here, within the limits and with those cells as text.
import { InputError } from '../errors.js';
import { type DecimalMark, withDecimalMark } from '../quantities/numbers.js';
import type { Extent } from './extent.js';
import { shown, unitOf } from './xlsx-formats.js';
import { attribute } from './xlsx-parts.js';

interface Setting {
  readonly extent: Extent;
  readonly formats: readonly (string | undefined)[];
  readonly decimal: DecimalMark;
}

const ROW_OR_CELL = /<(\/?)(?:\w+:)?(row|c)(?=[\s/>])[^<>]*>/g;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]+)/;

export function plainSheet(xml: string, setting: Setting): { xml: Buffer; hiddenRows: Set<number> } {
  if (xml && !/sheet\s*>$/.test(xml.trimEnd().slice(-20))) throw new Error('A sheet is cut short.');
  const hiddenRows = new Set<number>();
  const written = [Buffer.from('<worksheet><sheetData>')];
  let [row, column, start, opening, cells] = [0, 0, 0, '', ''];
  for (const { 0: tag, 1: closes, 2: name, index } of xml.matchAll(ROW_OR_CELL)) {
    if (name === 'row' && !closes) {
      [row, column] = [Number(attribute(tag, 'r')) || row + 1, 0];
      if (/\shidden=["'](1|true)/.test(tag) && !tag.endsWith('/>')) hiddenRows.add(row);
    } else if (name === 'row') {
      if (cells) written.push(Buffer.from(`<row r="${row}">${cells}</row>`));
      cells = '';
    } else if (!closes) {
      // Some programs leave a cell's address to be understood.
      column = columnNumber(attribute(tag, 'r')) || column + 1;
      [opening, start] = [tag, index + tag.length];
    } else {
      const cell = plainCell(opening, xml.slice(start, index), row, setting);
      start = index;
      if (!cell) continue;
      setting.extent.reach(row, column);
      cells += `<c r="${columnLetters(column)}${row}" ${cell}</c>`;
    }
  }
  return { xml: Buffer.concat([...written, Buffer.from('</sheetData></worksheet>')]), hiddenRows };
}

/** A cell from its attributes on; nothing if it is empty. */
function plainCell(tag: string, content: string, line: number, { formats, decimal }: Setting): string | undefined {
  const [type, style] = [attribute(tag, 't') ?? 'n', attribute(tag, 's')];
  const text = (value: string): string => `t="str"><v>${value}</v>`;
  if (type === 'inlineStr') return `t="${type}">${content.replace(/(?<=<\/?)\w+:/g, '')}`;
  const stored = VALUE.exec(content)?.[1];
  if (stored === undefined) {
    if (type === 'str' || !/<(\w+:)?f\b/.test(content)) return undefined;
    const cure = 'Open the workbook in your spreadsheet program and save it again.';
    throw new InputError('A formula in this row has not been worked out.', cure, { line });
  }
  if (type === 'e') return text(stored);
  const format = type === 'n' && formats[Number(style ?? 0)];
  if (format) {
    const [applied, unit] = [shown(Number(stored), format), unitOf(format)];
    if (applied) return text(/(%|e\+\d+)$/.test(applied) ? withDecimalMark(applied, decimal) : applied);
    if (unit) return text(numberText(stored, decimal) + unit);
  }
  return `t="${type}"${style ? ` s="${style}"` : ''}><v>${stored}</v>`;
}

/** Excel stores 28.6 as 28.600000000000001 and shows 15 figures. Past those, digits are lost: the exponent says so. */
export function numberText(stored: string, decimal: DecimalMark): string {
  const value = Number(stored);
  if (/^-?\d{1,15}$|^\d{15}0*[1-9]\d*$/.test(stored) || !Number.isFinite(value)) return stored;
  const rounded = Number(value.toPrecision(15));
  return withDecimalMark(Math.abs(rounded) < 1e15 ? String(rounded) : rounded.toExponential(), decimal);
}

/** 28 for AB7. */
function columnNumber(address = ''): number {
  return [...(/^[A-Z]+/.exec(address.slice(0, 4))?.[0] ?? '')].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  );
}

function columnLetters(column: number): string {
  return column ? columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : '';
}
