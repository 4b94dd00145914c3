import * as z from 'zod';
import type { Progress, Store } from '../../outputs/practice/progress.js';

const NAME = 'flowset-progress';

const stored = z.object({
  format: z.literal(NAME),
  version: z.literal(1),
  problems: z.array(z.object({ id: z.string(), best: z.number(), tries: z.number() })),
});

/**
 * Progress in the browser's storage, which every practice page of a site shares. Where storage is blocked or full, or
 * holds what a later release wrote, it is left alone and progress lasts for the visit.
 */
export function openBrowserStore(storage: () => Storage): Store {
  let held: Progress = [];
  let lasting = true;
  function attempt(work: () => void): void {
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
      attempt(() => {
        const data = parsed(storage().getItem(NAME));
        lasting = !(Number(data?.version) > 1);
        held = stored.safeParse(data).data?.problems ?? [];
      });
      return held;
    },
    write(problems) {
      held = problems;
      attempt(() => storage().setItem(NAME, JSON.stringify({ format: NAME, version: 1, problems })));
    },
  };
}

function parsed(text: string | null): { version?: unknown } | undefined {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}
