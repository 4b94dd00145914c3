// Holds the problem that is being written, keeps its preview up to date, and saves it.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Fault } from '../../server/messages.js';
import type { ProblemPreview, ProblemText } from '../../server/problems/messages.js';
import { useLeaveWarning } from '../controls.js';
import { askServer, type Query, toFault } from '../server.js';
import type { Workspace } from '../workspace.js';
import { type Draft, isUnsaved, keepDraft, noteOpenDraft } from './kept-drafts.js';

export interface Session {
  readonly draft: Draft;
  /** While the text has a fault, its view is the last that could be drawn. */
  readonly preview: ProblemPreview & { readonly isOld?: boolean };
  /** Whether the browser holds all that has not been saved. */
  readonly isKept: boolean;
  changeText(change: (text: string) => string): void;
  showVariant(variant?: number): void;
  /** Resolves to the problem's file, or to the reason that it was not saved. */
  save(asNew?: boolean): Promise<string | Fault>;
  /** Drops what was typed, and takes up the file as it is on the disk. */
  reload(): Promise<Fault | undefined>;
}

const PAUSE_IN_TYPING_MS = 350;

export const getSetting = ({ outline }: Workspace): Query => ({
  edition: outline.edition,
  friction: outline.settings.friction,
  g: outline.settings.g,
  decimal: outline.settings.decimal,
});

export const toProblemText = ({ text, file, revision, copyOf }: Draft): ProblemText => ({
  text,
  file,
  revision,
  copyOf,
});

export function useSession(workspace: Workspace, opened: Draft): Session {
  const [{ draft, isKept }, setState] = useState({ draft: opened, isKept: true });
  const [preview, setPreview] = useState<Session['preview']>({ faults: [], isChangedOutside: false });
  const [variant, setVariant] = useState(1);
  const latest = useRef(opened);
  const previewedText = useRef(opened.text);
  useLeaveWarning(isUnsaved(draft));
  useEffect(() => {
    noteOpenDraft(opened);
    return () => {
      // Another tab may have taken up this draft meanwhile, and removed it from the storage.
      keepDraft(latest.current);
      noteOpenDraft();
    };
  }, []);

  function update(changes: Partial<Draft>): void {
    latest.current = { ...latest.current, ...changes };
    setState({ draft: latest.current, isKept: keepDraft(latest.current) });
  }

  async function reload(): Promise<Fault | undefined> {
    const before = latest.current;
    return askServer<ProblemText>('own/open', { name: before.file ?? '' }).then((problem) => {
      if (latest.current === before) update({ ...problem, base: problem.text });
      return undefined;
    }, toFault);
  }

  useEffect(() => {
    const controller = new AbortController();
    const fetchPreview = async (): Promise<void> => {
      const query = { ...getSetting(workspace), variant };
      const next = await askServer<ProblemPreview>('own/preview', query, toProblemText(draft), controller).catch(
        (error): ProblemPreview => ({ faults: [{ message: toFault(error).message }], isChangedOutside: false }),
      );
      if (controller.signal.aborted || latest.current !== draft) return;
      if (next.isChangedOutside && !isUnsaved(draft) && !(await reload())) return;
      setPreview((last) => ({ ...next, view: next.view ?? last.view, isOld: !next.view }));
    };
    const timer = setTimeout(fetchPreview, previewedText.current === draft.text ? 0 : PAUSE_IN_TYPING_MS);
    previewedText.current = draft.text;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [draft, variant, workspace.stamp]);

  return {
    draft,
    preview,
    isKept,
    reload,
    changeText(change) {
      const text = change(latest.current.text);
      if (text !== latest.current.text) update({ text });
    },
    showVariant: (wanted) => setVariant(wanted ?? variant + 1),
    save: (asNew) =>
      askServer<ProblemText>('own/save', asNew ? { asNew: 1 } : {}, toProblemText(latest.current)).then(
        ({ file, revision, text }) => {
          // Typing may have gone on while the request was on its way, so only the base is replaced.
          update({ file, revision, base: text });
          return file as string;
        },
        toFault,
      ),
  };
}
