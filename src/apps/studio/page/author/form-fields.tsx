// Provides the fields and rows that the form for a simple problem is made of. Each reads and writes the file's text.
import type { ComponentChildren, JSX } from 'preact';
import { getValueAt, toFields } from '../../server/fields.js';
import type { Fault, Fields } from '../../server/messages.js';
import type { EntryPath, ProblemFault } from '../../server/problems/messages.js';
import { Alert, Field, type FieldProps, type Saved } from '../controls.js';
import { unwrapLines } from '../unwrap-lines.js';
import type { Kit } from './load-tools.js';

export interface Form extends Kit {
  readonly data: Fields;
  readonly faults: readonly ProblemFault[];
  /** @param removed What the change removes, in words. The form then offers to put it back. */
  change(edit: (text: string) => string, removed?: string): undefined;
  /** Puts the focus on the first control that matches, once the form has been drawn again. */
  focus(selector: string): void;
  showInFile(path: EntryPath): void;
}

export type Group = 'given' | 'steps';

const SYMBOL = /^[A-Za-z][A-Za-z\d]*(_[A-Za-z\d]+)*$/;

const startsWith = (path: EntryPath, start: EntryPath): boolean => start.every((step, index) => path[index] === step);

function joinFaults(faults: readonly ProblemFault[]): Fault | undefined {
  return faults.length > 0 ? { message: faults.map(({ message }) => message).join('\n') } : undefined;
}

export const findFault = ({ faults }: Form, at: EntryPath): Fault | undefined =>
  joinFaults(faults.filter(({ path }) => path && startsWith(path, at)));

export const listSymbols = ({ data }: Form, group: Group): string[] => Object.keys(toFields(data[group]));

const listTakenNames = (form: Form): string[] => [
  ...listSymbols(form, 'given'),
  ...listSymbols(form, 'steps'),
  ...Object.keys(toFields(form.data.models)),
  ...form.vocabulary.constants,
];

export function findFreeSymbol(form: Form, letter: string): string {
  const taken = listTakenNames(form);
  let symbol = letter;
  for (let number = 2; taken.includes(symbol); number++) symbol = `${letter}_${number}`;
  return symbol;
}

interface SettingProps extends Omit<FieldProps, 'value' | 'onSave'> {
  readonly label: string;
  readonly form: Form;
  readonly path: EntryPath;
  /** Whether the setting leaves the file when its field is emptied. */
  readonly isOptional?: boolean;
}

/** Shows one setting of the file, and changes it at every key. */
export function SettingField({ form, path, isOptional, ...field }: SettingProps): JSX.Element {
  const value = getValueAt(form.data, path) ?? '';
  if (typeof value === 'object')
    return <InFile form={form} path={path} words={`“${path.at(-1)}” is set in the file.`} />;
  // The engine's message names the setting as the file does, and the form's user knows it by its label.
  const message = findFault(form, path)?.message.replace(new RegExp(`^"${path.at(-1)}"`, 'gm'), `“${field.label}”`);
  return (
    <Field
      isLive
      {...field}
      value={unwrapLines(String(value))}
      fault={message ? { message: value === '' && !isOptional ? 'Fill this in.' : message } : undefined}
      onSave={(typed) =>
        form.change((text) => form.tools.setField(text, path, isOptional && !typed.trim() ? undefined : typed))
      }
    />
  );
}

export function UnitField({ form, path }: { form: Form; path: EntryPath }): JSX.Element {
  const { units } = form.vocabulary;
  return <SettingField isOptional form={form} path={path} label="Unit" placeholder="none" suggestions={units} />;
}

/** A symbol is renamed only when its field is left, because a half-typed name may be that of another. */
export function SymbolField({ form, symbol }: { form: Form; symbol: string }): JSX.Element {
  function rename(typed: string): Saved {
    const name = typed.trim();
    if (name === symbol) return undefined;
    if (!SYMBOL.test(name))
      return Promise.resolve({ message: 'Use letters and digits, as in D_1. Spell out a Greek letter, as in rho.' });
    if (listTakenNames(form).includes(name)) return Promise.resolve({ message: `${name} is in use. Choose another.` });
    return form.change((text) => form.tools.renameSymbol(text, symbol, name));
  }
  return <Field label="Symbol" value={symbol} onSave={rename} />;
}

/** Says that something is beyond the form, with a way to its line. */
export function InFile({ form, path, words }: { form: Form; path: EntryPath; words: string }): JSX.Element {
  return (
    <p class="small">
      {words}{' '}
      <button type="button" class="quiet" onClick={() => form.showInFile(path)}>
        Show it in the file
      </button>
    </p>
  );
}

/** Shows the faults of an entry that lie in none of the settings that have fields of their own. */
export function OtherFaults({ form, at, shown }: { form: Form; at: EntryPath; shown: EntryPath }): JSX.Element {
  const faults = form.faults.filter(
    ({ path }) => path && startsWith(path, at) && !shown.includes(path[at.length] ?? ''),
  );
  return <Alert fault={joinFaults(faults)} />;
}

interface SymbolRowProps {
  readonly form: Form;
  readonly group: Group;
  readonly symbol: string;
  readonly children: ComponentChildren;
}

/** Wraps the fields of a given or a step, with the buttons that move and remove it. */
export function SymbolRow({ form, group, symbol, children }: SymbolRowProps): JSX.Element {
  const symbols = listSymbols(form, group);
  const index = symbols.indexOf(symbol);
  const name = `the ${group === 'given' ? 'given' : 'step'} ${symbol}`;
  function move(by: number, arrow: string): void {
    form.change((text) => form.tools.swapSymbols(text, group, symbol, symbols[index + by] as string));
    const isAtEnd = symbols[index + 2 * by] === undefined;
    form.focus(`[data-row="${group} ${index + by}"] .row-tools ${isAtEnd ? ':enabled' : arrow}`);
  }
  return (
    <fieldset class="entry" data-row={`${group} ${index}`}>
      <legend class="unseen">{name}</legend>
      {children}
      <div class="row-tools">
        <button
          type="button"
          class="slim up"
          aria-label={`Move up ${name}`}
          disabled={index === 0}
          onClick={() => move(-1, '.up')}
        >
          ↑
        </button>
        <button
          type="button"
          class="slim down"
          aria-label={`Move down ${name}`}
          disabled={index === symbols.length - 1}
          onClick={() => move(1, '.down')}
        >
          ↓
        </button>
        <button
          type="button"
          class="slim"
          aria-label={`Remove ${name}`}
          onClick={() => form.change((text) => form.tools.removeSymbol(text, group, symbol), name)}
        >
          ✕
        </button>
      </div>
    </fieldset>
  );
}

export function AddButton({ words, onClick }: { words: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet add" aria-label={`Add ${words.toLowerCase()}`} onClick={onClick}>
      + {words}
    </button>
  );
}
