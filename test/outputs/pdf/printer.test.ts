import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'puppeteer-core';
import temml from 'temml';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Printable } from '../../../src/outputs/html/printable.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { openPrinter, type Printer } from '../../../src/outputs/pdf/printer.js';
import { readPdf } from '../../support/pdf.js';

const MM = 72 / 25.4;
const CSS = `@page { size: A4; margin: 20mm;
    @bottom-right { content: "page " counter(page) " of " counter(pages); font-size: 9pt } }
  body { font-size: 11pt } p { margin: 0 } .page { break-before: page }`;
const IMAGE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>',
)}`;

const paper = (body: string, more: Partial<Printable> = {}): Printable => ({
  title: 'Test 1',
  lang: 'en-GB',
  css: [CSS],
  body,
  ...more,
});

describe('a printer', () => {
  let printer: Printer;
  beforeAll(async () => {
    printer = await openPrinter({ batchSize: 1 });
  });
  afterAll(() => printer.close());
  const read = async (body: string, more?: Partial<Printable>) => readPdf((await printer.print(paper(body, more))).pdf);

  it('prints pages, margins and type at true size', async () => {
    const printed = await printer.print(paper('<p>One</p><p class="page" style="margin-left: 50mm">Two</p>'));
    const { pages } = await readPdf(printed.pdf);
    expect(pages).toHaveLength(2);
    expect(pages[0]?.width).toBeCloseTo(210 * MM, 0);
    expect(pages[0]?.height).toBeCloseTo(297 * MM, 0);
    const run = (text: string) => pages[1]?.runs.find((each) => each.text === text);
    expect(run('Two')?.size).toBeCloseTo(11, 1);
    expect(Math.abs((run('Two')?.x ?? 0) - 70 * MM)).toBeLessThan(1);
    expect(run('page 2 of 2')?.size).toBeCloseTo(9, 1);
  });

  it('tags the PDF, with its title, language and alt texts', async () => {
    const pdf = await read(
      `<h1>Test</h1><svg role="img" aria-label="A pipe" width="90" height="20"><path d="M0 9h90" stroke="#000"/></svg>
       <div role="img" aria-label="A tank">tank</div><img alt="A crest" src="${IMAGE}">`,
      { title: 'Ρευστά (1)', lang: 'el' },
    );
    expect(pdf).toMatchObject({ tagged: true, title: 'Ρευστά (1)', lang: 'el' });
    expect(pdf.figures).toEqual(['A pipe', 'A tank', 'A crest']);
    expect(pdf.pages[0]?.tags).toContain('H1');
  });

  it("reads a figure's alt text in place of its labels, which are still printed", async () => {
    const labels = ['inlet', 'throat', 'outlet'].map((word, at) => `<text x="${60 * at}" y="15">${word}</text>`);
    const pdf = await read(
      `<div><svg role="img" aria-label="A meter" width="200" height="20">${labels.join('')}</svg></div>`,
    );
    expect(pdf.figures).toEqual(['A meter']);
    expect(pdf.text).toContain('inlet throat outlet');
  });

  it('sets names, units and formulas in the bundled fonts alone', async () => {
    const text = 'Łukasz Nguyễn Σοφία Дмитрий Їжак − × · ² ³ ⁴ ⁻ ° μ Δ ≈ ≤ →';
    const formula = temml.renderToString('\\sqrt{\\frac{2gH}{m^2-1}}');
    const printed = await printer.print(paper(`<p>${text}</p><p><b><i>${text}</i></b></p>${formula}`));
    const fonts =
      Buffer.from(printed.pdf)
        .toString('latin1')
        .match(/(?<=\/FontName \/)\S+/g) ?? [];
    expect(fonts.join()).toContain('STIXTwoMath');
    expect(fonts.filter((font) => !/^[A-Z]{6}\+STIXTwo/.test(font))).toEqual([]);
    expect((await readPdf(printed.pdf)).text).toContain(text);
    expect(printed.missingCharacters).toEqual([]);
  });

  it('names the characters that no font has, in every paper that has them', async () => {
    // Unassigned code points, so that the fonts of the system do not matter.
    for (const [body, missing] of [
      ['Zoë \u{2FE0}\u202F\u200D\u{5ABCD} \u{2FE0}', ['\u{2FE0}', '\u{5ABCD}']],
      ['&#x2FE0;', ['\u{2FE0}']],
      ['Zoë', []],
    ] as const) {
      expect((await printer.print(paper(body))).missingCharacters).toEqual(missing);
    }
  });

  it('keeps apart papers that are printed at the same time', async () => {
    const ids = Array.from({ length: 2 * printer.concurrency }, (_, index) => `s${index}`);
    const pdfs = await Promise.all(
      ids.map((id) =>
        read(`<div role="img" aria-label="for ${id}">body ${id}.</div>`, {
          title: id,
          css: [CSS, `@page { @bottom-left { content: "foot ${id}." } }`],
        }),
      ),
    );
    expect(pdfs.map((pdf) => [pdf.title, pdf.figures, pdf.text.match(/(body|foot) s\d+/g)?.sort()])).toEqual(
      ids.map((id) => [id, [`for ${id}`], [`body ${id}`, `foot ${id}`]]),
    );
  });

  it('forgets the stylesheets of the paper before', async () => {
    const letter = await read('a', { css: [CSS, '@page { size: Letter }'] });
    const a4 = await read('a');
    expect([letter, a4].map((pdf) => Math.round(pdf.pages[0]?.width ?? 0))).toEqual([612, 595]);
  });

  it('runs no script and makes no request', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    try {
      const pdf = await read(
        `<p>kept</p><script>document.body.append('ran')</script>
         <img src="data:," onerror="document.body.append('ran')"><img src="${url}">
         <link rel="preconnect" href="${url}"><link rel="stylesheet" href="${url}"><iframe src="${url}"></iframe>
         <meta http-equiv="refresh" content="0; url=${url}"><svg><image href="${url}" width="9" height="9"/></svg>`,
        { css: [`@import "${url}"; @font-face { font-family: far; src: url(${url}) } p { background: url(${url}) }`] },
      );
      expect(pdf.text).toBe('kept');
      expect((await read('next')).text).toContain('next');
      expect(connections).toBe(0);
    } finally {
      server.close();
    }
  });
});

describe('a printer in trouble', () => {
  /** A printer, and the browsers it has started. */
  async function watchedPrinter(signal?: AbortSignal) {
    const browsers: Browser[] = [];
    const printer = await openPrinter({
      signal,
      launch: async () => {
        const browser = await launchBrowser();
        browsers.push(browser);
        return browser;
      },
    });
    return { printer, browsers };
  }

  function expectGone(browser: Browser): void {
    const { pid = 0, spawnargs = [] } = browser.process() ?? {};
    const profile = spawnargs.find((argument) => argument.startsWith('--user-data-dir='))?.split('=')[1];
    expect(() => process.kill(pid, 0)).toThrow();
    expect(profile && existsSync(profile)).toBe(false);
  }

  it.each(['renderer', 'browser'])('prints every paper though the %s is killed', async (victim) => {
    const { printer, browsers } = await watchedPrinter();
    try {
      const session = await browsers[0]?.target().createCDPSession();
      const prints = Array.from({ length: 2 * printer.concurrency }, (_, index) =>
        printer.print(paper(`paper ${index}.`)),
      );
      await prints[printer.concurrency / 2];
      const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
      const victims = processInfo.filter(({ type }) => type === victim);
      expect(victims).not.toEqual([]);
      for (const { id } of victims) process.kill(id, 'SIGKILL');
      for (const [index, { pdf }] of (await Promise.all(prints)).entries()) {
        expect((await readPdf(pdf)).text).toContain(`paper ${index}.`);
      }
    } finally {
      await printer.close();
    }
    // Chromium itself sometimes dies with its renderers.
    if (victim === 'browser') expect(browsers).toHaveLength(2);
    browsers.forEach(expectGone);
  });

  it('fails running and waiting prints with the reason of an abort, and leaves nothing behind', async () => {
    const stop = new AbortController();
    const { printer, browsers } = await watchedPrinter(stop.signal);
    const prints = Array.from({ length: 5 * printer.concurrency }, () => printer.print(paper('a')));
    const outcomes = Promise.allSettled(prints);
    await Promise.race(prints);
    const reason = new Error('Stopped.');
    stop.abort(reason);
    const failures = (await outcomes).flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
    expect(new Set(failures)).toEqual(new Set([reason]));
    await printer.close();
    browsers.forEach(expectGone);
  });
});
