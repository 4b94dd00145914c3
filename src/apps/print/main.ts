// Cuts the documents of a page into sheets of a fixed size. Browsers differ in where they break pages, in whether they
// print a page's footer, and in what they add to its margins, so the page leaves none of that to them.
import { foldColumns } from '../../outputs/page/fold-columns.js';
import { BLANK_PAGE_TEXT, formatPageNumber } from '../../outputs/page/footer.js';
import { fitWideFormulas, foldWideTables } from '../../outputs/pdf/fit-width.js';
import { MOST_EMPTY } from '../../outputs/pdf/spare-room.js';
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

/** Adds an empty sheet, and returns the part of it that is inside the margins. */
function addSheet(stack: HTMLElement): HTMLElement {
  return stack.appendChild(makeElement('div', 'print-sheet')).appendChild(makeElement('div', 'print-area'));
}

function addFooter(area: HTMLElement, ...texts: (string | undefined)[]): void {
  const footer = makeElement('div', 'print-footer');
  footer.append(...texts.map((text) => makeElement('span', '', text)));
  area.after(footer);
}

/** A document is hidden until it is on sheets, so it is measured on one that is then thrown away. */
function fitToWidth(source: HTMLElement, stack: HTMLElement): void {
  const area = addSheet(stack);
  area.append(...source.childNodes);
  foldWideTables(area, foldColumns);
  fitWideFormulas(area);
  source.append(...area.childNodes);
  stack.replaceChildren();
}

function fillSheets(source: HTMLElement, stack: HTMLElement, mostEmpty: number): HTMLElement[] {
  const areas: HTMLElement[] = [];
  while (source.firstChild) {
    const area = addSheet(stack);
    fillSheet(area, source, mostEmpty);
    shareSpareRoom(area);
    areas.push(area);
  }
  return areas;
}

/** A paper with no working space is cut a second time, with its questions divided more readily, in case that saves a page. */
function fillFewestSheets(source: HTMLElement, stack: HTMLElement): HTMLElement[] {
  if (!source.querySelector('.whole') || source.querySelector('.room'))
    return fillSheets(source, stack, MOST_EMPTY.usual);
  const usual = fillSheets(source.cloneNode(true) as HTMLElement, stack, MOST_EMPTY.usual);
  const strict = fillSheets(source, stack, MOST_EMPTY.strict);
  const areas = strict.length < usual.length ? strict : usual;
  stack.replaceChildren(...areas.map((area) => area.parentElement as Element));
  return areas;
}

function cutIntoSheets(source: HTMLElement): void {
  const stack = makeElement('article', source.className.replace('document', 'print-stack'));
  source.before(stack);
  fitToWidth(source, stack);
  const areas = fillFewestSheets(source, stack);
  const { footer } = source.dataset;
  for (const [index, area] of areas.entries()) addFooter(area, footer, formatPageNumber(index + 1, areas.length));
  if (startOnNewSheet && areas.length % 2 === 1) {
    const area = addSheet(stack);
    area.append(makeElement('p', 'print-blank', BLANK_PAGE_TEXT));
    addFooter(area, footer);
  }
  // Not every browser can mix upright and landscape pages, so a landscape sheet is printed turned, on upright paper.
  if (stack.classList.contains('landscape')) {
    for (const sheet of [...stack.children]) stack.appendChild(makeElement('div', 'print-turned')).append(sheet);
  }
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
