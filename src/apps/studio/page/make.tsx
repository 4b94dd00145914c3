import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatCount } from '../../../core/common/words.js';
import { DEFAULT_VARIANT_COUNT, QUIZ_TARGETS, type Target } from '../../../outputs/lms/targets.js';
import type { Fault } from '../server/messages.js';
import { Alert, Field } from './controls.js';
import { Downloads, JobState, useJob } from './job.js';
import { buildAddress } from './server.js';
import type { Workspace } from './workspace.js';

const BUILT = [
  [/^papers[ .]/, 'All the papers, ready to print'],
  [/^papers\/$/, 'One paper a student'],
  [/^solutions\/$/, 'Worked solutions'],
  [/^marking-sheet/, 'Answers, for marking by hand'],
  [/^key\.json/, 'The key: keep it from students'],
  [/^responses-blank/, 'A table to type answers into'],
] as const;
const TARGETS = Object.entries({
  'moodle-quiz': 'Moodle: the finished quiz (recommended)',
  moodle: 'Moodle XML: only the questions',
  canvas: 'Canvas',
  blackboard: 'Blackboard',
  brightspace: 'Brightspace',
  qti21: 'QTI 2.1',
  gift: 'GIFT',
} satisfies Record<Target, string>);
const MOST_OFFERED = 500;

export function Make({ workspace }: { workspace: Workspace }): JSX.Element {
  const fault = workspace.outline.fault ?? workspace.class.fault;
  if (fault || workspace.outline.questions.length === 0) {
    return (
      <div class="card stack">
        {fault ? <Alert fault={fault} /> : <p>The exam has no questions yet.</p>}
        <p>
          <a class="button primary" href={fault && fault === workspace.class.fault ? '#class' : '#choose'}>
            Go back to it
          </a>
        </p>
      </div>
    );
  }
  const students =
    workspace.class.roster?.students.map(({ id, name }) => `${id} ${name}`) ??
    Array.from({ length: workspace.choices.copies ?? 1 }, (_, index) => `Copy ${index + 1}`);
  return (
    <div class="halves">
      <div class="stack">
        <Papers workspace={workspace} count={students.length} />
        <Pools workspace={workspace} />
        <Practice workspace={workspace} />
      </div>
      <Paper workspace={workspace} students={students.slice(0, MOST_OFFERED)} />
    </div>
  );
}

function Papers({ workspace, count }: { workspace: Workspace; count: number }): JSX.Element {
  const job = useJob(workspace, 'build');
  return (
    <section class="card stack">
      <h2>Papers, solutions and key</h2>
      {!workspace.choices.roster && !workspace.choices.copies && (
        <p class="notice">
          There is <a href="#class">no class</a> yet, so this makes one copy.
        </p>
      )}
      <p>
        <button type="button" class="primary" disabled={Boolean(job.progress)} onClick={() => job.run({})}>
          Make {formatCount(count, 'paper')}
        </button>
      </p>
      <JobState job={job} sat={workspace.files.includes('grades.json')} />
      {job.result && !job.progress && !job.fault && !workspace.stale && (
        <p class="notice right">
          They are ready. After the exam, come back to <a href="#mark">mark it</a>.
        </p>
      )}
      {workspace.stale && !job.progress && (
        <p class="notice nearly">The exam or the class has changed since these were made.</p>
      )}
      <Downloads workspace={workspace} kinds={BUILT} />
      {workspace.files.includes('key.json') && <p class="small">The files are in the folder “{workspace.out}”.</p>}
    </section>
  );
}

function Pools({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob(workspace, 'export');
  const [to, setTo] = useState('moodle-quiz');
  const [variants, setVariants] = useState(String(DEFAULT_VARIANT_COUNT));
  const [opens, setOpens] = useState('');
  const [closes, setCloses] = useState('');
  const isQuiz = QUIZ_TARGETS.includes(to);
  const kinds = [
    [new RegExp(`^${to}/(?!key|how)`), isQuiz ? 'The quiz, to import' : 'The questions, to import'],
    [new RegExp(`^${to}/how`), 'The steps to import it'],
    [new RegExp(`^${to}/key\\.json`), 'Its key'],
  ] as const;
  return (
    <section class="card stack">
      <h2>A quiz for your LMS</h2>
      <div class="pair">
        <Field label="Format" value={to} options={TARGETS} onSave={(value) => void setTo(value)} />
        <Field label="Variants of each question" value={variants} onSave={(value) => void setVariants(value)} />
      </div>
      {isQuiz && (
        <div class="pair">
          <Field label="Opens" kind="time" value={opens} onSave={(value) => void setOpens(value)} />
          <Field label="Closes" kind="time" value={closes} onSave={(value) => void setCloses(value)} />
        </div>
      )}
      <p>
        <button
          type="button"
          disabled={Boolean(job.progress)}
          onClick={() => job.run({ to, variants: Number(variants) || 0, ...(isQuiz && { opens, closes }) })}
        >
          Export
        </button>
      </p>
      <JobState job={job} />
      <Downloads workspace={workspace} kinds={kinds} />
    </section>
  );
}

function Practice({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob(workspace, 'practice');
  const kinds = [
    [/^practice\/.*\.html$/, 'The practice page'],
    [/^practice\/.*\.zip$/, 'The same, as a SCORM package'],
  ] as const;
  return (
    <section class="card stack">
      <h2>A practice page for students</h2>
      <p class="small">One offline file with endless new numbers. It holds nobody's paper.</p>
      <div class="row">
        <button type="button" disabled={Boolean(job.progress)} onClick={() => job.run({ bank: true })}>
          With the whole bank
        </button>
        <button type="button" disabled={Boolean(job.progress)} onClick={() => job.run({ bank: false })}>
          With this exam's problems
        </button>
      </div>
      <JobState job={job} />
      <Downloads workspace={workspace} kinds={kinds} />
    </section>
  );
}

function Paper({
  workspace: { exam, stamp },
  students,
}: {
  workspace: Workspace;
  students: readonly string[];
}): JSX.Element {
  const [chosen, setChosen] = useState('0');
  const [fault, setFault] = useState<Fault>();
  const student = Math.min(Number(chosen), students.length - 1);
  const page = buildAddress('paper', { exam, student, stamp, of: students[student] ?? '' });
  // An iframe cannot report why it failed, so the page is fetched as well to find any fault.
  useEffect(() => {
    fetch(page).then(
      async (reply) => setFault(reply.ok ? undefined : (await reply.json()).fault),
      () => {},
    );
  }, [page]);
  return (
    <section class="card stack">
      <div class="row spread">
        <h2>Preview</h2>
        <a href={buildAddress('paper', { exam, student, as: 'pdf' })} target="_blank" rel="noreferrer">
          Open as a PDF
        </a>
      </div>
      <Field
        label="The paper of"
        value={String(student)}
        options={students.map((name, index) => [String(index), name])}
        onSave={(value) => void setChosen(value)}
      />
      {fault ? <Alert fault={fault} /> : <iframe key={page} title="The paper" src={page} />}
    </section>
  );
}
