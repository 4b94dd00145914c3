// Walks XML and HTML as a stream of tags, since a tree of a large workbook would not fit in memory.
import { Tokenizer } from 'htmlparser2';
import { LIMITS } from '../../../core/common/limits.js';

/** An element's attributes, by their names without a prefix. */
export type Attributes = ReadonlyMap<string, string>;

export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** These limits bound the memory that a faulty file can take. No spreadsheet program comes near either. */
const MOST_ATTRIBUTES = 200;
const DEEPEST_NESTING = 200;

/** Joins text until it is longer than a cell may be, which is enough for the cell to be refused. */
export function appendText(text: string, more: string): string {
  return text.length > LIMITS.cellLength ? text : text + more;
}

/** Parses an attribute that counts rows, columns or spaces. Returns 1 if it is absent or invalid. */
export function parseCount(attribute: string | undefined): number {
  return Math.max(Math.floor(Number(attribute)) || 1, 1);
}

/**
 * Visits the elements by their names without a prefix, and passes over those in `skipped` with all that they hold.
 * Throws if the tags do not pair up, as in a file that is cut short.
 */
export function walkXml(xml: string, visitor: Visitor, skipped: readonly string[] = []): void {
  const openNames: string[] = [];
  let skippedDepth = 0;
  tokenize(xml, true, {
    open(qualifiedName, attributes) {
      if (openNames.push(qualifiedName) > DEEPEST_NESTING) throw new Error('The XML is nested too deeply.');
      const name = removePrefix(qualifiedName);
      if (skippedDepth > 0 || skipped.includes(name)) skippedDepth++;
      else visitor.open?.(name, attributes);
    },
    text(text) {
      if (skippedDepth === 0) visitor.text?.(text);
    },
    close(qualifiedName) {
      if (openNames.pop() !== qualifiedName) throw new Error('The tags of the XML do not pair up.');
      if (skippedDepth > 0) skippedDepth--;
      else visitor.close?.(removePrefix(qualifiedName));
    },
  });
  if (openNames.length > 0) throw new Error('The XML is cut short.');
}

/** Visits the tags as they are written, with names in lower case. HTML may leave out end tags, and none are added. */
export function walkHtml(html: string, visitor: Required<Visitor>): void {
  tokenize(html, false, visitor);
}

function removePrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * Reports each tag and text to the visitor. It avoids htmlparser2's Parser, whose time grows with the square of the
 * number of unclosed tags.
 */
function tokenize(source: string, xmlMode: boolean, visitor: Required<Visitor>): void {
  let tagName = '';
  let attributes = new Map<string, string>();
  let attributeName = '';
  let attributeValue = '';
  const readName = (start: number, end: number): string => {
    const name = source.slice(start, end);
    return xmlMode ? name : name.toLowerCase();
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode, decodeEntities: true },
    {
      onopentagname(start, end) {
        tagName = readName(start, end);
        attributes = new Map();
      },
      onattribname(start, end) {
        attributeName = removePrefix(readName(start, end));
        attributeValue = '';
      },
      onattribdata(start, end) {
        attributeValue = appendText(attributeValue, source.slice(start, end));
      },
      onattribentity(codePoint) {
        attributeValue = appendText(attributeValue, String.fromCodePoint(codePoint));
      },
      onattribend() {
        if (attributes.size < MOST_ATTRIBUTES && !attributes.has(attributeName)) {
          attributes.set(attributeName, attributeValue);
        }
      },
      onopentagend: () => visitor.open(tagName, attributes),
      onselfclosingtag() {
        visitor.open(tagName, attributes);
        if (xmlMode) visitor.close(tagName);
      },
      onclosetag: (start, end) => visitor.close(readName(start, end)),
      ontext: (start, end) => visitor.text(source.slice(start, end)),
      ontextentity: (codePoint) => visitor.text(String.fromCodePoint(codePoint)),
      oncdata: (start, end, endOffset) => visitor.text(source.slice(start, end - endOffset)),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
}
