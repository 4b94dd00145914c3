import type { ComponentChildren, JSX } from 'preact';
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

/** Wraps content that may be wider than a phone. If it is, it scrolls, and the keyboard can reach it. */
export function Wide({ children, class: name = '' }: { children: ComponentChildren; class?: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [scrolls, setScrolls] = useState(false);
  useEffect(() => {
    const element = box.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setScrolls(element.scrollWidth > element.clientWidth));
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} class={`wide ${name}`} tabIndex={scrolls ? 0 : undefined}>
      {children}
    </div>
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
