// Two other ways to print the same class, in papers a second.
import { resolve } from 'node:path';
import { readExam } from '../src/course/exam/exam.js';
import { drawPapers, makeNumberedCopies } from '../src/course/papers/papers.js';
import { formatFontFaces, readMathStyles } from '../src/outputs/html/fonts.js';
import { preparePages } from '../src/outputs/html/pages.js';
import { launchBrowser } from '../src/outputs/pdf/browser.js';
import { EXAM, medianOf, seconds } from './command.mjs';

/** Nothing where TeX is not installed. */
export function texRate() {
  const run = () => seconds('pdflatex', ['-interaction=batchmode', '-halt-on-error', resolve('bench/paper.tex')]);
  return medianOf(9, run).then(
    (each) => 1 / each,
    () => undefined,
  );
}

/** One warm tab with its fonts loaded, given ready-made HTML. Only the printing is timed. */
export async function bareTabRate() {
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
