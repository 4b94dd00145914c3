import type { Page } from 'puppeteer-core';
import { formatFontFaces } from '../../src/outputs/html/fonts.js';

const BATCH = 200;

async function prepare(page: Page): Promise<void> {
  if (await page.$('#figure-stage')) return;
  await page.setContent(`<style>${formatFontFaces()} body { margin: 0 }</style><div id="figure-stage"></div>`);
  // Under tsx, functions sent to the page call a naming helper that only exists on this side.
  await page.evaluate('globalThis.__name ??= (named) => named');
  await page.evaluate(async () => {
    await Promise.all([...document.fonts].filter((face) => face.weight !== '700').map((face) => face.load()));
  });
}

/** Runs in the page. It measures the real glyphs and paints the real paths, so it shares no estimate with the kit. */
function inspect(svgs: string[]): string[][] {
  /** A line nearer than this to a label's ink, in pixels, touches it. */
  const CLEARANCE = 1;
  const ZOOM = 2;
  /** Black type is hard to read in a photocopy on any grey darker than this, out of 255. */
  const DARK = 200;

  const stage = document.getElementById('figure-stage') as HTMLElement;
  stage.innerHTML = svgs.map((svg) => `<div>${svg}</div>`).join('');
  const context = () =>
    new OffscreenCanvas(1400, 80).getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  const [ruler, easel] = [context(), context()];
  const matrixOf = (element: SVGGraphicsElement) => DOMMatrix.fromMatrix(element.getCTM() ?? undefined);

  function labelOf(text: SVGTextElement) {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    let index = 0;
    const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const run = node.textContent ?? '';
      const { fontStyle, fontSize, fontFamily } = getComputedStyle(node.parentElement as Element);
      ruler.font = `${fontStyle} ${fontSize} ${fontFamily}`;
      const ink = ruler.measureText(run);
      const { x, y } = text.getStartPositionOfChar(Math.min(index, text.getNumberOfChars() - 1));
      left = Math.min(left, x - ink.actualBoundingBoxLeft);
      right = Math.max(right, x + ink.actualBoundingBoxRight);
      top = Math.min(top, y - ink.actualBoundingBoxAscent);
      bottom = Math.max(bottom, y + ink.actualBoundingBoxDescent);
      index += run.length;
    }
    const matrix = matrixOf(text);
    const corners = [left, right].flatMap((x) => [top, bottom].map((y) => matrix.transformPoint({ x, y })));
    return { name: `"${text.textContent}"`, left, top, right, bottom, matrix, inverse: matrix.inverse(), corners };
  }
  type Label = ReturnType<typeof labelOf>;

  function shapeOf(element: SVGPathElement) {
    const { fill, stroke, strokeWidth } = getComputedStyle(element);
    const path = new Path2D(element.getAttribute('d') ?? '');
    return { path, fill, stroke, width: Number.parseFloat(strokeWidth), matrix: matrixOf(element) };
  }
  type Shape = ReturnType<typeof shapeOf>;

  /** Dashes are painted solid: a label in the gap of a centre line is still on the line. */
  function isInked(label: Label, shapes: Shape[], strokes: boolean): boolean {
    const width = Math.ceil(ZOOM * (label.right - label.left + 2 * CLEARANCE));
    const height = Math.ceil(ZOOM * (label.bottom - label.top + 2 * CLEARANCE));
    const view = new DOMMatrix()
      .scale(ZOOM)
      .translate(CLEARANCE - label.left, CLEARANCE - label.top)
      .multiply(label.inverse);
    easel.save();
    easel.beginPath();
    easel.rect(0, 0, width, height);
    easel.clip();
    easel.fillStyle = '#fff';
    easel.fill();
    for (const shape of shapes) {
      easel.setTransform(view.multiply(shape.matrix));
      // Arrowheads are black fills, but a reader takes them for part of a line.
      if (shape.fill !== 'none' && (strokes || shape.fill !== 'rgb(0, 0, 0)')) {
        easel.fillStyle = shape.fill;
        easel.fill(shape.path);
      }
      if (strokes && shape.stroke !== 'none') {
        easel.strokeStyle = shape.stroke;
        easel.lineWidth = shape.width;
        easel.lineCap = 'round';
        easel.stroke(shape.path);
      }
    }
    easel.restore();
    const { data } = easel.getImageData(0, 0, width, height);
    for (let index = 1; index < data.length; index += 4) if ((data[index] as number) < DARK) return true;
    return false;
  }

  /** Two rectangles are apart only if a side of one of them has the whole of the other beyond it. */
  function isBeyond(label: Label, other: Label): boolean {
    const corners = other.corners.map((corner) => label.inverse.transformPoint(corner));
    return (
      corners.every(({ x }) => x < label.left - CLEARANCE) ||
      corners.every(({ x }) => x > label.right + CLEARANCE) ||
      corners.every(({ y }) => y < label.top) ||
      corners.every(({ y }) => y > label.bottom)
    );
  }

  return [...stage.children].map((holder) => {
    const svg = holder.querySelector('svg');
    if (!svg) return ['there is no <svg> element'];
    const faults = [...svg.querySelectorAll(':not(g, path, text, tspan)')].map(
      ({ tagName }) => `<${tagName}> cannot be checked: the kit draws only paths`,
    );
    const shapes = [...svg.querySelectorAll('path')].map(shapeOf);
    const labels = [...svg.querySelectorAll('text')].filter((text) => text.getNumberOfChars() > 0).map(labelOf);
    const [width, height] = [svg.width.baseVal.value, svg.height.baseVal.value];
    labels.forEach((label, index) => {
      if (label.corners.some(({ x, y }) => x < 0 || y < 0 || x > width || y > height)) {
        faults.push(`${label.name} is clipped`);
      }
      if (isInked(label, shapes, true)) {
        faults.push(
          `${label.name} ${isInked(label, shapes, false) ? 'is on a dark fill' : 'touches a line or hatching'}`,
        );
      }
      for (const other of labels.slice(index + 1)) {
        if (!isBeyond(label, other) && !isBeyond(other, label)) faults.push(`${label.name} overlaps ${other.name}`);
      }
    });
    return faults;
  });
}

/**
 * For each figure, the labels that overlap another, touch a line, lie on a dark or textured fill or are clipped.
 * Takes over the page; reuse one, since loading the fonts is the slow part.
 */
export async function labelFaults(page: Page, svgs: string[]): Promise<string[][]> {
  await prepare(page);
  const faults: string[][] = [];
  for (let start = 0; start < svgs.length; start += BATCH) {
    faults.push(...(await page.evaluate(inspect, svgs.slice(start, start + BATCH))));
  }
  return faults;
}
