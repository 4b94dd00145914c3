// Starts the practice page. Its address says what to show: #/problem/ID/CODE, #/test, or #/test/CHAPTERS/COUNT/CODE.
import './no-eval.js';
import { Fragment, type JSX, render } from 'preact';
import { InputError } from '../../core/common/errors.js';
import { type Contents, dealTestQuestions, groupByChapter } from '../../outputs/practice/contents.js';
import { Heading } from '../shared/html.js';
import { openBrowserStore } from './browser-store.js';
import { findUnfinishedAddress } from './drafts.js';
import { Home } from './home.js';
import { FailureNotice, LaunchNotice } from './lms-notices.js';
import { buildLink, Page } from './page.js';
import { ProblemScreen } from './problem.js';
import { Reference } from './reference.js';
import { openScormStore } from './scorm-store.js';
import { TEST_LENGTHS, Test, TestChoice } from './self-test.js';

const contents: Contents = JSON.parse(document.getElementById('contents')?.textContent ?? '');
const lmsStore = contents.scorm ? openScormStore(contents, renderPage) : undefined;
const page = new Page(contents, lmsStore ?? openBrowserStore(() => localStorage));

function readAddress(): string[] {
  return location.hash.slice(2).split('/').map(decodeURIComponent);
}

function chooseScreen([kind, ...rest]: string[]): JSX.Element {
  if (kind === 'problem') {
    const entry = contents.problems.find(({ id }) => id === rest[0]);
    if (!entry)
      throw new InputError(
        `This page has no problem called "${rest[0] ?? ''}".`,
        'The link may be to another practice page.',
      );
    const code = rest[1];
    if (!code) {
      const unfinished = findUnfinishedAddress(buildLink(kind, entry.id));
      history.replaceState(null, '', unfinished ?? buildLink(kind, entry.id, page.drawNewCode(entry.id)));
      return chooseScreen(readAddress());
    }
    return <ProblemScreen page={page} drawn={page.draw(entry, code)} code={code} />;
  }
  if (kind !== 'test') return <Home page={page} />;
  const [chapterNumbers = '', count, code] = rest;
  const chapters = groupByChapter(contents.problems).filter((_, index) =>
    chapterNumbers.split('-').includes(String(index + 1)),
  );
  if (!code || chapters.length === 0 || !TEST_LENGTHS.includes(Number(count))) return <TestChoice page={page} />;
  const entries = dealTestQuestions(chapters, Number(count), code);
  return <Test page={page} questions={entries.map((entry) => page.draw(entry, `test ${code}`))} />;
}

function buildScreen(): JSX.Element {
  try {
    return chooseScreen(readAddress());
  } catch (error) {
    if (!(error instanceof InputError || error instanceof URIError)) throw error;
    return (
      <>
        <Heading>That cannot be shown</Heading>
        <p class="notice nearly">{error instanceof InputError ? error.message : 'The link is damaged.'}</p>
      </>
    );
  }
}

function renderPage(): void {
  const entry = contents.problems.find(({ id }) => location.hash.startsWith(`${buildLink('problem', id)}/`));
  render(
    <>
      <header>
        <nav class="row" aria-label="Practice">
          <a href="#/">All problems</a>
          <a href={buildLink('test')}>Self-test</a>
          <Reference key={location.hash} page={page} chapter={entry?.chapter} />
        </nav>
        {lmsStore?.hasFailed && <FailureNotice store={lmsStore} />}
      </header>
      <main class="stack">
        {contents.scorm && <LaunchNotice store={lmsStore} />}
        <Fragment key={location.hash}>{shown}</Fragment>
      </main>
    </>,
    document.getElementById('app') as HTMLElement,
  );
}

let shown = buildScreen();
renderPage();
addEventListener('hashchange', () => {
  shown = buildScreen();
  renderPage();
  scrollTo(0, 0);
});
