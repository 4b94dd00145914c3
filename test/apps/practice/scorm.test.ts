import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unpackProgress } from '../../../src/outputs/practice/suspend-data.js';
import { all, xml } from '../../outputs/lms/xml.js';
import { readPinned } from '../../release/pinned.js';
import { press, textOf, useBrowser, waitForText } from '../../support/browser.js';
import { folderWith } from '../../support/folders.js';
import { FLUIDS, TANK } from '../../support/problems.js';

const newTab = useBrowser();
const folder = folderWith(
  {
    'exam.yaml': 'title: Tanks & <pipes>\nseed: s\nquestions: [tank.yaml, fluids.yaml]',
    'tank.yaml': TANK,
    'fluids.yaml': FLUIDS,
  },
  afterAll,
);
let zip;
let manifest;
const server = createServer(({ url }, response) => {
  response.setHeader('content-type', 'text/html; charset=utf-8');
  response.end(zip[url.slice(1)] ?? '<title>LMS</title>');
});
beforeAll(async () => {
  expect(folder.run('practice', 'exam.yaml', '--scorm').stdout).toContain('practice-scorm.zip');
  zip = unzipSync(folder.bytes('out/practice/practice-scorm.zip'));
  manifest = xml(strFromU8(zip['imsmanifest.xml']));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
});
afterAll(() => void server.close());

/** Launches the package as an LMS would, in a frame under scorm-again's run-time. */
async function launch(cmi) {
  const page = await newTab();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ content: readFileSync('node_modules/scorm-again/dist/scorm12.min.js', 'utf8') });
  await page.evaluate(
    (stored, src) => {
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.API.loadFromJSON(stored, 'cmi');
      window.refused = [];
      const set = window.API.LMSSetValue.bind(window.API);
      window.API.LMSSetValue = (name, value) => set(name, value) === 'true' || window.refused.push(name);
      const frame = Object.assign(document.createElement('iframe'), { src, width: 700, height: 550 });
      return new Promise((onload) => document.body.append(Object.assign(frame, { onload: () => onload() })));
    },
    cmi,
    all(manifest, 'resource')[0].getAttribute('href'),
  );
  const leave = () =>
    page.evaluate(() => {
      document.querySelector('iframe').remove();
      return {
        ...window.API.renderCMIToJSONObject().cmi,
        refused: window.refused,
        finished: window.API.isTerminated(),
      };
    });
  return { page, frame: page.frames()[1], leave };
}

async function firstTank(student_id, core = {}) {
  const lms = await launch({ core: { student_id, ...core } });
  await press(lms.frame, 'Tank');
  await waitForText(lms.frame, 'Water stands');
  return { ...lms, statement: await textOf(lms.frame, '.prose') };
}

async function answerRightly({ frame, statement }) {
  await frame.type('.part input', `${Math.sqrt(2 * 9.81 * /stands ([\d.]+)/.exec(statement)[1]).toFixed(3)}\n`);
  await waitForText(frame, 'Right.');
}

test('the manifest names one SCO of SCORM 1.2', () => {
  expect(all(manifest, 'schemaversion')[0].textContent).toBe('1.2');
  expect(all(manifest, 'title')[0].textContent).toBe('Tanks & <pipes>: practice');
  expect(all(manifest, 'resource')[0].getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype')).toBe(
    'sco',
  );
});

test("a learner's id settles their first numbers", async () => {
  const [ada, again, ben] = [await firstTank('ada'), await firstTank('ada'), await firstTank('ben')];
  expect(again.statement).toBe(ada.statement);
  expect(ben.statement).not.toBe(ada.statement);
});

test('it reports score and completion, and resumes where it was left', async () => {
  const { frame, leave, statement } = await firstTank('ada');
  await answerRightly({ frame, statement });
  const { core, suspend_data, refused, finished } = await leave();
  expect({ refused, finished }).toEqual({ refused: [], finished: true });
  expect(core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '16.5', max: '100' } });

  const { student_id, lesson_location, lesson_status } = core;
  const later = await launch({ suspend_data, core: { student_id, lesson_location, lesson_status } });
  expect(await textOf(later.frame, '.prose')).toBe(statement);
  await press(later.frame, 'All problems');
  await waitForText(later.frame, 'TankBest 33%');
  await press(later.frame, 'Fluids');
  await later.frame.waitForSelector('.choice');
  await later.frame.$$eval('.choice', (labels) =>
    labels.find(({ textContent }) => /(Air|Water) is a fluid|laminar/.test(textContent)).click(),
  );
  await press(later.frame, 'Check');
  await waitForText(later.frame, 'Right.');
  expect((await later.leave()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '66.5' } });
});

test('it does not resume at numbers whose answers have been shown', async () => {
  const { frame, leave, statement } = await firstTank('ada');
  await press(frame, 'Show all');
  const { core, suspend_data } = await leave();
  const later = await launch({ suspend_data, core: { student_id: 'ada', lesson_location: core.lesson_location } });
  expect(await textOf(later.frame, '.prose')).toMatch(/^Water stands/);
  expect(await textOf(later.frame, '.prose')).not.toBe(statement);
});

test('it resumes what was typed, with the hints that were taken and what they cost', async () => {
  const first = await firstTank('cy');
  for (const words of ['Hint', 'Next hint: the formula', 'Next hint: the numbers']) await press(first.frame, words);
  await (await first.frame.$$('.part input'))[1].type('√2 × 3,5 L/s');
  const { core, suspend_data } = await first.leave();
  const later = await launch({ suspend_data, core: { student_id: 'cy', lesson_location: core.lesson_location } });
  expect(await later.frame.$$eval('.part input', (boxes) => boxes.map(({ value }) => value))).toEqual([
    '',
    '√2 × 3,5 L/s',
  ]);
  await waitForText(later.frame, 'The numbers');
  await answerRightly({ frame: later.frame, statement: first.statement });
  // Half of one mark in three is 16%, on one problem of two.
  expect((await later.leave()).core.score.raw).toBe('8');
});

test('looking at every solution does not complete the activity', async () => {
  const { frame, leave } = await firstTank('di');
  for (const words of ['Show all', 'Next problem', 'Show the answer']) await press(frame, words);
  await waitForText(frame, 'True.');
  expect((await leave()).core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '0' } });
});

test.each(['LMSCommit', 'LMSSetValue'])('it says so while %s fails, and can save again', async (name) => {
  const lms = await firstTank(name);
  await lms.page.evaluate((broken) => {
    const working = window.API[broken];
    window.API[broken] = (...args) => (window.isMended ? working.apply(window.API, args) : 'false');
  }, name);
  await answerRightly(lms);
  await waitForText(lms.frame, 'did not save your latest work', '[role=alert]');
  await lms.page.evaluate('window.isMended = true');
  await press(lms.frame, 'Save again');
  await lms.frame.waitForSelector('[role=alert]', { hidden: true });
  expect((await lms.leave()).core.score.raw).toBe('16.5');
});

test('a second save reaches an LMS that, like Moodle, sends only what has changed since its last attempt', async () => {
  const lms = await firstTank('bo');
  await lms.page.evaluate(() => {
    const attempted = {};
    window.server = {};
    window.API.LMSCommit = () => {
      for (const name of ['core.score.raw', 'suspend_data']) {
        const value = window.API.LMSGetValue(`cmi.${name}`);
        if (window.isOnline && value !== attempted[name]) window.server[name] = value;
        attempted[name] = value;
      }
      return String(Boolean(window.isOnline));
    };
  });
  await answerRightly(lms);
  await lms.page.evaluate('window.isOnline = true');
  await press(lms.frame, 'Save again');
  const stored = await lms.page.evaluate('window.server');
  expect(stored['core.score.raw']).toBe('16.5');
  expect(unpackProgress(stored.suspend_data, ['tank'])).toEqual([{ id: 'tank', best: 33, tries: 1 }]);
});

test.each([{ lesson_mode: 'browse' }, { credit: 'no-credit' }])(
  'a launch with %o says that it earns nothing',
  async (core) => {
    const lms = await firstTank('ed', core);
    await waitForText(lms.frame, 'will not change your score');
    await answerRightly(lms);
    expect((await lms.leave()).core.score.raw).toBe('');
  },
);

test('work in review mode is sent, and is sent again at the next launch if the LMS kept none of it', async () => {
  const review = await firstTank('flo', { lesson_mode: 'review', credit: 'no-credit', lesson_status: 'completed' });
  await waitForText(review.frame, 'opened this for review');
  await answerRightly(review);
  expect((await review.leave()).core.score.raw).toBe('16.5');
  const another = await launch({ core: { student_id: 'gus' } });
  expect((await another.leave()).core.score.raw).toBe('');
  const later = await launch({ core: { student_id: 'flo' } });
  await waitForText(later.frame, 'TankBest 33%');
  expect((await later.leave()).core.score.raw).toBe('16.5');
});

test("a mere visit leaves the release's data, score and status as they were", async () => {
  const { suspendData } = readPinned(1, 'progress.json');
  const core = { student_id: 'hal', lesson_status: 'completed', score: { raw: '48' } };
  const { leave } = await launch({ suspend_data: suspendData, core });
  expect(await leave()).toMatchObject({ suspend_data: suspendData, core });
});

test('typing in a self-test is saved after a pause, and the test resumes', async () => {
  const { page, frame } = await launch({ core: { student_id: 'ida' } });
  for (const words of ['Self-test', 'Start the test']) await press(frame, words);
  await (await frame.waitForSelector('input[type=text]')).type('4.5 m/s');
  await page.waitForFunction(() => window.API.cmi.suspend_data !== '', { polling: 50 });
  const [suspend_data, lesson_location] = await page.evaluate('[API.cmi.suspend_data, API.cmi.core.lesson_location]');
  const later = await launch({ suspend_data, core: { student_id: 'ida', lesson_location } });
  expect(await later.frame.$eval('input[type=text]', ({ value }) => value)).toBe('4.5 m/s');
});
