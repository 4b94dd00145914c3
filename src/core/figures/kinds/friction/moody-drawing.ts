// The chart needs grey grid lines, small numbers and labels that blank out the grid, so it does not use `Canvas`.
import { colebrook } from '../../../physics/friction.js';
import { dropBinaryNoise, orderOfMagnitude, printNumber } from '../../../quantities/numbers.js';
import type { Conventions } from '../../figure.js';
import { findBoundingBox, type Point, roundPixels } from '../../parts/geometry.js';
import { FONT, type Lettering, setLettering, setLine } from '../../parts/lettering.js';
import { placeLabel, type Spot } from '../../parts/placement.js';
import { FACTORS, formatCoordinates, listTickValues, MARGIN, Plot, REYNOLDS, type Steps } from './moody-plot.js';

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The lines across the friction scale: all of them, and those that are numbered. */
  readonly ruled: Steps;
  readonly numbered: Steps;
  /** The lines up the Reynolds scale, and the multiples of each power of ten that are numbered. */
  readonly upright: Steps;
  readonly multiples: readonly number[];
  readonly roughnesses: readonly number[];
  /** The number of cubic pieces in each curve. */
  readonly pieces: number;
}

export interface OperatingPoint {
  readonly Re: number;
  /** Darcy's friction factor. */
  readonly f: number;
  /** The relative roughness. It is absent where the point has no curve of its own. */
  readonly roughness?: number;
  /** Each symbol with its value as printed. */
  readonly readings: readonly (readonly [symbol: string, text: string])[];
}

type Friction = Conventions['friction'];
export const SCALES = {
  darcy: { name: 'Darcy', share: 1, laminar: '64/Re' },
  fanning: { name: 'Fanning', share: 1 / 4, laminar: '16/Re' },
} as const;

const BAND_TONE = '#e8e8e8';

const renderStroke = (width: number, data: string, attributes = ''): string =>
  data && `<path stroke-width="${String(width).replace(/^0/, '')}"${attributes} d="${data}"/>`;
const renderText = (position: Point, words: string): string =>
  `<text x="${roundPixels(position[0])}" y="${Math.round(position[1])}">${words}</text>`;
const renderItalic = (symbol: string): string => `<tspan font-style="italic">${symbol}</tspan>`;

/** Sets the label `words symbol = value`. `setLettering` puts only single letters in italics, and ε/D has two. */
function setEquation(words: string, symbol: string, value = ''): Lettering {
  const { width, height } = setLettering({ si: 0, symbol: words + symbol, text: value });
  const runs = [
    { text: words },
    { text: symbol, italic: symbol !== 'Re' },
    { text: value ? ' = ' : '' },
    ...(setLettering(value).lines[0]?.runs ?? []),
  ];
  return { lines: [setLine(runs)], width, height };
}

/** Renders the grid, in two weights, and the numbers along its edges. */
function renderScales(plot: Plot, layout: Layout, friction: Friction): { lines: string; numbers: string } {
  const { share, name } = SCALES[friction];
  const listFactors = (steps: Steps) => listTickValues(steps, FACTORS.least * share, FACTORS.greatest * share);
  const reynolds = listTickValues(layout.upright, REYNOLDS.least, REYNOLDS.greatest);
  const multiple = (Re: number) => dropBinaryNoise(Re / 10 ** orderOfMagnitude(Re));
  const decades = reynolds.filter((Re) => multiple(Re) === 1);
  const numbered = listFactors(layout.numbered);
  const asDarcy = (values: number[]) => values.map((f) => f / share);
  const fineGrid = plot.formatGrid(
    reynolds.filter((Re) => !decades.includes(Re)),
    asDarcy(listFactors(layout.ruled).filter((f) => !numbered.includes(f))),
  );

  const middle = plot.height / 2;
  const foot = plot.height;
  const multipleLabels = reynolds
    .filter((Re) => layout.multiples.includes(multiple(Re)))
    .map((Re) => renderText([plot.x(Re), foot + 12], String(multiple(Re))))
    .join('');
  const numbers = [
    '<g font-size="11"><g text-anchor="end">',
    ...numbered.map((f) => renderText([-4, plot.y(f / share) + 3.5], printNumber(f))),
    '</g>',
    ...layout.roughnesses.map((roughness) =>
      renderText([plot.width + 6.5, plot.y(colebrook(REYNOLDS.greatest, roughness)) + 3.5], String(roughness)),
    ),
    '</g><g text-anchor="middle">',
    ...decades.map((Re) =>
      renderText([plot.x(Re), foot + 16], `10<tspan font-size="9.5" dy="-4.5">${orderOfMagnitude(Re)}</tspan>`),
    ),
    multipleLabels && `<g font-size="9.5">${multipleLabels}</g>`,
    renderText([plot.width / 2, foot + 32], 'Reynolds number, Re'),
    `<text transform="rotate(-90)" x="${-middle}" y="-46">${name} friction factor, ${renderItalic('f')}</text></g>`,
    renderText([plot.width + 10, plot.y(FACTORS.greatest) + 10], renderItalic('ε/D')),
  ];
  // The grid is grey, because a screen draws even the finest black line a whole pixel wide, and the curves would be
  // lost among such lines.
  const lines =
    renderStroke(0.4, fineGrid, ' stroke="#aaa"') +
    renderStroke(0.6, plot.formatGrid(decades, asDarcy(numbered)), ' stroke="#777"');
  return { lines, numbers: numbers.join('') };
}

/** Renders the names of the three regimes. Each is clear of the guide lines, on a patch that hides the grid. */
function renderRegimeNames(
  plot: Plot,
  friction: Friction,
  guide: readonly Point[],
): { patches: string; names: string } {
  const underSmooth = (Re: number): Spot => {
    const { point, slope } = plot.findTangent(Re, 0);
    return [point, 'below', -Math.atan(slope)];
  };
  const band = plot.x(Math.sqrt(REYNOLDS.laminar * REYNOLDS.turbulent));
  const inBand = (f: number): Spot => [[band, plot.y(f)], 'centre', Math.PI / 2];
  const labels: [Lettering, string, [Spot, ...Spot[]]][] = [
    [setEquation('laminar, ', 'f', SCALES[friction].laminar), '#fff', [[[plot.x(900), -1], 'below-right']]],
    [setLettering('transition'), BAND_TONE, [inBand(0.012), inBand(0.03)]],
    [setLettering('smooth'), '#fff', [underSmooth(1.5e5), underSmooth(8e5), underSmooth(1.2e4)]],
  ];
  const placed = labels.map(([lettering, tone, spots]) => ({
    tone,
    ...placeLabel(lettering, spots, { lines: [{ points: guide, box: findBoundingBox(guide) }], rings: [], areas: [] }),
  }));
  return {
    patches: placed
      .map(({ tone, outline }) => `<path fill="${tone}" d="M${formatCoordinates(...outline.points)}"/>`)
      .join(''),
    names: placed.map(({ markup }) => markup).join(''),
  };
}

/** Renders the point's values above the frame, where no curve can reach them. */
function renderReadings(plot: Plot, { readings }: OperatingPoint): string {
  const letterings = readings.map(([symbol, value]) => setEquation('', symbol, value));
  const gap = 24;
  let x = (plot.width - letterings.reduce((sum, { width }) => sum + width + gap, 0)) / 2;
  return letterings
    .map((lettering) => {
      x += lettering.width + gap;
      const centre = x - (lettering.width + gap) / 2;
      return placeLabel(lettering, [[[centre, -1], 'above']], { lines: [], rings: [], areas: [] }).markup;
    })
    .join('');
}

/** Renders the ring at the operating point, and the dashed guide lines that lead to it from the two scales. */
function renderOperatingPoint([x, y]: Point, guide: readonly Point[]): string {
  const guideLines = renderStroke(1.1, `M${formatCoordinates(...guide)}`, ' stroke-dasharray="5 3"');
  const ring = renderStroke(1.6, `M${formatCoordinates([x - 4, y])}a4 4 0 0 0 8 0 4 4 0 0 0-8 0`, ' fill="#fff"');
  return guideLines + ring;
}

export function drawMoodySvg(layout: Layout, friction: Friction, point?: OperatingPoint): string {
  const { width, height, roughnesses, pieces } = layout;
  const plot = new Plot(width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom);
  const position = point && plot.locate(point.Re, point.f);
  const guide: Point[] = position ? [[0, position[1]], position, [position[0], plot.height]] : [];
  const { lines, numbers } = renderScales(plot, layout, friction);
  const { patches, names } = renderRegimeNames(plot, friction, guide);
  const [from, to] = [REYNOLDS.laminar, REYNOLDS.turbulent].map((Re) => roundPixels(plot.x(Re)));
  const curves = [0, ...roughnesses].map((roughness) => plot.formatCurve(roughness, pieces)).join('');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="${-MARGIN.left} ${-MARGIN.top} ${width} ${height}" ${FONT}>`,
    `<path fill="${BAND_TONE}" d="M${from} 0H${to}V${plot.height}H${from}"/>`,
    `${lines}${patches}<g fill="none" stroke="#000">`,
    renderStroke(point ? 0.7 : 1, `M0 0H${plot.width}V${plot.height}H0Z${plot.formatLaminarLine()}${curves}`),
    renderStroke(2, point?.roughness === undefined ? '' : plot.formatCurve(point.roughness, pieces)),
    position ? renderOperatingPoint(position, guide) : '',
    `</g>${numbers}${names}${point ? renderReadings(plot, point) : ''}</svg>`,
  ].join('');
}
