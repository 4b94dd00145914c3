// Reads a problem file for the form, and makes the form's changes in its text.
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  visit,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { toEntries, toFields } from '../../../server/fields.js';
import type { Fields } from '../../../server/messages.js';
import { editYaml, parseAsTyped } from '../../../server/problems/edit-yaml.js';
import type { EntryPath } from '../../../server/problems/messages.js';
import { makePlainNode, makeTextNode } from '../../../server/yaml-scalars.js';

/** The settings that take a number, so that what is typed for them is not put in quotes. */
const NUMERIC = ['from', 'to', 'step', 'pick', 'is', 'marks', 'width'];
/** A setting that is added goes before any that follows it here. */
const ORDER = `title kind difficulty system statement figure given require steps models ask alternatives mistakes
  for marks text image alt width principle why pick from to step is unit means say`.split(/\s+/);
const WAYS_TO_DRAW = ['pick', 'from', 'to', 'step', 'is', 'figures'];

/** Returns the file's data with every value as text, or nothing if the form could not change it safely. */
export function readFields(text: string): Fields | undefined {
  const document = parseAsTyped(text);
  let isUnsafe = false;
  visit(document, {
    Alias() {
      isUnsafe = true;
    },
    Pair(_, { value }) {
      // Inside { }, the rest of an unquoted text after a comma is read as a name with no value.
      if (value === null) isUnsafe = true;
    },
  });
  if (document.errors.length > 0 || isUnsafe || !isMap(document.contents)) return undefined;
  return document.toJS();
}

/** Returns the line of an entry's value, or of its nearest parent's. */
export function findLine(text: string, path: EntryPath): number {
  const node = parseAsTyped(text).getIn(path, true);
  if (isNode(node)) return text.slice(0, node.range?.[0]).split('\n').length;
  return path.length > 0 ? findLine(text, path.slice(0, -1)) : 1;
}

function makeNode(name: unknown, value: unknown, isFlow = false): Node {
  if (Array.isArray(value))
    return Object.assign(new YAMLSeq(), { flow: true, items: value.map((item) => makeNode(name, item)) });
  if (typeof value === 'object') {
    const items = Object.entries(toFields(value)).map(
      ([key, item]) => new Pair(makeTextNode(key), makeNode(key, item)),
    );
    return Object.assign(new YAMLMap(), { flow: isFlow, items });
  }
  const typed = makeTextNode(String(value));
  return NUMERIC.includes(String(name)) ? makePlainNode(String(typed.value)) : typed;
}

const listNames = (map: YAMLMap): string[] => map.items.map(({ key }) => String(key));

function putSetting(map: YAMLMap, name: string, node: Node): void {
  const names = listNames(map);
  const pair = map.items[names.indexOf(name)];
  if (pair) {
    if (isNode(pair.value)) node.comment = pair.value.comment;
    pair.value = node;
    return;
  }
  const later = names.findIndex((other) => ORDER.includes(name) && ORDER.indexOf(other) > ORDER.indexOf(name));
  map.items.splice(later < 0 ? names.length : later, 0, new Pair(makeTextNode(name), node));
}

/** Returns the group at a path. One that is missing, or is something else, is first made anew. */
function openGroup(document: Document, path: EntryPath): YAMLMap {
  const found = document.getIn(path, true);
  if (isMap(found)) return found;
  const group = new YAMLMap();
  if (typeof path.at(-1) === 'number') document.setIn(path, group);
  else putSetting(openGroup(document, path.slice(0, -1)), String(path.at(-1)), group);
  return group;
}

/** Returns a list of the file, which is made if it is missing. */
function openList(document: Document, name: string): YAMLSeq {
  if (!isSeq(document.get(name, true))) putSetting(openGroup(document, []), name, new YAMLSeq());
  const list = document.get(name, true) as YAMLSeq;
  if (list.items.length === 0) list.flow = false;
  return list;
}

/** Sets a setting, or removes it if there is no value. A text below a | sign stays in that style. */
export function setField(text: string, path: EntryPath, value?: string | readonly string[]): string {
  return editYaml(text, (document) => {
    const old = document.getIn(path, true);
    if (value === undefined) {
      if (old !== undefined) document.deleteIn(path);
      return;
    }
    const node = makeNode(path.at(-1), value);
    if (isScalar(old) && isScalar(node) && node.value && old.type?.startsWith('BLOCK'))
      Object.assign(node, { type: 'BLOCK_LITERAL', value: `${node.value}\n` });
    putSetting(openGroup(document, path.slice(0, -1)), String(path.at(-1)), node);
  });
}

/** Replaces the settings that say how a given gets its value, and keeps its unit and the rest. */
export function setWayToDraw(text: string, symbol: string, settings: Fields): string {
  return editYaml(text, (document) => {
    const given = openGroup(document, ['given', symbol]);
    for (const name of WAYS_TO_DRAW) given.delete(name);
    for (const [name, value] of Object.entries(settings)) putSetting(given, name, makeNode(name, value));
  });
}

/** Adds a given or a step after the others. A given takes one line. */
export function addSymbol(text: string, group: 'given' | 'steps', symbol: string, settings: Fields): string {
  return editYaml(text, (document) => {
    const symbols = openGroup(document, [group]);
    if (symbols.items.length === 0) symbols.flow = false;
    symbols.items.push(new Pair(makeTextNode(symbol), makeNode('', settings, group === 'given')));
  });
}

export function addMistake(text: string, mistake: Fields): string {
  return editYaml(text, (document) => openList(document, 'mistakes').items.push(makeNode('', mistake)));
}

/** Removes the items of a list that pass a test. A list that is left empty goes too, unless it is the parts. */
function dropItems(document: Document, name: string, isDropped: (item: Fields, index: number) => boolean): void {
  const list = document.get(name, true);
  if (!isSeq(list)) return;
  const entries = toEntries(list.toJSON());
  list.items = list.items.filter((_, index) => !isDropped(entries[index] as Fields, index));
  if (list.items.length === 0 && name !== 'ask') document.delete(name);
}

export function removeItem(text: string, list: 'ask' | 'mistakes', at: number): string {
  return editYaml(text, (document) => dropItems(document, list, (_, index) => index === at));
}

/** Removes a given or a step, with the part that asks for it and the mistakes and methods that replace it. */
export function removeSymbol(text: string, group: 'given' | 'steps', symbol: string): string {
  return editYaml(text, (document) => {
    document.deleteIn([group, symbol]);
    dropItems(document, 'ask', (part) => part.for === symbol);
    for (const list of ['mistakes', 'alternatives']) dropItems(document, list, ({ step }) => step === symbol);
  });
}

/** Adds a part that asks for a step, where the order of the steps puts it. */
export function askForStep(text: string, symbol: string): string {
  return editYaml(text, (document) => {
    const steps = listNames(openGroup(document, ['steps']));
    const parts = openList(document, 'ask');
    const next = toEntries(parts.toJSON()).findIndex((part) => steps.indexOf(String(part.for)) > steps.indexOf(symbol));
    const part = makeNode('', { for: symbol, marks: 2, text: `Find ${symbol}.` }, true);
    parts.items.splice(next < 0 ? parts.items.length : next, 0, part);
  });
}

/** Exchanges two givens or two steps. If both are asked for, their parts change places too. */
export function swapSymbols(text: string, group: 'given' | 'steps', first: string, second: string): string {
  const swapItems = (collection: unknown, names: readonly unknown[]): void => {
    const [a, b] = [names.indexOf(first), names.indexOf(second)];
    if (!isCollection(collection) || a < 0 || b < 0) return;
    const items: unknown[] = collection.items;
    [items[a], items[b]] = [items[b], items[a]];
  };
  return editYaml(text, (document) => {
    const symbols = openGroup(document, [group]);
    swapItems(symbols, listNames(symbols));
    const asked = toEntries(document.toJS().ask).map((part) => part.for);
    swapItems(document.get('ask', true), asked);
  });
}
