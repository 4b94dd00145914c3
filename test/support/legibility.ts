/**
 * Runs in the practice page. Opens a problem, and with `withHelp` its hints and step boxes, and then its solution.
 * Every wait is for a task, in which Preact renders.
 */
export async function openProblemInFull(hash, withHelp) {
  const settle = () => new Promise((settled) => setTimeout(settled));
  await new Promise((shown) => {
    addEventListener('hashchange', shown, { once: true });
    location.hash = hash;
  });
  document.querySelector('.more button:last-child')?.click();
  await settle();
  const findModelButton = () => document.querySelector('.written button.primary');
  while (findModelButton()) {
    findModelButton().click();
    await settle();
  }
  const findHelp = () => document.querySelector('.help button:not([aria-expanded=true])');
  while (withHelp && findHelp()) {
    findHelp().click();
    await settle();
  }
}

/** Runs in the practice page. Returns the sizes of its smallest lettering, and whatever is cut off with no sign of it. */
export async function measureLegibility() {
  await document.fonts.ready;
  const root = document.querySelector('dialog[open]') ?? document.querySelector('#app');
  const listUnsigned = () =>
    [...root.querySelectorAll('.wide')].filter(
      (box) => box.scrollWidth > box.clientWidth && !box.nextElementSibling?.textContent.includes('Scroll sideways'),
    );
  // The sign appears a frame or two after the layout that calls for it.
  for (let frame = 0; frame < 30 && listUnsigned().length > 0; frame++) await new Promise(requestAnimationFrame);

  const smallest = { label: Number.POSITIVE_INFINITY, index: Number.POSITIVE_INFINITY, text: Number.POSITIVE_INFINITY };
  const faults = listUnsigned().map((box) => `no sign that it scrolls: ${box.textContent.slice(0, 40)}`);
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node.parentElement;
    if (!/[\p{L}\d]/u.test(node.data) || !element.checkVisibility()) continue;
    const label = element.closest('text');
    const { a, b } = label?.getScreenCTM() ?? { a: 1, b: 0 };
    const size = Number.parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
    const isIndex = label && element.matches('tspan[font-size]');
    const kind = isIndex ? 'index' : label ? 'label' : 'text';
    smallest[kind] = Math.min(smallest[kind], size);
    if (size < 11 && !isIndex)
      faults.push(`${size.toFixed(1)} px: ${(element.closest('math') ?? element).textContent}`);
  }
  for (const maths of root.querySelectorAll('math')) {
    const box = maths.closest('.wide');
    const frame = (box ?? maths.closest('.notice, .card, dialog')).getBoundingClientRect();
    const { left, right, top, bottom, width } = maths.getBoundingClientRect();
    const isCut =
      left < frame.left - 1 || top < frame.top - 1 || bottom > frame.bottom + 1 || (!box && right > frame.right);
    if (width > 0 && isCut) faults.push(`cut off: ${maths.textContent}`);
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.push('wider than the screen');
  const countScrolling = (selector) =>
    [...root.querySelectorAll(selector)].filter((box) => box.scrollWidth > box.clientWidth).length;
  const scrolling = {
    figures: countScrolling('.illustration .wide'),
    others: countScrolling(':not(.illustration) > .wide'),
  };
  return { smallest, scrolling, faults: [...new Set(faults)] };
}
