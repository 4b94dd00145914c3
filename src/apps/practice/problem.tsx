import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Mark } from '../../core/marking/mark.js';
import { markQuestion } from '../../core/marking/mark-question.js';
import { suggestProblem } from '../../outputs/practice/progress.js';
import { announce, Heading } from '../shared/html.js';
import { countStepsToAnswers, describeLevel, Stem, Working } from '../shared/question.js';
import { Answer, describeMarkAloud, Feedback } from './answer.js';
import { buildLink, type Drawn, type Page, useHistoryState } from './page.js';
import { addUpScore, checkPart, restartWork, startWork, type Work } from './work.js';

export function ProblemScreen({ page, drawn, code }: { page: Page; drawn: Drawn; code: string }): JSX.Element {
  const { entry, variant, view } = drawn;
  const [work, setWork] = useHistoryState<Work>(
    () => startWork(variant),
    (kept) => kept.closed?.length === view.parts.length,
  );
  /** An answer that was blank or could not be read. */
  const [refused, setRefused] = useState<{ index: number; mark: Mark }>();
  const marks = markQuestion(variant, work.checked, page.contents);
  const next = suggestProblem(page.contents.problems, page.store.read(), entry);

  function check(index: number): void {
    const { work: after, mark } = checkPart(variant, work, index, page.contents);
    announce(describeMarkAloud(mark));
    setRefused(after === work ? { index, mark } : undefined);
    if (after === work) return;
    saveWork(after);
  }
  function saveWork(after: Work): void {
    setWork({ ...after, counted: true });
    page.record(entry, addUpScore(variant, after.earned), !work.counted);
  }
  function onType(typed: string[]): void {
    setRefused(undefined);
    setWork({ ...work, typed });
  }
  function retry(): void {
    setRefused(undefined);
    setWork(restartWork(variant, work));
    document.querySelector<HTMLElement>('.part input')?.focus();
  }

  return (
    <>
      <div>
        <p class="small">
          {entry.chapter} · {describeLevel(entry)}
        </p>
        <Heading>{view.title}</Heading>
      </div>
      <div class="card stack">
        <Stem view={view} />
        {view.parts.map((part, index) => (
          <form
            key={part.id}
            class="part"
            onSubmit={(event) => {
              event.preventDefault();
              check(index);
            }}
          >
            <Answer page={page} drawn={drawn} index={index} onType={onType} typed={work.typed}>
              <button type="submit" class="primary" aria-label={part.letter ? `Check (${part.letter})` : undefined}>
                Check
              </button>
            </Answer>
            {refused?.index === index ? (
              <Feedback page={page} mark={refused.mark} />
            ) : (
              work.checked[index] &&
              work.checked[index] === work.typed[index] && (
                <Feedback page={page} mark={marks[index] as Mark} aside={`Attempt ${work.attempts[index]}`} />
              )
            )}
            {(marks[index] as Mark).share > (work.earned[index] ?? 0) && (
              <p class="small">You had been shown the way here, so try a new variant to make it count.</p>
            )}
          </form>
        ))}
      </div>
      <div class="row">
        <button
          type="button"
          onClick={() => location.assign(buildLink('problem', entry.id, page.drawNewCode(entry.id)))}
        >
          {variant.kind === 'numeric' ? 'New numbers' : 'New options'}
        </button>
        <button type="button" onClick={retry}>
          Retry these
        </button>
        {next && (
          <a class="button" href={buildLink('problem', next.entry.id)}>
            Next problem
          </a>
        )}
      </div>
      <Solution drawn={drawn} work={work} setWork={saveWork} />
      <Share code={code} />
    </>
  );
}

function Solution({
  drawn: { view },
  work,
  setWork,
}: {
  drawn: Drawn;
  work: Work;
  setWork: (work: Work) => void;
}): JSX.Element {
  const ends = countStepsToAnswers(view);
  const total = ends.at(-1) as number;
  const section = useRef<HTMLElement>(null);
  const before = useRef(work.steps);
  useEffect(() => {
    if (work.steps > before.current)
      section.current?.querySelectorAll<HTMLElement>('.working > li')[before.current]?.focus();
    before.current = work.steps;
  }, [work.steps]);
  const show = (steps: number): void =>
    setWork({ ...work, steps, closed: work.closed.map((was, index) => was || steps >= (ends[index] as number)) });
  return (
    <section ref={section} class="card" aria-labelledby="solution">
      <h2 id="solution">Worked solution</h2>
      {work.steps > 0 ? (
        <Working view={view} shown={work.steps} />
      ) : (
        <p class="small">Once you have seen a part's answer, that part earns no more on this variant.</p>
      )}
      {work.steps < total && (
        <div class="row more">
          <button type="button" onClick={() => show(work.steps + 1)}>
            {total === 1 ? 'Show the answer' : `Show step ${work.steps + 1} of ${total}`}
          </button>
          {total - work.steps > 1 && (
            <button type="button" class="quiet" onClick={() => show(total)}>
              Show all
            </button>
          )}
        </div>
      )}
    </section>
  );
}

function Share({ code }: { code: string }): JSX.Element {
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
      Variant {code}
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
