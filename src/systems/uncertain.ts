import { evolvingVariables, type System, type Variable, visibleVariables } from '../problem/system.ts';

/** Those whose moments the frames of a random case hold. The first conserved variable is the density again. */
export function uncertainVariables(system: System, dimensions: 1 | 2): Variable[] {
  return [
    ...visibleVariables(system.primitive, dimensions),
    ...evolvingVariables(system, dimensions).slice(1),
  ];
}
