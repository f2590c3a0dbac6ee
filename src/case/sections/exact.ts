// The `exact` section.

import { describeCell } from '../../common/describe.ts';
import { centre, centres, type Fields, type Grid, spacing } from '../../common/grid.ts';
import { isPeriodic } from '../../problem/boundary.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { CellValues, Problem } from '../../problem/problem.ts';
import { formulaOf } from '../formula/formula.ts';
import { cellAverages, type Profile } from '../sampling/averages.ts';
import { Brush, formulaStrokes, type Layer, paint, refuseHidden } from '../sampling/layers.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { byVariable, entriesOf, type Point } from './states.ts';

type Section = NonNullable<CaseData['exact']>;
type Setup = Pick<
  Problem,
  'system' | 'parameters' | 'grid' | 'initial' | 'solid' | 'boundaries' | 'source' | 'damping' | 'time'
>;

interface Solution {
  readonly atCentres: (t: number, grid: Grid) => Fields;
  readonly profile: Profile;
}

const PATH = ['exact'];
/** In cells. */
const FAN_PROBE = 1e-8;

function fromFormulas(
  section: Exclude<Section, 'riemann'>,
  scope: Scope,
  { grid, solid, time }: Setup,
): Solution {
  const allowed = [...scope.axes, 't'];
  const layers: Layer[] = [];
  for (const { entry, path } of entriesOf(section, PATH)) {
    const { where, ...values } = entry;
    if (Object.keys(values).length === 0) throw new KeyError(path, 'gives no variable');
    layers.push({
      path,
      where: where === undefined ? undefined : formulaOf(scope.condition(where, [...path, 'where'], allowed)),
      strokes: formulaStrokes(byVariable(values, path, scope), path, scope, allowed, layers),
      picksWholeCells: scope.usesCellSize(Object.values(entry)),
    });
  }
  refuseHidden(layers);
  const names = scope.stateNames.filter((name) =>
    layers.some(({ strokes }) => strokes.some((stroke) => stroke.name === name)),
  );
  if (names.length === 0) throw new KeyError(PATH, 'gives no variable');
  const check = (name: string) => (value: number) =>
    Number.isFinite(value) ? undefined : `${name} is ${value}`;
  const profile = new Brush(layers, names);
  const atCentres: Solution['atCentres'] = (t, moved) =>
    paint(profile, { grid: moved, solid, path: PATH, check }, t);
  // A fault should stop the case now, not when the run is over.
  atCentres(time.end, grid);
  return { atCentres, profile };
}

function obstacleToRiemann({
  system,
  parameters,
  grid,
  solid,
  boundaries,
  source,
  damping,
}: Setup): string | undefined {
  if (!system.riemann) return `the ${system.name} system has no exact Riemann solver`;
  if (grid.dimensions === 2) return 'the case is 2-D';
  if (solid) return 'the case has solids';
  if (system.isViscous?.(parameters)) return 'the case has viscosity or heat conduction';
  if (Object.keys(source).length > 0) return 'the case has source terms';
  if (Object.keys(damping).length > 0 || system.hasDamping?.(parameters))
    return 'the case has damping or friction';
  if (isPeriodic({ boundaries }, 'x')) return 'periodic sides make a second jump';
  const force = Object.keys(system.parameters).find(
    (name) => system.parameters[name].along && parameters[name],
  );
  if (force) return `${force} is not zero`;
  return system.hasSource?.(parameters) ? 'these parameters give the system a source term' : undefined;
}

/** Where between two cell centres the conditions of `initial` switch; halfway if none does, as with a data file. */
function locateJump(layers: readonly Layer[], before: number, after: number): number {
  const pattern = (x: number): string => layers.map(({ where }) => where?.evaluate({ x, t: 0 })).join();
  if (pattern(before) === pattern(after)) return (before + after) / 2;
  let [low, high] = [before, after];
  while (high - low > Number.EPSILON * Math.max(-low, high, after - before)) {
    const middle = (low + high) / 2;
    if (pattern(middle) === pattern(before)) low = middle;
    else high = middle;
  }
  return high;
}

function fromRiemannProblem(layers: readonly Layer[], scope: Scope, setup: Setup): Solution {
  const { system, parameters, grid, initial } = setup;
  const refuse = (reason: string): never => {
    throw new KeyError(PATH, `riemann needs 1-D data with a single jump and no forces, but ${reason}`);
  };
  const obstacle = obstacleToRiemann(setup);
  if (obstacle) refuse(obstacle);
  const names = scope.primitive.map(({ name }) => name);
  const x = centres(grid, 'x');
  const jumps = [...x.keys()].filter(
    (i) => i > 0 && names.some((name) => initial[name][i] !== initial[name][i - 1]),
  );
  if (jumps.length > 1) refuse(`the state changes a second time at ${describeCell(grid, jumps[1])}`);
  const [first = 0] = jumps;
  const origin = locateJump(layers, centre(grid, 'x', first - 1), x[first]);
  const [left, right] = [0, first].map((i) =>
    system.primitive.map(({ name }) => (names.includes(name) ? initial[name][i] : 0)),
  );
  const mismatch = system.obstacleToRiemann?.(left, right);
  if (mismatch) refuse(mismatch);
  const stateAt = system.riemann!(left, right, parameters);
  const slots = names.map((name) => system.primitive.findIndex((spec) => spec.name === name));
  const valuesAt = ({ x: at, t }: Point): number[] => {
    const state = t > 0 ? stateAt((at - origin) / t) : at < origin ? left : right;
    return slots.map((slot) => state[slot]);
  };
  return {
    atCentres(t, moved) {
      const states = Array.from(centres(moved, 'x'), (at) => valuesAt({ x: at, t }));
      return Object.fromEntries(
        names.map((name, slot) => [name, Float64Array.from(states, (state) => state[slot])]),
      );
    },
    profile: {
      names,
      valuesAt,
      // Each constant state is a piece, and the fans between them, where a small step changes the state, are another.
      pieceAt({ x: at, t }) {
        const [here, beside] = [at, at + FAN_PROBE * spacing(grid, 'x')].map((x) =>
          valuesAt({ x, t }).join(),
        );
        return here === beside ? here : 'fan';
      },
    },
  };
}

/** `setup.initial` holds the values at the cells' centres, whatever the method's own `values` are. */
export function readExact(
  section: Section,
  initialLayers: readonly Layer[],
  scope: Scope,
  setup: Setup,
  ownValues: CellValues,
): NonNullable<Problem['exact']> {
  const { atCentres, profile } =
    section === 'riemann'
      ? fromRiemannProblem(initialLayers, scope, setup)
      : fromFormulas(section, scope, setup);
  return (t, grid = setup.grid, values = ownValues) =>
    values === 'points'
      ? atCentres(t, grid)
      : cellAverages({ ...setup, grid }, profile, atCentres(t, grid), t);
}
