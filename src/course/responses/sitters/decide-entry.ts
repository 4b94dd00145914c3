// This file applies what a person has said about an unclear entry: a student's id, a paper's code or version, both,
// or "nobody".

import { quoteCell } from '../../../io/tables/table.js';
import type { KeyPaper } from '../../key/key.js';
import { looksLikeCode } from '../../papers/paper-labels.js';
import { NOBODY } from '../decision-words.js';
import type { Sitter } from '../script.js';
import { type Entry, holdEntry } from './entries.js';
import type { Register } from './identify.js';
import { foldTypedId } from './identity-text.js';
import { chooseId, type Newcomers } from './newcomers.js';

/** Applies a decision to an entry. One that cannot be followed leaves the entry in review, with the reason. */
export function decideEntry(entry: Entry, decision: string, register: Register, newcomers: Newcomers): void {
  const refuseDecision = (why: string): void =>
    holdEntry(entry, `${quoteCell(decision)} does not settle it, since ${why}`);
  if (decision.toLowerCase() === NOBODY) {
    entry.decided = true;
    entry.held = true;
    entry.doubt = undefined;
    return;
  }
  const { who, paper: codedPaper, code, version } = splitDecision(decision, register);
  const sitter = who ? findSitter(who, entry, register, newcomers) : entry.sitter;
  const satVersion = version ?? (!code && entry.byVersion ? entry.paper?.version : undefined);
  const namedPaper = satVersion ? register.findPaperOfVersion(satVersion, sitter) : codedPaper;
  // An id alone must not put answers that carry a strange code on to that student's paper.
  const mayBeOwnPaper = sitter && entry.claim.unknownCode === undefined && entry.claim.papers.length === 0;
  const paper = namedPaper ?? entry.paper ?? (mayBeOwnPaper ? register.findOwnPaper(sitter) : undefined);
  if (code && !namedPaper) refuseDecision(`the key has no paper ${code}`);
  else if (version && !namedPaper) refuseDecision(`the key has no version ${version}`);
  else if (entry.versionInDoubt && !namedPaper)
    refuseDecision('it does not say which version was sat, as "version A" does');
  else if (who && !sitter) refuseDecision('several students have that id or name');
  else if (!paper)
    refuseDecision(sitter && mayBeOwnPaper ? `no paper is for ${sitter.id}, and it gives no code` : 'it gives no code');
  else if (!sitter && (satVersion || !register.key.copies)) refuseDecision('it gives no id');
  else {
    entry.sitter = sitter;
    entry.paper = paper;
    entry.byVersion = satVersion !== undefined;
    entry.decided = true;
    entry.held = false;
    entry.presumed = false;
    entry.doubt = undefined;
    entry.note = undefined;
    entry.candidates = [];
  }
}

/** A bare letter is a version only by itself or after an id, since a name may end in an initial. */
const VERSION_LAST = /^(?:(.*?)(?:\s+on)?[\s,;]*\bversion\s*|(\S*[\d@]\S*?)[\s,;]+)?([a-z])$/is;

function splitDecision(
  decision: string,
  register: Register,
): { who: string; code?: string; paper?: KeyPaper; version?: string } {
  const [, name, id, letter] = (register.key.versionCount ? VERSION_LAST.exec(decision) : null) ?? [];
  if (letter) return { who: name ?? id ?? '', version: letter.toUpperCase() };
  const [, before = '', last = ''] = /^(.*?)[\s,;]*(copy\s*\d+|[^\s,;]+)$/is.exec(decision) ?? [];
  const isCopy = /^copy\s*\d+$/i.test(last);
  const paper = isCopy ? register.findCopy(last) : register.findPaperByCode(last);
  const hasIdBefore = /\d|@/.test(before) && /\d/.test(last) && /[a-z]/i.test(last);
  if (!paper && !isCopy && !looksLikeCode(last) && !hasIdBefore) return { who: decision };
  return { who: before.replace(/\s+on$/i, ''), code: last, paper };
}

function findSitter(who: string, { claim }: Entry, register: Register, newcomers: Newcomers): Sitter | undefined {
  const byId = register.findByIds([{ text: who }], '');
  const students = byId.length > 0 ? byId : register.findByName(who);
  if (students.length > 0) return students.length === 1 ? students[0] : students.find(({ id }) => id === who);
  // The row's own spelling is kept, since a spreadsheet may have dropped the decision's leading zeros.
  const own = claim.ids.find(({ text }) => foldTypedId(text) === foldTypedId(who));
  if (own) return newcomers.enrol(chooseId(claim)?.id ?? own.text, claim.details);
  return newcomers.enrol(who, { ...claim.details, [who.includes('@') ? 'email' : 'number']: who });
}
