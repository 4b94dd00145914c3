import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Markup that we made, in which users' text has been escaped already. */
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

/** Something that may be wider than a phone. If it is, it scrolls, and the keyboard can reach it. */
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

let arrived = false;

/** A screen's heading. It names the tab, and takes the focus so that a screen reader says where one now is. */
export function Heading({ children }: { children: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = children;
    if (arrived) heading.current?.focus({ preventScroll: true });
    arrived = true;
  }, [children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}

/** Has a screen reader say this. The page must have an element with the id `announcer`. */
export function announce(text: string): void {
  // A new node, so that the same words twice are said twice.
  document
    .getElementById('announcer')
    ?.replaceChildren(Object.assign(document.createElement('p'), { textContent: text }));
}
