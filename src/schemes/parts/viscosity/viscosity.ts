// Adds the viscous stress and the heat flux of a gas to a scheme for the Euler equations.

import { type Pass, REDUCED } from '../../../program/program.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { framed } from '../../assembly/layout.ts';
import { shader } from '../../assembly/shaders.ts';
import {
  kernel,
  type PlacedStage,
  type Setting,
  type SpaceScheme,
  statesBuffer,
  withMaximum,
} from '../../forms/lines/space-scheme.ts';
import { wallFunction } from './walls.ts';

/** `order` is that in smooth gas, away from no-slip walls. An inviscid gas gets the scheme back as it is. */
export function withViscosity<Space extends SpaceScheme>(
  setting: Setting,
  space: Space,
  order: 2 | 6,
): Space {
  const { system, parameters, grid } = setting.problem;
  if (!system.isViscous?.(parameters)) return space;
  const twoDimensional = grid.dimensions === 2;
  const flags = { twoDimensional, sixthOrder: order === 6 };
  const widened = (cells: number): Pass['extent'] => [grid.nx + cells, twoDimensional ? grid.ny + cells : 1];
  const withGhosts = framed(grid, setting.layout.ghosts);
  const pass = (entry: string, file: string, extent: Pass['extent'], bindings: Pass['bindings']): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [shader('parts/viscosity/point', flags), shader(`parts/viscosity/${file}`, flags)],
      bindings: { ...reads('clock', 'viscous_points'), ...bindings },
    });
  const points = (stage: PlacedStage): Pass =>
    kernel(setting, {
      entry: 'describe_point',
      extent: withGhosts,
      sources: [
        shader('parts/viscosity/point', flags),
        shader('parts/viscosity/points'),
        shader('passes/stage'),
        ...wallFunction(setting),
      ],
      bindings: {
        ...reads('clock', { stage: stage.record, input: stage.input }),
        ...writes('viscous_points', 'tally'),
      },
    });
  const slopes = twoDimensional ? reads('viscous_slopes') : {};
  return {
    ...space,
    corners: true,
    buffers: {
      ...space.buffers,
      viscous_points: statesBuffer(setting),
      ...(twoDimensional && { viscous_slopes: statesBuffer(setting) }),
      viscous_fluxes: statesBuffer(setting, grid.dimensions),
      stiffness: REDUCED,
    },
    afterGhosts: (stage) => [points(stage)],
    beforePlan: [
      ...(space.beforePlan ?? []),
      withMaximum(pass('measure_diffusion', 'stiffness', widened(0), reads('state')), 'stiffness'),
    ],
    stepRule: { source: shader('parts/viscosity/step'), bindings: reads('stiffness') },
    stagePasses: (stage) => [
      ...(twoDimensional ? [pass('measure_slopes', 'slopes', withGhosts, writes('viscous_slopes'))] : []),
      pass('compute_viscous_fluxes', 'fluxes', widened(1), { ...slopes, ...writes('viscous_fluxes') }),
      ...(space.stagePasses?.(stage) ?? []),
    ],
    addedRate: { sources: [shader('parts/viscosity/rate', flags)], bindings: reads('viscous_fluxes') },
  };
}
