// Shows the open exam's questions and heading. Every change is saved at once.
import type { JSX } from 'preact';
import { formatCount, partLetter } from '../../../core/common/words.js';
import { CHAPTERS } from '../../../core/problem/chapters.js';
import { Fold } from './choices.js';
import { Alert } from './controls.js';
import { type QuestionActions, Questions } from './questions.js';
import { MarkingDetails, NumberSettings, SettingField, SettingPair } from './settings.js';
import type { Workspace } from './workspace.js';

/** A fault in one of these shows beside its control. The other controls are folded away, so theirs show at the top. */
const IN_VIEW = /^(question \d+|title|date|duration|course|institution|instructions)$/;

export function ExamPanel({ workspace, ...actions }: { workspace: Workspace } & QuestionActions): JSX.Element {
  const { questions, total, fault } = workspace.outline;
  const sectionCount = questions.filter(({ section }) => section).length;
  const additions = [
    ['A section', { section: `Part ${partLetter(sectionCount).toUpperCase()}` }],
    ['My own question', { written: '', marks: 2 }],
    ['A random pick', { chapter: [...CHAPTERS.keys()][0] }],
  ] as const;
  return (
    <section class="card stack exam" aria-labelledby="exam">
      <div class="row spread">
        <h2 id="exam">Your exam</h2>
        {total !== undefined && (
          <b class="total" role="status">
            {formatCount(total, 'mark')}
          </b>
        )}
      </div>
      {!IN_VIEW.test(fault?.field ?? '') && <Alert fault={fault} />}
      {questions.length === 0 && !fault && (
        <p class="notice">Add a few problems from the bank. Each student gets their own numbers.</p>
      )}
      <Questions workspace={workspace} {...actions} />
      <div class="additions">
        {additions.map(([words, entry]) => (
          <button
            key={words}
            type="button"
            class="quiet"
            aria-label={`Add ${words.toLowerCase()}`}
            onClick={() => actions.open({ entry })}
          >
            + {words}
          </button>
        ))}
      </div>
      {questions.length > 0 && (
        <a class="button primary" href="#class">
          Next: the class
        </a>
      )}
      <SettingField workspace={workspace} name="title" />
      <SettingPair workspace={workspace} names={['date', 'duration', 'course', 'institution']} />
      <SettingField workspace={workspace} name="instructions" />
      <SettingField workspace={workspace} name="friction" />
      <div>
        <NumberSettings workspace={workspace} />
        <Fold title="How answers are marked">
          <SettingPair workspace={workspace} names={['followThrough', 'mistakes']} />
          <MarkingDetails workspace={workspace} />
        </Fold>
      </div>
      <p class="small">
        Each change is saved in {workspace.exam}. The layout is under <a href="#make">Make</a>, beside the paper.
      </p>
    </section>
  );
}
