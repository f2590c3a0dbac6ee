// One simulation, or two kept at the same time, under the controls of a player.
//
// Playing only ever stops between steps and lands on the case's own output times, so it computes the same bits as
// the command line. Of two simulations, the second stays within a step of the first while they play; when they
// stop, the one behind shortens a step to meet the other exactly.

import { signal } from '@preact/signals';
import type { Backend } from '../../backends/backend.ts';
import { yieldToEventLoop } from '../../common/yield.ts';
import type { Problem } from '../../problem/problem.ts';
import { Simulation } from '../../simulation/simulation.ts';
import { AT_START, type Snapshot } from '../../simulation/solver.ts';
import { Queue } from './queue.ts';
import { nameScheme } from './scheme-settings.ts';
import { Timeline } from './timeline.ts';

export interface SessionOptions {
  readonly isPaced: () => boolean;
  /** Playing has stopped for this reason. */
  readonly onFailure: (error: unknown) => void;
  /** That of an earlier session with the same problems, to carry on with. */
  readonly timeline?: Timeline;
}

/** A paced run takes at least this long from start to end, so that it can be watched. */
export const PACED_SECONDS = 6;
const PACING_WAIT_MS = 12;

function stepsTo({ status }: Simulation, time: number): number {
  return (
    status.steps + (status.timeStep > 0 ? Math.max(1, Math.floor((time - status.time) / status.timeStep)) : 1)
  );
}

/** Takes whole steps until the next would pass `time`. */
async function approach(simulation: Simulation, time: number, until: number): Promise<void> {
  while (simulation.status.time + simulation.status.timeStep < time) {
    // The time step may grow on the way, so the last stretch is left for a fresh estimate.
    const most = time - 0.2 * (time - simulation.status.time);
    await simulation.advance({ until, lastStep: stepsTo(simulation, most) });
  }
}

export class Session {
  /** That of the first simulation. It is set anew whenever the state is fit to draw. */
  readonly status = signal(AT_START);
  readonly playing = signal(false);
  /** Whether the pace, and not the device, has lately set the speed. */
  readonly heldBack = signal(false);
  /** What the schemes have against the solutions on show. Empty if nothing. */
  readonly doubts = signal('');
  readonly timeline: Timeline;
  readonly schemeNames: readonly string[];
  private readonly queue = new Queue();
  /** Stands for one press of play, so that the loop of an earlier press ends. */
  private turn?: object;
  private failedWhilePlaying = false;

  private constructor(
    readonly simulations: readonly Simulation[],
    readonly backend: Backend,
    private readonly options: SessionOptions,
  ) {
    this.timeline = options.timeline ?? new Timeline();
    this.schemeNames = this.problems.map((problem) => nameScheme(problem, this.problems));
  }

  static async create(
    problems: readonly Problem[],
    backend: Backend,
    options: SessionOptions,
  ): Promise<Session> {
    const simulations: Simulation[] = [];
    try {
      for (const problem of problems) simulations.push(await Simulation.create(problem, backend));
      const session = new Session(simulations, backend, options);
      if (!options.timeline) await session.timeline.sample(simulations);
      return session;
    } catch (error) {
      for (const simulation of simulations) simulation.dispose();
      throw error;
    }
  }

  get problem(): Problem {
    return this.leader.problem;
  }

  get problems(): Problem[] {
    return this.simulations.map(({ problem }) => problem);
  }

  /** Whether it plays, or did until something failed, as all does when its device is lost. */
  get isMeantToPlay(): boolean {
    return this.playing.peek() || this.failedWhilePlaying;
  }

  private get leader(): Simulation {
    return this.simulations[0];
  }

  private get isAtEnd(): boolean {
    return this.leader.status.time >= this.problem.time.end;
  }

  private get nextStop(): number {
    const { outputs, end } = this.problem.time;
    return outputs.find((output) => output > this.leader.status.time) ?? end;
  }

  /** From the start again, if the run is at its end. */
  play(): void {
    if (this.playing.peek()) return;
    let origin: { wall: number; time: number } | undefined;
    const allowedTime = (): number => {
      if (!origin || !this.options.isPaced())
        origin = { wall: performance.now(), time: this.leader.status.time };
      const share = (performance.now() + PACING_WAIT_MS - origin.wall) / (1000 * PACED_SECONDS);
      return this.options.isPaced() ? origin.time + share * this.problem.time.end : Infinity;
    };
    void this.runLoop(false, () => this.queue.add(() => this.takeLeg(allowedTime()))).catch(
      this.options.onFailure,
    );
  }

  /** Plays from the start, and waits for `shoot` at `count` evenly spaced times. Pausing ends it early. */
  film(count: number, shoot: () => Promise<void>): Promise<void> {
    let frame = 0;
    return this.runLoop(true, async () => {
      const time = this.problem.time.end * (frame++ / (count - 1));
      await this.queue.add(() => this.runTo(time));
      await shoot();
    });
  }

  pause(): Promise<void> {
    return this.stopThen(() => this.settle({ exactly: true, sample: true }));
  }

  step(): Promise<void> {
    return this.stopThen(async () => {
      await this.leader.advance({ until: this.nextStop, lastStep: this.leader.status.steps + 1 });
      await this.settle({ exactly: true });
    });
  }

  goTo(time: number): Promise<void> {
    return this.stopThen(() => this.restore(this.timeline.momentAt(time).snapshots));
  }

  /** Takes up a state from elsewhere, such as a checkpoint. */
  adopt(snapshots: readonly Snapshot[]): Promise<void> {
    return this.stopThen(async () => {
      await this.restore(snapshots);
      await this.timeline.sample(this.simulations);
    });
  }

  /** Runs `work` while the simulations are idle. Playing goes on afterwards. */
  between<T>(work: () => Promise<T>): Promise<T> {
    return this.queue.add(work);
  }

  /** Stops without reading the device, which may be gone. */
  halt(): Promise<void> {
    return this.stopThen(() => Promise.resolve());
  }

  async dispose(): Promise<void> {
    await this.halt();
    for (const simulation of this.simulations) simulation.dispose();
  }

  private stopThen(work: () => Promise<void>): Promise<void> {
    this.turn = undefined;
    this.failedWhilePlaying = false;
    return this.between(work).finally(() => (this.playing.value = this.turn !== undefined));
  }

  private async runLoop(fromStart: boolean, proceed: () => Promise<void>): Promise<void> {
    const turn = (this.turn = {});
    this.playing.value = true;
    try {
      await this.between(async () => {
        if (fromStart || this.isAtEnd) await this.restore(this.timeline.momentAt(0).snapshots);
      });
      while (this.turn === turn && !this.isAtEnd) await proceed();
    } catch (error) {
      this.failedWhilePlaying = true;
      throw error;
    } finally {
      if (this.turn === turn) {
        this.turn = undefined;
        this.playing.value = false;
        this.publish();
      }
    }
  }

  private async takeLeg(allowedTime: number): Promise<void> {
    const { leader, simulations, timeline } = this;
    if (leader.status.time >= allowedTime) {
      this.heldBack.value = true;
      return new Promise((resolve) => setTimeout(resolve, PACING_WAIT_MS));
    }
    if (allowedTime - leader.status.time > this.problem.time.end / 20) this.heldBack.value = false;
    const interrupt = new AbortController();
    await leader.advance({
      until: this.nextStop,
      lastStep: stepsTo(leader, allowedTime),
      signal: interrupt.signal,
      onProgress: () => {
        if (simulations.length > 1 || timeline.isSampleDue || this.queue.hasWaiting) interrupt.abort();
        if (simulations.length > 1) return;
        timeline.noteTimeSteps(simulations);
        this.publish();
      },
    });
    await this.settle();
  }

  private async runTo(time: number): Promise<void> {
    while (!this.isAtEnd && this.nextStop <= time) {
      await this.leader.advance({ until: this.nextStop });
      await this.settle();
    }
    await approach(this.leader, time, this.nextStop);
    await this.settle();
  }

  /** Brings the simulations to one time, notes what is due, and lets the state be drawn. */
  private async settle({ exactly = false, sample = false } = {}): Promise<void> {
    const { simulations, timeline, problem } = this;
    const isAtStop = (): boolean => this.isAtEnd || problem.time.outputs.includes(this.leader.status.time);
    if (exactly || isAtStop()) await this.level();
    else
      for (const other of simulations.slice(1)) await approach(other, this.leader.status.time, this.nextStop);
    timeline.noteTimeSteps(simulations);
    if (sample || isAtStop() || timeline.isSampleDue) await timeline.sample(simulations);
    this.publish();
    // The view reads the state now, before the next steps are queued.
    await yieldToEventLoop();
  }

  private async level(): Promise<void> {
    const until = Math.max(...this.simulations.map(({ status }) => status.time));
    for (const simulation of this.simulations) await simulation.advance({ until });
  }

  private async restore(snapshots: readonly Snapshot[]): Promise<void> {
    await Promise.all(this.simulations.map((simulation, index) => simulation.restore(snapshots[index])));
    await this.level();
    this.publish();
  }

  private publish(): void {
    this.status.value = { ...this.leader.status };
    this.doubts.value = this.simulations.flatMap(({ doubt }) => doubt ?? []).join(' ');
  }
}
