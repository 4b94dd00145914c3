// Shows the form for a simple numeric problem. It has no data of its own: every field reads and writes the file.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatList } from '../../../../core/common/words.js';
import { toFields } from '../../server/fields.js';
import type { Fields } from '../../server/messages.js';
import type { ProblemFault } from '../../server/problems/messages.js';
import { Drop } from '../controls.js';
import { type Form, InFile, listSymbols, OtherFaults, SettingField } from './form-fields.js';
import { Givens } from './form-givens.js';
import { Mistakes, Steps } from './form-steps.js';
import type { Kit } from './load-tools.js';
import type { Session } from './session.js';

interface SimpleFormProps {
  readonly kit: Kit;
  readonly session: Session;
  /** It is absent while the file cannot be read. */
  readonly data?: Fields;
  readonly faults: readonly ProblemFault[];
  readonly showLine: (line: number) => void;
}

const IN_FORM = ['title', 'statement', 'figure', 'given', 'steps', 'ask', 'mistakes'];

export function SimpleForm({ kit, session, data, faults, showLine }: SimpleFormProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const toFocus = useRef('');
  const [removal, setRemoval] = useState<{ words: string; before: string; after: string }>();
  const { text, file } = session.draft;
  useLayoutEffect(() => {
    const control = toFocus.current && box.current?.querySelector<HTMLElement>(toFocus.current);
    toFocus.current = '';
    if (control) control.focus();
    if (control instanceof HTMLInputElement) control.select();
  });
  if (!data)
    return (
      <p class="notice nearly message">
        The form cannot show this file safely. Its layout is broken, a text in it needs quotes, or it uses aliases
        (names after *). Go on under “File”.
      </p>
    );

  const form: Form = {
    ...kit,
    data,
    faults,
    change(edit, removed) {
      session.changeText((before) => {
        const after = edit(before);
        if (removed) setRemoval({ words: removed, before, after });
        return after;
      });
      // The button that was pressed has gone with its row, but a tick stays.
      if (removed && !document.activeElement?.matches('input')) form.focus('.removal button');
      return undefined;
    },
    focus(selector) {
      toFocus.current = selector;
    },
    showInFile: (path) => showLine(kit.tools.findLine(text, path)),
  };
  // A row of a table has no single value to print.
  const isRow = (symbol: string): boolean =>
    ['table', 'rows', 'columns'].some((way) => way in toFields(toFields(data.given)[symbol]));
  const example = listSymbols(form, 'given').find((symbol) => !isRow(symbol)) ?? 'D';
  const others = Object.keys(data).filter((name) => !IN_FORM.includes(name));
  return (
    <div ref={box} class="stack simple-form">
      <SettingField form={form} path={['title']} label="Title" />
      <SettingField
        form={form}
        path={['statement']}
        kind="lines"
        label="Statement"
        hint={`Write {{${example}}} where the student’s value of ${example} belongs. Maths goes between dollar signs.`}
      />
      <Givens form={form} />
      <Steps form={form} />
      <Mistakes form={form} />
      <Picture form={form} file={file} />
      {others.length > 0 && (
        <InFile
          form={form}
          path={others.slice(-1)}
          words={`The file also sets ${formatList(others.map((name) => `“${name}”`))}, which the form keeps.`}
        />
      )}
      <OtherFaults form={form} at={[]} shown={IN_FORM} />
      {removal?.after === text && (
        <p class="notice row spread message removal">
          You removed {removal.words}.
          <button type="button" class="slim" onClick={() => form.change(() => removal.before)}>
            Put it back
          </button>
        </p>
      )}
    </div>
  );
}

function Picture({ form, file = '' }: { form: Form; file?: string }): JSX.Element {
  const { setField } = form.tools;
  const figure = toFields(form.data.figure);
  const hasFigure = Object.keys(figure).length > 0;
  const isPicture = 'image' in figure;
  function setPicture(name: string): undefined {
    form.focus('.picture textarea');
    return form.change((text) => {
      const pictured = setField(text, ['figure', 'image'], name);
      return 'alt' in figure ? pictured : setField(pictured, ['figure', 'alt'], '');
    });
  }
  return (
    <section class="stack picture">
      <div class="row spread">
        <h3>Figure</h3>
        {hasFigure && (
          <button
            type="button"
            class="quiet"
            onClick={() => form.change((text) => setField(text, ['figure']), 'the figure')}
          >
            Remove the figure
          </button>
        )}
      </div>
      {hasFigure && !isPicture ? (
        <InFile form={form} path={['figure']} words="This figure is drawn from the numbers." />
      ) : (
        <Drop
          route="own/picture"
          query={{ file }}
          kinds="PNG, JPEG or SVG"
          label={
            isPicture
              ? `Drop another picture here to replace ${String(figure.image).slice(0, 60)}`
              : 'Drop a picture here'
          }
          onKept={setPicture}
        />
      )}
      {isPicture && (
        <SettingField
          form={form}
          path={['figure', 'alt']}
          kind="lines"
          label="The picture in words, for a student who cannot see it"
        />
      )}
      <OtherFaults form={form} at={['figure']} shown={isPicture ? ['alt'] : []} />
    </section>
  );
}
