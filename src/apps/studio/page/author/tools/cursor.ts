// Finds which entry of a problem file the cursor is in, while the text is only half typed.
import { type Document, isNode, isPair, isSeq, visit } from 'yaml';
import { toFields } from '../../../server/fields.js';
import type { Fields } from '../../../server/messages.js';
import { parseAsTyped } from '../../../server/problems/edit-yaml.js';
import type { EntryPath } from '../../../server/problems/messages.js';

export interface Cursor {
  /** The path of the value that is being typed, or of the group whose key is. */
  readonly path: EntryPath;
  readonly isKey: boolean;
  /** The file's data, as far as it can be read. */
  readonly data: Fields;
}

/** This stands in for the word at the cursor, so that the parser itself says where that word belongs. */
export const MARKER = 'flowsetCursor';

/** Returns the path that leads through the nodes that `visit` lists as a node's parents. */
export function toEntryPath(parents: readonly unknown[], node: unknown): EntryPath {
  const nodes = [...parents, node];
  return nodes.flatMap((each, index): EntryPath => {
    const next = nodes[index + 1];
    if (isSeq(each)) return [each.items.indexOf(next)];
    return isPair(each) && each.key !== next ? [String(each.key)] : [];
  });
}

/** Locates the word between two offsets. It returns nothing inside a comment. */
export function locateCursor(text: string, from: number, to: number): Cursor | undefined {
  const before = text.slice(0, from);
  const after = text.slice(to);
  const isAloneOnLine = /(^|\n)[ -]*$/.test(before.slice(-200)) && /^ *(\n|$)/.test(after);
  const document = parseAsTyped(before + MARKER + (isAloneOnLine ? ': ' : '') + after);
  let cursor: Cursor | undefined;
  visit(document, {
    Scalar(role, node, parents) {
      if (!String(node.value).includes(MARKER)) return undefined;
      cursor = { path: toEntryPath(parents, node), isKey: role === 'key', data: readLeniently(document) };
      return visit.BREAK;
    },
  });
  return cursor;
}

function readLeniently(document: Document): Fields {
  try {
    return isNode(document.contents) ? toFields(document.toJS()) : {};
  } catch {
    // A text that starts with * is read as an alias of nothing.
    return {};
  }
}
