import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Heading } from '../../shared/html.js';
import { Choose } from './choose.js';
import { Class } from './class.js';
import { Alert } from './controls.js';
import { Make } from './make.js';
import { Mark } from './mark.js';
import { useWorkspace, type Workspace } from './workspace.js';

const STEPS = [
  { hash: '#choose', name: 'Choose', heading: 'Choose the problems', Screen: Choose },
  { hash: '#class', name: 'Class', heading: 'Who sits it?', Screen: Class },
  { hash: '#make', name: 'Make', heading: 'Make the papers', Screen: Make },
  { hash: '#mark', name: 'Mark', heading: 'Mark the class', Screen: Mark },
] as const;

function App(): JSX.Element {
  const { workspace, fault } = useWorkspace();
  const [hash, setHash] = useState(location.hash);
  const step = STEPS.find((each) => each.hash === hash) ?? STEPS[0];
  // A step that has been opened stays, hidden, so that leaving it stops no work and loses nothing typed.
  const [opened] = useState(new Set<string>());
  opened.add(step.hash);
  useEffect(
    () =>
      addEventListener('hashchange', () => {
        setHash(location.hash);
        scrollTo(0, 0);
      }),
    [],
  );
  return (
    <>
      <header class="row spread">
        <b class="brand">Flowset</b>
        <nav aria-label="Steps">
          {STEPS.map(({ hash: href, name }, index) => (
            <a key={href} href={href} aria-current={href === step.hash ? 'step' : undefined}>
              {index + 1} {name}
            </a>
          ))}
        </nav>
        {workspace && <Exams workspace={workspace} />}
      </header>
      <main class="stack">
        <Heading>{step.heading}</Heading>
        <Alert fault={fault} />
        {workspace &&
          STEPS.map(
            ({ hash: id, Screen }) =>
              opened.has(id) && (
                <div key={id} hidden={id !== step.hash}>
                  <Screen workspace={workspace} />
                </div>
              ),
          )}
      </main>
    </>
  );
}

function Exams({ workspace: { exam, exams, folder } }: { workspace: Workspace }): JSX.Element {
  const names = [...new Set([...exams, exam])];
  function openExam(list: HTMLSelectElement): void {
    const typed =
      list.value ||
      prompt('A short name for the new exam, such as “resit”:')
        ?.trim()
        .replace(/[^\p{L}\p{N} _-]/gu, '');
    const name = list.value || (typed && `${typed}.yaml`);
    list.value = exam;
    if (name) location.assign(`/?exam=${encodeURIComponent(name)}`);
  }
  return (
    <select aria-label="Exam file" title={folder} value={exam} onChange={(event) => openExam(event.currentTarget)}>
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
      <option value="">A new exam…</option>
    </select>
  );
}

// The browser would otherwise leave the studio to open a file that is dropped outside a drop zone.
for (const name of ['dragover', 'drop']) addEventListener(name, (event) => event.preventDefault());
render(<App />, document.getElementById('app') as HTMLElement);
