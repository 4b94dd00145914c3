// Sets up CodeMirror for a problem file. Its colours are in author.css.
import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, indentService, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, Prec } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { ProblemFault, Vocabulary } from '../../../server/problems/messages.js';
import { listCompletions } from './completion.js';
import { faultMarks, setFaults } from './fault-marks.js';

export interface CodeEditor {
  /** Takes up a text that was changed elsewhere. The change can be undone like any other. */
  setText(text: string): void;
  showFaults(faults: readonly ProblemFault[]): void;
  goToLine(line: number): void;
  destroy(): void;
}

interface CodeEditorOptions {
  readonly parent: HTMLElement;
  readonly text: string;
  readonly vocabulary: Vocabulary;
  /** The id of the element that explains the keys. */
  readonly describedBy: string;
  readonly onChange: (text: string) => void;
}

const fromElsewhere = Annotation.define<true>();

const colours = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), class: 'code-name' },
  { tag: tags.lineComment, class: 'code-comment' },
]);

/** A new line lines up with the setting above it, or goes in a level if that setting opens a group or a text. */
const indentation = indentService.of((context, offset) => {
  const line = context.state.doc.lineAt(offset);
  const before = line.text.slice(0, offset - line.from);
  if (context.simulatedBreak !== offset) return undefined;
  const column = /^ *(- (?=\w+:))?/.exec(before)?.[0].length ?? 0;
  return /:( +[|>]-?)? *$/.test(before) ? column + 2 : column;
});

/** A line that wraps goes on further in than it began, or its rest would look like a setting of the outermost level. */
const hangingIndents = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const marks = Array.from({ length: doc.lines }, (_, index) => {
    const { from, text } = doc.line(index + 1);
    const width = Math.min(text.length - text.trimStart().length, 12) + 4;
    return Decoration.line({ attributes: { style: `--hang: ${width}ch` } }).range(from);
  });
  return Decoration.set(marks);
});

export function createCodeEditor({ parent, text, vocabulary, describedBy, onChange }: CodeEditorOptions): CodeEditor {
  const complete: CompletionSource = ({ state, pos, explicit }) =>
    listCompletions(state.doc.toString(), pos, vocabulary, explicit);
  const extensions = [
    lineNumbers(),
    history(),
    Prec.high(indentation),
    yaml(),
    syntaxHighlighting(colours),
    bracketMatching(),
    closeBrackets(),
    search({ top: true }),
    faultMarks,
    autocompletion({ override: [complete], icons: false, activateOnCompletion: ({ apply }) => /: $/.test(`${apply}`) }),
    keymap.of([
      // With no list open, Tab moves the focus on, so that the keyboard is never trapped.
      { key: 'Tab', run: acceptCompletion },
      { key: 'Enter', run: insertNewlineAndIndent },
      ...closeBracketsKeymap,
      ...searchKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      // A second press of Escape, meant for a list that has already gone, must not close the whole editor.
      { key: 'Escape', run: () => true },
    ]),
    EditorView.lineWrapping,
    hangingIndents,
    EditorView.contentAttributes.of({
      'aria-label': 'The problem file',
      'aria-describedby': describedBy,
      tabindex: '0',
    }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(fromElsewhere))) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent, state: EditorState.create({ doc: text, extensions }) });
  return {
    setText(next) {
      const now = view.state.doc.toString();
      if (now !== next) view.dispatch({ changes: findChange(now, next), annotations: fromElsewhere.of(true) });
    },
    showFaults: (faults) => view.dispatch({ effects: setFaults.of(faults) }),
    goToLine(line) {
      const { to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
      view.focus();
      view.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
    },
    destroy: () => view.destroy(),
  };
}

/** Returns the shortest single replacement that turns one text into another, so that the cursor keeps its place. */
function findChange(old: string, next: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, next.length);
  let from = 0;
  while (from < shorter && old[from] === next[from]) from++;
  let kept = 0;
  while (kept < shorter - from && old.at(-1 - kept) === next.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: next.slice(from, next.length - kept) };
}
