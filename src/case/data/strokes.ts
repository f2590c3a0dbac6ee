// What an entry of `initial` takes from data files: all that a file holds, or one array for one variable.

import { InputError } from '../../common/errors.ts';
import { centreOfCell } from '../../common/grid.ts';
import type { Place } from '../../common/mesh/block.ts';
import type { NdArray } from '../../io/npy.ts';
import { atKey, type KeyPath } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemesFor } from '../../schemes/registry.ts';
import type { DataFiles } from '../files.ts';
import type { Stroke } from '../sampling/layers.ts';
import type { DataColumn } from '../schema.ts';
import type { Scope } from '../scope.ts';
import type { Point } from '../sections/states.ts';
import { changeName } from '../sections/steady.ts';
import { findName, requireName } from '../text/names.ts';
import { resample } from './resample.ts';
import { decodeTable, describeShape, type Table } from './table.ts';

interface DataEntry {
  readonly file?: string;
  readonly columns: ReadonlyMap<string, DataColumn>;
  readonly path: KeyPath;
}

/** A .npy file has no names, so its first index counts the variables, with or without the tracers. */
function unstack({ shape, data }: NdArray, scope: Scope): Map<string, NdArray> {
  const [count, ...inner] = shape;
  if (
    inner.length !== scope.dimensions ||
    ![scope.primitive.length, scope.stateNames.length].includes(count)
  ) {
    throw new InputError(
      `the array has the shape ${describeShape(shape)}, but its first index must count ${scope.stateNames.join(', ')}; ` +
        `for one variable, write ${scope.stateNames[0]}: { file: … }`,
    );
  }
  const size = data.length / count;
  const names = scope.stateNames.slice(0, count);
  return new Map(
    names.map((name, slot) => [name, { shape: inner, data: data.subarray(slot * size, (slot + 1) * size) }]),
  );
}

function variableNamed(typed: string, scope: Scope): string | undefined {
  return (
    findName(typed, scope.stateNames) ?? scope.primitive.find(({ title }) => findName(typed, [title]))?.name
  );
}

/** What a frame may hold besides the variables: its time, derived fields, and those that a scheme adds. */
function extrasOfFrames({ system, stateNames }: Scope, settings: Problem['scheme']): string[] {
  const ofSchemes = schemesFor(system).flatMap((scheme) =>
    ([1, 2] as const).flatMap((dimensions) => scheme.fields?.(settings, dimensions) ?? []),
  );
  return ['t', ...Object.keys(system.derived), ...stateNames.map(changeName), ...ofSchemes];
}

function everyVariable({ arrays }: Table, scope: Scope, passedOver: readonly string[]): Map<string, NdArray> {
  const stack = arrays.get('');
  if (stack) return unstack(stack, scope);
  const found = new Map<string, NdArray>();
  for (const [typed, array] of arrays) {
    const name = variableNamed(typed, scope);
    if (!name && findName(typed, passedOver)) continue;
    if (!name) {
      const { message } = scope.unknown('variable', typed, scope.stateNames);
      throw new InputError(
        `${message}; to pick single arrays, write ${scope.stateNames[0]}: { file: …, name: … }`,
      );
    }
    if (found.has(name)) throw new InputError(`it gives ${name} twice`);
    found.set(name, array);
  }
  if (found.size === 0) throw new InputError(`it holds none of ${scope.stateNames.join(', ')}`);
  return found;
}

function oneVariable({ arrays }: Table, name: string, chosen: string | undefined, scope: Scope): NdArray {
  const names = [...arrays.keys()];
  if (arrays.has('') && chosen !== undefined) throw new InputError('a .npy file has no names to choose from');
  const key = chosen ?? names.find((typed) => typed === '' || variableNamed(typed, scope) === name) ?? name;
  return arrays.get(requireName('array or column', key, names))!;
}

export function dataStrokes(
  { file, columns, path }: DataEntry,
  scope: Scope,
  { grid, scheme }: Pick<Problem, 'grid' | 'scheme'>,
  files: DataFiles,
): Stroke[] {
  const chosen = [...columns.values()].flatMap(({ name }) => name ?? []);
  const wanted = [...scope.stateNames, ...scope.primitive.map(({ title }) => title), ...chosen];
  const strokesFrom = (source: string, at: KeyPath, pick: (table: Table) => Map<string, NdArray>): Stroke[] =>
    atKey(at, () =>
      files.decode(source, (bytes) => {
        const table = decodeTable(bytes, wanted, grid.mesh);
        return [...pick(table)].map(([name, array]): Stroke => {
          const sample = resample(table, name, array, grid);
          let cell = 0;
          while (cell < grid.nx * grid.ny && sample(cell, centreOfCell(grid, cell)) === undefined) cell++;
          if (cell === grid.nx * grid.ny) throw new InputError('the data lie wholly outside the domain');
          const dependsOnPlace = grid.mesh !== undefined && table.x !== undefined;
          return {
            name,
            path: at,
            needs: [],
            isEverywhere: false,
            dependsOnPlace,
            value: (point, index) => sample(index, point as Point & Place),
          };
        });
      }),
    );
  return [
    ...(file === undefined
      ? []
      : strokesFrom(file, [...path, 'file'], (table) =>
          everyVariable(table, scope, extrasOfFrames(scope, scheme)),
        )),
    ...[...columns].flatMap(([name, column]) =>
      strokesFrom(
        column.file,
        [...path, name, 'file'],
        (table) => new Map([[name, oneVariable(table, name, column.name, scope)]]),
      ),
    ),
  ];
}
