// Shows a written part: a place to write, and then the model answer, by which the student marks their own.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { formatList, partLetter } from '../../core/common/words.js';
import type { Mark } from '../../core/marking/mark.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { GENERAL_POINTS } from '../../core/tutor/self-marks.js';
import { listPartsGivenAway } from '../../core/tutor/spoilers.js';
import { formatMarks } from '../../outputs/html/views.js';
import { Html } from '../shared/html.js';
import { ModelAnswer, SchemePoint, type SolvedPart } from '../shared/question.js';
import { Answer } from './answer.js';
import type { Drawn, Page } from './page.js';
import { handIn, isRight, tickPoints, type Work } from './work.js';

interface Props {
  readonly page: Page;
  readonly drawn: Drawn;
  readonly position: number;
  /** What each part has earned. */
  readonly marks: readonly Mark[];
}

interface WorkProps extends Props {
  readonly work: Work;
  readonly onType: (typed: string[]) => void;
  readonly onChange: (work: Work) => void;
}

export function WrittenPart({ page, drawn, position, marks, work, onType, onChange }: WorkProps): JSX.Element {
  const { variant, view } = drawn;
  const letter = view.parts[position]?.letter;
  const isHandedIn = work.closed[position];
  const awaited = listPartsGivenAway(variant, position)
    .filter((other) => !work.closed[other] && !isRight(marks[other] as Mark))
    .map((other) => `(${partLetter(other)})`);
  const outcome = useRef<HTMLDivElement>(null);
  const wasPressed = useRef(false);
  // The button goes once it is pressed, so the focus moves to what takes its place.
  useEffect(() => {
    if (wasPressed.current) outcome.current?.focus();
    wasPressed.current = false;
  });
  function showModel(): void {
    wasPressed.current = true;
    onChange(handIn(work, position));
  }
  return (
    <div class="part written">
      <Answer page={page} drawn={drawn} index={position} typed={work.typed} onType={isHandedIn ? undefined : onType}>
        {!isHandedIn && (
          <button
            type="button"
            class="primary"
            aria-label={letter ? `Show the model answer to (${letter})` : undefined}
            onClick={showModel}
          >
            Show the model answer
          </button>
        )}
      </Answer>
      {isHandedIn && (
        <div ref={outcome} tabIndex={-1}>
          {awaited.length > 0 ? (
            <p class="notice">
              The model answer would give away {formatList(awaited)}. It appears here once you have{' '}
              {awaited.length > 1 ? 'those' : 'that'} right, or have seen the worked solution.
            </p>
          ) : (
            <SelfMarking
              {...{ page, drawn, position, marks }}
              ticked={work.ticks[position]}
              onTick={(ticked) => onChange(tickPoints(variant, work, position, ticked, page.contents))}
            />
          )}
        </div>
      )}
    </div>
  );
}

interface MarkingProps extends Props {
  readonly ticked?: readonly number[];
  readonly onTick: (ticked: number[]) => void;
}

export function SelfMarking({ page, drawn, position, marks, ticked = [], onTick }: MarkingProps): JSX.Element {
  const part = drawn.view.parts[position] as SolvedPart;
  const worth = listAskedParts(drawn.variant.problem)[position]?.marks ?? 0;
  const points = part.model?.scheme.length
    ? part.model.scheme
    : GENERAL_POINTS.map((textHtml) => ({ textHtml, marks: formatMarks(worth / GENERAL_POINTS.length, page.markup) }));
  const earned = formatMarks(worth * (marks[position]?.share ?? 0), page.markup);
  const toggle = (point: number): void =>
    onTick(ticked.includes(point) ? ticked.filter((other) => other !== point) : [...ticked, point]);
  return (
    <div class="self-marking">
      <p class="small">Model answer</p>
      <ModelAnswer part={part} />
      <fieldset>
        <legend class="small">Tick what your answer{part.letter && ` to (${part.letter})`} has</legend>
        {points.map((point, index) => (
          <label key={index} class="choice">
            <input type="checkbox" checked={ticked.includes(index)} onChange={() => toggle(index)} />
            <SchemePoint {...point} />
          </label>
        ))}
      </fieldset>
      <p class="small" aria-live="polite">
        <Html html={`You give yourself ${earned}.`} />
      </p>
    </div>
  );
}
