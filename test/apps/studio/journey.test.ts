import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readBackup } from '../../outputs/lms/backup-reader.js';
import { fill, press, textOf, useBrowser, violations, waitForText } from '../../support/browser.js';
import { FLOWSET, folderWith } from '../../support/folders.js';
import { edited, TANK } from '../../support/problems.js';
import { serve } from './serve.js';

const newTab = useBrowser();

test('from an empty folder to downloaded papers and a marked class', async () => {
  const [folder, desktop] = [
    folderWith(),
    folderWith({ 'Class list.csv': 'Fluids 1\nStudent ID,Name\n007,Zoë Park\n008,Ivan Petrov\n' }),
  ];
  const server = spawn(process.execPath, [FLOWSET, 'studio', '--port', '0'], { cwd: folder.path() });
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec((await once(server.stdout, 'data'))[0]);
  const page = await newTab();
  await page.setViewport({ width: 1200, height: 800 });
  await (await page.browser().target().createCDPSession()).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: desktop.path(),
  });
  const download = async (words, name) => {
    await press(page, words);
    // Chromium holds the name with an empty file until the download is whole.
    await vi.waitUntil(() => statSync(desktop.path(name), { throwIfNoEntry: false })?.size, 20_000);
    return desktop.bytes(name);
  };
  const drop = async (name) =>
    (await page.waitForSelector('main > div:not([hidden]) input[type=file]')).uploadFile(desktop.path(name));
  await page.goto(url);

  await (await page.waitForSelector('[type=search]')).type('hydraulic jack');
  await press(page, 'Load held by');
  await waitForText(page, 'A workshop lift is a large hydraulic jack', '.preview');
  await press(page, 'Add to the exam');
  await page.$eval('[type=search]', (box) => box.select());
  await page.type('[type=search]', 'venturi discharge');
  await press(page, 'Add Discharge through a venturi meter');
  await press(page, 'Move up: Discharge');
  await waitForText(page, 'Discharge', '.questions li');
  await fill(page, 'Marks', 'lots');
  await waitForText(page, '“Marks” should be a number', '.questions li');
  await press(page, 'Worked solution');
  expect(await violations(page)).toEqual([]);
  await fill(page, 'Marks', '12');
  await fill(page, 'Title', 'Spring <test>');
  await waitForText(page, '16 marks', '.total');

  await press(page, 'Next: the class');
  await waitForText(page, 'Who sits it?');
  await drop('Class list.csv');
  await waitForText(page, '2 students, known by “Student ID”');
  expect(await textOf(page)).toContain('Skipped line 1 (above the headings)');
  expect(await violations(page)).toEqual([]);

  await press(page, 'Next: make the papers');
  const previewed = await (await fetch(await (await page.waitForSelector('iframe')).evaluate(({ src }) => src))).text();
  await press(page, 'Make 2 papers');
  expect((await download('All the papers', 'papers.pdf')).toString('latin1', 0, 5)).toBe('%PDF-');
  expect(Object.keys(unzipSync(await download('Worked solutions', 'solutions.zip')))).toEqual(['007.pdf', '008.pdf']);
  const key = JSON.parse(await download('The key', 'key.json'));
  for (const shown of ['Zoë Park', key.papers[0].code, key.papers[0].questions[0].given.x.text])
    expect(previewed).toContain(shown);
  await press(page, 'Export');
  const { quiz, pools } = readBackup(await download('The quiz, to import', 'moodle-quiz.mbz'));
  expect([quiz.attempts_number, pools[0].items.length]).toEqual(['1', 30]);
  await press(page, 'With this exam');
  expect(String(await download('The practice page', 'index.html'))).not.toContain(key.seed);
  expect(await violations(page)).toEqual([]);

  const right = key.papers.map(({ questions }) =>
    questions.flatMap(({ parts }) => parts.map(({ answer }) => answer.text)),
  );
  desktop.write('answers.csv', `id,1a,1b,2a,2b,2c\n007,${right[0]}\n008,see the back,${right[1].slice(1)}\n`);
  await press(page, '4 Mark');
  await waitForText(page, 'Drop the answers here');
  await drop('answers.csv');
  await waitForText(page, '1 answer for you to settle');
  await waitForText(page, 'mean 13.5 of 16');
  expect(await violations(page)).toEqual([]);
  await fill(page, 'They meant', right[1][0]);
  await press(page, 'Save and mark again');
  await waitForText(page, 'mean 16.0 of 16');
  await fill(page, 'Gradebook file for', 'moodle');
  expect(String(await download('The gradebook file', 'gradebook-moodle.csv'))).toMatch(/Ivan Petrov,008.*,16\r\n/);

  folder.run('build', 'exam.yaml', '--roster', 'Class_list.csv', '--only', 'key', '--out', 'by-command');
  expect(folder.json('by-command/key.json')).toEqual(key);
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test("a lecturer's own problem joins the bank, and its preview follows each save", async () => {
  const { url, outer } = await serve();
  const page = await newTab();
  await page.goto(url);
  outer.write('course/mine/tank.yaml', TANK);
  await press(page, 'Tank');
  await waitForText(page, 'Water stands', '.preview');
  outer.write('course/mine/tank.yaml', edited([['2 * g * h', '2 * g']]));
  await waitForText(page, 'mine/tank.yaml, line 9:', '.preview');
  outer.write('course/mine/tank.yaml', edited([['Water', 'Brine']]));
  await waitForText(page, 'Brine stands', '.preview');
});
