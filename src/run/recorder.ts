// Keeps a run's folder in step with its simulation.
//
// A frame is entered in a checkpoint before its files are written. So, wherever the process dies, no frame is newer
// than the checkpoint: a resumed run has at most the last frame's files to complete, and never one to replace.

import type { Frame } from '../common/frame.ts';
import { utf8 } from '../io/bytes.ts';
import type { Folder } from '../io/folder.ts';
import { jsonText } from '../io/json.ts';
import { totalsOf } from '../simulation/diagnostics.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { encodeCheckpoint } from './checkpoint.ts';
import { CHECKPOINT_FILE, removePartialFiles, SUMMARY_FILE } from './files.ts';
import { writeLastFrame } from './frame-files.ts';
import { History } from './history.ts';
import type { Ledger, Plan, PortableCase } from './plan.ts';
import { type RunStatus, summarise, type Summary } from './summary.ts';

export interface RunSetup {
  readonly folder: Folder;
  readonly case: PortableCase;
  readonly plan: Plan;
}

const NOTHING_YET: Ledger = { frames: [], historyRows: 0, initialTotals: {}, cellStagesPerSecond: 0 };

export class Recorder {
  private lastCheckpointAt = performance.now();
  private lastSummary?: Summary;

  private constructor(
    private readonly setup: RunSetup,
    private readonly simulation: Simulation,
    private readonly history: History,
    private readonly ledger: Ledger,
  ) {}

  /** `ledger` is that of the checkpoint which the simulation was restored from, if it was. */
  static async open(setup: RunSetup, simulation: Simulation, ledger = NOTHING_YET): Promise<Recorder> {
    await removePartialFiles(setup.folder);
    const history = await History.open(setup.folder, simulation.problem, ledger.historyRows);
    return new Recorder(setup, simulation, history, structuredClone(ledger));
  }

  get lastFrame(): Ledger['frames'][number] | undefined {
    return this.ledger.frames.at(-1);
  }

  /** Whether the simulation is where its last frame was taken. */
  get isAtFrame(): boolean {
    const { time, steps } = this.simulation.status;
    return this.lastFrame?.time === time && this.lastFrame.steps === steps;
  }

  get isCheckpointDue(): boolean {
    return performance.now() - this.lastCheckpointAt >= 1000 * this.setup.plan.checkpointEvery;
  }

  async addRow(): Promise<void> {
    await this.history.add(this.simulation.status, await this.simulation.frame());
  }

  /** Makes the present state a frame, unless it is one, and brings every file up to date. */
  async saveFrame(status: RunStatus): Promise<Summary> {
    const frame = await this.simulation.frame();
    if (!this.isAtFrame) {
      const { time, steps } = this.simulation.status;
      if (!this.lastFrame) this.ledger.initialTotals = totalsOf(this.simulation.problem, frame);
      this.ledger.frames.push({ time, steps });
      await this.history.add(this.simulation.status, frame);
    }
    return this.save(status, frame);
  }

  /** Writes a checkpoint and the summary, and any file that a frame at the present state lacks. */
  async save(status: RunStatus, known?: Frame): Promise<Summary> {
    const { folder, plan } = this.setup;
    const { simulation, ledger } = this;
    const frame = known ?? (await simulation.frame());
    await this.saveCheckpoint();
    if (this.isAtFrame) {
      const run = { formats: plan.formats, frames: ledger.frames, precision: simulation.info.precision };
      await writeLastFrame(folder, simulation.problem, frame, run);
    }
    return this.writeSummary(summarise(simulation, frame, { plan, ledger, status }));
  }

  /** Marks the last summary, without reading the simulation, which may be what failed. */
  async markFailed(failure: string): Promise<Summary | undefined> {
    return this.lastSummary && this.writeSummary({ ...this.lastSummary, status: 'failed', failure });
  }

  private async saveCheckpoint(): Promise<void> {
    const { folder, plan, case: portable } = this.setup;
    const { simulation, ledger } = this;
    ledger.historyRows = this.history.rows;
    ledger.cellStagesPerSecond = simulation.cellStagesPerSecond || ledger.cellStagesPerSecond;
    const snapshot = await simulation.snapshot();
    const checkpoint = { case: portable, snapshot, plan, ledger, engine: simulation.info };
    await folder.write(CHECKPOINT_FILE, encodeCheckpoint(checkpoint));
    this.lastCheckpointAt = performance.now();
  }

  private async writeSummary(summary: Summary): Promise<Summary> {
    await this.setup.folder.write(SUMMARY_FILE, utf8(jsonText(summary)));
    return (this.lastSummary = summary);
  }
}
