// Shows one part of a question: its answer box, how the answer was read, and what it earned.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { escapeMarkup } from '../../core/common/words.js';
import { describeVerdict, type Mark } from '../../core/marking/mark.js';
import { markPractice } from '../../core/tutor/mark-practice.js';
import type { Markup } from '../../outputs/html/markup.js';
import { markdownToText } from '../../outputs/html/plain-text.js';
import { Html } from '../shared/html.js';
import { Ask } from '../shared/question.js';
import type { Drawn, Page } from './page.js';

interface Props {
  readonly page: Page;
  readonly drawn: Drawn;
  /** The position of the part in its question. */
  readonly index: number;
  readonly typed: readonly string[];
  /** Receives each change. It is absent once the answer can no longer be changed. */
  readonly onType?: (typed: string[]) => void;
  /** What stands beside the box. */
  readonly children?: ComponentChildren;
}

export function Answer({ page, drawn: { view, variant }, index, typed, onType, children }: Props): JSX.Element {
  const id = useId();
  const part = view.parts[index] as (typeof view.parts)[number];
  const text = typed[index] ?? '';
  const change = (next: string): void => onType?.(typed.with(index, next));
  const options =
    part.options?.map(({ letter, textHtml }) => ({ value: letter, html: `<b>${letter}</b>&ensp;${textHtml}` })) ??
    part.words?.map((word) => ({ value: word, html: escapeMarkup(word) }));

  if (part.written)
    return (
      <>
        <label for={id}>
          <Ask part={part} />
        </label>
        <textarea
          id={id}
          rows={onType || text ? 6 : 1}
          value={text}
          readOnly={!onType}
          placeholder={onType ? 'Write your answer here, or on paper.' : 'Nothing was typed.'}
          onInput={(event) => change(event.currentTarget.value)}
        />
        {children && <div>{children}</div>}
      </>
    );

  if (options) {
    const chosen = part.several ? [...text] : [text];
    const toggleOption = (value: string): string =>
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
                onChange={() => change(part.several ? toggleOption(value) : value)}
              />
              <Html html={html} />
            </label>
          ))}
        </fieldset>
        {children && <div>{children}</div>}
      </>
    );
  }

  const { unitRequired } = page.contents.policy;
  const isFirstBox = index === view.parts.findIndex(({ written }) => !written);
  const unit = part.unitHtml && !unitRequired ? `In ${part.unitHtml}, or type any other unit.` : '';
  const prompt = unit || (part.unitHtml ? 'Give a number and its unit.' : 'Give a pure number.');
  return (
    <>
      <label for={id}>
        <Ask part={part} />
      </label>
      <NumberBox
        id={id}
        markup={page.markup}
        symbolHtml={part.symbolHtml || ''}
        promptHtml={isFirstBox && onType ? `${prompt} The box does arithmetic too, such as 2*pi/3.` : prompt}
        text={text}
        mark={markPractice(variant, typed, page.contents)[index] as Mark}
        onType={onType && change}
      >
        {children}
      </NumberBox>
    </>
  );
}

interface BoxProps {
  /** The id by which a label names the box. A box with no such label has `label` instead. */
  readonly id?: string;
  readonly label?: string;
  readonly markup: Markup;
  readonly symbolHtml: string;
  /** What stands under the box while it is empty. */
  readonly promptHtml: string;
  readonly text: string;
  /** The mark of the text as it stands. Only its reading is shown, since the verdict waits until it is asked for. */
  readonly mark: Mark;
  readonly onType?: (text: string) => void;
  readonly children?: ComponentChildren;
}

export function NumberBox({
  id,
  label,
  markup,
  symbolHtml,
  promptHtml,
  text,
  mark,
  onType,
  children,
}: BoxProps): JSX.Element {
  const readingId = useId();
  let reading = 'That cannot be read as a number with a unit yet.';
  if (mark.readAs) reading = `Read as ${markup.plain(mark.readAs)}`;
  else if (mark.verdict === 'blank') reading = promptHtml;
  return (
    <>
      <div class="box">
        <Html class="prose" html={symbolHtml} />
        <input
          id={id}
          type="text"
          value={text}
          readOnly={!onType}
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          aria-label={label}
          aria-describedby={readingId}
          aria-invalid={mark.verdict === 'review'}
          onInput={(event) => onType?.(event.currentTarget.value)}
        />
        {children}
      </div>
      <p id={readingId} class="reading small">
        <Html html={reading} />
      </p>
    </>
  );
}

const TONES = { correct: 'right', 'follow-through': 'right', mistake: 'nearly', wrong: 'wrong', blank: '', review: '' };

function formatHeadline({ verdict, slip, share }: Mark): string {
  return verdict === 'review' ? 'Not counted as an attempt' : describeVerdict({ verdict, slip }, share);
}

/** Returns the verdict and its feedback as plain text, for a screen reader. */
export function describeMarkAloud(mark: Mark): string {
  return [`${formatHeadline(mark)}.`, mark.readAs && `Read as ${mark.readAs}.`, markdownToText(mark.feedback)]
    .filter(Boolean)
    .join(' ');
}

export function Feedback({ page, mark, aside }: { page: Page; mark: Mark; aside?: string }): JSX.Element {
  const tone = TONES[mark.verdict === 'wrong' && mark.share > 0 ? 'mistake' : mark.verdict];
  return (
    <p class={`feedback notice prose ${tone}`}>
      {aside && <span class="small">{aside}</span>}
      <b>{formatHeadline(mark)}.</b> <Html html={page.markup.inline(mark.feedback)} />
    </p>
  );
}
