// Times other ways to print the same class. Each function returns papers a second.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { composeQuestion } from '../src/core/variant/question.js';
import { readExam } from '../src/course/exam/exam.js';
import { drawPapers, makeNumberedCopies } from '../src/course/papers/papers.js';
import { formatFontFaces, readMathStyles } from '../src/outputs/html/fonts.js';
import { preparePages } from '../src/outputs/html/pages.js';
import { markdownToText } from '../src/outputs/html/plain-text.js';
import { launchBrowser } from '../src/outputs/pdf/browser.js';
import { EXAM, folder, medianOf, timeProgram } from './command.mjs';

/** Returns nothing where TeX is not installed. */
export function measureTexRate() {
  const run = () => timeProgram('pdflatex', ['-interaction=batchmode', '-halt-on-error', resolve('bench/paper.tex')]);
  return medianOf(9, run).then(
    (each) => 1 / each,
    () => undefined,
  );
}

const TYPST_PAPERS = 60;
const TYPST_PROCESSES = 2;

/** Writes each paper's text and figures for bench/paper.typ. Drawing them is not part of Typst's time. */
function writeTypstInputs() {
  copyFileSync('bench/paper.typ', join(folder, 'paper.typ'));
  const papers = [...drawPapers(readExam(EXAM), makeNumberedCopies(TYPST_PAPERS))];
  return papers.map(({ student, code, questions }) => {
    const texts = questions.map(({ variant }) => {
      const { statement, data, figure, parts } = composeQuestion(variant);
      return {
        statement: markdownToText(`${statement} ${data}`),
        svg: figure.svg,
        alt: figure.description,
        parts: parts.map(({ text, unit }) => ({ text: markdownToText(text), unit })),
      };
    });
    writeFileSync(join(folder, `${student.id}.json`), JSON.stringify({ id: student.id, code, questions: texts }));
    return student.id;
  });
}

/** Runs Typst once a paper, two at a time. It returns nothing where Typst is not installed. */
export async function measureTypstRate() {
  const isInstalled = await timeProgram('typst', ['--version']).then(Boolean, () => false);
  if (!isInstalled) return undefined;
  const waiting = writeTypstInputs();
  async function compileWaiting() {
    for (let id = waiting.pop(); id; id = waiting.pop())
      await timeProgram('typst', ['compile', '--ignore-system-fonts', '--input', `id=${id}`, 'paper.typ', `${id}.pdf`]);
  }
  const start = performance.now();
  await Promise.all(Array.from({ length: TYPST_PROCESSES }, compileWaiting));
  return (1000 * TYPST_PAPERS) / (performance.now() - start);
}

/** Uses one warm tab with its fonts loaded, and gives it ready-made HTML. Only the printing is timed. */
export async function measureBareTabRate() {
  const exam = readExam(EXAM);
  const papers = [...drawPapers(exam, makeNumberedCopies(60))].map(preparePages(exam, true).paper);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(
      `<!doctype html><style>${formatFontFaces()}${readMathStyles()}${papers[0].css.join('')}</style>`,
    );
    const print = async ({ body }) => {
      await page.evaluate(`void (document.body.innerHTML = ${JSON.stringify(body)})`);
      await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: true });
    };
    await print(papers[0]);
    const start = performance.now();
    for (const paper of papers) await print(paper);
    return (1000 * papers.length) / (performance.now() - start);
  } finally {
    await browser.close();
  }
}
