// Tells the author what else their changes touch: a file that has changed, papers that exist, and the exam's own edits.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatList } from '../../../../core/common/words.js';
import type { Fault } from '../../server/messages.js';
import { Alert } from '../controls.js';
import { askServer } from '../server.js';
import type { Workspace } from '../workspace.js';
import type { Session } from './session.js';
import { listUses } from './uses.js';

const EXAM_EDITS = [
  ['statement', 'statement'],
  ['ask', 'wording of parts'],
  ['given', 'numbers'],
  ['parts', 'choice of parts'],
  ['symbols', 'symbols'],
] as const;

export function Notices({ workspace, session }: { workspace: Workspace; session: Session }): JSX.Element {
  const { file, copyOf } = session.draft;
  const uses = [file, copyOf].flatMap((name) => listUses(workspace.outline, name));
  const edits = EXAM_EDITS.flatMap(([name, words]) => (uses.some((settings) => settings[name]) ? words : []));
  const madeWithFile = useExamsMadeWith(file);
  const madeWithOriginal = useExamsMadeWith(copyOf);
  const isOriginalPrinted = listUses(workspace.outline, copyOf).length > 0 && madeWithOriginal.includes(workspace.exam);
  return (
    <>
      {session.preview.isChangedOutside && <ChangedOutside session={session} />}
      {madeWithFile.length > 0 && (
        <p class="notice nearly message">
          <b>Papers or a quiz have already been made from this problem,</b> for {formatList(madeWithFile)}. Saving
          changes neither them nor their key. If nobody has them yet, make them again. If they have been handed out,
          leave the givens alone, mend the steps, and use “Correct the key” under Mark.
        </p>
      )}
      {isOriginalPrinted && (
        <p class="notice nearly message">
          <b>Papers or a quiz have already been made with the bank’s problem.</b> With your copy in its place, everyone
          gets other numbers and they must be made again. If they have been handed out, leave the exam as it is.
        </p>
      )}
      {edits.length > 0 && (
        <p class="notice message">
          Your exam has its own {formatList(edits)} for this question. On the paper, that takes the place of what you
          write here.
        </p>
      )}
    </>
  );
}

function useExamsMadeWith(name?: string): readonly string[] {
  const [exams, setExams] = useState<readonly string[]>([]);
  useEffect(() => {
    // If the server does not answer, the preview says so.
    if (name) askServer<string[]>('own/made', { name }).then(setExams, () => setExams([]));
  }, [name]);
  return exams;
}

function ChangedOutside({ session }: { session: Session }): JSX.Element {
  const [fault, setFault] = useState<Fault>();
  async function saveAsNew(click: MouseEvent): Promise<void> {
    const saved = click.detail > 1 ? undefined : await session.save(true);
    setFault(typeof saved === 'string' ? undefined : saved);
  }
  async function takeOther(): Promise<void> {
    if (confirm('Drop what you have typed here, and open the other version?')) setFault(await session.reload());
  }
  return (
    <div class="notice wrong message stack" role="alert">
      <p>
        This file has been changed in another program or tab since you opened it. The studio will not write over it.
      </p>
      <div class="row">
        <button type="button" class="slim" onClick={saveAsNew}>
          Save mine as a new problem
        </button>
        <button type="button" class="slim" onClick={takeOther}>
          Take up the other version
        </button>
      </div>
      <Alert fault={fault} />
    </div>
  );
}
