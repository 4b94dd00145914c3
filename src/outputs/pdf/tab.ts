import type { Browser } from 'puppeteer-core';
import type { Printable } from '../html/printable.js';
import { foldColumns } from '../page/fold-columns.js';
import { PAGE_NUMBER_WORDS } from '../page/footer.js';
import { numberBatchPages } from './batch-pages.js';
import { fitWideFormulas, foldWideTables, mayBeTooWide } from './fit-width.js';
import { findMissingCharacters, showDocument } from './in-page.js';
import { LEAN_CSS, simplifyMaths } from './lean-maths.js';
import { trimTags } from './lean-tags.js';
import { measureAtPageWidth, readPageArea } from './page-area.js';
import { MOST_EMPTY, planPages, shareSpareRoom } from './spare-room.js';
import { splitBatch } from './split-batch.js';

export interface Printed {
  readonly pdf: Uint8Array;
  /** The characters of the body that no font, bundled or system, can draw. */
  readonly missingCharacters: string[];
}

/** A warm browser tab, which does one print at a time. */
export interface Tab {
  print(printable: Printable): Promise<Printed>;
  /** Prints documents of one `layout` together. It gives nothing for one that must be printed again by itself. */
  printBatch(printables: readonly Printable[]): Promise<(Printed | undefined)[]>;
  close(): Promise<void>;
}

// Chromium snaps rules and the boxes of glyphs to whole pixels, so at 11 pt a root's bar sinks onto its contents and no
// line is thinner than 0.75 pt. The body is therefore laid out enlarged and printed reduced. A zoom on <html> would
// enlarge the page's margins too. At 62.5 px a glyph's width is an exact binary fraction, and only then does Chromium
// write text as words and not letter by letter, so 11 pt is enlarged to that.
const ZOOM = 62.501 / ((11 * 96) / 72);

// Nobody sees the screen, so the body is not laid out or painted for it, before printing or after. This has a stylesheet
// to itself: each print has Chromium reread a sheet with a media query, and set up again any fonts that are in it.
const SCREEN_CSS = '@media screen { body { content-visibility: hidden } .figure svg > * { display: none } }';

const PAGE_CSS = `html { font-family: "STIX Two Text", "STIX Two Math", serif }
  .figure svg { font-family: inherit }
  body { margin: 0; zoom: ${ZOOM} !important }`;

const PAGE_AREA = `(${readPageArea})()`;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Returns the script that fits a document to its pages. It needs a layout of its own, so most solutions go without. */
function formatAdjustment(body: string, classes: string, selector: string): string {
  const hasPagesToFill = /data-grow|class="question whole"/.test(body);
  const steps = [];
  if (classes !== '' || mayBeTooWide(body))
    steps.push(`(${foldWideTables})(document.body, ${foldColumns})`, `(${fitWideFormulas})(document.body)`);
  if (hasPagesToFill)
    steps.push(`(${shareSpareRoom})(area, '${selector}', ${planPages}, ${JSON.stringify(MOST_EMPTY)})`);
  return steps.length > 0 ? `(${measureAtPageWidth})(${PAGE_AREA}, (area) => { ${steps.join('; ')} })` : '';
}

/** @param baseCss The fonts and whatever else every document needs. It is parsed once. */
export async function openTab(browser: Browser, baseCss: string): Promise<Tab> {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  // A crashed tab never answers. Closing it makes the calls that wait on it fail.
  const close = (): Promise<void> => page.close().catch(() => {});
  page.once('error', close);

  async function evaluate<Result>(expression: string): Promise<Result> {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  try {
    const { frameTree } = await session.send('Page.getFrameTree');
    await session.send('Page.setDocumentContent', {
      frameId: frameTree.frame.id,
      html: `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <style class="base">${baseCss} ${LEAN_CSS} ${PAGE_CSS}</style><style class="base">${SCREEN_CSS}</style>`,
    });
    await session.send('Emulation.setScriptExecutionDisabled', { value: true });
    // A window that is out of sight draws no frames. Not every browser lets it be put away.
    await session
      .send('Browser.getWindowForTarget')
      .then(({ windowId }) =>
        session.send('Browser.setWindowBounds', { windowId, bounds: { windowState: 'minimized' } }),
      )
      .catch(() => {});
  } catch (error) {
    await close();
    throw error;
  }

  let shownCss: readonly string[] = [];
  /** Every number of pages that the documents of each layout have had so far. */
  const pageCounts = new Map<string | undefined, Set<number>>();
  const drawable = new Map<string, boolean>();

  /**
   * Puts the page in the tab, and returns the characters in it that no font can draw.
   * @param selector Finds the element of each document in the page.
   */
  async function show({ title, lang, css, classes = '', body }: Printable, selector: string): Promise<string[]> {
    const changedCss = css.map((sheet, index) => (sheet === shownCss[index] ? null : sheet));
    const update = { title, lang, changedCss, classes, body: trimTags(simplifyMaths(body)) };
    // The page is adjusted in the same message, which saves a round trip.
    const adjustment = formatAdjustment(body, classes, selector);
    const characters = await evaluate<string[]>(
      `(${showDocument})(${JSON.stringify(update)}).finally(() => { ${adjustment} })`,
    );
    // A stylesheet can bring or take away a font.
    const goneCss = shownCss.filter((sheet, index) => sheet !== css[index]);
    if ([...goneCss, ...changedCss].some((sheet) => sheet?.includes('@font-face'))) drawable.clear();
    shownCss = [...css];

    const untested = characters.filter((character) => !drawable.has(character));
    if (untested.length > 0) {
      const missing = await evaluate<string[]>(`(${findMissingCharacters})(${JSON.stringify(untested)})`);
      for (const character of untested) drawable.set(character, !missing.includes(character));
    }
    return characters.filter((character) => !drawable.get(character));
  }

  async function printShown(): Promise<Uint8Array> {
    const { data } = await session.send('Page.printToPDF', {
      scale: 1 / ZOOM,
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
    });
    return Buffer.from(data, 'base64');
  }

  return {
    async print(printable) {
      const missingCharacters = await show(printable, 'body');
      return { pdf: await printShown(), missingCharacters };
    },
    async printBatch(printables) {
      const body = printables.map((printable) => `<article>${printable.body}</article>`).join('');
      const missing = await show({ ...(printables[0] as Printable), body }, 'body > article');
      const footers = JSON.stringify(printables.map(({ footer }) => footer));
      const layout = printables[0]?.layout;
      const seenCounts = pageCounts.get(layout) ?? new Set();
      pageCounts.set(layout, seenCounts);
      const usualCount = seenCounts.size === 1 ? [...seenCounts][0] : undefined;
      const statedCounts = await evaluate<number[]>(
        `(${numberBatchPages})(${PAGE_AREA}, ${footers}, ${JSON.stringify(PAGE_NUMBER_WORDS)}, ${usualCount})`,
      );
      return splitBatch(await printShown(), printables).map(({ pdf, pageCount }, index) => {
        seenCounts.add(pageCount);
        const missingCharacters = missing.filter((character) => printables[index]?.body.includes(character));
        return pageCount === statedCounts[index] ? { pdf, missingCharacters } : undefined;
      });
    },
    close,
  };
}
