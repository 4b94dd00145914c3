// Shows the worked solution a step at a time.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { countStepsToAnswers, Working } from '../shared/question.js';
import type { Drawn } from './page.js';
import { closeShownParts, type Work } from './work.js';

export function Solution({
  drawn: { view, variant },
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
  function show(steps: number): void {
    const shown = ends.flatMap((end, position) => (steps >= end ? position : []));
    setWork(closeShownParts(variant, { ...work, steps }, shown));
  }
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
