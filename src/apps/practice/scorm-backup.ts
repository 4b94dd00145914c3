// Keeps a copy in the browser of work that an LMS may not have stored, and hands it back at the next launch.

export interface Backup {
  /** Returns the copy if the LMS still holds what it held when the copy was made, and otherwise what the LMS holds. */
  recover(held: string): string;
  /** @param held What the LMS is last known to have stored. */
  keep(held: string, unsent: string): void;
  clear(): void;
}

/** @param owner Tells this student and activity from others that use the same browser. */
export function openBackup(storage: () => Storage, owner: string): Backup {
  const name = `flowset-unsent ${owner}`;
  function tryStorage<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch {
      // A browser may block storage in an LMS's frame, and then there is no copy.
      return undefined;
    }
  }
  return {
    recover(held) {
      const copy = tryStorage(() => JSON.parse(storage().getItem(name) ?? ''));
      return copy?.held === held && typeof copy.unsent === 'string' ? copy.unsent : held;
    },
    keep: (held, unsent) => tryStorage(() => storage().setItem(name, JSON.stringify({ held, unsent }))),
    clear: () => tryStorage(() => storage().removeItem(name)),
  };
}
