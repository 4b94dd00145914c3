import { expect, test } from 'vitest';
import { gradeLines } from '../../../src/core/physics/grade-lines.js';
import { fitting, jet, lineAt, machine, pipe, section, surface } from '../../support/lines.js';

/** The flow that has a velocity head of 1 m in a 100 mm pipe, and so of 1/16 m in a 200 mm one. */
const Q = (Math.PI / 400) * Math.sqrt(2 * 9.81);

/** Distance, energy and hydraulic head at every station. */
function ordinates(...elements) {
  const { start, reaches, finish } = gradeLines(lineAt(Q, ...elements));
  return [start, ...reaches.flatMap(({ inlet, outlet }) => [inlet, outlet]), finish].map(
    ({ distance, energy, hydraulic }) => [distance, energy, hydraulic].map((value) => Number(value.toFixed(8)) + 0),
  );
}

test('between reservoirs, the hydraulic line reaches the lower surface one velocity head under the energy line', () => {
  expect(ordinates(surface(5.5), fitting(0.5), pipe(20, 0.1), fitting(1), surface(0))).toEqual([
    [0, 5.5, 5.5],
    [0, 5, 4],
    [20, 1, 0],
    [20, 0, 0],
  ]);
});

test('at an enlargement the energy line falls and the hydraulic line rises', () => {
  expect(ordinates(surface(3.75), pipe(15, 0.1), { kind: 'enlargement' }, pipe(20, 0.2), jet(0.2))).toEqual([
    [0, 3.75, 3.75],
    [0, 3.75, 2.75],
    [15, 0.75, -0.25],
    [15, 0.1875, 0.125],
    [35, 0.0625, 0],
    [35, 0.0625, 0],
  ]);
});

test('a pump lifts both lines by its head', () => {
  const elements = [surface(0), fitting(2), pipe(5, 0.1), machine(24), pipe(50, 0.1), fitting(1), surface(10)];
  expect(ordinates(...elements).slice(1, 5)).toEqual([
    [0, -2, -3],
    [5, -3, -4],
    [5, 21, 20],
    [55, 11, 10],
  ]);
  expect(gradeLines(lineAt(Q, ...elements)).machines).toEqual([{ head: 24, after: 1 }]);
});

test('air pressure starts the lines above the surface, and a turbine drops them', () => {
  expect(ordinates(surface(6, 98_100), pipe(10, 0.1), machine(-12), pipe(5, 0.1), jet(0.1))).toEqual([
    [0, 16, 16],
    [0, 16, 15],
    [10, 14, 13],
    [10, 2, 1],
    [15, 1, 0],
    [15, 1, 0],
  ]);
});

test('a laminar line keeps two velocity heads between the lines', () => {
  const laminar = (z, p) => ({ ...section(0.1, z, p), alpha: 2 });
  expect(ordinates(laminar(0, 49_050), pipe(10, 0.1), laminar(3, 0))).toEqual([
    [0, 7, 5],
    [0, 7, 5],
    [10, 5, 3],
    [10, 5, 3],
  ]);
});

test('parallel pipes are followed along the first, at its share of the flow', () => {
  const fork = { kind: 'parallel', branches: [[pipe(40, 0.1)], [pipe(40, 0.1)]] };
  expect(ordinates(surface(4), pipe(10, 0.1), fork, surface(0)).slice(3, 5)).toEqual([
    [10, 2, 1.75],
    [50, 0, -0.25],
  ]);
});

test('a line without its ends has no grade lines', () => {
  expect(gradeLines(lineAt(Q, pipe(10, 0.1), surface(0)))).toBeUndefined();
});
