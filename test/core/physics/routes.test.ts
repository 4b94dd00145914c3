// Each route must agree with its closed form far more closely than a problem's two routes must, for any numbers.
import { describe, expect, test } from 'vitest';
import { ARITHMETIC } from '../../../src/core/problem/formulas/arithmetic.js';
import { TOPICS } from '../../../src/core/problem/formulas/core.js';
import { parseFormula } from '../../../src/core/problem/formulas/parse.js';
import { listSymbols } from '../../../src/core/problem/formulas/syntax.js';
import { openBench } from '../../support/routes.js';

/** In every trial a and b are lengths from 0.01 to 10 m with b from a/2 to 2a, and s is a share from 0.05 to 0.95. */
const GIVENS = 'a = 1 m, b = 1 m, s = 0.5';
const AIR = 'gasState(1 [bar], 300 [K], Ma = 1 + 3 * s)';
const BENT = 'acos(1 - 2 * s)';

const CLOSED_FORMS = [
  ['integral(h, sqrt(2 * g * h), 0, a)', '2 / 3 * sqrt(2 * g) * a^1.5'],
  ['integral(y, 1 / sqrt(a - y), 0, a)', '2 * sqrt(a)'],
  ['integral(y, 2 * sqrt(a^2 - y^2), -a, a)', 'pi * a^2'],
  ['integral(y, (y / a)^(1 / 7) * (1 - (y / a)^(1 / 7)), 0, a)', '7 / 72 * a'],
  ['integral(x, (x / a)^-0.2, 0, a)', '1.25 * a'],
  ['integral(x, ln(x / a), a, 0)', 'a'],
  ['integral(x, abs(x - s * a), 0, a)', 'a^2 * (s^2 + (1 - s)^2) / 2'],
  ['integral(x, integral(y, x * y, 0, x), 0, a)', 'a^4 / 8'],
  ['derivative(y, sin(y / a * 1 [rad]), s * a)', 'cos(s * 1 [rad]) / a'],
  ['derivative(y, 1 - exp(-y / (a / 1000)), 0 [m])', '1000 / a'],
  ['derivative(y, exp(y / (a * 1e8)), 0 [m])', '1e-8 / a'],
  ['derivative(y, b + y, a * 1e-12)', '1'],
  ['derivative(r, laminarVelocity(1 [m^3/s], a, r), a / 2)', '-32 [m^3/s] / (pi * a^3)'],
  ['secondDerivative(y, exp(y / a), 0 [m])', '1 / a^2'],
  ['derivative(x, derivative(y, ln((x^2 + y^2) / a^2), b), a)', '-4 * a * b / (a^2 + b^2)^2'],
  ['whereLeast(y, y + a^3 / (2 * y^2), 0, 100 [m])', 'a'],
  ['whereLeast(y, 100 * a + y + a^3 / (2 * y^2), 0, 3 * a)', 'a'],
  ['whereGreatest(y, min(y, 2 * s * a - y), 0, a)', 's * a'],
  ['whereGreatest(y, y^2, -s * a, a)', 'a'],
  ['greatest(y, y * sqrt(a - y), 0, 2 * a)', '2 * (a / 3)^1.5'],
  ['find(y, (y - a) * (y - 2 * a) == 0, 5 * a, 0)', '2 * a'],
  ['find(y, y^2 == a * b, 0, sqrt(a * b))', 'sqrt(a * b)'],
  ['find(y, integral(h, sqrt(h), 0, y) == a^1.5, 0, 9 * a)', '1.5^(2 / 3) * a'],
  ['march(x, state(y, b, -y / a), 0, 3 * s * a)', 'b * exp(-3 * s)'],
  ['march(x, state(y, 0 [m], sqrt(a / (a - x))), 0, a)', '2 * a'],
  ['march(x, state(y, a, -2 * sqrt(y / a)), 0, s * a)', 'a * (1 - s)^2'],
  ['march(x, state(y, 0 [m], (x / a)^3), 0, a)', 'a / 4'],
  ['march(x, state(y, 0 [m], v), state(v, 1 + s, -y / a^2), 0, 2 * a)', '(1 + s) * a * sin(2 [rad])'],
  ['march(x, state(y, 0 [m], min(x / a, s)), 0, a)', 'a * (s - s^2 / 2)'],
  ['materialDerivative(t, x * t^2, state(x, a, b / 1 [s]), s * 1 [s])', '(b * s^2 + 2 * a * s) * 1 [s]'],
  [
    'circulation(x, y, -1 [m^2/s] * (y - s * a) / (x^2 + (y - s * a)^2), 1 [m^2/s] * x / (x^2 + (y - s * a)^2), circle(a))',
    '2 [m^2/s] * pi',
  ],
  ['force(onLeft(outline(point(0, a / 2), disc(a, -90 [deg])), liquid(0)))', 'rho_w * g * a^3 / 12'],
  [
    'centreY(onRight(outline(point(0, 0, 0), straight(a, -s * 90 [deg], b)), liquid(0)))',
    '-0.75 * a * sin(s * 90 [deg])',
  ],
  ['forceY(upthrust(sphere(a), liquid(s * a)))', 'rho_w * g * pi * a^3 * s^2 * (0.5 - s / 3)'],
  ['volume(outline(b, point(0, 0), point(0, a), point(a, 0)))', 'a^2 * b / 2'],
  ['draught(sphere(a), rho_w * pi * a^3 * s^2 * (0.5 - s / 3))', 's * a'],
  ['metacentricHeight(box(a, b, 3 * a), rho_w * 3 * a^2 * s * b, 0)', 's * b / 2 + a^2 / (12 * s * b)'],
  ['metacentricHeight(circle(a, b), rho_w * s * area(a) * b, 0)', 'a / 2'],
  [
    'metacentricHeight(revolved(point(0, 0), point(b, a)), rho_w * pi * b^2 * a * s^3 / 3, 0)',
    '0.75 * s * (a + b^2 / a)',
  ],
  ['rightingArm(sphere(a), rho_w * a^3 * s / 2, 0, 20 [deg])', 'a / 2 * sin(20 [deg])'],
  [
    'surfaceAt(0, openTank(cylinder(2 * a, 2 * a), liquid(s * a / 2), omega = sqrt(2 * g / a) * 1 [rad]))',
    'a * (sqrt(s) - 1)',
  ],
  ['surfaceAt(-a / 2, closedTank(box(a, 2 * a), liquid(s * a / 2), a_x = 2 * g, a_y = g))', 'a * sqrt(s)'],
  [
    'pressureAt(-a / 2, 0, closedTank(box(a, b), gas(1 [kPa]), liquid(b), a_x = s * g))',
    '1 [kPa] + rho_w * g * (b + s * a)',
  ],
  [
    'flowBetween(2, 1, network(reservoir(1, 0), reservoir(2, a), link(1, 2, pipe(100 * b, b, 0.02))))',
    'area(b) * sqrt(g * a)',
  ],
  [
    'flowBetween(1, 2, network(reservoir(1, 0), reservoir(2, s * a), link(1, 2, pump(a), resistance(1 [s^2/m^5]))))',
    'sqrt((1 - s) * a * 1 [m^5/s^2])',
  ],
  [
    'headAt(4, network(reservoir(1, 2 * a), reservoir(2, a), reservoir(3, 0), link(1, 4, fitting(1, b)), link(4, 2, fitting(1, b)), link(4, 3, fitting(1, b))))',
    'a',
  ],
  ['flowPerWidth(betweenPlates(1 [Pa s], a, -1 [Pa/m], s * 1 [m/s]))', 'a * s * 0.5 [m/s] + a^3 / 12 [m s]'],
  ['scaled(1 [N], pair(a, b), pair(rho_w, s * rho_w), pair(1 [Pa s], 2 [Pa s]))', '4 [N] / s'],
  // These two constants of Blasius's solution are the published ones.
  ['blasiusSlope(0)', '0.332057336215'],
  ['integral(eta, 1 - blasius(eta), 0, 20)', '1.720787657521'],
  ['criticalDepth(trapezoid(b, 0), b * sqrt(g * a^3))', 'a'],
  ['criticalDepth(trapezoid(0, s), s * sqrt(g * a^5 / 2))', 'a'],
  ['flowArea(circle(a), s * a)', `a^2 / 4 * (${BENT} / 1 [rad] - sin(2 * ${BENT}) / 2)`],
  ['wettedPerimeter(outline(point(0, 0), point(b, 0)), a)', 'b'],
  ['bladeAngle(velocities(2 [m/s], s * 1 [m/s], alpha = atan(s)))', 'atan(s)'],
  [
    'rotorStaticHead(velocities(s * 1 [m/s], 0, s * 1 [m/s]), velocities(1 [m/s], 0, 1 [m/s]))',
    '(1 - s^2) * 0.5 [m^2/s^2] / g',
  ],
  ['pressureOf(choked(gasState(1 [bar], 300 [K], k = 1 + s)))', '1 [bar] * (2 / (2 + s))^((1 + s) / s)'],
  [`pressureOf(behindShock(${AIR}))`, '1 [bar] * (7 * (1 + 3 * s)^2 - 1) / 6'],
  [`temperatureOf(atMach(s, ${AIR}))`, '300 [K] * (5 + (1 + 3 * s)^2) / (5 + s^2)'],
];

test.each(CLOSED_FORMS)('%s is %s', (route, closedForm) => {
  const { compile, scope } = openBench(GIVENS);
  const ratio = compile(`(${route}) / (${closedForm}) - 1`);
  let worst = 0;
  for (let trial = 1; trial <= 30; trial++) {
    // Multiples of square roots spread the trials evenly, with no pattern among the three.
    const [first, second, third] = [2, 3, 5].map((prime) => (trial * Math.sqrt(prime)) % 1);
    const a = 10 ** (3 * first - 2);
    scope.set('a', a);
    scope.set('b', a * 2 ** (2 * second - 1));
    scope.set('s', 0.05 + 0.9 * third);
    worst = Math.max(worst, Math.abs(ratio.run(scope)));
  }
  expect(worst).toBeLessThan(5e-8);
});

test.each([
  'integral(x, 1 / x, 0, a)',
  'integral(x, sqrt(x - a), 0, 2 * a)',
  'derivative(y, (y / a)^(1 / 7), 0 [m])',
  'find(y, y == 2 * a, 0, a)',
  'find(y, a / (y - 0.3 * a) == 0, 0, a)',
  'march(x, state(y, a, y^2 / a^2), 0, 2 * a)',
  'draught(box(a, a, a), 2 * rho_w * a^3)',
  'volume(outline(point(0, 0, a), point(a, 0, 0), point(a, a, 0)))',
  'force(onLeft(revolved(point(-a, 0), point(a, 0)), liquid(a)))',
  'force(onLeft(outline(point(0, 0)), liquid(a)))',
  'surfaceAt(0, openTank(box(a, a), liquid(a / 2), a_y = -g))',
  'force(controlVolume(inlet(1 [m^3/s], 0, a), outlet(2 [m^3/s], 0, a)))',
  'headAt(1, network(demand(2, 1 [m^3/s]), link(1, 2, fitting(1, a))))',
  'machOf(behindShock(gasState(1 [bar], 300 [K], Ma = s)))',
])('%s has no value', (route) => {
  expect(openBench(GIVENS).work(route)).toBeNaN();
});

test.each([
  ['integral(y, y, a)', 'too few values. Write integral(x, formula, from, to).'],
  ['integral(y^2, y, 0, a)', 'must begin with the name of its variable'],
  ['integral(y, a, 0, a)', '"y" does not occur in the formula of "integral"'],
  ['integral(y, y, 1, a)', 'as a bound of "integral", expected a pure number'],
  ['integral(y, box(y, y), 0, a)', 'outline where a quantity belongs'],
  ['integral(y, y, 0, a) + y', '"y" is not a symbol'],
  ['derivative(y, y^2, 0)', 'Give the 0 its unit'],
  ['find(y, y == a)', 'Give two bounds'],
  ['march(x, state(y, a, y), 0, a)', 'as dy/dx, expected a pure number'],
  ['march(x, state(x, a, 1), 0, a)', 'two variables of one name'],
  ['state(y, a, 1)', 'has no meaning here'],
  ['onLeft(box(a, a))', 'has not been given its fluid'],
  ['draught(a, 1 [kg])', 'as the hull of draught'],
  ['gasState(1 [bar], 300 [K], V = 1 [m/s], Ma = 1)', 'only one of V or Ma'],
  ['groupExponent(1, g, a, b)', 'form a dimensionless group among themselves'],
  ['scaled(1 [N], pair(a, b), pair(g, g))', 'No powers of these repeating variables'],
  [`${'integral(y, y * '.repeat(5)}y${', 0, a)'.repeat(5)}`, 'too long to solve'],
])('%s is refused', (route, message) => {
  expect(() => openBench(GIVENS).compile(route)).toThrow(message);
});

describe('a bound variable', () => {
  test('hides a symbol in the formula, but not in the bounds', () => {
    expect(openBench('a = 3 m').work('integral(a, a, 0, a) / a')).toBeCloseTo(1.5, 12);
  });

  test('is not among the symbols that a formula needs', () => {
    expect(listSymbols(parseFormula('march(x, state(y, y_0, k * x * y), 0, x)'))).toEqual(['k', 'y_0', 'x']);
  });
});

test('no two functions have one name, and nor have two kinds of thing', () => {
  const functions = TOPICS.flatMap(({ functions, forms }) => Object.keys({ ...functions, ...forms }));
  for (const names of [[...functions, ...ARITHMETIC.keys()], TOPICS.flatMap(({ kinds = {} }) => Object.keys(kinds))])
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});
