// Lists the problems that can be added to the exam, and searches them.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { searchWords } from '../../../core/common/word-search.js';
import { formatCount } from '../../../core/common/words.js';
import { announce } from '../../shared/html.js';
import { describeLevel, LEVELS } from '../../shared/question.js';
import type { Fault, Offer } from '../server/messages.js';
import { Alert, Field, labelByValue } from './controls.js';
import type { Workspace } from './workspace.js';

const KINDS = ['numeric', 'written', 'concept'];

export async function addProblem(workspace: Workspace, problem: string, click: MouseEvent): Promise<Fault | undefined> {
  // The second click of a double click is ignored, so that the problem is added once.
  if (click.detail > 1) return undefined;
  const fault = await workspace.edit({ do: 'add', problem });
  if (!fault) announce('Added to the exam.');
  return fault;
}

const listChapters = (offers: readonly Offer[]): string[] => [...new Set(offers.map(({ chapter }) => chapter))];

function groupByChapter(offers: readonly Offer[]): [heading: string, offers: Offer[]][] {
  return listChapters(offers).map((chapter) => [
    chapter,
    offers.filter((offer) => offer.chapter === chapter).sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
  ]);
}

interface BankProps {
  readonly workspace: Workspace;
  readonly offers: readonly Offer[];
  readonly shown: string;
  readonly show: (id: string) => void;
}

export function Bank({ workspace, offers, shown, show }: BankProps): JSX.Element {
  const [filter, setFilter] = useState({ search: '', chapter: '', level: '' });
  const [refused, setRefused] = useState<{ id: string; fault?: Fault }>();
  const sorted = groupByChapter(offers).flatMap(([, members]) => members);
  const index = sorted.map(({ words }) => words);
  const found = searchWords(index, filter.search)
    .map((position) => sorted[position] as Offer)
    .filter(
      (offer) => [offer.chapter, ''].includes(filter.chapter) && [describeLevel(offer), ''].includes(filter.level),
    );
  const groups =
    filter.search.trim() && found.length > 0 ? [['Best matches first', found] as const] : groupByChapter(found);
  const used = new Set(
    workspace.outline.questions.flatMap(({ sides }) => sides.map(({ settings }) => settings.problem)),
  );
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
        placeholder="Search: venturi, siphon…"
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
          label="Kind"
          value={filter.level}
          options={[['', 'All'], ...labelByValue([...LEVELS, 'Written', 'Concept'])]}
          onSave={(level) => void setFilter({ ...filter, level })}
        />
      </div>
      <div class="offers">
        {found.length === 0 && <p class="small">Nothing fits. Try fewer words, or all chapters and kinds.</p>}
        {groups.map(([heading, members]) => (
          <div key={heading}>
            <h3>{heading}</h3>
            <ul>
              {members.map((offer) => (
                <li key={offer.id}>
                  <button type="button" class="offer" aria-current={offer.id === shown} onClick={() => show(offer.id)}>
                    {offer.title}
                    <span class="small">
                      {describeLevel(offer)}
                      {offer.marks && ` · ${formatCount(offer.marks, 'mark')}`}
                      {used.has(offer.id) && ' · in your exam'}
                    </span>
                  </button>
                  <button
                    type="button"
                    class="slim"
                    data-setting="problem"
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
