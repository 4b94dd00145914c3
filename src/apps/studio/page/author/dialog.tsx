// Shows the editor in which a problem is written: a form or the file on one side, and a variant on the other.
import type { JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Fault } from '../../server/messages.js';
import type { ProblemText } from '../../server/problems/messages.js';
import { Alert } from '../controls.js';
import { askServer, toFault } from '../server.js';
import type { Workspace } from '../workspace.js';
import { Actions } from './actions.js';
import { useCheck } from './check.js';
import { FileView } from './file-view.js';
import { SimpleForm } from './form.js';
import { type Draft, forgetDraft, keepDraft, listDrafts, makeDraft } from './kept-drafts.js';
import { type Kit, loadKit } from './load-tools.js';
import { Notices } from './notices.js';
import { Results } from './results.js';
import { getSetting, useSession } from './session.js';

/** What the editor opens. */
export type Subject =
  | { readonly open: 'new' }
  | { readonly open: 'copy' | 'file'; readonly name: string }
  | { readonly open: 'draft'; readonly draft: Draft };

interface AuthorProps {
  readonly workspace: Workspace;
  readonly subject: Subject;
  /** Receives the problem's file, if it has one. */
  readonly onClose: (file?: string) => void;
}

/** Takes up unsaved work under a new key, since the tab that it was typed in may still be open. */
function resumeDraft(folder: string, draft: Draft): Draft {
  const resumed = makeDraft(folder, draft, draft.base);
  if (keepDraft(resumed)) forgetDraft(draft);
  return resumed;
}

async function openSubject(workspace: Workspace, subject: Subject): Promise<Draft> {
  const { folder } = workspace;
  if (subject.open === 'draft') return resumeDraft(folder, subject.draft);
  if (subject.open === 'new') return makeDraft(folder, await askServer('own/new'));
  if (subject.open === 'copy')
    return makeDraft(folder, await askServer('own/copy', { ...getSetting(workspace), id: subject.name }, {}));
  const problem = await askServer<ProblemText>('own/open', { name: subject.name });
  const unsaved = listDrafts(folder).find(({ file }) => file === problem.file);
  return unsaved ? resumeDraft(folder, unsaved) : makeDraft(folder, problem);
}

function nameDialog({ open }: Subject, draft?: Draft): string {
  if (open === 'copy' || draft?.copyOf) return 'My own copy';
  return open === 'file' || draft?.file ? 'My own problem' : 'A new problem';
}

export function ProblemEditor({ workspace, subject, onClose }: AuthorProps): JSX.Element {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const leaving = useRef<{ file?: string; isKept: boolean }>({ isKept: true });
  const [{ kit, opened, fault }, setState] = useState<{ kit?: Kit; opened?: Draft; fault?: Fault }>({});
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useEffect(() => {
    Promise.all([loadKit(), openSubject(workspace, subject)]).then(
      ([loaded, draft]) => setState({ kit: loaded, opened: draft }),
      (error) => setState({ fault: toFault(error) }),
    );
  }, []);
  const mayClose = (): boolean =>
    leaving.current.isKept || confirm('This browser cannot keep your changes. Close without saving them?');
  const close = (): void => {
    if (mayClose()) dialog.current?.close();
  };
  return (
    <dialog
      ref={dialog}
      class="editor author"
      aria-labelledby={id}
      onClose={() => onClose(leaving.current.file)}
      onCancel={(event) => event.target === dialog.current && !mayClose() && event.preventDefault()}
    >
      <h2 id={id}>{nameDialog(subject, opened)}</h2>
      {kit && opened ? (
        <Workbench workspace={workspace} kit={kit} opened={opened} leaving={leaving} close={close} />
      ) : (
        <div class="actions">
          {fault ? <Alert fault={fault} /> : <p class="small message">Opening…</p>}
          <button type="button" onClick={close}>
            Close
          </button>
        </div>
      )}
    </dialog>
  );
}

interface WorkbenchProps {
  readonly workspace: Workspace;
  readonly kit: Kit;
  readonly opened: Draft;
  readonly leaving: { current: { file?: string; isKept: boolean } };
  readonly close: () => void;
}

function Workbench({ workspace, kit, opened, leaving, close }: WorkbenchProps): JSX.Element {
  const session = useSession(workspace, opened);
  const { draft, preview } = session;
  const check = useCheck(workspace, draft);
  const data = useMemo(() => kit.tools.readFields(draft.text), [draft.text]);
  const isNumeric = !/^kind: *["']?(concept|written)/m.test(draft.text);
  const [wantsForm, setWantsForm] = useState(data !== undefined);
  const showsForm = wantsForm && isNumeric;
  // Each request is a new object, so that asking for the same line again moves the cursor again.
  const [target, setTarget] = useState(showsForm ? undefined : { line: 1 });
  const pane = useRef<HTMLDivElement>(null);
  leaving.current = { file: draft.file, isKept: session.isKept };
  useLayoutEffect(() => pane.current?.querySelector<HTMLElement>('.simple-form input')?.focus(), []);

  const checkFaults = check.isCurrent ? check.verdict?.faults : undefined;
  const faults = preview.faults.length > 0 ? preview.faults : (checkFaults ?? preview.faults);
  function showLine(line: number): void {
    setWantsForm(false);
    setTarget({ line });
  }
  return (
    <>
      <div class="panes">
        <div ref={pane} class={showsForm ? 'writing' : 'writing in-file'}>
          <Notices workspace={workspace} session={session} />
          {isNumeric && (
            <fieldset class="views" aria-label="Show the problem as">
              <button type="button" aria-pressed={showsForm} onClick={() => setWantsForm(true)}>
                Form
              </button>
              <button type="button" aria-pressed={!showsForm} onClick={() => setWantsForm(false)}>
                File
              </button>
            </fieldset>
          )}
          {showsForm && <SimpleForm kit={kit} session={session} data={data} faults={faults} showLine={showLine} />}
          <FileView kit={kit} session={session} faults={faults} target={target} isHidden={showsForm} />
        </div>
        <Results session={session} check={check} showLine={showLine} />
      </div>
      <Actions workspace={workspace} session={session} faultCount={faults.length} close={close} />
    </>
  );
}
