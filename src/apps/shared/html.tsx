import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Shows markup that Flowset made, in which users' text has been escaped already. */
export function Html({
  html,
  as: Tag = 'span',
  class: name,
}: {
  html: string;
  as?: 'span' | 'div' | 'p';
  class?: string;
}): JSX.Element {
  return <Tag class={name} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** Returns whether an element's content is wider than the element, and keeps the answer up to date. */
export function useOverflow(box: RefObject<HTMLElement | null>): boolean {
  const [overflows, setOverflows] = useState(false);
  // This runs after every rendering, because new content need not change the size of any box that is watched.
  useEffect(() => {
    const element = box.current as HTMLElement;
    const measure = (): void => setOverflows(element.scrollWidth > element.clientWidth);
    const observer = new ResizeObserver(measure);
    for (const watched of [element, ...element.children]) observer.observe(watched);
    document.fonts.addEventListener('loadingdone', measure);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', measure);
    };
  });
  return overflows;
}

/**
 * Wraps content that may be wider than a phone. If it is, it scrolls and the keyboard can reach it. It says so too,
 * because a phone shows no scroll bar.
 */
export function Wide({ children, class: name = '' }: { children: ComponentChildren; class?: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const scrolls = useOverflow(box);
  return (
    <>
      <div ref={box} class={`wide ${name}`} tabIndex={scrolls ? 0 : undefined}>
        {children}
      </div>
      {scrolls && <ScrollCue />}
    </>
  );
}

export function ScrollCue(): JSX.Element {
  return (
    <span class="scroll-cue small" aria-hidden="true">
      Scroll sideways for the rest →
    </span>
  );
}

/** Splits markup before and after each table. Markup with a list or a quotation stays whole, as that may hold the table. */
function splitAtTables(html: string): string[] {
  if (!html.includes('<table') || /<(li|blockquote)\b/.test(html)) return [html];
  return html.split(/(<table[ >].*?<\/table>)/s).filter((piece) => piece.trim());
}

/**
 * Shows paragraphs, in which a long formula may be wider than a phone. A table scrolls by itself, so that the words stay
 * in view and the sign that it scrolls is next to it.
 */
export function Prose({ html }: { html: string }): JSX.Element {
  return (
    <>
      {splitAtTables(html).map((piece, position) => (
        <Wide key={position} class="paragraphs">
          <Html as="div" html={piece} />
        </Wide>
      ))}
    </>
  );
}

let hasShownHeading = false;

/**
 * Shows a screen's heading. It also names the tab, and takes the focus so that a screen reader announces the screen.
 */
export function Heading({ children }: { children: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = children;
    if (hasShownHeading) heading.current?.focus({ preventScroll: true });
    hasShownHeading = true;
  }, [children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}

/** Has a screen reader say this. The page must have an element with the id `announcer`. */
export function announce(text: string): void {
  // A new node is made each time, so that repeated words are announced again.
  const paragraph = document.createElement('p');
  paragraph.textContent = text;
  document.getElementById('announcer')?.replaceChildren(paragraph);
}
