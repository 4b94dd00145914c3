import { copyPaper } from './copy-paper.js';
import { formatReference, formatReferences, formatTextString, PdfWriter } from './pdf-writer.js';
import { SkiaPdf } from './skia-pdf.js';

export interface ClassFile {
  /** Appends a PDF from the printer. */
  add(pdf: Uint8Array, bookmark: string): void;
  /** Finishes the file. Call it after a failure too, to let go of the file; a second call does nothing. */
  close(): void;
}

interface Bookmark {
  readonly title: string;
  readonly page: number;
}

/**
 * Joins papers into one tagged PDF. Each goes to disk as it is added, so a class of any size needs little memory.
 * With `sheets`, a blank page follows an odd number, so that each paper starts a new sheet.
 */
export function openClassFile(
  path: string,
  { title, lang, sheets = true }: { title: string; lang: string; sheets?: boolean },
): ClassFile {
  const writer = new PdfWriter(path);
  const [pageTree, tagRoot, document] = [writer.reserve(), writer.reserve(), writer.reserve()];
  const branches: number[] = [];
  const parts: number[] = [];
  const parentLeaves: number[] = [];
  const idLeaves: number[] = [];
  const bookmarks: Bookmark[] = [];
  let pages = 0;
  let keys = 0;
  let closed = false;

  function add(pdf: Uint8Array, bookmark: string): void {
    if (closed) throw new Error('The class file is closed.');
    const paper = new SkiaPdf(pdf);
    const copied = copyPaper(paper, { index: parts.length, pageTree, document, firstKey: keys }, writer);
    branches.push(copied.pageTree);
    parts.push(copied.part);
    parentLeaves.push(copied.parentLeaf);
    if (copied.idLeaf) idLeaves.push(copied.idLeaf);
    bookmarks.push({ title: bookmark, page: copied.firstPage });
    keys += copied.keys;
    pages += paper.pageCount;
    if (sheets && pages % 2 === 1) {
      const blank = `<</Type /Page /Parent ${formatReference(pageTree)} /MediaBox ${copied.lastMediaBox} /Resources <<>>>>`;
      branches.push(writer.write(blank));
      pages++;
    }
  }

  function finish(): void {
    writer.write(`<</Type /Pages /Count ${pages} /Kids ${formatReferences(branches)}>>`, pageTree);
    writer.write(
      `<</Type /StructElem /S /Document /P ${formatReference(tagRoot)} /K ${formatReferences(parts)}>>`,
      document,
    );
    const treeOf = (leaves: number[]): string => formatReference(writer.write(`<</Kids ${formatReferences(leaves)}>>`));
    const parentTree = `/ParentTree ${treeOf(parentLeaves)} /ParentTreeNextKey ${keys}`;
    const idTree = idLeaves.length > 0 ? `/IDTree ${treeOf(idLeaves)}` : '';
    writer.write(`<</Type /StructTreeRoot /K ${formatReference(document)} ${parentTree} ${idTree}>>`, tagRoot);
    const catalog = [
      `/Type /Catalog /Pages ${formatReference(pageTree)} /Lang ${formatTextString(lang)}`,
      `/StructTreeRoot ${formatReference(tagRoot)} /MarkInfo <</Marked true>>`,
      `/Outlines ${formatReference(writeOutline(bookmarks, writer))} /PageMode /UseOutlines`,
      '/ViewerPreferences <</DisplayDocTitle true>>',
    ];
    const info = `/Title ${formatTextString(title)} /Creator (Flowset)`;
    writer.finish(writer.write(`<<${catalog.join('\n')}>>`), writer.write(`<<${info}>>`));
  }

  function close(): void {
    if (closed) return;
    closed = true;
    try {
      finish();
    } finally {
      writer.close();
    }
  }

  return { add, close };
}

function writeOutline(bookmarks: readonly Bookmark[], writer: PdfWriter): number {
  const root = writer.reserve();
  const ids = bookmarks.map(() => writer.reserve());
  const link = (key: string, id: number | undefined): string => (id ? ` /${key} ${formatReference(id)}` : '');
  bookmarks.forEach(({ title, page }, index) => {
    const links = link('Parent', root) + link('Prev', ids[index - 1]) + link('Next', ids[index + 1]);
    writer.write(`<</Title ${formatTextString(title)} /Dest [${formatReference(page)} /Fit]${links}>>`, ids[index]);
  });
  const ends = link('First', ids[0]) + link('Last', ids.at(-1));
  return writer.write(`<</Type /Outlines /Count ${ids.length}${ends}>>`, root);
}
