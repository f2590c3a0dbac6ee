// Advice where the nearest spelling would not help: the words of other solvers, and keys that are left out.

import type { KeyPath } from '../../problem/key-error.ts';

/** What is typed, a name that is valid where it is meant so, and the advice. */
const OTHER_WORDS: readonly (readonly [RegExp, string, string])[] = [
  [
    /^(inflow|inlet|dirichlet|fixed)$/,
    'no-slip',
    'an inflow is a state, such as { rho: 1, u: 2, v: 0, p: 1 }',
  ],
  [/^(reflect\w*|slip|symmetry)$/, 'no-slip', 'did you mean "wall"?'],
  [/^(open|free|transmissive|neumann)$/, 'no-slip', 'did you mean "outflow"?'],
  [/^(obstacles?|body|bodies)$/, 'solids', 'did you mean "solids"?'],
  [/^(gamma|g|viscosity)$/, 'parameters', 'it belongs under "parameters"'],
  [/^(cfl|flux|method|stepper)$/, 'scheme', 'it belongs under "scheme"'],
  [/^aweno-curh$/, 'aweno', 'that is the method "aweno" with its default settings'],
  [/^bound-preserving$/, 'aweno', 'that is the method "finite-volume"'],
  [/^contact-sharpening$/, 'aweno', 'that is the method "fully-discrete", or the flux "sharp-contact"'],
  [/^quasi-lagrangian$/, 'aweno', 'that is the setting "movingFrame"'],
  [/^hybrid-compact-rbf$/, 'aweno', 'that is the method "compact-rbf"'],
  [/^compressible-turbulence$/, 'aweno', 'that is the method "compact-weno"'],
  [/^adaptive-aweno$/, 'aweno', 'that is the method "aweno" with adaptive: true'],
];

const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['domain', '{ x: [0, 2], y: [0, 1] }'],
  ['cells', '[200, 100], or 400 in 1-D'],
  ['initial', '{ rho: 1, u: 0, v: 0, p: 1 }'],
  ['boundary', 'outflow, wall or periodic'],
  ['time', '{ end: 0.2 }'],
  ['system.variables', '[h, q]'],
  ['system.flux', '{ x: [q, q^2/h + g*h^2/2] }, with a formula for each variable'],
  ['system.speeds', '{ x: [u - c, u + c] }, the slowest wave and the fastest'],
]);

export function hintFor(typed: string, valid: readonly string[]): string | undefined {
  return OTHER_WORDS.find(
    ([words, beside]) => words.test(typed.toLowerCase()) && valid.includes(beside),
  )?.[2];
}

export function missingKeyReason(path: KeyPath): string {
  const example = EXAMPLES.get(path.join('.'));
  return example ? `is missing; give one such as ${example}` : 'is missing';
}
