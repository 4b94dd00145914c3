// Reads Excel's .xlsx (ECMA-376). SheetJS is not given the sheets: it reads a formula without a result as a blank,
// skips a damaged sheet without an error, and holds every cell before a limit can be checked.
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { appendText, walkXml } from '../markup/markup.js';
import { findBuiltInFormat, type NumberSettings, readBoolean, readIsoDate, readNumber } from './number-formats.js';
import { assertSheetCount, type Cell, explainMissingResult, type Sheet, SheetBuilder, Totals } from './workbook.js';

/** What the cells of every sheet refer to. */
interface Context extends NumberSettings {
  readonly sharedTexts: readonly string[];
  readonly formatsByStyle: readonly (string | undefined)[];
}

interface StoredCell {
  readonly type: string;
  readonly style: number;
  value: string;
  hasFormula: boolean;
}

/** Japanese text carries its pronunciation, which is no part of the cell. */
const SKIPPED = ['rPh', 'extLst'];

export function readXlsx(parts: Map<string, Buffer>, decimal: DecimalSeparator): Sheet[] {
  const takePart = (path = ''): string => {
    const part = parts.get(path);
    if (!part) throw new Error('A part is missing, or is used twice.');
    parts.delete(path);
    return part.toString();
  };
  const paths = readPaths(takePart('xl/_rels/workbook.xml.rels'));
  const takeOptionalPart = (kind: string): string => {
    const path = paths.byKind.get(kind) ?? `xl/${kind}.xml`;
    return parts.has(path) ? takePart(path) : '';
  };
  const { visibleSheets, date1904 } = readSheetList(takePart('xl/workbook.xml'));
  const sharedTexts = readSharedTexts(takeOptionalPart('sharedStrings'));
  const formatsByStyle = readFormats(takeOptionalPart('styles'));
  const totals = new Totals();
  return visibleSheets.map(({ name, id }) => {
    const sheet = new SheetBuilder(name, totals);
    // A sheet of macros may be listed with no part of its own.
    if (id) readCells(takePart(paths.byId.get(id)), sheet, { decimal, date1904, sharedTexts, formatsByStyle });
    return sheet.finish();
  });
}

function readPaths(xml: string): { byId: Map<string, string>; byKind: Map<string, string> } {
  const byId = new Map<string, string>();
  const byKind = new Map<string, string>();
  walkXml(xml, {
    open(_, attributes) {
      const target = attributes.get('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      byId.set(attributes.get('Id') ?? '', path);
      byKind.set(attributes.get('Type')?.split('/').at(-1) ?? '', path);
    },
  });
  return { byId, byKind };
}

function readSheetList(xml: string): { visibleSheets: { name: string; id?: string }[]; date1904: boolean } {
  const visibleSheets: { name: string; id?: string }[] = [];
  let count = 0;
  let date1904 = false;
  walkXml(xml, {
    open(name, attributes) {
      if (name === 'workbookPr') date1904 ||= isTrue(attributes.get('date1904'));
      if (name !== 'sheet') return;
      assertSheetCount(++count);
      if (/hidden/i.test(attributes.get('state') ?? '')) return;
      visibleSheets.push({ name: attributes.get('name') ?? '', id: attributes.get('id') });
    },
  });
  return { visibleSheets, date1904 };
}

function readSharedTexts(xml: string): string[] {
  const texts: string[] = [];
  let current = '';
  let isInText = false;
  walkXml(
    xml,
    {
      open(name) {
        if (name === 'si') current = '';
        isInText = name === 't';
      },
      text(text) {
        if (isInText) current = appendText(current, text);
      },
      close(name) {
        if (name === 'si') texts.push(unescapeText(current));
        isInText = false;
      },
    },
    SKIPPED,
  );
  return texts;
}

function readFormats(xml: string): (string | undefined)[] {
  const ownFormats = new Map<number, string | undefined>();
  const ids: number[] = [];
  walkXml(
    xml,
    {
      open(name, attributes) {
        const id = Number(attributes.get('numFmtId'));
        if (name === 'numFmt') ownFormats.set(id, attributes.get('formatCode'));
        if (name === 'xf') ids.push(id);
      },
    },
    // Named styles and conditional formats use the same elements, but cells do not refer to them.
    ['cellStyleXfs', 'dxfs', 'extLst'],
  );
  return ids.map((id) => ownFormats.get(id) ?? findBuiltInFormat(id));
}

function readCells(xml: string, sheet: SheetBuilder, context: Context): void {
  let line = 0;
  let column = 0;
  let cell: StoredCell | undefined;
  let isInValue = false;
  walkXml(
    xml,
    {
      open(name, attributes) {
        // Some programs omit the address of a row or a cell, which then follows the one before it.
        if (name === 'row') {
          line = Number(/^\d+$/.exec(attributes.get('r') ?? '')) || line + 1;
          column = 0;
          if (isTrue(attributes.get('hidden'))) sheet.hideRow(line);
        } else if (name === 'c') {
          column = parseColumn(attributes.get('r')) || column + 1;
          const style = Number(attributes.get('s') ?? 0);
          cell = { type: attributes.get('t') ?? 'n', style, value: '', hasFormula: false };
        } else if (name === 'f' && cell) {
          cell.hasFormula = true;
        }
        isInValue = name === (cell?.type === 'inlineStr' ? 't' : 'v');
      },
      text(text) {
        if (cell && isInValue) cell.value = appendText(cell.value, text);
      },
      close(name) {
        isInValue = false;
        if (name !== 'c' || !cell) return;
        if (cell.value) sheet.setCell(line, column, interpretCell(cell, context));
        else if (cell.hasFormula && !/str$/i.test(cell.type)) throw explainMissingResult(line);
        cell = undefined;
      },
    },
    SKIPPED,
  );
}

function interpretCell({ type, style, value }: StoredCell, context: Context): Cell {
  if (type === 'n') return readNumber(value.trim(), context.formatsByStyle[style], context);
  if (type === 'b') return readBoolean(isTrue(value));
  if (type === 'd') return readIsoDate(value);
  const text = type === 's' ? context.sharedTexts[Number(value)] : unescapeText(value);
  if (text === undefined) throw new Error('A cell refers to a text that is missing.');
  return { text };
}

/** Restores control characters, which Excel writes as codes such as _x000D_ for a carriage return. */
function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Returns the column's number, such as 28 for the address AB7, or 0 if there is no address. */
function parseColumn(address = ''): number {
  const letters = /^[A-Z]{1,4}/.exec(address)?.[0] ?? '';
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

function isTrue(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}
