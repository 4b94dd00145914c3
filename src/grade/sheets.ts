// Writes the class report and the feedback sheets.
import type { OutputFolder } from '../files/output-folder.js';
import type { MarkedPaper } from '../marking/marked-paper.js';
import { fontFaces } from '../render/fonts.js';
import type { MarkedPages } from '../render/marked-pages.js';
import { inTurn } from '../render/pdf/in-turn.js';
import type { Printable } from '../render/pdf/printer.js';
import { webPage } from '../render/web-page.js';
import { breathe, type Task } from '../task.js';
import type { FeedbackFormat } from './outputs.js';

const FONTS = 'feedback/fonts.css';

export async function writeSheets(
  folder: OutputFolder,
  pages: MarkedPages,
  report: Printable,
  papers: readonly MarkedPaper[],
  format: FeedbackFormat,
  task: Task,
): Promise<void> {
  const progress = (done: number): Promise<void> =>
    breathe(task, { stage: 'Writing feedback', done, total: papers.length });
  folder.add('report.html', webPage({ ...report, css: [fontFaces(), ...report.css] }));
  if (format === 'html') {
    // The fonts would make each sheet a megabyte. A sheet that is sent alone falls back on the reader's own.
    folder.add(FONTS, fontFaces());
    for (const [at, marked] of papers.entries()) {
      folder.add(`feedback/${marked.paper.file}.html`, webPage(pages.feedback(marked), 'fonts.css'));
      await progress(at + 1);
    }
  } else if (format === 'pdf') {
    const printer = await (await import('../render/pdf/printer.js')).openPrinter(task);
    try {
      folder.add('report.pdf', (await printer.print(report)).pdf);
      let done = 0;
      for await (const [{ paper }, { pdf }] of inTurn(papers, printer.tabs * 2, (marked) =>
        printer.print(pages.feedback(marked)),
      )) {
        folder.add(`feedback/${paper.file}.pdf`, pdf);
        await progress(++done);
      }
    } finally {
      await printer.close();
    }
  }
}
