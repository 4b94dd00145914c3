import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { type Document, parseYaml } from '../document.js';
import { didYouMean, InputError } from '../errors.js';
import { compileProblem } from '../problem/compile.js';
import type { Friction, Problem } from '../problem/problem.js';
import { bankFile, list } from './bank.js';
import { isInside } from './fence.js';
import { readImage } from './image.js';
import { readText } from './read.js';

const EXTENSION = /\.ya?ml$/i;

/** A path as the user would write it from here, given one that is relative to `folder`. */
export function beside(folder: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(folder, portable);
}

/** Where a problem is, given an id of the bank or a path from `folder`. A file's id is its name. */
export function locateProblem(name: string, folder = '.'): { id: string; file: string } {
  if (EXTENSION.test(name) || /[\\/]/.test(name)) {
    const file = beside(folder, name);
    return { id: basename(file).replace(EXTENSION, '').normalize(), file };
  }
  const entry = list().find(({ id }) => id === name);
  if (entry) return { id: name, file: bankFile(entry) };
  const own = existsSync(beside(folder, `${name}.yaml`)) && `Did you mean "${name}.yaml"?`;
  const cure =
    own ||
    didYouMean(
      name,
      list().map(({ id }) => id),
      'Run "flowset list" to see them, or name a .yaml file of your own.',
    );
  throw new InputError(`The bank has no problem called "${name}".`, cure);
}

export function readProblem({ id, file }: { id: string; file: string }, friction: Friction): Problem {
  const document = parseYaml(readText(file), file, ['title']);
  embedImage(document, dirname(file));
  return compileProblem(id, document, friction);
}

/** The picture goes into the definition, so that a key holds it too. */
function embedImage({ data, place }: Document, folder: string): void {
  const figure = (data as { figure?: { image?: unknown } } | null)?.figure;
  if (typeof figure?.image !== 'string' || figure.image.startsWith('data:')) return;
  const file = beside(folder, figure.image);
  if (!isInside(folder, file)) {
    throw new InputError(
      `The image "${figure.image}" is outside the problem's folder.`,
      'Put it beside the problem file.',
      place('figure', 'image'),
    );
  }
  try {
    figure.image = readImage(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The image "${figure.image}" cannot be used. ${error.reason}`,
      error.cure,
      place('figure', 'image'),
    );
  }
}
