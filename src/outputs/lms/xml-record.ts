// Writes plain records as XML. It builds no tree, so it is many times as fast as `xml.ts`, but cannot mix text with
// elements.
import XmlBuilder from 'fast-xml-builder';

/** The fields are child elements, and a list repeats its element. A name that starts with `@` is an attribute. */
export type XmlRecord = Readonly<Record<string, unknown>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

// It must not indent, because that would put spaces round the text of a CDATA section.
const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressBooleanAttributes: false,
  cdataPropName: '#cdata',
});

/** Removes control characters, which XML cannot hold. */
export function dropControlCharacters(text: string): string {
  return text.replace(/[^\t\n\r\x20-\ufffd]/g, '');
}

export function formatRecord(record: XmlRecord): string {
  return `${dropControlCharacters(builder.build(record))}\n`;
}

export const formatDocument = (root: XmlRecord): string => XML_DECLARATION + formatRecord(root);

/** Wraps long text, such as HTML, so that it is written without escapes. */
export const toCdata = (text: string): XmlRecord => ({ '#cdata': text });
