import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GradeResult } from '../../../commands/grade/grade.js';
import { capitalise, formatCount } from '../../../core/common/words.js';
import { WHO } from '../../../course/responses/decision-words.js';
import { GRADEBOOKS } from '../../../outputs/gradebooks/names.js';
import type { Decision } from '../server/messages.js';
import { Alert, Drop, ENCODINGS, Field, labelByValue, useLeaveWarning } from './controls.js';
import { Downloads, type Job, JobState, useJob } from './job.js';
import { Rekey } from './rekey.js';
import { buildAddress } from './server.js';
import { WhoSat } from './who-sat.js';
import type { Workspace } from './workspace.js';

const GRADED = [
  [/^gradebook/, 'The gradebook file'],
  [/^grades.*\.csv/, 'The marks, for a spreadsheet'],
  [/^feedback\/$/, "Each student's feedback"],
  [/^report.*\.html/, 'The class report'],
] as const;
const GRADEBOOK_OPTIONS = [['', 'None'] as const, ...GRADEBOOKS.map((name) => [name, capitalise(name)] as const)];

export function Mark({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob<GradeResult>(workspace, 'grade');
  const [book, setBook] = useState({
    gradebook: /gradebook-([a-z]+)/.exec(workspace.files.join())?.[1] ?? '',
    gradeItem: '',
  });
  const { choices, files } = workspace;
  const tables = [
    ...workspace.tables,
    ...files.filter((name) => name.startsWith('responses-blank')).map((name) => `${workspace.out}/${name}`),
  ];
  const { result } = job;
  const unclear = result?.review.filter(({ part }) => part === WHO) ?? [];
  const answers = result?.review.filter(({ part }) => part !== WHO) ?? [];
  const runMarking = (decisions?: Decision[], { gradebook, gradeItem } = book) =>
    job.run({ decisions, gradebook: gradebook || undefined, gradeItem: gradeItem || undefined });
  async function markWith(chosen: Workspace['choices']) {
    const fault = await workspace.choose(chosen);
    if (!fault && (chosen.responses ?? choices.responses)) runMarking();
    return fault;
  }
  const chooseResponses = (name: string) =>
    name ? markWith({ responses: name, responsesEncoding: undefined }) : workspace.choose({ responses: undefined });
  function changeBook(next: typeof book): undefined {
    setBook(next);
    runMarking(undefined, next);
  }

  if (!files.includes('key.json'))
    return (
      <p class="card">
        There is nothing to mark until you have <a href="#make">made the papers</a>.
      </p>
    );
  return (
    <div class="halves">
      <div class="stack">
        <section class="card stack">
          <h2>The answers</h2>
          <p class="small">One row a student and one column a part, as in this table or a Google or Microsoft form.</p>
          <Downloads workspace={workspace} kinds={[[/^responses-blank/, 'A table to type answers into']]} />
          <Drop label="Drop the answers here" onKept={chooseResponses} />
          {tables.length > 0 && (
            <div class="pair">
              <Field
                label="Or a file in this folder"
                value={choices.responses ?? ''}
                options={[['', 'None'], ...labelByValue(tables)]}
                onSave={chooseResponses}
              />
              <Field
                label="Text encoding"
                value={choices.responsesEncoding ?? ''}
                options={ENCODINGS}
                onSave={(name) => markWith({ responsesEncoding: name || undefined })}
              />
            </div>
          )}
          {choices.responses && (
            <p>
              <button
                type="button"
                class={result ? '' : 'primary'}
                disabled={Boolean(job.progress)}
                onClick={() => runMarking()}
              >
                Mark again
              </button>
            </p>
          )}
          <JobState job={job} />
          {!result && <Downloads workspace={workspace} kinds={GRADED} />}
        </section>
        {result && (
          <section class="card stack">
            <h2>
              {formatCount(result.marked, 'student')} marked: mean {result.mean.toFixed(1)} of {result.total}
            </h2>
            <div class="pair">
              <Field
                label="Gradebook file for"
                value={book.gradebook}
                options={GRADEBOOK_OPTIONS}
                onSave={(gradebook) => changeBook({ ...book, gradebook })}
              />
              {book.gradebook && (
                <Field
                  label="Its column, if not the title"
                  value={book.gradeItem}
                  onSave={(gradeItem) => changeBook({ ...book, gradeItem })}
                />
              )}
            </div>
            <Downloads workspace={workspace} kinds={GRADED} />
          </section>
        )}
        <Rekey workspace={workspace} onRekeyed={() => choices.responses && runMarking()} />
      </div>
      {result && (
        <div class="stack">
          {unclear.length > 0 && (
            <WhoSat key={JSON.stringify(unclear)} busy={Boolean(job.progress)} rows={unclear} onSave={runMarking} />
          )}
          {answers.length > 0 && (
            <Review key={JSON.stringify(answers)} job={job} review={answers} onSave={runMarking} />
          )}
          <section class="card stack">
            <h2>Class report</h2>
            <iframe
              key={JSON.stringify(result)}
              title="The class report"
              src={buildAddress('file', {
                exam: workspace.exam,
                name: result.files.find((name) => /^report.*html$/.test(name)) ?? '',
                inline: 1,
              })}
            />
          </section>
        </div>
      )}
    </div>
  );
}

function Review({
  job,
  review,
  onSave,
}: {
  job: Job<GradeResult>;
  review: GradeResult['review'];
  onSave: (decisions: Decision[]) => void;
}): JSX.Element {
  const [decisions, setDecisions] = useState(
    review.map(
      ({ id, code, part, typed, marks = '', meant = '', comment }): Decision => ({
        id,
        code,
        part,
        meant,
        comment,
        about: typed,
        marks: String(marks),
      }),
    ),
  );
  const [untouched] = useState(decisions);
  useLeaveWarning(decisions !== untouched);
  const pending = review.filter(({ reason }) => reason).length;
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSave(decisions.filter((decision, index) => decision !== untouched[index]));
      }}
    >
      <h2>{pending ? `${formatCount(pending, 'answer')} for you to settle` : 'Every answer is settled'}</h2>
      <p class="small">
        Type what the student meant, and it is marked as if they had, with follow-through. Or give the marks yourself.
      </p>
      <div class="decisions">
        {review.map(({ id, name, part, typed, reason, key, outOf }, index) => {
          const decision = decisions[index] as Decision;
          const renderInput = (field: 'meant' | 'marks' | 'comment', label: string) => (
            <label class="field">
              {label}
              <input
                name={field}
                autocomplete="off"
                value={decision[field]}
                onInput={({ currentTarget: { value } }) =>
                  setDecisions(decisions.with(index, { ...decision, [field]: value }))
                }
              />
            </label>
          );
          return (
            <fieldset key={`${id} ${part}`} class="decision">
              <legend>
                <b>{part}</b> of <bdi>{name}</bdi> ({id}):{' '}
                <q>
                  <bdi>{typed}</bdi>
                </q>
              </legend>
              <p class="small">
                {reason || 'Settled.'} The key is {key}.
              </p>
              <div class="pair">
                {renderInput('meant', 'They meant')}
                {renderInput('marks', `Or marks, of ${outOf}`)}
                {renderInput('comment', 'Comment to them')}
              </div>
              <Alert fault={job.fault?.field === `${part} of ${id}` ? job.fault : undefined} />
            </fieldset>
          );
        })}
      </div>
      {job.fault?.field && <p class="bad">Nothing is saved until that is put right.</p>}
      <p>
        <button type="submit" class="primary" disabled={Boolean(job.progress)}>
          Save and mark again
        </button>
      </p>
    </form>
  );
}
