import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../src/outputs/pdf/browser.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Starts a browser for this file's tests. The result opens a tab, which fails its test on any error in the page. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());
  return async (prepare = async (_page) => {}) => {
    const page = await browser.newPage();
    const errors = [];
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await prepare(page);
    return page;
  };
}

export const textOf = (page, selector = 'main') =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());

/** Waits until a user can see these words. Hidden steps and the page's own script hold words too, and do not count. */
export const waitForText = (page, text, selector = 'main') =>
  page.waitForFunction(
    (wanted, where) => {
      const shown = (node) =>
        node instanceof Text ? node.data : node.checkVisibility?.() ? [...node.childNodes].map(shown).join('') : '';
      const element = document.querySelector(where);
      return element && shown(element).replace(/\s+/g, ' ').includes(wanted);
    },
    { polling: 20 },
    text,
    selector,
  );

/** Presses the button or link that a user would know by these words. */
export async function press(page, words) {
  const found = await page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('button:enabled, a, summary')].find(
        (element) => element.checkVisibility() && (element.ariaLabel ?? element.textContent).trim().startsWith(wanted),
      ),
    { polling: 20 },
    words,
  );
  await found.click();
}

/** What axe-core finds, on a desktop in the light and on a phone in the dark. A page wider than the phone counts too. */
export async function violations(page) {
  await page.evaluate(AXE);
  const found = [];
  for (const [width, value] of [
    [360, 'dark'],
    [1200, 'light'],
  ]) {
    await page.setViewport({ width, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    found.push(
      ...(await page.evaluate(async () => {
        await new Promise((settled) => setTimeout(settled, 150));
        const { violations } = await window.axe.run({ preload: false });
        const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`));
        return document.documentElement.scrollWidth > innerWidth ? [...faults, 'wider than the screen'] : faults;
      })),
    );
  }
  return found;
}

/** Fills in the field that has this label, and leaves it. */
export async function fill(page, label, value) {
  const field = await page.waitForFunction(
    (words) =>
      [...document.querySelectorAll('label')].find(
        (each) => each.checkVisibility() && each.textContent.startsWith(words),
      )?.control,
    {},
    label,
  );
  if (await field.evaluate((element) => element.matches('select'))) return field.select(value);
  await field.evaluate((element) => element.select());
  await field.type(value);
  await field.press('Tab');
}
