// What a run is asked to do, and what it has done so far. Both travel in its checkpoints.

import { z } from 'zod';
import { readCase } from '../case/read.ts';
import type { Problem } from '../problem/problem.ts';
import { FORMATS } from './files.ts';

export const planSchema = z.object({
  formats: z.array(z.enum(FORMATS)),
  /** Steps between the rows of history.csv. */
  historyEvery: z.int().positive(),
  /** Seconds on the wall clock between checkpoints. */
  checkpointEvery: z.number().nonnegative(),
  /** An end time in place of the case's own: a number or a formula. */
  until: z.union([z.number(), z.string()]).optional(),
  lastStep: z.int().nonnegative().optional(),
});

export const ledgerSchema = z.object({
  /** Entry n is the frame with number n. */
  frames: z.array(z.object({ time: z.number(), steps: z.int() })),
  historyRows: z.int().nonnegative(),
  initialTotals: z.record(z.string(), z.number()),
  cellStagesPerSecond: z.number(),
});

export type Plan = z.output<typeof planSchema>;
export type Ledger = z.output<typeof ledgerSchema>;

/** A case that stands alone. It keeps the output times beyond a plan's `until`, for a later and longer plan. */
export type PortableCase = Pick<Problem, 'resolved' | 'files'>;

export const DEFAULT_PLAN = { formats: ['npz', 'png'], checkpointEvery: 60 } satisfies Partial<Plan>;

/** `label` is what errors call the case. */
export function problemOf(
  { resolved, files = {} }: PortableCase,
  until: Plan['until'],
  label?: string,
): Problem {
  return readCase(resolved, {
    file: label,
    overrides: { 'time.end': until },
    readFile: (path) => files[path],
  });
}
