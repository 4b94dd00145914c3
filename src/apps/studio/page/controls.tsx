// Form controls that show the library's message beside themselves.
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { Fault } from '../server/messages.js';
import { askServer, toFault } from './server.js';

type Save = (value: string) => Promise<Fault | undefined> | undefined;

/** The messages are the command line's. These say where its flags are on the page. */
const FLAGS = {
  '--id-column': 'Here, choose “Column of ids”.',
  '--encoding': 'Here, choose “Text encoding”.',
  'flowset rekey': 'Here, use “Correct the key” under Mark.',
};

function withControls(message: string): string {
  return [message, ...Object.entries(FLAGS).flatMap(([flag, control]) => (message.includes(flag) ? control : []))].join(
    ' ',
  );
}

/** While there is something to lose, the browser asks before the page is closed or reloaded. */
export function useAtStake(atStake: boolean): void {
  useEffect(() => {
    const object = (event: Event): void => event.preventDefault();
    if (atStake) addEventListener('beforeunload', object);
    return () => removeEventListener('beforeunload', object);
  }, [atStake]);
}

export function Alert({ fault, id }: { fault?: Fault; id?: string }): JSX.Element | null {
  return fault ? (
    <p id={id} class="notice wrong message" role="alert">
      {withControls(fault.message)}
    </p>
  ) : null;
}

export function Notes({ notes = [] }: { notes?: readonly string[] }): JSX.Element | null {
  return notes.length ? (
    <ul class="notice nearly notes">
      {notes.map((note) => (
        <li key={note}>{withControls(note)}</li>
      ))}
    </ul>
  ) : null;
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  /** Called when the field is left. */
  readonly onSave: Save;
  /** Makes it a list to choose from: each value with its words. */
  readonly options?: readonly (readonly [string, string])[];
  readonly kind?: 'lines' | 'number';
  readonly hint?: string;
  readonly fault?: Fault;
}

export function Field({ label, value, onSave, options, kind, hint, fault: given }: FieldProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [own, setOwn] = useState<Fault>();
  const fault = own ?? given;
  useAtStake(draft !== undefined && draft !== value);
  type Changed = { currentTarget: { value: string } };
  async function onChange({ currentTarget: { value: text } }: Changed): Promise<void> {
    const refused = await onSave(text);
    setOwn(refused);
    if (!refused) setDraft((now) => (now === text ? undefined : now));
  }
  const shared = {
    ...{ id, onChange, value: draft ?? value },
    onInput: ({ currentTarget }: Changed) => setDraft(currentTarget.value),
    'aria-invalid': Boolean(fault),
    'aria-describedby': fault || hint ? `${id}-said` : undefined,
  };
  return (
    <div class={`field ${kind ?? ''}`}>
      <label for={id}>{label}</label>
      {options ? (
        <select {...shared}>
          {options.map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      ) : kind === 'lines' ? (
        <textarea rows={3} {...shared} />
      ) : (
        <input type="text" inputMode={kind === 'number' ? 'decimal' : undefined} autocomplete="off" {...shared} />
      )}
      {fault ? (
        <Alert id={`${id}-said`} fault={fault} />
      ) : (
        hint && (
          <p id={`${id}-said`} class="small">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

/** A place to drop a table. It is copied into the folder, and `onKept` is told its name there. */
export function Drop({ label, onKept }: { label: string; onKept: Save }): JSX.Element {
  const [over, setOver] = useState(false);
  const [fault, setFault] = useState<Fault>();
  async function take(file?: File): Promise<void> {
    setOver(false);
    if (file) setFault(await askServer<string>('upload', { name: file.name }, file).then(onKept, toFault));
  }
  return (
    <>
      <label
        class={over ? 'drop over' : 'drop'}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          take(event.dataTransfer?.files[0]);
        }}
      >
        <b>{label}</b>
        <span class="small">or click to choose it: CSV, Excel or OpenDocument</span>
        <input
          type="file"
          class="unseen"
          onChange={({ currentTarget: box }) => take(box.files?.[0]).then(() => Object.assign(box, { value: '' }))}
        />
      </label>
      <Alert fault={fault} />
    </>
  );
}

export const ENCODINGS = [
  ['', 'Work it out'],
  ['utf-8', 'Unicode (UTF-8)'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1257', 'Baltic'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['gb18030', 'Chinese (simplified)'],
  ['big5', 'Chinese (traditional)'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
  ['macintosh', 'Older Mac'],
] as const;

export const labelByValue = (names: readonly string[]): [string, string][] => names.map((name) => [name, name]);
