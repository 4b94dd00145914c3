// A "single file web page" is a MIME message whose parts are the pages and their pictures (RFC 2557).
import { assertSheetCount } from '../workbooks/workbook.js';

interface Page {
  readonly bytes: Buffer;
  readonly charset?: string;
}

const LONGEST_HEADERS = 8192;
const EQUALS_SIGN = 0x3d;

export function unpackWebArchive(bytes: Uint8Array): Page[] {
  const message = Buffer.from(bytes).toString('latin1');
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(message.slice(0, LONGEST_HEADERS))?.[1];
  if (boundary && !message.includes(`--${boundary}--`)) throw new Error('The archive is cut short.');
  const pages: Page[] = [];
  for (const part of boundary ? message.split(`--${boundary}`) : [message]) {
    const blankLine = /\r?\n\r?\n/.exec(part.slice(0, LONGEST_HEADERS));
    const headers = part.slice(0, blankLine?.index ?? 0);
    if (!blankLine || !/^content-type:\s*text\/html/im.test(headers)) continue;
    const body = part.slice(blankLine.index + blankLine[0].length);
    const transferEncoding = /^content-transfer-encoding:\s*([\w-]+)/im.exec(headers)?.[1]?.toLowerCase();
    const charset = /charset="?([\w:.-]+)/i.exec(headers)?.[1];
    assertSheetCount(pages.push({ bytes: decodeBody(body, transferEncoding), charset }));
  }
  return pages;
}

function decodeBody(body: string, transferEncoding: string | undefined): Buffer {
  if (transferEncoding === 'base64') return Buffer.from(body, 'base64');
  return transferEncoding === 'quoted-printable' ? decodeQuotedPrintable(body) : Buffer.from(body, 'latin1');
}

/** Decodes text in which =E9 stands for a byte, and = at a line's end joins it to the next (RFC 2045, section 6.7). */
function decodeQuotedPrintable(body: string): Buffer {
  const bytes = Buffer.alloc(body.length);
  const escapePattern = /=(?:([\dA-F]{2})|\r?\n)/iy;
  let length = 0;
  let index = 0;
  while (index < body.length) {
    const code = body.charCodeAt(index);
    escapePattern.lastIndex = index;
    const match = code === EQUALS_SIGN ? escapePattern.exec(body) : null;
    if (!match) bytes[length++] = code;
    else if (match[1]) bytes[length++] = Number.parseInt(match[1], 16);
    index += match?.[0].length ?? 1;
  }
  return bytes.subarray(0, length);
}
