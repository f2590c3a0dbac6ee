// Three 1-D reaches coupled through a 2-D confluence: Liu, Chertock, Kurganov and Wolfkill (2019), made conservative.

import { z } from 'zod';
import type { Fields } from '../../../common/grid.ts';
import { forEachCellOf } from '../../../common/mesh/block.ts';
import type { Mesh } from '../../../common/mesh/mesh.ts';
import { optionsOf, sharedOptions } from '../../../problem/options.ts';
import type { Pass } from '../../../program/program.ts';
import { DENSITY } from '../../../systems/units.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type PlacedStage, type RateScheme } from '../../forms/lines/space-scheme.ts';
import { emptyPlanes, type MeshSetting } from '../../parts/quadrilaterals/geometry.ts';
import { discretiseOnMesh, FLUXES, fluxSources } from '../../parts/quadrilaterals/parts.ts';
import type { Scheme } from '../../scheme.ts';
import { objectionToDryStart } from '../shallow-water/dry-start.ts';
import { type Bed, bedOf, MOUTHS } from './bed.ts';
import { axisOf, geometryOf } from './geometry.ts';

const OWN_OPTIONS = {
  dryDepth: z
    .number()
    .gte(0)
    .default(0)
    .describe(
      'With junction: in thinner water the velocity fades. At least a millionth of the deepest water.',
    ),
};

const SOURCES = [
  ...['limiter', 'cells', 'ghost-list'].map((name) => `parts/quadrilaterals/${name}`),
  ...['network', 'water', 'reaches', 'confluence', 'coupling'].map(
    (name) => `methods/river-junctions/${name}`,
  ),
];

/** Puts the case's water on the scheme's own bed, with its surface and velocity, and a reach's flow along its axis. */
function settled({ blocks }: Mesh, { means }: Bed, given: Fields): Fields {
  const mass = given.mass.map((depth, cell) =>
    depth > 0 ? Math.max(depth + (given.bed[cell] - means[cell]), 0) : 0,
  );
  const [momentumX, momentumY] = [given.momentumX, given.momentumY].map((momentum) =>
    momentum.map((value, cell) => (mass[cell] > 0 ? value * (mass[cell] / given.mass[cell]) : 0)),
  );
  for (const reach of blocks.slice(0, MOUTHS.length)) {
    const { x, y } = axisOf(reach);
    forEachCellOf(reach, (_, __, cell) => {
      const discharge = x * momentumX[cell] + y * momentumY[cell];
      [momentumX[cell], momentumY[cell]] = [x * discharge, y * discharge];
    });
  }
  return { mass, momentumX, momentumY, bed: means };
}

function stagePasses(setting: MeshSetting, stage: PlacedStage): Pass[] {
  const { problem, mesh } = setting;
  const { balanced } = problem.scheme;
  const [along, side] = mesh.cells;
  const extents: Record<string, Pass['extent']> = {
    reconstruct_reach: [along, MOUTHS.length],
    reconstruct_confluence: [side, side],
    compute_confluence_flux: [side + 1, 2 * side],
    compute_reach_flux: [along + 1, MOUTHS.length],
  };
  const sources = [...fluxSources(problem), ...SOURCES.map((path) => shader(path, { balanced }))];
  const bindings = {
    ...reads('clock', 'limiter', 'network', 'cells', 'stencils', 'reaches', 'ghost_links', {
      input: stage.input,
    }),
    ...writes('edges', 'budget'),
  };
  return Object.entries(extents).map(([entry, extent]) =>
    kernel(setting, { entry, extent, sources, bindings }),
  );
}

function coupledScheme(setting: MeshSetting): RateScheme {
  const { problem, mesh, layout, scales } = setting;
  const { dryDepth } = optionsOf(problem.scheme, OWN_OPTIONS);
  const bed = bedOf(setting);
  return {
    buffers: {
      ...geometryOf(setting, bed),
      network: recordOf({
        i32: { reach_cells: mesh.cells[0], side_cells: mesh.cells[1] },
        f32: { dry_depth: dryDepth / scaleOf(DENSITY, scales) },
      }),
      edges: emptyPlanes(layout, 4),
      budget: emptyPlanes(layout, 5),
    },
    startingArrays: (conserved) => settled(mesh, bed, conserved),
    stagePasses: (stage) => stagePasses(setting, stage),
    rate: () => ({
      sources: [shader('parts/quadrilaterals/cells'), shader('methods/river-junctions/rate')],
      bindings: reads('network', 'budget', 'cells', 'reaches'),
    }),
    finishes: true,
  };
}

const junction: Scheme = {
  systems: ['shallow-water'],
  method: 'junction',
  values: 'averages',
  spaceOrder: 2,
  fluxes: FLUXES,
  // Without friction the first is SSP-RK3, as in the paper.
  steppers: ['si-rk3', 'ssp-rk3', 'ssp-rk2'],
  cfl: 0.45,
  options: { ...sharedOptions('theta', 'sampling', 'balanced'), ...OWN_OPTIONS },
  takes: ['junction', 'source'],
  objection: (problem) =>
    problem.grid.mesh
      ? objectionToDryStart(problem)
      : { path: ['scheme', 'method'], reason: 'applies only to a case with a junction' },
  discretise: (problem, concurrency) => discretiseOnMesh(problem, concurrency, coupledScheme),
};

export default [junction];
