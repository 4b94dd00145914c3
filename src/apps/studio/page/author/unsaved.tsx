// Reminds the lecturer of problems that were left without being saved.
import type { JSX } from 'preact';
import { useEffect, useReducer } from 'preact/hooks';
import { type Draft, forgetDraft, listDrafts, readTitle } from './kept-drafts.js';

export function UnsavedProblems({ folder, resume }: { folder: string; resume: (draft: Draft) => void }): JSX.Element {
  const [, refresh] = useReducer((count: number, _: unknown) => count + 1, 0);
  useEffect(() => {
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);
  function discard(draft: Draft): void {
    if (!confirm(`Discard what you typed for “${readTitle(draft)}”?`)) return;
    forgetDraft(draft);
    refresh(draft);
  }
  return (
    <>
      {listDrafts(folder).map((draft) => (
        <div key={draft.key} class="notice nearly row unsaved">
          <p>“{readTitle(draft)}” has changes that are not saved yet.</p>
          <button
            type="button"
            class="slim"
            aria-label={`Go on with ${readTitle(draft)}`}
            onClick={() => resume(draft)}
          >
            Go on with it
          </button>
          <button
            type="button"
            class="quiet"
            aria-label={`Discard the changes to ${readTitle(draft)}`}
            onClick={() => discard(draft)}
          >
            Discard the changes
          </button>
        </div>
      ))}
    </>
  );
}
