// Keeps a picture of a session's state, as fresh as it can be without slowing the run.

import { effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import type { Fields } from '../../common/grid.ts';
import type { Point } from '../../plot/canvas.ts';
import type { Status } from '../../simulation/solver.ts';
import { report } from '../model/notices.ts';
import type { Session } from '../model/session.ts';
import type { GpuSource } from './gpu-source.ts';
import { HostSource } from './host-source.ts';
import type { Extremes } from './look.ts';
import type { FieldSource } from './source.ts';

/** One capture of every simulation. */
export interface Shown {
  readonly field: string;
  readonly status: Status;
  /** How far each grid has moved. The camera moves with it, so only the coordinates that are shown change. */
  readonly offsets: readonly Point[];
  readonly sources: readonly FieldSource[];
  readonly extremes: readonly Extremes[];
}

/** The least time between two pictures of a playing run. A processor that draws is one that does not step. */
const INTERVAL_MS = { gpu: 12, software: 400, host: 40, hostPerMillionCells: 900 };

export class LiveView {
  readonly shown = signal<Shown>();
  private readonly onHost: HostSource[];
  private readonly stopWatching: () => void;
  private capturing?: Promise<void>;
  private isStale = false;
  private isDisposed = false;
  private nextCaptureAt = 0;

  constructor(
    private readonly session: Session,
    private readonly field: ReadonlySignal<string>,
    private readonly onDevice: readonly GpuSource[],
  ) {
    this.onHost = session.simulations.map((simulation) => new HostSource(simulation));
    this.stopWatching = effect(() => {
      const isNewField = field.value !== this.shown.peek()?.field;
      const isDue = !document.hidden && performance.now() >= this.nextCaptureAt;
      const isPlaying = session.playing.value;
      // Reading the status makes each new one run this again.
      void session.status.value;
      this.isStale = true;
      if (!isPlaying || isNewField || isDue) untracked(() => this.refresh());
    });
  }

  /** That of the picture. Figures that follow it change no more often than it does, and always agree with it. */
  get status(): Status {
    return this.shown.value?.status ?? this.session.status.peek();
  }

  /** Whether the run rests, and the picture is of its state and of the field that was asked for. */
  get isCurrent(): boolean {
    const { playing, status } = this.session;
    const shown = this.shown.value;
    return !playing.value && shown?.status === status.value && shown.field === this.field.value;
  }

  /** Resolves once the state as it is now has been captured. */
  async catchUp(): Promise<void> {
    while (!this.isDisposed && (this.capturing || this.isStale)) {
      this.refresh();
      await this.capturing;
    }
  }

  /** For each simulation, the values in these cells. Nothing if there is no picture yet, or no longer. */
  async sample(cells: Int32Array<ArrayBuffer>): Promise<Fields[] | undefined> {
    try {
      const sources = this.shown.peek()?.sources;
      return sources && (await Promise.all(sources.map((source) => source.sample(cells))));
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.stopWatching();
    for (const source of [...this.onHost, ...this.onDevice]) source.dispose();
  }

  private refresh(): void {
    this.capturing ??= this.capture()
      .catch((error: unknown) => this.report(error))
      .finally(() => {
        this.capturing = undefined;
        // A playing session soon says again that it is fit to draw; in between, two schemes are at different times.
        if (this.isStale && !this.isDisposed && !this.session.playing.peek()) this.refresh();
      });
  }

  private async capture(): Promise<void> {
    this.isStale = false;
    const field = this.field.peek();
    const status = this.session.status.peek();
    const offsets = this.session.simulations.map(({ status }): Point => status.offset ?? [0, 0]);
    const isOnDevice = this.onDevice.at(0)?.canShow(field) ?? false;
    const sources = isOnDevice ? this.onDevice : this.onHost;
    this.nextCaptureAt = performance.now() + this.intervalFor(isOnDevice);
    const extremes = await Promise.all(sources.map((source) => source.capture(field)));
    this.shown.value = { field, status, offsets, sources, extremes };
  }

  private intervalFor(isOnDevice: boolean): number {
    const { backend, problem, simulations } = this.session;
    if (isOnDevice) return backend.info.software ? INTERVAL_MS.software : INTERVAL_MS.gpu;
    const millions = (problem.grid.nx * problem.grid.ny * simulations.length) / 1e6;
    return INTERVAL_MS.host + INTERVAL_MS.hostPerMillionCells * millions;
  }

  private report(error: unknown): void {
    if (!this.isDisposed) report(error);
  }
}
