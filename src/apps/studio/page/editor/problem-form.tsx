// Shows the form that edits one problem for this exam: its wording, its parts, its numbers and its symbols.
import type { JSX } from 'preact';
import { formatCount, partLetter } from '../../../../core/common/words.js';
import type { Editable } from '../../../../course/exam/edits/describe.js';
import { toFields, toTexts } from '../../server/fields.js';
import type { Value } from '../../server/messages.js';
import { ENTRY_LABELS } from '../../server/settings.js';
import { Fold, Tick } from '../choices.js';
import { Alert, Field } from '../controls.js';
import { unwrapLines } from '../unwrap-lines.js';
import type { Form } from './draft.js';
import { Givens, SymbolLabel } from './givens.js';
import { AnswerFold, MarksField, TagFields, WorkingSpaceField } from './shared-fields.js';

interface ProblemProps {
  readonly form: Form;
  readonly editable: Editable;
  readonly symbolsHtml?: Readonly<Record<string, string>>;
}

const listAsked = ({ form: { settings }, editable }: ProblemProps): Editable['parts'] =>
  editable.parts.filter(({ letter }) => !settings.parts || toTexts(settings.parts).includes(letter));

export function ProblemForm(props: ProblemProps & { values: Readonly<Record<string, string>> }): JSX.Element {
  const { form, editable } = props;
  const asked = listAsked(props);
  const numeric = asked.flatMap(({ written }, index) =>
    written ? [] : [[partLetter(index), `Part (${partLetter(index)}) of the preview`] as const],
  );
  const [example] = /\{\{\w+\}\}/.exec(editable.statement) ?? [];
  const placeholderHint = example
    ? `Keep each name in braces, such as ${example}: the student’s number goes there. `
    : '';
  return (
    <>
      <TagFields form={form}>
        <MarksField form={form} usual={asked.reduce((sum, { marks }) => sum + marks, 0)} />
      </TagFields>
      <div>
        {editable.givens.length > 0 && <Givens {...props} />}
        {editable.symbols.length > 0 && <Symbols {...props} />}
        {editable.kind === 'numeric' && <AnswerFold form={form} parts={numeric} />}
      </div>
      {(editable.statement || form.settings.statement) && (
        <Wording
          form={form}
          control="statement"
          label={ENTRY_LABELS.statement}
          hint={`${placeholderHint}Maths goes between dollar signs.`}
          original={editable.statement}
          own={form.settings.statement}
          onSave={(statement) => form.change('statement', { statement })}
        />
      )}
      <Parts {...props} />
      {editable.kind !== 'numeric' && <WorkingSpaceField form={form} />}
    </>
  );
}

interface WordingProps {
  readonly form: Form;
  readonly control: string;
  readonly label: string;
  readonly hint?: string;
  readonly original: string;
  readonly own: Value;
  readonly onSave: (text: string | undefined) => undefined;
}

function Wording({ form, control, label, hint, original, own, onSave }: WordingProps): JSX.Element {
  const usual = unwrapLines(original);
  return (
    <div>
      <Field
        isLive
        kind="lines"
        setting={control.replace(/\..*/, '')}
        label={label}
        hint={hint}
        value={String(own || usual)}
        fault={form.findFault(control)}
        onSave={(text) => onSave(text.trim() === usual ? undefined : text)}
      />
      {own && (
        <button type="button" class="quiet" onClick={() => onSave(undefined)}>
          Go back to the original wording
        </button>
      )}
    </div>
  );
}

function Parts(props: ProblemProps): JSX.Element {
  const { form, editable } = props;
  const asked = listAsked(props).map(({ letter }) => letter);
  const ask = toFields(form.settings.ask);
  const isSeveral = editable.parts.length > 1;
  function tickPart(ticked: string, isAsked: boolean): undefined {
    const letters = editable.parts.map(({ letter }) => letter);
    const parts = letters.filter((letter) => (letter === ticked ? isAsked : asked.includes(letter)));
    // Multiple choice goes by the printed letters, which change with the parts.
    const { multipleChoice } = form.settings;
    const choices = parts.flatMap((letter, index) =>
      toTexts(multipleChoice).includes(partLetter(asked.indexOf(letter))) ? partLetter(index) : [],
    );
    return form.change('parts', {
      parts: parts.length < letters.length ? parts : undefined,
      ask: { ...ask, [ticked]: undefined },
      multipleChoice: Array.isArray(multipleChoice) ? choices : multipleChoice,
    });
  }
  return (
    <div class="parts">
      {editable.parts.map(({ letter, marks, text, written }) => (
        <div key={letter}>
          {isSeveral && (
            <Tick
              setting="parts"
              label={
                <>
                  Ask part ({letter}){' '}
                  <span class="small">
                    {written && 'written, '}usually {formatCount(marks, 'mark')}
                  </span>
                </>
              }
              checked={asked.includes(letter)}
              disabled={asked.join() === letter}
              onSave={(isAsked) => tickPart(letter, isAsked)}
            />
          )}
          {asked.includes(letter) && (
            <Wording
              form={form}
              control={`ask.${letter}`}
              label={isSeveral ? `Wording of (${letter})` : 'The question'}
              original={text}
              own={ask[letter]}
              onSave={(wording) => form.change(`ask.${letter}`, { ask: { ...ask, [letter]: wording } })}
            />
          )}
        </div>
      ))}
      <Alert fault={form.findFault('parts')} />
    </div>
  );
}

function Symbols({ form, editable, symbolsHtml = {} }: ProblemProps): JSX.Element {
  const names = toFields(form.settings.symbols);
  const count = Object.values(names).filter(Boolean).length;
  const meanings = new Map(editable.symbols.map(({ symbol, means }) => [symbol, means]));
  return (
    <Fold title="Rename symbols" note={count ? `${count} renamed` : ''}>
      <p class="small">Write d_1 for a subscript, and spell out a Greek letter, as in lambda. The figure follows.</p>
      {[...new Set([...meanings.keys(), ...Object.keys(names)])].map((symbol) => (
        <Field
          key={symbol}
          isLive
          kind="beside"
          setting="symbols"
          label={<SymbolLabel symbol={symbol} means={meanings.get(symbol)} html={symbolsHtml[symbol]} />}
          placeholder={symbol}
          value={String(names[symbol] ?? '')}
          fault={form.findFault(`symbols.${symbol}`)}
          onSave={(name) => form.change(`symbols.${symbol}`, { symbols: { ...names, [symbol]: name } })}
        />
      ))}
    </Fold>
  );
}
