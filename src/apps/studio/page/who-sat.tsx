// Shows the rows of the answers whose sitter or paper is unclear, for the lecturer to settle.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount, partLetter } from '../../../core/common/words.js';
import type { ReviewItem } from '../../../course/marks/review.js';
import { NOBODY, WHO } from '../../../course/responses/decision-words.js';
import type { Decision } from '../server/messages.js';
import { useLeaveWarning } from './controls.js';

interface WhoSatProps {
  readonly rows: readonly ReviewItem[];
  readonly busy: boolean;
  /** How many versions the papers have, or 0. */
  readonly versions: number;
  readonly onSave: (decisions: Decision[]) => void;
}

export function WhoSat({ rows, busy, versions, onSave }: WhoSatProps): JSX.Element {
  const [drafts, setDrafts] = useState(rows.map(({ meant = '' }) => meant));
  const changes = rows.flatMap(({ id, typed, meant = '' }, index): Decision[] => {
    const draft = drafts[index] ?? '';
    return draft === meant ? [] : [{ id, part: WHO, about: typed, meant: draft, marks: '', comment: '' }];
  });
  useLeaveWarning(changes.length > 0);
  const pending = rows.filter(({ reason }) => reason).length;
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSave(changes);
      }}
    >
      <h2>{pending ? `Who sat? ${formatCount(pending, 'row')} for you to settle` : 'Who sat is settled'}</h2>
      <p class="small">
        Choose, or type the student's id. If the row's paper code is wrong or missing, type the right one after the id.
        {versions > 0 && ' You may choose the version that was sat instead.'}
      </p>
      <div class="decisions">
        {rows.map((row, index) => (
          <UnclearRow
            key={`${index} ${row.typed}`}
            row={row}
            versions={versions}
            draft={drafts[index] ?? ''}
            onChange={(draft) => setDrafts(drafts.with(index, draft))}
          />
        ))}
      </div>
      <p>
        <button type="submit" class="primary" disabled={busy}>
          Save who sat
        </button>
      </p>
    </form>
  );
}

interface UnclearRowProps {
  readonly row: ReviewItem;
  readonly versions: number;
  readonly draft: string;
  readonly onChange: (draft: string) => void;
}

/** Matches the end of a decision that names a paper, by its version or its code. A code comes only after an id. */
const PAPER_NAMED = /((^|\s+)(version \w|nobody)|\s+\w{4}-\w{2})$/i;

function UnclearRow({ row, versions, draft, onChange }: UnclearRowProps): JSX.Element {
  const choices = [...(row.choices ?? []), { words: 'Nobody: leave it out', meant: NOBODY }];
  return (
    <fieldset class="decision">
      <legend>
        <bdi>{row.typed}</bdi>
      </legend>
      <p class="small">{row.reason || 'Settled.'}</p>
      <p class="sitters">
        {choices.map(({ words, meant }) => (
          <button key={meant} type="button" aria-pressed={draft === meant} onClick={() => onChange(meant)}>
            <bdi>{words}</bdi>
          </button>
        ))}
      </p>
      {versions > 0 && (
        <p class="sitters">
          {Array.from({ length: versions }, (_, index) => partLetter(index).toUpperCase()).map((letter) => (
            <button
              key={letter}
              type="button"
              aria-pressed={draft.endsWith(`version ${letter}`)}
              onClick={() => onChange(`${draft.replace(PAPER_NAMED, '')} version ${letter}`.trim())}
            >
              Version {letter}
            </button>
          ))}
        </p>
      )}
      <label class="field">
        Student's id, and paper code{versions > 0 && ' or version'} if needed
        <input
          name="sitter"
          autocomplete="off"
          value={draft}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
    </fieldset>
  );
}
