import { type BankEntry, list } from '../src/course/bank/bank.js';

/** Returns the problems that have one of these names as their id, chapter or kind, or the whole bank if there is none. */
export function selectProblems(names: readonly string[]): BankEntry[] {
  const isNamed = ({ id, chapter, kind }: BankEntry, name: string): boolean => [id, chapter, kind].includes(name);
  const unknown = names.find((name) => !list().some((entry) => isNamed(entry, name)));
  if (unknown) throw new Error(`The bank has no problem, chapter or kind called "${unknown}".`);
  return list().filter((entry) => names.length === 0 || names.some((name) => isNamed(entry, name)));
}
