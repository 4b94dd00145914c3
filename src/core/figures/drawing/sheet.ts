import { Canvas, MAX_WIDTH, traceRoute } from '../parts/canvas.js';
import { isBlank } from '../parts/dimensions.js';
import { type Box, findBoundingBox, joinBoxes, type Point } from '../parts/geometry.js';
import type { Fill } from '../parts/inks.js';
import { type PlacedLabel, reportLabelFault, reportOverlaps } from '../parts/label-faults.js';
import { isClear, isPointInside, type Outline, overlapsArea } from '../parts/placement.js';
import { formatPathData, makeRectangle, type Route } from '../parts/route.js';
import { drawFreeSurfaceSymbol } from '../parts/vessels.js';
import { type Cover, type LabelRequest, Layout } from './layout.js';
import { findStation } from './paths.js';
import { makeOutline } from './spots.js';

/** Scaled down to the page from this width, a figure's labels would be under 8 points. */
const WIDEST = 1.2 * MAX_WIDTH;
const MARK_SHARES = [0.3, 0.7, 0.2, 0.8, 0.5, 0.4, 0.6, 0.12, 0.88, 0.06, 0.94];

/** A canvas for a figure that is given as data. Later things hide earlier ones, and labels find their own room. */
export class Sheet extends Canvas {
  private readonly requests: LabelRequest[] = [];
  private readonly covers: Cover[] = [];
  private readonly liquids: Outline[] = [];
  private readonly bodies: Outline[] = [];
  private readonly surfaces = new Map<Outline, { isOpen: boolean; firstBody: number }>();
  /** The centre line and bore of the last tube, which a column of liquid fills. */
  lastTube?: { readonly points: readonly Point[]; readonly bore: number };
  /** The box round the things that are drawn, without their annotations. */
  subject: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  /** The dimensions that stand outside the subject, so that the next can stand beyond them. */
  readonly margins: { side: string; from: number; to: number; reach: number }[] = [];

  fillLiquid(outline: Route, fill: Fill): void {
    const trace = traceRoute(outline);
    this.covers.push({ outline: trace, lines: 0, rings: 0, areas: this.obstacles.areas.length });
    this.liquids.push(trace);
    // A label that lay half in a liquid and half out of it would seem to name neither.
    this.obstacles.rings.push(trace);
    this.fill(outline, fill);
  }

  /** Fills an area in front of all that has been drawn. */
  cover(outline: Route, fill: Fill): void {
    const { lines, rings, areas } = this.obstacles;
    const trace = traceRoute(outline);
    this.sinkLines();
    this.covers.push({ outline: trace, lines: lines.length, rings: rings.length, areas: areas.length });
    this.bodies.push(trace);
    this.fill(outline, fill);
  }

  /** Draws a liquid's surface. One that is open to the air gets its mark later, where there is room. */
  drawSurface(route: Route, isOpen: boolean): void {
    this.drawLine(route);
    this.surfaces.set(this.obstacles.lines.at(-1) as Outline, { isOpen, firstBody: this.bodies.length });
  }

  /** Draws the strokes that hatch a band. */
  drawHatching(strokes: readonly Route[], band: Route): void {
    const trace = traceRoute(band);
    for (const stroke of strokes) this.addStroke(formatPathData(stroke), 'hatching');
    this.obstacles.areas.push(trace);
    this.extent.push(trace.box);
  }

  isWet(point: Point): boolean {
    return this.liquids.some((liquid) => isPointInside(liquid, point));
  }

  /** Draws a line that is faint enough for a label to stand on. */
  drawGridLine(from: Point, to: Point): void {
    this.addStroke(traceRoute([from, to]).data, 'grid');
  }

  /** Records that the things are all drawn. They and these points are what the annotations stand round. */
  finishSubject(points: readonly Point[]): void {
    this.subject = joinBoxes([...this.extent, findBoundingBox(points)]);
  }

  request(label: LabelRequest): void {
    if (!isBlank(label.lettering)) this.requests.push(label);
  }

  protected override placeLabels(): PlacedLabel[] {
    this.markSurfaces();
    const layout = new Layout(this.obstacles, this.covers);
    const placed = layout.placeAll(this.requests);
    reportOverlaps(placed);
    for (const leader of layout.leaders) this.drawLine(leader, 'fine');
    const { left, right } = joinBoxes([...this.extent, ...placed.map(({ outline }) => outline.box)]);
    if (right - left > WIDEST)
      reportLabelFault('The figure is much wider than the page, so its labels would be too small to read.');
    return placed;
  }

  private markSurfaces(): void {
    const isSolid = (outline: Outline): boolean => !this.liquids.some(({ box }) => isSameBox(box, outline.box));
    const obstacles = {
      lines: this.obstacles.lines.filter((line) => !this.surfaces.has(line)),
      rings: this.obstacles.rings.filter((ring) => !this.liquids.includes(ring)),
      areas: this.obstacles.areas.filter(isSolid),
    };
    for (const [{ points }, { isOpen, firstBody }] of this.surfaces) {
      if (!isOpen) continue;
      const hasRoom = ([x, y]: Point, half: number): boolean => {
        const room = makeOutline(
          makeRectangle({ left: x - half, top: y - 9, right: x + half, bottom: y + (half > 7 ? 7 : 2) }),
        );
        return isClear(room, obstacles) && !this.bodies.slice(firstBody).some((body) => overlapsArea(room, body));
      };
      const places = MARK_SHARES.map((share) => findStation(points, share).point);
      const place = places.find((point) => hasRoom(point, 14)) ?? places.find((point) => hasRoom(point, 7));
      if (place) drawFreeSurfaceSymbol(this, place);
    }
  }
}

const isSameBox = (a: Box, b: Box): boolean =>
  a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
