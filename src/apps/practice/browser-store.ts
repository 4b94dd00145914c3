import * as z from 'zod';
import type { Habit } from '../../outputs/practice/habits.js';
import type { Progress, Store } from '../../outputs/practice/progress.js';

const NAME = 'flowset-progress';
/** Habits have an entry of their own, because an older page on the same site would drop them from the first. */
const HABITS_NAME = 'flowset-mistakes';

const storedSchema = z.object({
  format: z.literal(NAME),
  version: z.literal(1),
  problems: z.array(z.object({ id: z.string(), best: z.number(), tries: z.number() })),
});

const habitsSchema = z.object({
  format: z.literal(HABITS_NAME),
  version: z.literal(1),
  habits: z.array(z.object({ kind: z.string(), count: z.number(), clean: z.number() })),
});

/**
 * Keeps progress in the browser's storage, which every practice page of a site shares. If the storage is blocked or
 * full, or holds what a later release wrote, it is left alone and progress lasts only for the visit.
 */
export function openBrowserStore(storage: () => Storage): Store {
  let progress: Progress = [];
  let habits: readonly Habit[] = [];
  let lasting = true;
  function tryStorage(work: () => void): void {
    try {
      if (lasting) work();
    } catch {
      lasting = false;
    }
  }
  return {
    get lasting() {
      return lasting;
    },
    read() {
      tryStorage(() => {
        const data = parseJson(storage().getItem(NAME));
        lasting = !(Number(data?.version) > 1);
        progress = storedSchema.safeParse(data).data?.problems ?? [];
      });
      return progress;
    },
    readHabits() {
      tryStorage(() => {
        const data = parseJson(storage().getItem(HABITS_NAME));
        lasting = !(Number(data?.version) > 1);
        habits = habitsSchema.safeParse(data).data?.habits ?? [];
      });
      return habits;
    },
    write(problems, changedHabits) {
      progress = problems;
      habits = changedHabits ?? habits;
      tryStorage(() => storage().setItem(NAME, JSON.stringify({ format: NAME, version: 1, problems })));
      if (changedHabits)
        tryStorage(() => storage().setItem(HABITS_NAME, JSON.stringify({ format: HABITS_NAME, version: 1, habits })));
    },
  };
}

function parseJson(text: string | null): { version?: unknown } | undefined {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}
