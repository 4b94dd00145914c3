import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inflateRawSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { practice } from '../../../src/commands/practice/practice.js';
import { listAskedParts } from '../../../src/core/problem/asked-parts.js';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeSolution } from '../../../src/core/variant/solution.js';
import { list } from '../../../src/course/bank/bank.js';
import { makeMarkup } from '../../../src/outputs/html/markup.js';
import { viewSolution } from '../../../src/outputs/html/views.js';
import { press, textOf, useBrowser, violations, waitForText } from '../../support/browser.js';
import { folderWith } from '../../support/folders.js';
import { measureLegibility, openProblemInFull } from '../../support/legibility.js';
import { edited, FLUIDS, fromBank, TANK } from '../../support/problems.js';

const newTab = useBrowser();
const folder = folderWith(
  {
    'exam.yaml': 'title: Test </script><!--\nseed: very secret\nquestions: [tank.yaml, fluids.yaml, jack-load]',
    'tank.yaml': edited([['Water stands', '<img src=x> Water stands']], TANK),
    'fluids.yaml': FLUIDS,
  },
  afterAll,
);
const address = (out) => pathToFileURL(folder.path(out, 'index.html')).href;
const [EXAM, BANK] = [address('exam'), address('bank')];
beforeAll(async () => {
  await practice(folder.path('exam.yaml'), { out: folder.path('exam') });
  await practice(undefined, { out: folder.path('bank') });
});

/** A tab with no progress yet. */
async function open(url, prepare) {
  const page = await newTab(prepare);
  await page.goto(EXAM);
  if (!prepare) await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(url);
  return page;
}

/** The tank's answers in SI units, worked here from the numbers on the screen. */
async function tank(page) {
  const [, h, d] = /stands ([\d.]+) m deep over a hole of diameter (\d+) mm/.exec(await textOf(page));
  return { V: Math.sqrt(2 * 9.81 * h), area: (Math.PI * (d / 1000) ** 2) / 4 };
}

async function answer(page, part, text, key = 'Enter') {
  const box = (await page.$$('.part > form input'))[part];
  await box.evaluate((element) => element.select());
  await box.type(text);
  await box.press(key);
  return (await box.evaluate((element) => element.closest('.part').textContent)).replace(/\s+/g, ' ');
}

test('the whole bank fits in 3 MB, and a page holds no seed', () => {
  expect(statSync(folder.path('bank/index.html')).size).toBeLessThanOrEqual(3_000_000);
  const html = folder.read('exam/index.html');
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
  const { V, area } = await tank(page);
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
  const { V, area } = await tank(page);
  expect(await answer(page, 0, 'about five or so')).toContain('Not counted as an attempt');
  expect(await answer(page, 0, (V / Math.SQRT2).toFixed(3))).toMatch(/Attempt 1.*A known mistake\. The 2 is missing/);
  expect(await answer(page, 0, (1.3 * V).toFixed(3))).toMatch(/Attempt 2.*Not right/);
  expect(await answer(page, 1, (1300 * V * area).toFixed(3))).toContain('Right on follow-through');
});

test('a reload keeps the variant and the work; a link shows the same numbers to another', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const first = await tank(page);
  await answer(page, 0, first.V.toFixed(3));
  await page.reload();
  expect(await tank(page)).toEqual(first);
  await waitForText(page, 'Right.');

  const link = page.url();
  await press(page, 'New numbers');
  await page.waitForFunction((old) => !document.body.textContent.includes(old), {}, `Variant ${link.slice(-6)}`);
  expect(await page.$eval('.part input', ({ value }) => value)).toBe('');
  const other = await open(link);
  expect(await tank(other)).toEqual(first);
  await other.goto(`${EXAM}#/problem/nothing/X`);
  await waitForText(other, 'This page has no problem called "nothing".');
});

test('by keyboard alone, the solution comes a step at a time, and a seen answer earns nothing even on a retry', async () => {
  const page = await open(`${EXAM}#/problem/tank/KEYS`);
  const tabTo = async (words) => {
    for (
      let presses = 0;
      !(
        (await page.evaluate(() => document.activeElement.matches('button') && document.activeElement.textContent)) ||
        ''
      ).startsWith(words);
      presses++
    ) {
      expect(presses).toBeLessThan(30);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  };
  await tabTo('Show step 1 of 2');
  await waitForText(page, 'Torricelli', '.working');
  expect(await textOf(page, '.working')).not.toContain('Continuity');
  await page.waitForFunction(() => document.activeElement.matches('.working li'));
  await tabTo('Retry these');
  const { V, area } = await tank(page);
  await page.keyboard.type(`${V.toFixed(3)}\n`);
  await answer(page, 1, (1000 * V * area).toFixed(3));
  await page.goto(`${EXAM}#/`);
  await waitForText(page, 'TankBest 66%');
});

test('a stuck student is offered hints, and the numbers cost half the marks of their part', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const { V, area } = await tank(page);
  expect(await answer(page, 1, '0.00123')).not.toContain('Stuck?');
  expect(await answer(page, 1, '0.00456')).toContain('Stuck? Take a hint.');
  await press(page, 'Hint for (b)');
  await page.waitForFunction(() => document.activeElement.matches('.hints li'));
  await press(page, 'Next hint: the formula');
  await press(page, 'Next hint: the numbers (for half marks)');
  await waitForText(page, 'This gives');
  expect(await textOf(page)).not.toContain('Torricelli');
  await answer(page, 0, V.toFixed(3));
  expect(await answer(page, 1, `${V.toFixed(3)}*${area.toPrecision(4)} m3/s`)).toMatch(
    /Read as \S+ × .*Right\..*half marks/,
  );
  await press(page, 'All problems');
  await waitForText(page, 'TankBest 66%');
});

test('correcting (a) does not solve a problem whose (b) followed from the old answer', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const { V, area } = await tank(page);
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

test('a mistake that is made in a step of one problem and in the answer to another is shown as a habit', async () => {
  const page = await open(`${BANK}#/problem/reynolds-regime/A`);
  // The pipe is 44 mm across and carries 83.2 L/min, so the velocity is four times this.
  await waitForText(page, '83.2');
  await press(page, 'Check my steps for (a)');
  await page.type('.step-checks input', '83.2/60000/(pi*0.044^2)\n');
  await waitForText(page, 'radius', '.step-checks');
  await page.goto(`${BANK}#/`);
  await waitForText(page, 'solved');
  expect(await textOf(page)).not.toContain('Mistakes to watch for');

  await page.goto(`${EXAM}#/problem/tank`);
  const { V, area } = await tank(page);
  expect(await answer(page, 1, (4000 * V * area).toPrecision(4))).toContain('for a radius');
  await page.goto(`${BANK}#/`);
  await waitForText(page, 'Mixing up radius and diameter2 times');
  expect(await violations(page)).toEqual([]);
  await page.click('.habits a');
  await waitForText(page, 'Worked solution');
});

test('search finds a problem, whose question then stays in view beside its solution and the chart', async () => {
  const page = await open(BANK);
  await page.setViewport({ width: 1280, height: 700 });
  await page.type('input[type=search]', 'sizing colebrook');
  await waitForText(page, '1 problem found');
  await press(page, 'Sizing a pipe');
  await press(page, 'Show all');
  const [question, result] = await page.evaluate(() => {
    const last = [...document.querySelectorAll('.working .key')].at(-1);
    last.scrollIntoView({ block: 'center' });
    return [document.querySelector('.stem p'), last].map((element) => element.getBoundingClientRect().toJSON());
  });
  expect([question.top > 0, question.bottom < 700, question.right < result.left]).toEqual([true, true, true]);

  await press(page, 'Moody chart');
  const measureChart = async () => (await (await page.waitForSelector('dialog svg')).boundingBox()).width;
  const before = await measureChart();
  await page.click('dialog [aria-label="Zoom in"]');
  expect(await measureChart()).toBeGreaterThan(1.3 * before);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => document.activeElement.textContent === 'Moody chart');
});

test('it works where storage is blocked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  const page = await open(`${EXAM}#/problem/tank`, (tab) => tab.evaluateOnNewDocument(block));
  expect(await answer(page, 0, (await tank(page)).V.toFixed(3))).toContain('Right.');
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
  await page.keyboard.type(`2*${((await tank(page)).V / 2).toFixed(3)}`);
  await page.$$eval('.choice', (labels) =>
    labels.find(({ textContent }) => /(Air|Water) is a fluid|laminar/.test(textContent)).click(),
  );
  await press(page, 'Finish and mark');
  await waitForText(page, 'You scored 2 of 4 (50%).', 'main');
  await press(page, 'Worked solution');
  expect(await violations(page)).toEqual([]);
});

test.each(['', 'problem/grade-lines/A', 'problem/turbulent-pipe-diameter/A', 'problem/reynolds-regime/A'])(
  'axe-core finds nothing at #/%s',
  async (route) => {
    const page = await open(`${BANK}#/${route}`);
    if (route) await answer(page, 0, '1');
    if (route) await press(page, 'Hint');
    if (route) await press(page, 'Check my steps');
    await press(page, route ? 'Show all' : 'Pressure');
    expect(await violations(page)).toEqual([]);
  },
);

test('the page draws the same variants as Node over the whole bank, and each is legible on a phone', async () => {
  const page = await open(BANK);
  await page.setViewport({ width: 360, height: 700 });
  const markup = makeMarkup();
  for (const [at, { id }] of list().entries()) {
    const variant = drawVariant(fromBank(id), { seed: '', student: `V${at}` });
    const labels = listAskedParts(variant.problem).map(({ marks }) => ({ id, marks }));
    const view = viewSolution(composeQuestion(variant), composeSolution(variant), labels, markup);
    const pieces = view.parts.flatMap((part) => [
      (part.model ?? part).answerHtml,
      part.acceptedHtml,
      ...(part.options ?? []).map(({ textHtml }) => textHtml),
    ]);
    await page.evaluate(openProblemInFull, `#/problem/${id}/V${at}`, false);
    const missing = await page.evaluate(
      (expected) => {
        const shown = document.querySelector('main').innerHTML;
        return expected.filter(
          (innerHTML) => !shown.includes(Object.assign(document.createElement('div'), { innerHTML }).innerHTML),
        );
      },
      [view.statementHtml, view.figureHtml, ...pieces].filter(Boolean),
    );
    expect([...missing, ...(await page.evaluate(measureLegibility)).faults], id).toEqual([]);
  }
});
