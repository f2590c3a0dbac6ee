import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/common/errors.ts';
import { Canvas } from '../../src/plot/canvas.ts';
import { fieldPicturePng } from '../../src/plot/field-picture.ts';
import { framePicturePng } from '../../src/plot/frame-picture.ts';
import { lineChartPng } from '../../src/plot/line-chart.ts';
import { paintCells } from '../../src/plot/resample.ts';
import { canShow, numberLabel, scaleSpanning, shareOf, ticksOf } from '../../src/plot/scale.ts';
import euler from '../../src/systems/laws/euler.ts';

const VIRIDIS = { lowest: [0x44, 0x01, 0x54], middle: [0x21, 0x91, 0x8c], highest: [0xfd, 0xe7, 0x25] };
const SOLID = [150, 150, 154];
const RED = [255, 0, 0];

/** The pixels of exactly this colour: how many, and the middle of them. */
function patchOf(png, colour) {
  const { data, width } = decode(png);
  const xs = [];
  const ys = [];
  for (let pixel = 0; pixel < data.length / 3; pixel++) {
    if (!colour.every((channel, index) => data[3 * pixel + index] === channel)) continue;
    xs.push(pixel % width);
    ys.push(Math.floor(pixel / width));
  }
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  return { count: xs.length, x: median(xs), y: median(ys) };
}

describe('a field', () => {
  const picture = {
    grid: { dimensions: 2, nx: 2, ny: 2, x: [0, 4], y: [0, 2] },
    values: [1, 100, 10, NaN],
    solid: Uint8Array.of(0, 0, 0, 1),
    title: 'four cells',
    label: 'value',
    width: 400,
  };

  test('has x to the right, y upward, true aspect and grey solids', () => {
    const png = fieldPicturePng(picture);
    const [lowest, highest, solid] = [VIRIDIS.lowest, VIRIDIS.highest, SOLID].map((colour) =>
      patchOf(png, colour),
    );
    expect(solid.count).toBe(200 * 100);
    expect(Math.abs(highest.x - lowest.x - 200)).toBeLessThanOrEqual(1);
    expect(Math.abs(highest.y - solid.y - 100)).toBeLessThanOrEqual(1);
  });

  test('on a log scale gives the geometric mean the middle colour', () => {
    const middle = (scale) => patchOf(fieldPicturePng({ ...picture, scale }), VIRIDIS.middle).count;
    expect(middle('log')).toBeGreaterThanOrEqual(200 * 100);
    expect(middle('linear')).toBeLessThan(100);
  });

  test('in a window shows that part alone, and spans its values', () => {
    const png = fieldPicturePng({ ...picture, window: { x: [0, 2] }, width: 300 });
    expect(patchOf(png, SOLID).count).toBeLessThan(20);
    expect(patchOf(png, VIRIDIS.highest).count).toBeGreaterThanOrEqual(300 * 150);
  });

  test.each([{ width: 1e6 }, { window: { y: [1, 1] } }, { scale: 'log', range: [0, 1] }])(
    'refuses %o',
    (view) => {
      expect(() => fieldPicturePng({ ...picture, ...view })).toThrow(InputError);
    },
  );

  test.each([100, 137, 333])('of stripes one cell wide is an even grey at %i pixels', (width) => {
    const grid = { dimensions: 2, nx: 1000, ny: 1, x: [0, 1], y: [0, 1] };
    const canvas = new Canvas(width, 1);
    paintCells(canvas, { left: 0, top: 0, width, height: 1 }, grid, grid, (cell) =>
      Array(3).fill(255 * (cell % 2)),
    );
    for (const grey of decode(canvas.toPng()).data.slice(3, -3))
      expect(Math.abs(grey - 127.5)).toBeLessThan(8);
  });
});

test('a filled shape inks its area, to a fraction of a pixel', () => {
  const canvas = new Canvas(20, 20);
  // prettier-ignore
  canvas.fillShape([[[2.3, 1.25], [17.3, 1.25], [6, 15.25]]], [0, 0, 0]);
  const ink = [...decode(canvas.toPng()).data].reduce((sum, grey) => sum + (255 - grey) / 255 / 3, 0);
  expect(Math.abs(ink - (15 * 14) / 2)).toBeLessThan(0.05);
});

describe('ticks', () => {
  const labels = (kind, range) => ticksOf({ kind, range }, 4).flatMap(({ label }) => label ?? []);

  test.each([
    ['linear', [-0.5, 1.1], ['−0.5', '0.0', '0.5', '1.0']],
    ['linear', [0, 3.4e-7], ['0', '1×10⁻⁷', '2×10⁻⁷', '3×10⁻⁷']],
    ['linear', [0.9999995, 1.0000035], ['1.000000', '1.000001', '1.000002', '1.000003']],
    ['log', [5e-4, 2], ['10⁻³', '10⁻²', '10⁻¹', '10⁰']],
    ['log', [0.9, 12], ['1', '2', '5', '10']],
  ])('on a %s axis over %j', (kind, range, expected) => {
    expect(labels(kind, range)).toEqual(expected);
  });

  test('a constant or empty field still has a range', () => {
    expect(scaleSpanning('linear', [[0, 0]]).range).toEqual([-1, 1]);
    expect(scaleSpanning('linear', [[0.054], [Math.fround(0.054)]]).range[1]).toBeCloseTo(1.1 * 0.054, 6);
    expect(scaleSpanning('log', [[NaN, -1]]).range).toEqual([1, 10]);
  });

  test('any values get a scale that holds them, with labelled ticks', () => {
    const values = fc.array(fc.double({ min: -1e300, max: 1e300 }), { maxLength: 3 });
    const holds = (kind, list) => {
      const scale = scaleSpanning(kind, [list], 0.05);
      for (const value of list.filter((shown) => canShow(kind, shown))) {
        expect(Math.abs(shareOf(scale, value) - 0.5)).toBeLessThanOrEqual(0.5);
      }
      expect(labels(kind, scale.range).join(' ')).toMatch(/^[\d.−×⁻⁰¹²³⁴⁵⁶⁷⁸⁹ ]+$/);
    };
    fc.assert(fc.property(fc.constantFrom('linear', 'log'), values, holds), { seed: 2, numRuns: 2000 });
  });

  test('a time is written as in print', () => {
    expect([0.1 + 0.2, -2.5e-7, 0].map(numberLabel)).toEqual(['0.3', '−2.5×10⁻⁷', '0']);
  });
});

describe('a line chart', () => {
  test('spaces decades evenly on log axes, at the size asked for', () => {
    const colours = [RED, [0, 255, 0], [0, 0, 255]];
    const png = lineChartPng({
      title: 'decades',
      width: 500,
      height: 400,
      x: { label: 'x', scale: 'log' },
      y: { label: 'y', scale: 'log' },
      series: colours.map((colour, power) => ({
        x: [10 ** power],
        y: [100 ** power],
        colour,
        marker: 'square',
      })),
    });
    const [first, second, third] = colours.map((colour) => patchOf(png, colour));
    expect(decode(png)).toMatchObject({ width: 500, height: 400 });
    expect(third.x - first.x).toBeGreaterThan(300);
    expect(first.y - third.y).toBeGreaterThan(200);
    for (const axis of ['x', 'y'])
      expect(Math.abs(first[axis] - 2 * second[axis] + third[axis])).toBeLessThan(3);
  });

  test('leaves a gap at a missing value, and dashes a dashed line', () => {
    const ink = (y, line) => {
      const series = [{ x: [0, 1, 2, 3, 4], y, line, colour: RED, thickness: 3 }];
      return patchOf(lineChartPng({ title: '', x: { label: '' }, y: { label: '' }, series }), RED).count;
    };
    const whole = ink([1, 1, 1, 1, 1]);
    expect(ink([1, 1, NaN, 1, 1]) / whole).toBeCloseTo(0.5, 1);
    expect(ink([1, 1, 1, 1, 1], 'dashed') / whole).toBeLessThan(0.75);
  });
});

describe('the picture of a frame', () => {
  const problem = { name: 'tube', system: euler, output: { picture: { field: 'rho', scale: 'linear' } } };
  const grid = { dimensions: 1, nx: 3, ny: 1, x: [0, 1], y: [0, 1] };
  const frame = { time: 1, grid, fields: { rho: Float64Array.of(1, 2, 3) } };

  test('in 1-D draws the exact solution at the time of the frame', () => {
    const withExact = (exact) => framePicturePng({ ...problem, exact }, frame);
    const atOne = withExact(() => ({ rho: Float64Array.of(1, 1, 3) }));
    expect(withExact((time) => ({ rho: Float64Array.of(1, time, 3) }))).toEqual(atOne);
    expect(withExact(() => frame.fields)).not.toEqual(atOne);
  });

  test("is headed by the case's title, if it has one", () => {
    const named = framePicturePng(problem, frame);
    expect(framePicturePng({ ...problem, name: 'other', title: 'tube' }, frame)).toEqual(named);
  });

  test('names the fields there are when asked for another', () => {
    expect(() => framePicturePng(problem, frame, { field: 'mach' })).toThrow(/no field "mach"; it has rho/);
  });
});
