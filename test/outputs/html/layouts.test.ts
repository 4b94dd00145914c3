// Prints the same documents through the driven browser, and by hand from the HTML files that take its place.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readExam } from '../../../src/course/exam/exam.js';
import { drawPapers } from '../../../src/course/papers/papers.js';
import { build } from '../../../src/index.js';
import { preparePages } from '../../../src/outputs/html/pages.js';
import { renderPrintPage } from '../../../src/outputs/html/print-page.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { openPrinter } from '../../../src/outputs/pdf/printer.js';
import { folderWith } from '../../support/folders.js';
import { readPdf } from '../../support/pdf.js';
import { REAL_PAPER } from '../../support/real-paper.js';

const FAULTS = 'test/fixtures/faults';
const FIVE = `${readFileSync('examples/exam.yaml', 'utf8')}  - sudden-contraction\nlayout: compact\n`;

let browser;
let printer;
beforeAll(async () => {
  browser = await launchBrowser();
  printer = await openPrinter({ launch: async () => browser });
});
afterAll(() => printer.close());

const ROUTES = {
  driven: async (printable) => (await printer.print(printable)).pdf,
  async byHand(printable) {
    const page = await browser.newPage();
    await page.setContent(renderPrintPage([printable], { title: '' }).join(''));
    await page.waitForSelector('body.is-ready');
    return page.pdf({ preferCSSPageSize: true }).finally(() => page.close());
  },
};

const saveExam = (text) => folderWith({ 'exam.yaml': text }).path('exam.yaml');
const findSize = ({ pages }, text) => pages.flatMap(({ runs }) => runs).find((run) => run.text.includes(text))?.size;

describe.for(Object.keys(ROUTES))('%s', (route) => {
  async function print(file, kind = 'paper') {
    const exam = readExam(file);
    const [paper] = drawPapers(exam, [{ id: '001', name: '' }]);
    return readPdf(await ROUTES[route](preparePages(exam, true)[kind](paper)));
  }

  test.for(['', 'edition: 2'])('five compact questions fit on two pages, with labels of 8 pt (%s)', async (edition) => {
    const pdf = await print(saveExam(FIVE + edition));
    expect([pdf.pages.length, pdf.figures.length]).toEqual([2, 5]);
    expect(pdf.pages[0].text).toContain('Find the discharge. Answer in L/s.');
    expect(findSize(pdf, 'vena contracta')).toBeGreaterThan(8);
  });

  test('large print enlarges the text, the maths and the labels', async () => {
    const pdf = await print(
      saveExam('title: T\nseed: s\nedition: 2\nlargePrint: ["001"]\nquestions: [series-pipes-discharge]'),
    );
    expect(findSize(pdf, 'reservoirs')).toBeCloseTo(18, 0);
    expect(findSize(pdf, '9.81')).toBeCloseTo(18, 0);
    const lengths = pdf.pages.flatMap(({ runs }) => runs).filter(({ text }) => /\d\smm$/.test(text));
    expect(lengths).toHaveLength(3);
    for (const { size } of lengths) expect(size).toBeGreaterThan(15);
  });

  test('a wide table is folded, and the paper keeps its size', async () => {
    const pump = await print(`${FAULTS}/wide-table/exam.yaml`);
    expect(findSize(pump, 'A pump lifts')).toBeCloseTo(11, 0);
    expect(findSize(pump, '11.20')).toBeCloseTo(11, 0);
    const wider = await print(`${FAULTS}/wide-table/exam-cut.yaml`, 'solution');
    const stations = wider.pages[0].runs.filter(({ text }) => text.startsWith('Station'));
    expect(stations.map(({ text }) => text)).toEqual(Array.from({ length: 16 }, (_, index) => `Station${index + 1}`));
    for (const { x, size } of stations) expect([x < 510, Math.round(size)]).toEqual([true, 11]);
  });

  test('a wide formula breaks at its signs, and no symbol breaks', async () => {
    const terms = Array.from({ length: 24 }, (_, index) => `\\frac{\\Delta p}{${100 + index}}`).join(' + ');
    const pdf = await print(
      saveExam(`title: T\nseed: s\nquestions:\n  - { written: 'Add up $${terms}$.', marks: 1, answer: No. }`),
    );
    expect(findSize(pdf, 'Add up')).toBeCloseTo(11, 0);
    expect(pdf.pages[0].runs.find(({ text }) => text === '123').x).toBeLessThan(540);
    const solution = await print(`${FAULTS}/split-symbol/exam.yaml`, 'solution');
    const runs = [pdf, solution].flatMap(({ pages }) => pages.flatMap((page) => page.runs));
    const deltas = runs.flatMap((run, index) => (/[Δ∆]$/.test(run.text.trim()) ? [[run, runs[index + 1]]] : []));
    for (const [delta, next] of deltas) expect(next.y).toBeCloseTo(delta.y, 0);
    expect(solution.text).toMatch(/[Δ∆] ?𝑝/u);
  });

  test('no page is left half empty to keep a question whole', async () => {
    const pdf = await print(
      saveExam('title: T\nseed: s\nedition: 2\nquestions: [{ problem: series-pipes-discharge, marks: 14 }]'),
    );
    expect(pdf.pages).toHaveLength(2);
    expect(pdf.pages[0].text).toMatch(/Question 1.*1a/);
  });
});

test('written parts, choice, tags and versions reach every printed file', async () => {
  const folder = folderWith({
    'exam.yaml': `${REAL_PAPER}largePrint: [9]`,
    'class.csv': 'id,name\n1,Ann\n2,Bo\n3,Cy\n',
  });
  const options = { out: folder.path('out'), roster: folder.path('class.csv'), versions: 2 };
  const { warnings, pageCounts } = await build(folder.path('exam.yaml'), options);
  expect(warnings.join()).toContain('Large print is set for "9", but nobody');
  const [paper, solution, sheet, moderation] = await Promise.all(
    ['papers/2', 'solutions/2', 'marking-sheet', 'moderation'].map((name) => readPdf(folder.bytes(`out/${name}.pdf`))),
  );
  expect(pageCounts['2']).toBe(paper.pages.length);
  expect(paper.text).toMatch(/17 marks Version B.*Answer any 2 of these 3.*4\(a\).*\(iii\).*O ?R.*4\(b\)/s);
  expect(paper.pages[0].runs.find(({ text }) => text === 'Understand').x).toBeGreaterThan(490);
  for (const { text } of paper.pages) expect(text).toContain('2 · Version B · paper');
  expect(paper.text).not.toMatch(/1a|parabola/);
  expect(solution.text).toMatch(/A parabola.*The shape \[0\.5 marks\] No slip \[1\.5 marks\]/s);
  expect(sheet.text.match(/2a \[2\] scheme W2/g)).toHaveLength(2);
  expect(sheet.text).toMatch(/Version A 1 Ann 3 Cy Version B 2 Bo.*W2 Sketch.*No slip/s);
  expect(moderation.text).toMatch(/worth 32 marks, of which a student answers 17.*CO2 3, 4\(a\) 15 47% 0 to 15/);
});

test('the blank back of a paper says so, and has its code', async () => {
  const folder = folderWith({});
  await build(`${FAULTS}/blank-back-unlabelled/exam.yaml`, {
    out: folder.path('out'),
    copies: 2,
    only: ['key', 'papers'],
  });
  const { pages } = await readPdf(folder.bytes('out/papers.pdf'));
  expect([pages[1].text, pages[3].text]).toEqual(
    folder
      .json('out/key.json')
      .papers.map(({ student, code }) => `This page is intentionally blank. ${student.id} · paper ${code}`),
  );
});
