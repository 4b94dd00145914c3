// Divides a PDF of several documents into one PDF for each. Every document was printed as an <article>, so the tags say
// which pages are whose. Whatever does not add up is refused, since a page must never reach the wrong student.
import { formatReference, formatReferences, formatTextString, PdfWriter } from './pdf-writer.js';
import {
  readEntry,
  readReferences,
  refuseUnknownShape,
  replaceReferences,
  SkiaPdf,
  type TreeEntry,
} from './skia-pdf.js';

export interface SplitDocument {
  readonly pdf: Uint8Array;
  readonly pageCount: number;
}

interface PdfObject {
  readonly value: string;
  readonly stream: string;
}

/** An object's entries for its parent are the only ones that lead out of its document. */
const PARENT_ENTRY = /\n\/(?:P|Parent) \d+ 0 R/;

export function splitBatch(bytes: Uint8Array, labels: readonly { title: string; lang: string }[]): SplitDocument[] {
  const batch = new SkiaPdf(bytes);
  const { document: outermostTag, parents, names } = batch.readTags();
  if (readEntry(batch.catalog, 'Dests')) throw refuseUnknownShape('it has links');
  const articles = readReferences(batch.readValue(outermostTag), 'K');
  if (articles.length !== labels.length || articles.some((id) => readEntry(batch.readValue(id), 'S') !== '/Art'))
    throw refuseUnknownShape('its tags do not show where each document begins');

  const allPages = batch.listPages();
  const documents = articles.map((article) => {
    const objects = collectObjects(batch, article, new Map());
    return { article, objects, pages: allPages.filter((id) => objects.has(id)) };
  });
  if (documents.flatMap(({ pages }) => pages).join() !== allPages.join())
    throw refuseUnknownShape('a page belongs to no document, or to two');

  return documents.map(({ article, objects, pages }, index) => {
    const keys = pages.map((id) => readEntry(objects.get(id)?.value ?? '', 'StructParents'));
    const ownParents = parents.filter(({ key }) => keys.includes(key));
    if (ownParents.length !== pages.length) throw refuseUnknownShape('its parent tree is not one list');
    for (const { id } of ownParents) objects.set(id, batch.readObject(id));
    const ownNames = names.filter(({ id }) => objects.has(id));
    const document = { article, objects, pages, parents: ownParents, names: ownNames };
    return { pdf: writeDocument(document, labels[index] as (typeof labels)[number]), pageCount: pages.length };
  });
}

/** Gathers an object and all that it leads to: from a tag come its children, their pages, and those pages' fonts. */
function collectObjects(batch: SkiaPdf, id: number, found: Map<number, PdfObject>): Map<number, PdfObject> {
  if (found.has(id)) return found;
  const object = batch.readObject(id);
  found.set(id, object);
  replaceReferences(object.value.replace(PARENT_ENTRY, ''), (next) => {
    collectObjects(batch, next, found);
    return next;
  });
  return found;
}

interface Document {
  readonly article: number;
  readonly objects: ReadonlyMap<number, PdfObject>;
  readonly pages: readonly number[];
  readonly parents: readonly TreeEntry[];
  readonly names: readonly TreeEntry[];
}

/** Writes in the shape that the browser does, with one entry a line, so that the class file can take the result. */
function writeDocument(document: Document, { title, lang }: { title: string; lang: string }): Uint8Array {
  const { article, objects, pages, parents, names } = document;
  const chunks: Buffer[] = [];
  const writer = new PdfWriter((chunk) => chunks.push(Buffer.from(chunk)));
  const pageTree = writer.reserve();
  const tagRoot = writer.reserve();
  const newIds = new Map([...objects.keys()].map((id) => [id, writer.reserve()]));
  function findNewId(id: number): number {
    const newId = newIds.get(id);
    if (newId === undefined) throw refuseUnknownShape(`object ${id} is shared between documents`);
    return newId;
  }
  /** The article and the pages have parents outside the document, which are given anew. */
  function renumber(id: number, value: string): string {
    if (id !== article && !pages.includes(id)) return replaceReferences(value, findNewId);
    const orphan = replaceReferences(value.replace(PARENT_ENTRY, ''), findNewId).slice(0, -'>>'.length);
    if (id !== article) return `${orphan}\n/Parent ${formatReference(pageTree)}>>`;
    const entries = `/Lang ${formatTextString(lang)}\n/P ${formatReference(tagRoot)}`;
    return `${orphan.replace('\n/S /Art\n', '\n/S /Document\n')}\n${entries}>>`;
  }
  for (const [id, { value, stream }] of objects) writer.write(renumber(id, value) + stream, findNewId(id));

  const writeDictionary = (entries: readonly string[], id?: number): string =>
    formatReference(writer.write(`<<${entries.join('\n')}>>`, id));
  const formatPairs = (pairs: readonly TreeEntry[]): string =>
    `[${pairs.map(({ key, id }) => `${key} ${formatReference(findNewId(id))}`).join(' ')}]`;
  const kids = formatReferences(pages.map(findNewId));
  const tagEntries = [
    '/Type /StructTreeRoot',
    `/K ${formatReference(findNewId(article))}`,
    `/ParentTree ${writeDictionary([`/Nums ${formatPairs(parents)}`])}`,
    ...(names.length > 0 ? [`/IDTree ${writeDictionary([`/Names ${formatPairs(names)}`])}`] : []),
  ];
  const catalog = [
    '/Type /Catalog',
    `/Pages ${writeDictionary(['/Type /Pages', `/Count ${pages.length}`, `/Kids ${kids}`], pageTree)}`,
    '/MarkInfo <</Marked true>>',
    `/StructTreeRoot ${writeDictionary(tagEntries, tagRoot)}`,
    '/ViewerPreferences <</DisplayDocTitle true>>',
    `/Lang ${formatTextString(lang)}`,
  ];
  const info = `<</Title ${formatTextString(title)}\n/Creator (Flowset)>>`;
  writer.finish(writer.write(`<<${catalog.join('\n')}>>`), writer.write(info));
  return Buffer.concat(chunks);
}
