import { InputError } from '../errors.js';
import { decode } from '../files/decode.js';
import { readDelimited } from './read-delimited.js';
import type { Table, TableOptions } from './table.js';

export type { Row, Table } from './table.js';

const SAVE_AS = 'Open it in your spreadsheet program and save it as .xlsx or CSV.';
const EXPORT = 'Download or save the list as .xlsx or CSV.';

/** Files that are taken for tables, known by how they begin. */
const OTHER_FORMATS = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an Excel 97-2003 workbook (.xls), or one locked with a password', SAVE_AS],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file (.ods)', SAVE_AS],
  [/^PK.{28}(Index\/|Data\/)/s, 'an Apple Numbers file', EXPORT],
  [/^%PDF-/, 'a PDF', EXPORT],
  [/^\{\\rtf/, 'a word-processor document', EXPORT],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture', EXPORT],
] as const;

/** Reads CSV, TSV or XLSX. The contents decide which, since an LMS will call tab-separated text ".xls". */
export async function readTable(bytes: Uint8Array, options: TableOptions): Promise<Table> {
  const { file, encoding, offerEncoding = true } = options;
  const refusal = (what: string, cure: string): InputError =>
    new InputError(`This is ${what}, which Flowset cannot read.`, cure, { file });

  const start = String.fromCharCode(...bytes.subarray(0, 80));
  for (const [signature, what, cure] of OTHER_FORMATS) {
    if (signature.test(start)) throw refusal(what, cure);
  }
  if (start.startsWith('PK\x03\x04')) {
    const { readXlsx } = await import('./read-xlsx.js');
    return readXlsx(bytes, options);
  }

  const { text, notes } = decode(bytes, { file, encoding, flag: offerEncoding ? '--encoding' : undefined });
  if (/^\s*<(\?xml|!doctype|html|head|meta|style|body|div|table)\b/i.test(text)) {
    throw refusal('a web page or XML', SAVE_AS);
  }
  return { rows: readDelimited(text, options), notes };
}
