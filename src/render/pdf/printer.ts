import { availableParallelism } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { InputError } from '../../errors.js';
import { fontFaces, mathStyles } from '../fonts.js';
import { launchBrowser } from './browser.js';
import { SkiaPdf } from './skia-pdf.js';
import { openTab, type Printable, type Tab } from './tab.js';

export type { Printable };

export interface Printed {
  readonly pdf: Uint8Array;
  readonly pages: number;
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
  readonly launch?: () => Promise<Browser>;
}

const ATTEMPTS = 3;

// A tab waits on the browser for part of each print, so one more than the cores keeps them busy. The cap bounds memory.
const TABS = Math.min(availableParallelism() + 1, 6);

/** A place in the pool. Its tab is opened by the first print that needs it, so a single paper pays for one. */
interface Slot {
  tab?: Tab;
}

/** Starts a browser to print HTML as tagged PDFs. */
export async function openPrinter({ signal, launch = launchBrowser }: PrinterOptions = {}): Promise<Printer> {
  signal?.throwIfAborted();
  const baseCss = fontFaces() + mathStyles();
  let browser = Promise.resolve(await launch());
  let closing: Promise<void> | undefined;
  const idle: Slot[] = Array.from({ length: TABS }, () => ({}));
  const waiting: ((slot: Slot) => void)[] = [];

  function throwIfClosed(): void {
    signal?.throwIfAborted();
    if (closing) throw new Error('The printer is closed.');
  }

  /** The browser, started afresh if it has died. Chaining makes the tabs that find it dead share one restart. */
  function liveBrowser(): Promise<Browser> {
    browser = browser.then(async (last) => {
      if (last.connected || closing) return last;
      await last.close();
      return launch();
    });
    return browser;
  }

  async function printIn(slot: Slot, printable: Printable): ReturnType<Tab['print']> {
    for (let attempt = 1; ; attempt++) {
      throwIfClosed();
      try {
        slot.tab ??= await openTab(await liveBrowser(), baseCss);
        return await slot.tab.print(printable);
      } catch (error) {
        throwIfClosed();
        await slot.tab?.close();
        slot.tab = undefined;
        if (error instanceof InputError) throw error;
        if (attempt === ATTEMPTS) {
          throw new InputError(
            `The browser failed ${ATTEMPTS} times to print "${printable.title}" (${(error as Error).message}).`,
            'Check that the computer has memory and disk space to spare, and that no image is huge.',
          );
        }
      }
    }
  }

  async function print(printable: Printable): Promise<Printed> {
    const slot = idle.pop() ?? (await new Promise<Slot>((resolve) => waiting.push(resolve)));
    try {
      const printed = await printIn(slot, printable);
      return { ...printed, pages: new SkiaPdf(printed.pdf).pageCount };
    } finally {
      const next = waiting.shift();
      if (next) next(slot);
      else idle.push(slot);
    }
  }

  function close(): Promise<void> {
    signal?.removeEventListener('abort', close);
    // A restart that failed has left nothing to close, and the print that needed it has reported why.
    closing ??= browser.then(
      (last) => last.close(),
      () => {},
    );
    return closing;
  }

  if (signal?.aborted) await close();
  throwIfClosed();
  signal?.addEventListener('abort', close);
  return { tabs: TABS, print, close };
}
