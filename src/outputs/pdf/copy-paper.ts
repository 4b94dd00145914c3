import { formatReference, type PdfWriter } from './pdf-writer.js';
import {
  readEntry,
  readReference,
  readReferences,
  refuseUnknownShape,
  replaceReferences,
  type SkiaPdf,
} from './skia-pdf.js';

/** Where a paper goes in the class file. */
export interface Placement {
  /** The paper's position, counted from 0. */
  readonly index: number;
  /** The root of the class file's page tree. */
  readonly pageTree: number;
  /** The class file's `Document` tag. */
  readonly document: number;
  /** The first key of the parent tree that no earlier paper uses. */
  readonly firstKey: number;
}

/** The objects that the class file's own trees must point at, by their new numbers. */
export interface Copied {
  readonly pageTree: number;
  readonly firstPage: number;
  readonly lastMediaBox: string;
  /** The paper's outermost tag. */
  readonly part: number;
  /** A leaf of the parent tree, which leads from a page's content back to its tags, and how many keys it uses. */
  readonly parentLeaf: number;
  readonly keys: number;
  /** A leaf of the tree of tag names, by which a table's cells name their headers. */
  readonly idLeaf?: number;
}

/** Few objects have one of these entries, so a test for them saves three replacements in all the others. */
const NAMING_ENTRY = /\n\/(?:Dest|StructParents?|ID|Headers) /;

/** Copies the pages and tags of a paper, renumbering all that must be unique in a file. */
export function copyPaper(paper: SkiaPdf, placement: Placement, writer: PdfWriter): Copied {
  const source = surveyPaper(paper);
  const newIds = new Map([[source.tagRoot, placement.document]]);
  for (const id of source.kept) newIds.set(id, writer.reserve());
  const newKeys = new Map(source.parents.map(({ key }, index) => [key, placement.firstKey + index]));

  const findNewId = (id: number): number => lookUp(newIds, id, 'object');
  // A prefix of fixed width keeps the names sorted from paper to paper, as a name tree requires.
  const rename = (names: string): string => names.replaceAll('(', `(${String(placement.index).padStart(7, '0')}-`);
  const renameEntries = (value: string): string =>
    value
      .replace(/(?<=\n\/Dest )\/[^\s>]+/, (name) => lookUp(source.targets, name, 'link target'))
      .replace(/(?<=\n\/StructParents? )\d+/, (key) => String(lookUp(newKeys, key, 'parent key')))
      .replace(/\n\/(?:ID \(\w+\)|Headers \[[^\]]*\])/g, rename);

  for (const id of source.kept) {
    const { value, stream } = paper.readObject(id);
    let copy = replaceReferences(NAMING_ENTRY.test(value) ? renameEntries(value) : value, findNewId);
    if (id === source.pageTree) copy = `<</Parent ${formatReference(placement.pageTree)}\n${copy.slice(2)}`;
    if (id === source.document) copy = copy.replace('\n/S /Document\n', '\n/S /Part\n');
    writer.write(copy + stream, findNewId(id));
  }

  const writeLeaf = (kind: string, pairs: (readonly [key: string | number, id: number])[]): number => {
    const list = pairs.map(([key, id]) => `${key} ${formatReference(findNewId(id))}`).join(' ');
    return writer.write(`<</Limits [${pairs[0]?.[0]} ${pairs.at(-1)?.[0]}] /${kind} [${list}]>>`);
  };
  const parents = source.parents.map(({ id }, index) => [placement.firstKey + index, id] as const);
  const names = source.names.map(({ key, id }) => [rename(key), id] as const);
  return {
    pageTree: findNewId(source.pageTree),
    firstPage: findNewId(source.firstPage),
    lastMediaBox: source.lastMediaBox,
    part: findNewId(source.document),
    parentLeaf: writeLeaf('Nums', parents),
    keys: parents.length,
    idLeaf: names.length > 0 ? writeLeaf('Names', names) : undefined,
  };
}

/** Finds the parts of a paper, and refuses one with parts that would be lost in the joining. */
function surveyPaper(paper: SkiaPdf) {
  const { catalog, trailer } = paper;
  const { root: tagRoot, document, parents, names, treeNodes } = paper.readTags();

  const pageTree = readReference(catalog, 'Pages');
  const pages = paper.listPages();
  const [firstPage] = pages;
  const lastMediaBox = pages.map((id) => readEntry(paper.readValue(id), 'MediaBox')).at(-1);
  if (!firstPage || !lastMediaBox || pages.length !== paper.pageCount)
    throw refuseUnknownShape('its pages do not add up');

  // Every paper has the same names for the targets of its links, so each link is given its target outright.
  const dests = readReferences(catalog, 'Dests');
  const targets = new Map<string, string>();
  for (const id of dests) {
    for (const [, name = '', target = ''] of paper.readValue(id).matchAll(/(\/\S+) (\[.*?\])/g))
      targets.set(name, target);
  }

  const dropped = [readReference(trailer, 'Root'), readReference(trailer, 'Info'), tagRoot, ...treeNodes, ...dests];
  const kept = Array.from({ length: paper.size - 1 }, (_, index) => index + 1).filter((id) => !dropped.includes(id));
  return {
    kept,
    pageTree,
    firstPage,
    lastMediaBox,
    tagRoot,
    document,
    parents,
    names,
    targets,
  };
}

function lookUp<K, V>(map: ReadonlyMap<K, V>, key: K, kind: string): V {
  const value = map.get(key);
  if (value === undefined) throw refuseUnknownShape(`it refers to a missing ${kind}, ${key}`);
  return value;
}
