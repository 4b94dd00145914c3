import { pathToFileURL } from 'node:url';
import { list } from '../src/course/bank/bank.js';
import { launchBrowser } from '../src/outputs/pdf/browser.js';
import { median } from './command.mjs';

/** Seconds from opening the file to a problem on screen, and milliseconds from "New numbers" to their layout. */
export async function timePractice(file) {
  const browser = await launchBrowser();
  try {
    const openings = [];
    let page;
    for (let run = 0; run < 5; run++) {
      await page?.close();
      page = await browser.newPage();
      const start = performance.now();
      await page.goto(`${pathToFileURL(file)}#/problem/venturi-discharge`);
      await page.evaluate('document.querySelector(".part input").offsetTop, document.fonts.ready.then(() => {})');
      openings.push((performance.now() - start) / 1000);
    }
    const times = [];
    for (const { id } of list()) {
      const draws = [];
      for (let run = 0; run < 6; run++) {
        draws.push(
          await page.evaluate(`new Promise((shown) => {
            const start = performance.now();
            addEventListener('hashchange', () => shown(document.body.offsetHeight && performance.now() - start), { once: true });
            location.hash = '#/problem/${id}/${run}';
          })`),
        );
      }
      times.push(median(draws.slice(1)));
      // Chromium stops heeding a page that changes its address very often.
      if (times.length % 20 === 0) await page.reload();
    }
    return { usable: median(openings), variant: Math.max(...times) };
  } finally {
    await browser.close();
  }
}
