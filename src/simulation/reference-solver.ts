// Drives the reference scheme as a device's clock drives a Program: it lands on goals and redoes bad steps.

import { InputError } from '../common/errors.ts';
import type { Fields } from '../common/grid.ts';
import { looksInside } from '../problem/boundary.ts';
import type { Problem } from '../problem/problem.ts';
import { TWO_POINT_FLUXES } from '../reference/fluxes.ts';
import { each } from '../reference/gas.ts';
import { BadCell, type Field } from '../reference/lines.ts';
import { ReferenceScheme } from '../reference/step.ts';
import { MOST_HALVINGS, TICKS_A_UNIT } from '../schemes/assembly/clock.ts';
import { scalesOf } from '../schemes/assembly/scales.ts';
import { withDefaults } from '../schemes/settings.ts';
import {
  AT_START,
  type BatchResult,
  type Breakdown,
  type Goal,
  type Snapshot,
  type Solver,
  type Status,
} from './solver.ts';
import { conservedFields } from './variables.ts';

/** The reference is the twin of the core scheme alone. */
function refuseOtherSchemes({ system, parameters, scheme, boundaries, damping }: Problem): void {
  const core = withDefaults(system, {});
  const fixed = ['method', 'stepper', 'weights', 'interpolation', 'adaptive', 'movingFrame'] as const;
  const [lacking] = [
    ...(system.name === 'euler' ? [] : [`the system ${system.name}`]),
    ...(Object.keys(damping).length > 0 ? ['damping'] : []),
    ...(system.isViscous?.(parameters) ? ['viscosity or heat conduction'] : []),
    ...fixed.filter((key) => scheme[key] !== core[key]).map((key) => `scheme.${key}: ${scheme[key]}`),
    ...(scheme.flux in TWO_POINT_FLUXES ? [] : [`the flux ${scheme.flux}`]),
    ...(Object.values(boundaries).flat().some(looksInside) ? ['outflow for single variables'] : []),
  ];
  if (lacking)
    throw new InputError(`The reference does not have ${lacking}. Use the cpu backend with precision f64.`);
}

function fieldOf({ grid, solid, system, tracers }: Problem, arrays: Fields): Field {
  return Array.from({ length: grid.nx * grid.ny }, (_, cell) => {
    if (solid?.[cell]) return undefined;
    const gas = each((k) => arrays[system.conserved[k].name][cell]);
    return { gas, tracers: tracers.map((name) => arrays[name][cell]) };
  });
}

export class ReferenceSolver implements Solver {
  readonly stagesPerStep = ReferenceScheme.stagesPerStep;
  readonly batchesInFlight = 1;
  readonly latency = 0;
  private readonly scheme: ReferenceScheme;
  private readonly shortestStep: number;
  private field: Field;
  private status: Status = AT_START;

  constructor(private readonly problem: Problem) {
    refuseOtherSchemes(problem);
    const scales = scalesOf(problem);
    this.scheme = new ReferenceScheme(problem, scales.tracers);
    this.shortestStep = scales.time / TICKS_A_UNIT;
    this.field = fieldOf(problem, conservedFields(problem, problem.initial));
  }

  runBatch({ until, lastStep }: Goal, attempts: number): Promise<BatchResult> {
    let breakdown: Breakdown | undefined;
    const last = Math.min(lastStep, this.status.steps + attempts);
    while (!breakdown && this.status.steps < last && this.status.time < until) breakdown = this.step(until);
    return Promise.resolve({ status: this.status, breakdown });
  }

  snapshot(): Promise<Snapshot> {
    const arrays: Fields = {};
    this.problem.system.conserved.forEach(({ name }, k) => {
      arrays[name] = Float64Array.from(this.field, (point) => point?.gas[k] ?? NaN);
    });
    this.problem.tracers.forEach((name, k) => {
      arrays[name] = Float64Array.from(this.field, (point) => point?.tracers[k] ?? NaN);
    });
    return Promise.resolve({ header: this.status, arrays });
  }

  restore({ header: { time, steps, timeStep, counts }, arrays }: Snapshot): Promise<void> {
    this.field = fieldOf(this.problem, arrays);
    this.status = { time, steps, timeStep, counts };
    return Promise.resolve();
  }

  dispose(): void {
    this.field = [];
  }

  private step(until: number): Breakdown | undefined {
    const { time, steps, counts } = this.status;
    for (let halvings = 0; ; halvings++) {
      try {
        const speeds = this.scheme.topSpeeds(this.field, time);
        const stable = Math.min(this.scheme.stableStep(speeds), this.problem.time.maxStep ?? Infinity);
        if (stable < this.shortestStep) return 'stalled';
        const timeStep = Math.min(stable, until - time) / 2 ** halvings;
        const tally = { ...counts, redoneSteps: counts.redoneSteps + halvings };
        this.field = this.scheme.step(this.field, time, timeStep, speeds, tally);
        const reached = timeStep === until - time ? until : time + timeStep;
        this.status = { time: reached, steps: steps + 1, timeStep: stable, counts: tally };
        return undefined;
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        if (halvings === MOST_HALVINGS) return error;
      }
    }
  }
}
