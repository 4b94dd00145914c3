// Shows the Moody chart in a window that zooms and pans, with the scales of f and Re kept in view. The values of ε/D
// move with the chart, because each belongs at the end of its own curve and would stand beside another elsewhere.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MARGIN } from '../../core/figures/kinds/friction/moody-plot.js';
import { measureDrawing } from './figure.js';
import { Html } from './html.js';

/** The widths on offer, as multiples of the least at which the scales can be read. The first is for an overview. */
const ZOOMS = [0.45, 1, 1.4, 2, 2.8];
/** A strip stops short of the frame by this much, so that it does not carry a sliver of the grid with it. */
const FRAME_GAP = 1.5;

export function Chart({ html }: { html: string }): JSX.Element {
  const { width, least } = measureDrawing(html) as { width: number; least: number };
  const [level, setLevel] = useState(1);
  const shownWidth = least * (ZOOMS[level] as number);
  const pane = useRef<HTMLElement>(null);
  /**
   * The middle of the window, as shares of the chart's width and height. Zooming keeps it in the middle.
   * It starts at the right, where a student picks the curve for their roughness.
   */
  const centre = useRef({ x: 1, y: 0.55 });
  useLayoutEffect(() => {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = pane.current as HTMLElement;
    const { x, y } = centre.current;
    pane.current?.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
  }, [level]);

  function zoomBy(change: number): void {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = pane.current as HTMLElement;
    centre.current = {
      x: (scrollLeft + clientWidth / 2) / scrollWidth,
      y: (scrollTop + clientHeight / 2) / scrollHeight,
    };
    if (ZOOMS[level + change]) setLevel(level + change);
  }
  function dragChart({ pointerType, buttons, movementX, movementY }: PointerEvent): void {
    // A finger scrolls the window by itself.
    if (pointerType === 'mouse' && buttons === 1) pane.current?.scrollBy(-movementX, -movementY);
  }
  return (
    <div class="chart" style={{ '--width': `${shownWidth}px` }}>
      <div class="row">
        <span class="small">Drag or scroll to move the chart.</span>
        <button type="button" aria-label="Zoom out" aria-disabled={level === 0} onClick={() => zoomBy(-1)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" aria-disabled={!ZOOMS[level + 1]} onClick={() => zoomBy(1)}>
          +
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: The arrow keys scroll it once it has the focus. */}
      <figure ref={pane} class="chart-window" tabIndex={0} onPointerMove={dragChart}>
        <div class="chart-sheet">
          <Html as="div" html={html} />
          {(['bottom', 'left'] as const).map((side) => (
            <div
              key={side}
              class={`chart-scale ${side}`}
              style={{ '--strip': `${((MARGIN[side] - FRAME_GAP) * shownWidth) / width}px` }}
              aria-hidden="true"
            >
              <Html as="div" html={html} />
            </div>
          ))}
        </div>
      </figure>
    </div>
  );
}
