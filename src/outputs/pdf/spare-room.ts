// This function is sent to the browser as text, under the same rules as in-page.ts.

/**
 * Gives each page's blank foot to the elements on it that are marked `data-grow`, in proportion to that number.
 * CSS cannot do this, since it has no notion of what is left of a page. It assumes that the body's children are kept
 * whole, and from the first one that is too long for a page it leaves the rest alone.
 */
export function shareSpareRoom(): void {
  const page: Record<string, string> = {};
  for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (!(rule instanceof CSSPageRule)) continue;
    if (rule.selectorText) return;
    for (const name of rule.style) page[name] = rule.style.getPropertyValue(name);
  }
  const size = { a4: [210, 297], letter: [215.9, 279.4] }[page.size?.toLowerCase() ?? ''];
  const margins = ['left', 'right', 'top', 'bottom'].map((side) =>
    Number(/^([\d.]+)mm$/.exec(page[`margin-${side}`] ?? '')?.[1]),
  );
  const [left = 0, right = 0, top = 0, bottom = 0] = margins;
  if (!size || margins.some(Number.isNaN)) return;

  const width = (size[0] as number) - left - right;
  document.body.style.cssText = `width: ${width}mm; content-visibility: visible`;
  const origin = document.body.getBoundingClientRect();
  const perMm = origin.width / width;
  // The slack covers rounding, and the margin above a page's first block.
  const height = (size[1] as number) - top - bottom - 2;
  const pages = [{ top: origin.top, bottom: origin.top, blocks: [] as Element[] }];
  const blocks = [...document.body.children];
  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1];
    const { bottom: end } = (
      next && getComputedStyle(next).breakBefore === 'avoid' ? next : block
    ).getBoundingClientRect();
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
  const growth = pages.flatMap((filled) => {
    const rooms = filled.blocks.flatMap((block) => [...block.querySelectorAll<HTMLElement>('[data-grow]')]);
    const total = rooms.reduce((sum, room) => sum + Number(room.dataset.grow), 0);
    const spare = height - (filled.bottom - filled.top) / perMm;
    return rooms.map((room) => ({
      room,
      mm: room.getBoundingClientRect().height / perMm + (spare * Number(room.dataset.grow)) / total,
    }));
  });
  for (const { room, mm } of growth) room.style.minHeight = `${mm}mm`;
  document.body.style.cssText = '';
}
