// Keeps unsaved work in the browser at every key, so that it outlives the editor, the tab and the server.
import type { ProblemText } from '../../server/problems/messages.js';

export interface Draft extends ProblemText {
  /** Each opening of the editor has its own, so that two tabs never write over each other's work. */
  readonly key: string;
  /** The text as it was opened or last saved. */
  readonly base: string;
}

/** Studios for different folders have the same address, and so share the browser's storage. */
const namePrefix = (folder: string): string => `flowset-draft ${JSON.stringify(folder)} `;

export const isUnsaved = ({ text, base }: Draft): boolean => text !== base;

/** A browser may forbid storage, or have no room left. */
function tryStorage<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function makeDraft(folder: string, problem: ProblemText, base = problem.text): Draft {
  return { ...problem, base, key: namePrefix(folder) + crypto.randomUUID() };
}

/** Returns whether nothing would now be lost if the editor closed. */
export function keepDraft(draft: Draft): boolean {
  if (!isUnsaved(draft)) {
    forgetDraft(draft);
    return true;
  }
  const isKept = tryStorage(() => {
    localStorage.setItem(draft.key, JSON.stringify(draft));
    return true;
  });
  return isKept ?? false;
}

export function forgetDraft({ key }: Draft): void {
  tryStorage(() => localStorage.removeItem(key));
}

export function listDrafts(folder: string): Draft[] {
  const keys = tryStorage(() => Object.keys(localStorage)) ?? [];
  return keys
    .filter((key) => key.startsWith(namePrefix(folder)))
    .sort()
    .flatMap((key) => tryStorage((): Draft => JSON.parse(localStorage.getItem(key) ?? '')) ?? [])
    .filter(({ text }) => typeof text === 'string');
}

const OPEN_DRAFT_KEY = 'flowset-open-draft';

/** Notes which draft this tab has open, so that a reload comes back to it. */
export function noteOpenDraft(draft?: Draft): void {
  tryStorage(() => sessionStorage.setItem(OPEN_DRAFT_KEY, draft?.key ?? ''));
}

export function findOpenDraft(folder: string): Draft | undefined {
  const open = tryStorage(() => sessionStorage.getItem(OPEN_DRAFT_KEY));
  return listDrafts(folder).find(({ key }) => key === open);
}

export function readTitle({ text }: ProblemText): string {
  return /^title: *["']?(.*?)["']? *$/m.exec(text)?.[1] || 'A problem with no title';
}
