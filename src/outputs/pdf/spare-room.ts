// CSS has no notion of what is left of a page, so the breaks of a paper are planned here. The functions are sent to the
// browser as text, under the same rules as those of in-page.ts.
import type { PageArea } from './page-area.js';

/**
 * A question is divided if keeping it whole would leave more than the usual share of a page empty. A paper with no
 * working space is held to the strict share, if that saves a page.
 */
export const MOST_EMPTY = { usual: 0.42, strict: 0.12 };

type Change = [element: HTMLElement, property: string, value: string];

interface Plan {
  /** The lengths are in the pixels of the document as it is laid out in one piece. */
  readonly pages: { top: number; bottom: number; blocks: HTMLElement[] }[];
  /** The styles that let questions be divided. */
  readonly changes: Change[];
}

/**
 * Shares a document's blocks among pages. It stops at a block that begins a page of its own, or that is left to flow
 * from one page to the next.
 */
export function planPages(container: Element, height: number, mostEmpty: number): Plan {
  const start = container.getBoundingClientRect().top;
  const plan: Plan = { pages: [{ top: start, bottom: start, blocks: [] }], changes: [] };
  const waiting = [...container.children] as HTMLElement[];
  const parted = new Set<Element>();
  while (waiting[0] && getComputedStyle(waiting[0]).breakBefore !== 'page') {
    const [first] = waiting;
    const page = plan.pages.at(-1) as Plan['pages'][number];
    const last = waiting.findIndex((block, index) => {
      const next = waiting[index + 1];
      const holdsNext = getComputedStyle(block).breakAfter === 'avoid' && !parted.has(block);
      return !next || !(holdsNext || getComputedStyle(next).breakBefore === 'avoid');
    });
    const { top } = first.getBoundingClientRect();
    const { bottom } = (waiting[last] as Element).getBoundingClientRect();
    const mustDivide = page.bottom - page.top < (1 - mostEmpty) * height || bottom - top > height;
    const mayFlow = !first.matches('.whole, .figure') && bottom - top > height / 2;
    if (bottom - page.top <= height) {
      page.bottom = bottom;
      page.blocks.push(...waiting.splice(0, last + 1));
    } else if (mustDivide && first.matches('.stem') && !parted.has(first)) {
      parted.add(first);
      plan.changes.push([first, 'break-after', 'auto']);
    } else if (mustDivide && first.matches('.question, .stem:not(:has(.beside))')) {
      const children = [...first.children] as HTMLElement[];
      plan.changes.push([first, 'break-inside', 'auto']);
      for (const child of children) if (child.matches('p')) plan.changes.push([child, 'break-inside', 'avoid']);
      waiting.splice(0, 1, ...children);
    } else if (page.blocks.length === 0 || first.matches('.answers, .attachment') || (mustDivide && mayFlow)) {
      // The rest of this page is not spare.
      page.bottom = page.top + height;
      break;
    } else plan.pages.push({ top, bottom: top, blocks: [] });
  }
  return plan;
}

/**
 * Breaks each document as it is planned, and gives each page's blank foot to the elements on it that have `data-grow`,
 * in proportion to that number.
 * @param selector Finds the element of each document.
 */
export function shareSpareRoom(
  area: PageArea | undefined,
  selector: string,
  plan: typeof planPages,
  mostEmpty: typeof MOST_EMPTY,
): void {
  if (!area) return;
  // Styles are changed only after everything has been measured, since each change would cost a layout.
  const allChanges = [...document.querySelectorAll(selector)].flatMap((container) => {
    const perMm = container.getBoundingClientRect().width / area.width;
    // The slack covers rounding, and the margin above a page's first block.
    const height = (area.height - 2) * perMm;
    const usual = plan(container, height, mostEmpty.usual);
    const strict = container.querySelector('.room') ? usual : plan(container, height, mostEmpty.strict);
    const { pages, changes } = strict.pages.length < usual.pages.length ? strict : usual;
    for (const [index, page] of pages.entries()) {
      const rooms = page.blocks.flatMap((block) => [...block.querySelectorAll<HTMLElement>('[data-grow]')]);
      const total = rooms.reduce((sum, room) => sum + Number(room.dataset.grow), 0);
      for (const room of rooms) {
        const share = ((height - (page.bottom - page.top)) * Number(room.dataset.grow)) / total;
        changes.push([room, 'min-height', `${(room.getBoundingClientRect().height + share) / perMm}mm`]);
      }
      // A page that no room fills could take one block more than was planned, and spoil the plan of the next.
      let next = rooms.length === 0 ? pages[index + 1]?.blocks[0] : undefined;
      if (next) changes.push([next, 'break-before', 'var(--new-page, page)']);
      // A forced break keeps the margin above the block, and above the question that it begins.
      for (; next; next = next.previousElementSibling ? undefined : (next.parentElement ?? undefined))
        changes.push([next, 'margin-top', '0']);
    }
    return changes;
  });
  for (const [element, property, value] of allChanges) element.style.setProperty(property, value);
}
