// The host's side of a Program: it sets the device's goal, reads its clock, and moves the state in and out.

import type { Backend, LoadedProgram } from '../backends/backend.ts';
import { InputError } from '../common/errors.ts';
import type { Fields } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { type ArraySpec, componentCount, type RecordValues } from '../program/program.ts';
import {
  EMPTY_TALLY,
  FAILURES,
  LONGEST_STEP,
  SPEED_FIELDS,
  TICKS_A_UNIT,
} from '../schemes/assembly/clock.ts';
import type { Discretisation } from '../schemes/assembly/discretisation.ts';
import { cellAt, packField, unpackField } from '../schemes/assembly/layout.ts';
import { discretise } from '../schemes/registry.ts';
import { refuseIfTooLarge } from './memory.ts';
import {
  AT_START,
  type BatchResult,
  type Breakdown,
  type Counts,
  type Goal,
  type Snapshot,
  type Solver,
  type Status,
} from './solver.ts';
import { conservedFields } from './variables.ts';

const WORD = 2 ** 32;
/** A step is about one unit of the clock, and neither can be counted much further. */
const MOST_UNITS = 2 ** 31;
/** Invocations that keep a backend busy. Only the order of magnitude matters. */
const CONCURRENCY = { gpu: 32768, processor: 512 };

const COUNTERS: Readonly<Record<keyof Counts, string>> = {
  limitedFaces: 'limited_faces',
  replacedStates: 'replaced_states',
  energyRepairs: 'energy_repairs',
  redoneSteps: 'redone_steps',
};

/** A number of scaled units as the device counts it: whole ticks, in two 32-bit words of two's complement. */
function toWords(name: string, units: number): RecordValues {
  const ticks = Math.round(units * TICKS_A_UNIT);
  const high = Math.floor(ticks / WORD);
  return { [`${name}_low`]: ticks - high * WORD, [`${name}_high`]: high >>> 0 };
}

function fromWords(name: string, record: RecordValues): number {
  return (record[`${name}_high`] | 0) + record[`${name}_low`] / TICKS_A_UNIT;
}

export class ProgramSolver implements Solver {
  readonly stagesPerStep: number;
  latency = 0;
  /** The clock as last read, and the status it gave. */
  private clock: RecordValues = {};
  private status: Status = AT_START;

  private constructor(
    private readonly problem: Problem,
    readonly discretisation: Discretisation,
    readonly loaded: LoadedProgram,
    readonly batchesInFlight: number,
  ) {
    this.stagesPerStep = discretisation.stagesPerStep;
  }

  static async create(problem: Problem, backend: Backend): Promise<ProgramSolver> {
    const onGpu = backend.info.backend === 'webgpu' && !backend.info.software;
    const discretisation = discretise(problem, onGpu ? CONCURRENCY.gpu : CONCURRENCY.processor);
    refuseIfTooLarge(discretisation, backend);
    const loaded = await backend.load(discretisation.program);
    // A second batch keeps a GPU at work while the first one's result travels to the host.
    const solver = new ProgramSolver(
      problem,
      discretisation,
      loaded,
      backend.info.backend === 'webgpu' ? 2 : 1,
    );
    try {
      await solver.start();
    } catch (error) {
      solver.dispose();
      throw error;
    }
    return solver;
  }

  async runBatch({ until, lastStep }: Goal, attempts: number): Promise<BatchResult> {
    const goal = this.ticksAt(until);
    const { time: unit } = this.discretisation.scales;
    const { maxStep = Infinity } = this.problem.time;
    this.loaded.writeRecord('goal', {
      ...goal,
      last_step: Math.min(lastStep, WORD - 1),
      longest_step: Math.min(maxStep / unit, LONGEST_STEP),
    });
    this.loaded.run('step', attempts);
    const clock = await this.loaded.readRecord('clock');

    const arrived = (clock.ticks_high - goal.ticks_high || clock.ticks_low - goal.ticks_low) >= 0;
    const moved = clock.steps !== this.status.steps;
    const counted = moved ? fromWords('ticks', clock) * unit : this.status.time;
    this.status = {
      time: arrived ? until : counted,
      steps: clock.steps,
      timeStep: moved ? clock.stable_step * unit : this.status.timeStep,
      counts: this.countsAfter(clock),
      ...(this.problem.scheme.movingFrame !== 'none' && { offset: this.offsetOf(clock) }),
    };
    this.clock = clock;
    return { status: this.status, breakdown: clock.failure ? this.breakdownOf(clock) : undefined };
  }

  async snapshot(): Promise<Snapshot> {
    const { layout, scales, state, shown, program } = this.discretisation;
    if ('show' in program.schedules) this.loaded.run('show', 1);
    const clock = {
      tickLength: scales.time / TICKS_A_UNIT,
      ticksLow: this.clock.ticks_low,
      ticksHigh: this.clock.ticks_high,
      speeds: SPEED_FIELDS.map((field) => this.clock[field] * scales.velocity),
    };
    const header = { ...this.status, clock };
    const fields = [...state, ...shown];
    const packed = await Promise.all(fields.map(({ buffer }) => this.loaded.readArray(buffer)));
    const arrays: Fields = {};
    fields.forEach(({ buffer, names, scales }, index) => {
      unpackField(layout, this.componentsOf(buffer), packed[index], scales).forEach(
        (column, at) => (arrays[names[at]] = column),
      );
    });
    return { header, arrays };
  }

  async restore({ header: { clock: reading, ...status }, arrays }: Snapshot): Promise<void> {
    const { layout, scales, state } = this.discretisation;
    for (const { buffer, names, scales } of state) {
      const columns = names.map((name) => arrays[name] ?? new Float64Array(layout.grid.nx * layout.grid.ny));
      this.loaded.writeArray(buffer, packField(layout, this.componentsOf(buffer), columns, scales));
    }
    // Showing a state fills its ghost cells, which may have reported a fault that is not this state's.
    this.loaded.writeRecord('tally', EMPTY_TALLY);
    this.loaded.run('start', 1);
    const exact = reading?.tickLength === scales.time / TICKS_A_UNIT ? reading : undefined;
    const speeds = exact?.speeds.map(
      (speed, index) => [SPEED_FIELDS[index], speed / scales.velocity] as const,
    );
    const [offsetX, offsetY] = status.offset ?? [0, 0];
    this.loaded.writeRecord('clock', {
      ...(exact ? { ticks_low: exact.ticksLow, ticks_high: exact.ticksHigh } : this.ticksAt(status.time)),
      ...Object.fromEntries(speeds ?? []),
      ...toWords('offset_x', offsetX / scales.length),
      ...toWords('offset_y', offsetY / scales.length),
      steps: status.steps,
      halvings: 0,
      failure: 0,
    });
    this.clock = await this.loaded.readRecord('clock');
    this.status = status;
  }

  dispose(): void {
    this.loaded.dispose();
  }

  private async start(): Promise<void> {
    const conserved = conservedFields(this.problem, this.problem.initial);
    await this.restore({
      header: AT_START,
      arrays: this.discretisation.startingArrays?.(conserved) ?? conserved,
    });
    const asked = performance.now();
    await this.loaded.readRecord('clock');
    this.latency = performance.now() - asked;
  }

  private componentsOf(buffer: string): number {
    return componentCount((this.discretisation.program.buffers[buffer] as ArraySpec).element);
  }

  private ticksAt(time: number): RecordValues {
    const units = time / this.discretisation.scales.time;
    if (units >= MOST_UNITS) {
      throw new InputError(
        `Reaching t = ${time} would take billions of steps on this grid. Check the case's units.`,
      );
    }
    return toWords('ticks', units);
  }

  private offsetOf(clock: RecordValues): [number, number] {
    const { length } = this.discretisation.scales;
    return [fromWords('offset_x', clock) * length, fromWords('offset_y', clock) * length];
  }

  /** The device's counters are 32 bits wide and may wrap in a long run, though never within a batch. */
  private countsAfter(clock: RecordValues): Counts {
    const counts = { ...this.status.counts };
    for (const [name, field] of Object.entries(COUNTERS) as [keyof Counts, string][]) {
      counts[name] += (clock[field] - this.clock[field] + WORD) % WORD;
    }
    return counts;
  }

  /** Unpacks what `report_fault` of shaders/passes/stage.wgsl has left. */
  private breakdownOf({ failure, report }: RecordValues): Breakdown {
    if (failure === FAILURES.STALLED) return 'stalled';
    return { cell: cellAt(this.discretisation.layout, report >>> 4), fault: report & 15 };
  }
}
