// Changes the text of an exam file, keeping its comments and everything that was not asked about.
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  parse,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { InputError } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import { NEWEST_EDITION } from '../../../core/problem/editions.js';
import { makeRandomSeed } from '../../../course/exam/seed.js';
import { tidyYaml } from '../../../io/yaml/yaml-slips.js';
import { type Edit, GROUPS } from './messages.js';

export const NEW_EXAM = `title: Fluid Mechanics\nedition: ${NEWEST_EDITION}\nquestions:\n`;

export function editExam(source: string, edit: Edit): string {
  const text = tidyYaml(source);
  // Every value is kept as text, or the seed 007 would be saved as 7 and change everyone's numbers.
  const document: Document = parseDocument(text, { schema: 'failsafe' });
  const settings = document.contents;
  if (!isMap(settings)) throw new InputError('This is not an exam file.', 'Choose another.');
  if (!settings.has('seed')) {
    const seed = Object.assign(new Scalar(makeRandomSeed()), {
      comment: ' Keep it secret: whoever has it can compute the answers.',
    });
    setKey(settings, 'seed', seed);
  }
  if (edit.do !== 'set') editQuestions(findOrAddGroup(settings, 'questions', new YAMLSeq()), edit);
  else editSetting(settings, edit);
  try {
    return document.toString({ lineWidth: 0, indentSeq: !/^- /m.test(text) });
  } catch {
    throw new InputError(
      'That would break an alias (a name after * or &) in the file.',
      'Make this change in a text editor.',
    );
  }
}

function editSetting(settings: YAMLMap, { setting, value }: Extract<Edit, { do: 'set' }>): void {
  const groupName = GROUPS[setting];
  const group = groupName ? findOrAddGroup(settings, groupName, new YAMLMap()) : settings;
  setKey(group, setting, value.trim() ? makeTextNode(value) : undefined);
  if (groupName && group.items.length === 0) setKey(settings, groupName, undefined);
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

/** Makes a node for typed text, with quotes if it would otherwise be read as a number, a truth value or null. */
function makeTextNode(typed: string): Scalar {
  const node = new Scalar(tidyYaml(typed).trim());
  if (/^[\w.+~-]+$/.test(node.value) && /^[^-]|^-[\d.]/.test(node.value) && typeof parse(node.value) !== 'string')
    node.type = 'QUOTE_DOUBLE';
  // Without quotes, parseYaml would take these characters for a word processor's changes and undo them.
  if (/^[“”„‘’‚−–]/.test(node.value)) node.type = 'QUOTE_DOUBLE';
  return node;
}

function findOrAddGroup<Group extends YAMLMap | YAMLSeq>(map: YAMLMap, name: string, empty: Group): Group {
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
function setKey(map: YAMLMap, name: string, value: Node | undefined): void {
  const findKeyIndex = (key: string): number =>
    map.items.findIndex((pair) => isScalar(pair.key) && pair.key.value === key);
  const pair = map.items[findKeyIndex(name)];
  if (pair && value) {
    if (isNode(pair.value))
      Object.assign(value, { comment: pair.value.comment, commentBefore: pair.value.commentBefore });
    pair.value = value;
  } else if (value) {
    const questionsIndex = findKeyIndex('questions');
    map.items.splice(questionsIndex < 0 ? map.items.length : questionsIndex, 0, new Pair(new Scalar(name), value));
  } else if (pair) {
    const index = findKeyIndex(name);
    map.items.splice(index, 1);
    preserveComment(pair.key as Node, map.items[index]?.key as Node | undefined, map);
  }
}

/** Moves the comment above a removed node to the next node, or to the parent's end, so that it stays in the file. */
function preserveComment({ commentBefore }: Node, next: Node | undefined, parent: Node): void {
  if (!commentBefore) return;
  if (next) next.commentBefore = [commentBefore, next.commentBefore].filter(Boolean).join('\n');
  else parent.comment = [commentBefore, parent.comment].filter(Boolean).join('\n');
}

function editQuestions(list: YAMLSeq, edit: Exclude<Edit, { do: 'set' }>): void {
  const items = list.items as Node[];
  if (edit.do === 'add') {
    if (items.length === 0) list.flow = false;
    items.push(makeEntry(makeTextNode(edit.problem)));
    return;
  }
  const first = items[0];
  const item = items[edit.at];
  if (!first || !item) throw new InputError('That question is no longer there.', 'Look at the list again.');
  // The parser gives the comment above the first item to the list.
  preserveComment(list, first, list);
  list.commentBefore = undefined;
  if (edit.do !== 'move' && edit.do !== 'remove') {
    const entry = isMap(item) ? item : makeEntry(item);
    items[edit.at] = entry;
    if (edit.do === 'void') setKey(entry, 'void', makeVoidNode(edit));
    else setKey(entry, edit.do, edit.value.trim() ? new Scalar(edit.value.trim().replace(',', '.')) : undefined);
    return;
  }
  items.splice(edit.at, 1);
  if (edit.do === 'move') items.splice(edit.to, 0, item);
  else preserveComment(item, items[edit.at], list);
}

function makeEntry(problem: Node): YAMLMap {
  const entry = Object.assign(new YAMLMap(), {
    commentBefore: problem.commentBefore,
    spaceBefore: problem.spaceBefore,
  });
  problem.commentBefore = undefined;
  problem.spaceBefore = false;
  entry.items.push(new Pair(new Scalar('problem'), problem));
  return entry;
}
