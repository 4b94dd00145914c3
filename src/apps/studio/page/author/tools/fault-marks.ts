// Shows each fault in full below its line, so that reading it needs no pointer. The words are put there by author.css.
// A block widget is not used, because in Chromium typing at the end of the line above one removed that line's break.
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { addToGroup } from '../../../../../core/common/groups.js';
import type { ProblemFault } from '../../../server/problems/messages.js';

export const setFaults = StateEffect.define<readonly ProblemFault[]>();

function markFaults(faults: readonly ProblemFault[], { doc }: EditorState): DecorationSet {
  const byLine = new Map<number, string[]>();
  for (const { line, message } of faults) if (line) addToGroup(byLine, Math.min(line, doc.lines), message);
  const marks = [...byLine].map(([line, messages]) =>
    Decoration.line({ attributes: { 'data-fault': messages.join('\n') } }).range(doc.line(line).from),
  );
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
