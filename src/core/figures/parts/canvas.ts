import { findBoundingBox, type Point, pairNeighbours } from './geometry.js';
import { canHoldLabels, type Fill, PENS, type Pen, renderFill } from './inks.js';
import { type Caption, FONT, type Lettering, setLettering } from './lettering.js';
import { type Obstacles, placeLabel, type Spot } from './placement.js';
import { flattenRoute, formatPathData, listEdges, type Route } from './route.js';

/** The text width of a printed page. A wider figure is scaled down with its labels, so figures should fit within it. */
const MAX_WIDTH = 620;
const MARGIN = 2;

/**
 * Collects a drawing and frames it. Fills lie at the back in the order drawn, then lines, then labels,
 * so parts can be added in whatever order reads best.
 */
export class Canvas {
  private readonly fills: string[] = [];
  private readonly lines = new Map<Pen, string>();
  private solids = '';
  private readonly labels: { lettering: Lettering; spots: [Spot, ...Spot[]] }[] = [];
  private readonly obstacles: Obstacles = { segments: [], areas: [] };
  private readonly extent: Point[] = [];

  drawLine(route: Route, pen: Pen = 'line'): void {
    this.addStroke(formatPathData(route), pairNeighbours(flattenRoute(route)), pen);
  }

  /** Draws one straight line between two points. */
  drawSegment(from: Point, to: Point, pen: Pen = 'line'): void {
    this.drawLine([from, to], pen);
  }

  /** Fills an area without drawing its edge. */
  fill(outline: Route, fill: Fill): void {
    const points = flattenRoute(outline);
    // Arrowheads and dots are many and small, so they share one path, in front of the other fills.
    if (fill === 'black') this.solids += `${formatPathData(outline)}Z`;
    else this.fills.push(renderFill(outline, fill));
    if (!canHoldLabels(fill)) this.obstacles.areas.push(points);
    this.extent.push(...points);
  }

  /** Fills an area and draws its edge. */
  drawShape(outline: Route, fill: Fill, pen: Pen = 'line'): void {
    this.fill(outline, fill);
    this.addStroke(`${formatPathData(outline)}Z`, listEdges(flattenRoute(outline)), pen);
  }

  /** Adds a label. It takes the first of its spots that is clear of everything in the finished drawing. */
  label(caption: Caption, ...spots: [Spot, ...Spot[]]): void {
    const lettering = setLettering(caption);
    if (lettering.lines.length > 0) this.labels.push({ lettering, spots });
  }

  toSvg(): string {
    const labels = this.placeLabels();
    const box = findBoundingBox(this.extent.concat(...labels.map(({ outline }) => outline)));
    const left = Math.floor(box.left - MARGIN);
    const top = Math.floor(box.top - MARGIN);
    const width = Math.ceil(box.right + MARGIN) - left;
    const height = Math.ceil(box.bottom + MARGIN) - top;
    const scale = Math.min(1, MAX_WIDTH / width);
    const size = `width="${Math.round(width * scale)}" height="${Math.round(height * scale)}"`;
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left} ${top} ${width} ${height}" ${FONT}>`,
      ...this.fills,
      '<g fill="none" stroke="#000" stroke-miterlimit="2">',
      ...[...this.lines].map(([pen, data]) => `<path ${PENS[pen]} d="${data}"/>`),
      '</g>',
      this.solids && `<path d="${this.solids}"/>`,
      ...labels.map(({ markup }) => markup),
      '</svg>',
    ].join('');
  }

  private addStroke(data: string, segments: [Point, Point][], pen: Pen): void {
    this.lines.set(pen, (this.lines.get(pen) ?? '') + data);
    this.obstacles.segments.push(...segments);
    for (const segment of segments) this.extent.push(segment[0], segment[1]);
  }

  /** Places every label, starting with those that have the fewest spots to choose from. */
  private placeLabels() {
    const obstacles = { segments: this.obstacles.segments, areas: [...this.obstacles.areas] };
    return this.labels
      .toSorted((a, b) => a.spots.length - b.spots.length)
      .map(({ lettering, spots }) => {
        const label = placeLabel(lettering, spots, obstacles);
        obstacles.areas.push(label.outline);
        return label;
      });
  }
}
