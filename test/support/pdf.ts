import { getDocument, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

export interface PdfPage {
  /** The text in the order drawn, with each run of white space as one space. */
  readonly text: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  /** Each run of text, with its start (points from the top left of the page to its baseline) and its font size. */
  readonly runs: { text: string; x: number; y: number; size: number }[];
  /** The kinds of tag on the page, such as `H1`, in reading order. */
  readonly tags: string[];
  /** The alt text of each figure; empty for a figure without one. */
  readonly figures: string[];
  /** The pages, counted from 1, that the page's links lead to. */
  readonly links: number[];
}

export interface Pdf {
  readonly title?: string;
  readonly lang?: string;
  readonly tagged: boolean;
  readonly pages: PdfPage[];
  /** All pages' text, a line each. */
  readonly text: string;
  /** All pages' alt texts. */
  readonly figures: string[];
  /** Pages are counted from 1. */
  readonly bookmarks: { title: string; page: number }[];
}

interface Tag {
  role?: string;
  alt?: string;
  children?: Tag[];
}

/** What a reader of the PDF would find in it, according to pdf.js. */
export async function readPdf(bytes: Uint8Array): Promise<Pdf> {
  // pdf.js takes over the array it is given, and refuses a Buffer.
  const document = await getDocument({ data: new Uint8Array(bytes), stopAtErrors: true, verbosity: 0 }).promise;
  try {
    const pages: PdfPage[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      pages.push(await readPage(document, await document.getPage(number)));
    }
    const info = (await document.getMetadata()).info as { Title?: string; Language?: string };
    const outline = (await document.getOutline()) ?? [];
    return {
      title: info.Title,
      lang: info.Language,
      tagged: (await document.getMarkInfo())?.Marked === true && pages.some((page) => page.tags.length > 0),
      pages,
      text: pages.map((page) => page.text).join('\n'),
      figures: pages.flatMap((page) => page.figures),
      bookmarks: await Promise.all(
        outline.map(async ({ title, dest }) => ({ title, page: await pageOf(document, dest) })),
      ),
    };
  } finally {
    await document.destroy();
  }
}

async function readPage(document: PDFDocumentProxy, page: PDFPageProxy): Promise<PdfPage> {
  const { width, height } = page.getViewport({ scale: 1 });
  const items = (await page.getTextContent({ disableNormalization: true })).items.filter((item) => 'str' in item);
  const flatten = (tag: Tag): Tag[] => [tag, ...(tag.children ?? []).flatMap(flatten)];
  const tags = flatten(((await page.getStructTree()) as Tag | null) ?? {}).slice(1);
  const links = (await page.getAnnotations()).filter(({ dest }) => dest);
  return {
    text: items
      .map((item) => item.str + (item.hasEOL ? ' ' : ''))
      .join('')
      .replace(/\s+/g, ' ')
      .trim(),
    width,
    height,
    runs: items
      .filter((item) => item.str.trim())
      .map((item) => ({ text: item.str, x: item.transform[4], y: height - item.transform[5], size: item.height })),
    tags: tags.flatMap((tag) => tag.role ?? []),
    figures: tags.filter((tag) => tag.role === 'Figure').map((tag) => tag.alt ?? ''),
    links: await Promise.all(links.map(({ dest }) => pageOf(document, dest))),
  };
}

async function pageOf(document: PDFDocumentProxy, dest: string | unknown[] | null): Promise<number> {
  const target = typeof dest === 'string' ? await document.getDestination(dest) : dest;
  return (await document.getPageIndex(target?.[0])) + 1;
}
