// What the schemes of fifth order and more share.

import type { Problem } from '../../problem/problem.ts';
import type { SourceFile } from '../../program/program.ts';
import { shader } from '../assembly/shaders.ts';

/** Defines `weno_increments`, `roughness_of` and `weno_factors`, by the case's `weights`. */
export function wenoSources({ scheme }: Problem): SourceFile[] {
  return [shader('reconstruction/weno'), shader(`reconstruction/weights-${scheme.weights}`)];
}

/** Defines `face_flux` for tracers, which ride on any mass flux of fifth order or more. */
export function wenoTracerSources(problem: Problem): SourceFile[] {
  const solids = problem.solid !== undefined;
  return [...wenoSources(problem), shader('faces/aweno-tracers'), shader('faces/tracers', { solids })];
}
