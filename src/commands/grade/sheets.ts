// Writes the class report and the feedback sheets.

import { InputError } from '../../core/common/errors.js';
import { reportAndYield, type Task } from '../../core/common/task.js';
import type { Key } from '../../course/key/key.js';
import type { MarkedPaper } from '../../course/marks/marked-paper.js';
import { toSafeFileName } from '../../course/papers/paper-labels.js';
import type { OutputFolder } from '../../io/folders/output-folder.js';
import { FONTS_FILE, formatFontFaces } from '../../outputs/html/fonts.js';
import type { MarkedPages } from '../../outputs/html/marked-pages.js';
import type { Printable } from '../../outputs/html/printable.js';
import { renderWebPage } from '../../outputs/html/web-page.js';
import { mapInOrder } from '../../outputs/pdf/in-turn.js';
import type { Printer } from '../../outputs/pdf/printer.js';
import type { FeedbackFormat } from './outputs.js';

export interface Sheet {
  readonly marked: MarkedPaper;
  /** The file's name, without extension. */
  readonly file: string;
}

/** A sheet is named after its sitter. A student in the key keeps the name that their own paper's files have. */
export function nameSheets(papers: readonly MarkedPaper[], key: Key): Sheet[] {
  // Windows and macOS take two names that differ only in case for one.
  const foldCase = (name: string): string => name.toLowerCase().toUpperCase().normalize();
  const ownFiles = new Map(key.papers.map(({ student, file }) => [student, file]));
  const taken = new Set(papers.flatMap(({ sitter }) => ownFiles.get(sitter) ?? []).map(foldCase));
  return papers.map((marked) => {
    const own = ownFiles.get(marked.sitter);
    if (own !== undefined) return { marked, file: own };
    let file = toSafeFileName(marked.sitter.id);
    while (taken.has(foldCase(file))) file = `${file}_${toSafeFileName(marked.paper.code)}`;
    taken.add(foldCase(file));
    return { marked, file };
  });
}

export async function writeSheets(
  folder: OutputFolder,
  pages: MarkedPages,
  report: Printable,
  sheets: readonly Sheet[],
  format: FeedbackFormat,
  task: Task,
): Promise<void> {
  const reportProgress = (done: number): Promise<void> =>
    reportAndYield(task, { stage: 'Writing feedback', done, total: sheets.length });
  folder.add('report.html', renderWebPage({ ...report, css: [formatFontFaces(), ...report.css] }));
  if (format === 'none') return;
  const printer = format === 'pdf' ? await tryToOpenPrinter(folder, task) : undefined;
  if (!printer) {
    // A sheet that is sent without this file falls back on the reader's own fonts.
    folder.add(`feedback/${FONTS_FILE}`, formatFontFaces());
    for (const [index, { marked, file }] of sheets.entries()) {
      folder.add(`feedback/${file}.html`, renderWebPage(pages.feedback(marked), FONTS_FILE));
      await reportProgress(index + 1);
    }
  } else {
    try {
      folder.add('report.pdf', (await printer.print(report)).pdf);
      let done = 0;
      for await (const [{ file }, { pdf }] of mapInOrder(sheets, printer.concurrency, ({ marked }) =>
        printer.print(pages.feedback(marked)),
      )) {
        folder.add(`feedback/${file}.pdf`, pdf);
        await reportProgress(++done);
      }
    } finally {
      await printer.close();
    }
  }
}

/** The marks are worth more than the PDFs, so a browser that will not start earns only a warning. */
async function tryToOpenPrinter(folder: OutputFolder, task: Task): Promise<Printer | undefined> {
  try {
    return await (await import('../../outputs/pdf/printer.js')).openPrinter(task);
  } catch (error) {
    if (!(error instanceof InputError && error.code === 'browser-failed')) throw error;
    folder.warnings.push(`${error.message} For now, the feedback has been written as HTML files instead.`);
    return undefined;
  }
}
