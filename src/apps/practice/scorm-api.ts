// Talks to an LMS through the SCORM 1.2 run-time.

interface Api {
  LMSInitialize(nothing: ''): string;
  LMSFinish(nothing: ''): string;
  LMSCommit(nothing: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

export interface Lms {
  /** Reads an element of the data model, named without its `cmi.`. */
  get(name: string): string;
  /** Sets these elements and commits them. Returns whether the LMS says that it has stored them all. */
  commit(values: Readonly<Record<string, string | number>>): boolean;
  finish(): void;
}

/** Starts a visit, or returns undefined if no LMS answers. */
export function connectToLms(): Lms | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || !succeeds(() => api.LMSInitialize(''))) return undefined;
  return {
    get: (name) => String(api.LMSGetValue(`cmi.${name}`) ?? ''),
    commit(values) {
      const all = { ...values, 'core.exit': 'suspend', 'core.session_time': formatTimespan(performance.now() / 1000) };
      const results = Object.entries(all).map(([name, value]) =>
        succeeds(() => api.LMSSetValue(`cmi.${name}`, String(value))),
      );
      return succeeds(() => api.LMSCommit('')) && results.every(Boolean);
    },
    finish: () => void succeeds(() => api.LMSFinish('')),
  };
}

/** A call can throw as well as return "false", as when the window that holds the API has been closed. */
function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/** Finds the SCORM API on this window or one above it. The LMS puts it above the page, or above the page's opener. */
function findApi(start: Window | null): Api | undefined {
  for (let current = start; current; current = current.parent === current ? null : current.parent) {
    try {
      if ('API' in current && current.API) return current.API as Api;
    } catch {
      // A window from another site cannot be read, so the search goes on to its parent.
    }
  }
  return undefined;
}

/** Writes a duration in SCORM's form, `HHHH:MM:SS`. */
function formatTimespan(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}
