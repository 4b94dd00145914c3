import { InputError } from '../../core/common/errors.js';
import type { DecimalSeparator } from '../../core/quantities/numbers.js';
import { decodeText } from '../text/decode.js';
import { readDelimited } from './read-delimited.js';
import type { Table, TableOptions } from './table.js';
import { chooseSheet, type Sheet } from './workbooks/workbook.js';

export type { Row, Table } from './table.js';

type ReadTable = (bytes: Uint8Array, options: TableOptions) => Table;

interface Format {
  /** Tests how the file begins, with each byte as one character. */
  readonly matches: (start: string) => boolean;
  /** What the file is said to be when it cannot be read. */
  readonly damaged: string;
  /** A reader is loaded only when it is needed, because its libraries would slow the start of every command. */
  readonly loadReader: () => Promise<ReadTable>;
}

const START_LENGTH = 1024;

/** Kinds of file that users mistake for tables, each with the pattern of its first bytes. */
const UNREADABLE = [
  [/^PK.{28}(Index\/|Data\/)/s, 'an Apple Numbers file'],
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'a word-processor document'],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture'],
] as const;

const FORMATS: readonly Format[] = [
  {
    matches: (start) => start.startsWith('\xd0\xcf\x11\xe0') || isBareXls(start),
    damaged: 'a damaged Excel 97-2003 workbook (.xls)',
    loadReader: async () => readOneSheet((await import('./workbooks/read-xls.js')).readXls),
  },
  {
    matches: (start) => start.startsWith('PK\x03\x04'),
    damaged: 'a damaged workbook, or a zip file that is not an .xlsx workbook or an OpenDocument spreadsheet',
    loadReader: async () => readOneSheet((await import('./workbooks/read-zipped.js')).readZippedWorkbook),
  },
  {
    matches: (start) => /^(MIME-Version:|From: <Saved by)/i.test(removeBomAndZeros(start)),
    damaged: 'a damaged web page',
    loadReader: async () => (await import('./markup/read-markup.js')).readWebArchive,
  },
  {
    matches: (start) => isMarkup(removeBomAndZeros(start)),
    damaged: 'a damaged workbook in XML',
    loadReader: async () => (await import('./markup/read-markup.js')).readMarkup,
  },
];

/** Reads a table of any kind. The contents decide which, since ".xls" may be a workbook, a web page or plain text. */
export async function readTable(bytes: Uint8Array, options: TableOptions): Promise<Table> {
  const { file, encoding, offerEncoding = true } = options;
  const start = String.fromCharCode(...bytes.subarray(0, START_LENGTH));
  const unreadable = UNREADABLE.find(([signature]) => signature.test(start))?.[1];
  if (unreadable) {
    const cure = 'Download or save the list as .xlsx or CSV.';
    throw new InputError(`This is ${unreadable}, which Flowset cannot read.`, cure, { file });
  }

  const format = FORMATS.find(({ matches }) => matches(start));
  if (!format) {
    const { text, notes } = decodeText(bytes, { file, encoding, flag: offerEncoding ? '--encoding' : undefined });
    return { rows: readDelimited(text, options), notes };
  }
  const read = await format.loadReader();
  try {
    return read(bytes, options);
  } catch (error) {
    if (error instanceof InputError) throw error.at({ file });
    const cure = 'Download it again, or open it in your spreadsheet program and save it as .xlsx or CSV.';
    throw new InputError(`This is ${format.damaged}.`, cure, { file });
  }
}

function readOneSheet(readSheets: (bytes: Uint8Array, decimal: DecimalSeparator) => Sheet[]): ReadTable {
  return (bytes, options) => chooseSheet(readSheets(bytes, options.decimal ?? 'point'), options, 'sheet');
}

/**
 * Recognises the oldest workbooks, and those of many export scripts: they begin with a record of type 9 and have no
 * container.
 */
function isBareXls(start: string): boolean {
  const [type, version = '', length = '', highLength] = start;
  return (
    type === '\t' && '\0\x02\x04\x08'.includes(version) && '\x04\x06\x08\x10'.includes(length) && highLength === '\0'
  );
}

/** Takes out a byte-order mark, and the zero bytes of UTF-16. */
function removeBomAndZeros(start: string): string {
  return start.replaceAll('\0', '').replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '');
}

/**
 * Recognises XML or HTML. A page may have a bare title before its first tag. A CSV file may have tags in its cells, but
 * not so early.
 */
function isMarkup(start: string): boolean {
  const firstTag =
    /^\s*<(\?xml|!|(\w+:)?(Workbook|document)\s|(html|head|meta|link|title|style|script|body|form|div|span|center|font|table|h\d|br|p|b)[\s/>])/i;
  return firstTag.test(start) || /^\s*[^\s<,;|"][^<,;|\t"\n]*\s*(<[^<>]*>[^<,;|"]*)*<table[\s>]/i.test(start);
}
