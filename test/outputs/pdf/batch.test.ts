import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { readExam } from '../../../src/course/exam/exam.js';
import { drawPapers } from '../../../src/course/papers/papers.js';
import { preparePages } from '../../../src/outputs/html/pages.js';
import { openClassFile } from '../../../src/outputs/pdf/class-file.js';
import { openPrinter } from '../../../src/outputs/pdf/printer.js';
import { folderWith } from '../../support/folders.js';
import { readPdf } from '../../support/pdf.js';

const EXAM = `title: Test 1
seed: batches
edition: 1
formulaSheet: true
questions: [venturi-discharge, turbulent-pipe-discharge, { problem: reynolds-regime, multipleChoice: true }]
`;
const STUDENTS = ['1001', '7"} \\ x', 'Ωμέγα', '1004', '1005', '1006'].map((id) => ({ id, name: `Student ${id}` }));

function layOutClass(files = {}, more = '') {
  const { path } = folderWith({ 'exam.yaml': EXAM + more, ...files });
  const exam = readExam(path('exam.yaml'));
  const papers = [...drawPapers(exam, STUDENTS)];
  const pages = preparePages(exam, false);
  return { path, papers: papers.map(pages.paper), solutions: papers.map(pages.solution) };
}

async function printAll(printables, batchSize) {
  const printer = await openPrinter({ batchSize });
  onTestFinished(printer.close);
  return (await Promise.all(printables.map(printer.print))).map(({ pdf }) => pdf);
}

/** Only Flowset's own writer names Flowset as the creator. */
const wasBatched = (pdf) => Buffer.from(pdf).includes('/Creator (Flowset)');

async function describePdf(pdf) {
  const { pages, ...rest } = await readPdf(pdf);
  const locateRun = ({ text, x, y }) => [text, x, y];
  return { ...rest, pages: pages.map(({ runs, ...page }) => ({ ...page, runs: runs.map(locateRun) })) };
}

function allowRounding(expected) {
  if (typeof expected === 'number') return expect.closeTo(expected, 0);
  if (Array.isArray(expected)) return expected.map(allowRounding);
  if (typeof expected !== 'object') return expected;
  return Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, allowRounding(value)]));
}

test('papers and solutions from a batch have the text, places, tags and titles of those printed alone', async () => {
  const { path, papers, solutions } = layOutClass();
  const alone = await printAll([...papers, ...solutions], 1);
  const batched = await printAll([...papers, ...solutions], 3);
  expect(alone.filter(wasBatched)).toEqual([]);
  expect(batched.filter(wasBatched).length).toBeGreaterThan(8);
  for (const [index, pdf] of batched.entries())
    expect(await describePdf(pdf)).toEqual(allowRounding(await describePdf(alone[index])));

  const file = openClassFile(path('papers.pdf'), { title: 'Test 1', lang: 'en' });
  for (const pdf of batched) file.add(pdf, 'paper');
  file.close();
  const joined = await readPdf(readFileSync(path('papers.pdf')));
  expect(joined.figures).toEqual((await Promise.all(alone.map(readPdf))).flatMap(({ figures }) => figures));
});

test('a document whose pages were miscounted is printed again by itself', async () => {
  const { papers } = layOutClass();
  // Columns take no notice of this break, so the count is one short.
  papers[1] = { ...papers[1], body: `${papers[1].body}<p style="break-before: page">More</p>` };
  const pdfs = await printAll(papers, 3);
  expect(pdfs.slice(0, 3).map(wasBatched)).toEqual([true, false, true]);
  const { pages } = await readPdf(pdfs[1]);
  expect(pages.at(-1).text).toMatch(new RegExp(`^page ${pages.length} of ${pages.length}.*More$`));
});

test('a batch that cannot be divided with certainty is printed again one by one', async () => {
  const { papers } = layOutClass();
  papers[0] = { ...papers[0], body: `${papers[0].body}</article><article><p>A stray page</p>` };
  const pdfs = await printAll(papers, 3);
  expect(pdfs.slice(0, 3).map(wasBatched)).toEqual([false, false, false]);
  expect((await readPdf(pdfs[1])).text).not.toContain('stray');
});

test("a lecturer's own templates are never batched", async () => {
  const { papers } = layOutClass({ 'style/custom.css': 'body > header { color: #333 }' }, 'templates: style\n');
  expect((await printAll(papers, 3)).filter(wasBatched)).toEqual([]);
});
