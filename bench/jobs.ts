// What the benchmark times. A job is plain data, so that it can be sent into a browser.

import { least } from 'd3-array';
import { readBuiltInCase } from '../src/case/catalogue.ts';
import type { Problem } from '../src/problem/problem.ts';
import type { Engine, EngineOptions } from '../src/simulation/engine.ts';
import { HYBRIDS, type SchemeChoice, variantName } from './hybrids.ts';
import { measureSpeeds, measureWholeRun, type Speed } from './measure.ts';

export const RUNTIMES = ['node', 'chrome'] as const;
export const BENCH_BACKENDS = ['cpu', 'reference', 'webgpu'] as const;
export const BENCH_SYSTEMS = ['euler', 'mhd', 'hybrids'] as const;

/** What is timed together, by turns. */
export interface Job {
  readonly case: string;
  readonly contenders: readonly {
    readonly engine: EngineOptions;
    readonly cells: readonly [number, number];
    /** In place of the case's own. */
    readonly scheme?: SchemeChoice;
  }[];
  /** Absent for one whole run of each, from the start to the end. */
  readonly stretches?: { readonly repeats: number; readonly seconds: number };
}

/** A measurement and where it was taken: in Node, in Chrome, or by another program. */
export interface Row extends Omit<Speed, 'backend'> {
  readonly runtime: string;
  readonly backend: string;
}

export interface Selection {
  readonly backend: readonly (typeof BENCH_BACKENDS)[number][];
  readonly system: readonly (typeof BENCH_SYSTEMS)[number][];
  readonly threads: readonly number[];
  /** Cells along each side of the square grids. */
  readonly cells: readonly number[];
  readonly repeats: number;
  readonly seconds: number;
  /** The grid of a whole double Mach run, if one is wanted. */
  readonly doubleMach?: readonly [number, number];
}

/** Of the grid that ratios are quoted for, and that MHD and the hybrids are timed on; or else the nearest that was chosen. */
export const USUAL_SIDE = 512;

/** One step of the reference on more cells than this takes many seconds. */
const MOST_REFERENCE_SIDE = 256;

/**
 * Much of this flow starts out uniform along y, where the scheme has a short cut. A ripple in the pressure makes
 * every face do the whole work from the first step.
 */
const NO_UNIFORM_GAS = { 'initial.0.p': '1.5 + 0.05*sin(2*pi*y) + 0.05*sin(2*pi*x)' };

export function benchProblem(
  name: Job['case'],
  cells: readonly [number, number],
  scheme?: SchemeChoice,
): Problem {
  const overrides = { cells, ...(name === 'kelvin-helmholtz' && NO_UNIFORM_GAS), ...(scheme && { scheme }) };
  const problem = readBuiltInCase(name, { overrides });
  return scheme ? { ...problem, name: variantName(name, scheme) } : problem;
}

/** Each hybrid takes turns with its pure WENO. Whole runs meet the shocks as well, on grids too small for a GPU. */
function hybridJobs(engine: EngineOptions, side: number, stretches: Job['stretches']): Job[] {
  return HYBRIDS.flatMap(({ schemes, stretch, whole }) => {
    const pair = (cells: readonly [number, number]): Job['contenders'] =>
      schemes.map((scheme) => ({ engine, cells, scheme }));
    return [
      { case: stretch, contenders: pair([side, side]), stretches },
      ...(engine.backend === 'cpu' ? [{ case: whole.case, contenders: pair(whole.cells) }] : []),
    ];
  });
}

/** WebGPU comes last: in Node a device keeps a core busy, even an idle one. */
export function jobsFor({ backend, system, threads, cells, repeats, seconds, doubleMach }: Selection): Job[] {
  const squares = (name: Job['case'], engines: readonly EngineOptions[], sides: readonly number[]): Job => ({
    case: name,
    contenders: engines.flatMap((engine) => sides.map((side) => ({ engine, cells: [side, side] as const }))),
    stretches: { repeats, seconds },
  });
  const gas = (engines: readonly EngineOptions[], sides: readonly number[]): Job[] =>
    system.includes('euler') ? [squares('kelvin-helmholtz', engines, sides)] : [];
  // The wave keeps all eight variables busy, and lasts for as many steps as a fast GPU takes.
  const usual = least(cells, (side) => Math.abs(Math.log(side / USUAL_SIDE)))!;
  const plasma = (engine: EngineOptions): Job[] =>
    system.includes('mhd') ? [squares('alfven-wave', [engine], [usual])] : [];
  const hybrids = (engine: EngineOptions): Job[] =>
    system.includes('hybrids') ? hybridJobs(engine, usual, { repeats, seconds }) : [];
  const onCpu = (['f32', 'f64'] as const).flatMap((precision) =>
    threads.map((count): EngineOptions => ({ backend: 'cpu', precision, threads: count })),
  );
  const fastestCpu = { backend: 'cpu', precision: 'f32', threads: Math.max(...threads) } as const;
  const jobs = {
    cpu: [...gas(onCpu, cells), ...plasma(fastestCpu), ...hybrids(fastestCpu)],
    reference: gas([{ backend: 'reference' }], [Math.min(...cells, MOST_REFERENCE_SIDE)]),
    webgpu: [
      ...cells.flatMap((side) => gas([{ backend: 'webgpu' }], [side])),
      ...plasma({ backend: 'webgpu' }),
      ...hybrids({ backend: 'webgpu' }),
    ],
  };
  if (doubleMach)
    jobs.cpu.push({ case: 'double-mach', contenders: [{ engine: fastestCpu, cells: doubleMach }] });
  return BENCH_BACKENDS.filter((name) => backend.includes(name)).flatMap((name) => jobs[name]);
}

export async function runJob(job: Job, open: (options: EngineOptions) => Promise<Engine>): Promise<Speed[]> {
  const opened: { problem: Problem; engine: Engine }[] = [];
  try {
    for (const { engine, cells, scheme } of job.contenders) {
      opened.push({ problem: benchProblem(job.case, cells, scheme), engine: await open(engine) });
    }
    if (job.stretches) return await measureSpeeds(opened, job.stretches);
    const speeds: Speed[] = [];
    for (const { problem, engine } of opened) speeds.push(await measureWholeRun(problem, engine));
    return speeds;
  } finally {
    for (const { engine } of opened) engine.dispose();
  }
}
