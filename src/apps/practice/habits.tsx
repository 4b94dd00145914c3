// Shows the mistakes that a student keeps making, each with problems that test it.
import type { JSX } from 'preact';
import { formatCount } from '../../core/common/words.js';
import { classifyMistake, MISTAKE_KINDS } from '../../core/tutor/mistake-kinds.js';
import { fillWithoutResults } from '../../core/tutor/route.js';
import { drawPracticeVariant, type Entry } from '../../outputs/practice/contents.js';
import {
  CLEAN_SOLUTIONS_NEEDED,
  type Habit,
  listProblemsTesting,
  listRecurringHabits,
} from '../../outputs/practice/habits.js';
import type { Progress } from '../../outputs/practice/progress.js';
import { Prose } from '../shared/html.js';
import { buildLink, type Page } from './page.js';

const MOST_HABITS_SHOWN = 3;
const MOST_PROBLEMS_OFFERED = 2;

export function Habits({ page, progress }: { page: Page; progress: Progress }): JSX.Element | null {
  const { problems } = page.contents;
  const habits = listRecurringHabits(page.store.readHabits(), problems).slice(0, MOST_HABITS_SHOWN);
  if (habits.length === 0) return null;
  return (
    <section class="card habits" aria-labelledby="habits">
      <h2 id="habits">Mistakes to watch for</h2>
      <p class="small">
        Your answers have matched these more than once. Each leaves the list when you solve {CLEAN_SOLUTIONS_NEEDED}{' '}
        problems that test it without making it.
      </p>
      <ul>
        {habits.map((habit) => {
          const offered = listProblemsTesting(habit, problems, progress).slice(0, MOST_PROBLEMS_OFFERED);
          const { title, advice } = describeHabit(page, habit, offered[0] as Entry);
          return (
            <li key={habit.kind} class="prose">
              <div class="row spread">
                <h3>{title}</h3>
                <span class="small">
                  {formatCount(habit.count, 'time')}
                  {habit.clean > 0 && `, then ${habit.clean} solved without it`}
                </span>
              </div>
              <Prose html={page.markup.block(advice)} />
              <p class="row small">
                Try
                {offered.map((entry) => (
                  <a key={entry.id} href={buildLink('problem', entry.id)}>
                    {entry.title}
                  </a>
                ))}
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** A mistake of no listed kind is described by its author's feedback, from a problem that has it. */
function describeHabit({ contents }: Page, { kind }: Habit, entry: Entry): { title: string; advice: string } {
  const listed = MISTAKE_KINDS[kind];
  if (listed) return listed;
  const title = `A mistake in “${entry.title}”`;
  const variant = drawPracticeVariant(entry, 'habit', contents);
  if (variant.kind !== 'numeric') return { title, advice: '' };
  const mistake = variant.problem.mistakes.find((each) => classifyMistake(each) === kind);
  return { title, advice: mistake ? fillWithoutResults(mistake.say, variant) : '' };
}
