// The lecturer's folder: what is in it, and the few things that the studio itself writes there.
import { existsSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../core/common/errors.js';
import { toSafeFileName } from '../../../course/papers/paper-labels.js';
import { explainFileError } from '../../../io/folders/output-folder.js';
import { numberName } from '../../../io/folders/swap.js';
import { assertInsideFolder } from '../../../io/system/confinement.js';
import { computeDigest } from '../../../io/system/digest.js';
import { readBytes, readText } from '../../../io/text/read.js';
import type { Choices } from './messages.js';

export const YAML = /\.ya?ml$/i;
export const TABLE = /\.(csv|tsv|txt|xls[xm]?|f?ods)$/i;
/** Such a table is kept as .xls, so that the pages and exports that Flowset writes need not be listed as tables. */
const MARKED_UP_TABLE = /\.(html?|mht|mhtml|xml)$/i;
/** A lecturer may type the answers straight into the blank that a build wrote. */
const FILLED_BLANK = /^out[^/\\]*\/responses-blank[^/\\]*\.csv$/;
const WATCHED = /\.(ya?ml|csv|tsv|txt|xls[xm]?|f?ods|png|jpe?g|svg|hbs|css)$/i;
const DEPTH = 3;
const MOST_FOLDERS = 200;
const CHOICES = '.flowset-studio.json';

const inFolder = z.string().regex(/^[^./\\][^/\\]*$/);
export const choicesSchema = z.object({
  roster: inFolder.optional(),
  idColumn: z.string().optional(),
  encoding: z.string().optional(),
  copies: z.number().optional(),
  responses: inFolder.or(z.string().regex(FILLED_BLANK)).optional(),
  responsesEncoding: z.string().optional(),
});
const remembered = z.object({ version: z.literal(1), exams: z.record(z.string(), choicesSchema) });

export class Folder {
  constructor(readonly root: string) {}

  path(...names: string[]): string {
    return assertInsideFolder(join(this.root, ...names), 'write');
  }

  /** The lecturer's own files, nearest first, as paths with forward slashes. Links and results are passed over. */
  files(): string[] {
    const [folders, found] = [[''], [] as string[]];
    for (const folder of folders) {
      for (const entry of this.entries(folder)) {
        const path = folder + entry.name;
        const deeper = path.split('/').length < DEPTH && folders.length < MOST_FOLDERS;
        if (entry.isFile() && WATCHED.test(entry.name)) found.push(path);
        else if (entry.isDirectory() && deeper && !/^(node_modules|out(-.*)?)$/.test(entry.name))
          folders.push(`${path}/`);
      }
    }
    return found;
  }

  /** What a folder of results holds, two levels deep. */
  results(out: string): string[] {
    const names = (folder: string): string[] =>
      this.entries(join(out, folder)).map((entry) => folder + entry.name + (entry.isDirectory() ? '/' : ''));
    return names('').flatMap((name) => (/^(?!papers|solutions|feedback).*\/$/.test(name) ? names(name) : name));
  }

  changedAt(name: string): number {
    return statSync(join(this.root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  }

  /** Changes whenever one of the lecturer's files does. */
  stamp(): string {
    return computeDigest(
      this.files()
        .map((name) => `${name} ${this.changedAt(name)}`)
        .join(),
    ).slice(0, 16);
  }

  /** Replaces a file whole, or not at all. */
  save(name: string, content: string | Uint8Array): void {
    const draft = this.path(`.flowset-saving-${process.pid}`);
    try {
      writeFileSync(draft, content);
      renameSync(draft, this.path(name));
    } catch (error) {
      rmSync(draft, { force: true });
      throw explainFileError(error, join(this.root, name));
    }
  }

  /** Saves a table under a name near its own that replaces nothing, and returns that name. */
  keep(original: string, bytes: Uint8Array): string {
    const tableName = original.replace(MARKED_UP_TABLE, '.xls');
    if (!TABLE.test(tableName))
      throw new InputError(
        'This is not a table.',
        'Choose a file whose name ends in .csv, .tsv, .txt, .xlsx, .xls, .ods, .html or .xml.',
        { file: original },
      );
    const wanted = toSafeFileName(tableName.replace(TABLE, '').replace(/.*[\\/]/, '')) + TABLE.exec(tableName)?.[0];
    for (let number = 1; ; number++) {
      const name = number === 1 ? wanted : numberName(wanted, number);
      if (!existsSync(this.path(name))) this.save(name, bytes);
      if (Buffer.compare(readBytes(this.path(name)), bytes) === 0) return name;
    }
  }

  choices(exam: string): Choices {
    return this.allChoices()[exam] ?? {};
  }

  choose(exam: string, choices: Choices): void {
    this.save(CHOICES, JSON.stringify({ version: 1, exams: { ...this.allChoices(), [exam]: choices } }, null, 2));
  }

  private allChoices(): Record<string, Choices> {
    try {
      return remembered.parse(JSON.parse(readText(this.path(CHOICES)))).exams;
    } catch {
      // They are soon made again.
      return {};
    }
  }

  private entries(folder: string) {
    try {
      const entries = readdirSync(this.path(folder), { withFileTypes: true });
      return entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => a.name.localeCompare(b.name));
    } catch {
      return [];
    }
  }
}

/** An exam file's name, if it is one that the studio may work on. */
export function checkExamName(name: string): string {
  if (inFolder.safeParse(name).success && YAML.test(name)) return name;
  throw new InputError(
    `"${name}" is not an exam file in this folder.`,
    'Use a name that ends in .yaml, with no slash.',
  );
}

/** `exam.yaml` shares `out` with the commands, and any other exam has a folder of its own. */
export function nameOutputFolder(exam: string): string {
  return exam === 'exam.yaml' ? 'out' : `out-${exam.replace(YAML, '')}`;
}
