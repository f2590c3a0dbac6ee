import { describe, expect, it } from 'vitest';
import { solveDense } from '../../src/common/dense.ts';
import { reads } from '../../src/schemes/assembly/bindings.ts';
import { layoutOf } from '../../src/schemes/assembly/layout.ts';
import { gridRecord, parameterRecord, recordOf } from '../../src/schemes/assembly/records.ts';
import { scalesOf } from '../../src/schemes/assembly/scales.ts';
import { lineSolver } from '../../src/schemes/parts/line-solver.ts';
import { engineFor, isFloat64, problemOf } from '../support/engines.ts';

/** The entries beside the diagonal add up to no more than this, which also bounds the decay over the band's width. */
const DOMINANCE = 0.7;
const PLANES = 9;

/** Plane 0 of `rows` is the right side. `entry` gives what couples component r to component c, `offset` places on. */
const BANDS = {
  tridiagonal: {
    width: 1,
    entries: 2,
    row: 'Row(plane(1).x, plane(1).y, plane(0))',
    entry: (plane, offset, r, c) => (r === c ? plane(1)[(offset + 1) / 2] : 0),
  },
  pentadiagonal: {
    width: 2,
    entries: 4,
    row: 'Row(plane(1).yx, plane(1).zw, plane(0))',
    entry: (plane, offset, r, c) => (r === c ? plane(1)[offset < 0 ? offset + 2 : offset + 1] : 0),
  },
  'block-tridiagonal': {
    width: 1,
    entries: 8,
    row: 'Row(mat4x4f(plane(1), plane(2), plane(3), plane(4)), mat4x4f(plane(5), plane(6), plane(7), plane(8)), plane(0))',
    entry: (plane, offset, r, c) => plane(3 + 2 * offset + c)[r],
  },
};

function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** The largest difference from a dense solve, on the last line, and among its periodic copies. */
async function gapToDense(on, band, { cells, axis, places, periodic }) {
  const side = periodic ? 'periodic' : 'outflow';
  const flat = cells.length === 1;
  const problem = problemOf({
    system: 'euler',
    domain: { x: [0, 1], ...(!flat && { y: [0, 1] }) },
    cells,
    initial: { rho: 1, u: 0, p: 1, ...(!flat && { v: 0 }) },
    boundary: { left: side, right: side, ...(!flat && { bottom: side, top: side }) },
    time: { end: 1 },
  });
  const [layout, scales] = [layoutOf(problem.grid, 3), scalesOf(problem)];
  const { width, entries, row, entry } = BANDS[band];
  const random = seeded(cells[0]);
  // Mostly of one sign and near the bound, so that influence does reach far.
  const initial = Float64Array.from({ length: 4 * PLANES * layout.length }, (_, index) =>
    index < 4 * layout.length ? random() - 0.5 : (DOMINANCE / entries) * (1 - 2 * random() ** 6),
  );
  const text = `var<private> here: i32;
    fn plane(number: i32) -> vec4f { return rows[here + number * grid.length]; }
    fn line_row(index: i32) -> Row { here = index; return ${row}; }
    fn line_decay() -> f32 { return ${DOMINANCE ** (1 / width)}; }`;
  const solver = lineSolver({ problem, layout, scales, stripHeight: 1 }, band, places, 1e5);
  const sources = [{ name: 'rows', text }];
  const loaded = await (
    await engineFor(on)
  ).load({
    buffers: {
      grid: gridRecord(problem, layout, scales, 1),
      parameters: parameterRecord(problem, scales),
      clock: recordOf({ u32: { running: 1 } }),
      rows: { kind: 'array', element: 'vec4f', length: PLANES * layout.length, initial },
      found: { kind: 'array', element: 'vec4f', length: layout.length },
      ...solver.buffers,
    },
    schedules: { solve: solver.passes({ axis, into: 'found', sources, bindings: reads('rows') }) },
  });
  loaded.run('solve', 1);
  const found = await loaded.readArray('found');
  loaded.dispose();

  const { nx, ny } = problem.grid;
  const count = (axis === 'x' ? nx : ny) + Number(places === 'faces' && !periodic);
  const indexOf = (place) =>
    layout.origin + (axis === 'x' ? (ny - 1) * layout.stride + place : place * layout.stride + nx - 1);
  const wrapped = (place) => ((place % count) + count) % count;
  const matrix = [];
  const right = [];
  for (let place = 0; place < count; place++) {
    const plane = (number) => initial.subarray(4 * (indexOf(place) + number * layout.length));
    for (let r = 0; r < 4; r++) {
      const line = new Float64Array(4 * count);
      line[4 * place + r] = 1;
      for (let offset = -width; offset <= width; offset++) {
        if (offset === 0 || (!periodic && wrapped(place + offset) !== place + offset)) continue;
        for (let c = 0; c < 4; c++) line[4 * wrapped(place + offset) + c] += entry(plane, offset, r, c);
      }
      matrix.push(line);
      right.push([plane(0)[r]]);
    }
  }
  const expected = solveDense(matrix, right);
  const margin = periodic ? layout.ghosts : 0;
  const gaps = Array.from({ length: 4 * (count + 2 * margin) }, (_, item) => {
    const place = Math.floor(item / 4) - margin;
    return Math.abs(found[4 * indexOf(place) + (item % 4)] - expected[4 * wrapped(place) + (item % 4)][0]);
  });
  return Math.max(...gaps);
}

const SHAPES = [
  { cells: [150], axis: 'x', places: 'faces' },
  { cells: [2], axis: 'x', places: 'cells' },
  { cells: [37, 5], axis: 'x', places: 'cells' },
  { cells: [11, 70], axis: 'y', places: 'faces' },
];

describe.each(Object.keys(BANDS))('the %s solver', (band) => {
  const runs = [...SHAPES.map((shape) => ({ on: 'cpu-f64', ...shape })), { on: 'webgpu', ...SHAPES[3] }];
  it.each(runs)('matches a dense solve on $on, along $axis in $cells', async ({ on, ...shape }) => {
    for (const periodic of [false, true])
      expect(await gapToDense(on, band, { ...shape, periodic })).toBeLessThan(isFloat64(on) ? 1e-14 : 1e-6);
  });
});
