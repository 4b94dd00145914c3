// Shows each fault in full below its line, so that reading it needs no pointer.
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { ProblemFault } from '../../../server/problems/messages.js';

export const setFaults = StateEffect.define<readonly ProblemFault[]>();

class FaultWidget extends WidgetType {
  constructor(readonly message: string) {
    super();
  }

  override eq(other: FaultWidget): boolean {
    return other.message === this.message;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'line-fault', textContent: this.message });
  }
}

function markFaults(faults: readonly ProblemFault[], { doc }: EditorState): DecorationSet {
  const marks = faults.flatMap(({ line, message }) => {
    if (!line) return [];
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return [
      Decoration.line({ class: 'faulty-line' }).range(from),
      Decoration.widget({ widget: new FaultWidget(message), block: true, side: 1 }).range(to),
    ];
  });
  return Decoration.set(marks, true);
}

export const faultMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, state }) {
    const effect = effects.find((each) => each.is(setFaults));
    return effect ? markFaults(effect.value, state) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
