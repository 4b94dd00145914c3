// Keeps progress in an LMS, through the SCORM 1.2 run-time.
import type { Progress, Store } from '../../outputs/practice/progress.js';
import { packProgress, unpackProgress } from '../../outputs/practice/suspend-data.js';
import type { Work } from './work.js';

interface Api {
  LMSInitialize(nothing: ''): string;
  LMSFinish(nothing: ''): string;
  LMSCommit(nothing: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

const LONGEST_LOCATION = 255;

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

/** Returns the address to reopen next time, which is never a variant or a test whose answers may have been shown. */
function findResumeAddress(): string {
  const { hash } = location;
  if (hash.length > LONGEST_LOCATION) return '';
  if (hash.startsWith('#/test')) return '#/test';
  return (history.state as Partial<Work> | null)?.closed?.includes(true) ? hash.replace(/\/[^/]*$/, '') : hash;
}

/**
 * Opens the LMS's store, or returns undefined if no LMS answers. The score is the mean of each problem's best, and the
 * activity is complete once every problem has been tried.
 */
export function openScormStore(ids: readonly string[]): Store | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize('')) !== 'true') return undefined;
  const get = (name: string): string => String(api.LMSGetValue(`cmi.${name}`) ?? '');
  function commit(values: Record<string, string | number>): void {
    const all = { ...values, 'core.exit': 'suspend', 'core.session_time': formatTimespan(performance.now() / 1000) };
    for (const [name, value] of Object.entries(all)) api?.LMSSetValue(`cmi.${name}`, String(value));
    api?.LMSCommit('');
  }

  let held = unpackProgress(get('suspend_data'), ids);
  if (!location.hash && get('core.lesson_location').startsWith('#'))
    history.replaceState(null, '', get('core.lesson_location'));
  const describeLocation = () => ({ 'core.lesson_location': findResumeAddress() });
  commit(['not attempted', ''].includes(get('core.lesson_status')) ? { 'core.lesson_status': 'incomplete' } : {});
  addEventListener('hashchange', () => commit(describeLocation()));
  addEventListener('pagehide', () => {
    commit(describeLocation());
    api.LMSFinish('');
  });
  return {
    lasting: true,
    learner: get('core.student_id'),
    read: () => held,
    write(progress: Progress) {
      held = progress;
      commit({
        ...describeLocation(),
        suspend_data: packProgress(progress),
        'core.score.min': 0,
        'core.score.max': 100,
        'core.score.raw': Math.floor((100 * progress.reduce((sum, { best }) => sum + best, 0)) / ids.length) / 100,
        'core.lesson_status': progress.length === ids.length ? 'completed' : 'incomplete',
      });
    },
  };
}
