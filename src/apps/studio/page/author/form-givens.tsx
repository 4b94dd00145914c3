// Shows the form's givens: each is drawn from a range or a list, or has one value or formula.
import type { JSX } from 'preact';
import { toFields, toTexts } from '../../server/fields.js';
import type { Fields } from '../../server/messages.js';
import { Field } from '../controls.js';
import {
  AddButton,
  type Form,
  findFault,
  findFreeSymbol,
  InFile,
  listSymbols,
  OtherFaults,
  SettingField,
  SymbolField,
  SymbolRow,
  UnitField,
} from './form-fields.js';
import { splitValues } from './split-values.js';

const WAYS = [
  ['from', 'From a range'],
  ['pick', 'From a list'],
  ['is', 'Fixed, or a formula'],
] as const;
type Way = (typeof WAYS)[number][0];

const SHOWN: Readonly<Record<Way, readonly string[]>> = { from: ['from', 'to', 'step'], pick: ['pick'], is: ['is'] };
/** A given that has only these settings can be shown in the form. */
const SIMPLE = ['from', 'to', 'step', 'pick', 'is', 'unit', 'figures', 'tex', 'means', 'friction'];

function findWay(given: Fields): Way | undefined {
  const way = WAYS.map(([name]) => name).find((name) => name in given);
  if ('table' in given) return undefined;
  return way ?? (Object.keys(given).every((name) => SIMPLE.includes(name)) ? 'from' : undefined);
}

/** Returns the settings for another way of drawing a given, with as many of its numbers as carry over. */
function convertGiven(given: Fields, way: Way): Fields {
  const values = [given.from, given.to, ...toTexts(given.pick), given.is].filter(Boolean);
  const [first = ''] = values;
  if (way === 'is') return { is: first };
  return way === 'pick' ? { pick: values } : { from: first, to: values.at(-1) ?? '', step: '' };
}

export function Givens({ form }: { form: Form }): JSX.Element {
  const symbols = listSymbols(form, 'given');
  function add(): void {
    const symbol = findFreeSymbol(form, 'x');
    form.change((text) => form.tools.addSymbol(text, 'given', symbol, { from: 1, to: 10, step: 0.1 }));
    form.focus(`[data-row="given ${symbols.length}"] input`);
  }
  return (
    <section class="stack">
      <div>
        <h3>Givens</h3>
        <p class="small">The values that the student is told. Each student gets their own.</p>
      </div>
      <OtherFaults form={form} at={['given']} shown={symbols} />
      {symbols.map((symbol, index) => (
        <Given key={index} form={form} symbol={symbol} />
      ))}
      <AddButton words="A given" onClick={add} />
    </section>
  );
}

function Given({ form, symbol }: { form: Form; symbol: string }): JSX.Element {
  const path = ['given', symbol];
  const written = toFields(form.data.given)[symbol];
  const given = toFields(written);
  const isShorthand = Boolean(written) && (typeof written !== 'object' || Array.isArray(written));
  const way = isShorthand ? undefined : findWay(given);
  const setWay = (chosen: string): undefined =>
    chosen === way
      ? undefined
      : form.change((text) => form.tools.setWayToDraw(text, symbol, convertGiven(given, chosen as Way)));
  return (
    <SymbolRow form={form} group="given" symbol={symbol}>
      <div class="cells head">
        <SymbolField form={form} symbol={symbol} />
        {way && <Field label="Its value" value={way} options={WAYS} onSave={setWay} />}
        {way && <UnitField form={form} path={[...path, 'unit']} />}
      </div>
      {way === 'from' && (
        <div class="cells">
          <SettingField form={form} path={[...path, 'from']} label="From" />
          <SettingField form={form} path={[...path, 'to']} label="To" />
          <SettingField form={form} path={[...path, 'step']} label="In steps of" />
        </div>
      )}
      {way === 'pick' && (
        <Field
          isLive
          label="Values"
          placeholder="150, 200, 250"
          value={toTexts(given.pick).join(', ')}
          fault={findFault(form, [...path, 'pick'])}
          onSave={(typed) => form.change((text) => form.tools.setField(text, [...path, 'pick'], splitValues(typed)))}
        />
      )}
      {way === 'is' && (
        <SettingField form={form} path={[...path, 'is']} label="Value, or a formula of the givens above" />
      )}
      {!way && (
        <InFile
          form={form}
          path={path}
          words={isShorthand ? `It is ${written}.` : 'It comes from a table or from cases.'}
        />
      )}
      <OtherFaults form={form} at={path} shown={way ? [...SHOWN[way], 'unit'] : []} />
    </SymbolRow>
  );
}
