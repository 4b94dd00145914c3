// Finds the pictures and shared figures that a problem names, so that they can go wherever it is copied to.
import { dirname } from 'node:path';
import { type Document, isMap, isScalar, isSeq, type Scalar } from 'yaml';
import { findBeside, isBeside } from '../../../../course/bank/beside.js';
import { readBytes } from '../../../../io/text/read.js';
import type { Folder } from '../folder.js';
import { editYaml, parseAsTyped } from './edit-yaml.js';

const EMBEDDED_PICTURE = /^data:image\/(png|jpeg|svg)[^,]*;base64,/;

/** Returns the nodes that name a file or hold a picture. A sketch that uses `figure` means the problem's own. */
function listFileNodes(document: Document): Scalar<string>[] {
  const parts: unknown = document.get('ask', true);
  const sketches = isSeq(parts) ? parts.items.map((part) => isMap(part) && part.get('sketch', true)) : [];
  return [document.get('figure', true), ...sketches]
    .flatMap((figure): unknown[] => (isMap(figure) ? [figure.get('image', true), figure.get('use', true)] : []))
    .filter((node): node is Scalar<string> => isScalar(node) && node.value !== 'figure');
}

/** Returns the files that a problem names, each as its name in the problem and its path on the disk. */
export function listNamedFiles(text: string, problemFile: string): [name: string, path: string][] {
  const names = listFileNodes(parseAsTyped(text)).map(({ value }) => value);
  const home = dirname(problemFile);
  return names
    .filter((name) => !EMBEDDED_PICTURE.test(name) && isBeside(home, name))
    .map((name) => [name, findBeside(home, name)]);
}

/**
 * Copies the files that a problem names into the folder `within`, and returns its text with the names that they have
 * there. A picture that the text holds whole, as a frozen edition's does, becomes a file too.
 */
export function bringNamedFiles(text: string, problemFile: string, id: string, folder: Folder, within: string): string {
  const paths = new Map(listNamedFiles(text, problemFile));
  return editYaml(text, (document) => {
    for (const node of listFileNodes(document)) {
      const [opening, type] = EMBEDDED_PICTURE.exec(node.value) ?? [];
      const path = paths.get(node.value);
      if (opening)
        node.value = folder.saveCopy(`${id}.${type}`, Buffer.from(node.value.slice(opening.length), 'base64'), within);
      else if (path) node.value = folder.saveCopy(node.value, readBytes(path), within);
    }
  });
}
