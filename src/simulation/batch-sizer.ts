/** Long enough to hide the read-back, and far below the two seconds after which Windows resets a GPU. */
const TARGET_MILLISECONDS = 50;
const MOST_GROWTH = 4;
/** Beyond this, encoding a batch costs more than its read-back saves. */
const MOST_STEPS = 512;
/** A longer wait for a read was the machine being busy. */
const LONGEST_LATENCY = 150;

/** Chooses how many steps to ask for at once, from how long the last ones took. */
export class BatchSizer {
  size = 1;

  /** A batch takes `latency` milliseconds however few its steps: in Firefox, which polls on a timer, about 100. */
  constructor(private readonly latency = 0) {}

  record(steps: number, milliseconds: number): void {
    const working = Math.max(milliseconds - Math.min(this.latency, LONGEST_LATENCY), 1e-3);
    // A batch cut short by its goal is mostly overhead, and no reason to shrink the next.
    if (steps === 0 || (steps < this.size && working < TARGET_MILLISECONDS)) return;
    const fitting = Math.floor((steps * TARGET_MILLISECONDS) / working);
    this.size = Math.max(1, Math.min(fitting, MOST_GROWTH * this.size, MOST_STEPS));
  }
}
