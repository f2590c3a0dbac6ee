// From data of the right shape to a Problem, section by section.

import { describeCell } from '../common/describe.ts';
import type { Fields, Grid } from '../common/grid.ts';
import { KeyError, type KeyPath } from '../problem/key-error.ts';
import type { Problem } from '../problem/problem.ts';
import { schemesFor } from '../schemes/registry.ts';
import { accuracyOf } from '../schemes/settings.ts';
import { obstacleToSpectrum } from '../systems/spectrum.ts';
import type { DataFiles } from './files.ts';
import { readFittedMesh } from './mesh/fitted.ts';
import { readJunction } from './mesh/junction.ts';
import type { CaseData } from './schema.ts';
import type { Scope } from './scope.ts';
import { readBoundaries, sidesOf } from './sections/boundaries.ts';
import { readExact } from './sections/exact.ts';
import { readGrid } from './sections/grid.ts';
import { initialFields, initialLayers, initialSampler } from './sections/initial.ts';
import { refuseToMove } from './sections/moving-frame.ts';
import { readOutput } from './sections/output.ts';
import { readScheme } from './sections/scheme.ts';
import { firstLack, misfitOf } from './sections/scheme-fit.ts';
import { readSolids } from './sections/solids.ts';
import { forEachCell } from './sections/states.ts';
import { withChanges } from './sections/steady.ts';
import { symmetrizer } from './sections/symmetry.ts';
import { scopeOf } from './sections/system.ts';
import { readTerms } from './sections/terms.ts';
import { readTime } from './sections/time.ts';
import { findName, quote, suggestion } from './text/names.ts';

/** How a case was changed on its way from the file, which excuses what the change left without a use. */
export interface Changes {
  /** Whether an override set this key, one above it or one below it. */
  touches(path: KeyPath): boolean;
  /** Whether this name is in a formula of the file that a change may have replaced. */
  putAside(name: string): boolean;
}

/** The source or damping terms on the initial data. Refuses any that is not finite, and negative damping. */
function termFields(
  { grid, solid, initial, ...terms }: Pick<Problem, 'grid' | 'solid' | 'initial' | 'source' | 'damping'>,
  section: 'source' | 'damping',
  t: number,
): Fields {
  const entries = Object.entries(terms[section]).map(([name, formula]) => {
    const needs = Object.keys(initial).filter((other) => formula.variables.has(other));
    const field = new Float64Array(grid.nx * grid.ny);
    forEachCell(grid, t, (point, cell) => {
      if (solid?.[cell]) return;
      for (const other of needs) point[other] = initial[other][cell];
      field[cell] = formula.evaluate(point);
      const isGrowth = section === 'damping' && field[cell] < 0;
      if (t > 0 || (Number.isFinite(field[cell]) && !isGrowth)) return;
      const advice = isGrowth ? '; growth belongs in source' : '';
      throw new KeyError(
        [section, name],
        `is ${field[cell]} at the start, at ${describeCell(grid, cell)}${advice}`,
      );
    });
    return [name, field] as const;
  });
  return Object.fromEntries(entries);
}

function gridOf(data: CaseData, scope: Scope, files: DataFiles): Grid {
  if (data.junction) return readJunction(data.junction, data.cells, scope);
  const even = readGrid(data, scope);
  return data.mesh ? readFittedMesh(data.mesh, scope, even, files) : even;
}

/** A junction has a method of its own, which its case need not name. */
function schemeSection({ scheme, junction }: CaseData, system: Problem['system']): CaseData['scheme'] {
  const own = junction && schemesFor(system).find(({ takes }) => takes.includes('junction'));
  return own && !findName('method', Object.keys(scheme)) ? { ...scheme, method: own.method } : scheme;
}

/** A parameter that nothing uses is most often one of the system's, misspelt. */
function refuseUnused(data: CaseData, scope: Scope, grid: Grid, changes: Changes): void {
  const isExcused = (name: string, path: KeyPath): boolean =>
    changes.putAside(name) && !changes.touches(path);
  const unused = [...scope.definitions.keys()].find(
    (name) => !scope.used.has(name) && !isExcused(name, ['parameters', name]),
  );
  if (unused) {
    const reason = `is not a parameter of ${scope.system.name}, and no formula uses it`;
    throw new KeyError(['parameters', unused], reason + suggestion(unused, [...scope.used]));
  }
  if (data.seed !== undefined && !scope.used.has('seed') && !isExcused('noise', ['seed'])) {
    throw new KeyError(['seed'], 'has no effect, since no formula calls noise()');
  }
  const namesEverySide = sidesOf(grid).every((side) => data.boundary[side]);
  if (data.boundary.all && namesEverySide && !changes.touches(['boundary'])) {
    throw new KeyError(['boundary', 'all'], 'has no effect, since every side is named');
  }
}

export function buildProblem(
  data: CaseData,
  name: string,
  files: DataFiles,
  changes: Changes,
): { problem: Problem; doubts: readonly KeyError[] } {
  // Folders are named after it.
  if (/[\\/\p{Cc}]|^\.*$/u.test(name)) throw new KeyError(['name'], `${quote(name)} cannot name a folder`);
  const scope = scopeOf(data);
  const { tracers } = scope;
  const parameters = { ...scope.parameters() };
  const grid = gridOf(data, scope, files);
  const scheme = readScheme(schemeSection(data, scope.system), scope, Object.keys(data.damping).length > 0);
  const lack = firstLack(
    { system: scope.system, scheme: scheme.settings },
    { mesh: !!data.mesh, junction: !!data.junction },
  );
  if (lack) throw lack;
  if (grid.mesh && data.symmetry) throw new KeyError(['symmetry'], 'can be enforced on an even grid only');
  const dropLate = changes.touches(['time', 'end']) && !changes.touches(['time', 'outputs']);
  const { time, written: writtenTime } = readTime(data.time, scope, dropLate);
  const source = readTerms(data, 'source', scope);
  const damping = readTerms(data, 'damping', scope);
  const layers = initialLayers(data.initial, scope, { grid, scheme: scheme.settings }, files);
  const system = withChanges(scope.system, layers);
  const solid = readSolids(data.solids, scope, grid, files);
  const output = readOutput(data.output, scope, { system, grid, scheme: scheme.settings, solid });

  const { values } = accuracyOf({ system, scheme: scheme.settings });
  const { atCentres, start } = initialFields(layers, scope, { system, parameters, grid, solid }, values);
  const boundaries = readBoundaries(data.boundary, scope, { grid, initial: atCentres });
  const setup = {
    system,
    parameters,
    grid,
    tracers,
    initial: atCentres,
    solid,
    boundaries,
    source,
    damping,
    time,
  };
  refuseToMove(scheme.settings, setup);
  const obstacle = output.spectrum && obstacleToSpectrum(setup);
  if (obstacle) throw new KeyError(['output', 'spectrum'], `needs a flow in a periodic box, but ${obstacle}`);
  termFields(setup, 'source', 0);
  termFields(setup, 'damping', 0);
  const symmetric =
    data.symmetry && symmetrizer(setup, data.symmetry, (section, t) => termFields(setup, section, t));
  const exact = data.exact && readExact(data.exact, layers, scope, setup, values);

  refuseUnused(data, scope, grid, changes);
  const used = [...scope.definitions].filter(([parameter]) => scope.used.has(parameter));
  for (const [parameter] of used) {
    const meaning = scope.lookUp(parameter);
    if (meaning.kind === 'constant') parameters[parameter] = meaning.value;
  }
  const resolved = {
    name,
    ...data,
    $schema: undefined,
    paper: undefined,
    ...(data.junction && { domain: undefined }),
    parameters: Object.fromEntries(used),
    seed: scope.used.has('seed') ? (data.seed ?? 0) : undefined,
    boundary: Object.fromEntries(
      sidesOf(grid).map((side) => [side, data.boundary[side] ?? data.boundary.all]),
    ),
    scheme: scheme.written,
    time: writtenTime,
    output: { ...data.output, picture: output.picture },
  };
  const problem = {
    ...setup,
    initial: symmetric ? symmetric(start) : start,
    initialAt: initialSampler(layers, scope),
    name,
    title: data.title?.replace(/\p{Cc}+/gu, ' ').trim() || undefined,
    scheme: scheme.settings,
    symmetry: data.symmetry,
    output,
    exact,
    files: Object.fromEntries(files.contents),
    resolved: JSON.parse(JSON.stringify(resolved)) as Problem['resolved'],
  };
  const misfit = misfitOf(problem);
  if (misfit) throw misfit;
  return { problem: { ...problem, system: system.fittedTo?.(problem) ?? system }, doubts: scope.doubts };
}
