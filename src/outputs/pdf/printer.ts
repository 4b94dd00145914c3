import { availableParallelism } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { InputError } from '../../core/common/errors.js';
import { formatFontFaces, readMathStyles } from '../html/fonts.js';
import type { Printable } from '../html/printable.js';
import { launchBrowser } from './browser.js';
import { awaitWithDeadline, NoAnswer } from './deadline.js';
import { openTab, type Printed, type Tab } from './tab.js';

export interface Printer {
  /** How many prints are worth having in flight. More may be asked for; they wait their turn. */
  readonly concurrency: number;
  print(printable: Printable): Promise<Printed>;
  /** Ends the browser. Prints that are not finished fail. */
  close(): Promise<void>;
}

interface PrinterOptions {
  /** Aborting closes the printer, and unfinished prints fail with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How to start a browser, at first and after one has died. */
  readonly launch?: (signal: AbortSignal) => Promise<Browser>;
  /** How many documents may share one print. By default that depends on the browser. */
  readonly batchSize?: number;
}

const ATTEMPTS = 3;

/** A first attempt counts as hung after this long, and as long again for each `LONG_DOCUMENT` characters of HTML. */
const SECONDS_TO_PRINT = 30;
const LONG_DOCUMENT = 200_000;

// While a tab waits, Node and the browser have work for its core. The cap bounds memory.
const TABS = Math.min(Math.max(availableParallelism(), 2), 6);

/** Larger batches save little more time, and make the progress bar jump. */
const FULL_BROWSER_BATCH = 12;

interface Job {
  readonly printable: Printable;
  readonly resolve: (printed: Printed) => void;
  readonly reject: (error: unknown) => void;
}

function allowSeconds(printables: readonly Printable[]): number {
  const length = printables.reduce((sum, { body }) => sum + body.length, 0);
  return SECONDS_TO_PRINT * (1 + length / LONG_DOCUMENT);
}

/** The packaged browser is the headless shell, which has no print compositor and so gains nothing from batches. */
async function chooseBatchSize(browser: Browser): Promise<number> {
  const version = await awaitWithDeadline(browser.version(), SECONDS_TO_PRINT).catch(() => '');
  return version.startsWith('Headless') ? 1 : FULL_BROWSER_BATCH;
}

/** A place in the pool. Its tab is opened by the first print that needs it, so a single paper pays for one. */
interface Slot {
  tab?: Tab;
  /** The browser that the tab is in. */
  browser?: Browser;
}

/** Starts a browser to print HTML as tagged PDFs. */
export async function openPrinter(options: PrinterOptions = {}): Promise<Printer> {
  const { signal, launch = launchBrowser } = options;
  signal?.throwIfAborted();
  const baseCss = formatFontFaces() + readMathStyles();
  const closed = new AbortController();
  let browser = await launch(signal ?? closed.signal);
  let batchSize = options.batchSize ?? (await chooseBatchSize(browser));
  let hung: Browser | undefined;
  let restarting: Promise<Browser> | undefined;
  let closing: Promise<void> | undefined;
  const idle: Slot[] = Array.from({ length: TABS }, () => ({}));
  const waiting: Job[] = [];

  function throwIfClosed(): void {
    signal?.throwIfAborted();
    closed.signal.throwIfAborted();
  }

  /** Returns the browser, started afresh if it has died or hung. The tabs that find it so share one restart. */
  async function getLiveBrowser(): Promise<Browser> {
    if (browser.connected && browser !== hung) return browser;
    restarting ??= restart().finally(() => {
      restarting = undefined;
    });
    return restarting;
  }

  async function restart(): Promise<Browser> {
    await browser.close();
    browser = await launch(closed.signal);
    return browser;
  }

  async function useTab<Result>(slot: Slot, work: (tab: Tab) => Promise<Result>, seconds: number): Promise<Result> {
    const live = await getLiveBrowser();
    const gone = new AbortController();
    const onGone = (): void => gone.abort(new Error('it quit'));
    live.on('disconnected', onGone);
    try {
      if (slot.browser !== live) slot.tab = undefined;
      slot.browser = live;
      slot.tab ??= await awaitWithDeadline(openTab(live, baseCss), seconds, gone.signal);
      return await awaitWithDeadline(work(slot.tab), seconds, gone.signal);
    } catch (error) {
      // There is no telling whether the tab is stuck or the browser, and a stuck tab may not close.
      if (!(error instanceof NoAnswer))
        await awaitWithDeadline(Promise.resolve(slot.tab?.close()), seconds, gone.signal).catch(() => {});
      else if (live === browser) hung = live;
      slot.tab = undefined;
      throw error;
    } finally {
      live.off('disconnected', onGone);
    }
  }

  async function printWithRetries(slot: Slot, printable: Printable): Promise<Printed> {
    const seconds = allowSeconds([printable]);
    for (let attempt = 1; ; attempt++) {
      throwIfClosed();
      try {
        // Each attempt gets longer, in case the computer is only slow.
        return await useTab(slot, (tab) => tab.print(printable), seconds * 2 ** (attempt - 1));
      } catch (error) {
        throwIfClosed();
        // A fault that names its folder, such as a full disk, will not be cured by another attempt.
        if (error instanceof InputError && error.file) throw error;
        if (attempt === ATTEMPTS) {
          // A browser did start once, so advice on getting one would mislead.
          const why = error instanceof InputError ? 'it would not start again' : (error as Error).message;
          throw new InputError(
            `The browser failed ${ATTEMPTS} times to print "${printable.title}" (${why}).`,
            'Check that the computer has memory and disk space to spare, and that no image is huge.',
            {},
            'browser-failed',
          );
        }
      }
    }
  }

  /** A batch that fails is not tried again: its documents, and all later ones, are printed one by one. */
  async function tryToPrintBatch(slot: Slot, printables: readonly Printable[]): Promise<(Printed | undefined)[]> {
    try {
      throwIfClosed();
      return await useTab(slot, (tab) => tab.printBatch(printables), allowSeconds(printables));
    } catch {
      batchSize = 1;
      return [];
    }
  }

  async function runJobs(slot: Slot, jobs: readonly Job[]): Promise<void> {
    const printables = jobs.map(({ printable }) => printable);
    const results = jobs.length > 1 ? await tryToPrintBatch(slot, printables) : [];
    for (const [index, { printable, resolve, reject }] of jobs.entries()) {
      const result = results[index];
      if (result) resolve(result);
      else await printWithRetries(slot, printable).then(resolve, reject);
    }
    idle.push(slot);
    startJobs();
  }

  /** Shares the waiting jobs among the idle tabs. */
  function startJobs(): void {
    while (idle.length > 0 && waiting.length > 0) {
      const most = Math.min(batchSize, Math.ceil(waiting.length / idle.length));
      const layout = waiting[0]?.printable.layout;
      let count = 1;
      while (count < most && layout && waiting[count]?.printable.layout === layout) count++;
      void runJobs(idle.pop() as Slot, waiting.splice(0, count));
    }
  }

  function print(printable: Printable): Promise<Printed> {
    return new Promise((resolve, reject) => {
      waiting.push({ printable, resolve, reject });
      // Prints that are asked for together can then go in one batch.
      queueMicrotask(startJobs);
    });
  }

  function close(): Promise<void> {
    signal?.removeEventListener('abort', close);
    closed.abort(new Error('The printer is closed.'));
    closing ??= Promise.allSettled([restarting]).then(() => browser.close());
    return closing;
  }

  if (signal?.aborted) await close();
  throwIfClosed();
  signal?.addEventListener('abort', close);
  return { concurrency: 2 * TABS * batchSize, print, close };
}
