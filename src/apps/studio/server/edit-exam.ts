// Changes the text of an exam file, keeping its comments and everything that was not asked about.
import { type Document, isMap, type Node, parseDocument, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../../../core/common/errors.js';
import { NEWEST_EDITION } from '../../../core/problem/editions.js';
import { makeRandomSeed } from '../../../course/exam/seed.js';
import { tidyYaml } from '../../../io/yaml/yaml-slips.js';
import { editQuestions } from './edit-questions.js';
import type { Edit } from './messages.js';
import { getSettingPath, SETTING_SPECS, type Setting } from './settings.js';
import { findOrAddGroup, mergeValue, setKey } from './yaml-nodes.js';
import { makePlainNode, makeTextNode } from './yaml-scalars.js';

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
  else {
    const path = getSettingPath(edit.setting);
    setAtPath(settings, path, makeSettingNode(edit.setting, edit.value.trim(), settings.getIn(path, true)));
  }
  try {
    return document.toString({ lineWidth: 0, indentSeq: !/^- /m.test(text) });
  } catch {
    throw new InputError(
      'That would break an alias (a name after * or &) in the file.',
      'Make this change in a text editor.',
    );
  }
}

function makeSettingNode(setting: Setting, value: string, old: unknown): Node | undefined {
  const { form } = SETTING_SPECS[setting];
  if (!value) return setting === 'seed' ? new Scalar(makeRandomSeed()) : undefined;
  if (form === 'list' && !/^(true|false)$/.test(value)) return mergeValue(setting, value.split('\n'), old);
  return form ? makePlainNode(value) : makeTextNode(value);
}

/** Sets or removes a value inside groups. A group that is left empty is removed too. */
function setAtPath(map: YAMLMap, [name = '', ...rest]: readonly string[], value: Node | undefined): void {
  if (rest.length === 0) {
    setKey(map, name, value);
    return;
  }
  const group = findOrAddGroup(map, name, new YAMLMap());
  setAtPath(group, rest, value);
  if (group.items.length === 0) setKey(map, name, undefined);
}
