// plan.json: every member of a sweep as a case that stands alone. A cluster's nodes need nothing else.

import CRC32 from 'crc-32';
import { z } from 'zod';
import { parseCells } from '../../case/read.ts';
import { InputError } from '../../common/errors.ts';
import { utf8 } from '../../io/bytes.ts';
import type { Folder } from '../../io/folder.ts';
import { refuseOtherFormat } from '../../io/format-version.ts';
import { decodeJsonObject, jsonText } from '../../io/json.ts';
import type { Problem } from '../../problem/problem.ts';
import { DEFAULT_PLAN, planSchema, problemOf } from '../../run/plan.ts';
import { BACKEND_CHOICES, type EngineOptions } from '../../simulation/engine.ts';
import { type Cells, orderGrids } from '../grids.ts';
import { type CaseReader, combinationsOf, readVariant, type Variation } from '../variation.ts';
import { type SweepStore, withSweepFolder } from './store.ts';

export const PLAN_FILE = 'plan.json';

const FORMAT_VERSION = 1;

const data = z.record(z.string(), z.unknown());

const sweepSchema = planSchema.pick({ formats: true, checkpointEvery: true }).extend({
  formatVersion: z.literal(FORMAT_VERSION),
  name: z.string(),
  backend: z.enum(BACKEND_CHOICES).optional(),
  precision: z.enum(['f32', 'f64']),
  historyEvery: planSchema.shape.historyEvery.optional(),
  /** From a data file's path in the case to the name of its copy in the sweep's folder. */
  dataFiles: z.record(z.string(), z.string().regex(/^data-[\w-]+\.bin$/)),
  members: z.array(z.object({ settings: data, case: data })).min(1),
});

type SweepPlan = z.output<typeof sweepSchema>;

export interface Sweep extends SweepPlan {
  /** The content of each data file, by its path in the case. */
  readonly files: Readonly<Record<string, Uint8Array>>;
}

export interface SweepOptions
  extends EngineOptions, Partial<Pick<SweepPlan, 'formats' | 'historyEvery' | 'checkpointEvery'>> {
  readonly variations: readonly Variation[];
  readonly grids?: readonly Cells[];
}

/** Members count from one, as shards and array tasks do. */
export function memberName(number: number): string {
  return `member-${String(number).padStart(4, '0')}`;
}

export function memberNumbers({ members }: Sweep): number[] {
  return members.map((_, index) => index + 1);
}

export function variedKeys({ members }: Sweep): string[] {
  return Object.keys(members[0].settings);
}

export function problemOfMember({ members, files }: Sweep, number: number): Problem {
  return problemOf({ resolved: members[number - 1].case, files }, undefined, memberName(number));
}

/** Reads and checks every member, so that bad input is found before anything is queued. */
export function planSweep(read: CaseReader, options: SweepOptions): Sweep {
  const { variations, backend, historyEvery, formats = DEFAULT_PLAN.formats } = options;
  const grids =
    options.grids && orderGrids(options.grids, readVariant(read, combinationsOf(variations)[0]).grid);
  const isRefined = grids && grids.length > 1;
  if (variations.length === 0 && !isRefined) {
    throw new InputError(
      'a sweep needs something to vary, as in --vary parameters.gamma=1.2,1.4 or --seeds 1..8 or --cells 32,64',
    );
  }
  // The grid runs slowest, so that shards, which take turns, get like shares of the costly ones.
  const overGrids = isRefined ? [{ key: 'cells', values: grids.map((cells) => cells.join('x')) }] : [];
  const readMember: CaseReader = ({ cells, ...others }) =>
    read({ ...others, ...(grids && { cells: isRefined ? parseCells(cells as string) : grids[0] }) });
  const files: Record<string, Uint8Array> = {};
  let name: string | undefined;
  const members = combinationsOf([...overGrids, ...variations]).map((settings) => {
    const problem = readVariant(readMember, settings);
    Object.assign(files, problem.files);
    name ??= problem.name;
    return { settings, case: problem.resolved };
  });
  const copyName = (bytes: Uint8Array): string =>
    `data-${(CRC32.buf(bytes) >>> 0).toString(16)}-${bytes.length}.bin`;
  return {
    formatVersion: FORMAT_VERSION,
    name: name!,
    backend,
    precision: options.precision ?? (backend === 'reference' ? 'f64' : 'f32'),
    // The statistics are taken from the .npz frames.
    formats: [...new Set(['npz' as const, ...formats.toSorted()])],
    historyEvery,
    checkpointEvery: options.checkpointEvery ?? DEFAULT_PLAN.checkpointEvery,
    dataFiles: Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, copyName(bytes)])),
    members,
    files,
  };
}

async function readPlan(folder: Folder): Promise<SweepPlan | undefined> {
  const bytes = await folder.read(PLAN_FILE);
  if (!bytes) return undefined;
  const label = folder.pathOf(PLAN_FILE);
  const written = decodeJsonObject(bytes);
  refuseOtherFormat(label, written?.formatVersion, FORMAT_VERSION);
  const { data: plan, error } = sweepSchema.safeParse(written);
  if (plan) return plan;
  throw new InputError(`${label} is damaged, or is not the plan of a sweep`, { cause: error });
}

export async function loadSweep(folder: Folder): Promise<Sweep> {
  const plan = await readPlan(folder);
  if (!plan)
    throw new InputError(`there is no ${folder.pathOf(PLAN_FILE)}, so there is no sweep to continue`);
  const files: Record<string, Uint8Array> = {};
  for (const [path, copy] of Object.entries(plan.dataFiles)) {
    const bytes = await folder.read(copy);
    if (!bytes) throw new InputError(`${folder.pathOf(copy)}, the sweep's copy of ${path}, is missing`);
    files[path] = bytes;
  }
  return { ...plan, files };
}

/** Where and how often a sweep saves its work may change from one command to the next. What it computes may not. */
function differenceBetween(held: SweepPlan, asked: SweepPlan): string | undefined {
  const aspects: Record<string, (plan: SweepPlan) => unknown> = {
    'its members have other values': ({ members }) => members.map(({ settings }) => settings),
    'its case is different': ({ members }) => members.map((member) => member.case),
    'its data files are different': ({ dataFiles }) => dataFiles,
    [`its precision is ${held.precision}`]: ({ precision }) => precision,
    'it writes other outputs': ({ formats, historyEvery }) => [formats, historyEvery],
  };
  return Object.entries(aspects).find(
    ([, of]) => JSON.stringify(of(held)) !== JSON.stringify(of(asked)),
  )?.[0];
}

/** Makes the folder this sweep's, unless it is already. Refuses one that holds another. */
export async function establishSweep(store: SweepStore, { files, ...plan }: Sweep): Promise<void> {
  const write = async (folder: Folder): Promise<SweepPlan> => {
    const rival = await readPlan(folder);
    if (rival) return rival;
    if ((await folder.list()).some((name) => /^member-\d+$/.test(name)))
      throw new InputError(
        `${folder.pathOf()} holds members of a sweep but no ${PLAN_FILE}; choose another --out`,
      );
    for (const [path, copy] of Object.entries(plan.dataFiles)) await folder.write(copy, files[path]);
    await folder.write(PLAN_FILE, utf8(jsonText(plan)));
    return plan;
  };
  const root = store.folder('');
  const difference = differenceBetween((await readPlan(root)) ?? (await withSweepFolder(store, write)), plan);
  if (difference)
    throw new InputError(`${root.pathOf()} holds a different sweep: ${difference}. Choose another --out.`);
}
