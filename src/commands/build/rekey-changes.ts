// Lists what a corrected key changes, for the lecturer to read.
import { formatList } from '../../core/common/words.js';
import { listAskedDefinitions } from '../../core/problem/edits/edits.js';
import { isSameDefinition } from '../../course/key/corrected-problem.js';
import type { Key, KeyPaper, KeyQuestion } from '../../course/key/key.js';
import {
  ChangeTally,
  describePolicyChange,
  findMarkingChanges,
  type KeyChange,
  nameProblemPart,
} from '../../course/key/key-changes.js';

/** What the definition of a written part holds besides its wording and marks, each with the words for a change to it. */
const MODEL_FIELDS = {
  answer: 'the model answer has changed',
  scheme: 'the marking scheme has changed',
  sketch: 'the model sketch has changed',
};

/** The two keys have the same papers in the same order. */
export function listKeyChanges(earlier: Key, key: Key): KeyChange[] {
  const changes = [...findMarkingChanges(earlier.papers, key.papers), ...findModelChanges(earlier, key)];
  for (const [id, definition] of Object.entries(key.problems)) {
    const named = changes.some(({ what }) => what.startsWith(`${id}:`) || what.startsWith(`${id} (`));
    if (named || isSameDefinition(earlier.problems[id], definition)) continue;
    const papers = key.papers.filter(({ questions }) => questions.some(({ problem }) => problem === id)).length;
    changes.push({ what: `${id}: its file has been edited, but no answer has changed`, papers });
  }
  changes.push(...findTagChanges(earlier.papers, key.papers));
  const policy = describePolicyChange(earlier.marking, key.marking);
  const everyone = key.papers.length;
  if (policy) changes.push({ what: policy, papers: everyone });
  if (key.conventions.decimal !== earlier.conventions.decimal)
    changes.push({ what: 'the way of reading a number such as 1,250 has changed', papers: everyone });
  return changes;
}

function findModelChanges(earlier: Key, key: Key): KeyChange[] {
  const readField = ({ problems }: Key, id: string, position: number, field: string): unknown =>
    listAskedDefinitions(problems[id] as { ask: Record<string, unknown>[] })[position]?.[field];
  const tally = new ChangeTally();
  for (const { student, questions } of key.papers) {
    for (const question of questions) {
      const { problem, parts } = question;
      for (const [position, { written }] of parts.entries()) {
        for (const [field, change] of written ? Object.entries(MODEL_FIELDS) : []) {
          if (!isSameDefinition(readField(earlier, problem, position, field), readField(key, problem, position, field)))
            tally.add(`${nameProblemPart(question, position)}: ${change}`, student.id);
        }
      }
    }
  }
  return tally.list();
}

function findTagChanges(before: readonly KeyPaper[], after: readonly KeyPaper[]): KeyChange[] {
  const listTags = ({ outcomes = [], level }: KeyQuestion): string =>
    formatList([...outcomes, ...(level ? [level] : [])].map((tag) => `"${tag}"`));
  const tally = new ChangeTally();
  for (const [paperIndex, { student, questions }] of before.entries()) {
    for (const [index, question] of questions.entries()) {
      const was = listTags(question);
      const now = listTags(after[paperIndex]?.questions[index] as KeyQuestion);
      if (was === now) continue;
      const change = now ? `it is tagged ${now}${was && ` in place of ${was}`}` : `it is no longer tagged ${was}`;
      tally.add(`${question.problem}: ${change}`, student.id);
    }
  }
  return tally.list();
}
