// history.csv: a row of totals, extremes, counts and probe values every so many steps, and at every frame.

import type { Frame } from '../common/frame.ts';
import type { Grid } from '../common/grid.ts';
import { utf8 } from '../io/bytes.ts';
import { csvLine } from '../io/csv-write.ts';
import type { Folder } from '../io/folder.ts';
import type { Problem } from '../problem/problem.ts';
import { scalesOf } from '../schemes/assembly/scales.ts';
import { totalsOf, withDerivedFields } from '../simulation/diagnostics.ts';
import type { Status } from '../simulation/solver.ts';
import { HISTORY_FILE } from './files.ts';
import { sampleAt } from './probes.ts';

const NEWLINE = 0x0a;
const USUAL_ROWS = 500;

/**
 * A row reads the whole state back, which on a GPU costs as much as dozens of steps. A run's steps grow with the
 * side of its grid, so an interval that does too gives every grid about as many rows, at a cost that vanishes.
 * A slow flow on a small grid takes far more steps than that, so the interval grows with their number too.
 */
export function defaultHistoryInterval({ nx, ny }: Grid, steps = 0): number {
  const most = Math.max(Math.sqrt(nx * ny) / 4, steps / USUAL_ROWS, 10);
  const decade = 10 ** Math.floor(Math.log10(most));
  return decade * ([5, 2].find((digit) => digit * decade <= most) ?? 1);
}

/** The same for a whole problem, whose steps are estimated from its start. */
export function historyIntervalOf(problem: Problem): number {
  return defaultHistoryInterval(
    problem.grid,
    problem.time.end / (problem.scheme.cfl * scalesOf(problem).time),
  );
}

/** Over the fluid cells: comparisons with the NaN of a solid one fail. */
export function extremesOf({ fields }: Frame): Record<string, { min: number; max: number }> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => {
      let min = Infinity;
      let max = -Infinity;
      for (let cell = 0; cell < field.length; cell++) {
        if (field[cell] < min) min = field[cell];
        if (field[cell] > max) max = field[cell];
      }
      return [name, { min, max }];
    }),
  );
}

function rowOf(problem: Problem, status: Status, frame: Frame): [column: string, value: number][] {
  const prefixed = (prefix: string, values: Readonly<Record<string, number>>): [string, number][] =>
    Object.entries(values).map(([name, value]) => [`${prefix}_${name}`, value]);
  const { probes, fields } = problem.output;
  const probed = probes.length > 0 ? withDerivedFields(problem, frame, fields) : frame;
  return [
    ['steps', status.steps],
    ['time', status.time],
    ['timeStep', status.timeStep],
    ...prefixed('total', totalsOf(problem, frame)),
    ...Object.entries(extremesOf(frame)).flatMap(([name, extremes]) => prefixed(name, extremes)),
    ...Object.entries({ ...status.counts }),
    ...probes.flatMap(({ name, x, y }) => prefixed(name, sampleAt(probed, x, y))),
  ];
}

export class History {
  private constructor(
    private readonly folder: Folder,
    private readonly problem: Problem,
    public rows: number,
  ) {}

  /** Keeps at most so many rows. Later ones are from after the checkpoint, and the run will write them again. */
  static async open(folder: Folder, problem: Problem, rowsToKeep: number): Promise<History> {
    const bytes = (await folder.read(HISTORY_FILE)) ?? new Uint8Array();
    let lines = 0;
    let end = 0;
    for (; lines <= rowsToKeep && bytes.includes(NEWLINE, end); lines++)
      end = bytes.indexOf(NEWLINE, end) + 1;
    if (end < bytes.length) await folder.write(HISTORY_FILE, bytes.subarray(0, end));
    return new History(folder, problem, Math.max(lines - 1, 0));
  }

  async add(status: Status, frame: Frame): Promise<void> {
    const row = rowOf(this.problem, status, frame);
    const line = csvLine(row.map(([, value]) => value));
    if (this.rows > 0) await this.folder.append(HISTORY_FILE, utf8(line));
    else await this.folder.write(HISTORY_FILE, utf8(csvLine(row.map(([column]) => column)) + line));
    this.rows++;
  }
}
