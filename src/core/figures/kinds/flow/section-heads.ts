import { InputError } from '../../../common/errors.js';
import { gradeLines } from '../../../physics/grade-lines.js';
import { parseUnit } from '../../../quantities/units.js';
import { choice, defineFigure, line, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  directionBetween,
  drawFlowArrow,
  drawPipe,
  drawSectionTag,
  joinSentences,
  movePoint,
  type Point,
  pointBetween,
  TAG_RADIUS,
} from '../../parts/index.js';

const inputs = {
  /** A line from one section to another. Only its two ends are used, so it need not list the losses between them. */
  line: line(),
  /** With this option the sections are A and B. Without it they are 1 and 2. */
  sections: optional(choice('lettered')),
  unit: optional(choice('m', 'ft')),
};
type Sketch = Values<typeof inputs>;

/** One section, with its heads in metres above the line's datum. */
interface Heads {
  readonly name: string;
  readonly area: number;
  readonly z: number;
  readonly hydraulic: number;
  readonly energy: number;
}
type Ends = readonly [left: Heads, right: Heads];

const SPAN = 240;
const HEIGHT = 140;
const WIDEST = 14;

function findEnds({ line, sections }: Sketch): Ends {
  const lines = gradeLines(line);
  if (!lines?.start.section || !lines.finish.section)
    throw new InputError('This sketch needs a line from one section to another.', 'Start and end it with a section.');
  return [
    { ...lines.start, name: sections ? 'A' : '1', area: lines.start.section.area },
    { ...lines.finish, name: sections ? 'B' : '2', area: lines.finish.section.area },
  ];
}

/** Prints a head to two decimal places, so that a small velocity head still shows beside a large total. */
function formatHead(head: number, { unit = 'm' }: Sketch): string {
  return `${(head / parseUnit(unit).factor).toFixed(2).replace('-', '−')} ${unit}`;
}

/** Draws the pipe between the two centres, with an arrow in it that points towards the smaller total head. */
function drawTaperedPipe(canvas: Canvas, [left, right]: Ends, from: Point, to: Point): void {
  const direction = directionBetween(from, to);
  const scaleBore = (area: number) => WIDEST * Math.sqrt(clampProportion(area, Math.max(left.area, right.area)));
  drawPipe(canvas, {
    start: from,
    direction,
    stations: [
      [0, scaleBore(left.area)],
      [Math.hypot(SPAN, to[1] - from[1]), scaleBore(right.area)],
    ],
  });
  const middle = pointBetween(from, to);
  const reach = left.energy >= right.energy ? 20 : -20;
  drawFlowArrow(canvas, movePoint(middle, direction, -reach), movePoint(middle, direction, reach));
}

function drawSvg(sketch: Sketch, ends: Ends): string {
  const canvas = new Canvas();
  const [left, right] = ends;
  const levels = [0, ...ends.flatMap(({ z, hydraulic, energy }) => [z, hydraulic, energy])];
  const lowest = Math.min(...levels);
  const scale = HEIGHT / (Math.max(...levels) - lowest || 1);
  const y = (head: number): number => -head * scale;

  drawTaperedPipe(canvas, ends, [0, y(left.z)], [SPAN, y(right.z)]);
  canvas.drawSegment([0, y(left.energy)], [SPAN, y(right.energy)], 'wall');
  canvas.drawSegment([0, y(left.hydraulic)], [SPAN, y(right.hydraulic)], 'dashed');
  canvas.drawSegment([0, 0], [SPAN, 0], 'centre');

  const foot = y(lowest) + WIDEST;
  for (const [end, x, side] of [
    [left, 0, 'left'],
    [right, SPAN, 'right'],
  ] as const) {
    const beside = x + (side === 'left' ? -3 : 3);
    canvas.drawSegment([x, foot], [x, y(Math.max(end.energy, end.z, 0))], 'fine');
    drawSectionTag(canvas, end.name, [x, foot + TAG_RADIUS]);
    // The two grade lines may almost touch, so one label is raised and the other lowered.
    const middle = y((end.energy + end.hydraulic) / 2);
    canvas.label(`EGL ${formatHead(end.energy, sketch)}`, [[beside, Math.min(y(end.energy), middle - 8)], side]);
    canvas.label(`HGL ${formatHead(end.hydraulic, sketch)}`, [[beside, Math.max(y(end.hydraulic), middle + 8)], side]);
  }
  canvas.label('datum', [[SPAN + 3, 0], 'right'], [[-3, 0], 'left'], [[SPAN / 2, 0], 'below']);

  const legend = ['EGL: energy grade line', 'HGL: hydraulic grade line', 'Only their ends are known.'];
  canvas.label(
    legend.map((text) => text.replaceAll(' ', '\u00a0')),
    [[SPAN + 100, y(lowest) - HEIGHT / 2], 'right'],
  );
  return canvas.toSvg();
}

function describeFigure(sketch: Sketch, ends: Ends): string {
  const [left, right] = ends;
  const [upstream, downstream] = left.energy >= right.energy ? ends : [right, left];
  return joinSentences(
    'The energy grade line (EGL, solid) and the hydraulic grade line (HGL, dashed) of a pipe between two sections.',
    ...ends.map(
      ({ name, energy, hydraulic }) =>
        `At section ${name} the EGL is at ${formatHead(energy, sketch)} and the HGL at ${formatHead(hydraulic, sketch)}.`,
    ),
    'Heads are measured from the datum. Only the ends of the lines are known, and they are joined straight.',
    `The flow is from section ${upstream.name} to section ${downstream.name}.`,
  );
}

export const sectionHeads = defineFigure({
  kind: 'section-heads',
  summary: 'For a solution: the grade lines between two sections of a pipe whose length is not known.',
  inputs,
  draw(sketch) {
    const ends = findEnds(sketch);
    return { svg: drawSvg(sketch, ends), description: describeFigure(sketch, ends) };
  },
});
