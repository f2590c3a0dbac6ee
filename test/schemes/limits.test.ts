// Programs must fit any GPU, which need offer no more than WebGPU's default limits.

import { expect, it } from 'vitest';
import { builtInCases } from '../../src/case/catalogue.ts';
import { InputError } from '../../src/common/errors.ts';
import { cellCountsOf } from '../../src/common/grid.ts';
import { addressSpace } from '../../src/program/module.ts';
import { bytesOf } from '../../src/program/program.ts';
import { discretise, schemesFor } from '../../src/schemes/registry.ts';
import { memoryOf } from '../../src/simulation/memory.ts';
import { smallProblem } from '../support/cases.ts';
import { problemOf } from '../support/engines.ts';

/** Dispatches are laid out in two dimensions, so the invocations are bounded only by their 32-bit index. */
const LIMITS = {
  storageBuffers: 8,
  uniforms: 12,
  bufferBytes: 2 ** 27,
  uniformBytes: 2 ** 14,
  invocations: 2 ** 31,
};

function excessesOf(program) {
  const excesses = [];
  const hold = (where, limit, needed) => {
    if (!(needed <= LIMITS[limit])) excesses.push(`${where}: ${limit} ${needed}`);
  };
  hold('the program', 'bufferBytes', memoryOf(program, 'f32').buffer);
  for (const pass of Object.values(program.schedules).flat()) {
    const { label, bindings, extent, reduction } = pass;
    const inSpace = (space) =>
      Object.keys(bindings).filter((name) => addressSpace(program, pass, name) === space);
    // The backend binds the extent, and the workgroups' shares of a reduction.
    hold(label, 'storageBuffers', inSpace('storage').length + (reduction ? 1 : 0));
    hold(label, 'uniforms', inSpace('uniform').length + 1);
    hold(label, 'invocations', extent[0] * extent[1]);
    for (const name of inSpace('uniform'))
      hold(label, 'uniformBytes', bytesOf(program.buffers[bindings[name].buffer], 'f32'));

    if (!(Math.min(...extent) >= 1)) excesses.push(`${label}: has nothing to dispatch`);
    const bound = Object.values(bindings);
    for (const { buffer, access } of bound) {
      const isShared = bound.filter((other) => other.buffer === buffer).length > 1;
      if (isShared && access === 'read_write')
        excesses.push(`${label}: binds ${buffer} twice, and writes it`);
    }
  }
  return excesses;
}

const product = (counts) => counts.reduce((total, count) => total * count);

/** The program of a small grid, with its arrays and extents as large as on a grid of so many cells, or larger. */
function enlarged({ program, layout }, cells) {
  const { grid, ghosts, length } = layout;
  const byCells = Math.max(product(cells) / product(cellCountsOf(grid)), 1);
  // Ghost cells weigh more on a small grid, so this is the smaller factor.
  const byFields = grid.mesh ? byCells : product(cells.map((count) => count + 2 * ghosts)) / length;
  const buffers = Object.entries(program.buffers).map(([name, spec]) => [
    name,
    spec.kind === 'array'
      ? { ...spec, length: spec.length * (spec.length % length === 0 ? byFields : byCells) }
      : spec,
  ]);
  const passes = Object.values(program.schedules)
    .flat()
    .map((pass) => ({ ...pass, extent: [byCells * pass.extent[0], pass.extent[1]] }));
  return { buffers: Object.fromEntries(buffers), schedules: { passes } };
}

it.each(builtInCases())('$name fits on its own grid and on the published one', (entry) => {
  const small = discretise(smallProblem(entry), 1);
  for (const cells of [entry.cells, entry.paperCells ?? entry.cells])
    expect(excessesOf(enlarged(small, cells))).toEqual([]);
});

const BOX = {
  domain: { x: [0, 1], y: [0, 1] },
  cells: [12, 12],
  initial: { rho: 1, u: 'sin(2*pi*y) + sin(4*pi*y)', v: 0, p: 1 },
  boundary: 'periodic',
  time: { end: 1 },
};
const PARTS = [
  { 'parameters.viscosity': 0.01 },
  { tracers: ['dye'], 'source.energy': 'dye' },
  { 'damping.momentumX': 1 },
  { 'scheme.adaptive': true },
  { 'scheme.stepRule': 'spread' },
  { 'scheme.forcing': 'whole', 'scheme.cooling': 'uniform' },
];
const COMBINATIONS = PARTS.reduce(
  (sofar, part) => [...sofar, ...sofar.map((some) => ({ ...some, ...part }))],
  [{}],
);

function programsUnlessRefused(overrides) {
  try {
    return [{ overrides, program: discretise(problemOf(BOX, overrides), 1).program }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

it('every combination of parts for a gas fits', () => {
  const accepted = schemesFor({ name: 'euler' }).flatMap(({ method }) =>
    COMBINATIONS.flatMap((some) => programsUnlessRefused({ ...some, 'scheme.method': method })),
  );
  expect(accepted.length).toBeGreaterThan(40);
  for (const { overrides, program } of accepted)
    expect(excessesOf(program), JSON.stringify(overrides)).toEqual([]);
});
