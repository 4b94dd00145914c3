import { describe, expect, test } from 'vitest';
import type { Picture } from '../../../src/core/figures/figure.js';
import { FIGURE_KINDS } from '../../../src/core/figures/kinds/index.js';
import { venturi } from '../../../src/core/figures/kinds/meters/venturi.js';
import { venturiGauges } from '../../../src/core/figures/kinds/meters/venturi-gauges.js';
import { pipeline } from '../../../src/core/figures/kinds/pipelines/pipeline.js';
import { differentialManometer } from '../../../src/core/figures/kinds/statics/differential-manometer.js';
import { jack } from '../../../src/core/figures/kinds/statics/jack.js';
import { openManometer } from '../../../src/core/figures/kinds/statics/open-manometer.js';
import { EXTREMES } from './extremes/index.js';
import { combinations, given, unknown } from './measures.js';

/** The figure's dimensions in the order drawn, read back from the tips of their 7 px arrowheads. */
function dimensionsOf({ svg }: Picture) {
  const solids = /<path d="([^"]*)"/.exec(svg)?.[1] ?? '';
  const tips = [...solids.matchAll(/M(\S+) (\S+?)L(\S+) ([-\d.]+)[HV]/g)]
    .map((match) => match.slice(1).map(Number) as [number, number, number, number])
    .filter(([x, y, x1, y1]) => Math.hypot(x1 - x, y1 - y) < 8);
  return (index: number) => {
    const [[x0 = NaN, y0 = NaN] = [], [x1 = NaN, y1 = NaN] = []] = tips.slice(2 * index);
    return { size: Math.hypot(x1 - x0, y1 - y0), y: Math.min(y0, y1) };
  };
}

test('kinds have distinct names', () => {
  expect(new Set(FIGURE_KINDS.map(({ kind }) => kind)).size).toBe(FIGURE_KINDS.length);
});

describe.each(Object.entries(EXTREMES))('%s at its extremes', (_, pictures) => {
  test('is a small, plain SVG that prints at full size', () => {
    for (const { svg } of pictures) {
      const [, width, height] =
        /^<svg xmlns="\S+" width="(\d+)" height="(\d+)" viewBox="\S+ \S+ \1 \2"/.exec(svg) ?? [];
      expect(Number(width)).toBeLessThanOrEqual(620);
      expect(Number(height)).toBeLessThanOrEqual(290);
      expect(svg.length).toBeLessThan(7000);
      expect(svg).not.toMatch(/NaN|Infinity|undefined| (id|class|style)=|url\(|="[^"]*\.\d{3}/);
    }
  });

  test('is described with every value that it labels', () => {
    for (const { svg, description } of pictures) {
      for (const [value] of svg.matchAll(/ = [^<]+/g)) expect(description).toContain(value);
    }
  });
});

describe('jack', () => {
  const draw = (D: number, y: number) =>
    jack.draw({
      plunger: given('d', 30, 'mm'),
      ram: given('D', D, 'mm'),
      force: given('F', 400, 'N'),
      load: unknown(given('W', 12345, 'N')),
      mass: undefined,
      rise: given('y', y, 'm'),
      liquid: undefined,
    });

  test.each([60, 135, 300])('draws a %d mm ram in proportion to the plunger', (D) => {
    const drawn = dimensionsOf(draw(D, 0));
    expect(drawn(1).size / drawn(0).size).toBeCloseTo(D / 30, 1);
  });

  test('raises and lowers the ram with the rise', () => {
    const heights = [-8, -1, 0, 1, 8].map((y) => -dimensionsOf(draw(150, y))(1).y);
    expect(heights).toEqual([...new Set(heights)].sort((a, b) => a - b));
  });

  test('gives a fall by its bare size, and keeps the unknown to itself', () => {
    const { svg, description } = draw(150, -2.5);
    expect(description).toContain('a height 2.5\u00a0m below');
    expect(svg).toContain('>2.5\u00a0m<');
    expect(svg + description).not.toMatch(/−|12345|>y<|y =/);
  });
});

describe('differential manometer', () => {
  type Layout = Partial<Parameters<typeof differentialManometer.draw>[0]>;
  const dimensions = (h1: number, h2: number, h3: number, layout?: Layout) =>
    dimensionsOf(
      differentialManometer.draw({
        higher: given('h_1', h1, 'mm'),
        reading: given('h_2', h2, 'mm'),
        lower: given('h_3', h3, 'mm'),
        higherIn: undefined,
        tube: undefined,
        liquidA: 'water',
        liquidB: 'oil',
        gaugeLiquid: 'mercury',
        sgA: undefined,
        sgB: undefined,
        sgGauge: undefined,
        ...layout,
      }),
    );
  function drawn(...values: Parameters<typeof dimensions>) {
    const at = dimensions(...values);
    return { h1: at(0).size, h2: at(2).size, h3: at(1).size };
  }
  const asked = (h2: number) => ({ reading: unknown(given('x', h2, 'mm')) });

  test('is to scale where there is room', () => {
    const { h1, h2, h3 } = drawn(600, 300, 750);
    expect(h1 / h2).toBeCloseTo(2, 1);
    expect(h3 / h2).toBeCloseTo(2.5, 1);
  });

  test.each(['given', 'asked'])('keeps the levels in their true order when the reading is %s', (reading) => {
    const order = (a: number, b: number) => (Math.abs(a - b) < 0.15 ? 0 : Math.sign(a - b));
    for (const real of combinations({ h1: [50, 200, 1500], h2: [20, 100, 800], h3: [50, 100, 300, 1500] })) {
      const { h1, h2, h3 } = drawn(real.h1, real.h2, real.h3, reading === 'asked' ? asked(real.h2) : {});
      const truth = [order(real.h3, real.h2), order(real.h3, real.h1 + real.h2)];
      expect([order(h3, h2), order(h3, h1 + h2)], JSON.stringify(real)).toEqual(truth);
    }
  });

  test('gives no way to measure a reading that is asked for', () => {
    expect(drawn(600, 200, 750, asked(200))).toEqual(drawn(600, 500, 750, asked(500)));
  });

  test.each(combinations({ tube: ['upright', 'inverted'], higherIn: ['A', 'B'] }))(
    'has the higher surface in the limb from $higherIn of an $tube tube',
    (layout) => {
      const at = dimensions(600, 300, 750, layout);
      const [higher, lower] = layout.higherIn === 'A' ? [at(0), at(1)] : [at(1), at(0)];
      const surface = ({ y, size }: typeof higher) => (layout.tube === 'upright' ? y + size : y);
      expect(higher.size / lower.size).toBeCloseTo(600 / 750, 1);
      expect((surface(lower) - surface(higher)) / higher.size).toBeCloseTo(300 / 600, 1);
    },
  );
});

describe('open manometer', () => {
  test.each([
    ['higher', 'above', -1],
    ['lower', 'below', 0],
  ] as const)('draws an open surface that is %s to scale, %s the other', (openSurface, way, top) => {
    const picture = openManometer.draw({
      leg: given('h_1', 600, 'mm'),
      reading: given('h_2', 300, 'mm'),
      openSurface,
      liquid: 'water',
      gaugeLiquid: 'mercury',
      sg: undefined,
      sgGauge: undefined,
    });
    const [leg, reading] = [dimensionsOf(picture)(0), dimensionsOf(picture)(1)];
    expect(leg.size / reading.size).toBeCloseTo(2, 1);
    expect((reading.y - leg.y - leg.size) / reading.size).toBeCloseTo(top, 1);
    expect(picture.description).toContain(`300\u00a0mm ${way}`);
  });
});

describe('venturi with gauges', () => {
  test.each([
    [300, 'z = 300\u00a0mm above'],
    [-300, 'a height 300\u00a0mm below'],
  ])('slopes the way of a rise of %d mm', (z, words) => {
    const picture = venturiGauges.draw({
      inlet: given('D', 200, 'mm'),
      throat: given('d', 100, 'mm'),
      inletPressure: given('p_1', 150, 'kPa'),
      throatPressure: given('p_2', 120, 'kPa'),
      throatVacuum: undefined,
      rise: given('z', z, 'mm'),
      liquid: undefined,
      flow: undefined,
    });
    const [, inlet, outlet] = /"12 3 2 3" d="M\S+ (\S+?)L\S+ ([-\d.]+)"/.exec(picture.svg) ?? [];
    expect(Math.sign(Number(inlet) - Number(outlet))).toBe(Math.sign(z));
    expect(picture.description).toContain(words);
  });
});

describe('venturi', () => {
  const drawn = (d: number, x: number) =>
    dimensionsOf(
      venturi.draw({
        inlet: given('D', 200, 'mm'),
        throat: given('d', d, 'mm'),
        reading: given('x', x, 'mm'),
        liquid: undefined,
        gaugeLiquid: undefined,
        flow: undefined,
      }),
    );

  test.each([60, 100, 150])('draws a %d mm throat in proportion to the inlet', (d) => {
    expect(drawn(d, 100)(1).size / drawn(d, 100)(0).size).toBeCloseTo(d / 200, 2);
  });

  test('draws a greater reading taller', () => {
    const readings = [20, 100, 300, 600].map((x) => drawn(100, x)(2).size);
    expect(readings).toEqual([...new Set(readings)].sort((a, b) => a - b));
  });
});

describe('pipeline', () => {
  const draw = (H: number, ...pipes: [number, number][]) =>
    pipeline.draw({
      head: given('H', H, 'm'),
      pipes: pipes.map(([L, D]) => ({ length: given('L', L, 'm'), bore: given('D', D, 'mm'), friction: undefined })),
      outlet: 'reservoir',
      flow: undefined,
    });

  test('draws longer pipes longer and a greater head taller', () => {
    const drawn = dimensionsOf(draw(12, [300, 300], [170, 200], [210, 400]));
    expect(drawn(0).size).toBeGreaterThan(drawn(2).size);
    expect(drawn(2).size).toBeGreaterThan(drawn(1).size);
    expect(dimensionsOf(draw(40, [300, 300]))(1).size).toBeGreaterThan(drawn(3).size);
  });

  test('steps the walls in proportion to the bores, and says which way', () => {
    const { svg, description } = draw(12, [300, 300], [170, 200], [210, 400]);
    const [, first, second, third] = /M0 (-[\d.]+)H[\d.]+V(-[\d.]+)H[\d.]+V(-[\d.]+)H/.exec(svg) ?? [];
    expect(Number(first) / Number(third)).toBeCloseTo(0.75, 1);
    expect(Number(second) / Number(third)).toBeCloseTo(0.5, 1);
    expect(description).toMatch(/contraction leads into pipe 2.*enlargement leads into pipe 3/);
  });

  test('still fits the page with numbers far outside the bank’s', () => {
    const { svg } = draw(0, ...Array.from({ length: 8 }, (_, index): [number, number] => [1e6 * index, 0]));
    expect(svg).toContain('width="620"');
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
});
