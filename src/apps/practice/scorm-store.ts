// Progress in an LMS, through the SCORM 1.2 run-time.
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

/** The LMS puts it on a window above ours, or above the one that opened ours. */
function findApi(start: Window | null): Api | undefined {
  for (let at = start; at; at = at.parent === at ? null : at.parent) {
    try {
      if ('API' in at && at.API) return at.API as Api;
    } catch {
      // That window is another site's.
    }
  }
  return undefined;
}

/** `HHHH:MM:SS` */
function timespan(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

/** Never a variant or a test whose answers may have been shown. */
function placeToResume(): string {
  const { hash } = location;
  if (hash.length > LONGEST_LOCATION) return '';
  if (hash.startsWith('#/test')) return '#/test';
  return (history.state as Partial<Work> | null)?.closed?.includes(true) ? hash.replace(/\/[^/]*$/, '') : hash;
}

/** Nothing where no LMS is listening. The score is the mean of each problem's best; having tried them all is complete. */
export function openScormStore(ids: readonly string[]): Store | undefined {
  const api = findApi(window) ?? findApi(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize('')) !== 'true') return undefined;
  const get = (name: string): string => String(api.LMSGetValue(`cmi.${name}`) ?? '');
  function commit(values: Record<string, string | number>): void {
    const all = { ...values, 'core.exit': 'suspend', 'core.session_time': timespan(performance.now() / 1000) };
    for (const [name, value] of Object.entries(all)) api?.LMSSetValue(`cmi.${name}`, String(value));
    api?.LMSCommit('');
  }

  let held = unpackProgress(get('suspend_data'), ids);
  if (!location.hash && get('core.lesson_location').startsWith('#'))
    history.replaceState(null, '', get('core.lesson_location'));
  const place = () => ({ 'core.lesson_location': placeToResume() });
  commit(['not attempted', ''].includes(get('core.lesson_status')) ? { 'core.lesson_status': 'incomplete' } : {});
  addEventListener('hashchange', () => commit(place()));
  addEventListener('pagehide', () => {
    commit(place());
    api.LMSFinish('');
  });
  return {
    lasting: true,
    learner: get('core.student_id'),
    read: () => held,
    write(progress: Progress) {
      held = progress;
      commit({
        ...place(),
        suspend_data: packProgress(progress),
        'core.score.min': 0,
        'core.score.max': 100,
        'core.score.raw': Math.floor((100 * progress.reduce((sum, { best }) => sum + best, 0)) / ids.length) / 100,
        'core.lesson_status': progress.length === ids.length ? 'completed' : 'incomplete',
      });
    },
  };
}
