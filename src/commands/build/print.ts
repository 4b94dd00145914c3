import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Task } from '../../core/common/task.js';
import { formatList } from '../../core/common/words.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Key } from '../../course/key/key.js';
import type { Paper } from '../../course/papers/papers.js';
import type { OutputFolder } from '../../io/folders/output-folder.js';
import { computeDigest } from '../../io/system/digest.js';
import { preparePages } from '../../outputs/html/pages.js';
import type { Printable } from '../../outputs/html/printable.js';
import { type ClassFile, openClassFile } from '../../outputs/pdf/class-file.js';
import { mapInOrder } from '../../outputs/pdf/in-turn.js';
import { openPrinter } from '../../outputs/pdf/printer.js';
import type { Output } from './outputs.js';

export interface PrintJob {
  readonly exam: Exam;
  readonly papers: readonly Paper[];
  readonly key: Key;
  readonly only: readonly Output[];
  /** The ids of the students whose files are left as they are, if they are there. */
  readonly keep?: ReadonlySet<string>;
}

export interface Printing {
  readonly warnings: readonly string[];
  /** The files that were left as they are. */
  readonly untouched: readonly string[];
  /** Whether a file in the folder is being replaced by one that is not known to look the same. */
  readonly looksDifferent: boolean;
}

/** Prints the papers and solutions into the folder. */
export async function printAll(job: PrintJob, folder: OutputFolder, task: Task): Promise<Printing> {
  const { exam, papers, key, only, keep } = job;
  const pages = preparePages(exam, key.copies);
  const nameOf = (kind: Output, { file }: Paper): string => `${kind}/${file}.pdf`;
  const isThere = (name: string): boolean => existsSync(join(folder.path, name));
  const untouched = new Set<string>();
  for (const kind of only.filter((output) => output !== 'key')) {
    folder.claim(kind === 'papers' ? 'papers.pdf' : 'marking-sheet.pdf');
    for (const paper of papers) {
      const name = nameOf(kind, paper);
      if (keep?.has(paper.student.id) && isThere(name)) untouched.add(name);
      else folder.claim(name);
    }
  }
  // A digest of each file's HTML. A PDF holds the time of its making, so its own digest cannot tell whether it changed.
  const pageDigests = new Map(folder.notes.pages as [string, string][] | undefined);
  let looksDifferent = false;
  const warnings = new Set<string>();
  const printer = await openPrinter(task);

  /** Gives a paper's PDF, which the class file needs even if the single file is left as it is. */
  async function printOne(name: string, paper: Paper, layOut: (paper: Paper) => Printable): Promise<Uint8Array> {
    if (untouched.has(name) && folder.free(name)) return readFileSync(join(folder.path, name));
    const page = layOut(paper);
    const { pdf, missingCharacters } = await printer.print(page);
    for (const warning of missingGlyphs(paper, missingCharacters)) warnings.add(warning);
    if (untouched.has(name)) return pdf;
    const pageDigest = computeDigest([...page.css, page.body].join()).slice(0, 16);
    looksDifferent ||= isThere(name) && pageDigests.get(name) !== pageDigest;
    pageDigests.set(name, pageDigest);
    return pdf;
  }
  async function printEach(kind: Output, layOut: (paper: Paper) => Printable, classFile?: ClassFile): Promise<void> {
    const wanted = classFile ? papers : papers.filter((paper) => !untouched.has(nameOf(kind, paper)));
    const print = (paper: Paper): Promise<Uint8Array> => printOne(nameOf(kind, paper), paper, layOut);
    let done = 0;
    for await (const [paper, pdf] of mapInOrder(wanted, printer.tabs * 2, print)) {
      if (!untouched.has(nameOf(kind, paper))) folder.add(nameOf(kind, paper), pdf);
      classFile?.add(pdf, `${paper.student.id} ${paper.student.name}`.trim());
      task.onProgress?.({ stage: `Printing ${kind}`, done: ++done, total: wanted.length });
    }
  }
  async function joined(name: string, title: string, fill: (file: ClassFile) => Promise<void>): Promise<void> {
    const file = openClassFile(folder.stage(name), { title, lang: 'en', sheets: name === 'papers.pdf' });
    await fill(file).finally(file.close);
  }
  try {
    if (only.includes('papers'))
      await joined('papers.pdf', exam.title, (file) => printEach('papers', pages.paper, file));
    if (only.includes('solutions')) {
      await printEach('solutions', pages.solution);
      await joined('marking-sheet.pdf', `${exam.title}: marking sheet`, async (file) => {
        for await (const [{ title }, { pdf }] of mapInOrder(pages.markingSheet(key), printer.tabs, printer.print))
          file.add(pdf, title);
      });
    }
  } finally {
    await printer.close();
  }
  folder.notes.pages = [...pageDigests];
  return { warnings: [...warnings], untouched: [...untouched], looksDifferent };
}

function missingGlyphs({ student }: Paper, characters: readonly string[]): string[] {
  const own = characters.filter((character) => (student.name + student.id).includes(character));
  const others = characters.filter((character) => !own.includes(character));
  const warning = (missing: readonly string[], where: string): string[] =>
    missing.length
      ? [
          `No font on this computer has ${formatList(missing)}, so ${where} prints with empty boxes. Install a font for that script, such as Noto, and build again.`,
        ]
      : [];
  return [
    ...warning(own, `the name of student ${student.id} (${student.name})`),
    ...warning(others, "the exam's text"),
  ];
}
