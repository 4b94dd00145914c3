// This file tells the lecturer what differs between two keys to the same papers.

import { formatCount, formatList, partLetter } from '../../core/common/words.js';
import type { Policy } from '../../core/marking/policy.js';
import type { KeyPaper, KeyPart, KeyQuestion } from './key.js';
import { formatCanonicalJson } from './paper-digest.js';

export interface KeyChange {
  /** The change in words, such as `jack-load (b): the answer has changed`. */
  readonly what: string;
  /** The number of papers that have the change. */
  readonly papers: number;
}

/** Counts each kind of change once for each paper that has it. */
export class ChangeTally {
  private readonly owners = new Map<string, Set<string>>();

  add(what: string, student: string): void {
    this.owners.set(what, (this.owners.get(what) ?? new Set()).add(student));
  }

  list(): KeyChange[] {
    return [...this.owners].map(([what, students]) => ({ what, papers: students.size }));
  }
}

export function describeChange({ what, papers }: KeyChange): string {
  return `${what} (${formatCount(papers, 'paper')})`;
}

/** Returns `jack-load (b)`, or `jack-load (ii)` for a side of an either/or. */
export function nameProblemPart({ problem, parts }: KeyQuestion, position: number): string {
  return parts.length > 1 ? `${problem} (${parts[position]?.letter ?? partLetter(position)})` : problem;
}

/** Lists the changes to answers, bands, mistakes and marks. The two lists have the same papers in the same order. */
export function findMarkingChanges(before: readonly KeyPaper[], after: readonly KeyPaper[]): KeyChange[] {
  const tally = new ChangeTally();
  for (const [paperIndex, { student, questions }] of before.entries()) {
    for (const [questionIndex, question] of questions.entries()) {
      const reworked = after[paperIndex]?.questions[questionIndex]?.parts ?? [];
      for (const [index, part] of question.parts.entries()) {
        const name = nameProblemPart(question, index);
        for (const change of comparePart(part, reworked[index] as KeyPart, question))
          tally.add(`${name}: ${change}`, student.id);
      }
    }
  }
  return tally.list().sort((a, b) => a.what.localeCompare(b.what, 'en'));
}

function comparePart(before: KeyPart, after: KeyPart, question: KeyQuestion): string[] {
  const changes = [compareAnswers(before, after), compareVoiding(before, after, question)];
  if (before.marks !== after.marks && before.void !== 'drop' && after.void !== 'drop')
    changes.push(
      `it carries ${formatCount(Number(after.marks.toFixed(2)), 'mark')} in place of ${Number(before.marks.toFixed(2))}`,
    );
  return changes.filter((change) => change !== undefined);
}

function compareAnswers(before: KeyPart, after: KeyPart): string | undefined {
  const listRightLetters = ({ options = [] }: KeyPart): string[] =>
    options.flatMap(({ right, letter }) => (right ? letter : []));
  if (listRightLetters(before).join() !== listRightLetters(after).join()) {
    if (listRightLetters(after).length === 0) return 'no printed option is right';
    const kept = listRightLetters(before).every((letter) => listRightLetters(after).includes(letter));
    return kept ? 'one more option is right' : 'the right options have changed';
  }
  if (before.words ? before.answer.text !== after.answer.text : before.answer.value !== after.answer.value)
    return 'the answer has changed';
  if (!before.words && formatCanonicalJson(before.accept) !== formatCanonicalJson(after.accept)) {
    const wider = after.accept.min <= before.accept.min && after.accept.max >= before.accept.max;
    return `the band is ${wider ? 'wider' : 'narrower'}`;
  }
  return formatCanonicalJson(before.mistakes) === formatCanonicalJson(after.mistakes)
    ? undefined
    : 'the named mistakes have changed';
}

function compareVoiding(before: KeyPart, after: KeyPart, { alternative, answerAny }: KeyQuestion): string | undefined {
  if (before.void === after.void) return undefined;
  if (after.void === undefined) return 'it is no longer void';
  if (after.void === 'drop') return 'it is out of the total';
  return `it earns full marks for all who ${alternative || answerAny ? 'chose it' : 'sat'}`;
}

/** Names the settings that differ between two policies, or returns undefined if none does. */
export function describePolicyChange(before: Policy, after: Policy): string | undefined {
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])] as (keyof Policy)[];
  const changed = names.filter((name) => formatCanonicalJson(before[name]) !== formatCanonicalJson(after[name]));
  return changed.length
    ? `the marking policy has changed in ${formatList(changed.map((name) => `"${name}"`))}`
    : undefined;
}
