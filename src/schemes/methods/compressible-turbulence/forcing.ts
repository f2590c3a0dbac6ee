// Forcing and cooling, which keep turbulence in a periodic box of gas going. Both act after each step.

import { mean } from 'd3-array';
import { z } from 'zod';
import { optionsOf, type SchemeSettings } from '../../../problem/options.ts';
import type { Problem } from '../../../problem/problem.ts';
import { type Pass, REDUCED } from '../../../program/program.ts';
import { TEMPERATURE } from '../../../systems/euler/transport.ts';
import { energySpectrum, obstacleToSpectrum } from '../../../systems/spectrum.ts';
import { PRESSURE } from '../../../systems/units.ts';
import { reads, writes } from '../../assembly/bindings.ts';
import { recordOf } from '../../assembly/records.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import { kernel, type Setting, type SpaceScheme, withSum } from '../../forms/lines/space-scheme.ts';
import { type Objection, onlyIf, type SettingFault } from '../../scheme.ts';

type Addition = Pick<SpaceScheme, 'buffers' | 'afterStep'>;

const COOLING_POWERS = { uniform: 0, quadratic: 2, quartic: 4 };
/** As in shaders/methods/compressible-turbulence/forcing.wgsl. */
const MODES = 10;
const TOP_WAVE_NUMBER = 2;
/** A shell that starts with less than this share of its goal holds nothing but rounding errors. */
const LEAST_SEED = 1e-9;

export const FORCING_OPTIONS = {
  forcing: z
    .enum(['none', 'solenoidal', 'whole'])
    .default('none')
    .describe(
      'Which part of the velocity is scaled, to hold the energy of the two lowest shells of wave numbers.',
    ),
  firstShellEnergy: z
    .number()
    .gt(0)
    .default(1.242477)
    .describe('With forcing: the energy per unit mass of the lowest shell.'),
  secondShellEnergy: z.number().gt(0).default(0.391356).describe('With forcing: that of the next.'),
  cooling: z
    .enum(['none', 'uniform', 'quadratic', 'quartic'])
    .default('none')
    .describe('Hold the mean internal energy, by cooling that goes with this power of the temperature.'),
};

export function idleForcing(settings: SchemeSettings): SettingFault[] {
  return onlyIf(
    optionsOf(settings, FORCING_OPTIONS).forcing !== 'none',
    'with forcing',
    'firstShellEnergy',
    'secondShellEnergy',
  );
}

function obstacleToForcing(problem: Problem): string | undefined {
  const { forcing, firstShellEnergy, secondShellEnergy } = optionsOf(problem.scheme, FORCING_OPTIONS);
  if (forcing === 'none') return undefined;
  const { dimensions, nx, ny, x, y } = problem.grid;
  const obstacle = obstacleToSpectrum(problem);
  if (obstacle) return `needs a periodic box of gas, but ${obstacle}`;
  if (dimensions === 1 || Math.abs((x[1] - x[0]) / (y[1] - y[0]) - 1) > 1e-10) return 'needs a square domain';
  if (Math.min(nx, ny) <= 2 * TOP_WAVE_NUMBER) return `needs more than ${2 * TOP_WAVE_NUMBER} cells each way`;
  const spectrum = energySpectrum({ grid: problem.grid, fields: problem.initial });
  const seeds = forcing === 'whole' ? spectrum.energy : spectrum.solenoidal;
  const empty = [firstShellEnergy, secondShellEnergy].findIndex(
    (goal, shell) => seeds[shell + 1] < LEAST_SEED * goal,
  );
  return empty < 0
    ? undefined
    : `scales the velocity that there is, and at the start shell ${empty + 1} has none to scale`;
}

export function objectionToForcing(problem: Problem): Objection {
  if (problem.solid && optionsOf(problem.scheme, FORCING_OPTIONS).cooling !== 'none')
    return { path: ['scheme', 'cooling'], reason: 'does not go with solids' };
  const reason = obstacleToForcing(problem);
  return reason === undefined ? undefined : { path: ['scheme', 'forcing'], reason };
}

function forcingOf(setting: Setting): Addition {
  const { problem, scales } = setting;
  const { forcing, firstShellEnergy, secondShellEnergy } = optionsOf(problem.scheme, FORCING_OPTIONS);
  if (forcing === 'none') return {};
  const { nx, ny } = problem.grid;
  const angles = [nx, ny].flatMap((count) =>
    Array.from({ length: count }, (_, place) => (2 * Math.PI * place) / count),
  );
  const circle = Float64Array.from(angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle)]));
  const pass = (entry: string, extent: Pass['extent'], transforms: boolean): Pass =>
    kernel(setting, {
      entry,
      extent,
      sources: [shader('methods/compressible-turbulence/forcing', { transforms })],
      bindings: transforms
        ? { ...reads('circle', 'forcing', 'state'), ...writes('columns', 'modes') }
        : { ...reads('circle', 'clock', 'modes'), ...writes('state') },
    });
  return {
    buffers: {
      forcing: recordOf({
        f32: {
          projects: Number(forcing === 'solenoidal'),
          first_energy: firstShellEnergy / scales.velocity ** 2,
          second_energy: secondShellEnergy / scales.velocity ** 2,
        },
      }),
      circle: { kind: 'array', element: 'vec2f', length: nx + ny, initial: circle },
      columns: { kind: 'array', element: 'vec4f', length: (TOP_WAVE_NUMBER + 1) * nx },
      modes: { kind: 'array', element: 'vec4f', length: MODES },
    },
    afterStep: [
      pass('transform_column', [nx, TOP_WAVE_NUMBER + 1], true),
      pass('transform_mode', [MODES, 1], true),
      pass('amplify_shell', [2, 1], true),
      pass('force_cell', [nx, ny], false),
    ],
  };
}

function coolingOf(setting: Setting): Addition {
  const { problem, scales } = setting;
  const { cooling } = optionsOf(problem.scheme, FORCING_OPTIONS);
  if (cooling === 'none') return {};
  const { initial, parameters, grid } = problem;
  const pressure = mean(initial.p)!;
  const pass = (entry: string, measures: boolean, bindings: Pass['bindings']): Pass =>
    kernel(setting, {
      entry,
      extent: [grid.nx, grid.ny],
      sources: [shader('methods/compressible-turbulence/cooling', { measures })],
      bindings: { ...reads('cooling'), ...bindings },
    });
  return {
    buffers: {
      cooling: recordOf({
        i32: { power: COOLING_POWERS[cooling] },
        f32: {
          energy: pressure / (parameters.gamma - 1) / scaleOf(PRESSURE, scales),
          per_temperature: (scaleOf(TEMPERATURE, scales) * mean(initial.rho)!) / pressure,
        },
      }),
      heat: REDUCED,
    },
    afterStep: [
      withSum(pass('measure_heat', true, reads('state')), 'heat'),
      pass('cool_cell', false, { ...reads('clock', 'heat'), ...writes('state') }),
    ],
  };
}

export function withForcing<Space extends SpaceScheme>(setting: Setting, space: Space): Space {
  const [forcing, cooling] = [forcingOf(setting), coolingOf(setting)];
  return {
    ...space,
    buffers: { ...space.buffers, ...forcing.buffers, ...cooling.buffers },
    afterStep: [space, forcing, cooling].flatMap(({ afterStep = [] }) => afterStep),
  };
}
