// Gathers the faults of one file, so that its author can mend them all before trying again.
import { InputError, type Place } from './errors.js';

/**
 * Stops work that rests on something whose own fault has been recorded, such as a formula that uses a symbol with an
 * unknown unit. It is never shown, because mending that fault may well mend this one.
 */
export class KnockOnError extends Error {}

/** A file with more faults than this is probably not the file that was meant. */
export const MOST_FAULTS = 100;

/** Runs `work`. If it meets a fault, that is recorded, at `place` unless it knows its own, and the result is undefined. */
export type Attempt = <Result>(work: () => Result, place?: Place) => Result | undefined;

/**
 * Runs `work`, which goes on past each fault that it wraps in `attempt`. If there were any, it then throws the first, with
 * the rest as its `others`. Calls may be nested.
 */
export function gatherFaults<Result>(work: (attempt: Attempt) => Result): Result {
  const faults: InputError[] = [];
  let knockOn: KnockOnError | undefined;
  const attempt: Attempt = (piece, place = {}) => {
    try {
      return piece();
    } catch (error) {
      if (error instanceof KnockOnError) knockOn = error;
      else if (error instanceof InputError) faults.push(...listFaults(error).map((fault) => fault.at(place)));
      else throw error;
      return undefined;
    }
  };
  const result = attempt(() => work(attempt));
  throwFaults(faults);
  if (knockOn) throw knockOn;
  return result as Result;
}

/** Does as `items.map(change)`, but reports the faults of every item. */
export function mapGathering<Item, Result>(
  items: readonly Item[],
  change: (item: Item, index: number) => Result,
): Result[] {
  return gatherFaults((attempt) => items.map((item, index) => attempt(() => change(item, index)) as Result));
}

/** Returns an object with the result of each function under its name, and reports the faults of them all. */
export function gatherFields<Fields extends object>(makers: { [Name in keyof Fields]: () => Fields[Name] }): Fields {
  const entries = Object.entries<() => unknown>(makers);
  return Object.fromEntries(mapGathering(entries, ([name, make]) => [name, make()])) as Fields;
}

/** Returns an error and its `others` as one list. */
export function listFaults(error: InputError): InputError[] {
  return [error, ...error.others];
}

/** Throws the fault on the earliest line, with the rest as its `others`. It does nothing if there are none. */
export function throwFaults(faults: readonly InputError[]): void {
  const distinct = new Map(faults.map((fault) => [fault.message, fault]));
  const [first, ...others] = [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (!first) return;
  // The errors are changed and not copied, so that each keeps its class.
  for (const other of others) Object.assign(other, { others: [] });
  throw Object.assign(first, { others: others.slice(0, MOST_FAULTS - 1) });
}
