// Lists the problems that can be added to the exam, and searches them.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { searchWords } from '../../../core/common/word-search.js';
import { formatCount } from '../../../core/common/words.js';
import { announce } from '../../shared/html.js';
import { describeLevel, LEVELS } from '../../shared/question.js';
import type { Fault, Offer } from '../server/messages.js';
import { isOwnProblem } from './author/uses.js';
import { Alert, Field, labelByValue } from './controls.js';
import type { Workspace } from './workspace.js';

const KINDS = ['numeric', 'written', 'concept'];
/** A list that is longer than this is folded into its chapters, or cut short if it is the result of a search. */
const MOST_AT_ONCE = 40;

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
  readonly onNew: () => void;
}

export function Bank({ workspace, offers, shown, show, onNew }: BankProps): JSX.Element {
  const [filter, setFilter] = useState({ search: '', chapter: '', level: '' });
  const list = useRef<HTMLDivElement>(null);
  const sorted = useMemo(() => groupByChapter(offers).flatMap(([, members]) => members), [offers]);
  const found = useMemo(() => {
    const index = sorted.map(({ words }) => words);
    return searchWords(index, filter.search)
      .map((position) => sorted[position] as Offer)
      .filter(
        (offer) => [offer.chapter, ''].includes(filter.chapter) && [describeLevel(offer), ''].includes(filter.level),
      );
  }, [sorted, filter]);
  useLayoutEffect(() => void list.current?.scrollTo(0, 0), [filter]);
  const rows = { workspace, shown, show };
  const isShort = Boolean(filter.chapter) || found.length <= MOST_AT_ONCE;
  return (
    <section class="card stack bank" aria-labelledby="bank">
      <div class="row spread">
        <div>
          <h2 id="bank">The bank</h2>
          <span class="small" role="status">
            {formatCount(found.length, 'problem')}
          </span>
        </div>
        <button type="button" class="slim" onClick={onNew}>
          New problem
        </button>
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
      <div ref={list} class="offers">
        {found.length === 0 && <p class="small">Nothing fits. Try fewer words, or all chapters and kinds.</p>}
        {filter.search.trim() ? (
          <Matches key={filter.search} offers={found} {...rows} />
        ) : (
          groupByChapter(found).map(([chapter, members]) => (
            <Chapter
              key={`${chapter} ${isShort}`}
              title={chapter}
              startsOpen={isShort || isOwnProblem(members[0]?.id)}
              offers={members}
              {...rows}
            />
          ))
        )}
      </div>
    </section>
  );
}

type ListProps = Omit<BankProps, 'onNew'>;

/** A chapter's rows are made only while it is open, so a large bank reads as its table of contents. */
function Chapter({ title, startsOpen, ...list }: ListProps & { title: string; startsOpen: boolean }): JSX.Element {
  const [isOpen, setIsOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        {title} <span class="small">{list.offers.length}</span>
      </summary>
      {isOpen && <Offers {...list} />}
    </details>
  );
}

function Matches({ offers, ...list }: ListProps): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  if (offers.length === 0) return null;
  return (
    <>
      <h3>Best matches first</h3>
      <Offers namesChapter offers={showsAll ? offers : offers.slice(0, MOST_AT_ONCE)} {...list} />
      {offers.length > MOST_AT_ONCE && (
        <button type="button" class="quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${offers.length}`}
        </button>
      )}
    </>
  );
}

function Offers({ workspace, offers, shown, show, namesChapter }: ListProps & { namesChapter?: boolean }): JSX.Element {
  const [refused, setRefused] = useState<{ id: string; fault?: Fault }>();
  const used = new Set(
    workspace.outline.questions.flatMap(({ sides }) => sides.map(({ settings }) => settings.problem)),
  );
  return (
    <ul>
      {offers.map((offer) => (
        <li key={offer.id}>
          <button type="button" class="offer" aria-current={offer.id === shown} onClick={() => show(offer.id)}>
            {offer.title}
            <span class="small">
              {describeLevel(offer)}
              {offer.marks && ` · ${formatCount(offer.marks, 'mark')}`}
              {namesChapter && ` · ${offer.chapter}`}
              {used.has(offer.id) && ' · in your exam'}
            </span>
          </button>
          <button
            type="button"
            class="slim"
            data-setting="problem"
            aria-label={`Add ${offer.title}`}
            onClick={async (click) => setRefused({ id: offer.id, fault: await addProblem(workspace, offer.id, click) })}
          >
            Add
          </button>
          {refused?.id === offer.id && <Alert fault={refused.fault} />}
        </li>
      ))}
    </ul>
  );
}
