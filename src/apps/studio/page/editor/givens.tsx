// Shows the controls that fix a problem's givens, or change their ranges and units.
import type { JSX } from 'preact';
import { capitalise, formatList, formatShortList } from '../../../../core/common/words.js';
import type { Editable, EditableGiven } from '../../../../course/exam/edits/describe.js';
import { Html } from '../../../shared/html.js';
import { toFields, toTexts } from '../../server/fields.js';
import type { Value } from '../../server/messages.js';
import { ENTRY_LABELS } from '../../server/settings.js';
import { Fold, Ticks } from '../choices.js';
import { Alert, Field, labelByValue } from '../controls.js';
import type { Form } from './draft.js';

type Values = Readonly<Record<string, string>>;

const MODES = [
  ['', 'As usual'],
  ['fixed', 'Fixed'],
  ['list', 'From a list'],
  ['range', 'From a range'],
  ['unit', 'In another unit'],
] as const;
type Mode = (typeof MODES)[number][0];

export function SymbolLabel({ symbol, means, html }: { symbol: string; means?: string; html?: string }): JSX.Element {
  if (!html) return <>{capitalise(means ?? symbol.replaceAll('_', ' '))}</>;
  return (
    <>
      {means ? `${capitalise(means)}, ` : <span class="unseen">Symbol </span>}
      <Html class="symbol" html={html} />
    </>
  );
}

function canUseMode(mode: Mode, { kind, unit }: EditableGiven): boolean {
  if (mode === 'range') return kind !== 'words';
  if (mode === 'unit') return kind !== 'words' && Boolean(unit);
  return true;
}

function findMode(edit: Value): Mode {
  if (edit === undefined || edit === null) return '';
  if (typeof edit !== 'object') return 'fixed';
  if ('pick' in edit) return 'list';
  return ['from', 'to', 'step'].some((name) => name in edit) ? 'range' : 'unit';
}

/** Returns what the preview shows for a given. The name of a table's row is in one of its columns. */
function findShownValue({ symbol, kind, choices, allChoices }: EditableGiven, values: Values) {
  if (kind === 'number') return values[symbol];
  return Object.entries(values).find(
    ([name, words]) => name.split('.')[0] === symbol && (allChoices ?? choices)?.includes(words),
  )?.[1];
}

function describeUsual({ value, range, choices, follows, usual, unit }: EditableGiven): string {
  const withUnit = (text: string): string => `${text} ${unit}`.trim();
  if (value !== undefined) return `Usually ${withUnit(String(value))}.`;
  if (range) return `Usually ${withUnit(`${range.from} to ${range.to}`)}, in steps of ${range.step}.`;
  if (choices?.length) return `Usually one of ${withUnit(formatShortList(choices.map(String), 6))}.`;
  const source = follows?.length ? `, to suit ${formatList(follows)}` : '';
  return usual ? `Usually ${withUnit(`${usual.least} to ${usual.greatest}`)}${source}.` : '';
}

/** Returns the setting with which a mode begins, which is as near as it can be to what the problem does now. */
function startMode(mode: Mode, given: EditableGiven, values: Values): Value {
  const { range, usual, unit, choices, kind } = given;
  if (mode === 'fixed') return findShownValue(given, values) ?? '';
  if (mode === 'range') return { ...(range ?? { from: usual?.least, to: usual?.greatest, step: '' }), unit };
  if (mode === 'unit') return { unit };
  if (mode === '') return undefined;
  return kind === 'words'
    ? { pick: choices }
    : { pick: choices ?? [...new Set([usual?.least, usual?.greatest])], unit };
}

interface GivensProps {
  readonly form: Form;
  readonly editable: Editable;
  readonly symbolsHtml?: Values;
  /** The numbers and words of the preview. */
  readonly values: Values;
}

export function Givens({ form, editable, symbolsHtml = {}, values }: GivensProps): JSX.Element {
  const edits = toFields(form.settings.given);
  const givens = editable.givens.filter(({ canChange, choices }) => canChange && choices?.length !== 0);
  const count = Object.values(edits).filter((edit) => edit !== undefined).length;
  function fixAll(): void {
    const shown = givens.map((given) => [given.symbol, findShownValue(given, values) ?? edits[given.symbol]]);
    form.change('given', { given: { ...edits, ...Object.fromEntries(shown) } });
  }
  return (
    <Fold title={`${ENTRY_LABELS.given}: ranges and fixed values`} note={count ? `${count} set` : ''}>
      <div class="row">
        <button type="button" class="slim" onClick={fixAll}>
          Fix them all as in the preview
        </button>
        {count > 0 && (
          <button type="button" class="slim" onClick={() => form.change('given', { given: undefined })}>
            Go back to the usual numbers
          </button>
        )}
      </div>
      <Alert fault={form.findFault('given')} />
      {givens.map((given) => {
        const { symbol } = given;
        const edit = edits[symbol];
        const save = (next: Value) => form.change(`given.${symbol}`, { given: { ...edits, [symbol]: next } });
        return (
          <fieldset key={symbol} class="given" aria-label={capitalise(given.means ?? symbol)}>
            <Field
              kind="beside"
              setting="given"
              label={<SymbolLabel symbol={symbol} means={given.means} html={symbolsHtml[symbol]} />}
              hint={describeUsual(given)}
              value={findMode(edit)}
              options={MODES.filter(([mode]) => canUseMode(mode, given))}
              onSave={(mode) => save(startMode(mode as Mode, given, values))}
            />
            <GivenBoxes given={given} edit={edit} save={save} />
            <Alert fault={form.findFault(`given.${symbol}`)} />
          </fieldset>
        );
      })}
    </Fold>
  );
}

interface BoxesProps {
  readonly given: EditableGiven;
  readonly edit: Value;
  readonly save: (edit: Value) => undefined;
}

function GivenBoxes({ given, edit, save }: BoxesProps): JSX.Element | null {
  const mode = findMode(edit);
  const fields = toFields(edit);
  const names = (given.allChoices ?? given.choices ?? []).map(String);
  const isWords = given.kind === 'words';
  const renderBox = (name: string): JSX.Element => (
    <Field
      isLive
      setting={`given.${name}`}
      label={capitalise(name)}
      value={String(fields[name] ?? '')}
      onSave={(value) => save({ ...fields, [name]: value })}
    />
  );
  if (mode === '') return null;
  if (mode === 'fixed') {
    const label = isWords ? 'Words' : `Value${given.unit && ', in any unit'}`;
    return (
      <Field isLive kind="beside" label={label} suggestions={isWords ? names : []} value={String(edit)} onSave={save} />
    );
  }
  if (isWords) {
    const options = labelByValue([...new Set([...names, ...toTexts(fields.pick)])]);
    return (
      <Ticks label="Drawn from" options={options} chosen={toTexts(fields.pick)} onSave={(pick) => save({ pick })} />
    );
  }
  return (
    <div class={`boxes ${mode}`}>
      {mode === 'range' && ['from', 'to', 'step'].map(renderBox)}
      {mode === 'list' && (
        <Field
          isLive
          setting="given.pick"
          label="Values, with spaces between"
          value={toTexts(fields.pick).join(', ')}
          onSave={(text) => save({ ...fields, pick: text.split(/[,;]?\s+(?=[-−\d.])|;|,\s*$/).filter(Boolean) })}
        />
      )}
      {given.unit && renderBox('unit')}
    </div>
  );
}
