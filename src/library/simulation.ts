// The public face of a simulation, which owns its engine.

import { InputError, RunError } from '../common/errors.ts';
import { centres, type Grid } from '../common/grid.ts';
import { withDerivedFields } from '../simulation/diagnostics.ts';
import type { Engine, EngineOptions } from '../simulation/engine.ts';
import { Simulation as Stepper } from '../simulation/simulation.ts';
import type { Goal, Status } from '../simulation/solver.ts';
import { problemOf } from './cases.ts';
import { refuseUnknownOptions } from './options.ts';
import type { Case, Frame, Progress, Simulation, SimulationOptions, StepOptions } from './types.ts';

function progressOf({ time, steps, timeStep, counts }: Status): Progress {
  return { time, steps, timeStep, counts: { ...counts } };
}

function cellsOf(grid: Grid): Omit<Frame, 'time' | 'fields'> {
  const { mesh, nx, ny } = grid;
  if (grid.dimensions === 1) return { x: centres(grid, 'x'), shape: [nx] };
  if (!mesh) return { x: centres(grid, 'x'), y: centres(grid, 'y'), shape: [ny, nx] };
  const blocks = mesh.blocks.map(({ name, first, nx, ny, vertices }) => ({ name, first, nx, ny, vertices }));
  // A copy, since the caller may write to it.
  return structuredClone({
    ...mesh.centres,
    shape: blocks.length > 1 ? [nx] : [ny, nx],
    areas: mesh.areas,
    blocks,
  });
}

function publicFace(stepper: Stepper, engine: Engine): Simulation {
  const { problem } = stepper;
  const { backend, precision, adapter, software } = stepper.info;
  const disposal = new AbortController();

  // Calls take turns, so one that was not awaited cannot upset the next, and disposal waits for the last.
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = turn.then(() => {
      disposal.signal.throwIfAborted();
      return work();
    });
    turn = result.catch(() => undefined);
    return result;
  };

  const advance = async ({ until, lastStep }: Goal, options: StepOptions): Promise<Progress> => {
    const stop = new AbortController();
    const signals = [disposal.signal, ...(options.signal ? [options.signal] : [])];
    const onProgress = (status: Status): void => {
      options.onProgress?.(progressOf(status));
      if (signals.some(({ aborted }) => aborted)) stop.abort();
    };
    const { outputs, end } = problem.time;
    const onTheWay = [...outputs, end].filter((time) => stepper.status.time < time && time < until);
    options.signal?.throwIfAborted();
    for (const time of [...onTheWay, until]) {
      await stepper.advance({ until: time, lastStep, signal: stop.signal, onProgress });
      for (const signal of signals) signal.throwIfAborted();
    }
    return progressOf(stepper.status);
  };

  return {
    device: { backend, precision, adapter, software },
    get warnings() {
      return [...stepper.warnings];
    },
    get progress() {
      return progressOf(stepper.status);
    },
    run: (options = {}) =>
      inTurn(() => {
        refuseUnknownOptions('run', options, ['until', 'signal', 'onProgress']);
        const { until = Math.max(problem.time.end, stepper.status.time) } = options;
        if (!Number.isFinite(until)) throw new InputError(`until must be a finite number, not ${until}`);
        return advance({ until, lastStep: Infinity }, options);
      }),
    step: (count = 1, options = {}) =>
      inTurn(() => {
        refuseUnknownOptions('step', options, ['signal', 'onProgress']);
        if (!Number.isInteger(count) || count < 0) throw new InputError(`cannot take ${count} steps`);
        const { time, steps } = stepper.status;
        return advance({ until: Math.max(problem.time.end, time), lastStep: steps + count }, options);
      }),
    read: (derived = []) =>
      inTurn(async () => {
        if (!Array.isArray(derived)) throw new InputError("read takes a list of names, such as ['mach']");
        const names = problem.output.fields.concat(derived);
        const { time, grid, fields } = withDerivedFields(problem, await stepper.frame(), names);
        return { time, ...cellsOf(grid), fields };
      }),
    dispose() {
      if (disposal.signal.aborted) return;
      disposal.abort(new RunError('This simulation has been disposed of.'));
      void turn.then(() => {
        stepper.dispose();
        engine.dispose();
      });
    },
  };
}

export async function createSimulationWith(
  openEngine: (options: EngineOptions) => Promise<Engine>,
  loaded: Case,
  options: SimulationOptions,
): Promise<Simulation> {
  refuseUnknownOptions('createSimulation', options, ['backend', 'precision', 'threads']);
  const problem = problemOf(loaded);
  const engine = await openEngine(options);
  try {
    return publicFace(await Stepper.create(problem, engine), engine);
  } catch (error) {
    engine.dispose();
    throw error;
  }
}
