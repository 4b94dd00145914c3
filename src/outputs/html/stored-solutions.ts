// The question and worked solution for a feedback sheet, from the key alone. A sheet is never lost for want of a figure.

import { formatList } from '../../core/common/words.js';
import { composeQuestion } from '../../core/variant/question.js';
import { composeSolution } from '../../core/variant/solution.js';
import type { Variant } from '../../core/variant/variant.js';
import type { Key, KeyQuestion } from '../../course/key/key.js';
import { makeRestorer, type Restore } from '../../course/key/restore.js';
import type { Markup } from './markup.js';
import { type SolutionView, viewSolution } from './views.js';

export class StoredSolutions {
  private readonly restoreWhole: Restore;
  /** The ids of the problems whose figures have failed. They are not tried again. */
  private readonly withoutFigures = new Set<string>();

  /** @param restoreForMarking Gives a variant that has its working, and no figures. */
  constructor(
    key: Key,
    private readonly restoreForMarking: Restore,
    private readonly markup: Markup,
  ) {
    this.restoreWhole = makeRestorer(key, '', 'printing');
  }

  view(question: KeyQuestion): SolutionView {
    const viewRestored = (variant: Variant): SolutionView =>
      viewSolution(composeQuestion(variant), composeSolution(variant), question.parts, this.markup);
    if (!this.withoutFigures.has(question.problem)) {
      try {
        return viewRestored(this.restoreWhole(question));
      } catch {
        this.withoutFigures.add(question.problem);
      }
    }
    return viewRestored(this.restoreForMarking(question));
  }

  /** Returns a sentence on the figures that have been left out so far, if any have. */
  notes(): string[] {
    if (this.withoutFigures.size === 0) return [];
    const ids = formatList([...this.withoutFigures].map((id) => `"${id}"`));
    return [
      `The feedback sheets are without the figures of ${ids}, which could not be drawn. The marks are not affected.`,
    ];
  }
}
