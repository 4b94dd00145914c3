// Lists the exam's entries, with the controls that order, pair and remove them.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { partLetter } from '../../../core/common/words.js';
import type { Edit, Fault, Fields, OutlineEntry, Position } from '../server/messages.js';
import type { Subject } from './author/dialog.js';
import { isOwnProblem } from './author/uses.js';
import { Alert, Field } from './controls.js';
import type { Target } from './editor/dialog.js';
import type { Workspace } from './workspace.js';

export interface QuestionActions {
  readonly show: (position: Position) => void;
  readonly open: (target: Target) => void;
  readonly write: (subject: Subject) => void;
}

type Change = (edit: Edit & Position) => void;

const MOST_SIDES = 6;
const EDITS = [
  ['parts', 'some parts'],
  ['given', 'own numbers'],
  ['statement', 'reworded'],
  ['ask', 'reworded'],
  ['symbols', 'own symbols'],
  ['void', 'void'],
] as const;
/** Removing an entry with any of these loses something that was typed. */
const TYPED = ['written', 'statement', 'ask', 'given', 'instructions'];

export function Questions({ workspace, ...actions }: { workspace: Workspace } & QuestionActions): JSX.Element {
  const { questions, unfinished, fault } = workspace.outline;
  const [refused, setRefused] = useState<{ at: number; fault?: Fault }>();
  async function change(edit: Edit & Position): Promise<void> {
    const found = await workspace.edit(edit);
    setRefused({ at: edit.at, fault: found });
    if (found) return;
    // The focus follows the question, so that it can be moved again, or goes to what has taken its place.
    const rows = document.querySelectorAll('.questions > li');
    const row = rows[edit.do === 'move' ? edit.to : Math.min(edit.at, rows.length - 1)];
    const arrow =
      edit.do === 'move' && row?.querySelector<HTMLElement>(`.${edit.to < edit.at ? 'up' : 'down'}:enabled`);
    (arrow || row?.querySelector('button'))?.focus();
  }
  return (
    <ol class="questions">
      {questions.map((entry, at) => {
        const next = questions[at + 1];
        const reminder = unfinished.find((each) => each.at === at);
        return (
          <li key={`${at} ${entry.title}`} class={entry.section ? 'heading' : undefined}>
            <Sides entry={entry} at={at} change={change} {...actions} />
            <Tools workspace={workspace} entry={entry} at={at} change={change} />
            {reminder && <p class="notice nearly message">{reminder.message}</p>}
            <Alert
              fault={(refused?.at === at && refused.fault) || (fault?.field === `question ${at}` ? fault : undefined)}
            />
            {next && canJoin(entry, next) && (
              <button
                type="button"
                class="quiet join"
                data-setting="either"
                aria-label={`Make either/or: ${entry.number} and ${next.number}`}
                title="Both are printed, and the student answers one."
                onClick={() => change({ do: 'join', at })}
              >
                make either/or
              </button>
            )}
          </li>
        );
      })}
    </ol>
  );
}

function canJoin(first: OutlineEntry, second: OutlineEntry): boolean {
  const isOneQuestion = ({ number }: OutlineEntry): boolean => /^\d+$/.test(number);
  const [fewer = 0, more = 0] = [first.sides.length, second.sides.length].sort();
  return isOneQuestion(first) && isOneQuestion(second) && fewer === 1 && more < MOST_SIDES;
}

function summarise(settings: Fields): string {
  const edits = EDITS.flatMap(([name, words]) => (settings[name] ? words : []));
  const choice = settings.answerAny && `answer any ${settings.answerAny}`;
  return [choice, [settings.outcome].flat().join(', '), settings.level, ...new Set(edits)].filter(Boolean).join(' · ');
}

function confirmRemoval(sides: OutlineEntry['sides']): boolean {
  const typed = sides.find(({ settings }) => TYPED.some((name) => settings[name]));
  return !typed || confirm(`Remove “${typed.title}”? What you typed for it will be lost.`);
}

interface RowProps {
  readonly entry: OutlineEntry;
  readonly at: number;
  readonly change: Change;
}

function Sides({ entry, at, change, show, open, write }: RowProps & QuestionActions): JSX.Element {
  const isChoice = entry.sides.length > 1;
  return (
    <div>
      {entry.sides.map(({ title, settings }, index) => {
        const { problem } = settings;
        const position = { at, side: isChoice ? index : undefined };
        const number = entry.number + (isChoice ? `(${partLetter(index)})` : '');
        return (
          <div key={index} class="side">
            {index > 0 && <span class="or small">or</span>}
            <b>{number}</b>
            <button type="button" class="offer" onClick={() => (entry.section ? open({ position }) : show(position))}>
              {title}
              <span class="small">{summarise(settings)}</span>
            </button>
            {isOwnProblem(problem) && (
              <button
                type="button"
                class="slim"
                aria-label={`Open ${title}`}
                title="Open your problem: its givens, steps and figure."
                onClick={() => write({ open: 'file', name: problem })}
              >
                Open
              </button>
            )}
            <button type="button" class="slim" aria-label={`Edit ${title}`} onClick={() => open({ position })}>
              Edit
            </button>
            {entry.sides.length > 2 && (
              <button
                type="button"
                class="slim"
                aria-label={`Remove only ${title}`}
                onClick={() => confirmRemoval([{ title, settings }]) && change({ do: 'remove', ...position })}
              >
                ✕
              </button>
            )}
          </div>
        );
      })}
      {isChoice && (
        <button
          type="button"
          class="quiet"
          aria-label={`Undo either/or: ${entry.number}`}
          onClick={() => change({ do: 'split', at })}
        >
          undo either/or
        </button>
      )}
    </div>
  );
}

function Tools({ workspace, entry, at, change }: RowProps & { workspace: Workspace }): JSX.Element {
  const { title, section, marks, sides } = entry;
  return (
    <div class="tools">
      {!section && (
        <Field
          label="Marks"
          kind="number"
          value={String(marks ?? '')}
          onSave={(value) => workspace.edit({ do: 'marks', at, value })}
        />
      )}
      <button
        type="button"
        class="slim up"
        aria-label={`Move up: ${title}`}
        disabled={at === 0}
        onClick={() => change({ do: 'move', at, to: at - 1 })}
      >
        ↑
      </button>
      <button
        type="button"
        class="slim down"
        aria-label={`Move down: ${title}`}
        disabled={at === workspace.outline.questions.length - 1}
        onClick={() => change({ do: 'move', at, to: at + 1 })}
      >
        ↓
      </button>
      <button
        type="button"
        class="slim"
        aria-label={`Remove ${title}`}
        onClick={() => confirmRemoval(sides) && change({ do: 'remove', at })}
      >
        Remove
      </button>
    </div>
  );
}
