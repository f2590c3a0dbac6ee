// What the benchmark times. A job is plain data, so that it can be sent into a browser.

import { least } from 'd3-array';
import { readBuiltInCase } from '../src/case/catalogue.ts';
import type { Problem } from '../src/problem/problem.ts';
import type { Engine, EngineOptions } from '../src/simulation/engine.ts';
import { HYBRIDS, variantName } from './hybrids.ts';
import { measureSpeeds, measureWholeRun, type Speed } from './measure.ts';
import { CORE_SAMPLES, METHOD_SAMPLES, type MethodSample } from './methods.ts';

export const RUNTIMES = ['node', 'chrome'] as const;
export const BENCH_BACKENDS = ['cpu', 'reference', 'webgpu'] as const;
export const SUITES = ['core', 'methods', 'hybrids'] as const;

export interface Contender {
  readonly engine: EngineOptions;
  readonly case: string;
  readonly overrides: Readonly<Record<string, unknown>>;
  /** What its row calls the case, if not by its own name. */
  readonly title?: string;
}

/** What is timed together, by turns. */
export interface Job {
  readonly contenders: readonly Contender[];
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
  readonly suite: readonly (typeof SUITES)[number][];
  readonly threads: readonly number[];
  /** Cells along each side of the square grids. */
  readonly cells: readonly number[];
  readonly repeats: number;
  readonly seconds: number;
  /** The grid of a whole double Mach run, if one is wanted. */
  readonly doubleMach?: readonly [number, number];
}

/** Of the grid that ratios are quoted for, and that the hybrids are timed on; or else the nearest that was chosen. */
export const USUAL_SIDE = 512;

/** A 1-D grid has so many times the cells of a square's side, which is enough to keep every thread busy. */
const CELLS_IN_LINE_PER_SIDE = 64;

/** One step of the reference on more cells than this takes many seconds. */
const MOST_REFERENCE_SIDE = 256;

/**
 * Much of this flow starts out uniform along y, where the scheme has a short cut. A ripple in the pressure makes
 * every face do the whole work from the first step.
 */
const NO_UNIFORM_GAS = { 'initial.0.p': '1.5 + 0.05*sin(2*pi*y) + 0.05*sin(2*pi*x)' };

export function benchProblem({ case: name, overrides, title = name }: Omit<Contender, 'engine'>): Problem {
  const ripple = name === 'kelvin-helmholtz' && NO_UNIFORM_GAS;
  return { ...readBuiltInCase(name, { overrides: { ...ripple, ...overrides } }), name: title };
}

/** Each hybrid takes turns with its pure WENO. Whole runs meet the shocks as well, on grids too small for a GPU. */
function hybridJobs(engine: EngineOptions, side: number, stretches: Job['stretches']): Job[] {
  return HYBRIDS.flatMap(({ schemes, stretch, whole }) => {
    const pair = (name: string, cells: readonly number[]): Contender[] =>
      schemes.map((scheme) => ({
        engine,
        case: name,
        overrides: { cells, scheme },
        title: variantName(name, scheme),
      }));
    return [
      { contenders: pair(stretch, [side, side]), stretches },
      ...(engine.backend === 'cpu' ? [{ contenders: pair(whole.case, whole.cells) }] : []),
    ];
  });
}

/** On a quarter of the usual cells, since there are so many. They take turns on the CPU, where none needs a device. */
function methodJobs(engine: EngineOptions, usualSide: number, stretches: Job['stretches']): Job[] {
  const side = Math.ceil(usualSide / 2);
  const contenders = [CORE_SAMPLES[2], CORE_SAMPLES[1], ...METHOD_SAMPLES].map(
    ({ title, case: name, dimensions, moreCells = [], overrides }: MethodSample): Contender => {
      const cells = dimensions === 2 ? [side, side] : [CELLS_IN_LINE_PER_SIDE * side, ...moreCells];
      return { engine, case: name, overrides: { ...overrides, cells }, title };
    },
  );
  if (engine.backend === 'cpu') return [{ contenders, stretches }];
  return contenders.map((contender) => ({ contenders: [contender], stretches }));
}

/** WebGPU comes last: in Node a device keeps a core busy, even an idle one. */
export function jobsFor({ backend, suite, threads, cells, repeats, seconds, doubleMach }: Selection): Job[] {
  const stretches = { repeats, seconds };
  const usual = least(cells, (side) => Math.abs(Math.log(side / USUAL_SIDE)))!;
  const core = (engines: readonly EngineOptions[], sides: readonly number[]): Job[] => {
    const contenders = engines.flatMap((engine) =>
      sides.map((side) => ({ engine, case: 'kelvin-helmholtz', overrides: { cells: [side, side] } })),
    );
    return suite.includes('core') ? [{ contenders, stretches }] : [];
  };
  const others = (engine: EngineOptions): Job[] => [
    ...(suite.includes('methods') ? methodJobs(engine, usual, stretches) : []),
    ...(suite.includes('hybrids') ? hybridJobs(engine, usual, stretches) : []),
  ];
  const onCpu = (['f32', 'f64'] as const).flatMap((precision) =>
    threads.map((count): EngineOptions => ({ backend: 'cpu', precision, threads: count })),
  );
  const fastestCpu = { backend: 'cpu', precision: 'f32', threads: Math.max(...threads) } as const;
  const jobs = {
    cpu: [...core(onCpu, cells), ...others(fastestCpu)],
    reference: core([{ backend: 'reference' }], [Math.min(...cells, MOST_REFERENCE_SIDE)]),
    webgpu: [
      ...cells.flatMap((side) => core([{ backend: 'webgpu' }], [side])),
      ...others({ backend: 'webgpu' }),
    ],
  };
  if (doubleMach)
    jobs.cpu.push({
      contenders: [{ engine: fastestCpu, case: 'double-mach', overrides: { cells: doubleMach } }],
    });
  return BENCH_BACKENDS.filter((name) => backend.includes(name)).flatMap((name) => jobs[name]);
}

export async function runJob(job: Job, open: (options: EngineOptions) => Promise<Engine>): Promise<Speed[]> {
  const opened: { problem: Problem; engine: Engine }[] = [];
  try {
    for (const contender of job.contenders)
      opened.push({ problem: benchProblem(contender), engine: await open(contender.engine) });
    if (job.stretches) return await measureSpeeds(opened, job.stretches);
    const speeds: Speed[] = [];
    for (const { problem, engine } of opened) speeds.push(await measureWholeRun(problem, engine));
    return speeds;
  } finally {
    for (const { engine } of opened) engine.dispose();
  }
}
