// Shows the problem's file in a code editor. It stays while the form is in view, and so keeps its history.
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { ProblemFault } from '../../server/problems/messages.js';
import type { Kit } from './load-tools.js';
import type { Session } from './session.js';
import type { CodeEditor } from './tools/code-editor.js';

interface FileViewProps {
  readonly kit: Kit;
  readonly session: Session;
  readonly faults: readonly ProblemFault[];
  /** The line to put the cursor on. */
  readonly target?: { readonly line: number };
  readonly isHidden: boolean;
}

export function FileView({ kit, session, faults, target, isHidden }: FileViewProps): JSX.Element {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor | undefined>(undefined);
  const { text } = session.draft;
  useLayoutEffect(() => {
    editor.current = kit.tools.createCodeEditor({
      parent: box.current as HTMLElement,
      text,
      vocabulary: kit.vocabulary,
      describedBy: id,
      onChange: (typed) => session.changeText(() => typed),
    });
    return () => editor.current?.destroy();
  }, []);
  useLayoutEffect(() => editor.current?.setText(text), [text]);
  useLayoutEffect(() => editor.current?.showFaults(faults), [faults]);
  useLayoutEffect(() => target && editor.current?.goToLine(target.line), [target]);
  return (
    <div class="file-view" hidden={isHidden}>
      <div ref={box} class="code" />
      <p id={id} class="small">
        Ctrl+Space lists what can stand at the cursor. Indent with spaces; Tab leaves the file.
      </p>
    </div>
  );
}
