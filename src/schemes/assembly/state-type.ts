// The WGSL type `State`, which holds all the unknowns of a cell. Up to four are a `vec4f`; more are the columns,
// or planes, of a matrix. Either adds, subtracts and scales as it stands, and the functions here do the rest.

import type { Pass, SourceFile } from '../../program/program.ts';
import { COMPONENTS } from './layout.ts';

const MOST_PLANES = 4;
export const MOST_UNKNOWNS = MOST_PLANES * COMPONENTS;

export function planesFor(unknowns: number): number {
  return Math.ceil(unknowns / COMPONENTS);
}

/** One piece of text for each plane, given how to take that plane from a state. */
function eachPlane(
  planes: number,
  write: (of: (state: string) => string, plane: number) => string,
): string[] {
  return Array.from({ length: planes }, (_, plane) =>
    write((state) => (planes === 1 ? state : `${state}[${plane}]`), plane),
  );
}

/** A function of states that applies an expression of `vec4f` to each plane. */
function planeByPlane(planes: number, name: string, states: string[], expression: string, more = ''): string {
  const pattern = new RegExp(`\\b(${states.join('|')})\\b`, 'g');
  const results = eachPlane(planes, (of) => expression.replace(pattern, of));
  const parameters = states.map((state) => `${state}: State`).join(', ');
  return `fn ${name}(${parameters}${more}) -> State { return State(${results.join(', ')}); }`;
}

/** Defines `name` for states, from `name_of_plane`, which takes as many `vec4f`. */
export function lifted(planes: number, name: string, count: number): SourceFile {
  const states = [...'abcdefgh'].slice(0, count);
  const text = planeByPlane(planes, name, states, `${name}_of_plane(${states.join(', ')})`);
  return { name: `${name} of a state`, text };
}

/** A plane with constant zeros after the last unknown, so that a compiler drops all the work on those. */
function withoutPadding(value: string, plane: number, unknowns: number): string {
  const used = unknowns - plane * COMPONENTS;
  if (used >= COMPONENTS) return value;
  return `vec4f(${value}.${'xyzw'.slice(0, used)}${', 0.0'.repeat(COMPONENTS - used)})`;
}

export function stateType(unknowns: number): SourceFile {
  const planes = planesFor(unknowns);
  const kept = eachPlane(planes, (of, plane) => withoutPadding(of('a'), plane, unknowns));
  const define = planeByPlane.bind(undefined, planes);
  const all = (test: Parameters<typeof eachPlane>[1]): string => eachPlane(planes, test).join(' & ');
  const top = eachPlane(planes, (of) => of('a')).reduce((most, plane) => `max(${most}, ${plane})`);
  const text = [
    `const PLANES = ${planes};`,
    `alias State = ${planes === 1 ? 'vec4f' : `mat${planes}x4f`};`,
    `fn plane_of(a: State, plane: i32) -> vec4f { return ${planes === 1 ? 'a' : 'a[plane]'}; }`,
    `fn filled(value: f32) -> State { return State(${eachPlane(planes, () => 'vec4f(value)').join(', ')}); }`,
    `fn without_padding(a: State) -> State { return State(${kept.join(', ')}); }`,
    define('times', ['a', 'b'], 'a * b'),
    define('over', ['a', 'b'], 'a / b'),
    define('larger', ['a', 'b'], 'max(a, b)'),
    define('smaller', ['a', 'b'], 'min(a, b)'),
    define('absolute', ['a'], 'abs(a)'),
    define('negated', ['a'], '-a'),
    define('minmod', ['a', 'b'], 'max(min(a, b), min(max(a, b), vec4f()))'),
    define('chosen', ['no', 'yes'], 'select(no, yes, condition)', ', condition: bool'),
    define('where_above', ['no', 'yes', 'a', 'b'], 'select(no, yes, a > b)'),
    `fn largest(a: State) -> f32 { let top = ${top}; return max(max(top.x, top.y), max(top.z, top.w)); }`,
    `fn is_same(a: State, b: State) -> bool { return ${all((of) => `all(${of('a')} == ${of('b')})`)}; }`,
    `fn is_finite(a: State) -> bool { return ${all((of) => `all_finite(${of('a')})`)}; }`,
    'fn is_solid(a: State) -> bool { return plane_of(a, 0).x < 0.5 * SOLID; }',
  ].join('\n');
  return { name: 'the type State', text };
}

/** The components in their order, and zeros after them. */
export function stateOf(planes: number, components: readonly string[]): string {
  const padded = Array.from({ length: planes * COMPONENTS }, (_, index) => components[index] ?? '0.0');
  return `State(${padded.join(', ')})`;
}

export function componentOf(state: string, index: number): string {
  return `plane_of(${state}, ${Math.floor(index / COMPONENTS)})[${index % COMPONENTS}]`;
}

/**
 * Defines whichever of `load_NAME(index)` and `store_NAME(index, state)` the sources call, for each bound buffer. Its
 * planes lie one after another, so that neighbouring cells stay neighbours in memory.
 */
export function stateAccess(
  unknowns: number,
  { sources, bindings }: Pick<Pass, 'sources' | 'bindings'>,
): SourceFile {
  const planes = planesFor(unknowns);
  const isCalled = (name: string): boolean => sources.some(({ text }) => text.includes(`${name}(`));
  const functions = Object.keys(bindings).flatMap((name) => {
    const element = (plane: number): string => `${name}[index${plane ? ` + ${plane} * grid.length` : ''}]`;
    const loads = eachPlane(planes, (_, plane) => withoutPadding(element(plane), plane, unknowns)).join(', ');
    const stores = eachPlane(
      planes,
      (of, plane) => `${element(plane)} = ${withoutPadding(of('value'), plane, unknowns)};`,
    ).join(' ');
    return [
      ...(isCalled(`load_${name}`)
        ? [`fn load_${name}(index: i32) -> State { return State(${loads}); }`]
        : []),
      ...(isCalled(`store_${name}`) ? [`fn store_${name}(index: i32, value: State) { ${stores} }`] : []),
    ];
  });
  return { name: 'loads and stores of states', text: functions.join('\n') };
}
