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

export function editExam(written: string, edit: Edit): string {
  const text = tidyYaml(written);
  // Every value is kept as text, or the seed 007 would be saved as 7 and change everyone's numbers.
  const document: Document = parseDocument(text, { schema: 'failsafe' });
  const settings = document.contents;
  if (!isMap(settings)) throw new InputError('This is not an exam file.', 'Choose another.');
  if (!settings.has('seed')) {
    const seed = Object.assign(new Scalar(makeRandomSeed()), {
      comment: ' Keep it secret: whoever has it can compute the answers.',
    });
    set(settings, 'seed', seed);
  }
  if (edit.do !== 'set') editQuestions(groupIn(settings, 'questions', new YAMLSeq()), edit);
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
  const group = groupName ? groupIn(settings, groupName, new YAMLMap()) : settings;
  set(group, setting, value.trim() ? textNode(value) : undefined);
  if (groupName && group.items.length === 0) set(settings, groupName, undefined);
}

/** The shortest form of `void` that says this, or nothing if no part is void. */
function voidNode({ voids }: Extract<Edit, { do: 'void' }>): Node | undefined {
  const flowMap = (entries: readonly (readonly [string, Node | undefined])[]): Node | undefined => {
    const map = Object.assign(new YAMLMap(), { flow: true });
    for (const [name, value] of entries) if (value) map.items.push(new Pair(textNode(name), value));
    return map.items.length > 0 ? map : undefined;
  };
  const wordNode = (choice = ''): Node | undefined => (choice ? new Scalar(choice) : undefined);
  const byProblem = voids.map(({ problem, parts }) => {
    const byPart = parts.map((choice, index) => [partLetter(index), wordNode(choice)] as const);
    return [problem, new Set(parts).size === 1 ? wordNode(parts[0]) : flowMap(byPart)] as const;
  });
  return byProblem.length === 1 ? byProblem[0]?.[1] : flowMap(byProblem);
}

/** Quoted if it would otherwise be read as a number, a truth value or nothing. */
function textNode(typed: string): Scalar {
  const node = new Scalar(tidyYaml(typed).trim());
  if (/^[\w.+~-]+$/.test(node.value) && /^[^-]|^-[\d.]/.test(node.value) && typeof parse(node.value) !== 'string')
    node.type = 'QUOTE_DOUBLE';
  // Unquoted, these are taken for a word processor's work.
  if (/^[“”„‘’‚−–]/.test(node.value)) node.type = 'QUOTE_DOUBLE';
  return node;
}

function groupIn<Group extends YAMLMap | YAMLSeq>(map: YAMLMap, name: string, empty: Group): Group {
  const found = map.get(name, true);
  if (isSeq(empty) ? isSeq(found) : isMap(found)) return found as unknown as Group;
  if (found && !(isScalar(found) && /^(|~|null)$/.test(String(found.value ?? ''))))
    throw new InputError(
      `"${name}" is not in a form that the studio can change.`,
      'Make this change in a text editor.',
    );
  set(map, name, empty);
  return empty;
}

/** A new setting goes before the questions. With no value, the setting is removed. */
function set(map: YAMLMap, name: string, value: Node | undefined): void {
  const placeOf = (key: string): number => map.items.findIndex((pair) => isScalar(pair.key) && pair.key.value === key);
  const pair = map.items[placeOf(name)];
  if (pair && value) {
    if (isNode(pair.value))
      Object.assign(value, { comment: pair.value.comment, commentBefore: pair.value.commentBefore });
    pair.value = value;
  } else if (value)
    map.items.splice(
      placeOf('questions') < 0 ? map.items.length : placeOf('questions'),
      0,
      new Pair(new Scalar(name), value),
    );
  else if (pair) {
    const at = placeOf(name);
    map.items.splice(at, 1);
    bequeath(pair.key as Node, map.items[at]?.key as Node | undefined, map);
  }
}

/** The lines of comment above something that is removed stay where they were. */
function bequeath({ commentBefore }: Node, next: Node | undefined, parent: Node): void {
  if (!commentBefore) return;
  if (next) next.commentBefore = [commentBefore, next.commentBefore].filter(Boolean).join('\n');
  else parent.comment = [commentBefore, parent.comment].filter(Boolean).join('\n');
}

function editQuestions(list: YAMLSeq, edit: Exclude<Edit, { do: 'set' }>): void {
  const items = list.items as Node[];
  if (edit.do === 'add') {
    if (items.length === 0) list.flow = false;
    items.push(entryFor(textNode(edit.problem)));
    return;
  }
  const [first, item] = [items[0], items[edit.at]];
  if (!first || !item) throw new InputError('That question is no longer there.', 'Look at the list again.');
  // The parser gives the comment above the first item to the list.
  bequeath(list, first, list);
  list.commentBefore = undefined;
  if (edit.do !== 'move' && edit.do !== 'remove') {
    const entry = isMap(item) ? item : entryFor(item);
    items[edit.at] = entry;
    if (edit.do === 'void') set(entry, 'void', voidNode(edit));
    else set(entry, edit.do, edit.value.trim() ? new Scalar(edit.value.trim().replace(',', '.')) : undefined);
    return;
  }
  items.splice(edit.at, 1);
  if (edit.do === 'move') items.splice(edit.to, 0, item);
  else bequeath(item, items[edit.at], list);
}

function entryFor(problem: Node): YAMLMap {
  const entry = Object.assign(new YAMLMap(), {
    commentBefore: problem.commentBefore,
    spaceBefore: problem.spaceBefore,
  });
  entry.items.push(
    new Pair(new Scalar('problem'), Object.assign(problem, { commentBefore: undefined, spaceBefore: false })),
  );
  return entry;
}
