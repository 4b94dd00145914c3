// Finds room for the labels of a drawing. A label that has none beside its subject moves out on a leader.
import { type Point, pairNeighbours, pointBetween } from '../parts/geometry.js';
import { type PlacedLabel, reportLabelFault } from '../parts/label-faults.js';
import { type Lettering, quoteLettering } from '../parts/lettering.js';
import {
  areApart,
  isClear,
  isCrossing,
  isPointInside,
  measureSpot,
  type Obstacles,
  type Outline,
  overlapsArea,
  placeAtSpot,
  type Side,
  type Spot,
  touchesEdge,
  touchesSegment,
} from '../parts/placement.js';
import { LEADER_LENGTHS, listLeaderSpots, makeOutline } from './spots.js';

export interface LabelRequest {
  readonly lettering: Lettering;
  /** Where it may stand with no leader, best first. */
  readonly spots: readonly Spot[];
  /** Where a leader may start, best first. With none, the label stays at one of its spots. */
  readonly targets: readonly Point[];
  /** The way that a leader should go, if there is room. */
  readonly side?: Side;
  /** An outline that the label must lie within, unless it has a leader. */
  readonly within?: Outline;
  /** A point from which no line may part the label, unless it has a leader. */
  readonly inSightOf?: Point;
  /** Whether it belongs at its first spot whatever is there, as a number does in its ring. */
  readonly isFixed?: boolean;
}

/** An area that hides what was drawn before it: the first so many lines, rings and areas among the obstacles. */
export interface Cover {
  readonly outline: Outline;
  readonly lines: number;
  readonly rings: number;
  readonly areas: number;
}

/** A leader that crosses a line is as bad as one that is this many pixels longer. */
const COST_OF_CROSSING = 15;

/** The room, in pixels, that the name of an area would like on each side. */
const PADDING = 14;

const listDiagonal = ({ points }: Outline) => [points[0], points[2]] as [Point, Point];

const isWithin = (label: Outline, outline: Outline): boolean =>
  isPointInside(outline, label.points[0] as Point) && !touchesEdge(label, outline, true);

export class Layout {
  private readonly taken: Outline[] = [];
  readonly leaders: [Point, Point][] = [];

  constructor(
    private readonly obstacles: Obstacles,
    private readonly covers: readonly Cover[],
  ) {}

  /** Places every label. One that finds no room stands at its first spot, and is reported. */
  placeAll(requests: readonly LabelRequest[]): PlacedLabel[] {
    // Labels with the least choice go first. Those that need a leader anyway, and the names of areas, go last.
    const rank = ({ spots, within }: LabelRequest): number => (within ? 1000 : spots.length || 999);
    const placed: PlacedLabel[] = [];
    const crowded = requests
      .toSorted((a, b) => rank(a) - rank(b))
      .filter((request) => {
        const spot = this.findSpot(request);
        if (spot) placed.push(this.place(request.lettering, spot));
        return !spot;
      });
    return [...placed, ...crowded.map((request) => this.placeOnLeader(request))];
  }

  private findSpot({ lettering, spots, within, inSightOf, isFixed }: LabelRequest): Spot | undefined {
    if (isFixed) return spots[0];
    // The name of an area keeps its distance where it can, so that it is not read with another label.
    const padded = { ...lettering, width: lettering.width + 2 * PADDING, height: lettering.height + PADDING };
    const isInSight = (spot: Spot): boolean =>
      !inSightOf ||
      this.countCrossings(inSightOf, pointBetween(...listDiagonal(measureSpot(lettering, spot).outline))) === 0;
    return (
      (within && spots.find((spot) => this.hasRoom(padded, spot, within))) ??
      spots.find((spot) => this.hasRoom(lettering, spot, within) && isInSight(spot))
    );
  }

  private placeOnLeader(request: LabelRequest): PlacedLabel {
    const { lettering, spots, targets, side } = request;
    const found = (side && this.findLeader(request, side)) ?? this.findLeader(request);
    if (!found) {
      reportLabelFault(`The label ${quoteLettering(lettering)} has no room, and lies on a line or on another label.`);
      return this.place(lettering, spots[0] ?? [targets[0] ?? [0, 0], 'centre']);
    }
    const leader: [Point, Point] = [found.target, found.spot[0]];
    const label = this.place(lettering, found.spot);
    this.leaders.push(leader);
    this.obstacles.lines.push(makeOutline(leader));
    return label;
  }

  private findLeader({ lettering, targets }: LabelRequest, side?: Side): { target: Point; spot: Spot } | undefined {
    let best: { target: Point; spot: Spot; cost: number } | undefined;
    for (const length of LEADER_LENGTHS) {
      for (const [index, target] of targets.entries()) {
        if (best && best.cost <= length + index) break;
        for (const spot of listLeaderSpots(target, length, side)) {
          if (this.taken.some((label) => touchesSegment(label, target, spot[0])) || !this.hasRoom(lettering, spot))
            continue;
          const cost = length + index + COST_OF_CROSSING * this.countCrossings(target, spot[0]);
          if (!best || cost < best.cost) best = { target, spot, cost };
        }
      }
    }
    return best;
  }

  private countCrossings(from: Point, to: Point): number {
    const leader = makeOutline([from, to]);
    return [...this.obstacles.lines, ...this.obstacles.rings, ...this.obstacles.areas].filter(
      ({ points, box }) =>
        !areApart(box, leader.box) && pairNeighbours(points).some(([a, b]) => isCrossing(from, to, a, b)),
    ).length;
  }

  private hasRoom(lettering: Lettering, spot: Spot, within?: Outline): boolean {
    const { outline } = measureSpot(lettering, spot);
    if (within && !isWithin(outline, within)) return false;
    return !this.taken.some((label) => overlapsArea(outline, label)) && this.isClearOfInk(outline);
  }

  private isClearOfInk(outline: Outline): boolean {
    const over = this.covers.filter((cover) => isWithin(outline, cover.outline));
    if (over.length === 0) return isClear(outline, this.obstacles);
    const listShown = (kind: keyof Obstacles): Outline[] =>
      this.obstacles[kind].slice(Math.max(...over.map((cover) => cover[kind])));
    return isClear(outline, { lines: listShown('lines'), rings: listShown('rings'), areas: listShown('areas') });
  }

  private place(lettering: Lettering, spot: Spot): PlacedLabel {
    const label = { ...placeAtSpot(lettering, spot), lettering };
    this.taken.push(label.outline);
    return label;
  }
}
