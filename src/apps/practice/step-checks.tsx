// Shows a box for each step on the way to a part, and says which line is the first to go wrong.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalise } from '../../core/common/words.js';
import type { Mark } from '../../core/marking/mark.js';
import { classifyStepMark, markSteps, type StepGroup } from '../../core/tutor/check-steps.js';
import type { NumericVariant } from '../../core/variant/variant.js';
import { texToText } from '../../outputs/html/plain-text.js';
import { announce, Html } from '../shared/html.js';
import { describeMarkAloud, Feedback, NumberBox } from './answer.js';
import type { Drawn, Page } from './page.js';
import { isUnmarked, noteMistakes, type Work } from './work.js';

interface Props {
  readonly page: Page;
  readonly drawn: Drawn;
  readonly group: StepGroup;
  /** Tells this group's lines from the others in the work. */
  readonly name: string;
  readonly work: Work;
  readonly onChange: (work: Work) => void;
}

export function StepChecks({ page, drawn, group, name, work, onChange }: Props): JSX.Element {
  const { markup } = page;
  const checked = group.steps.map((_, position) => work.lines[`${name} ${position}`] ?? '');
  const [typed, setTyped] = useState(checked);
  const question = { variant: drawn.variant as NumericVariant, answers: work.checked };
  const markLines = (lines: readonly string[]): Mark[] =>
    markSteps(group, lines, question, page.contents).map(rewordMark);
  const readings = markLines(typed);
  const marks = markLines(checked);

  /** Checks a line with those above it, since it may follow from them. */
  function check(last: number): void {
    const lines = checked.map((old, position) => (position <= last ? (typed[position] as string) : old));
    const after = markLines(lines);
    announce(describeMarkAloud(after[last] as Mark));
    const entries = lines.flatMap((text, position) =>
      text || checked[position] ? [[`${name} ${position}`, text]] : [],
    );
    const kinds = after.flatMap((mark, position) =>
      lines[position] === checked[position] ? [] : (classifyStepMark(question.variant, group, mark) ?? []),
    );
    onChange(noteMistakes({ ...work, lines: { ...work.lines, ...Object.fromEntries(entries) } }, kinds));
  }
  return (
    <div class="step-checks">
      <Html as="p" class="small" html={markup.inline(describeGroup(group))} />
      {group.steps.map(({ symbol, tex, unit, means }, position) => (
        <form
          key={symbol}
          onSubmit={(event) => {
            event.preventDefault();
            check(position);
          }}
        >
          {means && <p class="small">{capitalise(means)}</p>}
          <NumberBox
            markup={markup}
            label={`Step ${texToText(tex)}${means ? `, ${means}` : ''}`}
            symbolHtml={markup.inline(`$${tex} =$`)}
            promptHtml={unit.text ? `In ${markup.plain(unit.text)}.` : 'A pure number.'}
            text={typed[position] as string}
            mark={readings[position] as Mark}
            onType={(text) => setTyped(typed.with(position, text))}
          >
            <button type="submit" aria-label={`Check step ${texToText(tex)}`}>
              Check
            </button>
          </NumberBox>
          {checked[position] === typed[position] && !isUnmarked(marks[position] as Mark) && (
            <Feedback page={page} mark={marks[position] as Mark} />
          )}
        </form>
      ))}
    </div>
  );
}

function describeGroup({ firstGuess }: StepGroup): string {
  if (firstGuess) return `Check a first trial that starts from $${firstGuess}$.`;
  return 'Type any value that you found on the way. These checks cost no marks.';
}

/** A step has no marks to share out, and no letter by which the feedback could name the line that it follows from. */
function rewordMark(mark: Mark): Mark {
  if (mark.verdict === 'follow-through')
    return { ...mark, feedback: 'This line is worked rightly, so look for the error in an earlier one.' };
  // The value is right, and only its unit or its rounding is at fault.
  if (mark.slip === 'unit' || mark.slip === 'rounding') return mark;
  const isUnexplained = mark.verdict === 'wrong' && !mark.feedback;
  return {
    ...mark,
    share: 0,
    feedback: isUnexplained ? 'Your first wrong line is the one to work again.' : mark.feedback,
  };
}
