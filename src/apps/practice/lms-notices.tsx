// Tells a student when their work may not be reaching their course.
import type { JSX } from 'preact';
import { announce } from '../shared/html.js';
import type { ScormStore } from './scorm-store.js';

const LAUNCH_NOTICES = {
  review:
    'Your course has opened this for review, as it may once you have completed it. You can go on practising. New scores are still sent, but some courses do not count them, so check your grade there.',
  'no credit':
    'Your course has opened this without credit. You can practise, but this visit will not change your score.',
};

export function LaunchNotice({ store }: { store?: ScormStore }): JSX.Element | null {
  if (!store)
    return (
      <p class="notice nearly">Your score is not reaching your course. Open this activity from the course again.</p>
    );
  return store.launch === 'credit' ? null : <p class="notice lms">{LAUNCH_NOTICES[store.launch]}</p>;
}

export function FailureNotice({ store }: { store: ScormStore }): JSX.Element {
  function saveAgain(): void {
    store.save();
    announce(store.hasFailed ? 'It still could not be saved.' : 'Your work has been saved.');
  }
  return (
    <p class="notice wrong lms" role="alert">
      Your course did not save your latest work. Check that you are online and signed in.{' '}
      <button type="button" class="quiet" onClick={saveAgain}>
        Save again
      </button>
    </p>
  );
}
