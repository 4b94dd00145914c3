import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import * as z from 'zod';
import { formatCount } from '../../core/common/words.js';
import type { Mark } from '../../core/marking/mark.js';
import { roundToPower } from '../../core/quantities/numbers.js';
import { markPractice } from '../../core/tutor/mark-practice.js';
import { classifyMark } from '../../core/tutor/mistake-kinds.js';
import { drawVariantCode, groupByChapter } from '../../outputs/practice/contents.js';
import { announce, Heading } from '../shared/html.js';
import { Working } from '../shared/question.js';
import { Answer, Feedback } from './answer.js';
import { BesideQuestion } from './beside.js';
import { findUnfinishedAddress, useKeptState } from './drafts.js';
import { buildLink, type Drawn, type Page } from './page.js';
import { addUpScore, computeShare, startWork, ticksSchema, type Work } from './work.js';
import { SelfMarking } from './written.js';

export const TEST_LENGTHS = [3, 5, 10, 20];

const MARK_YOUR_OWN = 'Mark your own written answers below, and the score will follow.';

const sittingSchema = z.object({
  answers: z.array(z.array(z.string())),
  finished: z.boolean(),
  /** For each question, the points that the student has ticked in marking its written parts. */
  ticks: z.array(ticksSchema).optional(),
});

export function TestChoice({ page }: { page: Page }): JSX.Element {
  const chapters = groupByChapter(page.contents.problems);
  const [chosen, setChosen] = useState(() => chapters.map(() => true));
  const [count, setCount] = useState('5');
  const unfinished = findUnfinishedAddress(buildLink('test'));
  const chapterNumbers = chosen.flatMap((wanted, index) => (wanted ? index + 1 : []));
  return (
    <>
      <div>
        <Heading>Self-test</Heading>
        <p class="small">A mix of questions, marked when you finish.</p>
      </div>
      {unfinished && (
        <p class="notice">
          <a href={unfinished}>Go on with the test that you began</a>
        </p>
      )}
      <form
        class="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          location.assign(buildLink('test', chapterNumbers.join('-'), count, drawVariantCode(Math.random)));
        }}
      >
        <fieldset>
          <legend>Chapters</legend>
          {chapters.map(([entry], index) => (
            <label key={entry?.chapter} class="choice">
              <input
                type="checkbox"
                checked={chosen[index]}
                onChange={() => setChosen(chosen.with(index, !chosen[index]))}
              />
              {entry?.chapter}
            </label>
          ))}
        </fieldset>
        <div class="row spread">
          <label class="row">
            Questions
            <select value={count} onChange={(event) => setCount(event.currentTarget.value)}>
              {TEST_LENGTHS.map((length) => (
                <option key={length}>{length}</option>
              ))}
            </select>
          </label>
          <button type="submit" class="primary" disabled={chapterNumbers.length === 0}>
            Start the test
          </button>
        </div>
      </form>
    </>
  );
}

export function Test({ page, questions }: { page: Page; questions: readonly Drawn[] }): JSX.Element {
  const [{ answers, finished, ticks = questions.map((): Work['ticks'] => ({})) }, setState] = useKeptState<
    z.output<typeof sittingSchema>
  >(
    () => ({ answers: questions.map(({ variant }) => startWork(variant).typed), finished: false }),
    (kept) => {
      const sitting = sittingSchema.safeParse(kept).data;
      const fits = questions.every(({ view }, index) => sitting?.answers[index]?.length === view.parts.length);
      return fits ? sitting : undefined;
    },
  );
  const [warned, setWarned] = useState(false);
  const marked = questions.map((drawn, index) => {
    const typed = answers[index] ?? [];
    const marks = markPractice(drawn.variant, typed, page.contents, ticks[index]);
    const shares = marks.map(({ share }) => share);
    return { drawn, typed, marks, score: addUpScore(drawn.variant, shares) };
  });
  const sum = (name: 'marks' | 'max'): number => marked.reduce((all, { score }) => all + score[name], 0);
  const formatNumber = (value: number): string => page.markup.plain(String(roundToPower(value, -2)));
  const percent = Math.round((100 * sum('marks')) / sum('max'));
  const hasWriting = questions.some(({ view }) => view.parts.some(({ written }) => written));
  const result = `${hasWriting ? 'So far you have' : 'You scored'} ${formatNumber(sum('marks'))} of ${formatNumber(sum('max'))} (${percent}%).`;
  const unread = marked.flatMap(({ marks }) => marks).filter(({ verdict }) => verdict === 'review').length;
  const warning = `${formatCount(unread, 'answer')} cannot be marked as typed. Rewrite or clear ${unread > 1 ? 'them' : 'it'} first.`;

  function tick(question: number, position: number, ticked: number[]): void {
    const drawn = questions[question] as Drawn;
    const own = { ...ticks[question], [position]: ticked };
    setState({ answers, finished, ticks: ticks.with(question, own) });
    const marks = markPractice(drawn.variant, answers[question] ?? [], page.contents, own);
    recordQuestion(page, drawn, marks, false);
  }
  function finish(): void {
    setWarned(unread > 0);
    announce(unread ? warning : `${result} ${hasWriting ? MARK_YOUR_OWN : ''}`.trim());
    if (unread) {
      document.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
      return;
    }
    setState({ answers, finished: true });
    for (const { drawn, typed, marks } of marked) if (typed.some(Boolean)) recordQuestion(page, drawn, marks, true);
    scrollTo(0, 0);
  }
  return (
    <>
      <Heading>{finished ? 'Your result' : 'Self-test'}</Heading>
      {finished && (
        <div class="card row spread">
          <div>
            <h2>{result}</h2>
            {hasWriting && <p>{MARK_YOUR_OWN}</p>}
            <ol class="small">
              {marked.map(({ drawn, score }) => (
                <li key={drawn.entry.id}>
                  {drawn.view.title}: {formatNumber(score.marks)} of {score.max}
                </li>
              ))}
            </ol>
          </div>
          <a class="button" href={buildLink('test')}>
            Another test
          </a>
        </div>
      )}
      {marked.map(({ drawn, typed, marks }, question) => (
        <section key={drawn.entry.id} class="stack test-question">
          <h2>
            Question {question + 1}
            {finished && `: ${drawn.view.title}`}
          </h2>
          <BesideQuestion view={drawn.view}>
            <div class="card stack">
              {drawn.view.parts.map((part, index) => (
                <div key={part.id} class="part">
                  <Answer
                    page={page}
                    drawn={drawn}
                    index={index}
                    typed={typed}
                    onType={
                      finished ? undefined : (next) => setState({ answers: answers.with(question, next), finished })
                    }
                  />
                  {finished && !part.written && <Feedback page={page} mark={marks[index] as Mark} />}
                  {finished && part.written && (
                    <SelfMarking
                      {...{ page, drawn, marks }}
                      position={index}
                      ticked={ticks[question]?.[index]}
                      onTick={(ticked) => tick(question, index, ticked)}
                    />
                  )}
                </div>
              ))}
              {finished && drawn.variant.kind !== 'written' && (
                <details>
                  <summary>Worked solution</summary>
                  <Working view={drawn.view} />
                </details>
              )}
            </div>
          </BesideQuestion>
        </section>
      ))}
      {warned && unread > 0 && <p class="notice nearly">{warning}</p>}
      {!finished && (
        <p>
          <button type="button" class="primary" onClick={finish}>
            Finish and mark
          </button>
        </p>
      )}
    </>
  );
}

/** @param isFirstAnswer Whether the test has just been finished. A later tick changes only the score. */
function recordQuestion(page: Page, { entry, variant }: Drawn, marks: readonly Mark[], isFirstAnswer: boolean): void {
  const share = computeShare(
    variant,
    marks.map((mark) => mark.share),
    marks,
  );
  const mistakes = [...new Set(marks.flatMap((mark) => classifyMark(variant.problem, mark) ?? []))];
  const newMistakes = isFirstAnswer ? mistakes : [];
  page.record(entry, { share, isFirstAnswer, mistakes, newMistakes, isNewlySolved: isFirstAnswer && share === 1 });
}
