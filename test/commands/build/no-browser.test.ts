// What is made when the browser will not start, or writes PDFs that cannot be joined.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { build, grade, rekey } from '../../../src/index.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { PdfJoiner } from '../../../src/outputs/pdf/pdf-joiner.js';
import { folderWith } from '../../support/folders.js';
import { readPdf } from '../../support/pdf.js';

const EXAM = 'title: T\nseed: one\nquestions: [jack-load, venturi-discharge, series-pipes-discharge]\n';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function makeCourse(exam = EXAM) {
  const folder = folderWith({ 'exam.yaml': exam, 'class.csv': 'id,name\n1001,Ann <b>\n1002,Bo\n', 'broken.txt': '' });
  const options = { out: folder.path('out'), roster: folder.path('class.csv') };
  return {
    ...folder,
    options,
    build: (more = {}) => build(folder.path('exam.yaml'), { ...options, ...more }),
    breakBrowser: () => vi.stubEnv('FLOWSET_BROWSER', folder.path('broken.txt')),
    list: (name) => Object.keys(folder.snapshot(name)).sort(),
  };
}

/** Prints pages as a user would from the browser's own dialog, with its headers and footers left on. */
async function printByHand(...files) {
  vi.unstubAllEnvs();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const pdfs = [];
  for (const file of files) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector('body.is-ready');
    pdfs.push(await readPdf(await page.pdf({ preferCSSPageSize: true })));
  }
  return pdfs;
}

const sortLetters = (text) => [...text.normalize('NFKC').replace(/[^A-Za-z]/g, '')].sort().join('');

test('with no browser, the pages are HTML that prints as the PDFs do', async () => {
  const course = makeCourse();
  await course.build({ out: course.path('pdf') });
  course.breakBrowser();
  const { warnings } = await course.build();
  expect(warnings.join()).toMatch(/broken\.txt, which cannot be used.*written as HTML files instead/);
  expect(course.read('out/key.json')).toBe(course.read('pdf/key.json'));

  const names = ['papers', 'solutions/1001', 'marking-sheet'];
  const [papers, solution, sheet] = await printByHand(...names.map((name) => course.path(`out/${name}.html`)));
  const [expectedPapers, expectedSolution, expectedSheet] = await Promise.all(
    names.map((name) => readPdf(course.bytes(`pdf/${name}.pdf`))),
  );
  const describePages = ({ pages }) => pages.map(({ text, width }) => [Math.round(width / 5), sortLetters(text)]);
  expect(describePages(papers)).toEqual(describePages(expectedPapers));
  expect(describePages(sheet)).toEqual(describePages(expectedSheet));
  expect(sortLetters(solution.text)).toBe(sortLetters(expectedSolution.text));
  expect(papers.pages[0].text).toMatch(/Ann <b>.*1001 · paper \S+ page 1 of 3$/);
  expect(papers.pages[3].text).toMatch(/^This page is intentionally blank\. 1001 · paper \S+$/);
});

test('a long table is divided among sheets, each with its heading', async () => {
  const course = makeCourse('title: T\nseed: one\npaper: Letter\nquestions: [jack-load]\n');
  course.breakBrowser();
  await course.build({ roster: undefined, copies: 60, only: ['key', 'solutions'] });
  const [{ pages, text }] = await printByHand(course.path('out/marking-sheet.html'));
  expect(pages.length).toBeGreaterThan(1);
  for (const [index, page] of pages.entries()) {
    expect(page.text).toMatch(new RegExp(`Student Answers.*page ${index + 1} of ${pages.length}$`));
    expect([page.width, page.height]).toEqual([612, 792]);
  }
  for (const { code } of course.json('out/key.json').papers) expect(text.split(code)).toHaveLength(2);
});

test('files in the other format never stay beside a corrected key, and printed ones are kept', async () => {
  const course = makeCourse('title: T\nseed: one\nquestions: [jack-load]\n');
  await course.build();
  const printed = course.snapshot('out/papers');
  course.breakBrowser();

  course.write('exam.yaml', 'title: T\nseed: one\nquestions: [{ problem: jack-load, tolerance: 5% }]\n');
  await rekey(course.path('exam.yaml'), course.options);
  expect(course.list('out/solutions')).toEqual(['1001.html', '1002.html', 'fonts.css']);
  expect(existsSync(course.path('out/marking-sheet.pdf'))).toBe(false);
  expect(course.snapshot('out/papers')).toEqual(printed);

  course.write('class.csv', 'id,name\n1001,Ann <b>\n1002,Bo\n1003,Cy\n');
  await course.build();
  expect(course.list('out/papers')).toEqual(['1001.pdf', '1002.pdf', '1003.html', 'fonts.css']);
  expect(course.list('out/replaced')).toContain('papers.pdf');

  vi.unstubAllEnvs();
  await course.build();
  expect(course.list('out/papers')).toEqual(['1001.pdf', '1002.pdf', '1003.pdf']);
  expect(existsSync(course.path('out/papers.html'))).toBe(false);
});

test('marks are written although their PDFs cannot be, but a mistyped browser is an error', async () => {
  const course = makeCourse();
  await course.build({ only: ['key'] });
  course.breakBrowser();
  const answers = course.write('answers.csv', 'id,1a\n1001,5\n');
  const { files, warnings } = await grade(course.path('out/key.json'), answers, { ...course.options, feedback: 'pdf' });
  expect(files).toEqual(expect.arrayContaining(['grades.csv', 'feedback/1001.html']));
  expect(warnings.join()).toContain('written as HTML files instead');
  vi.stubEnv('FLOWSET_BROWSER', course.path('nothing'));
  await expect(course.build()).rejects.toMatchObject({ code: 'file-not-found' });
});

test('PDFs that cannot be joined cost only the joined files', async () => {
  const course = makeCourse('title: T\nseed: one\nquestions: [jack-load]\n');
  const { add } = PdfJoiner.prototype;
  vi.spyOn(PdfJoiner.prototype, 'add').mockImplementation(function (_, title) {
    return add.call(this, Buffer.from('a format of the future'), title);
  });
  const { warnings } = await course.build();
  expect(warnings.join()).toContain('papers.pdf could not be made');
  expect(course.list('out').filter((name) => !name.startsWith('.'))).toEqual([
    'key.json',
    'papers/1001.pdf',
    'papers/1002.pdf',
    'responses-blank.csv',
    'solutions/1001.pdf',
    'solutions/1002.pdf',
  ]);
});
