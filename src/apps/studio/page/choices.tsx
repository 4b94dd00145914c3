// Provides the controls that choose among things, and the fold that keeps rarely used controls out of the way.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Fault } from '../server/messages.js';
import { Alert, type Options, type Saved } from './controls.js';

export function Fold({
  title,
  note,
  children,
}: {
  title: string;
  /** What is set inside, which shows while the fold is shut. */
  note?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <details class="fold">
      <summary>
        {title}
        {note && <span class="small"> · {note}</span>}
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}

interface TickProps {
  readonly label: ComponentChildren;
  readonly checked: boolean;
  readonly onSave: (checked: boolean) => Saved;
  readonly setting?: string;
  readonly disabled?: boolean;
}

export function Tick({ label, checked, onSave, setting, disabled }: TickProps): JSX.Element {
  const [pending, setPending] = useState<boolean>();
  const [fault, setFault] = useState<Fault>();
  async function save(wanted: boolean): Promise<void> {
    setPending(wanted);
    setFault(await onSave(wanted));
    setPending((now) => (now === wanted ? undefined : now));
  }
  return (
    <div>
      <label class="tick">
        <input
          type="checkbox"
          data-setting={setting}
          checked={pending ?? checked}
          disabled={disabled}
          onChange={(event) => save(event.currentTarget.checked)}
        />
        <span>{label}</span>
      </label>
      <Alert fault={fault} />
    </div>
  );
}

interface ListProps {
  readonly label: string;
  readonly options: Options;
  readonly chosen: readonly string[];
  readonly onSave: (chosen: string[]) => Saved;
  readonly setting?: string;
}

/** Chooses any of a few things. */
export function Ticks({ label, options, chosen, onSave, setting }: ListProps): JSX.Element {
  return (
    <fieldset class="ticks" data-setting={setting}>
      <legend>{label}</legend>
      {options.map(([value, words]) => (
        <Tick
          key={value}
          label={words}
          checked={chosen.includes(value)}
          onSave={(checked) => onSave(checked ? [...chosen, value] : chosen.filter((each) => each !== value))}
        />
      ))}
    </fieldset>
  );
}

/** Chooses a few of many things. */
export function Picker({ label, options, chosen, onSave, setting }: ListProps): JSX.Element {
  const [candidate, setCandidate] = useState('');
  const [fault, setFault] = useState<Fault>();
  const names = new Map(options);
  async function save(next: string[]): Promise<void> {
    setCandidate('');
    setFault(await onSave(next));
  }
  return (
    <div class="picker">
      <label class="field">
        {label}
        <select data-setting={setting} value={candidate} onChange={(event) => setCandidate(event.currentTarget.value)}>
          <option value="">Choose…</option>
          {options
            .filter(([value]) => !chosen.includes(value))
            .map(([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ))}
        </select>
      </label>
      <button type="button" disabled={!candidate} onClick={() => save([...chosen, candidate])}>
        Add to the list
      </button>
      <ul class="downloads">
        {chosen.map((value) => (
          <li key={value}>
            <bdi>{names.get(value) ?? value}</bdi>
            <button
              type="button"
              class="slim"
              aria-label={`Remove ${names.get(value) ?? value}`}
              onClick={() => save(chosen.filter((each) => each !== value))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <Alert fault={fault} />
    </div>
  );
}
