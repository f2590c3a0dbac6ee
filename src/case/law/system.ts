// A law that is typed into a case, as a `System`.

import { brief } from '../../common/describe.ts';
import type { Formula, Problem } from '../../problem/problem.ts';
import type { DerivedField, System } from '../../problem/system.ts';
import { scalesOf } from '../../schemes/assembly/scales.ts';
import { systemSources } from '../../schemes/assembly/system-sources.ts';
import type { TypedLaw } from '../../systems/typed-law.ts';
import { PURE } from '../../systems/units.ts';
import { forEachCell, type Point } from '../sections/states.ts';
import { checkDirections } from './checks.ts';
import { Probe } from './probe.ts';
import { isVariable, type Law } from './read.ts';
import { checkSides } from './sides.ts';
import { type Sizes, sizesOf } from './sizes.ts';
import { faultsOf, lawShaders } from './wgsl.ts';

/** Until the case's data are known. */
const UNSIZED: Sizes = { of: {}, speed: 1, foreseenCrossings: 0 };

/** A named formula of the variables, as a field. It has no kernel, which would need its names in a shader. */
export function derivedField(title: string, formula: Formula): DerivedField {
  return {
    title,
    dimensions: [1, 2],
    compute({ grid, time, fields, solid }) {
      const names = Object.keys(fields).filter((name) => formula.variables.has(name));
      const field = new Float64Array(grid.nx * grid.ny);
      forEachCell(grid, time, (point, cell) => {
        for (const name of names) point[name] = fields[name][cell];
        field[cell] = solid?.[cell] ? NaN : formula.evaluate(point);
      });
      return field;
    },
  };
}

export function lawSystem(law: Law, derived: System['derived'] = {}, sizes = UNSIZED): TypedLaw {
  const variables = law.variables.map((name) => ({
    name,
    title: name,
    unit: { ...PURE, factor: sizes.of[name] },
    positive: law.positive.some((term) => isVariable(term, name)),
  }));
  const pointOf = (state: readonly number[]): Point =>
    Object.fromEntries(law.variables.map((name, index) => [name, state[index]]));
  const formulas = law.positive.filter(({ expression }) => expression.kind !== 'variable');
  const speeds = law.directions.flatMap((direction) => direction.speeds);
  const [hasEigenvectors, hasBounds] = [law.directions[0]?.waves !== undefined, law.positive.length > 0];
  return {
    hasEigenvectors,
    hasBounds,
    foreseenCrossings: sizes.foreseenCrossings,
    name: 'law',
    title: 'A law of its own',
    method: 'aweno',
    usualSettings: {
      positivity: hasBounds,
      interpolation: hasEigenvectors ? 'characteristic' : 'components',
    },
    primitive: variables,
    conserved: variables,
    parameters: {},
    derived,
    sited: true,
    fittedTo: (problem) => fitLaw(law, derived, problem),
    shaders: (context) => lawShaders(law, sizes.of, context),
    faults: faultsOf(law),
    hasSource: () => law.source !== undefined,
    ...(formulas.length > 0 && {
      checkState(state: readonly number[]) {
        const point = pointOf(state);
        const fault = formulas.find((term) => !(term.evaluate(point) > 0));
        return fault && `${fault.title} must be positive, but is ${brief(fault.evaluate(point))}`;
      },
    }),
    toConserved: (state) => [...state],
    toPrimitive: (state) => [...state],
    magnitudes(state) {
      // A speed that needs a place or a time has no value here, and `sizes` has measured it.
      const point = pointOf(state);
      const own = speeds.map((term) => Math.abs(term.evaluate(point))).filter(Number.isFinite);
      return { density: 1, velocity: Math.max(sizes.speed, ...own) };
    },
  };
}

/** Sizes a law to the data of its case, and refuses one that they show to be wrong. */
function fitLaw(law: Law, derived: System['derived'], problem: Problem): TypedLaw {
  const probe = new Probe(law, problem, sizesOf(law, problem));
  checkDirections(probe);
  checkSides(probe);
  const fitted = { ...problem, system: lawSystem(law, derived, probe.sizes) };
  // A formula that no kernel can hold is refused now, while its line is known.
  systemSources(fitted, scalesOf(fitted));
  return fitted.system;
}
