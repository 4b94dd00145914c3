// Cuts the documents of a page into sheets of a fixed size. Browsers differ in where they break pages, in whether they
// print a page's footer, and in what they add to its margins, so the page leaves none of that to them.
import { fillSheet, shareSpareRoom } from './fill-sheet.js';
import { formatSheetCss, readPageSetup } from './page-setup.js';

const MILLISECONDS_BETWEEN_PAINTS = 100;

const waiting = [...document.querySelectorAll<HTMLElement>('.document')];
const documentCount = waiting.length;
const startOnNewSheet = 'newSheets' in document.body.dataset;
const pageSetup = readPageSetup();
const banner = makeElement('p', 'print-banner');

function makeElement(tag: string, className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function cutIntoSheets(source: HTMLElement): void {
  const stack = makeElement('article', 'print-stack');
  source.before(stack);
  const sheets: HTMLElement[] = [];
  while (source.firstChild) {
    const sheet = stack.appendChild(makeElement('div', 'print-sheet'));
    const area = sheet.appendChild(makeElement('div', 'print-area'));
    fillSheet(area, source);
    shareSpareRoom(area);
    sheets.push(sheet);
  }
  for (const [index, sheet] of sheets.entries()) {
    const footer = sheet.appendChild(makeElement('div', 'print-footer'));
    footer.append(
      makeElement('span', '', source.dataset.footer),
      makeElement('span', '', `page ${index + 1} of ${sheets.length}`),
    );
  }
  if (startOnNewSheet && sheets.length % 2 === 1) stack.append(makeElement('div', 'print-sheet'));
  source.remove();
}

/** Works until the given time, and says how far it has got. */
function cutUntil(time: number): void {
  while (waiting.length > 0 && performance.now() < time) cutIntoSheets(waiting.shift() as HTMLElement);
  const sides = startOnNewSheet ? ' Each paper starts on a new sheet when printed double-sided.' : '';
  banner.textContent =
    waiting.length > 0
      ? `Preparing the pages: ${documentCount - waiting.length} of ${documentCount} documents are done.`
      : `Ready to print, on ${pageSetup.name} paper at a scale of 100%. Switch off the browser’s own headers and footers.${sides}`;
  document.body.classList.toggle('is-ready', waiting.length === 0);
}

async function preparePage(): Promise<void> {
  document.head.append(makeElement('style', '', formatSheetCss(pageSetup)));
  document.body.classList.add('has-sheets');
  document.body.prepend(banner);
  // Nothing can be measured until the fonts and pictures have their sizes.
  await Promise.allSettled([
    ...[...document.fonts].map((face) => face.load()),
    ...[...document.images].map((image) => image.decode()),
  ]);
  addEventListener('beforeprint', () => cutUntil(Number.POSITIVE_INFINITY));
  do {
    cutUntil(performance.now() + MILLISECONDS_BETWEEN_PAINTS);
    await new Promise((resolve) => setTimeout(resolve));
  } while (waiting.length > 0);
}

void preparePage();
