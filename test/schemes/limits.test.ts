// A GPU need offer no more than eight storage buffers to a pass, however the parts of a scheme are combined.

import { expect, it } from 'vitest';
import { InputError } from '../../src/common/errors.ts';
import { addressSpace } from '../../src/program/module.ts';
import { discretise, schemesFor } from '../../src/schemes/registry.ts';
import { problemOf } from '../support/engines.ts';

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

function mostStorageBuffers(overrides) {
  try {
    const { program } = discretise(problemOf(BOX, overrides), 1);
    const countOf = (pass) =>
      Object.keys(pass.bindings).filter((name) => addressSpace(program, pass, name) === 'storage').length +
      Number(Boolean(pass.reduction));
    return Math.max(...Object.values(program.schedules).flat().map(countOf));
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

it('no combination for a gas binds more than eight', () => {
  const counts = schemesFor({ name: 'euler' }).flatMap(({ method }) =>
    COMBINATIONS.map((some) => ({
      ...some,
      method,
      count: mostStorageBuffers({ ...some, 'scheme.method': method }),
    })),
  );
  expect(counts.filter(({ count }) => count > 0).length).toBeGreaterThan(40);
  expect(counts.filter(({ count }) => count > 8)).toEqual([]);
});
