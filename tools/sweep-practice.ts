// Opens every problem of a practice page on a 360 px screen, with all its hints, step boxes and solution, and reports
// lettering that is too small and anything that is cut off unseen.
// Usage: node --import tsx tools/sweep-practice.ts PAGE [firefox]
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../src/outputs/pdf/browser.js';
import { launchFirefox } from '../test/support/firefox.js';
import { measureLegibility, openProblemInFull } from '../test/support/legibility.js';

const [file, browserName] = process.argv.slice(2);
const browser = await (browserName === 'firefox' ? launchFirefox() : launchBrowser());
const results = [];
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => {
    console.log(`${page.url()}: ${error.message}`);
    process.exitCode = 1;
  });
  await page.setViewport({ width: 360, height: 740 });
  // tsx wraps named functions in a helper, which the functions that are sent to the page would lack.
  await page.evaluateOnNewDocument('globalThis.__name = (named) => named');
  await page.goto(pathToFileURL(file).href);
  const ids = await page.$eval('#contents', ({ textContent }) => JSON.parse(textContent).problems.map(({ id }) => id));
  for (const [index, id] of ids.entries()) {
    await page.evaluate(openProblemInFull, `#/problem/${id}/SWEEP`, true);
    results.push({ id, ...(await page.evaluate(measureLegibility)) });
    // A browser stops heeding a page that changes its address very often.
    if (index % 10 === 9) await page.reload();
  }
  for (const button of await page.$$('nav > button')) {
    await button.click();
    await page.waitForSelector('dialog[open] :is(math, svg)');
    await page.evaluate('for (const section of document.querySelectorAll("dialog details")) section.open = true');
    results.push({
      id: await button.evaluate(({ textContent }) => textContent),
      ...(await page.evaluate(measureLegibility)),
    });
    await page.keyboard.press('Escape');
  }
} finally {
  await browser.close();
}

const faults = results.flatMap(({ id, faults }) => faults.map((fault) => `${id}: ${fault}`));
const findSmallest = (kind) =>
  Math.min(...results.map(({ smallest }) => smallest[kind] ?? Number.POSITIVE_INFINITY)).toFixed(1);
const countScrolling = (kind) => results.reduce((sum, { scrolling }) => sum + scrolling[kind], 0);
console.log(
  [
    ...faults,
    `${results.length} screens, ${faults.length} faults.`,
    `Smallest, in px: text ${findSmallest('text')}, figure label ${findSmallest('label')}, index within a label ${findSmallest('index')}.`,
    `Scrolling sideways: ${countScrolling('figures')} figures, and ${countScrolling('others')} equations, paragraphs and tables.`,
  ].join('\n'),
);
if (faults.length > 0) process.exitCode = 1;
