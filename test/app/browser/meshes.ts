import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readCase } from '../../../src/case/read.ts';
import { colourMap } from '../../../src/plot/colours.ts';
import { RIVERS } from '../../support/meshes.ts';
import { linkTo } from './cases.ts';
import { colourGap, numberIn } from './visitor.ts';

const { grid, initial } = readCase(RIVERS);
const sharesOf = (cell) =>
  ['x', 'y'].map((axis) => (grid.mesh.centres[axis][cell] - grid[axis][0]) / (grid[axis][1] - grid[axis][0]));

export function meshSuite(bench) {
  test.each(['webgpu', 'cpu'])(
    'on %s, a junction is drawn, probed, cut and saved by its true cells',
    async (backend) => {
      const visitor = bench.visitors[backend];
      await visitor.visit(linkTo(stringify(RIVERS), 'paused&smooth=off'));
      await visitor.until('Paused');
      const [least, most] = [Math.min(...initial.h), Math.max(...initial.h)];
      const picture = await visitor.picture();
      for (const cell of [2, 13, 27, 36]) {
        const expected = colourMap('viridis')((initial.h[cell] - least) / (most - least));
        expect(colourGap(picture.at(sharesOf(cell)), expected)).toBeLessThan(5);
      }
      expect(Math.min(...picture.at([0.9, 0.1]))).toBeGreaterThan(240);

      const read = await visitor.probe(sharesOf(13));
      expect([read.block, numberIn(read.h)]).toEqual(['tributary', expect.closeTo(initial.h[13], 2)]);

      await visitor.press('Line cut');
      const level = grid.y[0] + 0.3 * (grid.y[1] - grid.y[0]);
      await visitor.enter('From x, y', `${grid.x[0]}, ${level}`);
      await visitor.enter('To x, y', `${grid.x[1]}, ${level}`);
      await visitor.press('Save the cut');
      const rows = `${await visitor.downloaded(/cut\.csv$/)}`.trim().split('\n').slice(1);
      // Only the tributary lies on that line.
      const xs = rows.map((row) => Number(row.split(',')[1]));
      expect([xs.length > 1, xs.every((x) => -2.2 < x && x < -0.8)]).toEqual([true, true]);
      expect(Object.keys(unzipSync(await visitor.save('ParaView .vtm', /\.zip$/)))).toHaveLength(5);
    },
  );
}
