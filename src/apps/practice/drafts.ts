// Keeps the work done at each address of the page, so that a student can come back to it.
import { useState } from 'preact/hooks';
import type { Draft } from '../../outputs/practice/progress.js';
import { readKeptWork } from './work.js';

/** The work at each address, with the latest last. An LMS keeps it between visits. */
export const workByAddress = new Map<string, unknown>();
const LONGEST_SHORT_ANSWER = 100;
/** The window gets an event of this name whenever the work changes. */
export const WORK_CHANGED = 'workchange';

/**
 * Keeps state in the tab's history too, so that it outlasts a reload and the Back button, and needs no storage.
 * @param restore Returns the state that was kept, or undefined if it does not suit this screen.
 */
export function useKeptState<State>(
  initial: () => State,
  restore: (kept: unknown) => State | undefined,
): [State, (next: State) => void] {
  const [state, setState] = useState<State>(
    () => restore(workByAddress.get(location.hash)) ?? restore(history.state) ?? initial(),
  );
  return [
    state,
    (next) => {
      setState(next);
      workByAddress.delete(location.hash);
      workByAddress.set(location.hash, next);
      dispatchEvent(new Event(WORK_CHANGED));
      try {
        history.replaceState(next, '');
      } catch {
        // Safari limits how often replaceState may be called. The next change will be saved instead.
      }
    },
  ];
}

const isTest = (address: string): boolean => address.startsWith('#/test');

/** Returns whether there is work at an address, and something left to earn by going on with it. */
function isUnfinished(address: string): boolean {
  const state = workByAddress.get(address);
  if (isTest(address)) return (state as { finished?: boolean } | undefined)?.finished === false;
  const work = readKeptWork(state);
  return Boolean(work && !work.solved && !work.closed?.every(Boolean));
}

/** Returns the address of the latest work under `path`, if that work is unfinished. */
export function findUnfinishedAddress(path: string): string | undefined {
  const latest = [...workByAddress.keys()].findLast((address) => address.startsWith(`${path}/`));
  return latest && isUnfinished(latest) ? latest : undefined;
}

const removeCode = (address: string): string => (isTest(address) ? '#/test' : address.replace(/\/[^/]*$/, ''));

/** A solved problem is shown again as it was left, unless there is nothing left in it to try. */
function isWorthReopening(address: string): boolean {
  const work = readKeptWork(workByAddress.get(address));
  return isUnfinished(address) || Boolean(work?.solved && !work.closed?.every(Boolean));
}

/** Lists the work that is worth keeping for another visit: that on screen first, and then the latest. */
export function listDrafts(): Draft[] {
  const addresses = new Set([location.hash, ...[...workByAddress.keys()].reverse()]);
  return [...addresses]
    .filter((address) =>
      address === location.hash ? isWorthReopening(address) : findUnfinishedAddress(removeCode(address)) === address,
    )
    .map((address) => {
      const state = workByAddress.get(address);
      if (isTest(address)) {
        const sitting = state as { answers: string[][] };
        return { address, forms: [sitting, { ...sitting, answers: sitting.answers?.map(dropLongAnswers) }] };
      }
      const work = readKeptWork(state) ?? {};
      const { typed, closed, forfeits, counted, solved } = work;
      const brief = { typed, closed, forfeits, counted, solved };
      return {
        address,
        forms: [work, brief, { ...brief, typed: typed && dropLongAnswers(typed) }].map(dropEmptyFields),
      };
    });
}

/** A written answer may be too long for an LMS to keep, and must not take the short answers beside it with it. */
function dropLongAnswers(typed: readonly string[]): string[] {
  return typed.map((text) => (text.length > LONGEST_SHORT_ANSWER ? '' : text));
}

function dropEmptyFields(work: object): object {
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' ? !Object.values(value ?? {}).some(Boolean) : !value;
  return Object.fromEntries(Object.entries(work).filter(([, value]) => !isEmpty(value)));
}

/**
 * Returns the address to reopen next time. Numbers on which an answer or a decisive hint has been shown are reopened
 * only with the draft that records it.
 * @param kept The addresses whose drafts have been kept.
 */
export function findResumeAddress(kept: readonly string[]): string {
  const { hash } = location;
  if (kept.includes(hash)) return hash;
  const work = readKeptWork(workByAddress.get(hash) ?? history.state);
  return isTest(hash) || work?.closed?.includes(true) || work?.forfeits?.some(Boolean) ? removeCode(hash) : hash;
}
