// Shows a figure no smaller than its labels can be read. On a phone a wide one scrolls, or can be shrunk to see it whole.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Html, ScrollCue, useOverflow } from './html.js';

const SMALLEST_LABEL_PIXELS = 11.1;
/** A drawing's lettering is smaller than the prose round it, so it is enlarged this much where there is room. */
const ENLARGEMENT = 1.1;

/** Returns a drawing's own width, and the width at which its smallest label is just legible. A picture has neither. */
export function measureDrawing(html: string): { width: number; least: number } | undefined {
  const width = Number(/<svg [^>]*viewBox="\S+ \S+ (\S+)/.exec(html)?.[1]);
  // The size on a `tspan` is that of an index within a label, and not of a label.
  const sizes = [...html.matchAll(/<(?:svg|g|text) [^>]*font-size="([\d.]+)"/g)].map(([, size]) => Number(size));
  return width ? { width, least: Math.ceil((width * SMALLEST_LABEL_PIXELS) / Math.min(...sizes)) } : undefined;
}

export function Figure({ html }: { html: string }): JSX.Element {
  const drawing = measureDrawing(html);
  // The size of the lettering in a lecturer's picture is not known, so the picture starts whole.
  const [isFitted, setIsFitted] = useState(!drawing);
  const box = useRef<HTMLDivElement>(null);
  const scrolls = useOverflow(box);
  const style = drawing && {
    '--least-width': `${drawing.least}px`,
    '--full-width': `${Math.round(ENLARGEMENT * drawing.width)}px`,
  };
  return (
    <div class={isFitted ? 'illustration fitted' : 'illustration'} style={style}>
      <div ref={box} class="wide" tabIndex={scrolls ? 0 : undefined}>
        <Html as="div" html={html} />
      </div>
      {(scrolls || isFitted || !drawing) && (
        <div class="row spread">
          {scrolls && <ScrollCue />}
          <button
            type="button"
            class="quiet"
            aria-label={isFitted ? 'Enlarge the figure' : 'Fit the figure'}
            onClick={() => setIsFitted(!isFitted)}
          >
            {isFitted ? 'Enlarge' : 'Fit'}
          </button>
        </div>
      )}
    </div>
  );
}
