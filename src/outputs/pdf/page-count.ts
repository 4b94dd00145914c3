import { SkiaPdf } from './skia-pdf.js';

/** Counts the pages of a PDF from the printer. It gives nothing if no library can read the file. */
export async function countPages(pdf: Uint8Array): Promise<number | undefined> {
  try {
    const { pageCount } = new SkiaPdf(pdf);
    if (pageCount > 0) return pageCount;
  } catch {
    // The browser has written a new shape of PDF, which the general library is slower to read.
  }
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  return PDFDocument.load(pdf, { updateMetadata: false })
    .then((document) => document.getPageCount())
    .catch(() => undefined);
}
