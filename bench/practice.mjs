import { pathToFileURL } from 'node:url';
import { list } from '../src/course/bank/bank.js';
import { launchBrowser } from '../src/outputs/pdf/browser.js';
import { FIREFOX, launchFirefox } from '../test/support/firefox.js';
import { median } from './command.mjs';

const PROBLEM = { hash: '#/problem/venturi-discharge', awaited: '.part input' };
const HOME = { hash: '', awaited: '.chapter' };

async function runInBrowser(launch, work) {
  const browser = await launch();
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** Opens the file in five new tabs. Returns the median seconds until the screen is laid out, and the last tab. */
async function timeOpening(browser, file, { hash, awaited }) {
  const openings = [];
  let page;
  for (let run = 0; run < 5; run++) {
    await page?.close();
    page = await browser.newPage();
    const start = performance.now();
    await page.goto(`${pathToFileURL(file)}${hash}`);
    await page.evaluate(`document.querySelector('${awaited}').offsetTop, document.fonts.ready.then(() => {})`);
    openings.push((performance.now() - start) / 1000);
  }
  return { seconds: median(openings), page };
}

/** Returns the milliseconds from "New numbers" to their layout, on the slowest problem. */
export function timeNewVariants(file) {
  return runInBrowser(launchBrowser, async (browser) => {
    const { page } = await timeOpening(browser, file, PROBLEM);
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
    return Math.max(...times);
  });
}

/** Times the page in each browser. Returns rows of a name, a figure, its unit and its target. */
export async function timeBrowsers(file) {
  const rows = [];
  for (const [name, launch] of [['Chromium', launchBrowser], ...(FIREFOX ? [['Firefox', launchFirefox]] : [])]) {
    await runInBrowser(launch, async (browser) => {
      const atProblem = await timeOpening(browser, file, PROBLEM);
      await atProblem.page.close();
      const atHome = await timeOpening(browser, file, HOME);
      const search = await atHome.page.evaluate(`new Promise((shown) => {
          const start = performance.now();
          const box = Object.assign(document.querySelector('input[type=search]'), { value: 'venturi' });
          box.dispatchEvent(new Event('input'));
          setTimeout(() => shown(document.querySelector('.results').offsetHeight && performance.now() - start));
        })`);
      rows.push(
        [`  Opened at a problem in ${name}, median of 5`, atProblem.seconds, 's', 'under 1'],
        [`  Opened at the list in ${name}, median of 5`, atHome.seconds, 's', 'under 1'],
        [`  The first search in ${name}`, search, 'ms'],
      );
    });
  }
  return rows;
}
