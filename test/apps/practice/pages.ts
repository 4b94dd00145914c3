// Builds practice pages for a file's tests, and works them as a student would.
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { offerBank, practice, writePractice } from '../../../src/commands/practice/practice.js';
import { textOf, useBrowser } from '../../support/browser.js';
import { folderWith } from '../../support/folders.js';
import { edited, FLUIDS, fromBank, TANK } from '../../support/problems.js';

const EXAM_FILES = {
  'exam.yaml': 'title: Test </script><!--\nseed: very secret\nquestions: [tank.yaml, fluids.yaml, jack-load]',
  'tank.yaml': edited([['Water stands', '<img src=x> Water stands']], TANK),
  'fluids.yaml': FLUIDS,
};

function usePage(files, write) {
  const folder = folderWith(files, afterAll);
  beforeAll(async () => {
    await write(folder, folder.path('out'));
  });
  return pathToFileURL(folder.path('out', 'index.html')).href;
}

/** Builds the page of an exam with three problems, and returns its address. */
export const useExamPage = () => usePage(EXAM_FILES, (folder, out) => practice(folder.path('exam.yaml'), { out }));

/** Builds the page of the whole bank, with its SCORM package beside it, and returns the page's address. */
export const useBankPage = () => usePage({}, (_, out) => writePractice(offerBank({}, fromBank), { out, scorm: true }));

/** Starts a browser for this file's tests. The result opens an address in a tab with no progress yet. */
export function useFreshTabs() {
  const newTab = useBrowser();
  // Chromium gives all files one storage, so it can be cleared from a file that is quicker to load than a practice page.
  const empty = pathToFileURL(folderWith({}, afterAll).write('empty.html', '<!doctype html>')).href;
  return async (url, prepare) => {
    const page = await newTab(prepare);
    await page.goto(empty);
    if (!prepare) await page.evaluate(() => localStorage.clear());
    await page.goto(url);
    return page;
  };
}

/** The tank's answers in SI units, worked here from the numbers on the screen. */
export async function solveTank(page) {
  const [, h, d] = /stands ([\d.]+) m deep over a hole of diameter (\d+) mm/.exec(await textOf(page));
  return { V: Math.sqrt(2 * 9.81 * h), area: (Math.PI * (d / 1000) ** 2) / 4 };
}

export async function answer(page, part, text, key = 'Enter') {
  const box = (await page.$$('.part > form input'))[part];
  await box.evaluate((element) => element.select());
  await box.type(text);
  await box.press(key);
  return (await box.evaluate((element) => element.closest('.part').textContent)).replace(/\s+/g, ' ');
}
