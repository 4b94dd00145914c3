// Shows the dialog in which an entry is added or edited. Nothing is saved until its button is pressed.
import type { JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { announce } from '../../../shared/html.js';
import type { Edit, Fault, Fields, OpenedEntry, Position } from '../../server/messages.js';
import { Alert, Notes, useLeaveWarning } from '../controls.js';
import { QuestionAndSolution } from '../preview.js';
import { askServer, toFault } from '../server.js';
import type { Workspace } from '../workspace.js';
import { type Form, fetchDraftPreview, useDraftPreview } from './draft.js';
import { PickForm, SectionForm, WrittenForm } from './entry-forms.js';
import { completeForPreview, findMissing, listChanges } from './prepare-entry.js';
import { ProblemForm } from './problem-form.js';

/** An entry of the exam, or the first settings of one that is to be added. */
export interface Target {
  readonly position?: Position;
  readonly entry?: Fields;
}

interface EditorProps {
  readonly workspace: Workspace;
  readonly target: Target;
  readonly onClose: () => void;
}

/** The library blames these settings for a fault that any of several controls can cause. */
const VAGUE_FIELD = /^(|problem|given|parts|statement|ask|oneOf|chapter)$/;

export function Editor({ workspace, target: { position, entry }, onClose }: EditorProps): JSX.Element {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const isChanged = useRef(false);
  const [{ opened, fault }, setState] = useState<{ opened?: OpenedEntry; fault?: Fault }>({});
  const [{ settings, title }] = useState(() => {
    const listed = workspace.outline.questions[position?.at ?? -1];
    const side = listed?.sides[position?.side ?? 0];
    const marks = position?.side === undefined ? {} : { marks: listed?.marks };
    return { settings: entry ?? { ...side?.settings, ...marks }, title: side?.title };
  });
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useEffect(() => {
    askServer<OpenedEntry>('entry', { exam: workspace.exam }, settings).then(
      (result) => setState({ opened: result }),
      (error) => setState({ fault: toFault(error) }),
    );
  }, []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      class={'section' in settings ? 'editor narrow' : 'editor'}
      aria-labelledby={id}
      onClose={onClose}
      onCancel={(event) =>
        isChanged.current && !confirm('Close without saving your changes?') && event.preventDefault()
      }
    >
      <h2 id={id}>{position ? `Edit: ${title}` : (opened?.editable?.title ?? nameNewEntry(settings))}</h2>
      {opened ? (
        <EntryEditor workspace={workspace} position={position} opened={opened} isChanged={isChanged} close={close} />
      ) : (
        <div class="actions">
          <Alert fault={fault} />
          <button type="button" onClick={close}>
            Cancel
          </button>
        </div>
      )}
    </dialog>
  );
}

function nameNewEntry(settings: Fields): string {
  if ('section' in settings) return 'A new section';
  if ('written' in settings) return 'My own question';
  return 'problem' in settings ? 'A new question' : 'A random pick';
}

interface EntryEditorProps {
  readonly workspace: Workspace;
  readonly position?: Position;
  readonly opened: OpenedEntry;
  readonly isChanged: { current: boolean };
  readonly close: () => void;
}

function EntryEditor({ workspace, position, opened, isChanged, close }: EntryEditorProps): JSX.Element {
  const { questions } = workspace.outline;
  const isSection = 'section' in opened.settings;
  const [settings, setSettings] = useState(opened.settings);
  const [variant, setVariant] = useState(1);
  const [refused, setRefused] = useState<Fault>();
  // The first section usually heads the questions that are there, and a later one those that are still to come.
  const [at, setAt] = useState(isSection && !questions.some(({ section }) => section) ? 0 : questions.length);
  // This is the list as it was when the dialog opened, so a save is refused if another program has reordered it.
  const [edit] = useState(() => workspace.edit);
  const fields = useRef<HTMLDivElement>(null);
  const lastControl = useRef('');
  const isSaving = useRef(false);
  const preview = useDraftPreview(workspace, completeForPreview(settings), variant);
  isChanged.current = settings !== opened.settings;
  useLeaveWarning(isChanged.current);
  useLayoutEffect(() => fields.current?.querySelector<HTMLElement>('input, textarea, select')?.focus(), []);

  const blameControl = (fault?: Fault): Fault | undefined =>
    fault && VAGUE_FIELD.test(fault.field ?? '') && lastControl.current
      ? { ...fault, field: lastControl.current }
      : fault;
  const previewFault = useMemo(() => blameControl(preview.fault), [preview.fault?.message]);
  const fault = refused?.field ? refused : previewFault;
  const form: Form = {
    settings,
    findFault: (control) => (fault?.field === control ? fault : undefined),
    change(control, changes) {
      lastControl.current = control;
      setRefused(undefined);
      setSettings((now) => ({ ...now, ...changes }));
    },
  };
  useEffect(() => {
    const message = refused && fields.current?.querySelector('[role=alert]');
    message?.closest('details')?.setAttribute('open', '');
    message?.scrollIntoView({ block: 'nearest' });
  }, [refused]);

  async function save(): Promise<void> {
    if (isSaving.current) return;
    isSaving.current = true;
    const change: Edit = position
      ? { do: 'change', at: position.at, side: position.side, settings: listChanges(opened.settings, settings) }
      : { do: 'insert', entry: settings, at };
    const findDraftFault = async (): Promise<Fault | undefined> => {
      const { fault: found } = await fetchDraftPreview(workspace, settings, variant);
      return found?.message === previewFault?.message ? previewFault : blameControl(found);
    };
    const found = findMissing(settings) ?? (await findDraftFault()) ?? (await edit(change));
    isSaving.current = false;
    setRefused(found);
    if (found) return;
    announce(position ? 'Saved.' : 'Added to the exam.');
    close();
  }

  function renderForm(): JSX.Element {
    if (isSection) return <SectionForm form={form} placing={position ? undefined : { questions, at, setAt }} />;
    if ('written' in settings) return <WrittenForm form={form} />;
    if (!opened.editable) return <PickForm form={form} own={workspace.own} />;
    return (
      <ProblemForm form={form} editable={opened.editable} symbolsHtml={opened.symbolsHtml} values={preview.values} />
    );
  }
  const isFixed = 'written' in settings || opened.editable?.kind === 'written';
  return (
    <>
      <div class="panes">
        <div ref={fields} class="stack">
          {renderForm()}
        </div>
        {!isSection && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard must be able to reach it.
          <section class="stack draft" aria-label="Preview" tabIndex={0}>
            <div class="row spread">
              <h3>Preview</h3>
              {!isFixed && (
                <button type="button" class="slim" onClick={() => setVariant(variant + 1)}>
                  Another variant
                </button>
              )}
            </div>
            {previewFault && !previewFault.field && <Alert fault={previewFault} />}
            {previewFault?.field && (
              <p class="notice nearly message">The preview waits until the fault in red is put right.</p>
            )}
            <Notes notes={preview.notes} />
            {preview.views.map((view, index) => (
              <QuestionAndSolution key={index} view={view} isOpen={isFixed} />
            ))}
          </section>
        )}
      </div>
      <div class="actions">
        <Alert fault={refused && { message: `Not saved. ${refused.message}` }} />
        <button type="button" onClick={close}>
          Cancel
        </button>
        <button type="button" class="primary" onClick={save}>
          {position ? 'Save' : 'Add to the exam'}
        </button>
      </div>
    </>
  );
}
