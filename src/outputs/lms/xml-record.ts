// Writes plain records as XML. It builds no tree, so it is many times as fast as `xml.ts`, but cannot mix text with
// elements.

/**
 * The fields are child elements, and a list repeats its element. A name that starts with `@` is an attribute. `#text` is
 * the element's text, and so is `#cdata`, which is written without escapes. Bytes in `#cdata` are written in base 64.
 */
export type XmlRecord = Readonly<Record<string, unknown>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&apos;',
  '"': '&quot;',
};

/** Removes control characters, which XML cannot hold. */
export function dropControlCharacters(text: string): string {
  return text.replace(/[^\t\n\r\x20-\ufffd]/g, '');
}

function escapeText(value: unknown): string {
  return dropControlCharacters(String(value)).replace(/[&<>'"]/g, (character) => ENTITIES[character] as string);
}

function formatCdata(value: unknown): string {
  if (Buffer.isBuffer(value)) return `<![CDATA[${value.toString('base64')}]]>`;
  return `<![CDATA[${dropControlCharacters(String(value)).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
}

function formatAttributes(record: XmlRecord): string {
  let attributes = '';
  for (const name of Object.keys(record)) {
    const value = name.startsWith('@') ? record[name] : undefined;
    if (value !== undefined && value !== null) attributes += ` ${name.slice(1)}="${escapeText(value)}"`;
  }
  return attributes;
}

// Nothing is indented, because that would put spaces round the text of a CDATA section.
function formatChildren(record: XmlRecord): string {
  let children = '';
  for (const name of Object.keys(record)) if (!name.startsWith('@')) children += formatField(name, record[name]);
  return children;
}

function formatField(name: string, value: unknown): string {
  if (value === undefined) return '';
  if (name === '#text') return escapeText(value);
  if (name === '#cdata') return formatCdata(value);
  if (value === null) return `<${name}/>`;
  if (Array.isArray(value)) return value.reduce((elements: string, item) => elements + formatField(name, item), '');
  if (typeof value !== 'object') return `<${name}>${escapeText(value)}</${name}>`;
  return `<${name}${formatAttributes(value as XmlRecord)}>${formatChildren(value as XmlRecord)}</${name}>`;
}

export function formatRecord(record: XmlRecord): string {
  return `${formatChildren(record)}\n`;
}

export const formatDocument = (root: XmlRecord): string => XML_DECLARATION + formatRecord(root);

/** Wraps long text, such as HTML, so that it is written without escapes. */
export const toCdata = (text: string): XmlRecord => ({ '#cdata': text });
