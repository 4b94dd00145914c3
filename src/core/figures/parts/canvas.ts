import { type Box, findBoundingBox, joinBoxes, type Point } from './geometry.js';
import { canHoldLabels, type Fill, PENS, type Pen, renderFill } from './inks.js';
import { type PlacedLabel, reportOverlaps } from './label-faults.js';
import { type Caption, FONT, type Lettering, setLettering } from './lettering.js';
import { memoizeByRoute } from './memoize-route.js';
import { type Obstacles, placeLabel, type Spot } from './placement.js';
import { flattenRoute, formatPathData, type Route } from './route.js';

/** The text width of a printed page. A wider figure is scaled down with its labels, so figures should fit within it. */
export const MAX_WIDTH = 620;
const MARGIN = 2;

/** Returns a route's path data, with the straight pieces and the box by which labels are kept off it. */
function traceAfresh(route: Route) {
  const points = flattenRoute(route);
  return { data: formatPathData(route), points, box: findBoundingBox(points) };
}

const traceCurve = memoizeByRoute(traceAfresh);

/** Traces a route. One with no bend is cheaper to trace again than to keep. */
export const traceRoute = (route: Route) =>
  route.some((corner) => corner[2]) ? traceCurve(route) : traceAfresh(route);

/**
 * Collects a drawing and frames it. Fills lie at the back in the order drawn, then lines, then labels,
 * so parts can be added in whatever order reads best.
 */
export class Canvas {
  private fills = '';
  private readonly lines = new Map<Pen, string>();
  private solids = '';
  private readonly labels: { lettering: Lettering; spots: [Spot, ...Spot[]] }[] = [];
  protected readonly obstacles: Obstacles = { lines: [], rings: [], areas: [] };
  protected readonly extent: Box[] = [];

  drawLine(route: Route, pen: Pen = 'line'): void {
    const trace = traceRoute(route);
    this.addStroke(trace.data, pen);
    this.obstacles.lines.push(trace);
    if (trace.points.length > 1) this.extent.push(trace.box);
  }

  /** Draws one straight line between two points. */
  drawSegment(from: Point, to: Point, pen: Pen = 'line'): void {
    this.drawLine([from, to], pen);
  }

  /** Fills an area without drawing its edge. */
  fill(outline: Route, fill: Fill): void {
    const trace = traceRoute(outline);
    // Arrowheads and dots are many and small, so they share one path, in front of the other fills.
    if (fill === 'black') this.solids += `${trace.data}Z`;
    else this.fills += renderFill(trace, fill);
    if (!canHoldLabels(fill)) this.obstacles.areas.push(trace);
    this.extent.push(trace.box);
  }

  /** Fills an area and draws its edge. */
  drawShape(outline: Route, fill: Fill, pen: Pen = 'line'): void {
    this.fill(outline, fill);
    this.drawClosedLine(outline, pen);
  }

  /** Draws the edge of an area without filling it. */
  drawClosedLine(outline: Route, pen: Pen = 'line'): void {
    const trace = traceRoute(outline);
    this.addStroke(`${trace.data}Z`, pen);
    this.obstacles.rings.push(trace);
  }

  /** Adds a label. It takes the first of its spots that is clear of everything in the finished drawing. */
  label(caption: Caption, ...spots: [Spot, ...Spot[]]): void {
    const lettering = setLettering(caption);
    if (lettering.lines.length > 0) this.labels.push({ lettering, spots });
  }

  toSvg(): string {
    const labels = this.placeLabels();
    const box = joinBoxes(this.extent.concat(labels.map(({ outline }) => outline.box)));
    const left = Math.floor(box.left - MARGIN);
    const top = Math.floor(box.top - MARGIN);
    const width = Math.ceil(box.right + MARGIN) - left;
    const height = Math.ceil(box.bottom + MARGIN) - top;
    const scale = Math.min(1, MAX_WIDTH / width);
    const size = `width="${Math.round(width * scale)}" height="${Math.round(height * scale)}"`;
    let svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left} ${top} ${width} ${height}" ${FONT}>`;
    svg += this.fills + this.renderLines();
    for (const { markup } of labels) svg += markup;
    return `${svg}</svg>`;
  }

  /** Puts the lines drawn so far at the back, so that a fill which is drawn next hides them. */
  protected sinkLines(): void {
    if (this.lines.size === 0 && !this.solids) return;
    this.fills += this.renderLines();
    this.lines.clear();
    this.solids = '';
  }

  private renderLines(): string {
    let markup = '<g fill="none" stroke="#000" stroke-miterlimit="2">';
    for (const [pen, data] of this.lines) markup += `<path ${PENS[pen]} d="${data}"/>`;
    return `${markup}</g>${this.solids && `<path d="${this.solids}"/>`}`;
  }

  protected addStroke(data: string, pen: Pen): void {
    this.lines.set(pen, (this.lines.get(pen) ?? '') + data);
  }

  /** Places every label, starting with those that have the fewest spots to choose from. */
  protected placeLabels(): PlacedLabel[] {
    const { lines, rings, areas } = this.obstacles;
    const obstacles = { lines, rings, areas: [...areas] };
    const placed = this.labels
      .toSorted((a, b) => a.spots.length - b.spots.length)
      .map(({ lettering, spots }) => {
        const label = placeLabel(lettering, spots, obstacles);
        obstacles.areas.push(label.outline);
        return { ...label, lettering };
      });
    reportOverlaps(placed);
    return placed;
  }
}
