// Shows the paper that one student would get, and how many pages it has.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatCount } from '../../../core/common/words.js';
import type { Fault } from '../server/messages.js';
import { Alert, Field } from './controls.js';
import { askServer, buildAddress } from './server.js';
import { countVersions, listStudents, type Workspace } from './workspace.js';

const MOST_OFFERED = 500;
/** Counting pages starts a browser, so it waits until the settings have stopped changing. */
const PAUSE_BEFORE_COUNTING_MS = 600;

export function PaperPreview({ workspace, isActive }: { workspace: Workspace; isActive: boolean }): JSX.Element | null {
  const { exam, stamp } = workspace;
  const students = listStudents(workspace).slice(0, MOST_OFFERED);
  const [chosen, setChosen] = useState('0');
  const [fault, setFault] = useState<Fault>();
  const [counted, setCounted] = useState<{ page: string; count?: number }>();
  const student = Math.min(Number(chosen), students.length - 1);
  const of = `${students[student]?.[1]} ${countVersions(workspace)}`;
  const page = buildAddress('paper', { exam, student, stamp, of });
  useEffect(() => {
    if (!isActive) return undefined;
    const controller = new AbortController();
    // An iframe cannot report why it failed, so the page is fetched as well to find any fault.
    fetch(page, controller).then(
      async (reply) => setFault(reply.ok ? undefined : (await reply.json()).fault),
      () => {},
    );
    // Where no browser will start there is no count, and making the papers says why.
    const countPages = () =>
      askServer<number | undefined>('pages', { exam, student }, undefined, controller).then(
        (count) => setCounted({ page, count }),
        () => {},
      );
    const timer = counted?.page === page ? undefined : setTimeout(countPages, PAUSE_BEFORE_COUNTING_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [page, isActive]);
  if (!isActive) return null;
  return (
    <section class="card stack">
      <div class="row spread">
        <h2>Preview</h2>
        <span class="row">
          <span role="status">{counted?.page === page && counted.count ? formatCount(counted.count, 'page') : ''}</span>
          <a href={buildAddress('paper', { exam, student, as: 'pdf' })} target="_blank" rel="noreferrer">
            Open as a PDF
          </a>
        </span>
      </div>
      <Field
        label="The paper of"
        value={String(student)}
        options={students.map(([, name], index) => [String(index), name])}
        onSave={(value) => void setChosen(value)}
      />
      {fault ? (
        <Alert fault={{ message: workspace.reword(fault.message) }} />
      ) : (
        <iframe key={page} title="The paper" src={page} />
      )}
    </section>
  );
}
