// The WGSL functions that a case's own formulas become. Formulas see the case's units; their results are scaled.

import { insideName } from '../../problem/boundary.ts';
import type { BoundaryRule, Formula, Problem } from '../../problem/problem.ts';
import type { SourceFile } from '../../program/program.ts';
import { scaleOf, type Scales } from './scales.ts';
import { shader } from './shaders.ts';
import { componentOf, stateOf } from './state-type.ts';
import { planesOf } from './system-sources.ts';

/** The two sets of fields that a scheme advances: the system's own variables, and the tracers they carry. */
export type FieldKind = 'system' | 'tracers';

export const PLACE = { x: 'place.x', y: 'place.y', t: 'time' };

function literal(value: number): string {
  return `(${value.toExponential()})`;
}

/** A constant is scaled here in float64, so it may lie outside float32's range in the case's units. */
export function scaled(
  formula: Formula | undefined,
  scale: number,
  variables: Record<string, string>,
): string {
  if (!formula) return '0.0';
  if (formula.variables.size === 0) return literal(formula.evaluate({}) / scale);
  return `(${formula.toWgsl(variables)}) * ${literal(1 / scale)}`;
}

/** Each primitive variable in the case's units, given WGSL for a scaled state of them. */
function inCaseUnits({ system }: Problem, scales: Scales, primitive: string): [string, string][] {
  return system.primitive.map(({ name, unit }, index) => [
    name,
    `(${componentOf(primitive, index)} * ${literal(scaleOf(unit, scales))})`,
  ]);
}

function givenState(
  problem: Problem,
  scales: Scales,
  kind: FieldKind,
  state: Readonly<Record<string, Formula>>,
): string {
  const { system, tracers } = problem;
  const inside = inCaseUnits(problem, scales, 'to_primitive(inside)').map(
    ([name, value]) => [insideName(name), value] as const,
  );
  const variables = { ...PLACE, ...Object.fromEntries(inside) };
  const primitive = system.primitive.map(({ name, unit }) =>
    scaled(state[name], scaleOf(unit, scales), variables),
  );
  if (kind === 'system') return `from_primitive(${stateOf(planesOf(problem), primitive)})`;
  const amounts = tracers.map((name, index) => scaled(state[name], scales.tracers[index], PLACE));
  return `${primitive[0]} * ${stateOf(1, amounts)}`;
}

/** `boundary_at`, for shaders/passes/ghosts.wgsl. */
export function boundaryFunction(problem: Problem, scales: Scales, kind: FieldKind): SourceFile[] {
  const statement = (side: string, rule: BoundaryRule): string => {
    const where = rule.where ? ` & ((${rule.where.toWgsl(PLACE)}) != 0.0)` : '';
    const boundary =
      rule.kind === 'state'
        ? `GIVEN, ${givenState(problem, scales, kind, rule.state)}`
        : `${rule.kind.toUpperCase()}, State()`;
    return `  if ((side == ${side.toUpperCase()})${where}) { boundary = Boundary(${boundary}); }`;
  };
  const text = [
    'fn boundary_at(side: i32, place: vec2f, time: f32, inside: State) -> Boundary {',
    '  var boundary = Boundary(UNSET, State());',
    ...Object.entries(problem.boundaries).flatMap(([side, rules]) =>
      rules.map((rule) => statement(side, rule)),
    ),
    '  return boundary;',
    '}',
  ].join('\n');
  return [shader('common/formulas'), { name: 'boundaries of the case', text }];
}

/** The sections of a case that give a formula for each conserved variable or tracer. */
type Terms = 'source' | 'damping';

/** The formula of each component, with the scale of that component. */
function termsOf(
  problem: Problem,
  scales: Scales,
  kind: FieldKind,
  terms: Terms,
): [Formula | undefined, number][] {
  const components: [string, number][] =
    kind === 'system'
      ? problem.system.conserved.map(({ name, unit }) => [name, scaleOf(unit, scales)])
      : problem.tracers.map((name, index) => [name, scales.density * scales.tracers[index]]);
  // Damping is a share of its component, whatever that one's unit.
  return components.map(([name, scale]) => [problem[terms][name], terms === 'source' ? scale : 1]);
}

export function termsReadTracers({ source, damping, system, tracers }: Problem, kind: FieldKind): boolean {
  const names = kind === 'system' ? system.conserved.map(({ name }) => name) : tracers;
  return [source, damping].some((terms) =>
    names.some((name) => tracers.some((tracer) => terms[name]?.variables.has(tracer))),
  );
}

/** `formula_source` or `formula_damping`, for shaders/passes/update.wgsl; nothing if these fields have no such term. */
export function termFunction(problem: Problem, scales: Scales, kind: FieldKind, terms: Terms): SourceFile[] {
  const components = termsOf(problem, scales, kind, terms);
  if (!components.some(([formula]) => formula)) return [];
  const variables = {
    ...PLACE,
    ...Object.fromEntries(inCaseUnits(problem, scales, 'primitive')),
    ...Object.fromEntries(
      problem.tracers.map((name, index) => [name, `(amounts[${index}] * ${literal(scales.tracers[index])})`]),
    ),
  };
  const [flow, carried] = kind === 'system' ? ['input', 'carried'] : ['carrier', 'input'];
  const text = [
    `fn formula_${terms}(index: i32, place: vec2f, time: f32) -> State {`,
    `  let primitive = to_primitive(load_${flow}(index));`,
    termsReadTracers(problem, kind) ? `  let amounts = ${carried}[index] / max(primitive.x, TINY);` : '',
    `  return ${stateOf(
      planesOf(problem),
      components.map(([formula, scale]) => scaled(formula, scale / scales.time, variables)),
    )};`,
    '}',
  ].join('\n');
  return [shader('common/formulas'), { name: `${terms} terms of the case`, text }];
}
