// Changes the nodes of a YAML document, and keeps the comments that stand beside them.
import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isScalar, isSeq, type Node, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../../../core/common/errors.js';
import type { Value } from './messages.js';
import { makePlainNode, makeTextNode } from './yaml-scalars.js';

/** The keys whose values are numbers, though the page sends them as they were typed. */
const NUMERIC_KEYS = ['marks', 'pick', 'answerAny', 'from', 'to', 'step'];

/**
 * Returns the node for a value, or undefined if there is nothing in it. Whatever the old node has in common with the
 * value is kept, with its comments and its style.
 */
export function mergeValue(key: string, value: Value | undefined, old?: unknown): Node | undefined {
  if (value === undefined || value === null || String(value).trim() === '') return undefined;
  if (typeof value !== 'object') {
    if (isScalar(old) && old.value === String(value)) return old;
    const isPlain = typeof value !== 'string' || NUMERIC_KEYS.includes(key);
    return isPlain ? makePlainNode(String(value)) : makeTextNode(value);
  }
  if (Array.isArray(value)) {
    const list = isSeq(old) ? old : new YAMLSeq();
    list.items = value.flatMap((item, index) => {
      const same = list.items.find((each) => isNode(each) && isDeepStrictEqual(each.toJSON(), item));
      return (
        same ?? mergeValue('', item, isMap(list.items[index]) ? (list.items[index] as Node).clone() : undefined) ?? []
      );
    });
    if (list !== old) list.flow = list.items.every(isScalar);
    return list.items.length > 0 ? list : undefined;
  }
  const map = isMap(old) ? old : new YAMLMap();
  const fields = value as Readonly<Record<string, Value>>;
  for (const name of new Set([...listKeys(map), ...Object.keys(fields)])) setValue(map, name, fields[name]);
  return map.items.length > 0 ? map : undefined;
}

export function setValue(map: YAMLMap, name: string, value: Value | undefined): void {
  setKey(map, name, mergeValue(name, value, map.get(name, true)));
}

export function listKeys(map: YAMLMap): string[] {
  return map.items.map(({ key }) => String(isScalar(key) ? key.value : key));
}

export function findOrAddGroup<Group extends YAMLMap | YAMLSeq>(map: YAMLMap, name: string, empty: Group): Group {
  const found = map.get(name, true);
  if (isSeq(empty) ? isSeq(found) : isMap(found)) return found as unknown as Group;
  if (found && !(isScalar(found) && /^(|~|null)$/.test(String(found.value ?? ''))))
    throw new InputError(
      `"${name}" is not in a form that the studio can change.`,
      'Make this change in a text editor.',
    );
  setKey(map, name, empty);
  return empty;
}

/** Sets a key of the map, or removes it if there is no value. A new key goes before the questions. */
export function setKey(map: YAMLMap, name: string, value: Node | undefined): void {
  const keys = listKeys(map);
  const index = keys.indexOf(name);
  const pair = map.items[index];
  if (pair && value) {
    if (isNode(pair.value))
      Object.assign(value, { comment: pair.value.comment, commentBefore: pair.value.commentBefore });
    pair.value = value;
  } else if (value) {
    const position = keys.includes('questions') ? keys.indexOf('questions') : keys.length;
    map.items.splice(position, 0, new Pair(makeTextNode(name), value));
  } else if (pair) {
    map.items.splice(index, 1);
    const next = map.items[index]?.key as Node | undefined;
    if (isNode(pair.value)) keepComments([pair.value.commentBefore, pair.value.comment], next, map);
    keepComments([(pair.key as Node).commentBefore], next, map);
  }
}

/** Puts the comments of something that is removed above the next node, or at its parent's end. */
export function keepComments(comments: readonly Node['comment'][], next: Node | undefined, parent: Node): void {
  if (!comments.some(Boolean)) return;
  if (next) next.commentBefore = [...comments, next.commentBefore].filter(Boolean).join('\n');
  else parent.comment = [...comments, parent.comment].filter(Boolean).join('\n');
}
