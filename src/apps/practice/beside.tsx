import type { ComponentChildren, JSX } from 'preact';
import type { QuestionView } from '../../outputs/html/views.js';
import { Stem } from '../shared/question.js';

/** Lays out a question and the work on it. On a wide screen they stand side by side, and the question stays in view. */
export function BesideQuestion({ view, children }: { view: QuestionView; children: ComponentChildren }): JSX.Element {
  if (!view.statementHtml && !view.figureHtml && !view.chartHtml) return <div class="stack">{children}</div>;
  return (
    <div class="stack beside">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: A tall question scrolls, and the keyboard must reach it. */}
      <div class="card question" tabIndex={0}>
        <Stem view={view} />
      </div>
      <div class="stack">{children}</div>
    </div>
  );
}
