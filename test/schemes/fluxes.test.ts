// The two-point fluxes on their own, in the kernels and in the reference.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TWO_POINT_FLUXES } from '../../src/reference/fluxes.ts';
import { Gas, reflect } from '../../src/reference/gas.ts';
import { writes } from '../../src/schemes/assembly/bindings.ts';
import { GAS_FLUXES } from '../../src/schemes/parts/gas-fluxes.ts';
import { discretise } from '../../src/schemes/registry.ts';
import { engineFor, ENGINES, isFloat64, problemOf } from '../support/engines.ts';
import { WORKED_FACES } from './worked-faces.ts';

const gas = new Gas(1.4);
const conserved = (primitive, gamma = 1.4) => new Gas(gamma).fromPrimitive(...primitive);

/** Calls `two_point_flux` of the scheme's own x-face pass. */
async function fluxesOn(name, scheme, faces, gamma = 1.4) {
  const problem = problemOf('sod', { cells: [4], scheme, 'parameters.gamma': gamma });
  if (name === 'reference') {
    const options = { ...problem.scheme, smoothJump: 1 / 16 };
    return faces.map(([left, right]) => TWO_POINT_FLUXES[scheme.flux](new Gas(gamma), left, right, options));
  }
  const { program } = discretise(problem, 1);
  const pass = program.schedules.step.find(({ entry }) => entry === 'compute_x_face');
  const text =
    'fn probe(at: vec2i) { let l = sides[2 * at.x]; let r = sides[2 * at.x + 1]; results[at.x] = two_point_flux(l, r, 0.5 * (l + r)); }';
  const sides = Float64Array.from(faces.flat(2));
  const loaded = await (
    await engineFor(name)
  ).load({
    buffers: {
      ...program.buffers,
      sides: { kind: 'array', element: 'vec4f', length: 2 * faces.length, initial: sides },
      results: { kind: 'array', element: 'vec4f', length: faces.length },
    },
    schedules: {
      probe: [
        {
          ...pass,
          sources: [...pass.sources, { name: 'probe', text }],
          entry: 'probe',
          extent: [faces.length, 1],
          bindings: { ...pass.bindings, ...writes('sides', 'results') },
        },
      ],
    },
  });
  loaded.run('probe', 1);
  const results = await loaded.readArray('results');
  loaded.dispose();
  return faces.map((_, face) => [...results.subarray(4 * face, 4 * face + 4)]);
}

function gap(actual, expected) {
  return (
    Math.max(...actual.map((value, k) => Math.abs(value - expected[k]))) / Math.max(...expected.map(Math.abs))
  );
}

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const anyState = fc
  .tuple(between(-2, 1), between(-3, 3), between(-3, 3), between(-1, 1))
  .map(([rho, u, v, temperature]) => conserved([10 ** rho, u, v, 10 ** (rho + temperature)]));
const RANDOM_FACES = fc.sample(fc.tuple(anyState, anyState), { seed: 3, numRuns: 500 });

describe.each(ENGINES)('%s', (name) => {
  const tolerance = isFloat64(name) ? 1e-12 : 1e-5;
  const has = (flux) => name !== 'reference' || flux in TWO_POINT_FLUXES;
  const FLUXES = GAS_FLUXES.filter(has);

  it.each(WORKED_FACES.filter(({ scheme }) => has(scheme.flux)))(
    '$scheme.flux: $branch',
    async ({ scheme, left, right, expected, gamma }) => {
      const [flux] = await fluxesOn(name, scheme, [[conserved(left, gamma), conserved(right, gamma)]], gamma);
      expect(gap(flux, expected)).toBeLessThan(tolerance);
    },
  );

  it.each(FLUXES)('%s gives the physical flux of equal states', async (flux) => {
    const faces = RANDOM_FACES.map(([state]) => [state, state]);
    const results = await fluxesOn(name, { flux }, faces);
    const gaps = results.map((result, face) => gap(result, gas.flux(faces[face][0])));
    expect(Math.max(...gaps)).toBeLessThan(tolerance);
  });

  it.each(FLUXES)('%s gives mirrored faces mirrored fluxes', async (flux) => {
    const images = RANDOM_FACES.map(([left, right]) => [reflect(right), reflect(left)]);
    const results = await fluxesOn(name, { flux }, [...RANDOM_FACES, ...images]);
    const gaps = RANDOM_FACES.map((_, face) => {
      const [mass, normal, tangential, energy] = results[RANDOM_FACES.length + face];
      return gap([-mass, normal, -tangential, -energy], results[face]);
    });
    // A GPU's compiler may reorder sums; the others may not.
    expect(Math.max(...gaps)).toBeLessThanOrEqual(name === 'webgpu' ? tolerance : 0);
  });
});
