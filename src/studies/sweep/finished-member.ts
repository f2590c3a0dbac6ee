// A finished member, as far as the statistics need it.

import { fieldsOfMeshFrame } from '../../case/data/mesh-frame.ts';
import type { Overrides } from '../../case/overrides.ts';
import { RunError } from '../../common/errors.ts';
import { axesOf, centre, type Fields, shiftedGrid } from '../../common/grid.ts';
import type { Folder } from '../../io/folder.ts';
import { decodeNpz } from '../../io/npz.ts';
import type { Problem } from '../../problem/problem.ts';
import { frameFile } from '../../run/files.ts';
import type { Summary } from '../../run/summary.ts';
import { withDerivedFields } from '../../simulation/diagnostics.ts';
import { samplingOf } from '../transfer/transfer.ts';
import type { SampledFrame } from './moments.ts';

export interface FinishedMember {
  readonly number: number;
  readonly settings: Overrides;
  /** Without its initial data and exact solution, which a thousand members could not all keep in memory. */
  readonly problem: Problem;
  /** Of each frame, in the order of their numbers. */
  readonly times: readonly number[];
  readonly folder: Folder;
}

export function finishedMember(
  about: Pick<FinishedMember, 'number' | 'settings' | 'folder'>,
  problem: Problem,
  { frames }: Summary,
): FinishedMember {
  const light = { ...problem, initial: {}, solid: undefined, exact: undefined };
  return { ...about, problem: light, times: frames.map(({ time }) => time) };
}

/** With the field of the case's picture, which may be a derived one that the file does not hold. */
export async function readMemberFrame(
  { problem, times, folder }: FinishedMember,
  time: number,
): Promise<SampledFrame> {
  const name = frameFile(times.indexOf(time), 'npz', problem.grid);
  const bytes = await folder.read(name);
  if (!bytes)
    throw new RunError(`${folder.pathOf(name)} is missing. Remove that folder to run the member again.`);
  const { mesh } = problem.grid;
  const stored = decodeNpz(bytes, folder.pathOf(name));
  const arrays = mesh ? Object.fromEntries(fieldsOfMeshFrame(new Map(Object.entries(stored)), mesh)) : stored;
  const axes = mesh ? [] : axesOf(problem.grid);
  const [alongX = 0, alongY = 0] = axes.map((axis) => arrays[axis].data[0] - centre(problem.grid, axis, 0));
  const fields: Fields = {};
  for (const [field, { data }] of Object.entries(arrays))
    if (!['t', 'solid', ...axes].includes(field)) fields[field] = Float64Array.from(data);
  const solid = arrays.solid && Uint8Array.from(arrays.solid.data);
  const frame = { time, grid: shiftedGrid(problem.grid, [alongX, alongY]), fields, solid };
  return {
    frame: withDerivedFields(problem, frame, [problem.output.picture.field]),
    sampling: samplingOf(problem),
  };
}
