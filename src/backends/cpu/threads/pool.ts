// Workers that help the calling thread through the tiles of one pass at a time.

import { RunError } from '../../../common/errors.ts';
import type { ThreadHost, WorkerHandle } from './host.ts';
import { BOARD, type Mail, runTile, takeTiles, type Task, workerSource } from './worker.ts';

/** A worker's death is told through the event loop, so no wait keeps that from turning for longer than this. */
const LONGEST_BLOCK_MS = 100;
const MAIL_DEADLINE_MS = 60_000;

export class WorkerPool {
  private readonly board: Int32Array;
  private readonly workers: WorkerHandle[] = [];
  private readonly programs = new Map<number, readonly Task[]>();
  private failure?: RunError;

  constructor(
    private readonly host: ThreadHost,
    private readonly threads: number,
  ) {
    const words = BOARD.shares + threads * BOARD.shareStep;
    this.board = new Int32Array(new SharedArrayBuffer(words * Int32Array.BYTES_PER_ELEMENT));
    const onFailure = (reason: string): void => this.stop(`A worker thread failed: ${reason}`);
    try {
      while (this.workers.length < threads - 1)
        this.workers.push(host.startWorker(workerSource(), onFailure));
    } catch (error) {
      onFailure(String(error));
    }
    this.send((thread) => ({ kind: 'start', board: this.board, thread, threads }));
  }

  get stopped(): boolean {
    return this.failure !== undefined;
  }

  knows(program: number): boolean {
    return this.programs.has(program);
  }

  async load(program: number, memory: WebAssembly.Memory, tasks: readonly Task[]): Promise<void> {
    const { board } = this;
    this.programs.set(program, tasks);
    this.send(() => ({ kind: 'load', program, memory, jobs: tasks.map(({ job }) => job) }));
    const deadline = performance.now() + MAIL_DEADLINE_MS;
    await this.until(() => {
      if (Atomics.load(board, BOARD.mailRead) === board[BOARD.mailSent] * this.workers.length) return true;
      if (performance.now() > deadline) this.stop('A worker thread does not answer.');
      return false;
    });
  }

  forget(program: number): void {
    if (this.programs.delete(program)) this.send(() => ({ kind: 'forget', program }));
  }

  /** Runs a pass to its end, or else returns a promise of that. */
  run(program: number, task: number, tiles: number): Promise<void> | undefined {
    const { board, threads } = this;
    if (this.failure) throw this.failure;
    Atomics.store(board, BOARD.program, program);
    Atomics.store(board, BOARD.task, task);
    Atomics.store(board, BOARD.unfinished, tiles);
    for (let owner = 0; owner < threads; owner++) {
      const share = Math.floor(((owner + 1) * tiles) / threads) - Math.floor((owner * tiles) / threads);
      Atomics.store(board, BOARD.shares + owner * BOARD.shareStep, share);
    }
    this.announce();
    takeTiles(BOARD, runTile, board, this.programs, 0, threads);

    const finished = (): boolean => Atomics.load(board, BOARD.unfinished) === 0;
    for (let spins = BOARD.spins; spins > 0; spins--) if (finished()) return undefined;
    for (const deadline = performance.now() + LONGEST_BLOCK_MS; performance.now() < deadline;) {
      const unfinished = Atomics.load(board, BOARD.unfinished);
      if (unfinished === 0) return undefined;
      if (this.host.mayBlock) Atomics.wait(board, BOARD.unfinished, unfinished, LONGEST_BLOCK_MS);
    }
    return this.until(finished);
  }

  /** Ends the workers. Whatever waits for them fails with `reason`. */
  stop(reason = 'The worker threads were stopped.'): void {
    if (this.failure) return;
    this.failure = new RunError(reason);
    // Mail that never comes sends them back to their event loops, where a browser can end them at once.
    Atomics.add(this.board, BOARD.mailSent, 1);
    this.announce();
    for (const worker of this.workers) worker.terminate();
  }

  private send(mail: (thread: number) => Mail): void {
    if (this.failure) return;
    Atomics.add(this.board, BOARD.mailSent, 1);
    this.workers.forEach((worker, k) => worker.post(mail(k + 1)));
    this.announce();
  }

  private announce(): void {
    Atomics.add(this.board, BOARD.news, 1);
    if (Atomics.load(this.board, BOARD.sleepers) > 0) Atomics.notify(this.board, BOARD.news);
  }

  /** The timer also keeps Node alive meanwhile, which the workers do not. */
  private async until(done: () => boolean): Promise<void> {
    while (!this.failure && !done()) await new Promise((resolve) => setTimeout(resolve, 1));
    if (this.failure) throw this.failure;
  }
}
