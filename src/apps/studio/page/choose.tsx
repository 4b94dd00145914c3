import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatCount } from '../../../core/common/words.js';
import type { SolutionView } from '../../../outputs/html/views.js';
import { announce, Html } from '../../shared/html.js';
import { Ask, describeLevel, LEVELS, Stem, Working } from '../../shared/question.js';
import type { Fault, Offer } from '../server/messages.js';
import { Alert, Field, labelByValue } from './controls.js';
import { ExamPanel } from './exam.js';
import { askServer, toFault } from './server.js';
import type { Workspace } from './workspace.js';

const BANK: readonly Offer[] = JSON.parse(document.getElementById('contents')?.textContent ?? '');

export function Choose({ workspace }: { workspace: Workspace }): JSX.Element {
  const offers = [...workspace.own, ...BANK];
  const [shown, setShown] = useState(workspace.outline.questions[0]?.problem ?? 'venturi-discharge');
  function show(id: string): void {
    setShown(id);
    // On a narrow screen the preview is below the list.
    if (!matchMedia('(min-width: 60rem)').matches) document.querySelector('.preview')?.scrollIntoView();
  }
  return (
    <div class="choose">
      <Bank workspace={workspace} offers={offers} shown={shown} show={show} />
      <Preview
        key={shown}
        workspace={workspace}
        id={shown}
        title={offers.find(({ id }) => id === shown)?.title ?? shown}
      />
      <ExamPanel workspace={workspace} show={show} />
    </div>
  );
}

async function addProblem(workspace: Workspace, problem: string, click: MouseEvent): Promise<Fault | undefined> {
  // The second click of a double click is ignored, so that the problem is added once.
  if (click.detail > 1) return undefined;
  const fault = await workspace.edit({ do: 'add', problem });
  if (!fault) announce('Added to the exam.');
  return fault;
}

function Bank({
  workspace,
  offers,
  shown,
  show,
}: {
  workspace: Workspace;
  offers: readonly Offer[];
  shown: string;
  show: (id: string) => void;
}): JSX.Element {
  const [filter, setFilter] = useState({ search: '', chapter: '', level: '' });
  const [refused, setRefused] = useState<{ id: string; fault?: Fault }>();
  const words = filter.search.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const found = offers.filter(
    (offer) =>
      [offer.chapter, ''].includes(filter.chapter) &&
      [describeLevel(offer), ''].includes(filter.level) &&
      words.every((word) => offer.words.includes(word)),
  );
  const listChapters = (some: readonly Offer[]): string[] => [...new Set(some.map(({ chapter }) => chapter))];
  const used = new Set(workspace.outline.questions.map(({ problem }) => problem));
  return (
    <section class="card stack bank" aria-labelledby="bank">
      <div class="row spread">
        <h2 id="bank">The bank</h2>
        <span class="small" role="status">
          {formatCount(found.length, 'problem')}
        </span>
      </div>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search: venturi, siphon, poise…"
        value={filter.search}
        onInput={(event) => setFilter({ ...filter, search: event.currentTarget.value })}
      />
      <div class="pair">
        <Field
          label="Chapter"
          value={filter.chapter}
          options={[['', 'All'], ...labelByValue(listChapters(offers))]}
          onSave={(chapter) => void setFilter({ ...filter, chapter })}
        />
        <Field
          label="Difficulty"
          value={filter.level}
          options={[['', 'All'], ...labelByValue([...LEVELS, 'Concept'])]}
          onSave={(level) => void setFilter({ ...filter, level })}
        />
      </div>
      <div class="offers">
        {listChapters(found).map((chapter) => (
          <div key={chapter}>
            <h3>{chapter}</h3>
            <ul>
              {found
                .filter((offer) => offer.chapter === chapter)
                .sort((a, b) => Number(a.kind === 'concept') - Number(b.kind === 'concept'))
                .map((offer) => (
                  <li key={offer.id}>
                    <button
                      type="button"
                      class="offer"
                      aria-current={offer.id === shown}
                      onClick={() => show(offer.id)}
                    >
                      {offer.title}
                      <span class="small">
                        {describeLevel(offer)}
                        {used.has(offer.id) && ' · in your exam'}
                      </span>
                    </button>
                    <button
                      type="button"
                      class="slim"
                      aria-label={`Add ${offer.title}`}
                      onClick={async (click) =>
                        setRefused({ id: offer.id, fault: await addProblem(workspace, offer.id, click) })
                      }
                    >
                      Add
                    </button>
                    {refused?.id === offer.id && <Alert fault={refused.fault} />}
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}

function Preview({ workspace, id, title }: { workspace: Workspace; id: string; title: string }): JSX.Element {
  const [variant, setVariant] = useState(1);
  const [{ view, fault }, setState] = useState<{ view?: SolutionView; fault?: Fault }>({});
  const [refused, setRefused] = useState<Fault>();
  const { friction } = workspace.outline.settings;
  const { edition } = workspace.outline;
  useEffect(() => {
    const controller = new AbortController();
    askServer<SolutionView>('problem', { id, friction, variant, edition }, undefined, controller).then(
      (result) => setState({ view: result }),
      (error) => controller.signal.aborted || setState({ fault: toFault(error) }),
    );
    return () => controller.abort();
  }, [id, friction, variant, edition, workspace.stamp]);
  return (
    <section class="card stack preview" aria-labelledby="preview">
      <h2 id="preview">{view?.title ?? title}</h2>
      <Alert fault={fault} />
      {view && (
        <>
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={async (click) => setRefused(await addProblem(workspace, id, click))}
            >
              Add to the exam
            </button>
            <button type="button" onClick={() => setVariant(variant + 1)}>
              Another variant
            </button>
          </div>
          <Alert fault={refused} />
          <Stem view={view} />
          {view.parts.map((part) => (
            <div key={part.id}>
              <Ask part={part} />
              {part.options?.map(({ letter, textHtml }) => (
                <Html key={letter} as="p" class="prose" html={`<b>${letter}</b>&ensp;${textHtml}`} />
              ))}
            </div>
          ))}
          <details>
            <summary>Worked solution</summary>
            <Working view={view} />
          </details>
        </>
      )}
    </section>
  );
}
