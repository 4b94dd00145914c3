import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../core/common/words.js';
import { type Entry, groupByChapter } from '../../outputs/practice/contents.js';
import { findBestScore, type Progress, type Store, suggestProblem } from '../../outputs/practice/progress.js';
import { searchProblems } from '../../outputs/practice/search.js';
import { announce, Heading } from '../shared/html.js';
import { describeLevel } from '../shared/question.js';
import { Habits } from './habits.js';
import { buildLink, type Page } from './page.js';

/** A page with no more problems than this starts with every chapter open. */
const MOST_SHOWN_OPEN = 15;

/** The search is remembered, so that Back from a problem returns to its results. */
let lastQuery = '';

export function Home({ page }: { page: Page }): JSX.Element {
  const { title, problems } = page.contents;
  const [progress, setProgress] = useState(() => page.store.read());
  const [isConfirming, setIsConfirming] = useState(false);
  const [query, setQuery] = useState(lastQuery);
  const found = query.trim() ? searchProblems(page.contents, query) : undefined;
  function search(text: string): void {
    lastQuery = text;
    setQuery(text);
  }
  const next = suggestProblem(problems, progress);
  function reset(): void {
    page.reset();
    setProgress(page.store.read());
    setIsConfirming(false);
    announce('Your progress has been reset.');
  }
  return (
    <>
      <div>
        <Heading>{title}</Heading>
        <p class="small">{describeProblems(problems)}</p>
      </div>
      <search>
        <input
          type="search"
          aria-label="Search the problems"
          placeholder="Search the problems"
          value={query}
          onInput={(event) => search(event.currentTarget.value)}
        />
        <p class="small" aria-live="polite">
          {found && describeResults(found.length)}
        </p>
      </search>
      {found?.[0] && (
        <div class="card results">
          <ProblemList entries={found} progress={progress} showChapters />
        </div>
      )}
      {!found && next && (
        <div class="card row spread suggestion">
          <div>
            <h2>{next.entry.title}</h2>
            <p class="small">{next.why}</p>
          </div>
          <a class="button primary" href={buildLink('problem', next.entry.id)}>
            Practise this
          </a>
        </div>
      )}
      {!found && <Habits page={page} progress={progress} />}
      {!found &&
        groupByChapter(problems).map((entries) => (
          <Chapter
            key={entries[0]?.chapter}
            entries={entries}
            progress={progress}
            open={problems.length <= MOST_SHOWN_OPEN}
          />
        ))}
      <p class="row small">
        {describeStore(page.store)}
        <button type="button" class="quiet" aria-expanded={isConfirming} onClick={() => setIsConfirming(!isConfirming)}>
          Reset progress
        </button>
      </p>
      {isConfirming && (
        <p class="notice nearly row spread">
          This clears every score and the record of your mistakes{page.store.learner ? ', in your course too' : ''}.
          <button type="button" onClick={reset}>
            Yes, reset
          </button>
        </p>
      )}
    </>
  );
}

function describeProblems(problems: readonly Entry[]): string {
  const varying = problems.filter(({ isFixed }) => !isFixed);
  const which = varying.length === problems.length ? 'Every problem has' : 'Some problems have';
  const sentences = [
    varying.length > 0 && `${which} new numbers for as long as you want them.`,
    problems.some(({ kind }) => kind === 'written') && 'You mark a written answer yourself, against a model answer.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function describeResults(count: number): string {
  return count ? `${formatCount(count, 'problem')} found.` : 'No problem has all of those words. Try fewer.';
}

function describeStore({ learner, lasting }: Store): string {
  if (learner) return 'Your course keeps your progress.';
  if (lasting) return 'Your progress is kept in this browser.';
  return 'This browser will not keep your progress after you close the page.';
}

function describeBestScore(best: number): string {
  return best === 100 ? 'Solved' : `Best ${best}%`;
}

function Chapter({
  entries,
  progress,
  open,
}: {
  entries: readonly Entry[];
  progress: Progress;
  open: boolean;
}): JSX.Element {
  const solved = entries.filter((entry) => findBestScore(progress, entry) === 100).length;
  return (
    <details class="card chapter" open={open}>
      <summary>
        <h2>{entries[0]?.chapter}</h2>
        <span class="small">
          {solved} of {entries.length} solved
        </span>
        <progress max={entries.length} value={solved} aria-hidden="true" />
      </summary>
      <ProblemList entries={entries} progress={progress} />
    </details>
  );
}

function ProblemList({
  entries,
  progress,
  showChapters,
}: {
  entries: readonly Entry[];
  progress: Progress;
  showChapters?: boolean;
}): JSX.Element {
  return (
    <ul class="problems">
      {entries.map((entry) => {
        const best = findBestScore(progress, entry);
        return (
          <li key={entry.id}>
            <a href={buildLink('problem', entry.id)}>
              <span>{entry.title}</span>
              <span class={best === 100 ? 'small good' : 'small'}>
                {best === undefined ? describeLevel(entry) : describeBestScore(best)}
              </span>
              {showChapters && <span class="small of-chapter">{entry.chapter}</span>}
            </a>
          </li>
        );
      })}
    </ul>
  );
}
