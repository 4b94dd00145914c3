import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../../core/common/words.js';
import type { Roster } from '../../../course/roster/roster.js';
import type { Fault } from '../server/messages.js';
import { SETTING_SPECS } from '../server/settings.js';
import { Fold, Picker } from './choices.js';
import { Alert, Drop, ENCODINGS, Field, labelByValue, Notes, type Saved } from './controls.js';
import { askServer, toFault } from './server.js';
import { listStudents, type Workspace } from './workspace.js';

const MOST_SHOWN = 500;

export function Class({ workspace }: { workspace: Workspace }): JSX.Element {
  const { choices, tables } = workspace;
  const { roster, columns, fault } = workspace.class;
  const cleared = { roster: undefined, copies: undefined, idColumn: undefined, encoding: undefined };
  const chooseRoster = (name: string) => workspace.choose({ ...cleared, roster: name || undefined });
  return (
    <div class="halves">
      <div class="stack">
        <section class="card stack">
          <h2>A class list</h2>
          <Drop label="Drop your class list here" onKept={chooseRoster} />
          <Paste onKept={chooseRoster} />
          {tables.length > 0 && (
            <Field
              label="Or a file in this folder"
              value={choices.roster ?? ''}
              options={[['', 'None'], ...labelByValue(tables)]}
              onSave={chooseRoster}
            />
          )}
          {choices.roster && (
            <div class="pair">
              <Field
                label="Column of ids"
                value={choices.idColumn ?? ''}
                options={[['', 'Work it out'], ...labelByValue(columns)]}
                onSave={(idColumn) => workspace.choose({ idColumn: idColumn || undefined })}
              />
              <Field
                label="Text encoding"
                value={choices.encoding ?? ''}
                options={ENCODINGS}
                onSave={(encoding) => workspace.choose({ encoding: encoding || undefined })}
              />
            </div>
          )}
          <Alert fault={fault} />
        </section>
        <section class="card stack">
          <h2>Or numbered copies</h2>
          <Field
            label="How many"
            kind="number"
            hint="No two are alike. Students write their own names on them."
            value={String(choices.copies ?? '')}
            onSave={(text) =>
              workspace.choose(text.trim() ? { ...cleared, copies: Number(text) || 0 } : { copies: undefined })
            }
          />
        </section>
        <LargePrint workspace={workspace} />
        {!fault && (
          <a class="button primary" href="#make">
            Next: make the papers
          </a>
        )}
      </div>
      {roster && <Students roster={roster} />}
    </div>
  );
}

function Paste({ onKept }: { onKept: (name: string) => Saved }): JSX.Element {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<Fault>();
  return (
    <Fold title="Or paste it">
      <Field
        isLive
        kind="lines"
        label="One student on each line"
        hint="An id, a name or both, from an email, a web page or a spreadsheet."
        value={text}
        fault={fault}
        onSave={(value) => void setText(value)}
      />
      <p>
        <button
          type="button"
          onClick={async () => setFault(await askServer<string>('paste', {}, { text }).then(onKept, toFault))}
        >
          Use this list
        </button>
      </p>
    </Fold>
  );
}

function LargePrint({ workspace }: { workspace: Workspace }): JSX.Element {
  const chosen = workspace.outline.settings.largePrint.split('\n').filter((id) => id && id !== 'false');
  return (
    <div class="card slender">
      <Fold title="Large print" note={chosen.length > 0 ? formatCount(chosen.length, 'student') : ''}>
        <Picker
          setting="largePrint"
          label={SETTING_SPECS.largePrint.label}
          options={listStudents(workspace)}
          chosen={chosen}
          onSave={(ids) => workspace.edit({ do: 'set', setting: 'largePrint', value: ids.join('\n') })}
        />
      </Fold>
    </div>
  );
}

function Students({ roster: { students, idColumn, columnsUsed, notes } }: { roster: Roster }): JSX.Element {
  return (
    <section class="card stack">
      <h2 aria-live="polite">
        {formatCount(students.length, 'student')}, known by “{idColumn}”
      </h2>
      <p class="small">{columnsUsed}</p>
      <Notes notes={notes} />
      <table class="plain">
        <thead>
          <tr>
            <th>Id</th>
            <th>Name</th>
          </tr>
        </thead>
        <tbody>
          {students.slice(0, MOST_SHOWN).map(({ id, name }) => (
            <tr key={id}>
              <td>{id}</td>
              <td>
                <bdi>{name}</bdi>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {students.length > MOST_SHOWN && <p class="small">And {students.length - MOST_SHOWN} more.</p>}
    </section>
  );
}
