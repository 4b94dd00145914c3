// A part is one kind of thing that a problem file can put in its own drawing, such as a wall or a dimension.
import type { Point } from '../parts/geometry.js';
import type { Fill, Pen } from '../parts/inks.js';
import type { Lettering } from '../parts/lettering.js';
import type { Side } from '../parts/placement.js';
import type { Route } from '../parts/route.js';
import type { Sheet } from './sheet.js';

/** What a setting of a part takes. Lengths and coordinates reach the part in pixels, and angles in radians. */
export type Setting =
  | { readonly type: 'length' | 'lengths' | 'angle' | 'count' | 'flag' | 'profile' }
  | { readonly type: 'labels'; readonly most: number }
  | { readonly type: 'x' | 'y' | 'choice'; readonly of: readonly string[] };
export type Settings = Readonly<Record<string, Setting>>;

interface ValueTypes {
  length: number;
  lengths: readonly number[];
  angle: number;
  count: number;
  flag: boolean;
  labels: readonly Lettering[];
  /** Lengths at equal steps along the part's path. */
  profile: readonly number[];
  x: number;
  y: number;
  choice: never;
}
type Values<Of extends Settings> = {
  readonly [Name in keyof Of]?:
    | ValueTypes[Of[Name]['type']]
    | (Of[Name] extends { of: readonly (infer Word)[] } ? Word : never);
};

export type Item<Of extends Settings = Settings> = Values<Of> & {
  /** The points and paths as they were listed. */
  readonly pieces: readonly Route[];
  /** The same, joined into one path. */
  readonly route: Route;
  /** The first point of each piece. */
  readonly points: readonly [Point, ...Point[]];
  readonly label: Lettering;
  /** Where the author would like the label. */
  readonly side?: Side;
};

export interface PartKind<Of extends Settings = Settings> {
  readonly name: string;
  /** What it draws and what its points are, in a sentence or two for the manual. */
  readonly summary: string;
  /** The least and the greatest number of single points that it takes, or `path` for any points and paths. */
  readonly takes: 'path' | readonly [least: number, greatest: number];
  /** Whether it is an annotation. Those lie in front of all the things, in whatever order they are listed. */
  readonly annotates?: boolean;
  readonly settings: Of;
  draw(sheet: Sheet, item: Item<Of>): void;
  /** Joins several items of this kind that were listed one after another, once each has been drawn. */
  join?(sheet: Sheet, items: readonly Item<Of>[]): void;
}

export function definePart<const Of extends Settings>(part: PartKind<Of>): PartKind {
  return part as unknown as PartKind;
}

export const LENGTH = { type: 'length' } as const;
export const ANGLE = { type: 'angle' } as const;
export const FLAG = { type: 'flag' } as const;
export const choose = <const Of extends readonly string[]>(...of: Of) => ({ type: 'choice', of }) as const;

export const FILL = choose('white', 'light', 'stipple', 'hatch', 'dark', 'section') satisfies { of: readonly Fill[] };
export const STYLE = choose('solid', 'heavy', 'fine', 'dashed', 'centre');

export function choosePen(style: (typeof STYLE.of)[number]): Pen {
  if (style === 'solid') return 'line';
  return style === 'heavy' ? 'wall' : style;
}
