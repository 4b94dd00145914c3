import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { press, textOf, violations, waitForText } from '../../support/browser.js';
import { answer, solveTank, useExamPage, useFreshTabs } from './pages.js';

const open = useFreshTabs();
const EXAM = useExamPage();

test('a page holds no seed', () => {
  const html = readFileSync(new URL(EXAM), 'utf8');
  const { packs } = JSON.parse(/<script id="contents"[^>]*>(.*?)<\/script>/s.exec(html)[1]);
  const unpacked = packs.map((pack) => inflateRawSync(Buffer.from(pack, 'base64'))).join();
  expect(unpacked).toContain('Water stands');
  expect(html + unpacked).not.toContain('very secret');
});

test('a right answer in another unit is read as it is typed, marked, announced and remembered', async () => {
  const requests = [];
  const page = await open(EXAM);
  // The browser is started with Puppeteer's own request events off.
  const session = await page.createCDPSession();
  session.on('Network.requestWillBeSent', ({ request }) => requests.push(request.url));
  await session.send('Network.enable');
  await page.reload();
  expect(await textOf(page, 'h1')).toBe('Test </script><!--: practice');
  await press(page, 'Tank');
  await waitForText(page, '<img src=x> Water stands');
  const { V, area } = await solveTank(page);
  const typing = await answer(page, 0, `${(V / 0.3048).toFixed(2)} ft/s`, 'End');
  expect(typing).toMatch(/Read as [\d.]+ ft\/s = [\d.]+ m\/s/);
  expect(typing).not.toContain('Right');
  await press(page, 'Check (a)');
  await waitForText(page, 'Right. Read as', '[role=status]');
  expect(await answer(page, 1, `${(V * area * 3600).toFixed(2)} m3/h`)).toContain('Right.');
  await press(page, 'All problems');
  await waitForText(page, '1 of 2 solved');
  await page.reload();
  await waitForText(page, 'TankSolved');
  await press(page, 'Reset progress');
  await press(page, 'Yes, reset');
  await page.reload();
  await waitForText(page, '0 of 2 solved');
  expect(requests).toContain(EXAM);
  expect(requests.filter((url) => !/^(data|file):/.test(url))).toEqual([]);
});

test('a mistake is named, follow-through is credited, and what cannot be read costs no attempt', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const { V, area } = await solveTank(page);
  expect(await answer(page, 0, 'about five or so')).toContain('Not counted as an attempt');
  expect(await answer(page, 0, (V / Math.SQRT2).toFixed(3))).toMatch(/Attempt 1.*A known mistake\. The 2 is missing/);
  expect(await answer(page, 0, (1.3 * V).toFixed(3))).toMatch(/Attempt 2.*Not right/);
  expect(await answer(page, 1, (1300 * V * area).toFixed(3))).toContain('Right on follow-through');
});

test('correcting (a) does not solve a problem whose (b) followed from the old answer', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const { V, area } = await solveTank(page);
  await answer(page, 0, (1.3 * V).toFixed(3));
  await answer(page, 1, (1300 * V * area).toFixed(3));
  await answer(page, 0, V.toFixed(3));
  await waitForText(page, 'Not right. This followed from an earlier answer');
  await press(page, 'All problems');
  await waitForText(page, 'TankBest 66%');
  await press(page, 'Tank');
  await waitForText(page, 'Work it again');
  await answer(page, 1, (1000 * V * area).toFixed(3));
  await waitForText(page, 'Solved. Every part stands right.');
});

test('a reload keeps the variant and the work; a link shows the same numbers to another', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const first = await solveTank(page);
  await answer(page, 0, first.V.toFixed(3));
  await page.reload();
  expect(await solveTank(page)).toEqual(first);
  await waitForText(page, 'Right.');

  const link = page.url();
  await press(page, 'New numbers');
  await page.waitForFunction((old) => !document.body.textContent.includes(old), {}, `Variant ${link.slice(-6)}`);
  expect(await page.$eval('.part input', ({ value }) => value)).toBe('');
  const other = await open(link);
  expect(await solveTank(other)).toEqual(first);
  await other.goto(`${EXAM}#/problem/nothing/X`);
  await waitForText(other, 'This page has no problem called "nothing".');
});

test('it works where storage is blocked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  const page = await open(`${EXAM}#/problem/tank`, (tab) => tab.evaluateOnNewDocument(block));
  expect(await answer(page, 0, (await solveTank(page)).V.toFixed(3))).toContain('Right.');
  await press(page, 'All problems');
  await waitForText(page, 'TankBest 33%');
  await waitForText(page, 'will not keep your progress');
});

test('a self-test across chosen chapters ends with a score', async () => {
  const page = await open(`${EXAM}#/test`);
  await page.click('input[type=checkbox]');
  expect(await violations(page)).toEqual([]);
  await press(page, 'Start the test');
  await waitForText(page, 'Question 2');
  await press(page, 'Formulas');
  await waitForText(page, 'Colebrook', 'dialog');
  await press(page, 'Close');
  expect(await textOf(page)).not.toMatch(/Question 3|jack/);
  await page.type('input[type=text]', 'lots');
  await press(page, 'Finish and mark');
  await waitForText(page, '1 answer cannot be marked');
  await page.$eval('input[type=text]', (box) => box.select());
  await page.keyboard.type(`2*${((await solveTank(page)).V / 2).toFixed(3)}`);
  await page.$$eval('.choice', (labels) =>
    labels.find(({ textContent }) => /(Air|Water) is a fluid|laminar/.test(textContent)).click(),
  );
  await press(page, 'Finish and mark');
  await waitForText(page, 'You scored 2 of 4 (50%).', 'main');
  await press(page, 'Worked solution');
  expect(await violations(page)).toEqual([]);
});
