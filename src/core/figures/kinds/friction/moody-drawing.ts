// A chart needs grey rulings, small figures and labels that blank out the grid, so it does not use the kit's canvas.
import { colebrook } from '../../../physics/friction.js';
import { dropBinaryNoise, orderOfMagnitude, printNumber } from '../../../quantities/numbers.js';
import type { Conventions } from '../../figure.js';
import { type Point, pairNeighbours, roundPixels } from '../../parts/geometry.js';
import { FONT, type Lettering, setLettering } from '../../parts/lettering.js';
import { placeLabel, type Spot } from '../../parts/placement.js';
import { FACTORS, formatCoordinates, listScaleMarks, Plot, REYNOLDS, type Steps } from './moody-plot.js';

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
  /** How many cubic pieces make a curve. */
  readonly pieces: number;
}

export interface OperatingPoint {
  readonly Re: number;
  /** Darcy's. */
  readonly f: number;
  /** Absent where the point has no curve of its own. */
  readonly roughness?: number;
  /** Each symbol with its value as printed. */
  readonly readings: readonly (readonly [symbol: string, text: string])[];
}

type Friction = Conventions['friction'];
export const SCALES = {
  darcy: { name: 'Darcy', share: 1, laminar: '64/Re' },
  fanning: { name: 'Fanning', share: 1 / 4, laminar: '16/Re' },
} as const;

const MARGIN = { left: 58, top: 22, right: 48, bottom: 36 };
const BAND_TONE = '#e8e8e8';

const stroke = (width: number, data: string, more = ''): string =>
  data && `<path stroke-width="${String(width).replace(/^0/, '')}"${more} d="${data}"/>`;
const text = (at: Point, words: string): string =>
  `<text x="${roundPixels(at[0])}" y="${Math.round(at[1])}">${words}</text>`;
const italic = (symbol: string): string => `<tspan font-style="italic">${symbol}</tspan>`;

/** `words symbol = value`. The kit sets only single letters in italics, and ε/D is two. */
function statement(words: string, symbol: string, value = ''): Lettering {
  const { width, height } = setLettering({ si: 0, symbol: words + symbol, text: value });
  const runs = [{ text: words }, { text: symbol, italic: symbol !== 'Re' }, ...(setLettering(value).lines[0] ?? [])];
  if (value) runs.splice(2, 0, { text: ' = ' });
  return { lines: [runs.filter((run) => run.text)], width, height };
}

/** The grid, in two weights, and the figures along its edges. */
function scales(plot: Plot, layout: Layout, friction: Friction): { lines: string; figures: string } {
  const { share, name } = SCALES[friction];
  const factors = (steps: Steps) => listScaleMarks(steps, FACTORS.least * share, FACTORS.greatest * share);
  const reynolds = listScaleMarks(layout.upright, REYNOLDS.least, REYNOLDS.greatest);
  const multiple = (Re: number) => dropBinaryNoise(Re / 10 ** orderOfMagnitude(Re));
  const decades = reynolds.filter((Re) => multiple(Re) === 1);
  const numbered = factors(layout.numbered);
  const asDarcy = (values: number[]) => values.map((f) => f / share);
  const fine = plot.grid(
    reynolds.filter((Re) => !decades.includes(Re)),
    asDarcy(factors(layout.ruled).filter((f) => !numbered.includes(f))),
  );

  const [middle, foot] = [plot.height / 2, plot.height];
  const lesser = reynolds.filter((Re) => layout.multiples.includes(multiple(Re)));
  const figures = [
    '<g font-size="11"><g text-anchor="end">',
    ...numbered.map((f) => text([-4, plot.y(f / share) + 3.5], printNumber(f))),
    '</g>',
    ...layout.roughnesses.map((roughness) =>
      text([plot.width + 6.5, plot.y(colebrook(REYNOLDS.greatest, roughness)) + 3.5], String(roughness)),
    ),
    '</g><g text-anchor="middle">',
    ...decades.map((Re) =>
      text([plot.x(Re), foot + 16], `10<tspan font-size="9.5" dy="-4.5">${orderOfMagnitude(Re)}</tspan>`),
    ),
    lesser.length
      ? `<g font-size="9.5">${lesser.map((Re) => text([plot.x(Re), foot + 12], String(multiple(Re)))).join('')}</g>`
      : '',
    text([plot.width / 2, foot + 32], 'Reynolds number, Re'),
    `<text transform="rotate(-90)" x="${-middle}" y="-46">${name} friction factor, ${italic('f')}</text></g>`,
    text([plot.width + 10, plot.y(FACTORS.greatest) + 10], italic('ε/D')),
  ];
  // Grey, because a screen draws the finest black line a whole pixel wide, and the curves would be lost among them.
  const lines =
    stroke(0.4, fine, ' stroke="#aaa"') + stroke(0.6, plot.grid(decades, asDarcy(numbered)), ' stroke="#777"');
  return { lines, figures: figures.join('') };
}

/** The names of the three regimes, each on a patch that hides the grid, and clear of the guide lines. */
function regimes(plot: Plot, friction: Friction, guide: readonly Point[]): { patches: string; names: string } {
  const underSmooth = (Re: number): Spot => {
    const { at, slope } = plot.tangent(Re, 0);
    return [at, 'below', -Math.atan(slope)];
  };
  const band = plot.x(Math.sqrt(REYNOLDS.laminar * REYNOLDS.turbulent));
  const inBand = (f: number): Spot => [[band, plot.y(f)], 'centre', Math.PI / 2];
  const labels: [Lettering, string, [Spot, ...Spot[]]][] = [
    [statement('laminar, ', 'f', SCALES[friction].laminar), '#fff', [[[plot.x(900), -1], 'below-right']]],
    [setLettering('transition'), BAND_TONE, [inBand(0.012), inBand(0.03)]],
    [setLettering('smooth'), '#fff', [underSmooth(1.5e5), underSmooth(8e5), underSmooth(1.2e4)]],
  ];
  const set = labels.map(([lettering, tone, spots]) => ({
    tone,
    ...placeLabel(lettering, spots, { segments: pairNeighbours(guide), areas: [] }),
  }));
  return {
    patches: set.map(({ tone, outline }) => `<path fill="${tone}" d="M${formatCoordinates(...outline)}"/>`).join(''),
    names: set.map(({ markup }) => markup).join(''),
  };
}

/** The point's values stand above the frame, where no curve can reach them. */
function heading(plot: Plot, { readings }: OperatingPoint): string {
  const letterings = readings.map(([symbol, value]) => statement('', symbol, value));
  const gap = 24;
  let x = (plot.width - letterings.reduce((sum, { width }) => sum + width + gap, 0)) / 2;
  return letterings
    .map((lettering) => {
      x += lettering.width + gap;
      const centre = x - (lettering.width + gap) / 2;
      return placeLabel(lettering, [[[centre, -1], 'above']], { segments: [], areas: [] }).markup;
    })
    .join('');
}

export function drawMoodySvg(layout: Layout, friction: Friction, point?: OperatingPoint): string {
  const { width, height, roughnesses, pieces } = layout;
  const plot = new Plot(width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom);
  const at = point && plot.at(point.Re, point.f);
  const guide: Point[] = at ? [[0, at[1]], at, [at[0], plot.height]] : [];
  const { lines, figures } = scales(plot, layout, friction);
  const { patches, names } = regimes(plot, friction, guide);
  const [from, to] = [REYNOLDS.laminar, REYNOLDS.turbulent].map((Re) => roundPixels(plot.x(Re)));
  const curves = [0, ...roughnesses].map((roughness) => plot.curve(roughness, pieces)).join('');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="${-MARGIN.left} ${-MARGIN.top} ${width} ${height}" ${FONT}>`,
    `<path fill="${BAND_TONE}" d="M${from} 0H${to}V${plot.height}H${from}"/>`,
    `${lines}${patches}<g fill="none" stroke="#000">`,
    stroke(point ? 0.7 : 1, `M0 0H${plot.width}V${plot.height}H0Z${plot.laminarLine()}${curves}`),
    stroke(2, point?.roughness === undefined ? '' : plot.curve(point.roughness, pieces)),
    at ? stroke(1.1, `M${formatCoordinates(...guide)}`, ' stroke-dasharray="5 3"') : '',
    at ? stroke(1.6, `M${formatCoordinates([at[0] - 4, at[1]])}a4 4 0 0 0 8 0 4 4 0 0 0-8 0`, ' fill="#fff"') : '',
    `</g>${figures}${names}${point ? heading(plot, point) : ''}</svg>`,
  ].join('');
}
