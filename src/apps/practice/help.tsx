// Offers help on one part: its hints, one at a time, and boxes in which to check the steps on the way.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { partLetter } from '../../core/common/words.js';
import type { Mark } from '../../core/marking/mark.js';
import { listStepGroups } from '../../core/tutor/check-steps.js';
import type { Hint } from '../../core/tutor/hint.js';
import { listHints } from '../../core/tutor/hints.js';
import { findPartToAnswerFirst } from '../../core/tutor/spoilers.js';
import type { Markup } from '../../outputs/html/markup.js';
import { renderPrincipleLine, viewEquation } from '../../outputs/html/views.js';
import { announce, Prose } from '../shared/html.js';
import { EquationLine } from '../shared/question.js';
import type { Drawn, Page } from './page.js';
import { StepChecks } from './step-checks.js';
import { isRight, isWritten, takeHint, type Work } from './work.js';

interface Props {
  readonly page: Page;
  readonly drawn: Drawn;
  readonly index: number;
  readonly work: Work;
  /** What each checked answer has earned. */
  readonly marks: readonly Mark[];
  readonly onChange: (work: Work) => void;
}

/** After this many wrong tries, the page points the student to its help. */
const TRIES_BEFORE_OFFER = 2;

export function isStuck(work: Work, index: number, mark: Mark): boolean {
  return !isRight(mark) && (work.attempts[index] ?? 0) >= TRIES_BEFORE_OFFER;
}

export function Help({ page, drawn, index, work, marks, onChange }: Props): JSX.Element {
  const { variant, entry, view } = drawn;
  const hints = listHints(variant, index, marks);
  const shown = work.hints[index] ?? 0;
  const next = hints[shown];
  const groups = useMemo(
    () => (variant.kind === 'numeric' ? listStepGroups(variant, index, entry.tolerance) : []),
    [variant, index, entry],
  );
  const [isChecking, setIsChecking] = useState(() =>
    Object.keys(work.lines).some((name) => name.startsWith(`${index} `)),
  );
  const [wasRefused, setWasRefused] = useState(false);
  const first = findPartToAnswerFirst(variant, index, work.closed);
  const awaitsWriting = isWritten(variant, first);
  const refusal = awaitsWriting
    ? `Answer (${partLetter(first)}) and ask for its model answer first, because this help could give it away.`
    : `Answer (${partLetter(first)}) first, because these hints would give it away.`;
  const list = useRef<HTMLOListElement>(null);
  const shownBefore = useRef(shown);
  useEffect(() => {
    if (shown > shownBefore.current) list.current?.querySelector<HTMLElement>(':scope > li:last-child')?.focus();
    shownBefore.current = shown;
  }, [shown]);

  function showHint(): void {
    setWasRefused(first >= 0);
    if (first >= 0) announce(refusal);
    else onChange(takeHint(work, index, Boolean(next?.isDecisive)));
  }
  function toggleSteps(): void {
    setWasRefused(awaitsWriting);
    if (awaitsWriting) announce(refusal);
    else setIsChecking(!isChecking);
  }
  const stuck = isStuck(work, index, marks[index] as Mark);
  const letter = view.parts[index]?.letter;
  const forPart = letter && <span class="unseen"> for ({letter})</span>;
  const costs = next?.isDecisive && (work.forfeits[index] ?? 0) === 0 && !isRight(marks[index] as Mark);
  return (
    <>
      {shown > 0 && (
        <ol ref={list} class="hints prose">
          {hints.slice(0, shown).map((hint) => (
            <Rung key={hint.title} hint={hint} markup={page.markup} />
          ))}
        </ol>
      )}
      {stuck && <p class="offer">{describeOffer(Boolean(next), groups.length > 0)}</p>}
      <div class="row help">
        {next && (
          <button type="button" class={stuck ? undefined : 'quiet'} onClick={showHint}>
            {shown === 0 ? 'Hint' : `Next hint: ${next.title.toLowerCase()}`}
            {costs && ' (for half marks)'}
            {forPart}
          </button>
        )}
        {groups.length > 0 && (
          <button type="button" class={stuck ? undefined : 'quiet'} aria-expanded={isChecking} onClick={toggleSteps}>
            Check my steps{forPart}
          </button>
        )}
      </div>
      {wasRefused && first >= 0 && <p class="small">{refusal}</p>}
      {isChecking &&
        groups.map((group, position) => (
          <StepChecks key={position} name={`${index} ${position}`} {...{ page, drawn, group, work, onChange }} />
        ))}
    </>
  );
}

function describeOffer(hasHint: boolean, hasSteps: boolean): string {
  if (hasSteps)
    return `Stuck? ${hasHint ? 'Take a hint, or check' : 'Check'} your steps to find the line that went wrong.`;
  return hasHint ? 'Stuck? Take a hint.' : 'Still stuck? Follow the worked solution below, and then try it afresh.';
}

function Rung({ hint: { title, paragraphs }, markup }: { hint: Hint; markup: Markup }): JSX.Element {
  return (
    <li tabIndex={-1}>
      <p class="small">{title}</p>
      {paragraphs.map((paragraph, position) =>
        typeof paragraph === 'string' ? (
          <Prose key={position} html={renderPrincipleLine(paragraph, markup)} />
        ) : (
          <EquationLine key={position} {...viewEquation(paragraph, markup)} />
        ),
      )}
    </li>
  );
}
