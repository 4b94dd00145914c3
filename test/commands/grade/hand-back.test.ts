import { existsSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { matchParticipants } from '../../../src/outputs/gradebooks/match-participants.js';
import { readPdf } from '../../support/pdf.js';
import { builtPaper, written } from './paper.js';

const roster = 'Student ID,Name,Email\n30,Cy Three,cy@x.org\n10,Ada One,ada@x.org\n20,Bo Two,bo@x.org\n';
const cells = { 10: { '1a': '1' }, 20: { '1a': '2' }, 30: { '1a': '3' } };
const WORKSHEET = `Identifier,"Full name","Email address",Status,Grade,"Maximum Grade"
"Participant 20","Ada_7_One/..",ADA@x.org,"No submission",,100.00
"Participant 10","Cy Three",cy@x.org,"No submission",,100.00
"Participant 30","Bo Two",another@x.org,"No submission",,100.00
`;

afterEach(() => vi.unstubAllEnvs());

test('feedback comes as one file to print, as a PDF a student, and as a zip for Moodle', async () => {
  const paper = await builtPaper([written('head')], { roster });
  const moodleWorksheet = paper.write('sheet.csv', WORKSHEET.replace('Ada_7_One/..', 'Ada One _7_/..'));
  const { warnings } = await paper.mark(cells, { feedback: 'print', moodleWorksheet });
  const { bookmarks } = await readPdf(paper.bytes('out/feedback.pdf'));
  expect(bookmarks).toEqual([
    { title: '30 Cy Three', page: 1 },
    { title: '10 Ada One', page: 3 },
    { title: '20 Bo Two', page: 5 },
  ]);
  const files = unzipSync(paper.bytes('out/feedback-moodle.zip'));
  const ada = 'Ada One 7_20_assignsubmission_file_/feedback.pdf';
  expect(Object.keys(files)).toEqual(['Cy Three_10_assignsubmission_file_/feedback.pdf', ada]);
  expect((await readPdf(files[ada])).text).toMatch(/Ada One.*1 of 4 marks/);
  expect(warnings.join()).toContain('certainly that of 20,');
  expect(existsSync(paper.path('out/feedback/20.pdf'))).toBe(true);

  await paper.mark(cells);
  for (const name of ['feedback.pdf', 'feedback-moodle.zip']) expect(existsSync(paper.path('out', name))).toBe(false);
});

test('with no browser, the file to print and the sheets in the zip are web pages', async () => {
  const paper = await builtPaper([written('head')], { roster });
  vi.stubEnv('FLOWSET_BROWSER', paper.path('exam.yaml'));
  await paper.mark(cells, { feedback: 'print', moodleWorksheet: paper.write('sheet.csv', WORKSHEET) });
  expect(paper.read('out/feedback.html').match(/(?<=data-footer="Feedback · )\d+/g)).toEqual(['30', '10', '20']);
  expect(Object.keys(unzipSync(paper.bytes('out/feedback-moodle.zip')))).toContain(
    'Cy Three_10_assignsubmission_file_/feedback.html',
  );
});

test('a table that would send feedback astray is refused', async () => {
  const paper = await builtPaper([written('head')], { roster });
  const refusals = [
    ['Username,Email address\ns10,ada@x.org\n', 'not a grading worksheet'],
    [WORKSHEET.replace('Status', 'Group'), 'submit in groups'],
    ['Identifier,Status,Grade\nParticipant 1,No submission,\n', 'who the participants are'],
    [WORKSHEET.replace('Participant 10', 'Participant 20'), 'on an earlier row too'],
  ];
  for (const [table, message] of refusals)
    await expect(paper.mark(cells, { moodleWorksheet: paper.write('sheet.csv', table) })).rejects.toThrow(message);
});

describe('a student is matched with a participant', () => {
  const jo = { name: 'Jo Lee', number: '007' };
  const kim = { name: 'Kim Roy', number: '7', email: 'kim@x.org' };
  test.for([
    ['by a name that nobody else has', [jo], [{ name: 'LEE, Jo', email: 'jo@x.org' }], ['0']],
    ['by a number that has lost its zeros', [jo], [{ name: 'Jo Lee', number: '7' }], ['0']],
    ['by the exact number first', [jo, kim], [{ number: '7' }, { number: '007' }], ['1', '0']],
    ['never by a name that two students have', [jo, { ...jo, number: '8' }], [{ name: 'Jo Lee' }], []],
    ['never by a name that two participants have', [jo], [{ name: 'Jo Lee' }, { name: 'Jo Lee' }], []],
    ['never by a name when the ids differ', [jo], [{ name: 'Jo Lee', number: '9' }], []],
    ['never by an id when the names are unrelated', [jo], [{ name: 'Kim Roy', number: '007' }], []],
    ["never by two students' ids", [jo, kim], [{ number: '007', email: 'kim@x.org' }], []],
    ['never by an id of another kind', [{ name: 'Jo Lee', lmsId: '7' }], [{ number: '7' }], []],
  ])('%s', ([, students, rows, expected]) => {
    const participants = rows.map((details, index) => ({ identifier: String(index), details }));
    const matches = matchParticipants(students, participants, (student) => student);
    expect([...matches.values()].map(({ participant }) => participant.identifier)).toEqual(expected);
  });
});
