import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { WHO } from '../../../course/responses/decision-words.js';
import type { Decision, Marking } from '../server/messages.js';
import { Drop, ENCODINGS, Field, labelByValue } from './controls.js';
import { Downloads, JobState, useJob } from './job.js';
import { Rekey } from './rekey.js';
import { type Book, GRADED, Results } from './results.js';
import { Review } from './review.js';
import { buildAddress } from './server.js';
import { WhoSat } from './who-sat.js';
import type { Workspace } from './workspace.js';
import { WrittenMarks } from './written-marks.js';

export function Mark({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob<Marking>(workspace, 'grade');
  const [book, setBook] = useState<Book>({
    gradebook: /gradebook-([a-z]+)/.exec(workspace.files.join())?.[1] ?? '',
    gradeItem: '',
  });
  const { choices, files } = workspace;
  const blanks = files.filter((name) => name.startsWith('responses-blank')).map((name) => `${workspace.out}/${name}`);
  const tables = [...workspace.tables, ...blanks];
  const problems = workspace.outline.questions.flatMap((entry) => entry.problems);
  const isAllWritten = problems.length > 0 && problems.every(({ isWritten }) => isWritten);
  const { result } = job;
  const unclear = result?.review.filter(({ part }) => part === WHO) ?? [];
  const answers = result?.review.filter(({ part, written }) => part !== WHO && !written) ?? [];
  const hasWritten = result && (result.ofAbsent.length > 0 || result.review.some(({ written }) => written));
  const runMarking = (options: object = {}, { gradebook, gradeItem } = book) =>
    job.run({ ...options, gradebook: gradebook || undefined, gradeItem: gradeItem || undefined });
  const saveDecisions = (decisions: Decision[]) => runMarking({ decisions });
  async function markWith(chosen: Workspace['choices']) {
    const fault = await workspace.choose(chosen);
    if (!fault && (chosen.responses ?? choices.responses)) runMarking();
    return fault;
  }
  const chooseResponses = (name: string) =>
    name ? markWith({ responses: name, responsesEncoding: undefined }) : workspace.choose({ responses: undefined });
  function changeBook(next: Book): undefined {
    setBook(next);
    runMarking({}, next);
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
          <p class="small">
            One row a student and one column a part, as in this table or a Google or Microsoft form.
            {problems.some(({ isWritten }) => isWritten) &&
              ' For a written part, type its marks, or leave it empty and give them here afterwards.'}
          </p>
          <Downloads workspace={workspace} kinds={[[/^responses-blank/, 'A table to type answers into']]} />
          <Drop label="Drop the answers here" onKept={chooseResponses} />
          {isAllWritten && !choices.responses && blanks[0] && (
            <button type="button" class="primary" onClick={() => chooseResponses(blanks[0] as string)}>
              Or type the marks here, with no table
            </button>
          )}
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
          <Results
            workspace={workspace}
            result={result}
            isBusy={Boolean(job.progress)}
            book={book}
            onBook={changeBook}
            onMark={runMarking}
          />
        )}
        <Rekey workspace={workspace} onRekeyed={() => choices.responses && runMarking()} />
      </div>
      {result && (
        <div class="stack">
          {unclear.length > 0 && (
            <WhoSat
              key={JSON.stringify(unclear)}
              busy={Boolean(job.progress)}
              rows={unclear}
              versions={workspace.printed?.versions ?? 0}
              onSave={saveDecisions}
            />
          )}
          {answers.length > 0 && (
            <Review key={JSON.stringify(answers)} job={job} review={answers} onSave={saveDecisions} />
          )}
          {hasWritten && <WrittenMarks job={job} result={result} onSave={saveDecisions} />}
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
