// One table or formula that is wider than the page makes a browser shrink the whole document, or cut the rest off.
// The functions that change the page are sent to the browser as text, under the same rules as those of in-page.ts.
import type { foldColumns } from '../page/fold-columns.js';

/** No table of fewer columns than this is too wide, if Flowset itself has made it. */
const MANY_COLUMNS = 7;
/** No formula of fewer characters than this is too wide. A sign has space round it, and counts as two and a half. */
const LONG_FORMULA = 78;

/** Tells, without laying it out, whether a document in type of the usual size needs to be measured. */
export function mayBeTooWide(html: string): boolean {
  if (html.includes('<table frame=')) return true;
  for (const [heading] of html.matchAll(/<thead>.*?<\/thead>/g))
    if (heading.split('<th>').length > MANY_COLUMNS) return true;
  for (const [formula] of html.matchAll(/<math.*?<\/math>/g)) {
    if (formula.length < LONG_FORMULA) continue;
    const signs = formula.split('<mo>').length - 1;
    if (formula.replace(/<[^>]*>/g, '').length + 1.5 * signs >= LONG_FORMULA) return true;
  }
  return false;
}

/** Closes up the columns of each table that is too wide. If that is not enough, it becomes several tables. */
export function foldWideTables(root: HTMLElement, fold: typeof foldColumns): void {
  const edge = root.getBoundingClientRect().right;
  for (const table of root.querySelectorAll<HTMLTableElement>(
    ':is(.question, .instructions, .answers, .scheme-of) table',
  )) {
    const parent = (table.parentElement as Element).getBoundingClientRect();
    const available = Math.min(parent.right, edge) - parent.left;
    if (table.getBoundingClientRect().width <= available + 1) continue;
    const [heading, ...rows] = table.rows;
    const widths = [...(heading?.cells ?? [])].map((cell) => cell.getBoundingClientRect().width);
    const original = table.cloneNode(true);
    for (const cell of table.querySelectorAll<HTMLElement>('th, td')) cell.style.paddingInline = '0.4em';
    if (table.getBoundingClientRect().width <= available + 1) continue;
    const firstCells = rows.map(({ cells }) => cells[0]?.textContent ?? '');
    const pieces = fold(widths, available, firstCells).map((columns) => {
      const piece = original.cloneNode(true) as HTMLTableElement;
      for (const row of piece.rows)
        row.replaceChildren(...[...row.cells].filter((_, index) => columns.includes(index)));
      return piece;
    });
    table.replaceWith(...pieces);
  }
}

/** Lets each formula that is too wide break at its =, + and − signs. Whatever is still too wide is set smaller. */
export function fitWideFormulas(root: HTMLElement): void {
  const edge = root.getBoundingClientRect().right;
  const range = document.createRange();
  for (const element of root.querySelectorAll<HTMLElement>('math, .maths, .question table')) {
    const block = (element.closest('.ask p, .stem, .part') ?? root).getBoundingClientRect();
    for (const remedy of element.localName === 'math' ? ['break', 'shrink'] : ['shrink']) {
      range.selectNodeContents(element);
      const { left, right, width } = range.getBoundingClientRect();
      const limit = Math.min(block.right, edge);
      if (right <= limit + 1) break;
      if (remedy === 'shrink') {
        element.style.fontSize = `${Math.max(30, (97 * (limit - Math.max(left, block.left))) / width)}%`;
        break;
      }
      const row = element.querySelector(':scope > :is(mrow, mstyle):only-child') ?? element;
      const isDisplayed = String(getComputedStyle(row).getPropertyValue('math-style') === 'normal');
      const pieces: Element[] = [];
      let followsSign = false;
      for (const child of [...row.children]) {
        // lean-maths.ts may have joined a sign to its neighbours, with spaces round it.
        const text = child.childElementCount > 0 || child.hasAttribute('form') ? '' : (child.textContent ?? '');
        const hasTerm = /[^\s=+−≈]/.test(pieces.at(-1)?.textContent ?? '');
        if (pieces.length === 0 || (hasTerm && (followsSign || /^[=+−≈]$|^\s[=+−≈]\s/.test(text)))) {
          const piece = document.createElementNS(element.namespaceURI, 'mrow');
          piece.setAttribute('displaystyle', isDisplayed);
          // A sign that began a row would be spaced as that of a negative number is.
          piece.append(piece.cloneNode());
          pieces.push(piece);
        }
        pieces.at(-1)?.append(child);
        followsSign = /\S\s[=+−≈]\s$/.test(text);
      }
      element.replaceChildren(...pieces);
      element.style.cssText = `display: ${element.hasAttribute('display') ? 'flex' : 'inline-flex'}; flex-wrap: wrap; max-width: 100%`;
    }
  }
}
