// Provides form controls that show the library's error message beside themselves.
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { Fault } from '../server/messages.js';
import { askServer, toFault } from './server.js';

type Save = (value: string) => Promise<Fault | undefined> | undefined;

/** The library's messages name the command line's flags. These sentences name the matching controls on the page. */
const HINTS_BY_FLAG = {
  '--id-column': 'Here, choose “Column of ids”.',
  '--encoding': 'Here, choose “Text encoding”.',
  '"rekey" command': 'Here, use “Correct the key” under Mark.',
};

function addControlHints(message: string): string {
  const hints = Object.entries(HINTS_BY_FLAG).flatMap(([flag, hint]) => (message.includes(flag) ? hint : []));
  return [message, ...hints].join(' ');
}

/** Makes the browser ask before the page is closed or reloaded, for as long as there is work to lose. */
export function useLeaveWarning(hasUnsavedWork: boolean): void {
  useEffect(() => {
    const askBeforeLeaving = (event: Event): void => event.preventDefault();
    if (hasUnsavedWork) addEventListener('beforeunload', askBeforeLeaving);
    return () => removeEventListener('beforeunload', askBeforeLeaving);
  }, [hasUnsavedWork]);
}

export function Alert({ fault, id }: { fault?: Fault; id?: string }): JSX.Element | null {
  return fault ? (
    <p id={id} class="notice wrong message" role="alert">
      {addControlHints(fault.message)}
    </p>
  ) : null;
}

export function Notes({ notes = [] }: { notes?: readonly string[] }): JSX.Element | null {
  return notes.length ? (
    <ul class="notice nearly notes">
      {notes.map((note) => (
        <li key={note}>{addControlHints(note)}</li>
      ))}
    </ul>
  ) : null;
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  /** Receives the value when the user leaves the field. */
  readonly onSave: Save;
  /** The values to choose from, each with its label. If they are given, the field is a drop-down list. */
  readonly options?: readonly (readonly [string, string])[];
  readonly kind?: 'lines' | 'number' | 'time';
  readonly hint?: string;
  readonly fault?: Fault;
}

export function Field({ label, value, onSave, options, kind, hint, fault: givenFault }: FieldProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [saveFault, setSaveFault] = useState<Fault>();
  const fault = saveFault ?? givenFault;
  useLeaveWarning(draft !== undefined && draft !== value);
  type Changed = { currentTarget: { value: string } };
  async function onChange({ currentTarget: { value: text } }: Changed): Promise<void> {
    const refused = await onSave(text);
    setSaveFault(refused);
    if (!refused) setDraft((now) => (now === text ? undefined : now));
  }
  const shared = {
    id,
    onChange,
    value: draft ?? value,
    onInput: ({ currentTarget }: Changed) => setDraft(currentTarget.value),
    'aria-invalid': Boolean(fault),
    'aria-describedby': fault || hint ? `${id}-said` : undefined,
  };
  function renderControl(): JSX.Element {
    if (options) {
      return (
        <select {...shared}>
          {options.map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      );
    }
    if (kind === 'lines') return <textarea rows={3} {...shared} />;
    if (kind === 'time') return <input type="datetime-local" {...shared} />;
    return <input type="text" inputMode={kind === 'number' ? 'decimal' : undefined} autocomplete="off" {...shared} />;
  }
  return (
    <div class={`field ${kind ?? ''}`}>
      <label for={id}>{label}</label>
      {renderControl()}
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

/** Shows a drop zone for a table. The file is copied into the folder, and `onKept` receives its name there. */
export function Drop({ label, onKept }: { label: string; onKept: Save }): JSX.Element {
  const [over, setOver] = useState(false);
  const [fault, setFault] = useState<Fault>();
  async function uploadFile(file?: File): Promise<void> {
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
          uploadFile(event.dataTransfer?.files[0]);
        }}
      >
        <b>{label}</b>
        <span class="small">or click to choose it: CSV, Excel or OpenDocument</span>
        <input
          type="file"
          class="unseen"
          onChange={({ currentTarget: box }) =>
            uploadFile(box.files?.[0]).then(() => Object.assign(box, { value: '' }))
          }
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
