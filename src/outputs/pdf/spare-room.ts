// These functions are sent to the browser as text, under the same rules as those of in-page.ts.

/** The part of a page inside its margins, in millimetres. */
export interface PageArea {
  readonly width: number;
  readonly height: number;
}

/** Reads the `@page` rules. It returns nothing if pages differ from each other, or are set in a way it does not know. */
export function readPageArea(): PageArea | undefined {
  const page: Record<string, string> = {};
  for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (!(rule instanceof CSSPageRule)) continue;
    if (rule.selectorText) return undefined;
    for (const name of rule.style) page[name] = rule.style.getPropertyValue(name);
  }
  const paper = { a4: { width: 210, height: 297 }, letter: { width: 215.9, height: 279.4 } }[
    page.size?.toLowerCase() ?? ''
  ];
  const margins = ['left', 'right', 'top', 'bottom'].map((side) =>
    Number(/^([\d.]+)mm$/.exec(page[`margin-${side}`] ?? '')?.[1]),
  );
  if (!paper || margins.some(Number.isNaN)) return undefined;
  const [left = 0, right = 0, top = 0, bottom = 0] = margins;
  return { width: paper.width - left - right, height: paper.height - top - bottom };
}

/**
 * Gives each page's blank foot to the elements on it that have `data-grow`, in proportion to that number.
 * CSS cannot do this, since it has no notion of what is left of a page. It assumes that a document's children are kept
 * whole, and from the first one that is too long for a page it leaves the rest alone.
 * @param selector Finds the element of each document.
 */
export function shareSpareRoom(area: PageArea | undefined, selector: string): void {
  if (!area) return;
  document.body.style.cssText = `width: ${area.width}mm; content-visibility: visible`;
  // The slack covers rounding, and the margin above a page's first block.
  const height = area.height - 2;
  const growth = [...document.querySelectorAll(selector)].flatMap((container) => {
    const origin = container.getBoundingClientRect();
    const perMm = origin.width / area.width;
    const pages = [{ top: origin.top, bottom: origin.top, blocks: [] as Element[] }];
    const blocks = [...container.children];
    for (const [index, block] of blocks.entries()) {
      const next = blocks[index + 1];
      const lastOfGroup = next && getComputedStyle(next).breakBefore === 'avoid' ? next : block;
      const end = lastOfGroup.getBoundingClientRect().bottom;
      if ((end - (pages.at(-1)?.top ?? 0)) / perMm > height)
        pages.push({ top: block.getBoundingClientRect().top, bottom: end, blocks: [] });
      const current = pages.at(-1) as (typeof pages)[number];
      if ((end - current.top) / perMm > height) {
        pages.pop();
        break;
      }
      current.bottom = end;
      current.blocks.push(block);
    }
    return pages.flatMap((filled) => {
      const rooms = filled.blocks.flatMap((block) => [...block.querySelectorAll<HTMLElement>('[data-grow]')]);
      const total = rooms.reduce((sum, room) => sum + Number(room.dataset.grow), 0);
      const spare = height - (filled.bottom - filled.top) / perMm;
      return rooms.map((room) => ({
        room,
        mm: room.getBoundingClientRect().height / perMm + (spare * Number(room.dataset.grow)) / total,
      }));
    });
  });
  for (const { room, mm } of growth) room.style.minHeight = `${mm}mm`;
  document.body.style.cssText = '';
}
