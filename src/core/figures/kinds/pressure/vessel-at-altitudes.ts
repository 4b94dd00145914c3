import { defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import { Canvas, joinSentences, type Point, setLettering } from '../../parts/index.js';
import { phraseCaption } from './captions.js';
import { drawClosedVessel, measureVesselWidth } from './closed-vessel.js';

const inputs = {
  vessel: words(),
  /** The sites, from the lowest to the highest. */
  sites: list({
    place: words(),
    /** Words for the atmosphere there, in place of its measure or as well. */
    air: optional(words()),
    atmosphere: optional(measure('Pa')),
    /** Words for the dial gauge, such as `vacuum`. */
    gauge: words(),
    pressure: optional(measure('Pa')),
  }),
};
type Altitudes = Values<typeof inputs>;

/** The slopes between the sites share this run and this climb. */
const RUN = 120;
const CLIMB = 44;
const SOIL = 6;

function drawSvg({ vessel, sites }: Altitudes): string {
  const canvas = new Canvas();
  const width = measureVesselWidth(vessel);
  const widestCaption = Math.max(
    ...sites.map(({ place, air, atmosphere }) => setLettering([place, air, atmosphere]).width),
  );
  const terrace = Math.max(width, widestCaption) + 44;
  const ground: Point[] = [];
  for (const [index, { place, air, atmosphere, gauge, pressure }] of sites.entries()) {
    const share = index / Math.max(1, sites.length - 1);
    const start = index * terrace + share * RUN;
    const floor = -share * CLIMB;
    ground.push([start, floor], [start + terrace, floor]);
    const left = start + (terrace - width) / 2;
    drawClosedVessel(canvas, { left, floor, height: 58, name: vessel, dial: [gauge, pressure] });
    canvas.label([place, air, atmosphere], [[start + terrace / 2, floor + SOIL + 3], 'below']);
  }
  canvas.fill([...ground, ...ground.map(([x, y]): Point => [x, y + SOIL]).reverse()], 'section');
  canvas.drawLine(ground);
  return canvas.toSvg();
}

function describeFigure({ vessel, sites }: Altitudes): string {
  return joinSentences(
    `A closed vessel, labelled ${vessel}, is shown with a dial gauge at each site on rising ground.`,
    ...sites.flatMap(({ place, air, atmosphere, gauge, pressure }, index) => [
      index === 0 ? 'The lowest site' : 'The next site up',
      `${phraseCaption('is labelled: ', place, air, atmosphere)}.`,
      `${phraseCaption('The gauge there is labelled: ', gauge, pressure)}.`,
    ]),
  );
}

export const vesselAtAltitudes = defineFigure({
  kind: 'vessel-at-altitudes',
  summary:
    'A closed vessel with a dial gauge at each of two or three sites on a hillside, with the atmosphere at each.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
