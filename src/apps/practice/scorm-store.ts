// Keeps progress and unfinished work in an LMS, and reports the score.
import type { Contents } from '../../outputs/practice/contents.js';
import type { Habit } from '../../outputs/practice/habits.js';
import type { Progress, Store } from '../../outputs/practice/progress.js';
import {
  packProgress,
  packSuspendData,
  unpackDrafts,
  unpackHabits,
  unpackProgress,
} from '../../outputs/practice/suspend-data.js';
import { findResumeAddress, listDrafts, WORK_CHANGED, workByAddress } from './drafts.js';
import { connectToLms, type Lms } from './scorm-api.js';
import { openBackup } from './scorm-backup.js';

/** Whether a visit counts. An LMS may launch a completed activity for `review`, and say nothing of what it will keep. */
export type Launch = 'credit' | 'review' | 'no credit';

export interface ScormStore extends Store {
  readonly launch: Launch;
  /** Whether the LMS failed to store what it was last sent. */
  readonly hasFailed: boolean;
  /** Sends everything to the LMS now. */
  save(): void;
}

const LONGEST_LOCATION = 255;
/** Typing is saved after a pause this long, because a browser may block the LMS's request while the page closes. */
const TYPING_PAUSE_MILLISECONDS = 1500;

/**
 * Opens the LMS's store, or returns undefined if no LMS answers.
 * @param onChange Is called when saving starts to fail, or works again.
 */
export function openScormStore({ title, problems }: Contents, onChange: () => void): ScormStore | undefined {
  const found = connectToLms();
  if (!found) return undefined;
  const lms = found;
  const ids = problems.map(({ id }) => id);
  const learner = lms.get('core.student_id');
  const launch = readLaunch(lms);
  const backup = openBackup(() => localStorage, `${learner} ${title}`);
  let confirmed = lms.get('suspend_data');
  const start = backup.recover(confirmed);
  let progress = unpackProgress(start, ids);
  let habits: readonly Habit[] = unpackHabits(start);
  for (const [address, work] of unpackDrafts(start)) workByAddress.set(address, work);
  /** Whether the score may differ from that which the LMS holds. A mere visit leaves its score and status alone. */
  let isScoreUnsent = start !== confirmed;
  let isUntouched = true;
  let hasFailed = false;
  let isLeaving = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    const { data, addresses } = packSuspendData(progress, habits, listDrafts());
    const address = findResumeAddress(addresses);
    // Data that a visit has not changed is left alone, as it may hold progress on problems that this package lacks.
    isUntouched &&= !isScoreUnsent;
    const isNew = ['not attempted', ''].includes(lms.get('core.lesson_status'));
    const values = {
      ...(isUntouched ? {} : { suspend_data: data }),
      'core.lesson_location': address.length > LONGEST_LOCATION ? '' : address,
      ...(isNew && launch === 'credit' ? { 'core.lesson_status': 'incomplete' } : {}),
      ...(isScoreUnsent && launch !== 'no credit' ? describeScore(progress, ids.length) : {}),
    };
    if (hasFailed) lms.commit(varyValues(values, progress));
    const isStored = lms.commit(values);
    // In review, or as the page closes, an LMS may answer "true" and still keep nothing.
    if (isStored && launch === 'credit' && !isLeaving) {
      if (!isUntouched) confirmed = data;
      isScoreUnsent = false;
      backup.clear();
    } else if (launch !== 'no credit' && !isUntouched && data !== confirmed) backup.keep(confirmed, data);
    const hadFailed = hasFailed;
    hasFailed = !isStored;
    if (hasFailed !== hadFailed) queueMicrotask(onChange);
  }

  const resumeAt = lms.get('core.lesson_location');
  if (!location.hash && resumeAt.startsWith('#')) history.replaceState(null, '', resumeAt);
  save();
  addEventListener(WORK_CHANGED, () => {
    isUntouched = false;
    clearTimeout(timer);
    timer = setTimeout(save, TYPING_PAUSE_MILLISECONDS);
  });
  addEventListener('hashchange', save);
  addEventListener('pagehide', () => {
    isLeaving = true;
    save();
    lms.finish();
  });
  return {
    lasting: true,
    learner,
    launch,
    get hasFailed() {
      return hasFailed;
    },
    save,
    read: () => progress,
    readHabits: () => habits,
    write(changed, changedHabits = habits) {
      progress = changed;
      habits = changedHabits;
      isScoreUnsent = true;
      save();
    },
  };
}

/**
 * Returns values that differ harmlessly from these. Moodle 5.0's `CollectData` sends only what has changed since the
 * last commit, even if that commit failed, so the same values again would be answered with "true" and never sent.
 */
function varyValues(values: Readonly<Record<string, string | number>>, progress: Progress): Record<string, string> {
  const varied = Object.entries(values).map(([name, value]) => {
    if (name === 'suspend_data') return [name, packProgress(progress)];
    if (name === 'core.lesson_status') return [name, 'incomplete'];
    return [name, typeof value === 'number' ? value.toFixed(3) : ''];
  });
  return Object.fromEntries(varied);
}

function readLaunch(lms: Lms): Launch {
  const mode = lms.get('core.lesson_mode');
  if (mode === 'review') return 'review';
  return mode === 'browse' || lms.get('core.credit') === 'no-credit' ? 'no credit' : 'credit';
}

/** The score is the mean of each problem's best. The activity is complete once all are tried and the score is not 0. */
function describeScore(progress: Progress, count: number): Record<string, string | number> {
  const score = Math.floor((100 * progress.reduce((sum, { best }) => sum + best, 0)) / count) / 100;
  return {
    'core.score.min': 0,
    'core.score.max': 100,
    'core.score.raw': score,
    'core.lesson_status': progress.length === count && score > 0 ? 'completed' : 'incomplete',
  };
}
