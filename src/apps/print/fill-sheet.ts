// Moves content onto a sheet until it is full, obeying the templates' `break-before`, `break-after` and `break-inside`.

const DIVISIBLE_DISPLAYS = ['block', 'table', 'table-row-group'];
/** This many pixels are left empty at the foot, since a printer does not round lengths as a screen does. */
const SLACK = 6;

/**
 * Moves as much as fits from the start of `source` into `area`. It always moves something.
 * @param mostEmpty The share of the sheet that may be left empty to keep a question whole.
 */
export function fillSheet(area: HTMLElement, source: HTMLElement, mostEmpty: number): void {
  const { top, height } = area.getBoundingClientRect();
  const fits = (element: Element): boolean => element.getBoundingClientRect().bottom <= top + height - SLACK;

  /** Tells whether sending the element to the next sheet would leave too much of this one empty. */
  const wouldWasteSheet = (element: Element): boolean =>
    element.getBoundingClientRect().top < top + (1 - mostEmpty) * height;

  /** A question is kept whole only where that is possible, and costs little. */
  const mustGiveWay = (element: Element): boolean =>
    element.matches('.question, .stem') &&
    (wouldWasteSheet(element) || element.getBoundingClientRect().height > height);

  /** Tells whether the element begins the sheet, so that moving it to the next sheet would gain nothing. */
  function isFirstOnSheet(element: Element): boolean {
    const previous = element.previousElementSibling;
    if (previous && previous.tagName !== 'THEAD') return false;
    return element.parentElement === area || isFirstOnSheet(element.parentElement as Element);
  }

  /** Moves children from `rest` to `placed` until one does not fit. */
  function moveChildren(rest: Element, placed: Element): void {
    while (rest.firstChild) {
      const child = placed.appendChild(rest.firstChild);
      if (!(child instanceof Element)) continue;
      const { breakBefore, breakInside } = getComputedStyle(child);
      const isFirst = isFirstOnSheet(child);
      const startsPage = breakBefore === 'page' && !isFirst;
      if (!startsPage && fits(child)) continue;
      const mayDivide = !startsPage && isDivisible(child) && (isFirst || breakInside !== 'avoid' || mustGiveWay(child));
      // What begins a sheet and cannot be divided stays, and the sheet grows to hold it.
      if (isFirst && !mayDivide) continue;
      const start = mayDivide ? divide(child) : undefined;
      if (start && !child.firstElementChild) {
        child.remove();
        continue;
      }
      rest.prepend(child);
      if (!start && !startsPage) takeBackCompanions(rest, placed, breakBefore === 'avoid');
      return;
    }
  }

  /** Puts a copy of the element in its place, with the children that fit. Returns that copy, unless none fits. */
  function divide(element: Element): Element | undefined {
    const start = element.cloneNode(false) as Element;
    element.replaceWith(start);
    moveChildren(element, start);
    const heading = start.querySelector(':scope > thead');
    if (start.childElementCount > (heading ? 1 : 0)) {
      if (heading && element.firstElementChild) element.prepend(heading.cloneNode(true));
      return start;
    }
    element.prepend(...start.childNodes);
    start.remove();
    return undefined;
  }

  /** Sends to the next sheet whatever must stay with the element that has just been sent there. */
  function takeBackCompanions(rest: Element, placed: Element, needsPrevious: boolean): void {
    const last = placed.lastElementChild;
    if (!last || isFirstOnSheet(last) || (last.matches('.stem') && wouldWasteSheet(last))) return;
    const { breakBefore, breakAfter } = getComputedStyle(last);
    if (!needsPrevious && breakAfter !== 'avoid') return;
    rest.prepend(last);
    takeBackCompanions(rest, placed, breakBefore === 'avoid');
  }

  moveChildren(source, area);
}

/** An element can be divided between its children if they stand one under another. */
function isDivisible(element: Element): boolean {
  const isBlock = (node: Node): boolean =>
    node instanceof Element ? !/^(inline|math)/.test(getComputedStyle(node).display) : !node.textContent?.trim();
  return (
    DIVISIBLE_DISPLAYS.includes(getComputedStyle(element).display) &&
    element.childElementCount > 0 &&
    [...element.childNodes].every(isBlock)
  );
}

/** Gives the sheet's blank foot to the working spaces on it, in proportion to their `data-grow`. */
export function shareSpareRoom(area: HTMLElement): void {
  const rooms = [...area.querySelectorAll<HTMLElement>('[data-grow]')];
  const filledTo = area.lastElementChild?.getBoundingClientRect().bottom ?? 0;
  const spare = area.getBoundingClientRect().bottom - SLACK - filledTo;
  const total = rooms.reduce((sum, room) => sum + Number(room.dataset.grow), 0);
  if (spare <= 0) return;
  const heights = rooms.map(
    (room) => room.getBoundingClientRect().height + (spare * Number(room.dataset.grow)) / total,
  );
  for (const [index, room] of rooms.entries()) room.style.minHeight = `${heights[index]}px`;
}
