// One part: where it is answered, how the answer was read, and what it earned.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { escapeMarkup } from '../../core/common/words.js';
import { describeVerdict, type Mark } from '../../core/marking/mark.js';
import { markQuestion } from '../../core/marking/mark-question.js';
import { markdownToText } from '../../outputs/html/plain-text.js';
import { Html } from '../shared/html.js';
import { Ask } from '../shared/question.js';
import type { Drawn, Page } from './page.js';

interface Props {
  readonly page: Page;
  readonly drawn: Drawn;
  readonly at: number;
  readonly typed: readonly string[];
  /** Absent once the answer can no longer be changed. */
  readonly onType?: (typed: string[]) => void;
  /** What stands beside the box. */
  readonly children?: ComponentChildren;
}

export function Answer({ page, drawn: { view, variant }, at, typed, onType, children }: Props): JSX.Element {
  const id = useId();
  const part = view.parts[at] as (typeof view.parts)[number];
  const text = typed[at] ?? '';
  const change = (next: string): void => onType?.(typed.with(at, next));
  const options =
    part.options?.map(({ letter, textHtml }) => ({ value: letter, html: `<b>${letter}</b>&ensp;${textHtml}` })) ??
    part.words?.map((word) => ({ value: word, html: escapeMarkup(word) }));

  if (options) {
    const chosen = part.several ? [...text] : [text];
    const toggled = (value: string): string =>
      options
        .flatMap((option) => (chosen.includes(option.value) !== (option.value === value) ? option.value : []))
        .join('');
    return (
      <>
        <fieldset disabled={!onType}>
          <legend>
            <Ask part={part} />
          </legend>
          {options.map(({ value, html }) => (
            <label key={value} class="choice prose">
              <input
                type={part.several ? 'checkbox' : 'radio'}
                name={id}
                checked={chosen.includes(value)}
                onChange={() => change(part.several ? toggled(value) : value)}
              />
              <Html html={html} />
            </label>
          ))}
        </fieldset>
        {children && <div>{children}</div>}
      </>
    );
  }

  // Only the reading is shown here: the verdict waits until it is asked for.
  const { verdict, readAs } = markQuestion(variant, typed, page.contents)[at] as Mark;
  const { unitRequired } = page.contents.policy;
  const unit = part.unitHtml && !unitRequired ? `In ${part.unitHtml}, or type any other unit.` : '';
  const hint = unit || (part.unitHtml ? 'Give a number and its unit.' : 'Give a pure number.');
  const reading = readAs
    ? `Read as ${page.markup.plain(readAs)}`
    : verdict === 'blank'
      ? hint
      : 'That cannot be read as a number with a unit yet.';
  return (
    <>
      <label for={id}>
        <Ask part={part} />
      </label>
      <div class="box">
        <Html class="prose" html={part.symbolHtml || ''} />
        <input
          id={id}
          type="text"
          value={text}
          readOnly={!onType}
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          aria-describedby={`${id}-read`}
          aria-invalid={verdict === 'review'}
          onInput={(event) => change(event.currentTarget.value)}
        />
        {children}
      </div>
      <p id={`${id}-read`} class="reading small">
        <Html html={reading} />
      </p>
    </>
  );
}

const TONES = { correct: 'right', 'follow-through': 'right', mistake: 'nearly', wrong: 'wrong', blank: '', review: '' };

function headline({ verdict, share }: Mark): string {
  return verdict === 'review' ? 'Not counted as an attempt' : describeVerdict(verdict, share);
}

/** For a screen reader. */
export function describeMarkAloud(mark: Mark): string {
  return [`${headline(mark)}.`, mark.readAs && `Read as ${mark.readAs}.`, markdownToText(mark.feedback)]
    .filter(Boolean)
    .join(' ');
}

export function Feedback({ page, mark, aside }: { page: Page; mark: Mark; aside?: string }): JSX.Element {
  return (
    <p class={`feedback notice prose ${TONES[mark.verdict === 'wrong' && mark.share > 0 ? 'mistake' : mark.verdict]}`}>
      {aside && <span class="small">{aside}</span>}
      <b>{headline(mark)}.</b> <Html html={page.markup.inline(mark.feedback)} />
    </p>
  );
}
