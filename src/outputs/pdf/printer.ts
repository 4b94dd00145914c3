import { availableParallelism } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { InputError } from '../../core/common/errors.js';
import { formatFontFaces, readMathStyles } from '../html/fonts.js';
import type { Printable } from '../html/printable.js';
import { launchBrowser } from './browser.js';
import { awaitWithDeadline, NoAnswer } from './deadline.js';
import { openTab, type Tab } from './tab.js';

export interface Printed {
  readonly pdf: Uint8Array;
  /** The characters of the body that no font, bundled or system, can draw. */
  readonly missingCharacters: string[];
}

export interface Printer {
  /** How many prints are worth having in flight. More may be asked for; they wait their turn. */
  readonly tabs: number;
  print(printable: Printable): Promise<Printed>;
  /** Ends the browser. Prints that are not finished fail. */
  close(): Promise<void>;
}

interface PrinterOptions {
  /** Aborting closes the printer, and unfinished prints fail with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How to start a browser, at first and after one has died. */
  readonly launch?: (signal: AbortSignal) => Promise<Browser>;
}

const ATTEMPTS = 3;

/** A first attempt counts as hung after this long, and as long again for each `LONG_DOCUMENT` characters of HTML. */
const SECONDS_TO_PRINT = 30;
const LONG_DOCUMENT = 200_000;

// While a tab waits, Node and the browser have work for its core. The cap bounds memory.
const TABS = Math.min(Math.max(availableParallelism(), 2), 6);

/** A place in the pool. Its tab is opened by the first print that needs it, so a single paper pays for one. */
interface Slot {
  tab?: Tab;
  /** The browser that the tab is in. */
  browser?: Browser;
}

/** Starts a browser to print HTML as tagged PDFs. */
export async function openPrinter({ signal, launch = launchBrowser }: PrinterOptions = {}): Promise<Printer> {
  signal?.throwIfAborted();
  const baseCss = formatFontFaces() + readMathStyles();
  const closed = new AbortController();
  let browser = await launch(signal ?? closed.signal);
  let hung: Browser | undefined;
  let restarting: Promise<Browser> | undefined;
  let closing: Promise<void> | undefined;
  const idle: Slot[] = Array.from({ length: TABS }, () => ({}));
  const waiting: ((slot: Slot) => void)[] = [];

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

  async function printOnce(slot: Slot, printable: Printable, seconds: number): ReturnType<Tab['print']> {
    const live = await getLiveBrowser();
    const gone = new AbortController();
    const onGone = (): void => gone.abort(new Error('it quit'));
    live.on('disconnected', onGone);
    try {
      if (slot.browser !== live) slot.tab = undefined;
      slot.browser = live;
      slot.tab ??= await awaitWithDeadline(openTab(live, baseCss), seconds, gone.signal);
      return await awaitWithDeadline(slot.tab.print(printable), seconds, gone.signal);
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

  async function printWithRetries(slot: Slot, printable: Printable): ReturnType<Tab['print']> {
    const seconds = SECONDS_TO_PRINT * (1 + printable.body.length / LONG_DOCUMENT);
    for (let attempt = 1; ; attempt++) {
      throwIfClosed();
      try {
        // Each attempt gets longer, in case the computer is only slow.
        return await printOnce(slot, printable, seconds * 2 ** (attempt - 1));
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

  async function print(printable: Printable): Promise<Printed> {
    const slot = idle.pop() ?? (await new Promise<Slot>((resolve) => waiting.push(resolve)));
    try {
      return await printWithRetries(slot, printable);
    } finally {
      const next = waiting.shift();
      if (next) next(slot);
      else idle.push(slot);
    }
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
  return { tabs: TABS, print, close };
}
