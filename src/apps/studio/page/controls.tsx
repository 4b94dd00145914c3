// Provides form controls that show the library's error message beside themselves.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { Fault } from '../server/messages.js';
import { rewordMessage } from './own-words.js';
import { askServer, type Query, toFault } from './server.js';

/** What a control gets back when it saves: a fault, if the value was refused. */
export type Saved = Promise<Fault | undefined> | undefined;
type Save = (value: string) => Saved;
/** The values to choose from, each with its label. */
export type Options = readonly (readonly [value: string, label: string])[];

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
      {rewordMessage(fault.message)}
    </p>
  ) : null;
}

export function Notes({ notes = [] }: { notes?: readonly string[] }): JSX.Element | null {
  return notes.length ? (
    <ul class="notice nearly notes">
      {notes.map((note) => (
        <li key={note}>{rewordMessage(note)}</li>
      ))}
    </ul>
  ) : null;
}

export interface FieldProps {
  readonly label: ComponentChildren;
  readonly value: string;
  /** Receives the value when the user leaves the field, or at every key if it is live. */
  readonly onSave: Save;
  readonly isLive?: boolean;
  /** If these are given, the field is a drop-down list. */
  readonly options?: Options;
  /** Texts to offer, where any other may be typed too. */
  readonly suggestions?: readonly string[];
  readonly kind?: 'lines' | 'number' | 'time' | 'beside';
  readonly hint?: string;
  /** What holds while the field is empty. */
  readonly placeholder?: string;
  readonly fault?: Fault;
  /** The setting of the exam file that it changes. */
  readonly setting?: string;
}

export function Field(props: FieldProps): JSX.Element {
  const { label, value, onSave, isLive, options, suggestions = [], kind, hint, placeholder, setting } = props;
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [saveFault, setSaveFault] = useState<Fault>();
  const fault = saveFault ?? props.fault;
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
    onInput: ({ currentTarget }: Changed) => {
      setDraft(currentTarget.value);
      if (isLive && !options) onSave(currentTarget.value);
    },
    'data-setting': setting,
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
    return (
      <input
        inputMode={kind === 'number' ? 'decimal' : undefined}
        autocomplete="off"
        placeholder={placeholder}
        list={suggestions.length > 0 ? `${id}-list` : undefined}
        {...shared}
      />
    );
  }
  return (
    <div class={`field ${kind ?? ''}`}>
      <label for={id}>{label}</label>
      {renderControl()}
      {suggestions.length > 0 && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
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

interface DropProps {
  readonly label: string;
  /** Receives the name that the file has in the folder. */
  readonly onKept: Save;
  readonly route?: 'upload' | 'logo' | 'own/picture';
  readonly query?: Query;
  readonly kinds?: string;
}

/** Shows a drop zone for a file, which is copied into the folder. By default it takes a table. */
export function Drop({
  label,
  onKept,
  route = 'upload',
  query,
  kinds = 'CSV, Excel or OpenDocument',
}: DropProps): JSX.Element {
  const [over, setOver] = useState(false);
  const [fault, setFault] = useState<Fault>();
  async function uploadFile(file?: File): Promise<void> {
    setOver(false);
    if (file) setFault(await askServer<string>(route, { ...query, name: file.name }, file).then(onKept, toFault));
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
        <span class="small">or click to choose it: {kinds}</span>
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
