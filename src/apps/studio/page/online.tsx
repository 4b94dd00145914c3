// Shows the controls that export the exam to an LMS, and that make a practice page.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_VARIANT_COUNT, QUIZ_TARGETS, type Target } from '../../../outputs/lms/targets.js';
import { Tick } from './choices.js';
import { Field } from './controls.js';
import { Downloads, JobState, useJob } from './job.js';
import type { Workspace } from './workspace.js';

const TARGETS = Object.entries({
  'moodle-quiz': 'Moodle: the finished quiz (recommended)',
  moodle: 'Moodle XML: only the questions',
  canvas: 'Canvas',
  blackboard: 'Blackboard',
  brightspace: 'Brightspace',
  qti21: 'QTI 2.1',
  gift: 'GIFT',
} satisfies Record<Target, string>);
/** A question of these formats has only one answer. */
const ONE_ANSWER: readonly string[] = ['canvas', 'blackboard', 'brightspace', 'gift'] satisfies Target[];

export function Pools({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob(workspace, 'export');
  const [to, setTo] = useState('moodle-quiz');
  const [variants, setVariants] = useState(String(DEFAULT_VARIANT_COUNT));
  const [opens, setOpens] = useState('');
  const [closes, setCloses] = useState('');
  const [parts, setParts] = useState('last');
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
      {ONE_ANSWER.includes(to) && (
        <Tick
          label="Ask every part, as a question of its own, and not only the last"
          checked={parts === 'each'}
          onSave={(isEach) => void setParts(isEach ? 'each' : 'last')}
        />
      )}
      <p>
        <button
          type="button"
          disabled={Boolean(job.progress)}
          onClick={() => job.run({ to, parts, variants: Number(variants) || 0, ...(isQuiz && { opens, closes }) })}
        >
          Export
        </button>
      </p>
      <JobState job={job} />
      <Downloads workspace={workspace} kinds={kinds} />
    </section>
  );
}

export function Practice({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob(workspace, 'practice');
  const kinds = [
    [/^practice\/.*\.html$/, 'The practice page'],
    [/^practice\/.*\.zip$/, 'The same, as a SCORM package'],
  ] as const;
  return (
    <section class="card stack">
      <h2>A practice page for students</h2>
      <p class="small">One offline file with endless new numbers. It holds nobody's own numbers.</p>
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
