// Times an Athena++ executable that the user supplies on the double Mach reflection, with the same grid, end time,
// Courant number and number of Runge-Kutta stages as machstem's own run.

import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { InputError, messageOf, RunError } from '../src/common/errors.ts';
import { describeCells } from '../src/common/grid.ts';
import type { Problem } from '../src/problem/problem.ts';
import type { Row } from './jobs.ts';

/** Its `xorder` for each reconstruction that is timed. */
export const ATHENA_SCHEMES = { 'characteristic PPM': '3c', 'component-wise WENO-Z': 'wenoz' } as const;

const STAGES = 3;

export interface Athena {
  readonly executable: string;
  readonly precision: Row['precision'];
  readonly riemannSolver: string;
}

async function run(executable: string, args: string[], cwd?: string): Promise<string> {
  const { stdout } = await promisify(execFile)(executable, args, { cwd, maxBuffer: 2 ** 26 });
  return stdout;
}

/** Asks the executable how it was configured, so that a wrong one is refused before anything is timed. */
export async function inspectAthena(path: string, threads: number): Promise<Athena> {
  const executable = resolve(path);
  const configuration = await run(executable, ['-c']).catch((error: unknown) => {
    throw new InputError(`--athena: cannot run ${path}: ${messageOf(error).split('\n')[0]}`);
  });
  const setting = (name: string): string =>
    new RegExp(`${name}:\\s*(\\S+)`).exec(configuration)?.[1] ?? 'unknown';
  const refuse = (need: string, name: string): never => {
    throw new InputError(`--athena: ${path} must have ${need}, but reports "${name}: ${setting(name)}"`);
  };
  if (setting('Problem generator') !== 'dmr') refuse('the problem generator dmr', 'Problem generator');
  if (!(Number(setting('Number of ghost cells')) >= 3)) refuse('three ghost cells', 'Number of ghost cells');
  if (threads > 1 && setting('OpenMP parallelism') !== 'ON') refuse('OpenMP', 'OpenMP parallelism');
  const precision = setting('Floating-point precision') === 'single' ? 'f32' : 'f64';
  return { executable, precision, riemannSolver: setting('Riemann solver') };
}

function inputFile({ grid, time, scheme, parameters }: Problem, xorder: string, threads: number): string {
  // Each thread needs a block of its own. Whole rows suit its vectorised loops best.
  let blocks = threads;
  while (grid.ny % blocks !== 0 && blocks < grid.ny) blocks++;
  const sections = {
    job: { problem_id: 'bench' },
    time: { tlim: time.end, nlim: -1, cfl_number: scheme.cfl, integrator: 'rk3', xorder, ncycle_out: 0 },
    mesh: {
      ...{ nx1: grid.nx, x1min: grid.x[0], x1max: grid.x[1], ix1_bc: 'user', ox1_bc: 'outflow' },
      ...{ nx2: grid.ny, x2min: grid.y[0], x2max: grid.y[1], ix2_bc: 'user', ox2_bc: 'user' },
      ...{ nx3: 1, x3min: 0, x3max: 1, num_threads: threads },
    },
    meshblock: { nx1: grid.nx, nx2: grid.ny / blocks },
    hydro: { gamma: parameters.gamma },
  };
  const lines = Object.entries(sections).flatMap(([name, values]) => [
    `<${name}>`,
    ...Object.entries(values).map(([key, value]) => `${key} = ${value}`),
  ]);
  return `${lines.join('\n')}\n`;
}

export async function timeAthena(
  athena: Athena,
  problem: Problem,
  scheme: keyof typeof ATHENA_SCHEMES,
  threads: number,
): Promise<Row> {
  const folder = await mkdtemp(join(tmpdir(), 'machstem-athena-'));
  let output: string;
  try {
    await writeFile(join(folder, 'input'), inputFile(problem, ATHENA_SCHEMES[scheme], threads));
    output = await run(athena.executable, ['-i', 'input'], folder).catch(messageOf);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  // Its own figures, which like ours leave out setting up. It exits with 0 even after a fatal error.
  const figure = (name: string): number => Number(new RegExp(`^${name} *= *(\\S+)`, 'm').exec(output)?.[1]);
  const seconds = figure('omp wtime used') || figure('cpu time used');
  const cellStages = STAGES * figure('zone-cycles');
  if (!(cellStages / seconds > 0) || !output.includes('Terminating on time limit')) {
    throw new RunError(
      `Athena++ did not finish with ${scheme}:\n${output.trim().split('\n').slice(-4).join('\n')}`,
    );
  }
  const cellCount = problem.grid.nx * problem.grid.ny;
  return {
    ...{ runtime: 'Athena++', backend: scheme, precision: athena.precision, threads },
    ...{ adapter: `${athena.riemannSolver} flux`, software: false },
    ...{ case: problem.name, cells: describeCells(problem.grid), cellCount },
    steps: cellStages / STAGES / cellCount,
    seconds,
    samples: [cellStages / seconds],
    cellStagesPerSecond: cellStages / seconds,
    nanosecondsPerCellStage: (1e9 * seconds) / cellStages,
  };
}
