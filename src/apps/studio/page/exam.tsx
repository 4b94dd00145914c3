// Shows the open exam's questions and heading. Every change is saved at once.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../../core/common/words.js';
import type { Edit, Fault, Setting } from '../server/messages.js';
import { Alert, Field } from './controls.js';
import type { Workspace } from './workspace.js';

const FRICTIONS = [
  ['darcy', 'f (L/D) V²/2g (Darcy)'],
  ['fanning', '4f (L/D) V²/2g (Fanning)'],
] as const;

export function ExamPanel({ workspace, show }: { workspace: Workspace; show: (id: string) => void }): JSX.Element {
  const { settings, questions, total, fault } = workspace.outline;
  const [refused, setRefused] = useState<{ at: number; fault?: Fault }>();
  const findFault = (field?: string): Fault | undefined => (fault?.field === field ? fault : undefined);
  const makeSettingProps = (name: Setting) => ({
    value: settings[name],
    fault: findFault(name),
    onSave: (value: string) => workspace.edit({ do: 'set', setting: name, value }),
  });
  async function editQuestion(edit: Edit & { at: number }): Promise<void> {
    const found = await workspace.edit(edit);
    setRefused({ at: edit.at, fault: found });
    // The focus follows the question, so that it can be moved again.
    if (found || edit.do !== 'move') return;
    const buttons = document.querySelectorAll('.questions > li')[edit.to]?.querySelectorAll<HTMLElement>('.slim');
    buttons?.[edit.to < edit.at ? 0 : 1]?.focus();
  }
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
      <Alert fault={findFault(undefined)} />
      {questions.length === 0 && !fault && (
        <p class="notice">Add a few problems from the bank. Each student gets their own numbers.</p>
      )}
      <ol class="questions">
        {questions.map(({ title, problem, section, marks }, index) => (
          <li key={`${index} ${title}`} class={section ? 'heading' : undefined}>
            {problem ? (
              <button type="button" class="offer" onClick={() => show(problem)}>
                {title}
              </button>
            ) : (
              <p>{title}</p>
            )}
            <div class="tools">
              {!section && (
                <Field
                  label="Marks"
                  kind="number"
                  value={String(marks ?? '')}
                  onSave={(value) => workspace.edit({ do: 'marks', at: index, value })}
                />
              )}
              <button
                type="button"
                class="slim"
                aria-label={`Move up: ${title}`}
                disabled={index === 0}
                onClick={() => editQuestion({ do: 'move', at: index, to: index - 1 })}
              >
                ↑
              </button>
              <button
                type="button"
                class="slim"
                aria-label={`Move down: ${title}`}
                disabled={index === questions.length - 1}
                onClick={() => editQuestion({ do: 'move', at: index, to: index + 1 })}
              >
                ↓
              </button>
              <button
                type="button"
                class="slim"
                aria-label={`Remove ${title}`}
                onClick={() => editQuestion({ do: 'remove', at: index })}
              >
                Remove
              </button>
            </div>
            <Alert fault={(refused?.at === index && refused.fault) || findFault(`question ${index}`)} />
          </li>
        ))}
      </ol>
      {questions.length > 0 && (
        <a class="button primary" href="#class">
          Next: the class
        </a>
      )}
      <Field label="Title" {...makeSettingProps('title')} />
      <div class="pair">
        <Field label="Date" {...makeSettingProps('date')} />
        <Field label="Time allowed" {...makeSettingProps('duration')} />
        <Field label="Course" {...makeSettingProps('course')} />
        <Field label="Institution" {...makeSettingProps('institution')} />
      </div>
      <Field
        label="Instructions"
        kind="lines"
        hint="Leave it empty for the usual ones."
        {...makeSettingProps('instructions')}
      />
      <Field label="Your notes write the friction loss as" options={FRICTIONS} {...makeSettingProps('friction')} />
      <p class="small">Each change is saved in {workspace.exam}.</p>
    </section>
  );
}
