// Shows one variant of a problem of the bank, or of a question as the exam has it.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SolutionView } from '../../../outputs/html/views.js';
import { Html } from '../../shared/html.js';
import { Ask, Stem, Working } from '../../shared/question.js';
import type { Fault, Fields } from '../server/messages.js';
import type { Subject } from './author/dialog.js';
import { isOwnProblem } from './author/uses.js';
import { addProblem } from './bank.js';
import { Alert, Notes } from './controls.js';
import { useDraftPreview } from './editor/draft.js';
import { askServer, toFault } from './server.js';
import type { Workspace } from './workspace.js';

export const isWritten = ({ parts }: SolutionView): boolean => parts.every(({ written }) => written);

/** @param isOpen Whether the solution shows without being asked for. */
export function QuestionAndSolution({ view, isOpen }: { view: SolutionView; isOpen?: boolean }): JSX.Element {
  return (
    <>
      {(view.statementHtml || view.figureHtml) && <Stem view={view} />}
      {view.parts.map((part) => (
        <div key={part.id}>
          <Ask part={part} />
          {part.options?.map(({ letter, textHtml }) => (
            <Html key={letter} as="p" class="prose" html={`<b>${letter}</b>&ensp;${textHtml}`} />
          ))}
        </div>
      ))}
      <details open={isOpen}>
        <summary>{isWritten(view) ? 'Model answer and scheme' : 'Worked solution'}</summary>
        <Working view={view} />
      </details>
    </>
  );
}

interface PreviewProps {
  readonly workspace: Workspace;
  readonly title: string;
  readonly onEdit: () => void;
  readonly write: (subject: Subject) => void;
}

/** Opens a lecturer's own problem in the editor, or a copy of one of the bank's. */
function WriteButton({ problem, write }: Pick<PreviewProps, 'write'> & { problem: string }): JSX.Element {
  const isOwn = isOwnProblem(problem);
  return (
    <button type="button" class="quiet" onClick={() => write({ open: isOwn ? 'file' : 'copy', name: problem })}>
      {isOwn ? 'Open my problem' : 'Make my own copy'}
    </button>
  );
}

export function OfferPreview({ workspace, id, title, onEdit, write }: PreviewProps & { id: string }): JSX.Element {
  const [variant, setVariant] = useState(1);
  const [{ view, fault }, setState] = useState<{ view?: SolutionView; fault?: Fault }>({});
  const [refused, setRefused] = useState<Fault>();
  const { friction, g, decimal } = workspace.outline.settings;
  const { edition } = workspace.outline;
  useEffect(() => {
    const controller = new AbortController();
    askServer<SolutionView>('problem', { id, friction, g, decimal, variant, edition }, undefined, controller).then(
      (result) => setState({ view: result }),
      (error) => controller.signal.aborted || setState({ fault: toFault(error) }),
    );
    return () => controller.abort();
  }, [id, friction, g, decimal, variant, edition, workspace.stamp]);
  return (
    <section class="card stack preview" aria-labelledby="preview">
      <h2 id="preview">{view?.title ?? title}</h2>
      <Alert fault={fault} />
      {fault && isOwnProblem(id) && (
        <p>
          <WriteButton problem={id} write={write} />
        </p>
      )}
      {view && (
        <>
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={async (click) => setRefused(await addProblem(workspace, id, click))}
            >
              Add to the exam
            </button>
            {!isWritten(view) && (
              <button type="button" onClick={() => setVariant(variant + 1)}>
                Another variant
              </button>
            )}
            <button type="button" class="quiet" onClick={onEdit}>
              Edit this question
            </button>
            <WriteButton problem={id} write={write} />
          </div>
          <Alert fault={refused} />
          <QuestionAndSolution view={view} />
        </>
      )}
    </section>
  );
}

export function EntryPreview({
  workspace,
  entry,
  title,
  onEdit,
  write,
}: PreviewProps & { entry: Fields }): JSX.Element {
  const [variant, setVariant] = useState(1);
  const { views, notes, fault } = useDraftPreview(workspace, entry, variant);
  return (
    <section class="card stack preview" aria-labelledby="preview">
      <h2 id="preview">{title}</h2>
      <div class="row">
        <button type="button" class="primary" onClick={onEdit}>
          Edit this question
        </button>
        {(entry.chapter || entry.oneOf || !views.every(isWritten)) && (
          <button type="button" onClick={() => setVariant(variant + 1)}>
            Another variant
          </button>
        )}
        {typeof entry.problem === 'string' && <WriteButton problem={entry.problem} write={write} />}
      </div>
      <Alert fault={fault} />
      <Notes notes={notes} />
      {!fault && views.map((view, index) => <QuestionAndSolution key={index} view={view} />)}
    </section>
  );
}
