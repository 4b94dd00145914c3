// Makes and marks the paper that a department asks for, using nothing but the page's controls.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fill, press, textOf, useBrowser, violations, waitForText } from '../../support/browser.js';
import { serve } from './serve.js';

const newTab = useBrowser();
const CLASS = '00417 Amara Okafor\n00562 Wei Li\n00733 Zoë Park\n00902 Ivan Petrov\n01044 Jo Alder';
const WORDING =
  'A venturi meter of {{D}} by {{d}} carries {{liquid.name}} with $S = {{S}}$. Its mercury gauge ($S_m = {{S_m}}$) reads {{x}}, and $C_d = {{C_d}}$.';

test('two parts, either/or pairs, tags, four versions and a Word copy are made and marked with no YAML', async () => {
  const { url, outer, read } = await serve();
  const page = await newTab();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(url);
  async function checkScreen(name) {
    expect(await violations(page), name).toEqual([]);
  }
  /** The page behind a dialog cannot be used, so its controls of the same name are passed over. */
  async function fillInDialog(label, value) {
    const field = await page.waitForFunction(
      (words) =>
        [...document.querySelectorAll('dialog label')].find(
          (each) => each.checkVisibility() && each.textContent.startsWith(words),
        )?.control,
      { polling: 20 },
      label,
    );
    if (await field.evaluate((element) => element.matches('select'))) return field.select(value);
    await field.evaluate((element) => element.select());
    await field.focus();
    await page.keyboard.sendCharacter(value);
  }
  async function saveDialog() {
    await page.click('dialog .actions .primary');
    await page.waitForSelector('dialog', { hidden: true });
  }
  async function add(search, title) {
    await page.$eval('[type=search]', (box) => [box.focus(), box.select()]);
    await page.keyboard.sendCharacter(search);
    await press(page, `Add ${title}`);
    await waitForText(page, title, '.questions');
  }
  const download = async (words) => {
    await waitForText(page, words);
    const href = await page.$$eval('a', (links, text) => links.find((link) => link.textContent === text).href, words);
    return Buffer.from(await (await fetch(href)).arrayBuffer());
  };

  await press(page, 'Add a section');
  await fillInDialog('Its instructions', 'Answer all the questions.');
  await fillInDialog('Course outcomes', 'CO1');
  await fillInDialog('Bloom', 'remember');
  await checkScreen('section');
  await saveDialog();
  await waitForText(page, '“Part A” has no questions yet');
  await add('written pascal', "Pascal's law");
  await add('written kinematic viscosity', 'Kinematic viscosity');
  await add('peizometer written', 'The piezometer');
  await add('Bernouli assumptions', "The assumptions behind Bernoulli's equation");
  await press(page, 'Add my own question');
  await fillInDialog('The question', 'Define the Reynolds number $Re$ of a flow in a pipe.');
  await page.click('dialog .actions .primary');
  await waitForText(page, 'Type a model answer', 'dialog .panes');
  await fillInDialog('Model answer', 'It is the ratio of inertial to viscous forces, $\\rho V D / \\mu$.');
  await press(page, 'Add a point');
  await fillInDialog('Point 1', 'The ratio of the forces');
  await waitForText(page, 'adds up to 1 mark, but the part carries 2', 'dialog [data-setting=scheme]');
  await press(page, 'Add a point');
  await fillInDialog('Point 2', 'The formula');
  await waitForText(page, 'The formula', '.draft');
  await checkScreen('own question');
  await saveDialog();
  await waitForText(page, '10 marks', '.total');

  await press(page, 'Add a section');
  await fillInDialog('Course outcomes', 'CO2');
  await fillInDialog('Bloom', 'apply');
  await saveDialog();
  await add('jack load', 'Load held by a hydraulic jack');
  await add('jack effort', 'Effort needed on a hydraulic jack');
  await add('venturimeter', 'Discharge through a venturi meter');
  await add('torricelli', 'Jet from an open tank');
  await add('series discharge', 'Discharge through three pipes in series');
  await add('pump head power', 'Head and power of a pump');
  for (const [index, number] of [6, 7, 8].entries()) {
    await press(page, `Make either/or: ${number} and`);
    await waitForText(page, `${number}(b)`, '.questions');
    const marks = await page.$(`.questions > li:nth-child(${8 + index}) input`);
    await marks.evaluate((box) => box.select());
    await marks.type('13');
    await marks.press('Tab');
  }
  await waitForText(page, '49 marks', '.total');

  await press(page, 'Edit Discharge through a venturi');
  await fillInDialog('Statement', WORDING.replace('{{C_d}}', '0.98'));
  await waitForText(page, 'no longer prints', 'dialog .field.lines');
  await fillInDialog('Statement', WORDING);
  await waitForText(page, 'Its mercury gauge', '.draft');
  await checkScreen('rewording');
  await saveDialog();

  await press(page, 'Edit Jet from an open tank');
  await fillInDialog('Course outcomes', 'CO3');
  await press(page, 'Numbers: ranges');
  await waitForText(page, 'A wide, open tank', '.draft');
  await press(page, 'Fix them all');
  const depth = await page.waitForSelector('[aria-label^="The depth of the outlet"] input');
  const typeDepth = async (text) => {
    await depth.evaluate((box) => box.select());
    await depth.type(text);
  };
  await typeDepth('12 kg');
  await waitForText(page, 'Correct the unit', '[aria-label^="The depth of the outlet"]');
  await checkScreen('numbers');
  await typeDepth('450 cm');
  await waitForText(page, '450 cm below the surface', '.draft');
  await saveDialog();
  await checkScreen('choose');

  await press(page, 'Next: the class');
  await press(page, 'Or paste it');
  await fill(page, 'One student on each line', CLASS);
  await press(page, 'Use this list');
  await waitForText(page, '5 students');
  await press(page, 'Large print');
  await checkScreen('class');

  await press(page, 'Next: make the papers');
  await press(page, 'Layout and attachments');
  await fill(page, 'Layout', 'compact');
  await page.click('[data-setting=showTags]');
  await press(page, 'Versions and Word');
  await fill(page, 'Versions', '4');
  await page.locator('label::-p-text(Also make Word copies)').click();
  await fill(page, 'The paper of', '1');
  await waitForText(page, '4 versions, Word');
  const previewed = await (await fetch(await page.$eval('iframe', ({ src }) => src))).text();
  await press(page, 'Make 5 papers');
  await waitForText(page, '2 of version A, 1 of version B, 1 of version C and 1 of version D');
  const [, pages] = /Each paper has (\d+) pages/.exec(await textOf(page));
  await waitForText(page, `Preview${pages} pages`);
  await checkScreen('make');

  const key = JSON.parse(await download('The key: keep it from students'));
  expect([key.total, key.papers.map(({ version }) => version).join('')]).toEqual([49, 'ABCDA']);
  for (const shown of ['Wei Li', key.papers[1].code, 'Its mercury gauge', 'CO3']) expect(previewed).toContain(shown);
  const listGivens = (problem) =>
    new Set(
      key.papers.map(({ questions }) => JSON.stringify(questions.find((each) => each.problem === problem).given)),
    );
  expect([listGivens('torricelli').size, listGivens('jack-load').size]).toEqual([1, 4]);
  const word = unzipSync(await download('Word copies of the papers'));
  expect(Object.keys(word)).toEqual([...'ABCD'].map((letter) => `version-${letter}.docx`));
  expect(strFromU8(unzipSync(word['version-B.docx'])['word/document.xml'])).toContain('Its mercury gauge');
  expect((await download('Marks by outcome, for the moderator')).toString('latin1', 0, 5)).toBe('%PDF-');

  // Each student gets one side of each pair right. The last leaves out question 8, and the table has no written marks.
  const ids = key.papers[0].questions.flatMap(({ parts }) => parts.map(({ id }) => id));
  const rows = key.papers.map(({ student, questions }, index) => [
    student.id,
    ...questions.flatMap(({ parts, alternative }) =>
      parts.map(({ id, written, answer }) =>
        written || alternative !== 'ab'[index % 2] || (index === 4 && id.startsWith('8')) ? '' : answer.text,
      ),
    ),
  ]);
  outer.write('answers.csv', [['id', ...ids], ...rows].join('\n'));
  await press(page, '4 Mark');
  await waitForText(page, 'Drop the answers here');
  await (await page.$('main > div:not([hidden]) input[type=file]')).uploadFile(outer.path('answers.csv'));
  await waitForText(page, '5 totals are still open');
  await waitForText(page, '25 written answers for you to mark');
  await page.focus('.mark-table input');
  await page.keyboard.type(`${'2\n1\n1,5\n-\n0\n'.repeat(4)}2\n1\n1,5\n-\n`);
  await waitForText(page, '[1] The ratio of the forces', '.model-answer');
  await checkScreen('written marks');
  await press(page, 'Save the marks');
  // The four finished totals are 49, 44, 46.5 and 39.
  await waitForText(page, '4 students marked: mean 44.6 of 49, and 1 total still open');
  await page.type('.mark-table input.waiting', '0');
  await press(page, 'Save the marks');
  await waitForText(page, '5 students marked: mean 40.9 of 49');
  expect(JSON.parse(read('out/grades.json')).students.map(({ total }) => total)).toEqual([49, 44, 46.5, 39, 26]);
  expect(String(await download('Attainment by outcome'))).toMatch(/CO1.*CO2.*CO3/);

  await press(page, 'Correct the key');
  await fill(page, 'Question', '9');
  await fill(page, 'Part (i)', 'credit');
  await fill(page, 'Question', '4');
  await fill(page, 'The whole question', 'drop');
  await press(page, 'Apply to the printed papers');
  await waitForText(page, 'of 47');
  await waitForText(page, '“Define the Reynolds number Re of a flow in a pipe”: it is out of the total');
  expect(read('exam.yaml')).toMatch(/problem: series-pipes-discharge\n +void: \{ a: credit \}/);
  await press(page, 'Hand back the feedback');
  await press(page, 'Make the PDFs');
  expect((await download('All the feedback, ready to print')).toString('latin1', 0, 5)).toBe('%PDF-');
  await checkScreen('mark');

  await press(page, 'Copy for a resit');
  await waitForText(page, 'This is a copy of exam.yaml');
  await waitForText(page, '49 marks', '.total');
  expect(read('exam-resit.yaml')).not.toContain(key.seed);
});
