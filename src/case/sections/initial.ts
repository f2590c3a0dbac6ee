// The `initial` section.

import { describeCell } from '../../common/describe.ts';
import type { Fields } from '../../common/grid.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { CellValues, Problem } from '../../problem/problem.ts';
import { dataStrokes } from '../data/strokes.ts';
import type { DataFiles } from '../files.ts';
import { formulaOf } from '../formula/formula.ts';
import { CELL } from '../formula/noise.ts';
import { cellAverages } from '../sampling/averages.ts';
import { Brush, formulaStrokes, type Layer, paint, refuseHidden } from '../sampling/layers.ts';
import type { Amount, CaseData, DataColumn } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { byVariable, entriesOf, valueCheck } from './states.ts';
import { steadyLayer } from './steady.ts';

const PATH = ['initial'];

export function initialLayers(
  section: CaseData['initial'],
  scope: Scope,
  setup: Pick<Problem, 'grid' | 'scheme'>,
  files: DataFiles,
): Layer[] {
  const allowed = [...scope.axes, 't', CELL];
  const defaults = [...scope.defaults].map(([name, value]) => ({
    name,
    path: PATH,
    needs: [],
    isEverywhere: true,
    value: () => value,
  }));
  const base: Layer = { path: PATH, strokes: defaults };
  const layers: Layer[] = [];
  for (const { entry, path } of entriesOf(section, PATH)) {
    const { where: condition, file, steady, ...values } = entry;
    if (steady) {
      if (Object.keys(entry).length > 1)
        throw new KeyError(path, '"steady" is an entry of its own, without other keys');
      layers.push(steadyLayer(steady, path, scope, setup.grid, [base, ...layers]));
      continue;
    }
    const where =
      condition === undefined
        ? undefined
        : formulaOf(scope.condition(condition, [...path, 'where'], allowed));
    const amounts = new Map<string, Amount>();
    const columns = new Map<string, DataColumn>();
    for (const [name, value] of byVariable(values, path, scope)) {
      if (typeof value === 'object') columns.set(name, value);
      else amounts.set(name, value);
    }
    if (file === undefined && amounts.size + columns.size === 0)
      throw new KeyError(path, 'gives no variable');
    // Data lie under the entry's formulas, which can then use them.
    const data = dataStrokes({ file, columns, path }, scope, setup, files);
    const formulas = formulaStrokes(amounts, path, scope, allowed, [
      base,
      ...layers,
      { path, strokes: data },
    ]);
    const picksWholeCells = data.length > 0 || scope.usesCellSize([condition, ...amounts.values()]);
    for (const strokes of [data, formulas])
      if (strokes.length > 0) layers.push({ path, where, picksWholeCells, strokes });
  }
  refuseHidden(layers);
  return [base, ...layers];
}

function refuseImpossible(
  fields: Fields,
  { checkState }: Scope,
  { grid, solid }: Pick<Problem, 'grid' | 'solid'>,
): void {
  for (let cell = 0; checkState && cell < grid.nx * grid.ny; cell++) {
    const fault = !solid?.[cell] && checkState((name) => fields[name]?.[cell]);
    if (fault) throw new KeyError(PATH, `${fault} at ${describeCell(grid, cell)}`);
  }
}

export function initialSampler(layers: readonly Layer[], scope: Scope): Problem['initialAt'] {
  const brush = new Brush(layers, scope.stateNames);
  const point = { x: 0.5, y: 0.5, t: 0, [CELL]: 0 };
  return (cell, { x, y }) => {
    [point.x, point.y, point[CELL]] = [x, y, cell];
    return brush.valuesAt(point, cell, point);
  };
}

/** The values at the cells' centres, and those that the method starts from. */
export function initialFields(
  layers: readonly Layer[],
  scope: Scope,
  setup: Pick<Problem, 'system' | 'parameters' | 'grid' | 'solid'>,
  values: CellValues,
): { atCentres: Fields; start: Fields } {
  const check = (name: string): ReturnType<typeof valueCheck> => valueCheck(scope, name);
  const brush = new Brush(layers, scope.stateNames);
  const atCentres = paint(brush, { ...setup, path: PATH, check }, 0);
  refuseImpossible(atCentres, scope, setup);
  const start = values === 'averages' ? cellAverages(setup, brush, atCentres, 0) : atCentres;
  for (const path of new Set(brush.unused.map((layer) => layer.path))) {
    scope.doubts.push(
      new KeyError([...path, 'where'], 'holds at the centre of no fluid cell, so the entry has no effect'),
    );
  }
  return { atCentres, start };
}
