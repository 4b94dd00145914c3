// Corrects the key after the exam. Each control edits the exam file, and the button applies it to the printed papers.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RekeyResult } from '../../../commands/build/rekey.js';
import { capitalise, formatCount, partLetter, partNumeral } from '../../../core/common/words.js';
import type { OutlineEntry, OutlineProblem, VoidChoice } from '../server/messages.js';
import { Fold } from './choices.js';
import { Alert, Field } from './controls.js';
import { JobState, useJob } from './job.js';
import { MarkingDetails, SettingPair } from './settings.js';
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
  const { questions, fault } = workspace.outline;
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
          The papers stay as they were printed. To correct a formula or a statement, edit your problem’s file first. A
          model answer of your own is edited under Choose.
        </p>
        <Alert fault={fault} />
        {current && (
          <>
            <Field
              label="Question"
              value={String(problems.indexOf(current))}
              options={problems.map(({ entry, problem }, index) => [
                String(index),
                nameProblem(questions[entry] as OutlineEntry, problem),
              ])}
              onSave={(value) => void setChosen(value)}
            />
            <QuestionCorrections key={chosen} workspace={workspace} {...current} />
          </>
        )}
        <fieldset class="group">
          <legend>On every question</legend>
          <SettingPair workspace={workspace} names={['followThrough', 'mistakes']} />
          <Fold title="The rest of the marking policy">
            <MarkingDetails workspace={workspace} />
          </Fold>
        </fieldset>
        <p>
          <button type="button" disabled={Boolean(job.progress)} onClick={applyCorrections}>
            Apply to the printed papers
          </button>
        </p>
        {job.result && !job.progress && !job.fault && (
          <Changes changes={job.result.changes} reword={workspace.reword} />
        )}
        <JobState job={job} />
      </div>
    </details>
  );
}

function nameProblem({ number, sides }: OutlineEntry, { side, title }: OutlineProblem): string {
  return `${number}${sides.length > 1 ? `(${partLetter(side)})` : ''} ${title}`;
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
  const { marks = '', sides, problems: all, isOptional } = workspace.outline.questions[entry] as OutlineEntry;
  const side = sides.length > 1 ? problem.side : undefined;
  const problems = all.filter((each) => each.side === problem.side);
  const shared = 'Its alternatives have the same.';
  const namePart = side === undefined ? partLetter : partNumeral;
  function saveVoid(part: number, value: string) {
    const voids = problems.map(({ id, voids: parts }) => ({
      problem: id,
      parts: id === problem.id ? parts.with(part, value as VoidChoice) : parts,
    }));
    return workspace.edit({ do: 'void', at: entry, side, voids });
  }
  return (
    <>
      <div class="pair">
        <Field
          label="Its marks"
          kind="number"
          hint={all.length > 1 ? shared : undefined}
          value={String(marks)}
          onSave={(value) => workspace.edit({ do: 'marks', at: entry, value })}
        />
        {!problem.isWritten && (
          <Field
            label="Its tolerance, such as 2%"
            hint={problems.length > 1 ? shared : undefined}
            value={String(sides[problem.side]?.settings.tolerance ?? '')}
            onSave={(value) => workspace.edit({ do: 'tolerance', at: entry, side, value })}
          />
        )}
      </div>
      <div class="pair">
        {problem.voids.map((choice, part) => (
          <Field
            key={partLetter(part)}
            label={problem.voids.length > 1 ? `Part (${namePart(part)})` : 'The whole question'}
            value={choice}
            setting="void"
            options={VOID_CHOICES.filter(([value]) => !isOptional || value !== 'drop')}
            onSave={(value) => saveVoid(part, value)}
          />
        ))}
      </div>
      {isOptional && <p class="small">Students could choose this question, so full marks go only to those who did.</p>}
    </>
  );
}

function Changes({ changes, reword }: Pick<RekeyResult, 'changes'> & Pick<Workspace, 'reword'>): JSX.Element {
  if (changes.length === 0)
    return <p class="notice">The key already agrees with the exam. Nothing has been changed.</p>;
  return (
    <div class="notice right">
      <p>The key is corrected.</p>
      <ul>
        {changes.map(({ what, papers }) => (
          <li key={what}>
            {what.includes(':') ? reword(what) : capitalise(reword(what))}, for {formatCount(papers, 'student')}.
          </li>
        ))}
      </ul>
    </div>
  );
}
