// Changes a YAML text, and leaves every line that the change does not concern exactly as it was typed. The library
// keeps comments when it writes a whole document, but it lays out every line afresh. The server and the page both use
// this file.
import { Document, isCollection, isNode, isPair, isScalar, type Node, parseDocument, YAMLMap, YAMLSeq } from 'yaml';

type Collection = YAMLMap | YAMLSeq;

/** An entry of a block collection, which is a pair or an item, as it stood in the text. */
interface Entry {
  /** Its data, by which a change is noticed. */
  readonly data: string;
  /** The comments and blank lines above it. */
  readonly lead: string;
  readonly lines: string;
  /** The comment that follows its value on the same line. */
  readonly comment?: string;
  /** These are present if its value is a block collection. `head` is the lines before that collection's entries. */
  readonly inner?: { readonly collection: Collection; readonly head: string; readonly name: string };
}

interface Layout {
  readonly column: number;
  readonly entries: ReadonlyMap<unknown, Entry>;
}

type Layouts = Map<Collection, Layout>;

const STYLE = { lineWidth: 0, singleQuote: true };

/** Parses a text with every value kept as it was typed, so that 2.50 and 2e5 are written back the same. */
export function parseAsTyped(text: string): Document {
  return parseDocument(text, { schema: 'failsafe', logLevel: 'silent' });
}

/** Returns the text as it is once `change` has worked on its document. The text must be valid YAML. */
export function editYaml(source: string, change: (document: Document) => void): string {
  const text = source.endsWith('\n') ? source : `${source}\n`;
  const document = parseAsTyped(text);
  const root = document.contents;
  const before = JSON.stringify(document);
  const layouts: Layouts = new Map();
  const end = isBlock(root) ? recordLayout(root, text, 0, layouts) : 0;
  change(document);
  const after = JSON.stringify(document);
  if (after === before) return source;
  if (isBlock(root) && layouts.has(root)) {
    const edited = printCollection(root, layouts) + text.slice(end);
    // An unusual layout, such as a list that opens on its parent's dash, may not survive being cut into lines.
    const reread = parseAsTyped(edited);
    if (reread.errors.length === 0 && JSON.stringify(reread) === after) return edited;
  }
  return document.toString(STYLE);
}

const isBlock = (node: unknown): node is Collection => isCollection(node) && !node.flow && node.items.length > 0;
const getValue = (item: unknown): unknown => (isPair(item) ? item.value : item);
const getName = (item: unknown): string => (isPair(item) ? String(item.key) : '');
const getStart = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;
const findLineStart = (text: string, offset: number): number => (offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
const findNextLine = (text: string, offset: number): number => text.indexOf('\n', offset) + 1 || text.length;
const isBlockText = (node: unknown): boolean => isScalar(node) && Boolean(node.type?.startsWith('BLOCK'));
/** Matches the indentation of the first line that is neither blank nor a comment. */
const FIRST_CONTENT = /^ *(?=[^\s#])/m;

/** Records the lines of each entry, the first of which may have a lead from `start`. Returns where the last ends. */
function recordLayout(collection: Collection, text: string, start: number, layouts: Layouts): number {
  const entries = new Map<unknown, Entry>();
  const column = getStart(collection) - findLineStart(text, getStart(collection));
  let offset = start;
  for (const item of collection.items) {
    const value = getValue(item);
    const first = isPair(item)
      ? findLineStart(text, getStart(item.key))
      : offset + Math.max(0, text.slice(offset).search(FIRST_CONTENT));
    const entry = { data: JSON.stringify(item), lead: text.slice(offset, first) };
    if (isBlock(value)) {
      // A group that opens on its dash's line is read as if a space stood there, and the dash is put back afterwards.
      const opensOnDash = findLineStart(text, getStart(value)) === first;
      const innerStart = opensOnDash ? first : findNextLine(text, first);
      const innerText = opensOnDash ? replaceCharacter(text, first + column, ' ') : text;
      offset = recordLayout(value, innerText, innerStart, layouts);
      const inner = { collection: value, head: text.slice(first, innerStart), name: getName(item) };
      entries.set(item, { ...entry, lines: text.slice(first, offset), inner });
    } else {
      const valueEnd = Math.max(first + column + 1, (value as Node | null)?.range?.[1] ?? 0);
      const last = text.slice(0, valueEnd).trimEnd().length;
      offset = findNextLine(text, last);
      const comment = isBlockText(value) ? (value as Node).comment : /#(.*)/.exec(text.slice(last, offset))?.[1];
      entries.set(item, { ...entry, lines: text.slice(first, offset), comment: comment ?? undefined });
    }
  }
  layouts.set(collection, { column, entries });
  return offset;
}

function replaceCharacter(text: string, offset: number, character: string): string {
  return text.slice(0, offset) + character + text.slice(offset + 1);
}

function printCollection(collection: Collection, layouts: Layouts): string {
  const { column, entries } = layouts.get(collection) as Layout;
  // The comments above an entry that has been removed pass to the one that followed it.
  const leads = new Map<unknown, string>();
  let orphans = '';
  for (const [item, { lead }] of entries) {
    if ((collection.items as unknown[]).includes(item)) {
      leads.set(item, orphans + lead);
      orphans = '';
    } else if (lead.trim()) orphans += lead;
  }
  const printed = collection.items.map(
    (item) => (leads.get(item) ?? '') + printEntry(item, entries.get(item), column, layouts),
  );
  return printed.join('') + orphans;
}

function printEntry(item: unknown, entry: Entry | undefined, column: number, layouts: Layouts): string {
  if (entry?.data === JSON.stringify(item)) return entry.lines;
  const value = getValue(item);
  if (!entry?.inner || entry.inner.collection !== value || !isBlock(value))
    return writeEntry(item, column, entry?.comment);
  const { head, name } = entry.inner;
  const body = printCollection(value, layouts);
  if (head) return head.replace(name, () => getName(item)) + body;
  return replaceCharacter(body, body.search(FIRST_CONTENT) + column, '-');
}

/** Writes an entry afresh. The comments above and below it are left out, because they are its neighbours' leads. */
function writeEntry(item: unknown, column: number, comment?: string): string {
  const copy = isPair(item) ? item.clone() : (item as Node).clone();
  const opening = isPair(copy) ? copy.key : copy;
  const value = getValue(copy);
  if (isNode(opening)) Object.assign(opening, { commentBefore: undefined, spaceBefore: false });
  if (isNode(value)) value.comment = comment;
  const document: Document = new Document(undefined, { schema: 'failsafe' });
  document.contents = Object.assign(isPair(copy) ? new YAMLMap() : new YAMLSeq(), { items: [copy] }) as Node;
  return document.toString(STYLE).replace(/^(?=.)/gm, ' '.repeat(column));
}
