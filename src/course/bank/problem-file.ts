import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Document } from '../../core/common/document.js';
import { InputError, suggestName } from '../../core/common/errors.js';
import { compileProblem } from '../../core/problem/compile.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Problem, Setting } from '../../core/problem/problem.js';
import { readText } from '../../io/text/read.js';
import { parseYaml } from '../../io/yaml/yaml.js';
import { findInBank, list, type ProblemSource } from './bank.js';
import { findBeside, resolveBeside } from './beside.js';
import { embedFigures } from './embed-figures.js';
import { embedImages } from './embed-images.js';

/** Notepad adds .txt to the name of a file that it saves, so that ending is not part of a problem's id. */
const EXTENSION = /\.ya?ml(\.txt)?$/i;

/** Returns the id that a name in an exam stands for, whether or not there is such a problem. */
export function toProblemId(name: string): string {
  return basename(name.replaceAll('\\', '/')).replace(EXTENSION, '').normalize();
}

/** Finds where a problem is, given an id of the bank or a path from `folder`. A file's id is its name. */
export function locateProblem(name: string, folder = '.', edition = NEWEST_EDITION): ProblemSource {
  if (EXTENSION.test(name) || /[\\/]/.test(name)) {
    const file = findBeside(folder, name);
    return { id: basename(file).replace(EXTENSION, '').normalize(), file };
  }
  const builtIn = findInBank(name, edition);
  if (builtIn) return builtIn;
  const hasOwnFile = existsSync(resolveBeside(folder, `${name}.yaml`));
  const cure = hasOwnFile
    ? `Did you mean "${name}.yaml"?`
    : suggestName(
        name,
        list().map(({ id }) => id),
        'Run the "list" command to see them, or name a .yaml file of your own.',
      );
  throw new InputError(`The bank has no problem called "${name}".`, cure);
}

/** The bank does not change while Flowset runs, so each of its problems is compiled once for each setting. */
const compiledFromBank = new Map<string, PlacedProblem>();

interface PlacedProblem {
  readonly problem: Problem;
  /** Finds the line of an entry of the problem's file. */
  readonly place: Document['place'];
}

export function readPlacedProblem(source: ProblemSource, { friction, edition }: Setting): PlacedProblem {
  const key = source.isBuiltIn ? [source.file, source.id, friction, edition].join('\n') : undefined;
  const known = key && compiledFromBank.get(key);
  if (known) return known;
  const document = readProblemDocument(source);
  const placed = { problem: compileProblem(source.id, document, { friction, edition }), place: document.place };
  if (key) compiledFromBank.set(key, placed);
  return placed;
}

export function readProblem(source: ProblemSource, setting: Setting): Problem {
  return readPlacedProblem(source, setting).problem;
}

export function readProblemDocument({ file, definition }: ProblemSource): Document {
  if (definition !== undefined) return { data: definition, place: () => ({ file }) };
  return readProblemText(readText(file), file);
}

/** Reads a problem from text that is, or is to be, in `file`. The files that it names are taken from beside that. */
export function readProblemText(text: string, file: string): Document {
  const document = parseYaml(text, file, ['title']);
  embedImages(document, dirname(file));
  return embedFigures(document, dirname(file));
}
