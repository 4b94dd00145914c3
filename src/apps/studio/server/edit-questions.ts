// Changes the list of questions in an exam file.
import { isMap, isScalar, isSeq, type Node, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import type { Edit, Fields } from './messages.js';
import { keepComments, listKeys, mergeValue, setKey, setValue } from './yaml-nodes.js';
import { makeTextNode } from './yaml-scalars.js';

/** An either/or may have these settings, but a side that is the lecturer's own written question may not. */
const NUMERIC_ONLY = ['tolerance', 'multipleChoice'];

export function editQuestions(list: YAMLSeq, edit: Exclude<Edit, { do: 'set' }>): void {
  const items = openList(list);
  if (edit.do === 'add' || edit.do === 'insert') {
    if (items.length === 0) list.flow = false;
    const entry = mergeValue('', edit.do === 'add' ? { problem: edit.problem } : edit.entry) ?? new YAMLMap();
    items.splice(edit.do === 'insert' ? (edit.at ?? items.length) : items.length, 0, entry);
    return;
  }
  if (edit.do === 'replace') {
    replaceProblem(list, edit.problem, edit.by);
    return;
  }
  const { at } = edit;
  const item = requireItem(items, at);
  switch (edit.do) {
    case 'move':
      items.splice(edit.to, 0, ...items.splice(at, 1));
      return;
    case 'remove':
      if (edit.side === undefined) removeItem(list, at);
      else removeSide(items, at, edit.side);
      return;
    case 'join':
      requireItem(items, at + 1);
      items.splice(at, 2, joinEntries([...releaseSides(items, at), ...releaseSides(items, at + 1)]));
      return;
    case 'split':
      if (findSides(item)) items.splice(at, 1, ...releaseSides(items, at));
      return;
    case 'void':
      changeEntry(items, edit, { void: null });
      setKey(openSide(items, at, edit.side), 'void', makeVoidNode(edit));
      return;
    default:
      changeEntry(items, edit, edit.do === 'change' ? edit.settings : { [edit.do]: edit.value });
  }
}

/** Names another problem wherever a list, or an either/or or a random pick within it, names this one. */
function replaceProblem(list: unknown, problem: string, by: string): void {
  for (const item of isSeq(list) ? list.items : []) {
    const name: unknown = isMap(item) ? item.get('problem', true) : item;
    if (isScalar(name) && name.value === problem) name.value = by;
    if (isMap(item)) for (const inner of ['either', 'oneOf']) replaceProblem(item.get(inner, true), problem, by);
  }
}

/** Returns a list's items. The parser gives the comment above the first item to the list, so it is handed back. */
function openList(list: YAMLSeq): Node[] {
  const items = list.items as Node[];
  if (items[0]) {
    keepComments([list.commentBefore], items[0], list);
    list.commentBefore = undefined;
  }
  return items;
}

function requireItem(items: readonly Node[], index: number): Node {
  const item = items[index];
  if (!item) throw new InputError('That question is no longer there.', 'Look at the list again.');
  return item;
}

function removeItem(list: YAMLSeq, index: number): void {
  const items = list.items as Node[];
  const [removed] = items.splice(index, 1);
  keepComments([removed?.commentBefore], items[index], list);
}

/** Returns an item as a group of settings. An item that is a bare id is first rewritten as one. */
function openEntry(items: Node[], index: number): YAMLMap {
  const item = requireItem(items, index);
  if (isMap(item)) return item;
  const entry = Object.assign(new YAMLMap(), { commentBefore: item.commentBefore, spaceBefore: item.spaceBefore });
  item.commentBefore = undefined;
  item.spaceBefore = false;
  entry.items.push(new Pair(new Scalar('problem'), item));
  items[index] = entry;
  return entry;
}

function findSides(item: Node): YAMLSeq | undefined {
  const sides: unknown = isMap(item) && item.get('either', true);
  return isSeq(sides) ? sides : undefined;
}

/** Returns a side of an either/or, or the entry itself if no side is named. */
function openSide(items: Node[], at: number, side?: number): YAMLMap {
  const entry = openEntry(items, at);
  const sides = findSides(entry);
  if (!sides || side === undefined) return entry;
  sides.flow = false;
  return openEntry(openList(sides), side);
}

/** The sides of an either/or carry the same marks, so marks are always set on the whole entry. */
function changeEntry(items: Node[], { at, side }: { at: number; side?: number }, settings: Fields): void {
  const entry = openEntry(items, at);
  for (const [name, value] of Object.entries(settings)) {
    const isForSide = side !== undefined && name !== 'marks' && findSides(entry);
    if (isForSide) handToSides(entry, name);
    else for (const each of findSides(entry)?.items ?? []) if (isMap(each)) setKey(each, name, undefined);
    setValue(isForSide ? openSide(items, at, side) : entry, name, value);
  }
}

/** Moves a setting of an either/or to each of its sides that has none of its own. */
function handToSides(entry: YAMLMap, name: string): void {
  const shared = entry.get(name, true) as Node | undefined;
  const sides = findSides(entry);
  if (!shared || !sides) return;
  sides.flow = false;
  for (const index of openList(sides).keys()) {
    const side = openEntry(sides.items as Node[], index);
    if (side.has(name) || (side.has('written') && NUMERIC_ONLY.includes(name))) continue;
    setKey(side, name, Object.assign(shared.clone() as Node, { comment: undefined, commentBefore: undefined }));
  }
  setKey(entry, name, undefined);
}

/** Returns the questions of an entry, each with all the settings and comments that it needs to stand alone. */
function releaseSides(items: Node[], at: number): YAMLMap[] {
  const entry = openEntry(items, at);
  const list = findSides(entry);
  if (!list) return [entry];
  for (const name of listKeys(entry)) if (name !== 'either') handToSides(entry, name);
  const sides = [...openList(list).keys()].map((index) => openEntry(list.items as Node[], index));
  const key = entry.items[0]?.key as Node;
  keepComments([entry.commentBefore, key.commentBefore, list.comment, entry.comment], sides[0], entry);
  return sides;
}

/** Makes an either/or, which carries the most marks that any of its sides was given. */
function joinEntries(sides: readonly YAMLMap[]): YAMLMap {
  const stated = sides.map((side) => side.get('marks', true)).filter(isScalar);
  const marks = Math.max(...stated.map(({ value }) => Number(value)));
  const entry = new YAMLMap();
  setKey(entry, 'either', Object.assign(new YAMLSeq(), { items: [...sides] }));
  if (!(marks > 0)) return entry;
  for (const side of sides) setKey(side, 'marks', undefined);
  setValue(entry, 'marks', marks);
  return entry;
}

/** An either/or that is left with one side becomes an ordinary question. */
function removeSide(items: Node[], at: number, side: number): void {
  const sides = findSides(requireItem(items, at)) ?? new YAMLSeq();
  requireItem(openList(sides), side);
  removeItem(sides, side);
  if (sides.items.length === 1) items.splice(at, 1, ...releaseSides(items, at));
}

/** Returns the shortest YAML for `void` that expresses the edit, or undefined if no part is void. */
function makeVoidNode({ voids }: Extract<Edit, { do: 'void' }>): Node | undefined {
  const makeFlowMap = (entries: readonly (readonly [string, Node | undefined])[]): Node | undefined => {
    const map = Object.assign(new YAMLMap(), { flow: true });
    for (const [name, value] of entries) if (value) map.items.push(new Pair(makeTextNode(name), value));
    return map.items.length > 0 ? map : undefined;
  };
  const makeWordNode = (choice = ''): Node | undefined => (choice ? new Scalar(choice) : undefined);
  const byProblem = voids.map(({ problem, parts }) => {
    const byPart = parts.map((choice, index) => [partLetter(index), makeWordNode(choice)] as const);
    return [problem, new Set(parts).size === 1 ? makeWordNode(parts[0]) : makeFlowMap(byPart)] as const;
  });
  return byProblem.length === 1 ? byProblem[0]?.[1] : makeFlowMap(byProblem);
}
