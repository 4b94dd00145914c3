import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, grade } from '../../../src/index.js';
import { sitting } from '../../commands/grade/sitting.js';
import { folderWith } from '../../support/folders.js';

const MOODLE = ['Last name', 'First name', 'Email address', 'Status', 'Started', 'Completed', 'Duration', 'Grade/4.00'];
const moodleRow = (status = 'Finished', started = '12 March 2026  9:00 AM', completed = '12 March 2026  9:46 AM') => [
  'Three',
  'Cy',
  'cy@x.org',
  status,
  started,
  completed,
  '46 mins',
  'Not yet graded',
];
const responses = (count) => Array.from({ length: count }, (_, index) => `Response ${index + 1}`);
const ONLY_ABSENCES = /^No answers from[^\n]*$/;

describe("Moodle's Responses report", () => {
  test('a quiz that only collected answers gives 2 of 2', async () => {
    const fault = 'test/fixtures/faults/moodle-responses';
    const folder = folderWith({});
    const out = folder.path('out');
    await build(`${fault}/exam.yaml`, { roster: `${fault}/roster.csv`, out, only: ['key'] });
    await grade(folder.path('out/key.json'), `${fault}/answers.csv`, { out, feedback: 'none' });
    expect(folder.json('out/grades.json').students).toMatchObject([{ id: '1001', total: 2, max: 2 }]);
  });

  test('a real download with cloze questions, their text and their right answers', async () => {
    const { mark } = await sitting({
      roster: 'Student ID,Email\n1001,c17s0@example.com\n1002,c17s1@example.com\n',
      questions: '[tank.yaml, tank.yaml]',
    });
    const { students, notes } = await mark(readFileSync('test/fixtures/samples/moodle-responses.csv'));
    expect(students.map(({ parts }) => parts.map(({ typed }) => typed))).toEqual([
      ['4', '1', '-1.2e-5', ''],
      ['1', '1', '', ''],
    ]);
    expect(notes).toMatch(/^[^\n]*by their order.*"Response 1" is 1a and 1b; "Response 2" is 2a and 2b\.$/);
  });

  test('questions that name their parts may come in any order, among others', async () => {
    const { right, mark } = await sitting();
    const [speed, flow, choice] = right[2];
    const { totals, notes } = await mark([
      [...MOODLE, 'Question 1', 'Response 1', 'Question 2', 'Response 2', 'Question 3', 'Response 3'],
      [
        ...moodleRow(),
        '2a Which?',
        choice,
        'Any remarks?',
        '12',
        'Question 1 __ __',
        `part 1: ${speed}; part 2: ${flow}`,
      ],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(/not read: "Response 2"\./);
  });

  test("a question may ask for the paper's code or the student's id, with or without its text", async () => {
    const { right, papers, mark } = await sitting();
    const stranger = ['', '', 'home@y.org', ...moodleRow().slice(3)];
    for (const identity of [papers[2].code.toLowerCase(), '00417']) {
      const table = [
        [...MOODLE, ...responses(4)],
        [...stranger, identity, ...right[2]],
      ];
      expect((await mark(table)).totals).toEqual({ '00417': 4 });
    }
    const { totals } = await mark([
      [...MOODLE, 'Question 1', ...responses(4)],
      [...moodleRow(), 'Type the code on your paper.', '-', ...right[2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test("a student who types another paper's code is marked on that paper", async () => {
    const { right, papers, mark } = await sitting();
    const { totals } = await mark([
      [...MOODLE, ...responses(4)],
      [...moodleRow(), papers[0].code, ...right[0]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test('columns that have been moved keep the order of their numbers', async () => {
    const { right, mark } = await sitting();
    const { totals } = await mark([[...MOODLE, ...responses(3)].reverse(), [...moodleRow(), ...right[2]].reverse()]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test('an unfinished attempt counts only where there is no finished one', async () => {
    const { right, mark } = await sitting();
    const { totals, notes, absent } = await mark([
      [...MOODLE, ...responses(3)],
      [...moodleRow('In progress', '13 March 2026  9:00 AM', '-'), '0.1', '-', '-'],
      [...moodleRow(), ...right[2]],
      [...moodleRow('Finished', '9 March 2026  1:00 PM', '9 March 2026  2:00 PM'), '0.1', '0.1', '-'],
      ['One', 'Ada', 'ada@x.org', 'Never submitted', '12 March 2026  9:00 AM', '-', '-', '-', right[0][0], '-', '-'],
      ['Two', 'Bo', 'bo@x.org', '-', '-', '-', '-', '-', '-', '-', '-'],
    ]);
    expect([totals, absent]).toMatchObject([{ '007': 1, '00417': 4 }, ['7']]);
    expect(notes).toMatch(/left out, in favour of a finished one, for 00417 \(line 2\)/);
    expect(notes).toMatch(/never submitted.*007 \(line 5\)/);
  });

  test.each([
    ['E-Mail-Adresse|Status|Begonnen|Beendet|Bewertung/4,00|Antwort 1|Antwort 2', 'Teil #: ', '#. März 2026 10:00'],
    ['Adresse de courriel|Statut|Commencé|Terminé|Note/4,00|Réponse 1|Réponse 2', 'partie # : ', '# août 2026 10:00'],
    ['电子邮件地址|状态|开始于|完成|成绩/4.00|回答1|回答2', '子问题 #：', '2026年03月#日 10:00'],
    ['E-posta|Egoera|Hasita|Amaituta|Kalifikazioa/4,00|1 erantzuna|2 erantzuna', 'zatia #: ', '2026 martxoa # 10:00'],
  ])('in another language: %s', async (headings, part, date) => {
    const { right, mark } = await sitting();
    const cloze = (first, second) => `${part.replace('#', 1)}${first}; ${part.replace('#', 2)}${second}`;
    const on = (day) => date.replace('#', day);
    const { totals, notes } = await mark([
      headings.split('|'),
      ['cy@x.org', 'x', on(10), on(10), '0', cloze(right[2][0], right[2][1]), right[2][2]],
      ['cy@x.org', 'x', on(11), '-', '-', cloze(1, 1), '-'],
      ['cy@x.org', 'x', on(9), on(9), '0', cloze(1, 1), '-'],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(/unfinished attempt.*line 3/);
  });

  test('is refused where its boxes do not fit the parts, and read once its headings are edited', async () => {
    const { right, mark } = await sitting();
    const markUnder = (headings, cells) =>
      mark([
        [...MOODLE, ...headings],
        [...moodleRow(), ...cells],
      ]);
    await expect(markUnder(responses(2), [1, 2])).rejects.toThrow(/line 1: The quiz has 2 answer boxes.*3 parts/);
    await expect(markUnder(responses(4), [1, 2, 3, 4])).rejects.toThrow(/4 answer boxes/);
    await expect(markUnder(responses(2), [1, 'part 1: 2; part 2: A'])).rejects.toThrow(/do not fit.* from 1b on/);
    await expect(markUnder(['Question 1', ...responses(3)], ['1b Flow', 1, 2, 3])).rejects.toThrow(/asks for 1b/);
    await expect(markUnder(['Question 1', 'Response 1'], ['9c Flow', 1])).rejects.toThrow(/1 answer box and/);
    const edited = await markUnder(['1a', 'Question 2', '2a'], [right[2][0], 'Which?', right[2][2]]);
    expect(edited.totals).toEqual({ '00417': 2 });
  });

  test('is refused where students drew different questions', async () => {
    const { mark } = await sitting();
    const table = [
      [...MOODLE, 'Question 1', ...responses(3)],
      [...moodleRow(), 'Water stands 3 m deep.', 1, 2, 'A'],
      [...moodleRow(), 'Water stands 4 m deep.', 1, 2, 'A'],
    ];
    await expect(mark(table)).rejects.toThrow(/Students saw different questions under "Response 1"/);
  });
});

describe("Canvas's Student Analysis", () => {
  const CLASSIC = ['name', 'id', 'sis_id', 'section', 'section_id', 'section_sis_id', 'submitted', 'attempt'];
  const TOTALS = ['n correct', 'n incorrect', 'score'];
  // Canvas's own number for this student is another student's id.
  const classicRow = (attempt, answers) => [
    ...['Cy Three', '7', '00417', 'A', '55', '', `2026-03-12 1${attempt}:00:00 UTC`, attempt],
    ...answers.flatMap((answer) => [answer, '0.0']),
    ...[0, 3, '0.0'],
  ];

  test.each([
    ['by their text', ['901: 1a Speed', '1.0', '902: 1b Flow', '2.0', '903: 2a Which?', '1.0'], ONLY_ABSENCES],
    ['by their order', ['901: Speed', '1', '902: Flow', '2', '903: Which?', '2'], /"902: Flow" is 1b/],
    ['by edited headings', ['1a', '2', '1b', '2', '2a', '2'], ONLY_ABSENCES],
  ])('Classic questions are matched %s, and their points are not read', async (_, headings, note) => {
    const { right, mark } = await sitting();
    const top = [...CLASSIC, ...headings, ...TOTALS];
    const { totals, notes } = await mark([top, classicRow(2, right[2])]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(note);
    const repeated = await mark([top, classicRow(2, right[2]), classicRow(1, [1, 1, 'Z'])]);
    expect(repeated.totals).toEqual({ '00417': 4 });
  });

  test('a Classic question may have several blanks, or be only text', async () => {
    const { right, mark } = await sitting();
    const headings = ['900: Read this first.', '0', '901: Speed [v], flow [q]', '3', '902: Which?', '1'];
    const blanks = `${right[2][0].replace('.', '\\,')},${right[2][1]}`;
    const { totals } = await mark([[...CLASSIC, ...headings, ...TOTALS], classicRow(1, ['', blanks, right[2][2]])]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test('New Quizzes are read, and blanks that cannot be told apart go to review', async () => {
    const { right, mark } = await sitting();
    const item = (text) => ['ItemID', 'ItemType', text, 'EarnedPoints', 'Status'];
    const row = (id, blanks, essay) => [
      ...['', '9000', id, '55', 'A', '2026-03-12 10:00:00 UTC', '00:40:00', '1'],
      ...['101', 'rich-fill-blank', blanks, '0', 'Graded', '102', 'essay', `<p>${essay}</p>`, '0', 'Graded', '0'],
    ];
    const { totals, review, notes } = await mark([
      [
        ...['Name', 'ID', 'SISID', 'SectionIDs', 'SectionNames', 'Submitted', 'ElapsedTime', 'Attempt'],
        ...[...item('Speed `blank1` flow `blank2`'), ...item('Which?'), 'OverallScore'],
      ],
      row('00417', `${right[2][0]},${right[2][1]}`, right[2][2]),
      row('007', '9,5,19', right[0][2]),
    ]);
    expect(totals).toEqual({ '007': 1, '00417': 4 });
    expect(review.map(({ typed }) => typed)).toEqual(['9,5,19', '9,5,19']);
    expect(notes).not.toMatch(/not read/);
  });
});

describe('forms in other languages', () => {
  test.each([
    ['Zeitstempel', 'Nutzername', 'Gesamtpunktzahl', 'Aufgabe ', ['Punktzahl', 'Feedback']],
    ['Marca temporal', 'Dirección de correo electrónico', 'Puntuación', 'Pregunta ', ['Puntuación', 'Comentarios']],
    ['Ajatempel', 'E-posti aadress', 'Score', '', ['Tulemus', 'Tagasiside']],
  ])("Google's, headed %s", async (time, email, total, word, extras) => {
    const { right, mark } = await sitting();
    const headings = ['1a', '1b', '2a'].flatMap((id) => [
      word + id,
      ...extras.map((extra) => `${word}${id} [${extra}]`),
    ]);
    const row = (date, answers) => [
      date,
      'cy@x.org',
      '0 / 4',
      ...answers.flatMap((answer) => [answer, '0.00 / 1', '']),
    ];
    const { totals, notes, review } = await mark([
      [time, email, total, ...headings],
      row('2026/03/12 1:00:00 p. m. GMT+1', right[2]),
      row('2026/03/12 11:00:00 a. m. GMT+1', [1, 1, 'Z']),
    ]);
    expect([totals, review]).toEqual([{ '00417': 4 }, []]);
    expect(notes).not.toMatch(/not read/);
  });

  test.each([
    ['Startzeit', 'Fertigstellungszeit', 'Punkte – '],
    ['Hora de inicio', 'Hora de finalización', 'Puntos - '],
    ['Algusaeg', 'Lõpuaeg', 'Punktid - '],
  ])("Microsoft's, headed %s, whose ID is no student's", async (start, end, points) => {
    const { right, mark } = await sitting();
    const { totals, notes } = await mark([
      ['ID', start, end, 'E-Mail', '1 a V', `${points}1 a V`, '1b', '2a'],
      [7, '12.03.26 09:00', '12.03.26 11:00', 'cy@x.org', right[2][0], 0, right[2][1], right[2][2]],
      [6, '12.03.26 10:00', '12.03.26 10:30', 'cy@x.org', 1, 0, 1, 'Z'],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).not.toMatch(/not read|Check/);
  });
});

describe('marks are never read as answers', () => {
  test.each(['moodle-quiz-grades.csv', 'moodle-gradebook.csv', 'canvas-gradebook.csv', 'blackboard-gradebook.xls'])(
    '%s is refused',
    async (name) => {
      const { mark } = await sitting();
      await expect(mark(readFileSync(`test/fixtures/samples/${name}`))).rejects.toThrow(/holds marks/);
    },
  );

  test.each([
    'Email,Bewertung/4,F 1 /3,F 2 /1\ncy@x.org,4,3,1',
    'id,1a marks,Q1(b) score,Q2 points\n00417,1,2,1',
    'Zeitstempel,Email,1a [Punktzahl],1b [Punktzahl]\n2026-03-12,cy@x.org,1,2',
    'Student,ID,SIS User ID,1a (771),1b (772)\nPoints Possible,,,1,2\nCy,5,00417,1,2',
  ])('nor is %j read', async (table) => {
    const { mark } = await sitting();
    await expect(mark(table)).rejects.toThrow(/holds marks/);
  });

  test('nor is grades.csv', async () => {
    const { folder, mark } = await sitting();
    await mark('id,1a\n00417,5');
    await expect(mark(folder.read('out/grades.csv'))).rejects.toThrow(/holds marks/);
  });

  test("nor are a Moodle report's questions and right answers", async () => {
    const { right, mark } = await sitting();
    const table = [
      [...MOODLE, 'Question 2', 'Right answer 2'],
      [...moodleRow(), 'Which?', right[2][2]],
    ];
    await expect(mark(table)).rejects.toThrow(/no columns of responses/);
  });

  test('but a heading may say what its answer is worth', async () => {
    const { right, mark } = await sitting();
    const { totals } = await mark([
      ['id', '1a (1 mark)', '1b [2 marks]', '1b marks', '2a'],
      ['00417', right[2][0], right[2][1], '0', right[2][2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
  });
});
