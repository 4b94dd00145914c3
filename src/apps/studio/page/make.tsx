import type { JSX } from 'preact';
import type { BuildResult } from '../../../commands/build/build.js';
import { formatCount, formatList, partLetter } from '../../../core/common/words.js';
import { Fold, Tick } from './choices.js';
import { Alert, Field } from './controls.js';
import { Downloads, JobState, useJob } from './job.js';
import { Pools, Practice } from './online.js';
import { PaperPreview } from './paper-preview.js';
import { LayoutSettings } from './settings.js';
import { countVersions, listStudents, type Workspace } from './workspace.js';

const BUILT = [
  [/^papers[ .]/, 'All the papers, ready to print'],
  [/^papers\/$/, 'One paper a student'],
  [/^solutions\/$/, 'Worked solutions'],
  [/^papers\/.*docx$/, 'Word copies of the papers'],
  [/^solutions\/.*docx$/, 'Word copies of the solutions'],
  [/^marking-sheet/, 'Answers, for marking by hand'],
  [/^moderation/, 'Marks by outcome, for the moderator'],
  [/^key\.json/, 'The key: keep it from students'],
  [/^responses-blank/, 'A table to type answers into'],
] as const;
const VERSION_OPTIONS = [
  ['0', 'None: everyone has their own numbers'] as const,
  ['1', '1: everyone has the same paper'] as const,
  ...Array.from({ length: 25 }, (_, index) => {
    const count = index + 2;
    return [String(count), `${count}: A to ${partLetter(count - 1).toUpperCase()}`] as const;
  }),
];

export function Make({ workspace, isActive }: { workspace: Workspace; isActive: boolean }): JSX.Element {
  const fault = workspace.outline.fault ?? workspace.outline.unfinished[0] ?? workspace.class.fault;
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
  return (
    <div class="halves">
      <div class="stack">
        <Papers workspace={workspace} />
        <Pools workspace={workspace} />
        <Practice workspace={workspace} />
      </div>
      <PaperPreview workspace={workspace} isActive={isActive} />
    </div>
  );
}

function describeBuild({ pageCounts = {}, versions = [] }: BuildResult): string {
  const counts = Object.values(pageCounts);
  const fewest = Math.min(...counts);
  const most = Math.max(...counts);
  const pages = `Each paper has ${fewest < most ? `${fewest} to ` : ''}${formatCount(most, 'page')}.`;
  const dealt = `You have ${formatList(versions.map(({ version, papers }) => `${papers} of version ${version}`))}.`;
  return ['They are ready.', counts.length > 0 && pages, versions.length > 1 && dealt].filter(Boolean).join(' ');
}

function Papers({ workspace }: { workspace: Workspace }): JSX.Element {
  const job = useJob<BuildResult>(workspace, 'build');
  const { choices, printed, files } = workspace;
  const versions = countVersions(workspace);
  const isStale = workspace.stale || (printed && printed.versions !== versions);
  const extras = [versions > 0 && formatCount(versions, 'version'), choices.docx && 'Word'].filter(Boolean);
  return (
    <section class="card stack">
      <h2>Papers, solutions and key</h2>
      {!choices.roster && !choices.copies && (
        <p class="notice">
          There is <a href="#class">no class</a> yet, so this makes one copy{versions > 1 && ' of each version'}.
        </p>
      )}
      <div>
        <LayoutSettings workspace={workspace} />
        <Fold title="Versions and Word copies" note={extras.join(', ')}>
          <Field
            label="Versions"
            hint="The class shares a few papers, which are dealt in turn down the list."
            value={String(versions)}
            options={VERSION_OPTIONS}
            onSave={(count) => workspace.choose({ versions: Number(count) })}
          />
          <Tick
            label="Also make Word copies, which an exam office can edit"
            checked={Boolean(choices.docx)}
            onSave={(docx) => workspace.choose({ docx })}
          />
        </Fold>
      </div>
      <p>
        <button type="button" class="primary" disabled={Boolean(job.progress)} onClick={() => job.run({})}>
          Make {formatCount(listStudents(workspace).length, 'paper')}
        </button>
      </p>
      <JobState job={job} sat={files.includes('grades.json')} />
      {job.result && !job.progress && !job.fault && !isStale && (
        <p class="notice right">
          {describeBuild(job.result)} After the exam, come back to <a href="#mark">mark it</a>.
        </p>
      )}
      {isStale && !job.progress && (
        <p class="notice nearly">The exam or the class has changed since these were made.</p>
      )}
      <Downloads workspace={workspace} kinds={BUILT} />
      {files.includes('key.json') && <p class="small">The files are in the folder “{workspace.out}”.</p>}
    </section>
  );
}
