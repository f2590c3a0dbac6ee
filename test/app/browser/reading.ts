import { extent, mean } from 'd3-array';
import { expect, test } from 'vitest';
import { readCase } from '../../../src/case/read.ts';
import { colourMap } from '../../../src/plot/colours.ts';
import { withDerivedFields } from '../../../src/simulation/diagnostics.ts';
import { linkTo, SWIRL } from './cases.ts';
import { colourGap, eventually, numberIn } from './visitor.ts';

const DERIVED = ['mach', 'vorticity', 'schlieren', 'entropy'];
const problem = readCase(SWIRL);
const { grid, initial, solid } = problem;
/** Worked out on the host, in float64. */
const { fields } = withDerivedFields(problem, { time: 0, grid, fields: initial, solid }, DERIVED);

const middleOf = (i, j) => [(i + 0.5) / grid.nx, (j + 0.5) / grid.ny];
const placeIn = ({ x, y }) => [x, y].map(numberIn);

/** Stripes one cell wide, about 2.5 to a pixel. */
const STRIPES = `domain: { x: [0, 4], y: [0, 1] }
cells: [1800, 4]
initial: { rho: '1 + mod(floor(x/dx), 2)', u: 0, v: 0, p: 1 }
boundary: periodic
time: { end: 1 }
`;

export function readingSuite(bench) {
  test('every field has the right values and colours, with no copy of the state to the host', async () => {
    const { visitor } = bench;
    await visitor.visit(linkTo(SWIRL, 'paused&smooth=off'));
    await visitor.until('Paused');
    const bytesRead = () => visitor.page.evaluate(() => window.watched.bytesRead);
    const before = await bytesRead();
    const cells = [
      [5, 7],
      [23, 10],
      [31, 0],
    ];
    for (const [field, values] of Object.entries(fields)) {
      await visitor.choose('Field', field);
      const [least, most] = extent(values);
      const largest = Math.max(-least, most);
      const colourOf = (value) =>
        field === 'vorticity'
          ? colourMap('diverging')(0.5 + value / (2 * largest))
          : colourMap(field === 'schlieren' ? 'grey' : 'viridis')((value - least) / (most - least));
      const picture = await visitor.picture();
      for (const [i, j] of cells)
        expect(colourGap(picture.at(middleOf(i, j)), colourOf(values[j * grid.nx + i])), field).toBeLessThan(
          5,
        );
      // Beside the solid, where differences are one-sided.
      const read = numberIn((await visitor.probe(middleOf(23, 10)))[field]);
      expect(Math.abs(read - values[10 * grid.nx + 23]) / largest, field).toBeLessThan(1e-4);
    }
    expect(await visitor.probe(middleOf(25, 10))).toEqual({ x: '3.1875', y: '1.05', cell: 'solid' });
    expect((await visitor.picture()).at(middleOf(25, 10))).toEqual([150, 150, 154]);
    expect((await bytesRead()) - before).toBeLessThan(grid.nx * grid.ny * 4);
  });

  test('a fixed log range and contours look the same with and without WebGPU', async () => {
    const { visitor } = bench;
    await visitor.visit(linkTo(SWIRL, 'paused'));
    await visitor.openPanel('View');
    await visitor.choose('Scale', 'log');
    await (await visitor.control('Automatic range')).click();
    await visitor.enter('Least', '0');
    expect(await visitor.text('.notice.error')).toContain('must be positive');
    await visitor.enter('Least', '1e-4');
    await visitor.enter('Greatest', '1e-2');
    await visitor.choose('Colours', 'inferno');
    const plain = await visitor.picture();
    const share = Math.log10(fields.rho[7 * grid.nx + 5] / 1e-4) / 2;
    expect(colourGap(plain.at(middleOf(5, 7)), colourMap('inferno')(share))).toBeLessThan(5);

    await visitor.enter('Contour lines', '20');
    const differing = (one, other, by) => {
      const others = other.pixels();
      return mean(one.pixels(), (colour, pixel) => Number(colourGap(colour, others[pixel]) > by));
    };
    expect(differing(await visitor.picture(), plain, 40)).toBeGreaterThan(0.015);

    await eventually(() => visitor.page.url()).toContain('contours=20');
    await visitor.press('View');
    const { cpu } = bench.visitors;
    const { search, hash } = new URL(visitor.page.url());
    await cpu.visit(`${search}&paused${hash}`);
    await visitor.page.$$eval('[aria-label=Dismiss]', (buttons) =>
      buttons.forEach((button) => button.click()),
    );
    expect(differing(await cpu.picture(), await visitor.picture(), 30)).toBeLessThan(0.002);
  });

  test.each(['webgpu', 'cpu'])(
    'stripes finer than the screen blend to an even grey on %s',
    async (backend) => {
      const visitor = bench.visitors[backend];
      await visitor.visit(linkTo(STRIPES, 'paused&colours=grey'));
      await visitor.until('Paused');
      const greys = async () => {
        const { at, width } = await visitor.picture();
        return extent(Array.from({ length: width - 8 }, (_, column) => at([(column + 4.5) / width, 0.5])[0]));
      };
      for (const grey of await greys()) expect(Math.abs(grey - 128)).toBeLessThan(8);
      for (let press = 0; press < 8; press++) await visitor.key('+');
      const [darkest, lightest] = await greys();
      expect(lightest - darkest).toBeGreaterThan(220);
    },
  );

  test('the wheel, a drag and a pinch keep the flow under the pointer', async () => {
    const { visitor } = bench;
    const { page } = visitor;
    await visitor.visit(linkTo(SWIRL, 'paused'));
    const zoom = () => Number(new URL(page.url()).searchParams.get('view')?.split(',')[0] ?? 1);
    const readAt = async ([left, top]) => {
      const { x, y, width, height } = await visitor.boxOf();
      return placeIn(await visitor.probe([(left - x) / width, 1 - (top - y) / height]));
    };
    const held = await visitor.place(middleOf(10, 12));
    await page.mouse.move(...held);
    await page.mouse.wheel({ deltaY: -800 });
    await eventually(zoom).toBe(4);
    expect(await readAt(held)).toEqual([1.3125, 1.25]);

    const dropped = [held[0] + 150, held[1] + 40];
    await page.mouse.down();
    await page.mouse.move(...dropped);
    await page.mouse.up();
    expect(await readAt(dropped)).toEqual([1.3125, 1.25]);

    const [x, y] = dropped;
    const fingers = [
      await page.touchscreen.touchStart(x - 40, y),
      await page.touchscreen.touchStart(x + 40, y),
    ];
    await fingers[0].move(x - 80, y);
    await fingers[1].move(x + 80, y);
    for (const finger of fingers) await finger.end();
    await eventually(zoom).toBeCloseTo(8, 1);
    expect(await readAt(dropped)).toEqual([1.3125, 1.25]);

    await visitor.key('0');
    await eventually(zoom).toBe(1);
  });

  test('a line cut gives the cells along it, and the history the totals', async () => {
    const { visitor } = bench;
    await visitor.visit(linkTo(SWIRL, 'paused'));
    await visitor.press('Line cut');
    await visitor.page.waitForSelector('.dock canvas');
    await visitor.drag([0.25, 0.525], [1, 0.525]);
    await eventually(async () => numberIn((await visitor.valueOf('From x, y')).split(',')[0])).toBeCloseTo(
      1,
      1,
    );
    await visitor.enter('From x, y', '1, 1.05');
    await visitor.enter('To x, y', '4, 1.05');
    await visitor.press('Save the cut');
    const rowsOf = (bytes) =>
      bytes
        .toString()
        .trim()
        .split('\n')
        .map((line) => line.split(','));
    const [header, ...rows] = rowsOf(await visitor.downloaded(/cut\.csv$/));
    const expected = Array.from(fields.p.subarray(10 * grid.nx + 8, 11 * grid.nx), (p) =>
      Number.isNaN(p) ? p : expect.closeTo(p, 3),
    );
    expect(rows.map((row) => Number(row[header.indexOf('p')]))).toEqual(expected);
    await visitor.press('Close the chart');

    await visitor.press('History');
    await visitor.press('Play');
    await visitor.until('Finished');
    const mass = fields.rho.reduce((sum, rho) => sum + (rho || 0) * 0.125 * 0.1, 0);
    const labels = await visitor.page.$$eval('.dock .chart', (charts) =>
      charts.map(({ ariaLabel }) => ariaLabel),
    );
    expect(labels).toEqual(['Change in mass over t', 'Time step over t']);
    expect(await visitor.text('.dock .hint')).toContain(`It began at ${Number(mass.toPrecision(5))}.`);
    const [time, total] = rowsOf(await visitor.save('Totals', /totals\.csv$/))
      .at(-1)
      .map(Number);
    expect([time, total / mass]).toEqual([0.001, expect.closeTo(1, 5)]);
  });
}
