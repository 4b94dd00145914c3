// Reads the PDFs that Chromium writes through Skia, and no others. They have one plain cross-reference table, no object
// streams, and one dictionary entry a line. Inside a string, brackets and line ends are always escaped, so a key at the
// start of a line is never somebody's text.

const XREF_ENTRY_BYTES = 20;

const KNOWN_IN_CATALOG = ['Type', 'Pages', 'Dests', 'MarkInfo', 'StructTreeRoot', 'ViewerPreferences', 'Lang'];
const KNOWN_IN_TAG_ROOT = ['Type', 'K', 'ParentTree', 'ParentTreeNextKey', 'IDTree'];

// Strings are matched only so that nothing inside one is taken for a reference.
const STRING_OR_REFERENCE = /\((?:[^\\()]|\\.)*\)|\b(\d+) 0 R\b/g;

export interface TreeEntry {
  readonly key: string;
  readonly id: number;
}

export interface Tags {
  readonly root: number;
  /** The outermost tag. */
  readonly document: number;
  /** The entries of the parent tree, which leads from a page's content back to its tags. */
  readonly parents: readonly TreeEntry[];
  /** The entries of the tree of tag names, by which a table's cells name their headers. */
  readonly names: readonly TreeEntry[];
  /** The objects that make up those two trees. */
  readonly treeNodes: readonly number[];
}

export function refuseUnknownShape(what: string): Error {
  return new Error(`The browser wrote a PDF of a shape that Flowset does not know: ${what}.`);
}

/** Returns the rest of the line that holds `/key` in a dictionary. */
export function readEntry(dictionary: string, key: string): string | undefined {
  return new RegExp(`(?:^<<|\\n)/${key} (.*?)(?:>>$|\\n)`).exec(dictionary)?.[1];
}

/** Returns the numbers of the objects that `/key` refers to, or none if it is absent. */
export function readReferences(dictionary: string, key: string): number[] {
  return [...(readEntry(dictionary, key) ?? '').matchAll(/(\d+) 0 R/g)].map((match) => Number(match[1]));
}

/** Returns the number of the one object that `/key` must refer to. */
export function readReference(dictionary: string, key: string): number {
  const [id, ...more] = readReferences(dictionary, key);
  if (id === undefined || more.length > 0) throw refuseUnknownShape(`/${key} is not one reference`);
  return id;
}

/** Reads `[key 1 0 R key 2 0 R]`. */
function readPairs(array = ''): TreeEntry[] {
  return [...array.matchAll(/([^\s[]+) (\d+) 0 R/g)].map(([, key = '', id]) => ({ key, id: Number(id) }));
}

/** Returns a dictionary or array with each reference replaced by one to the object that `replace` names. */
export function replaceReferences(value: string, replace: (id: number) => number): string {
  return value.replace(STRING_OR_REFERENCE, (match, id?: string) => (id ? `${replace(Number(id))} 0 R` : match));
}

function assertOnlyEntries(known: readonly string[], dictionary: string): void {
  for (const [, key = ''] of dictionary.matchAll(/(?:^<<|\n)\/(\w+)/g)) {
    if (!known.includes(key)) throw refuseUnknownShape(`it has an entry /${key}`);
  }
}

/** Objects are given as Latin-1 text, in which one character is one byte, so streams pass through unharmed. */
export class SkiaPdf {
  /** Objects are numbered from 1 to `size - 1`. */
  readonly size: number;
  readonly trailer: string;
  readonly catalog: string;
  readonly #file: string;
  readonly #entries: number;

  constructor(bytes: Uint8Array) {
    this.#file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    const xref = Number(/startxref\n(\d+)\n%%EOF\n?$/.exec(this.#file.slice(-40))?.[1]);
    const heading = /^xref\n0 (\d+)\n/.exec(this.#file.slice(xref, xref + 40));
    if (!heading) throw refuseUnknownShape('it has no plain cross-reference table');
    this.size = Number(heading[1]);
    this.#entries = xref + heading[0].length;
    const trailer = /^trailer\n(<<.*>>)\nstartxref/s.exec(
      this.#file.slice(this.#entries + this.size * XREF_ENTRY_BYTES),
    );
    if (!trailer?.[1] || /\/(Prev|Encrypt) /.test(trailer[1]))
      throw refuseUnknownShape('its trailer is not a simple one');
    this.trailer = trailer[1];
    this.catalog = this.readValue(readReference(this.trailer, 'Root'));
  }

  get pageCount(): number {
    return Number(readEntry(this.readValue(readReference(this.catalog, 'Pages')), 'Count'));
  }

  /** Reads the tags. It throws if the file has a part that would be lost when its pages and tags are copied. */
  readTags(): Tags {
    const root = readReference(this.catalog, 'StructTreeRoot');
    const entries = this.readValue(root);
    assertOnlyEntries(KNOWN_IN_CATALOG, this.catalog.replace(/(?<=\w )<<.*?>>/gs, '0'));
    assertOnlyEntries(KNOWN_IN_TAG_ROOT, entries);
    const parentTree = readReference(entries, 'ParentTree');
    const parents = readPairs(readEntry(this.readValue(parentTree), 'Nums'));
    if (parents.length === 0) throw refuseUnknownShape('its parent tree is not one list');
    const idTree = readReferences(entries, 'IDTree').flatMap((id) => this.listTree(id));
    const names = idTree.flatMap((id) => readPairs(readEntry(this.readValue(id), 'Names')));
    return { root, document: readReference(entries, 'K'), parents, names, treeNodes: [parentTree, ...idTree] };
  }

  listPages(): number[] {
    const nodes = this.listTree(readReference(this.catalog, 'Pages'));
    return nodes.filter((id) => readEntry(this.readValue(id), 'Type') === '/Page');
  }

  /** Returns an object's dictionary or array. */
  readValue(id: number): string {
    return this.readObject(id).value;
  }

  /** Returns an object's dictionary or array, and what follows it from `stream` to `endstream`, if anything. */
  readObject(id: number): { value: string; stream: string } {
    const file = this.#file;
    const entryOffset = this.#entries + id * XREF_ENTRY_BYTES;
    const offset = Number(file.slice(entryOffset, entryOffset + 10));
    const opening = `${id} 0 obj\n`;
    if (!file.startsWith(opening, offset)) throw refuseUnknownShape(`object ${id} is not where the table says`);

    const start = offset + opening.length;
    const ending = /\nendobj\n| stream\n(?<=>> stream\n)/g;
    ending.lastIndex = start;
    const found = ending.exec(file);
    if (!found) throw refuseUnknownShape(`object ${id} has no end`);
    const value = file.slice(start, found.index);
    if (found[0] === '\nendobj\n') return { value, stream: '' };

    const end = ending.lastIndex + Number(readEntry(value, 'Length'));
    if (!file.startsWith('\nendstream', end)) throw refuseUnknownShape(`stream ${id} is not of the length it states`);
    return { value, stream: file.slice(found.index, end + '\nendstream'.length) };
  }

  /** Lists the nodes of the page tree or name tree under `id`, in reading order. */
  listTree(id: number): number[] {
    return [id, ...readReferences(this.readValue(id), 'Kids').flatMap((kid) => this.listTree(kid))];
  }
}
