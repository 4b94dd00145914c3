import type { Exam } from '../exam/exam.js';
import type { Key } from '../exam/key.js';
import type { Paper } from '../exam/papers.js';
import type { OutputFolder } from '../files/output-folder.js';
import { pagesOf } from '../render/pages.js';
import { type ClassFile, openClassFile } from '../render/pdf/class-file.js';
import { inTurn } from '../render/pdf/in-turn.js';
import { openPrinter, type Printed } from '../render/pdf/printer.js';
import type { Task } from '../task.js';
import { listed } from '../words.js';
import type { Output } from './outputs.js';

/** Prints the papers and solutions into the folder, and returns its warnings. */
export async function printAll(
  exam: Exam,
  papers: readonly Paper[],
  key: Key,
  only: readonly Output[],
  folder: OutputFolder,
  task: Task,
): Promise<string[]> {
  const pages = pagesOf(exam, key.copies);
  for (const kind of only.filter((output) => output !== 'key')) {
    folder.claim(kind === 'papers' ? 'papers.pdf' : 'marking-sheet.pdf');
    for (const { file } of papers) folder.claim(`${kind}/${file}.pdf`);
  }
  const warnings = new Set<string>();
  const printer = await openPrinter(task);
  async function printEach(
    kind: Output,
    page: (paper: Paper) => ReturnType<typeof pages.paper>,
    also?: (paper: Paper, printed: Printed) => void,
  ): Promise<void> {
    let done = 0;
    for await (const [paper, printed] of inTurn(papers, printer.tabs * 2, (next) => printer.print(page(next)))) {
      folder.add(`${kind}/${paper.file}.pdf`, printed.pdf);
      also?.(paper, printed);
      for (const warning of missingGlyphs(paper, printed.missingCharacters)) warnings.add(warning);
      task.onProgress?.({ stage: `Printing ${kind}`, done: ++done, total: papers.length });
    }
  }
  async function joined(name: string, title: string, fill: (file: ClassFile) => Promise<void>): Promise<void> {
    const file = openClassFile(folder.stage(name), { title, lang: 'en', sheets: name === 'papers.pdf' });
    await fill(file).finally(file.close);
  }
  try {
    if (only.includes('papers')) {
      await joined('papers.pdf', exam.title, (file) =>
        printEach('papers', pages.paper, ({ student }, { pdf }) =>
          file.add(pdf, `${student.id} ${student.name}`.trim()),
        ),
      );
    }
    if (only.includes('solutions')) {
      await printEach('solutions', pages.solution);
      await joined('marking-sheet.pdf', `${exam.title}: marking sheet`, async (file) => {
        for await (const [{ title }, { pdf }] of inTurn(pages.markingSheet(key), printer.tabs, printer.print))
          file.add(pdf, title);
      });
    }
  } finally {
    await printer.close();
  }
  return [...warnings];
}

function missingGlyphs({ student }: Paper, characters: readonly string[]): string[] {
  const own = characters.filter((character) => (student.name + student.id).includes(character));
  const others = characters.filter((character) => !own.includes(character));
  const warning = (missing: readonly string[], where: string): string[] =>
    missing.length
      ? [
          `No font on this computer has ${listed(missing)}, so ${where} prints with empty boxes. Install a font for that script, such as Noto, and build again.`,
        ]
      : [];
  return [
    ...warning(own, `the name of student ${student.id} (${student.name})`),
    ...warning(others, "the exam's text"),
  ];
}
