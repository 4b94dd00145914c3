import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Mark } from '../../core/marking/mark.js';
import { markPractice } from '../../core/tutor/mark-practice.js';
import { suggestProblem } from '../../outputs/practice/progress.js';
import { announce, Heading } from '../shared/html.js';
import { describeLevel } from '../shared/question.js';
import { Answer, describeMarkAloud, Feedback } from './answer.js';
import { BesideQuestion } from './beside.js';
import { useKeptState } from './drafts.js';
import { Help, isStuck } from './help.js';
import { buildLink, type Drawn, type Page } from './page.js';
import { Solution } from './solution.js';
import { checkPart, computeShare, isRight, restartWork, restoreWork, startWork, type Work } from './work.js';
import { WrittenPart } from './written.js';

const SOLVED = 'Solved. Every part stands right.';
const FOLLOWED_OLD_ANSWER = 'This followed from an earlier answer that you have since changed. Work it again.';

export function ProblemScreen({ page, drawn, code }: { page: Page; drawn: Drawn; code: string }): JSX.Element {
  const { entry, variant, view } = drawn;
  const [work, setWork] = useKeptState<Work>(
    () => startWork(variant),
    (kept) => restoreWork(variant, kept),
  );
  /** An answer that was blank or could not be read. */
  const [refused, setRefused] = useState<{ index: number; mark: Mark }>();
  /** Counts the retries, each of which empties the boxes of the steps too. */
  const [round, setRound] = useState(0);
  const marks = markChecked(work);
  const isSolved = computeShare(variant, work.earned, marks) === 1;
  const next = suggestProblem(page.contents.problems, page.store.read(), entry);

  function markChecked({ checked, followed, ticks }: Work): Mark[] {
    return markPractice(variant, checked, page.contents, ticks).map((mark, index) =>
      followed[index] && !isRight(mark) ? { ...mark, verdict: 'wrong', feedback: FOLLOWED_OLD_ANSWER } : mark,
    );
  }
  function check(index: number): void {
    const { work: after, mark } = checkPart(variant, work, index, page.contents);
    const isUndone = markChecked(after).some(
      (each, part) => part > index && !isRight(each) && isRight(marks[part] as Mark),
    );
    const remarks = [
      describeMarkAloud(mark),
      isUndone && 'A later part now needs working again.',
      after.solved && !work.solved && SOLVED,
      after !== work && isStuck(after, index, mark) && 'Help is offered below.',
    ];
    announce(remarks.filter(Boolean).join(' '));
    setRefused(after === work ? { index, mark } : undefined);
    if (after !== work) saveWork(after);
  }
  function saveWork(after: Work): void {
    // Help that costs nothing is not a try at the problem.
    const counted =
      work.counted || after.steps > 0 || [...after.checked, ...after.forfeits, ...after.closed].some(Boolean);
    const newMistakes = after.mistakes.filter((kind) => !work.mistakes.includes(kind));
    setWork({ ...after, counted });
    if (!counted) {
      page.recordMistakes(newMistakes);
      return;
    }
    page.record(entry, {
      share: computeShare(variant, after.earned, markPractice(variant, after.checked, page.contents, after.ticks)),
      isFirstAnswer: !work.counted,
      mistakes: after.mistakes,
      newMistakes,
      isNewlySolved: after.solved && !work.solved,
    });
  }
  function onType(typed: string[]): void {
    setRefused(undefined);
    setWork({ ...work, typed });
  }
  function retry(): void {
    setRefused(undefined);
    setRound(round + 1);
    setWork(restartWork(variant, work));
    document.querySelector<HTMLElement>('.part :is(input, textarea)')?.focus();
  }

  return (
    <>
      <div>
        <p class="small">
          {entry.chapter} · {describeLevel(entry)}
        </p>
        <Heading>{view.title}</Heading>
      </div>
      <BesideQuestion view={view}>
        <div class="card stack">
          {view.parts.map((part, index) => {
            if (part.written)
              return (
                <WrittenPart
                  key={part.id}
                  position={index}
                  {...{ page, drawn, work, marks, onType }}
                  onChange={saveWork}
                />
              );
            const mark = marks[index] as Mark;
            const isCurrent = work.checked[index] !== '' && work.checked[index] === work.typed[index];
            return (
              <div key={part.id} class="part">
                <form
                  onSubmit={(event) => {
                    event.preventDefault();
                    check(index);
                  }}
                >
                  <Answer page={page} drawn={drawn} index={index} onType={onType} typed={work.typed}>
                    <button
                      type="submit"
                      class="primary"
                      aria-label={part.letter ? `Check (${part.letter})` : undefined}
                    >
                      Check
                    </button>
                  </Answer>
                </form>
                {refused?.index === index ? (
                  <Feedback page={page} mark={refused.mark} />
                ) : (
                  isCurrent && <Feedback page={page} mark={mark} aside={`Attempt ${work.attempts[index]}`} />
                )}
                {isRight(mark) && mark.share > (work.earned[index] ?? 0) + 1e-9 && (
                  <p class="small">
                    {work.closed[index]
                      ? 'You had been shown the way here'
                      : 'With the last hint this earns half marks'}
                    , so {entry.isFixed ? 'start again' : 'try a new variant'} to make it count in full.
                  </p>
                )}
                {mark.verdict !== 'correct' && (
                  <Help key={round} {...{ page, drawn, index, work, marks }} onChange={saveWork} />
                )}
              </div>
            );
          })}
          {isSolved && <p class="good solved">{SOLVED}</p>}
        </div>
        <div class="row">
          <button
            type="button"
            onClick={() => location.assign(buildLink('problem', entry.id, page.drawNewCode(entry.id)))}
          >
            {entry.isFixed ? 'Start again' : variant.kind === 'numeric' ? 'New numbers' : 'New options'}
          </button>
          {!entry.isFixed && (
            <button type="button" onClick={retry}>
              Retry these
            </button>
          )}
          {next && (
            <a class={isSolved ? 'button primary' : 'button'} href={buildLink('problem', next.entry.id)}>
              Next problem
            </a>
          )}
        </div>
        {variant.kind !== 'written' && <Solution drawn={drawn} work={work} setWork={saveWork} />}
        <Share name={entry.isFixed ? 'This question never changes.' : `Variant ${code}`} />
      </BesideQuestion>
    </>
  );
}

function Share({ name }: { name: string }): JSX.Element {
  const [copied, setCopied] = useState<boolean>();
  async function copy(): Promise<void> {
    let done = true;
    try {
      await navigator.clipboard.writeText(location.href);
    } catch {
      done = false;
    }
    setCopied(done);
    announce(done ? 'The link is copied.' : 'Copy the link from the box that follows.');
  }
  return (
    <p class="row small">
      {name}
      <button type="button" class="quiet" onClick={copy}>
        Copy a link to it
      </button>
      {copied && 'Copied.'}
      {copied === false && (
        <input readOnly aria-label="Link" value={location.href} onFocus={(event) => event.currentTarget.select()} />
      )}
    </p>
  );
}
