// This file finds wrong answers that are right for one other student's paper. In a large class a few such matches come
// about by chance, so a pair is noted only when chance would seldom give as many anywhere in the class.

import { formatShortList } from '../../core/common/words.js';
import { isInBand } from '../../core/variant/band.js';
import type { KeyPaper, KeyPart, KeyQuestion } from '../key/key.js';
import type { Script } from '../responses/script.js';
import { identifyItem, type MarkedPaper, type MarkedPart, namePart } from './marked-paper.js';

export interface LookAlike extends Script {
  /** The paper that the answers fit. Where there are versions, it stands for all the papers of its version. */
  readonly other: KeyPaper;
  /** The names of the student's own parts. */
  readonly parts: readonly string[];
}

const FEWEST_MATCHES = 3;
/** How many notes chance alone may be expected to give in a class. */
const FALSE_NOTES = 0.1;
/**
 * A small class says little about how often a stray answer fits some paper, so its count is blended with this prior.
 */
const PRIOR = { share: 0.02, weight: 50 };

interface OwnedBand {
  readonly owner: number;
  readonly min: number;
  readonly max: number;
}

/**
 * Finds each script whose wrong answers fit another paper too often for chance.
 * @param papers Every paper of the key, since the other student may have been absent.
 */
export function findLookAlikes(marked: readonly MarkedPaper[], papers: readonly KeyPaper[]): LookAlike[] {
  const identifyNumbers = (paper: KeyPaper): string | KeyPaper => paper.version ?? paper;
  const all = [...new Map(papers.map((paper) => [identifyNumbers(paper), paper])).values()];
  const findFittingPapers = indexBands(all);
  const counts = new Int32Array(all.length);
  return marked.flatMap(({ sitter, paper, parts }) => {
    const wrong = parts.filter(
      ({ verdict, value, part }) => verdict !== 'correct' && value !== undefined && !part.words && !part.options,
    );
    if (wrong.length < FEWEST_MATCHES) return [];
    const owners = wrong.map((answer) =>
      findFittingPapers(paper, answer).filter(
        (owner) => identifyNumbers(all[owner] as KeyPaper) !== identifyNumbers(paper),
      ),
    );
    const candidates: number[] = [];
    for (const list of owners) {
      for (const owner of list) {
        const count = (counts[owner] as number) + 1;
        counts[owner] = count;
        if (count === FEWEST_MATCHES) candidates.push(owner);
      }
    }
    const most = candidates.reduce((best, owner) => Math.max(best, counts[owner] as number), 0);
    const best = candidates.filter((owner) => counts[owner] === most);
    for (const list of owners) for (const owner of list) counts[owner] = 0;

    const pairs = best.map((owner) => {
      const matched = [...wrong.keys()].filter((index) => owners[index]?.includes(owner));
      // An answer that follows from an earlier one is no fresh coincidence.
      const fresh = matched.filter((index) => wrong[index]?.verdict !== 'follow-through');
      const chance = fresh.reduce((product, index, taken) => {
        const share = ((owners[index]?.length ?? 1) - 1 + PRIOR.share * PRIOR.weight) / (all.length + PRIOR.weight);
        return (product * share * (wrong.length - taken)) / (taken + 1);
      }, 1);
      return {
        chance,
        sitter,
        paper,
        other: all[owner] as KeyPaper,
        parts: matched.map((index) => namePart(wrong[index] as MarkedPart)),
      };
    });
    return pairs
      .filter(({ chance }) => chance * (all.length - 1) * marked.length < FALSE_NOTES)
      .sort((a, b) => a.chance - b.chance)
      .slice(0, 1);
  });
}

/** A script that is marked on the wrong version loses nearly all its marks, so this must not wait for the report. */
export function noteSuspectVersions(alike: readonly LookAlike[]): string[] {
  const students = alike
    .filter(({ other }) => other.version)
    .map(({ sitter, paper, other }) => `${sitter.id} (marked on ${paper.version}, but fits ${other.version})`);
  if (students.length === 0) return [];
  return [
    `Some wrong answers are right for another version. Check the version on the script of ${formatShortList(students)}.`,
  ];
}

/**
 * Returns the names under which answers are compared. A student who sat another version answered its parts in its own
 * order, so versions are compared by the part's id too.
 */
function listItemNames(paper: KeyPaper, question: KeyQuestion, part: KeyPart): string[] {
  return [identifyItem(paper, question, part), ...(paper.version ? [part.id] : [])];
}

/** Returns a function that lists the papers, by index, on which an answer would be right. */
function indexBands(all: readonly KeyPaper[]): (paper: KeyPaper, marked: MarkedPart) => number[] {
  const items = new Map<string, { entries: OwnedBand[]; widest: number }>();
  for (const [owner, paper] of all.entries()) {
    for (const question of paper.questions) {
      for (const part of question.parts.filter(({ written }) => !written)) {
        for (const name of listItemNames(paper, question, part)) {
          const item = items.get(name) ?? { entries: [], widest: 0 };
          item.entries.push({ owner, ...part.accept });
          item.widest = Math.max(item.widest, (part.accept.max - part.accept.min) / Math.abs(part.answer.value));
          items.set(name, item);
        }
      }
    }
  }
  for (const { entries } of items.values()) entries.sort((a, b) => a.min - b.min);
  const findOwners = (name: string, value: number): number[] => {
    const { entries, widest } = items.get(name) ?? { entries: [], widest: 0 };
    const lowest = widest < 0.5 ? value - 2 * widest * Math.abs(value) : Number.NEGATIVE_INFINITY;
    let start = 0;
    let end = entries.length;
    while (start < end) {
      const middle = (start + end) >> 1;
      if ((entries[middle] as OwnedBand).min < lowest) start = middle + 1;
      else end = middle;
    }
    const owners = new Set<number>();
    for (let entry = entries[start]; entry && entry.min <= value; entry = entries[++start])
      if (isInBand(value, entry)) owners.add(entry.owner);
    return [...owners];
  };
  return (paper, { question, part, value = 0 }) => [
    ...new Set(listItemNames(paper, question, part).flatMap((name) => findOwners(name, value))),
  ];
}
