import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Canvas, makeRectangle } from '../../../src/core/figures/parts/index.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { labelFaults } from '../../support/labels.js';
import { EXTREMES } from './extremes/index.js';
import { given } from './measures.js';
import { assortedParts, slopingPipe } from './specimen.js';

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const SURROUND = makeRectangle({ left: -60, top: -30, right: 60, bottom: 30 });

/** The label "water" at the origin, and whatever else is planted. */
function planted(plant: (canvas: Canvas) => void, angle = 0): string {
  const canvas = new Canvas();
  canvas.label('water', [[0, 0], 'centre', angle]);
  plant(canvas);
  return canvas.toSvg();
}

const faultsOf = async (...svgs: string[]) => (await labelFaults(page, svgs)).flat();

describe('the label check', () => {
  const TOUCHES = ['"water" touches a line or hatching'];

  test.each<[string, (canvas: Canvas) => void, string[]]>([
    ['a line through a label', (canvas) => canvas.drawSegment([0, -20], [0, 20], 'fine'), TOUCHES],
    ['a line that grazes it', (canvas) => canvas.drawSegment([-30, 4.4], [30, 4.4], 'fine'), TOUCHES],
    ['a centre line', (canvas) => canvas.drawSegment([-30, 0], [30, 0], 'centre'), TOUCHES],
    ['hatching', (canvas) => canvas.fill(SURROUND, 'section'), TOUCHES],
    ['stipple', (canvas) => canvas.fill(SURROUND, 'stipple'), TOUCHES],
    ['mercury', (canvas) => canvas.fill(SURROUND, 'dark'), ['"water" is on a dark fill']],
    ['another label', (canvas) => canvas.label('oil', [[12, 4], 'centre']), ['"water" overlaps "oil"']],
    ['nothing in a light fill', (canvas) => canvas.drawShape(SURROUND, 'light'), []],
    ['nothing in a line that stands clear', (canvas) => canvas.drawSegment([-30, 8], [30, 8]), []],
  ])('finds %s', async (_, plant, faults) => {
    expect(await faultsOf(planted(plant))).toEqual(faults);
  });

  test('finds a clipped label', async () => {
    const svg = planted(() => {}).replace(/viewBox="\S+/, 'viewBox="0');
    expect(await faultsOf(svg)).toEqual(['"water" is clipped']);
  });

  test('turns with a rotated label', async () => {
    expect(await faultsOf(planted((canvas) => canvas.drawSegment([-14, 28], [28, -14]), Math.PI / 4))).toEqual([]);
    expect(await faultsOf(planted((canvas) => canvas.drawSegment([-20, -11], [20, -11]), Math.PI / 2))).toEqual(
      TOUCHES,
    );
  });
});

describe('the canvas', () => {
  test('moves a label to its first clear spot, whatever is drawn after it', async () => {
    const canvas = new Canvas();
    canvas.label('water', [[0, 0], 'centre'], [[0, 0], 'left'], [[0, 0], 'right']);
    canvas.drawSegment([0, -20], [0, 20]);
    canvas.label('oil', [[0, 0], 'left']);
    expect(await faultsOf(canvas.toSvg())).toEqual([]);
  });

  test('frames labels in Latin, Cyrillic and Greek', async () => {
    const captions = ['WWW mmm', 'Ñandú à 20 °C', 'трансформаторное', 'υδράργυρος', given('rho_max', '-1.5', 'kN')];
    const svgs = captions.map((caption) => {
      const canvas = new Canvas();
      canvas.label(caption, [[0, 0], 'right']);
      return canvas.toSvg();
    });
    expect(await faultsOf(...svgs)).toEqual([]);
  });

  test('keeps labels clear on parts at any slope', async () => {
    expect(await faultsOf(assortedParts(), ...[-40, -10, 5, 20, 45, 70].map(slopingPipe))).toEqual([]);
  });
});

test.each(Object.entries(EXTREMES))('every label of %s is clear at its extremes', async (_, pictures) => {
  const faults = await labelFaults(
    page,
    pictures.map(({ svg }) => svg),
  );
  const faulty = pictures.flatMap(({ description }, index) =>
    faults[index]?.length ? [{ description, faults: faults[index] }] : [],
  );
  expect(faulty.slice(0, 3)).toEqual([]);
});
