// The well-balanced central-upwind scheme of Chertock, Kurganov, Wu and Yan (2023), on body-fitted quadrilaterals.

import { isPeriodic } from '../../../problem/boundary.ts';
import { sharedOptions } from '../../../problem/options.ts';
import type { BufferSpec, Pass } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { COMPONENTS } from '../../assembly/layout.ts';
import { recordOf } from '../../assembly/records.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type PlacedStage, type RateScheme } from '../../forms/lines/space-scheme.ts';
import {
  cellsBuffer,
  emptyPlanes,
  indexOfCell,
  type MeshSetting,
  Planes,
} from '../../parts/quadrilaterals/geometry.ts';
import { ghostsOf } from '../../parts/quadrilaterals/ghosts.ts';
import { discretiseOnMesh, FLUXES, fluxSources } from '../../parts/quadrilaterals/parts.ts';
import type { Scheme } from '../../scheme.ts';
import { geometryOf } from './geometry.ts';
import { imbalanceOf } from './hydrostatic.ts';

/** The departures at the start, toward which a sponge draws. */
function initialDepartures({
  problem: { system, initial, parameters },
  layout,
  scales,
}: MeshSetting): BufferSpec {
  const departures = new Planes(layout, 1);
  const units = system.conserved.slice(0, COMPONENTS).map(({ unit }) => scaleOf(unit, scales));
  initial.sponge.forEach((rate, cell) => {
    if (!(rate > 0)) return;
    const state = system.toConserved(
      system.primitive.map(({ name }) => initial[name][cell]),
      parameters,
    );
    departures.set(
      indexOfCell(layout, cell),
      0,
      units.map((unit, k) => state[k] / unit),
    );
  });
  return departures.spec;
}

function stagePasses(setting: MeshSetting, stage: PlacedStage): Pass[] {
  const { problem } = setting;
  const { nx, ny } = problem.grid;
  const flags = { balanced: problem.scheme.balanced };
  const edgePass = (entry: string, extent: Pass['extent']): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [
        ...fluxSources(problem),
        shader('parts/quadrilaterals/limiter'),
        shader('parts/quadrilaterals/ghost-list'),
        shader('methods/atmosphere/edges', flags),
      ],
      bindings: {
        ...reads('clock', 'limiter', 'stencils', 'ghost_links', { input: stage.input }),
        ...writes('edges'),
      },
    });
  const fluxPass = (direction: string, extent: Pass['extent']): Pass =>
    kernel(setting, {
      entry: 'compute_flux',
      extent,
      sources: [...fluxSources(problem), shader('methods/atmosphere/fluxes', flags)],
      bindings: {
        ...reads('clock', 'edges', 'edge_shapes', 'edge_backgrounds', { direction }),
        ...writes('fluxes'),
      },
    });
  return [
    edgePass('reconstruct', [nx, ny]),
    edgePass('fill_ghost_edge', [ghostsOf(setting).length, 1]),
    fluxPass('eastward', [nx + 1, ny]),
    fluxPass('northward', [nx, ny + 1]),
  ];
}

function departureScheme(setting: MeshSetting): RateScheme {
  const { problem, layout } = setting;
  const sponge = problem.initial.sponge.some((rate) => rate > 0);
  const { balanced } = problem.scheme;
  return {
    buffers: {
      ...geometryOf(setting),
      cells: cellsBuffer(setting),
      edges: emptyPlanes(layout, 4),
      fluxes: emptyPlanes(layout, 2),
      eastward: recordOf({ i32: { plane: 0, step: 1 } }),
      northward: recordOf({ i32: { plane: 1, step: layout.stride } }),
      ...(sponge && { initial: initialDepartures(setting) }),
    },
    stagePasses: (stage) => stagePasses(setting, stage),
    rate: (stage) => ({
      sources: [
        shader('parts/quadrilaterals/cells'),
        shader('methods/atmosphere/rate', { balanced, sponge, corrects: stage.damping === 'correction' }),
      ],
      bindings: reads('fluxes', 'cells', ...(sponge ? ['initial'] : [])),
    }),
    finishes: sponge,
  };
}

const finiteVolume: Scheme = {
  systems: ['atmosphere'],
  method: 'finite-volume',
  values: 'averages',
  spaceOrder: 2,
  fluxes: FLUXES,
  // The sponge's strength depends on the stages.
  steppers: ['ssp-rk3'],
  cfl: 0.45,
  options: sharedOptions('theta', 'sampling', 'balanced'),
  takes: ['mesh', 'solids', 'source'],
  objection(problem) {
    if (isPeriodic(problem, 'y') && problem.parameters.g > 0)
      return { path: ['boundary'], reason: 'under gravity, the bottom and the top cannot be periodic' };
    const reason = imbalanceOf(problem);
    return reason === undefined ? undefined : { path: ['initial'], reason };
  },
  discretise: (problem, concurrency) => discretiseOnMesh(problem, concurrency, departureScheme),
};

export default [finiteVolume];
