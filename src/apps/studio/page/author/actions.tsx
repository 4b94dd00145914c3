// Shows the buttons that save a problem and put it into the exam.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatCount } from '../../../../core/common/words.js';
import { announce } from '../../../shared/html.js';
import type { Edit, Fault } from '../../server/messages.js';
import { Alert } from '../controls.js';
import type { Workspace } from '../workspace.js';
import { isUnsaved } from './kept-drafts.js';
import type { Session } from './session.js';
import { listUses } from './uses.js';

interface ActionsProps {
  readonly workspace: Workspace;
  readonly session: Session;
  readonly faultCount: number;
  readonly close: () => void;
}

export function Actions({ workspace, session, faultCount, close }: ActionsProps): JSX.Element {
  const { draft } = session;
  const [refused, setRefused] = useState<Fault>();
  const isSaving = useRef(false);
  const isInExam = listUses(workspace.outline, draft.file).length > 0;
  const original = listUses(workspace.outline, draft.copyOf).length > 0 ? draft.copyOf : undefined;
  useEffect(() => setRefused(undefined), [draft.text, session.preview.isChangedOutside]);

  /** Saves the problem, makes a change to the exam if one is wanted, and resolves to whether all went well. */
  async function save(makeEdit?: (file: string) => Edit): Promise<boolean> {
    if (isSaving.current) return false;
    isSaving.current = true;
    const saved = await session.save();
    const isSaved = typeof saved === 'string';
    const examFault = isSaved && makeEdit ? await workspace.edit(makeEdit(saved)) : undefined;
    if (!makeEdit) await workspace.refresh();
    isSaving.current = false;
    if (!isSaved) setRefused({ message: `Not saved. ${saved.message}` });
    else setRefused(examFault && { message: `Saved, but not put into the exam. ${examFault.message}` });
    return isSaved && !examFault;
  }

  async function finish(): Promise<void> {
    const makeEdit = (file: string): Edit =>
      original ? { do: 'replace', problem: original, by: file } : { do: 'add', problem: file };
    if (!(await save(isInExam ? undefined : makeEdit))) return;
    close();
    announce(isInExam ? 'Saved.' : 'Saved, and put into the exam.');
  }

  useEffect(() => {
    const saveOnShortcut = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key !== 's') return;
      event.preventDefault();
      save();
    };
    addEventListener('keydown', saveOnShortcut);
    return () => removeEventListener('keydown', saveOnShortcut);
  });

  const state = draft.file && !isUnsaved(draft) ? `Saved in ${draft.file}.` : 'Not saved yet.';
  const lastStep = original ? 'Save and replace the bank’s' : 'Save and add to the exam';
  return (
    <div class="actions">
      <Alert fault={refused} />
      <p class="small state" role="status">
        {state} {faultCount > 0 && <b class="bad">{formatCount(faultCount, 'fault')} to mend.</b>}
      </p>
      <button type="button" onClick={close}>
        Close
      </button>
      <button type="button" onClick={() => save()}>
        Save
      </button>
      <button type="button" class="primary" onClick={finish}>
        {isInExam ? 'Save and close' : lastStep}
      </button>
    </div>
  );
}
