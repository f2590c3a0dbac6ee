// The fields that sum a sweep up: the mean and deviation of each ensemble, and Cesàro averages over the grids.

import { groups } from 'd3-array';
import type { Overrides } from '../../case/overrides.ts';
import { requireName } from '../../case/text/names.ts';
import { InputError } from '../../common/errors.ts';
import type { Frame } from '../../common/frame.ts';
import type { Folder } from '../../io/folder.ts';
import { encodeFrameNpz } from '../../io/frame-arrays.ts';
import { framePicturePng } from '../../plot/frame-picture.ts';
import { normsOfDifference } from '../../simulation/diagnostics.ts';
import { maskOfGaps, transferFrame } from '../transfer/transfer.ts';
import { describeSettings, describeValue, shortKey } from '../variation.ts';
import { type FinishedMember, readMemberFrame } from './finished-member.ts';
import { Moments, type SampledFrame } from './moments.ts';
import { type Sweep, variedKeys } from './plan.ts';

export interface Statistic {
  readonly kind: keyof typeof KINDS;
  /** What its members have in common. For a Cesàro average, `cells` is the finest of their grids. */
  readonly settings: Overrides;
  readonly members: readonly number[];
  readonly time: number;
  /** Of a Cesàro average: for each field, the mean absolute change from that of one grid fewer. */
  readonly change?: Readonly<Record<string, number>>;
  /** In the statistics folder. */
  readonly files: readonly string[];
}

const KINDS = {
  mean: { files: ['mean', 'deviation'], titles: ['mean of', 'deviation of'], counted: 'members' },
  cesaro: {
    files: ['cesaro', 'cesaro-deviation'],
    titles: ['Cesàro average of', 'deviation over'],
    counted: 'grids',
  },
};
const STATISTIC_FILE = /^(mean|deviation|cesaro|cesaro-deviation)-\d{4,}\b.*\.(npz|png)$/;

/** The keys in which the members of an ensemble differ. */
export function ensembleKeys(sweep: Sweep, asked?: readonly string[]): string[] {
  const keys = variedKeys(sweep);
  if (!asked) return keys.includes('seed') ? ['seed'] : keys.includes('cells') ? [] : keys;
  if (asked.includes('cells'))
    throw new InputError('--mean-over does not take cells: the mean over grids is the Cesàro average');
  const others = keys.filter((key) => key !== 'cells');
  return asked.map(
    (typed) =>
      others.find((key) => shortKey(key, keys) === typed) ?? requireName('varied key', typed, others),
  );
}

function without(settings: Overrides, keys: readonly string[]): Overrides {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !keys.includes(key)));
}

function groupApartFrom(members: readonly FinishedMember[], keys: readonly string[]): FinishedMember[][] {
  return groups(members, ({ settings }) => JSON.stringify(without(settings, keys))).map(([, group]) => group);
}

/** `.flux=curh.cells=64x64`. A value that is no good in a file's name gives way to the first member that has it. */
function suffixOf({ members }: Sweep, settings: Overrides): string {
  const keys = Object.keys(settings);
  const parts = keys.map((key) => {
    const label = describeValue(settings[key]);
    const first = (): number =>
      members.findIndex((member) => describeValue(member.settings[key]) === label) + 1;
    return `.${shortKey(key, keys)}=${/^[\w.+-]{1,24}$/.test(label) ? label : `as-member-${first()}`}`;
  });
  return parts.join('');
}

function changeBetween(earlier: SampledFrame, { frame, sampling }: SampledFrame): Record<string, number> {
  const { fields } = transferFrame(earlier.frame, earlier.sampling, frame.grid, sampling.values);
  return Object.fromEntries(
    Object.entries(frame.fields).map(([name, field]) => {
      const gaps = maskOfGaps(field.map((value, cell) => value - fields[name][cell]));
      return [name, normsOfDifference(field, fields[name], gaps, frame.grid.mesh?.areas).l1];
    }),
  );
}

class StatisticsWriter {
  readonly written: Statistic[] = [];

  constructor(
    private readonly sweep: Sweep,
    private readonly folder: Folder,
    private readonly over: readonly string[],
  ) {}

  /** `ensembles` differ in their grid alone, and run from coarse to fine. */
  async writeAt(time: number, ensembles: readonly FinishedMember[][], isLast: boolean): Promise<void> {
    const means: SampledFrame[] = [];
    let lastAverage: SampledFrame | undefined;
    for (const [level, members] of ensembles.entries()) {
      let moments: Moments | undefined;
      for (const member of members) {
        const frame = await readMemberFrame(member, time);
        (moments ??= new Moments(frame)).add(frame);
      }
      means.push(moments!.mean);
      const about = { like: members[0], isLast };
      if (members.length > 1)
        await this.write('mean', moments!, { ...about, members, count: members.length });
      if (level === 0) continue;
      // Chertock, Chu and Kurganov, (5.5): each coarser solution goes straight onto this grid.
      const cesaro = new Moments(means[level]);
      for (const mean of means) cesaro.add(mean);
      const change = changeBetween(lastAverage ?? means[0], cesaro.mean);
      await this.write('cesaro', cesaro, {
        ...about,
        members: ensembles.slice(0, level + 1).flat(),
        count: level + 1,
        change,
      });
      lastAverage = cesaro.mean;
    }
  }

  private async write(
    kind: Statistic['kind'],
    moments: Moments,
    about: {
      like: FinishedMember;
      members: readonly FinishedMember[];
      count: number;
      isLast: boolean;
    } & Pick<Statistic, 'change'>,
  ): Promise<void> {
    const { like, members, count, isLast, change } = about;
    const settings = without(like.settings, this.over);
    const frames: Frame[] = [moments.mean.frame, moments.deviation];
    const { time } = frames[0];
    const shared = describeSettings(without(settings, ['cells']));
    const files: string[] = [];
    for (const [index, frame] of frames.entries()) {
      const number = String(like.times.indexOf(time)).padStart(4, '0');
      const stem = `${KINDS[kind].files[index]}-${number}${suffixOf(this.sweep, settings)}`;
      await this.folder.write(`${stem}.npz`, encodeFrameNpz(frame, 'f64'));
      files.push(`${stem}.npz`);
      if (!isLast && !this.sweep.formats.includes('png')) continue;
      const heading = [
        like.problem.name,
        shared,
        `${KINDS[kind].titles[index]} ${count} ${KINDS[kind].counted}`,
      ];
      const view = index === 0 ? {} : ({ scale: 'linear', colourMap: 'inferno', range: undefined } as const);
      const picture = framePicturePng(
        { ...like.problem, title: heading.filter(Boolean).join(', ') },
        frame,
        view,
      );
      await this.folder.write(`${stem}.png`, picture);
      files.push(`${stem}.png`);
    }
    this.written.push({ kind, settings, members: members.map(({ number }) => number), time, change, files });
  }
}

/** At every output time that the members have in common. Files from an earlier gathering are replaced or removed. */
export async function writeStatistics(
  sweep: Sweep,
  members: readonly FinishedMember[],
  over: readonly string[],
  folder: Folder,
): Promise<{ statistics: Statistic[]; warnings: string[] }> {
  const writer = new StatisticsWriter(sweep, folder, over);
  const warnings = new Set<string>();
  for (const family of groupApartFrom(members, [...over, 'cells'])) {
    if (family.length < 2) continue;
    const times = [...new Set(family[0].times)].filter(
      (time) => time > 0 && family.every(({ times }) => times.includes(time)),
    );
    if (times.length === 0) warnings.add('Members that share no output time have no mean.');
    for (const time of times) await writer.writeAt(time, groupApartFrom(family, over), time === times.at(-1));
  }
  const current = new Set(writer.written.flatMap(({ files }) => files));
  for (const name of await folder.list())
    if (STATISTIC_FILE.test(name) && !current.has(name)) await folder.remove(name);
  return { statistics: writer.written, warnings: [...warnings] };
}
