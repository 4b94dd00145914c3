import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CHAPTERS } from '../problem/chapters.js';
import type { Problem } from '../problem/problem.js';
import { packaged } from './package.js';

export interface BankEntry {
  readonly id: string;
  readonly title: string;
  readonly chapter: string;
  readonly kind: 'numeric' | 'concept';
  /** From 1, one step, to 3, a long problem. */
  readonly difficulty: number;
}

let entries: readonly BankEntry[] | undefined;

export function bankFile({ chapter, id }: Pick<BankEntry, 'chapter' | 'id'>): string {
  return packaged('problems', chapter, `${id}.yaml`);
}

/** The built-in problems, by chapter. */
export function list(): BankEntry[] {
  entries ??= readdirSync(packaged('problems'))
    .filter((chapter) => CHAPTERS.has(chapter))
    .sort((a, b) => [...CHAPTERS.keys()].indexOf(a) - [...CHAPTERS.keys()].indexOf(b))
    .flatMap((chapter) =>
      readdirSync(packaged('problems', chapter))
        .filter((name) => name.endsWith('.yaml'))
        .map((name) => name.slice(0, -'.yaml'.length))
        .sort()
        .map((id) => entryOf(chapter, id)),
    );
  return [...entries];
}

/** Nothing for a lecturer's own problem, even one that has the id of a built-in one. */
export function chapterOf({ id, place }: Pick<Problem, 'id' | 'place'>): string | undefined {
  return list().find((entry) => entry.id === id && bankFile(entry) === place.file)?.chapter;
}

function entryOf(chapter: string, id: string): BankEntry {
  // Only these lines are parsed: reading every problem whole would make the listing slow.
  const head = readFileSync(bankFile({ chapter, id }), 'utf8').match(/^(title|kind|difficulty):.*$/gm) ?? [];
  const { title, kind = 'numeric', difficulty = kind === 'concept' ? 1 : 2 } = parse(head.join('\n'));
  return { id, title, chapter, kind, difficulty };
}
