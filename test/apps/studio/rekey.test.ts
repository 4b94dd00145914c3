import { expect, test } from 'vitest';
import { fill, press, useBrowser, violations, waitForText } from '../../support/browser.js';
import { TANK } from '../../support/problems.js';
import { serve } from './serve.js';

const newTab = useBrowser();

test('a key is corrected on the page, and the class is marked again', async () => {
  const { url, post, read, outer } = await serve({
    'exam.yaml':
      'title: T\nseed: s\nquestions:\n  - tank.yaml # Ours.\n  - oneOf: [jack-load, torricelli]\n    marks: 4\n',
    'tank.yaml': TANK,
  });
  await post('choices', { copies: 2 });
  await post('build');
  const paper = outer.bytes('course/out/papers/001.pdf');
  // Each speed is 2% too great, and the flows are not attempted.
  const rows = JSON.parse(read('out/key.json')).papers.map(
    ({ student, questions: [{ given }] }) => `${student.id},${1.02 * Math.sqrt(2 * 9.81 * given.h.value)}`,
  );
  outer.write('course/answers.csv', ['id,1a', ...rows].join('\n'));
  await post('choices', { copies: 2, responses: 'answers.csv' });

  const page = await newTab();
  await page.setViewport({ width: 1200, height: 900 });
  await page.goto(`${url}#mark`);
  await press(page, 'Mark again');
  await waitForText(page, 'mean 0.0 of 7');
  await press(page, 'Correct the key');
  await fill(page, 'Its tolerance', '3');
  await waitForText(page, 'per cent sign');
  await fill(page, 'Its tolerance', '3%');
  await fill(page, 'Part (b)', 'credit');
  await fill(page, 'A known mistake earns', '50%');
  await press(page, 'Apply to the printed papers');
  await waitForText(page, 'tank (a): the band is wider, for 2 students.');
  await waitForText(page, 'mean 3.0 of 7');
  expect(await violations(page)).toEqual([]);
  expect(read('exam.yaml')).toMatch(
    /mistakes: 50%\nquestions:\n {2}- problem: tank\.yaml # Ours\.\n {4}tolerance: 3%\n {4}void: \{ b: credit \}/,
  );
  expect(outer.bytes('course/out/papers/001.pdf')).toEqual(paper);
});

test("one of an entry's alternatives is voided by its id, and a setting that is emptied leaves the file", async () => {
  const exam = 'title: T\nseed: s\nquestions:\n  - oneOf: [ jack-load, torricelli ]\n';
  const { edit, read, overview } = await serve({ 'exam.yaml': exam });
  const voidsOf = (choice) => [
    { problem: 'jack-load', parts: [choice, choice, choice] },
    { problem: 'torricelli', parts: ['', ''] },
  ];
  await edit({ do: 'void', at: 0, voids: voidsOf('drop') });
  await edit({ do: 'set', setting: 'followThrough', value: '50%' });
  expect(read('exam.yaml')).toContain('void: { jack-load: drop }');
  expect((await overview()).outline.questions[0].problems[0].voids).toEqual(['drop', 'drop', 'drop']);
  await edit({ do: 'void', at: 0, voids: voidsOf('') });
  await edit({ do: 'set', setting: 'followThrough', value: '' });
  expect(read('exam.yaml')).toBe(exam);
});
