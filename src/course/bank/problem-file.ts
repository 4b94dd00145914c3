import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Document, Path } from '../../core/common/document.js';
import { InputError, locateErrors, suggestName } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { compileProblem } from '../../core/problem/compile.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Problem, Setting } from '../../core/problem/problem.js';
import { makeImageInert, readImage } from '../../io/images/image.js';
import { isInside } from '../../io/system/confinement.js';
import { readText } from '../../io/text/read.js';
import { parseYaml } from '../../io/yaml/yaml.js';
import { findInBank, list, type ProblemSource } from './bank.js';

/** Notepad adds .txt to the name of a file that it saves, so that ending is not part of a problem's id. */
const EXTENSION = /\.ya?ml(\.txt)?$/i;

/** Turns a path that is relative to `folder` into the one that the user would write from the working folder. */
function resolveBeside(folder: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(folder, portable);
}

/**
 * Resolves a path as `resolveBeside` does, in whichever Unicode form names a file that exists. macOS stores an accent
 * apart from its letter, and other systems then see another name.
 */
export function findBeside(folder: string, path: string): string {
  const spellings = [path, path.normalize('NFC'), path.normalize('NFD')].map((each) => resolveBeside(folder, each));
  return spellings.find((file) => existsSync(file)) ?? (spellings[0] as string);
}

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

export function readProblem(source: ProblemSource, setting: Setting): Problem {
  return compileProblem(source.id, readProblemDocument(source), setting);
}

export function readProblemDocument({ file, definition }: ProblemSource): Document {
  if (definition !== undefined) return { data: definition, place: () => ({ file }) };
  const document = parseYaml(readText(file), file, ['title']);
  embedImages(document, dirname(file));
  return document;
}

/** Puts each image's data in place of its file name in the definition, so that a key holds the image too. */
function embedImages({ data, place }: Document, folder: string): void {
  const { figure, ask } = (data ?? {}) as { figure?: unknown; ask?: unknown };
  const sketches = (Array.isArray(ask) ? ask : []).map((part, index) => [part?.sketch, ['ask', index, 'sketch']]);
  let bytes = 0;
  for (const [holder, path] of [[figure, ['figure']], ...sketches] as [{ image?: unknown } | null, Path][]) {
    if (typeof holder?.image !== 'string') continue;
    const image = locateErrors(place(...path, 'image'), () => loadImage(holder.image as string, folder));
    holder.image = image;
    bytes += Buffer.byteLength(image.slice(image.indexOf(',') + 1), 'base64');
    if (bytes > LIMITS.imageBytes)
      throw new InputError(
        `The problem's images come to more than the limit of ${LIMITS.imageBytes / 1e6} MB.`,
        'Save smaller copies.',
        place(...path, 'image'),
      );
  }
}

function loadImage(name: string, folder: string): string {
  const isInline = name.startsWith('data:');
  // The name is checked before the disk is: on Windows, even looking for \\host\share is a request to that host.
  const isNamedInside = resolve(resolveBeside(folder, name)).startsWith(join(resolve(folder), sep));
  if (!isInline && !(isNamedInside && isInside(folder, findBeside(folder, name))))
    throw new InputError(`The image "${name}" is outside the problem's folder.`, 'Put it beside the problem file.');
  try {
    return makeImageInert(isInline ? name : readImage(findBeside(folder, name)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The image ${isInline ? '' : `"${name}" `}cannot be used. ${error.reason}`, error.cure);
  }
}
