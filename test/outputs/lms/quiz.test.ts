// The formats that hold a finished quiz.
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readMinutes } from '../../../src/outputs/lms/timing.js';
import { edited, FLUIDS, TANK } from '../../support/problems.js';
import { readBackup } from './backup-reader.js';
import { examOf, exported } from './exported.js';
import { all, textOf, xml } from './xml.js';

const QUESTIONS = [
  { section: 'Part A', instructions: 'No working is needed.' },
  { problem: 'fluids.yaml', marks: 1.5 },
  { section: 'Part <B>' },
  { problem: 'tank.yaml', marks: 7 },
  'tank.yaml',
];
const SETTINGS = 'duration: 1 hour 30 minutes\ninstructions: Pay $@NULL@$.\nformulaSheet: [pressure]\nmoodyChart: true';
const filesOf = (settings = SETTINGS, questions = QUESTIONS, tank = TANK) => ({
  'exam.yaml': examOf(questions, settings.replaceAll('$', '\\$')),
  'fluids.yaml': FLUIDS,
  'tank.yaml': tank,
});
const DATES = { opens: '2099-03-12 09:00 +05:30', closes: '2099-03-12T12:00Z' };
const secondsAt = (hour, minute) => String(Date.UTC(2099, 2, 12, hour, minute) / 1000);

describe('a Moodle backup', () => {
  async function restored(files, options) {
    const { written, ...rest } = await exported('moodle-quiz', files, options);
    return { ...rest, ...readBackup(written['moodle-quiz.mbz']) };
  }
  const listSections = ({ sections }) =>
    sections.map((each) => [each.heading, +each.firstslot, +each.shufflequestions]);

  test('has a random slot for each pool, with its marks, in its section', async () => {
    const backup = await restored(filesOf());
    expect(backup.slots.map(({ marks, items }) => [marks, items?.length])).toEqual([
      [0, undefined],
      [0, undefined],
      [1.5, 2],
      [7, 2],
      [3, 2],
    ]);
    expect(listSections(backup)).toEqual([
      ['Instructions, formulas and chart', 1, 0],
      ['Part A', 2, 0],
      ['Part ‹B›', 4, 0],
    ]);
    expect([backup.quiz.sumgrades, backup.quiz.grade, backup.gradeItem.grademax]).toEqual(['11.5', '11.5', '11.5']);
  });

  test('keeps the instructions, the formulas and the chart at hand', async () => {
    const { slots, quiz, note } = await restored(filesOf());
    expect(quiz.intro).toBe('<p>Pay $&#64;NULL@$.</p>');
    expect(slots[0].page.text).toMatch(/Pay.*Absolute pressure.*Moody chart.*<img/);
    expect(Object.keys(slots[0].page.files)).toHaveLength(1);
    expect(slots[1].page.text).toContain('No working is needed.');
    expect(note).not.toContain('left out');
  });

  test('shuffles the questions of a section, but not its instructions', async () => {
    expect(listSections(await restored(filesOf('shuffle: true')))).toEqual([
      ['Part A', 1, 0],
      ['Part A', 2, 1],
      ['Part ‹B›', 3, 1],
    ]);
  });

  test('allows one timed attempt, and shows nothing of the answers until it closes', async () => {
    const { quiz, gradeItem, result } = await restored(filesOf(), DATES);
    expect(quiz).toMatchObject({ attempts_number: '1', timelimit: '5400', preferredbehaviour: 'deferredfeedback' });
    expect([quiz.timeopen, quiz.timeclose]).toEqual([secondsAt(3, 30), secondsAt(12, 0)]);
    // Moodle's bit for "after the quiz is closed" is 16.
    for (const name of ['correctness', 'marks', 'specificfeedback', 'generalfeedback', 'rightanswer'])
      expect(quiz[`review${name}`], name).toBe('16');
    expect(gradeItem.hidden).toBe(quiz.timeclose);
    expect(result.warnings.join()).not.toMatch(/time/);
  });

  test('with no dates, says that it is open at once and never closes', async () => {
    const { quiz, result, sections } = await restored(filesOf('duration: 9:00 to 10:30', ['tank.yaml']));
    expect(quiz).toMatchObject({ timeopen: '0', timeclose: '0', timelimit: '0' });
    expect(sections).toMatchObject([{ heading: '', firstslot: '1' }]);
    expect(result.warnings.join()).toMatch(/"9:00 to 10:30" cannot be read.*no opening time.*no closing time/);
  });

  test('starts as Moodle needs in order to know it, and has the files that Moodle opens', async () => {
    const { zip } = await restored(filesOf());
    expect(strFromU8(zip['moodle_backup.xml']).slice(0, 200)).toMatch(
      /^<\?xml version="1.0" encoding="UTF-8"\?>\s*<moodle_backup>\s*<information>/,
    );
    const names = Object.keys(zip).map((path) => path.replace(/^activities\/quiz_\d+/, 'quiz'));
    const needed = ['groups', 'outcomes', 'roles', 'scales', 'quiz/module', 'quiz/roles'];
    expect(names).toEqual(expect.arrayContaining(needed.map((name) => `${name}.xml`)));
  });
});

describe('a Canvas package', () => {
  async function imported(files, options) {
    const zip = unzipSync((await exported('canvas', files, options)).written['canvas.zip']);
    const open = (path) => xml(strFromU8(zip[path]));
    const resources = all(open('imsmanifest.xml'), 'resource');
    const [quiz, settings] = ['imsqti_xmlv1p2', 'learning-application-resource'].map((type) =>
      resources.find((resource) => resource.getAttribute('type').endsWith(type)).getAttribute('href'),
    );
    const [assessment] = all(open(quiz), 'assessment');
    const id = assessment.getAttribute('ident');
    // Canvas finds a quiz's settings by this path alone.
    expect(settings).toBe(`${id}/assessment_meta.xml`);
    return { id, assessment, setting: (name) => textOf(open(settings), name) };
  }

  test('allows one timed attempt, and hides the answers and the solutions', async () => {
    const { setting } = await imported(filesOf(), DATES);
    const names = ['allowed_attempts', 'time_limit', 'show_correct_answers', 'hide_results', 'points_possible'];
    expect(names.map(setting)).toEqual(['1', '90', 'false', 'always', '11.5']);
    expect(['unlock_at', 'lock_at'].map(setting)).toEqual(['2099-03-12T03:30:00.000Z', '2099-03-12T12:00:00.000Z']);
  });

  test('has its front page and its sections as text between the groups', async () => {
    const { assessment } = await imported(filesOf());
    const contents = Array.from(all(assessment, 'section')[0].childNodes).filter((node) => node.getAttribute);
    expect(contents.map((node) => (node.nodeName === 'item' ? node.getAttribute('title') : 'group'))).toEqual([
      'Instructions, formulas and chart',
      'Part A',
      'group',
      'Part <B>',
      'group',
      'group',
    ]);
    expect(textOf(contents[3], 'mattext')).toContain('Part &lt;B&gt;');
  });

  test('has a new id whenever a question changes, so that no old item stays in the quiz', async () => {
    const idOf = async (tank) => (await imported(filesOf('', ['tank.yaml'], tank))).id;
    const [first, again, reworded] = [await idOf(TANK), await idOf(TANK), await idOf(edited([['Water', 'Milk']]))];
    expect(again).toBe(first);
    expect(reworded).not.toBe(first);
  });
});

test.each([
  [{ opens: '12/03/2027 09:00' }, /opens, "12\/03\/2027 09:00", is not a date.*year first/],
  [{ closes: '2027-02-30 09:00' }, /closes, "2027-02-30 09:00", is not a date/],
  [{ closes: '2027-03-12' }, /is not a date with a time of day/],
  [{ opens: '2027-03-12 9:00', closes: '2027-03-12 08:00' }, /close before it opens/],
  [{ opens: '2027-03-12 09:00', to: 'gift' }, /holds only questions.*moodle-quiz or canvas/],
])('the dates %j are refused', async (options, message) => {
  await expect(exported('moodle-quiz', filesOf(), options)).rejects.toThrow(message);
});

test('dates that would spoil the sitting are reported', async () => {
  const { result } = await exported('canvas', filesOf(), { opens: '2001-03-12 09:00', closes: '2001-03-12 10:00' });
  expect(result.warnings.join()).toMatch(/less than its time limit of 90 minutes.*closing time has passed/);
});

test.each([
  [90, ['90 minutes', '90min', '1.5 hours', '1,5 Stunden', '1½ hours', '1 1/2 hrs', '1h30', '1 h 30 min']],
  [90, ['One and a half hours', 'an hour and a half', '1 hour and 30 minutes', 'Time allowed: 90 mins.']],
  [180, ['Three hours', '3 Hrs', '3-hour paper']],
  [30, ['half an hour', '½ hour']],
  [undefined, ['90', '1:30', '9:00 to 10:30', '2 hours, plus 10 minutes of reading', '2 to 3 hours', '1 week']],
  [undefined, ['20 minutes each', 'twenty five minutes', '2 days and 3 hours', '0 minutes', '5 months', 'none']],
])('the time limit is %s minutes for %j', (minutes, durations) => {
  expect(durations.map(readMinutes)).toEqual(durations.map(() => minutes));
});
