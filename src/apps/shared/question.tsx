// Shows a question and its solution on a screen, for both the practice page and the studio.
import type { JSX } from 'preact';
import { capitalise } from '../../core/common/words.js';
import type { QuestionView, SolutionView } from '../../outputs/html/views.js';
import { Chart } from './chart.js';
import { Figure } from './figure.js';
import { Html, Prose, Wide } from './html.js';

export type SolvedPart = SolutionView['parts'][number];

export const LEVELS = ['Short', 'Standard', 'Long'];

export function describeLevel({ kind, difficulty }: { kind: string; difficulty: number }): string {
  return kind === 'numeric' ? (LEVELS[difficulty - 1] ?? '') : capitalise(kind);
}

export function Stem({ view }: { view: QuestionView }): JSX.Element {
  return (
    <div class="prose stem">
      {view.statementHtml && <Prose html={view.statementHtml + (view.dataHtml && `<p>${view.dataHtml}</p>`)} />}
      {view.figureHtml && <Figure html={view.figureHtml} />}
      {view.chartHtml && (
        <details open>
          <summary>Moody chart</summary>
          <Chart html={view.chartHtml} />
        </details>
      )}
    </div>
  );
}

export function Ask({ part }: { part: QuestionView['parts'][number] }): JSX.Element {
  return (
    <span class="ask prose">
      <span>
        {part.letter && <b>({part.letter}) </b>}
        <Html html={part.textHtml} />
      </span>
      <span class="marks">{part.marks}</span>
    </span>
  );
}

function Table({ headings, rows }: { headings: readonly string[]; rows: readonly (readonly string[])[] }): JSX.Element {
  return (
    <Wide>
      <table class="ruled">
        <thead>
          <tr>
            {headings.map((html) => (
              <th key={html}>
                {/* Not every screen reader accepts maths as a column's name, so it is given as plain text too. */}
                <Html class="unseen" html={html.replace(/<[^>]+>/g, '')} />
                <span aria-hidden="true">
                  <Html html={html} />
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.join()}>
              {row.map((html, index) => (
                <td key={index}>
                  <Html html={html} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Wide>
  );
}

export function EquationLine({ symbolHtml, sides }: { symbolHtml: string; sides: readonly string[] }): JSX.Element {
  return (
    <Wide class="equation">
      <Html html={symbolHtml} />
      <span class="sides">
        {sides.map((html) => (
          <Html key={html} html={html} />
        ))}
      </span>
    </Wide>
  );
}

function Step({ step: { whyHtml, equations, trials, afterHtml } }: { step: SolvedPart['steps'][number] }): JSX.Element {
  return (
    <>
      <Prose html={whyHtml} />
      {trials && (
        <p>
          <i>First trial</i>
        </p>
      )}
      {equations.map((equation) => (
        <EquationLine key={equation.symbolHtml} {...equation} />
      ))}
      {trials && (
        <Table
          headings={['Trial', ...trials.headings]}
          rows={trials.rows.map(({ number, cells }) => [String(number), ...cells])}
        />
      )}
      {afterHtml && <Prose html={`<p>${afterHtml}</p>`} />}
    </>
  );
}

export function ModelAnswer({ part: { model, sketchHtml } }: { part: SolvedPart }): JSX.Element {
  return (
    <div class="model prose">
      <Prose html={model?.answerHtml ?? ''} />
      {sketchHtml && <Figure html={sketchHtml} />}
    </div>
  );
}

export function SchemePoint({ textHtml, marks }: { textHtml: string; marks: string }): JSX.Element {
  return (
    <span class="ask prose point">
      <Html html={textHtml} />
      <Html class="marks" html={marks} />
    </span>
  );
}

function Result({ part }: { part: SolvedPart }): JSX.Element {
  if (part.model)
    return (
      <>
        <ModelAnswer part={part} />
        {part.model.scheme.length > 0 && (
          <ul class="scheme" aria-label="Marking scheme">
            {part.model.scheme.map((point, index) => (
              <li key={index}>
                <SchemePoint {...point} />
              </li>
            ))}
          </ul>
        )}
      </>
    );
  return (
    <>
      {part.verdicts && !part.brief && (
        <ul class="verdicts">
          {part.verdicts.map(({ letter, right, textHtml, sayHtml }) => (
            <li key={letter}>
              <b>{letter}</b> <Html html={textHtml} />{' '}
              <b class={right ? 'good' : 'bad'}>{right ? 'True.' : 'False.'}</b> <Html html={sayHtml} />
            </li>
          ))}
        </ul>
      )}
      <p class="result">
        <Html class="key" html={part.answerHtml} />
        {part.acceptedHtml && <Html class="small" html={`accepted: ${part.acceptedHtml}`} />}
      </p>
      {part.losses && <Table {...part.losses} />}
      {part.sketchHtml && <Figure html={part.sketchHtml} />}
    </>
  );
}

/** Returns, for each part, how many steps are showing once its answer is. A part with no working is one step. */
export function countStepsToAnswers({ parts }: SolutionView): number[] {
  let count = 0;
  return parts.map(({ steps }) => {
    count += Math.max(1, steps.length);
    return count;
  });
}

/**
 * Shows the worked solution.
 * @param shown The number of steps to show. By default all are shown.
 */
export function Working({
  view,
  shown = Number.POSITIVE_INFINITY,
}: {
  view: SolutionView;
  shown?: number;
}): JSX.Element {
  const steps = view.parts.flatMap((part) =>
    (part.steps.length ? part.steps : [undefined]).map((step, index, all) => ({
      part,
      step,
      first: index === 0,
      last: index === all.length - 1,
    })),
  );
  const firstWorked = steps.findIndex(({ part }) => !part.written);
  return (
    <ol class="working prose">
      {steps.slice(0, shown).map(({ part, step, first, last }, index) => (
        <li key={index} tabIndex={-1}>
          {index === firstWorked && view.conversions.length > 0 && (
            <Html as="p" html={`In consistent units, ${view.conversions.join('; ')}.`} />
          )}
          {first && part.letter && (
            <p>
              <b>
                ({part.letter}) <Html html={part.textHtml} />
              </b>
            </p>
          )}
          {step && <Step step={step} />}
          {last && <Result part={part} />}
        </li>
      ))}
    </ol>
  );
}
