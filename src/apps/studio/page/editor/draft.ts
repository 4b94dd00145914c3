// Holds an entry while it is being edited, and keeps its preview up to date.
import { useEffect, useState } from 'preact/hooks';
import type { DraftPreview, Fault, Fields } from '../../server/messages.js';
import type { FieldProps } from '../controls.js';
import { askServer, toFault } from '../server.js';
import type { Workspace } from '../workspace.js';

/** What each part of the dialog needs in order to show and change the entry. */
export interface Form {
  readonly settings: Fields;
  /** @param control The name under which a fault that this change causes is shown. */
  change(control: string, changes: Fields): undefined;
  findFault(control: string): Fault | undefined;
}

const PAUSE_IN_TYPING_MS = 200;
const EMPTY: DraftPreview = { views: [], values: {}, notes: [] };

/** Returns the properties of a field that sets one setting of the entry as it is typed. */
export function bindField(form: Form, name: string): Omit<FieldProps, 'label'> {
  return {
    isLive: true,
    setting: name,
    value: String(form.settings[name] ?? ''),
    fault: form.findFault(name),
    onSave: (value) => form.change(name, { [name]: value }),
  };
}

export async function fetchDraftPreview(
  { exam, reword }: Workspace,
  entry: Fields,
  variant: number,
  signal?: AbortSignal,
): Promise<DraftPreview> {
  const preview = await askServer<DraftPreview>('draft', { exam, variant }, entry, { signal }).catch(
    (error): DraftPreview => ({ ...EMPTY, fault: toFault(error) }),
  );
  const { notes, fault } = preview;
  return { ...preview, notes: notes.map(reword), fault: fault && { ...fault, message: reword(fault.message) } };
}

/** Returns an entry's preview. While the entry has a fault, the views are those from before it. */
export function useDraftPreview(workspace: Workspace, entry: Fields | undefined, variant: number): DraftPreview {
  const [preview, setPreview] = useState(EMPTY);
  useEffect(() => {
    if (!entry) return setPreview(EMPTY);
    const controller = new AbortController();
    const update = async (): Promise<void> => {
      const next = await fetchDraftPreview(workspace, entry, variant, controller.signal);
      if (!controller.signal.aborted) setPreview((last) => (next.fault ? { ...last, fault: next.fault } : next));
    };
    const timer = setTimeout(update, preview === EMPTY ? 0 : PAUSE_IN_TYPING_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [JSON.stringify(entry), variant, workspace.stamp]);
  return preview;
}
