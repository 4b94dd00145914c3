// An entry is the rows of a table that one person seems to have written, and what has been found out about them.

import { addToGroup } from '../../../core/common/groups.js';
import type { Row } from '../../../io/tables/table.js';
import type { KeyPaper } from '../../key/key.js';
import type { Sitter } from '../script.js';
import type { Claim } from './claims.js';
import type { Register } from './identify.js';

/** What a row answers, by part id. */
export type AnswersIn = (row: Row) => ReadonlyMap<string, { readonly typed: string }>;

export interface Entry {
  /** The entry's name in review.csv, which stays the same when the table is sorted or grows. */
  readonly label: string;
  readonly claim: Claim;
  readonly rows: readonly Row[];
  /** The ids of the parts that it answers. */
  readonly parts: ReadonlySet<string>;
  sitter?: Sitter;
  paper?: KeyPaper;
  /** Its paper was found from a version, so it may not be the very one that was sat. */
  byVersion?: boolean;
  /** The version that it gives is unknown or contradicted, so only a decision that names a paper or a version settles it. */
  versionInDoubt?: boolean;
  /** The row gives no more than the paper, so its sitter is presumed. */
  presumed?: boolean;
  /** A person has said whose it is. */
  decided?: boolean;
  /** Something to tell the lecturer, which needs no decision. */
  note?: string;
  /** Why a person must decide. */
  doubt?: string;
  /** It is not marked: until a person decides, or because one has. */
  held?: boolean;
  /** Its code is that of a paper which a later build has replaced. */
  ofAnotherBuild?: boolean;
  /** The students who may have written it. */
  candidates: Sitter[];
}

export const getEntryLine = ({ rows }: Entry): number => rows[0]?.line ?? 0;

/** Keeps an entry from being marked until a person decides. */
export function holdEntry(entry: Entry, doubt: string, candidates: readonly Sitter[] = []): void {
  entry.held = true;
  entry.doubt = doubt;
  entry.candidates.push(...candidates);
}

/**
 * Groups rows into entries. Rows with the same identity cells make one entry, unless they say so little that they may
 * be two people's.
 */
export function gatherEntries(
  register: Register,
  body: readonly Row[],
  readClaim: (row: Row) => Claim,
  answersIn: AnswersIn,
): Entry[] {
  const groups = new Map<string, { row: Row; claim: Claim; answers: [part: string, typed: string][] }[]>();
  for (const row of body) {
    const claim = readClaim(row);
    const answers = [...answersIn(row)].flatMap(([part, { typed }]): [string, string][] =>
      typed ? [[part, typed]] : [],
    );
    addToGroup(groups, claim.label, { row, claim, answers });
  }
  return [...groups].flatMap(([label, group]): Entry[] => {
    const { claim } = group[0] as (typeof group)[number];
    const answered = group.flatMap(({ answers }) => answers.map(([part]) => part));
    const parts = new Set(answered);
    const mayBeSeveral = !label || (answered.length > parts.size && isVague(register, claim));
    if (!mayBeSeveral) return [{ label, claim, rows: group.map(({ row }) => row), parts, candidates: [] }];
    return group.map(({ row, answers }) => {
      const cells = answers.map(([part, typed]) => `${part}: ${typed.replace(/\s+/g, ' ')}`);
      return {
        label: [label, ...cells].filter(Boolean).join('; '),
        claim,
        rows: [row],
        parts: new Set(answers.map(([part]) => part)),
        candidates: [],
      };
    });
  });
}

function isVague(register: Register, { ids, papers, details }: Claim): boolean {
  if (papers.length > 0) return false;
  const sound = ids.filter(({ spoilt }) => !spoilt);
  if (sound.length === 0) return register.findByName(details.name).length !== 1;
  return register.findByIds(sound, details.name).length > 1;
}
