import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { getSettingPath, SETTINGS } from '../../../src/apps/studio/server/settings.js';
import { build } from '../../../src/commands/build/build.js';
import { examSchema } from '../../../src/course/exam/exam-schema.js';
import { fill, press, useBrowser, violations, waitForText } from '../../support/browser.js';
import { serve } from './serve.js';

const newTab = useBrowser();

/** Lists the path of every setting in a JSON Schema, groups included. */
function listPaths(schema, path = []) {
  const inner = [...(schema.anyOf ?? []), schema.items, schema.additionalProperties].filter((each) => each);
  return [
    ...inner.flatMap((each) => listPaths(each, path)),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, each]) => [
      [...path, name].join('.'),
      ...listPaths(each, [...path, name]),
    ]),
  ];
}

const paths = new Set(listPaths(z.toJSONSchema(examSchema, { io: 'input', unrepresentable: 'any' })));
const ofExam = [...paths].filter((path) => !/^(questions.*|conventions|marking|marking\.figures)$/.test(path));
const ofEntries = [...paths].flatMap((path) => /^questions\.(?!either\.)(.*)/.exec(path)?.[1] ?? []);

const EXAM = `title: T
edition: 2
seed: s
marking: { unitRequired: true }
questions:
  - section: Start
  - problem: torricelli
    given: { h: { from: 2, to: 4 }, d: { pick: [20, 25] } }
  - { written: Define viscosity., marks: 1, answer: Stress over shear rate., scheme: [{ marks: 1, for: All of it }] }
  - oneOf: [jack-load, jack-effort]
  - chapter: pressure
`;

test("every setting in the exam file's schema has a control on the page", async () => {
  expect(SETTINGS.map((name) => getSettingPath(name).join('.')).sort()).toEqual(ofExam.sort());
  const { url, outer } = await serve({ 'exam.yaml': EXAM });
  await build(outer.path('course/exam.yaml'), { only: ['key'], out: outer.path('course/out') });
  const page = await newTab();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(url);
  const listControls = async (selector) => {
    await page.waitForSelector(`${selector} [data-setting]`);
    await page.$$eval('details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
    return page.$$eval(`${selector} [data-setting]`, (all) =>
      all.filter((each) => each.checkVisibility()).map((each) => each.dataset.setting),
    );
  };
  const inDialogs = [];
  for (const title of ['Start', 'Jet', 'Define', 'One from', 'One of']) {
    await press(page, `Edit ${title}`);
    inDialogs.push(...(await listControls('dialog')));
    if (title === 'One of') expect(await violations(page)).toEqual([]);
    await press(page, 'Cancel');
    await page.waitForSelector('dialog', { hidden: true });
  }
  const onScreens = await listControls('main');
  expect(await violations(page)).toEqual([]);
  for (const [step, heading] of [
    ['2 Class', 'Who sits'],
    ['3 Make', 'Make the papers'],
    ['4 Mark', 'Mark the class'],
  ]) {
    await press(page, step);
    await waitForText(page, heading, 'h1');
    onScreens.push(...(await listControls('main > div:not([hidden])')));
  }
  expect(SETTINGS.filter((name) => !onScreens.includes(name))).toEqual([]);
  expect(ofEntries.filter((name) => !inDialogs.includes(name)).sort()).toEqual(['either', 'problem', 'void']);
  expect(onScreens).toEqual(expect.arrayContaining(['either', 'problem', 'void']));
  await fill(page, 'Fewest figures', '9');
  await fill(page, 'Most figures', '4');
  await waitForText(page, '“Fewest figures” is more than “Most figures”');
});

test('parts, a range in another unit and a symbol are set in the dialog, and a fault shows at its control', async () => {
  const { url, read } = await serve({
    'exam.yaml': 'title: T\nedition: 2\nseed: s\nquestions:\n  - torricelli # Ours\n',
  });
  const page = await newTab();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(url);
  await press(page, 'Edit this question');
  await (await page.waitForSelector('dialog [data-setting=parts]')).click();
  await press(page, 'Rename symbols');
  await fill(page, 'The depth of the outlet', 'y');
  await waitForText(
    page,
    'y stands for something else in “Jet from an open tank”',
    'dialog .field:has([aria-invalid=true])',
  );
  await fill(page, 'The depth of the outlet', 'H');
  await press(page, 'Numbers: ranges');
  await fill(page, 'The depth of the outlet', 'range');
  for (const [label, value] of Object.entries({ From: '10', To: '12,5', Step: '0.5', Unit: 'ft' }))
    await fill(page, label, value);
  await fill(page, 'The diameter of the outlet', 'list');
  await fill(page, 'Values', '20 25, 30');
  await waitForText(page, 'ft below the surface', '.draft');
  await press(page, 'Save');
  await waitForText(page, 'some parts · own numbers · own symbols', '.questions');
  expect(read('exam.yaml')).toContain('problem: torricelli # Ours');
  expect(parse(read('exam.yaml')).questions).toEqual([
    {
      problem: 'torricelli',
      parts: ['b', 'c'],
      symbols: { h: 'H' },
      given: { h: { from: 10, to: 12.5, step: 0.5, unit: 'ft' }, d: { pick: ['20', '25', '30'], unit: 'mm' } },
    },
  ]);
});

test('each kind of value is saved in the form that the exam file takes, and emptying it restores the file', async () => {
  const exam = 'title: T\nseed: s\nquestions:\n  - jack-load\n';
  const { edit, read, send } = await serve({ 'exam.yaml': exam });
  const logo = (await send('/api/logo?name=crest.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>')).result;
  const templates = (await send('/api/templates', {})).result;
  const values = {
    logo,
    templates,
    g: '9,8',
    largePrint: '007\nPark, Zoë',
    formulaSheet: 'true',
    shuffle: 'true',
    min: '2',
  };
  for (const [setting, value] of Object.entries(values))
    expect((await edit({ do: 'set', setting, value })).fault, setting).toBeUndefined();
  expect(parse(read('exam.yaml'))).toMatchObject({
    logo: 'crest.svg',
    templates: 'my-style/templates',
    conventions: { g: 9.8 },
    largePrint: ['007', 'Park, Zoë'],
    formulaSheet: true,
    shuffle: true,
    marking: { figures: { min: 2 } },
  });
  for (const setting of Object.keys(values)) await edit({ do: 'set', setting, value: '' });
  expect(read('exam.yaml')).toBe(exam);
  expect((await send('/api/logo?name=crest.png', 'id,name')).status).toBe(422);
});
