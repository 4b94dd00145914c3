import { expect, test } from 'vitest';
import { press, textOf, waitForText } from '../../support/browser.js';
import { answer, solveTank, useExamPage, useFreshTabs } from './pages.js';

const open = useFreshTabs();
const EXAM = useExamPage();

test('a stuck student is offered hints, and the numbers cost half the marks of their part', async () => {
  const page = await open(`${EXAM}#/problem/tank`);
  const { V, area } = await solveTank(page);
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
  const { V, area } = await solveTank(page);
  await page.keyboard.type(`${V.toFixed(3)}\n`);
  await answer(page, 1, (1000 * V * area).toFixed(3));
  await page.goto(`${EXAM}#/`);
  await waitForText(page, 'TankBest 66%');
});
