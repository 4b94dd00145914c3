import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Position } from '../server/messages.js';
import { ProblemEditor, type Subject } from './author/dialog.js';
import { findOpenDraft } from './author/kept-drafts.js';
import { UnsavedProblems } from './author/unsaved.js';
import { Bank } from './bank.js';
import { Editor, type Target } from './editor/dialog.js';
import { ExamPanel } from './exam.js';
import { BANK } from './offers.js';
import { EntryPreview, OfferPreview } from './preview.js';
import type { Workspace } from './workspace.js';

/** A problem of the bank, or else a question of the exam, which is known by its title too in case it moves. */
interface Shown {
  readonly id: string;
  readonly question?: Position & { readonly title?: string };
}

export function Choose({ workspace }: { workspace: Workspace }): JSX.Element {
  const offers = useMemo(() => [...workspace.own, ...BANK], [workspace.own]);
  const questions = workspace.outline.questions.flatMap(({ section, sides }, at) =>
    section ? [] : sides.map((each, side) => ({ ...each, at, side: sides.length > 1 ? side : undefined })),
  );
  const [shown, setShown] = useState<Shown>({ id: 'venturi-discharge', question: questions[0] });
  const [target, setTarget] = useState<Target>();
  const [subject, write] = useState((): Subject | undefined => {
    // A reload comes back to the problem that was being written.
    const draft = findOpenDraft(workspace.folder);
    return draft && { open: 'draft', draft };
  });
  const findAt = ({ at, side }: Position) => questions.find((each) => each.at === at && each.side === side);
  // A question that has moved is found by its title, and one whose title has changed is found by its position.
  const namesakes = questions.filter(({ title }) => title === shown.question?.title);
  const there = shown.question && findAt(shown.question);
  const question = there && namesakes.includes(there) ? there : (namesakes[0] ?? there);
  function show(next: Shown): void {
    setShown(next);
    // On a narrow screen the preview is below the list.
    if (!matchMedia('(min-width: 60rem)').matches) document.querySelector('.preview')?.scrollIntoView();
  }
  function open(next: Target): void {
    const edited = next.position && findAt(next.position);
    if (edited) setShown({ ...shown, question: edited });
    setTarget(next);
  }
  function editOffer(): void {
    const position = questions.find(({ settings }) => settings.problem === shown.id);
    open(position ? { position } : { entry: { problem: shown.id } });
  }
  function stopWriting(file?: string): void {
    write(undefined);
    if (file) setShown({ id: file, question: questions.find(({ settings }) => settings.problem === file) });
  }
  return (
    <div class="choose">
      {!subject && <UnsavedProblems folder={workspace.folder} resume={(draft) => write({ open: 'draft', draft })} />}
      <Bank
        workspace={workspace}
        offers={offers}
        shown={question ? '' : shown.id}
        show={(id) => show({ id })}
        onNew={() => write({ open: 'new' })}
      />
      {question ? (
        <EntryPreview
          key={question.title}
          workspace={workspace}
          title={question.title}
          entry={{ ...question.settings, marks: workspace.outline.questions[question.at]?.marks }}
          onEdit={() => open({ position: question })}
          write={write}
        />
      ) : (
        <OfferPreview
          key={shown.id}
          workspace={workspace}
          id={shown.id}
          title={offers.find(({ id }) => id === shown.id)?.title ?? shown.id}
          onEdit={editOffer}
          write={write}
        />
      )}
      <ExamPanel
        workspace={workspace}
        show={(position) => show({ ...shown, question: findAt(position) })}
        open={open}
        write={write}
      />
      {target && <Editor workspace={workspace} target={target} onClose={() => setTarget(undefined)} />}
      {subject && <ProblemEditor workspace={workspace} subject={subject} onClose={stopWriting} />}
    </div>
  );
}
