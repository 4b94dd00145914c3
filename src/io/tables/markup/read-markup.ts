// Reads tables that are saved as marked-up text: web pages, Excel 2003 XML and flat OpenDocument.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../../core/common/errors.js';
import { decodeText } from '../../text/decode.js';
import type { Table, TableOptions } from '../table.js';
import { readExcelXml } from '../workbooks/read-excel-xml.js';
import { readOds } from '../workbooks/read-ods.js';
import { chooseSheet } from '../workbooks/workbook.js';
import { readHtml } from './read-html.js';
import { unpackWebArchive } from './web-archive.js';

/** A declaration of the character set, or the first element, comes within this many characters of the start. */
const HEAD_LENGTH = 16_384;
const DECLARATION = /<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding)\s*=\s*["']?([\w:.-]+)/i;

export function readMarkup(bytes: Uint8Array, options: TableOptions): Table {
  const { decimal = 'point' } = options;
  const { text, notes } = decodeMarkup(bytes, options);
  const root = /<(?:[\w-]+:)?([a-z][\w-]*)[\s/>]/i.exec(text.slice(0, HEAD_LENGTH))?.[1];
  let table: Table;
  if (root === 'Workbook') {
    table = chooseSheet(readExcelXml(text, decimal), options, 'sheet');
  } else if (root === 'document' && text.includes('opendocument')) {
    table = chooseSheet(readOds(text, decimal), options, 'sheet');
  } else if (/^\s*<\?xml/.test(text) && !/<(html|td)[\s>]/i.test(text)) {
    const cure = 'Download or save the list as .xlsx or CSV.';
    throw new InputError('This is XML that is not a spreadsheet, which Flowset cannot read.', cure);
  } else {
    table = chooseSheet(readHtml([text], decimal), options, 'table');
  }
  return { rows: table.rows, notes: [...notes, ...table.notes] };
}

/** Reads what Excel calls a "single file web page". */
export function readWebArchive(bytes: Uint8Array, options: TableOptions): Table {
  const pages = unpackWebArchive(bytes).map((page) => decodeMarkup(page.bytes, options, page.charset));
  const texts = pages.map(({ text }) => text);
  const table = chooseSheet(readHtml(texts, options.decimal ?? 'point'), options, 'table');
  return { rows: table.rows, notes: [...pages.flatMap(({ notes }) => notes), ...table.notes] };
}

/**
 * Decodes the file. A byte-order mark takes priority, then the user's encoding, then the one that the file declares.
 */
function decodeMarkup(bytes: Uint8Array, options: TableOptions, outerCharset?: string): ReturnType<typeof decodeText> {
  const { file, offerEncoding = true } = options;
  const head = Buffer.from(bytes.subarray(0, HEAD_LENGTH)).toString('latin1');
  const encoding = options.encoding ?? chooseEncoding(outerCharset ?? DECLARATION.exec(head)?.[1], bytes);
  return decodeText(bytes, { file, encoding, flag: offerEncoding ? '--encoding' : undefined });
}

/** Returns the encoding to use for a declared one, or undefined where the bytes are a better guide. */
function chooseEncoding(declared: string | undefined, bytes: Uint8Array): string | undefined {
  // Unicode is known by its bytes, and is often declared by systems that write something else.
  if (!declared || /^(utf|unicode)/i.test(declared)) return undefined;
  // Browsers read all of these as Windows-1252. Templates go on declaring them long after a system has moved to UTF-8.
  if (/^((us-)?ascii|latin-?1|iso-8859-1|windows-1252)$/i.test(declared)) {
    return isUtf8(bytes) ? undefined : 'windows-1252';
  }
  return iconv.encodingExists(declared) ? declared : undefined;
}
