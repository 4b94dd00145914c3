// Opens, copies and saves a lecturer's own problem files.
import { existsSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { Document, isMap, isScalar, visit } from 'yaml';
import { KEY } from '../../../../commands/build/earlier-build.js';
import { readKeyHead } from '../../../../commands/build/other-sittings.js';
import { InputError } from '../../../../core/common/errors.js';
import { LIMITS } from '../../../../core/common/limits.js';
import { FIRST_EDITION } from '../../../../core/problem/editions.js';
import { findInBank } from '../../../../course/bank/bank.js';
import { locateProblem, toProblemId } from '../../../../course/bank/problem-file.js';
import { toSafeFileName } from '../../../../course/papers/paper-labels.js';
import { computeDigest } from '../../../../io/system/digest.js';
import { readBytes, readText } from '../../../../io/text/read.js';
import { tidyYaml } from '../../../../io/yaml/yaml-slips.js';
import { type Folder, nameOutputFolder } from '../folder.js';
import { classifyYamlFiles, hasSetting } from '../offers.js';
import { parseAsTyped } from './edit-yaml.js';
import type { ProblemText } from './messages.js';
import { bringNamedFiles } from './named-files.js';

const NEW_PROBLEMS_FOLDER = 'my-problems';
/** No name on the path may start with a full stop, which rules out hidden files and a way out of the folder. */
const PROBLEM_PATH = /^([^./\\][^/\\]*\/)*[^./\\][^/\\]*\.ya?ml(\.txt)?$/i;

/** Returns the folder in which a problem and its pictures are, or will be once it is saved. */
export function findHome(file?: string): string {
  return file ? posix.dirname(checkProblemPath(file)) : NEW_PROBLEMS_FOLDER;
}

/** Returns the full path of a problem's file. One that has not been saved is given a stand-in. */
export function resolveProblemFile(folder: Folder, file?: string): string {
  return folder.resolvePath(findHome(file), posix.basename(file ?? 'new-problem.yaml'));
}

function checkProblemPath(file: string): string {
  if (PROBLEM_PATH.test(file)) return file;
  throw new InputError(
    `"${file}" is not a problem file in the studio's folder.`,
    'Put the file in that folder, with a name that ends in .yaml.',
  );
}

/** @param name The problem's file, spelt in any way that an exam may spell it. */
export function openProblem(folder: Folder, name: string): ProblemText {
  const file = relative(folder.root, locateProblem(name, folder.root).file).replaceAll(sep, '/');
  const text = readText(resolveProblemFile(folder, file));
  if (hasSetting(text, 'questions'))
    throw new InputError('This is an exam, not a problem.', 'Choose another.', { file });
  return { file, text: tidyYaml(text), revision: computeDigest(text) };
}

/** Returns the text of a problem of the bank. The files that it names are put where the copy will be saved. */
export function copyProblem(folder: Folder, id: string, edition: number): ProblemText {
  const source = findInBank(id, edition);
  if (!source) throw new InputError(`The bank has no problem called "${id}".`, 'Choose one from the list.');
  const text = source.definition === undefined ? readText(source.file) : writeDefinition(source.definition);
  return { copyOf: id, text: bringNamedFiles(text, source.file, id, folder, NEW_PROBLEMS_FOLDER) };
}

/** Writes the data of a frozen edition as an author would, with each short group or list on one line. */
function writeDefinition(definition: unknown): string {
  const document = new Document(definition, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, collection, parents) {
      const isInGivens = parents.length > 4 && String((parents[2] as { key?: unknown }).key) === 'given';
      const isShortList = collection.items.every((item) => isScalar(item) && String(item.value).length < 16);
      const holdsTable = isMap(collection) ? collection.has('rows') : collection.items.some(isMap);
      collection.flow = (isInGivens && !holdsTable) || isShortList;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}

/** Returns whether the file on the disk is no longer the one that the editor opened. A missing file may be written. */
export function isChangedOutside(folder: Folder, { file, revision }: ProblemText): boolean {
  if (!file) return false;
  const path = resolveProblemFile(folder, file);
  return existsSync(path) && computeDigest(readText(path)) !== revision;
}

/**
 * Saves a problem whole, faults and all, since work may be left half done.
 * @param asNew Whether to leave its file alone, and save it beside that under a new name.
 */
export function saveProblem(folder: Folder, problem: ProblemText, asNew = false): ProblemText {
  const { text } = problem;
  if (Buffer.byteLength(text) > LIMITS.yamlBytes)
    throw new InputError(`The problem is larger than ${LIMITS.yamlBytes / 1e6} MB.`, 'Check what was pasted into it.');
  if (hasSetting(text, 'questions'))
    throw new InputError('This text is an exam, not a problem.', 'Check what was pasted into it.');
  const file = (!asNew && problem.file) || nameNewFile(folder, problem);
  const path = resolveProblemFile(folder, file);
  if (isChangedOutside(folder, { ...problem, file }))
    throw new InputError(
      'The file has been changed in another program or tab since you opened it here.',
      'Save yours as a new problem, or take up that version.',
    );
  const isCrlf = existsSync(path) && readBytes(path).includes(13);
  folder.save(file, isCrlf ? text.replaceAll('\n', '\r\n') : text);
  return { ...problem, file, revision: computeDigest(readText(path)) };
}

/** Names a file after the problem. The name is its id, so it must differ from every other id that an exam can use. */
function nameNewFile(folder: Folder, { text, file, copyOf }: ProblemText): string {
  const title = String(parseAsTyped(/^title:.*$/m.exec(text)?.[0] ?? '').get('title') ?? '');
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['problem'];
  const stem = toSafeFileName(copyOf ? `my-${copyOf}` : words.join('-'));
  const ownIds = new Set(folder.listFiles().map((name) => toProblemId(name).toLowerCase()));
  for (let number = 1; ; number++) {
    const id = number === 1 ? stem : `${stem}-${number}`;
    const name = posix.join(findHome(file), `${id}.yaml`);
    const isExamName = id === 'exam';
    if (!isExamName && !ownIds.has(id) && !findInBank(id, FIRST_EDITION) && !existsSync(folder.resolvePath(name)))
      return name;
  }
}

/** Lists the exams whose papers or LMS quiz have been made with a problem. */
export function listExamsMadeWith(folder: Folder, problem: string): string[] {
  const id = toProblemId(problem);
  return classifyYamlFiles(folder, folder.listFiles()).exams.filter((exam) => {
    const out = nameOutputFolder(exam);
    const keys = folder.listResults(out).filter((name) => posix.basename(name) === KEY && !name.startsWith('replaced'));
    return keys.some((name) => Object.hasOwn(readKeyHead(join(folder.root, out, name))?.problems ?? {}, id));
  });
}
