import { describe, expect, test } from 'vitest';
import { drawFullMoodyChart, moody } from '../../../src/core/figures/kinds/friction/moody.js';
import { colebrook } from '../../../src/core/physics/friction.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { labelFaults } from '../../support/labels.js';
import { combinations, given } from './measures.js';

const CONVENTIONS = ['darcy', 'fanning'] as const;
const draw = (values, friction = 'darcy') => moody.draw(values, { friction });
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);

/** Reads a chart as a student does: by the figures printed along its edges, and the lines that they stand by. */
function reader({ svg }) {
  const nearest = (pattern, to) =>
    [...svg.matchAll(pattern)].map(([, at]) => Number(at)).sort((a, b) => Math.abs(a - to) - Math.abs(b - to))[0];
  const sides = [...svg.matchAll(/<text x="-4" y="(\d+)">([\d.]+)</g)].map(([, y, f]) => [
    nearest(/M0 ([\d.]+)H/g, y - 3.5),
    Math.log10(f),
  ]);
  const feet = [...svg.matchAll(/<text x="([\d.]+)" y="\d+">10<tspan[^>]*>(\d)/g)].map((foot) =>
    foot.slice(1).map(Number),
  );
  const scale = (marks) => {
    const [[a, first], [b, last]] = [marks[0], marks.at(-1)];
    return (at) => 10 ** (first + ((last - first) * (at - a)) / (b - a));
  };
  const [Re, f] = [scale(feet), scale(sides)];

  const curves = [...svg.matchAll(/M[\d. ]+C[\d. S]+/g)].map(([data]) => {
    const values = numbers(data);
    const points = values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]]]));
    const samples = [];
    for (let at = 3; at < points.length; at += 2) {
      const start = points[at === 3 ? 0 : at - 2];
      const handle = at === 3 ? points[1] : start.map((value, axis) => 2 * value - points[at - 3][axis]);
      for (let step = 0; step <= 200; step++) {
        const [t, u] = [step / 200, 1 - step / 200];
        const [x, y] = [0, 1].map(
          (axis) =>
            u ** 3 * start[axis] +
            3 * u * t * (u * handle[axis] + t * points[at - 1][axis]) +
            t ** 3 * points[at][axis],
        );
        samples.push({ Re: Re(x), f: f(y), y });
      }
    }
    return samples;
  });
  const names = [...svg.matchAll(/<text x="\d{3}\.5" y="(\d+)">(0\.\d+)</g)].map(([, y, name]) => [
    y - 3.5,
    Number(name),
  ]);
  /** The smooth curve is the one with no figure beside its end. */
  const roughnessOf = (curve) =>
    curve.at(-1).Re < 9e7 ? 0 : names.find(([y]) => Math.abs(y - curve.at(-1).y) < 1)?.[1];
  return { Re, f, curves, roughnessOf };
}

const readAt = (curve, Re) => curve.find((sample) => sample.Re >= Re * 0.998).f;

/** Darcy's factor by Colebrook's equation, to the three figures that tables give: Re, ε/D and f. */
const PUBLISHED = [
  [4e3, 0, 0.0399],
  [1e4, 0, 0.0309],
  [1e5, 0, 0.018],
  [1e6, 0, 0.0116],
  [1e7, 0, 0.0081],
  [1e4, 0.05, 0.0738],
  [1e5, 0.0001, 0.0185],
  [1e5, 0.001, 0.0222],
  [1e5, 0.01, 0.0385],
  [1e6, 0.00001, 0.0119],
  [1e6, 0.0001, 0.0134],
  [1e6, 0.001, 0.0199],
  [1e6, 0.01, 0.038],
  [1e6, 0.05, 0.0716],
  [1e8, 0.0001, 0.012],
  [1e8, 0.001, 0.0196],
  [1e8, 0.01, 0.0379],
];

describe.each(CONVENTIONS)('in %s terms', (friction) => {
  const share = friction === 'darcy' ? 1 : 1 / 4;
  const charts = { full: drawFullMoodyChart(friction), plain: draw({}, friction) };

  describe.each(Object.entries(charts))('the %s chart', (_, chart) => {
    const { Re, f, curves, roughnessOf } = reader(chart);

    test('passes through published values', () => {
      for (const [at, roughness, darcy] of PUBLISHED) {
        const curve = curves.find((candidate) => roughnessOf(candidate) === roughness);
        expect(Math.abs(readAt(curve, at) / (darcy * share) - 1), `${at}, ${roughness}`).toBeLessThan(0.006);
      }
    });

    test('keeps within 0.3% of Colebrook’s equation all along every curve', () => {
      const errors = curves.flatMap((curve) => {
        const roughness = roughnessOf(curve);
        return curve.map((sample) => Math.abs(sample.f / share / colebrook(sample.Re, roughness) - 1));
      });
      expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(0.003);
    });

    test('draws and names the laminar line', () => {
      const [x0, y0, x1, y1] = numbers(/ZM([\d. ]+)/.exec(chart.svg)[1]);
      for (const product of [Re(x0) * f(y0), Re(x1) * f(y1)]) expect(product / share).toBeCloseTo(64, 0);
      expect(chart.svg).toContain(`${64 * share}/Re`);
    });
  });

  test('the full chart fits a page, and no f is more than 2.5% from a line', () => {
    expect(charts.full.svg).toContain('width="620" height="860"');
    const { f } = reader(charts.full);
    const lines = [...charts.full.svg.matchAll(/M0 ([\d.]+)H/g)].map(([, y]) => f(Number(y))).sort((a, b) => a - b);
    expect(Math.max(...lines.slice(1).map((line, at) => line / lines[at]))).toBeLessThan(1.051);
  });

  test.each([
    ['a named factor', given('f', 0.0228 * share)],
    ['a formula, which is always Darcy’s', { si: 0.0228 }],
    ['no factor', undefined],
  ])('marks the point and its own curve, given %s', (_, factor) => {
    const sketch = draw({ reynolds: given('Re', 95500), roughness: { si: 0.00115 }, friction: factor }, friction);
    const { Re, f, curves } = reader(sketch);
    const [, , x, y] = numbers(/dasharray="5 3" d="([^"]*)/.exec(sketch.svg)[1]);
    expect(Re(x) / 95500).toBeCloseTo(1, 2);
    expect(f(y) / share).toBeCloseTo(0.0228, 3);
    expect(readAt(curves.at(-1), 95500) / f(y)).toBeCloseTo(1, 2);
    expect(sketch.description).toMatch(/Re = 95500, ε\/D = 0\.00115 and f = 0\.0(228|057|0569)0?, is marked/);
  });
});

test.each([100, 1e9, 0, Number.NaN])('a point at Re = %d is left off the chart', (Re) => {
  const { svg, description } = draw({ reynolds: { si: Re }, roughness: { si: 0.001 } });
  expect(svg).not.toMatch(/dasharray|NaN|Infinity/);
  expect(description).toContain('lies off the chart');
});

test('no label is crossed, wherever the point lies', async () => {
  const sketches = combinations({
    Re: [700, 2000, 4000, 1.2e4, 4e4, 1e5, 2e5, 5e5, 1e6, 5e6, 1e8],
    roughness: [0, 0.00003, 0.0002, 0.001, 0.004, 0.05],
  }).map(({ Re, roughness }) => draw({ reynolds: { si: Re }, roughness: { si: roughness } }));
  const pictures = [
    ...CONVENTIONS.flatMap((friction) => [drawFullMoodyChart(friction), draw({}, friction)]),
    ...sketches,
  ];
  const browser = await launchBrowser();
  try {
    const faults = await labelFaults(
      await browser.newPage(),
      pictures.map(({ svg }) => svg),
    );
    expect(faults.flatMap((found, at) => found.map((fault) => `${fault}: ${pictures[at].description}`))).toEqual([]);
  } finally {
    await browser.close();
  }
});
