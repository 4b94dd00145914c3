// Corrects the key after the exam. Each control edits the exam file, and the button applies it to the printed papers.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RekeyResult } from '../../../commands/build/rekey.js';
import { capitalise, formatCount, partLetter } from '../../../core/common/words.js';
import type { OutlineProblem, VoidChoice } from '../server/messages.js';
import { Alert, Field } from './controls.js';
import { JobState, useJob } from './job.js';
import type { Workspace } from './workspace.js';

const VOID_CHOICES = [
  ['', 'Mark it as usual'],
  ['credit', 'Full marks for all'],
  ['drop', 'Out of the total'],
] as const satisfies readonly (readonly [VoidChoice, string])[];

/**
 * Shows the controls that correct the key.
 * @param onRekeyed The function to call when the key has changed.
 */
export function Rekey({ workspace, onRekeyed }: { workspace: Workspace; onRekeyed: () => void }): JSX.Element {
  const job = useJob<RekeyResult>(workspace, 'rekey');
  const [chosen, setChosen] = useState('0');
  const { questions, settings, fault } = workspace.outline;
  const problems = questions.flatMap(({ problems: ofEntry }, entry) => ofEntry.map((problem) => ({ entry, problem })));
  const current = problems[Number(chosen)] ?? problems[0];
  async function applyCorrections(): Promise<void> {
    const result = await job.run({});
    if (result?.changes.length) onRekeyed();
  }
  return (
    <details class="card">
      <summary>Correct the key</summary>
      <div class="stack">
        <p class="small">
          The papers stay as they were printed. To correct a formula or a statement, edit your problem’s file first.
        </p>
        <Alert fault={fault} />
        {current && (
          <>
            <Field
              label="Question"
              value={String(problems.indexOf(current))}
              options={problems.map(({ problem }, index) => [String(index), problem.title])}
              onSave={(value) => void setChosen(value)}
            />
            <QuestionCorrections key={chosen} workspace={workspace} {...current} />
          </>
        )}
        <div class="pair">
          <Field
            label="Follow-through earns"
            hint="On every question; usually 100%."
            value={settings.followThrough}
            onSave={(value) => workspace.edit({ do: 'set', setting: 'followThrough', value })}
          />
          <Field
            label="A known mistake earns"
            hint="On every question; usually 25%."
            value={settings.mistakes}
            onSave={(value) => workspace.edit({ do: 'set', setting: 'mistakes', value })}
          />
        </div>
        <p>
          <button type="button" disabled={Boolean(job.progress)} onClick={applyCorrections}>
            Apply to the printed papers
          </button>
        </p>
        {job.result && !job.progress && !job.fault && <Changes changes={job.result.changes} />}
        <JobState job={job} />
      </div>
    </details>
  );
}

function QuestionCorrections({
  workspace,
  entry,
  problem,
}: {
  workspace: Workspace;
  entry: number;
  problem: OutlineProblem;
}): JSX.Element {
  const { marks = '', tolerance = '', problems = [] } = workspace.outline.questions[entry] ?? {};
  const shared = problems.length > 1 ? 'Its alternatives have the same.' : undefined;
  function saveVoid(part: number, value: string) {
    const voids = problems.map(({ id, voids: parts }) => ({
      problem: id,
      parts: id === problem.id ? parts.with(part, value as VoidChoice) : parts,
    }));
    return workspace.edit({ do: 'void', at: entry, voids });
  }
  return (
    <>
      <div class="pair">
        <Field
          label="Its marks"
          kind="number"
          hint={shared}
          value={String(marks)}
          onSave={(value) => workspace.edit({ do: 'marks', at: entry, value })}
        />
        <Field
          label="Its tolerance, such as 2%"
          hint={shared}
          value={tolerance}
          onSave={(value) => workspace.edit({ do: 'tolerance', at: entry, value })}
        />
      </div>
      <div class="pair">
        {problem.voids.map((choice, part) => (
          <Field
            key={partLetter(part)}
            label={problem.voids.length > 1 ? `Part (${partLetter(part)})` : 'The whole question'}
            value={choice}
            options={VOID_CHOICES}
            onSave={(value) => saveVoid(part, value)}
          />
        ))}
      </div>
    </>
  );
}

function Changes({ changes }: Pick<RekeyResult, 'changes'>): JSX.Element {
  if (changes.length === 0)
    return <p class="notice">The key already agrees with the exam. Nothing has been changed.</p>;
  return (
    <div class="notice right">
      <p>The key is corrected.</p>
      <ul>
        {changes.map(({ what, papers }) => (
          <li key={what}>
            {what.includes(':') ? what : capitalise(what)}, for {formatCount(papers, 'student')}.
          </li>
        ))}
      </ul>
    </div>
  );
}
