// Puts each shared figure's data in place of its file name in a problem's definition, so that a key holds it too.
import type { Document, Path } from '../../core/common/document.js';
import { InputError, locateErrors } from '../../core/common/errors.js';
import { readText } from '../../io/text/read.js';
import { parseYaml } from '../../io/yaml/yaml.js';
import { findBeside, isBeside } from './beside.js';
import { listFigureEntries } from './figure-entries.js';

function readSharedFigure(name: string, folder: string): Document {
  if (!isBeside(folder, name))
    throw new InputError(`The figure "${name}" is outside the problem's folder.`, 'Put it beside the problem file.');
  const file = findBeside(folder, name);
  return parseYaml(readText(file), file);
}

/** Returns the document, which then places a fault in a shared figure at its line in that figure's file. */
export function embedFigures({ data, place }: Document, folder: string): Document {
  const embedded: { root: Path; shared: Document }[] = [];
  for (const [holder, path] of listFigureEntries(data)) {
    const name = holder?.use;
    if (!holder || typeof name !== 'string' || name === 'figure') continue;
    const root = [...path, 'use'];
    const shared = locateErrors(place(...root), () => readSharedFigure(name, folder));
    holder.use = shared.data;
    embedded.push({ root, shared });
  }
  return {
    data,
    place(...path) {
      const within = embedded.find(
        ({ root }) => path.length > root.length && root.every((key, index) => key === path[index]),
      );
      return within ? within.shared.place(...path.slice(within.root.length)) : place(...path);
    },
  };
}
