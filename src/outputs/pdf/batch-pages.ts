// A full Chrome starts a new process, its print compositor, for every print, and that doubles the cost of a paper.
// So several documents are printed at once, each as an <article> with pages of its own name, and split-batch.ts divides
// the PDF. The function here is sent to the browser as text, under the same rules as those of in-page.ts.
import type { PageArea } from './page-area.js';

/**
 * Gives each article the footer that templates/print.css would give it alone, and returns the number of pages that each
 * footer states. CSS knows only the total of the whole batch, so an article's own is found by setting it in columns of
 * a page's size. The caller must check it against the PDF.
 * @param words The words before the page's number, and before the number of pages.
 * @param usualCount A number of pages to state for every article, which saves setting them in columns.
 */
export function numberBatchPages(
  area: PageArea | undefined,
  footers: readonly string[],
  words: readonly [string, string],
  usualCount?: number,
): number[] {
  if (!area) throw new Error('The size of the page is not known.');
  const style = document.body.appendChild(document.createElement('style'));
  style.textContent = `body { content-visibility: visible !important }
    body > article { width: ${area.width}mm; height: ${area.height}mm; columns: ${area.width}mm; column-gap: 0; column-fill: auto; --new-page: column }
    .attachment:not(.follows) { break-before: column }`;
  const articles = [...document.querySelectorAll('body > article')];
  const counts = articles.map((article) => usualCount ?? Math.round(article.scrollWidth / article.clientWidth));
  const footerRules = counts
    .map((count, index) => {
      const name = `document${index}`;
      return `body > article:nth-of-type(${index + 1}) { page: ${name} }
        @page ${name} { counter-increment: ${name};
          @bottom-left { content: "${CSS.escape(footers[index] ?? '')}" }
          @bottom-right { content: "${words[0]}" counter(${name}) "${words[1]}${count}" } }`;
    })
    .join('\n');
  // Before it prints, Chrome 156 lays the body out once for the print medium at the window's size, and discards that.
  // If a later version printed at that size too, the PDF would have no articles and the batch would be refused.
  const isWindow = `(width: ${innerWidth}px) and (height: ${innerHeight}px)`;
  style.textContent = `${footerRules} @media ${isWindow} { body { content-visibility: hidden } }`;
  return counts;
}
