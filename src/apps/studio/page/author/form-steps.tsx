// Shows the form's steps, each with the part that asks for it, and the mistakes that can be made in them.
import type { JSX } from 'preact';
import { formatCount, formatList, partLetter } from '../../../../core/common/words.js';
import { toEntries, toFields } from '../../server/fields.js';
import { Tick } from '../choices.js';
import { labelByValue } from '../controls.js';
import {
  AddButton,
  type Form,
  findFreeSymbol,
  InFile,
  listSymbols,
  OtherFaults,
  SettingField,
  SymbolField,
  SymbolRow,
  UnitField,
} from './form-fields.js';

const STEP_FIELDS = ['is', 'unit', 'why'];

export function Steps({ form }: { form: Form }): JSX.Element {
  const symbols = listSymbols(form, 'steps');
  const parts = toEntries(form.data.ask);
  const askedPositions = symbols.map((symbol) => parts.findIndex((part) => part.for === symbol));
  const written = parts.flatMap((part, position) => ('written' in part ? position : []));
  function add(): void {
    const symbol = findFreeSymbol(form, 'y');
    form.change((text) => form.tools.addSymbol(text, 'steps', symbol, { why: '', is: '' }));
    form.focus(`[data-row="steps ${symbols.length}"] input`);
  }
  return (
    <section class="stack">
      <div>
        <h3>Steps and parts</h3>
        <p class="small">
          A formula may use the givens, earlier steps, {formatList(form.vocabulary.constants)}, as in sqrt(2 * g * H).
          Flowset converts the units. Write a number with a unit as 6 [m/s].
        </p>
      </div>
      <OtherFaults form={form} at={['steps']} shown={symbols} />
      {symbols.map((symbol, index) => (
        <Step key={index} form={form} symbol={symbol} position={askedPositions[index] ?? -1} />
      ))}
      {parts.length === 0 ? (
        <p class="notice wrong message">Tick “Ask for” in at least one step.</p>
      ) : (
        <OtherFaults form={form} at={['ask']} shown={askedPositions} />
      )}
      {written.length > 0 && (
        <InFile
          form={form}
          path={['ask', written[0] ?? 0]}
          words={`The problem also has ${formatCount(written.length, 'written part')}.`}
        />
      )}
      <AddButton words="A step" onClick={add} />
    </section>
  );
}

/** @param position The position of the part that asks for the step, or -1 if none does. */
function Step({ form, symbol, position }: { form: Form; symbol: string; position: number }): JSX.Element {
  const { tools } = form;
  const path = ['steps', symbol];
  const written = toFields(form.data.steps)[symbol];
  const step = toFields(written);
  const isHidden = step.hidden === 'true';
  const isByTrialOrCases = ['cases', 'solve', 'guess'].some((name) => name in step);
  const hasFormula = 'is' in step || !isByTrialOrCases;
  const shown = STEP_FIELDS.filter((name) => (name === 'is' ? hasFormula : name !== 'why' || !isHidden));
  const setAsked = (isAsked: boolean): undefined =>
    isAsked
      ? form.change((text) => tools.askForStep(text, symbol))
      : form.change((text) => tools.removeItem(text, 'ask', position), `the part that asks for ${symbol}`);
  if (written && typeof written === 'string')
    return (
      <SymbolRow form={form} group="steps" symbol={symbol}>
        <InFile form={form} path={path} words={`${symbol} is ${written}.`} />
        <OtherFaults form={form} at={path} shown={[]} />
      </SymbolRow>
    );
  return (
    <SymbolRow form={form} group="steps" symbol={symbol}>
      <div class="cells head">
        <SymbolField form={form} symbol={symbol} />
        {hasFormula && <SettingField form={form} path={[...path, 'is']} label="Formula" />}
        <UnitField form={form} path={[...path, 'unit']} />
      </div>
      {!isHidden && <SettingField form={form} path={[...path, 'why']} kind="lines" label="Reason" />}
      {isHidden && <p class="small">This step is hidden: the solution does not show it.</p>}
      {isByTrialOrCases && <InFile form={form} path={path} words="It is found by trial or by cases." />}
      {'principle' in step && <InFile form={form} path={[...path, 'principle']} words="It starts from a principle." />}
      <OtherFaults form={form} at={path} shown={shown} />
      {(!isHidden || position >= 0) && (
        <Tick
          label={`Ask for ${symbol}${position < 0 ? '' : `, as part (${partLetter(position)})`}`}
          checked={position >= 0}
          onSave={setAsked}
        />
      )}
      {position >= 0 && (
        <>
          <div class="cells part">
            <SettingField form={form} path={['ask', position, 'text']} kind="lines" label="Wording" />
            <SettingField form={form} path={['ask', position, 'marks']} label="Marks" />
          </div>
          <OtherFaults form={form} at={['ask', position]} shown={['text', 'marks']} />
        </>
      )}
    </SymbolRow>
  );
}

export function Mistakes({ form }: { form: Form }): JSX.Element {
  const mistakes = toEntries(form.data.mistakes);
  const steps = listSymbols(form, 'steps');
  function add(): void {
    form.change((text) => form.tools.addMistake(text, { step: steps.at(-1) ?? '', is: '', say: '' }));
    form.focus(`[data-row="mistakes ${mistakes.length}"] select`);
  }
  return (
    <section class="stack">
      <div>
        <h3>Mistakes</h3>
        <p class="small">These are optional. A student whose answer comes from one is told what went wrong.</p>
      </div>
      {mistakes.map(({ step = '' }, index) => {
        const path = ['mistakes', index];
        const name = `mistake ${index + 1}`;
        const options = labelByValue([...new Set([...steps, ...listSymbols(form, 'given'), String(step)])]);
        const remove = (): undefined => form.change((text) => form.tools.removeItem(text, 'mistakes', index), name);
        return (
          <fieldset key={index} class="entry" data-row={path.join(' ')}>
            <legend class="unseen">{name}</legend>
            <div class="cells mistake">
              <SettingField form={form} path={[...path, 'step']} label="In" options={options} />
              <SettingField form={form} path={[...path, 'is']} label="The wrong formula" />
            </div>
            <SettingField form={form} path={[...path, 'say']} kind="lines" label="What to tell the student" />
            <OtherFaults form={form} at={path} shown={['step', 'is', 'say']} />
            <div class="row-tools">
              <button type="button" class="slim" aria-label={`Remove ${name}`} onClick={remove}>
                ✕
              </button>
            </div>
          </fieldset>
        );
      })}
      <AddButton words="A mistake" onClick={add} />
    </section>
  );
}
