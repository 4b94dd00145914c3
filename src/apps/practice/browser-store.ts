import * as z from 'zod';
import type { Progress, Store } from '../../outputs/practice/progress.js';

const NAME = 'flowset-progress';

const storedSchema = z.object({
  format: z.literal(NAME),
  version: z.literal(1),
  problems: z.array(z.object({ id: z.string(), best: z.number(), tries: z.number() })),
});

/**
 * Keeps progress in the browser's storage, which every practice page of a site shares. If the storage is blocked or
 * full, or holds what a later release wrote, it is left alone and progress lasts only for the visit.
 */
export function openBrowserStore(storage: () => Storage): Store {
  let progress: Progress = [];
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
    write(problems) {
      progress = problems;
      tryStorage(() => storage().setItem(NAME, JSON.stringify({ format: NAME, version: 1, problems })));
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
