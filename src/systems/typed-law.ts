// What the schemes know of a law that is typed into a case. src/case/law/ makes it.

import type { System } from '../problem/system.ts';

export interface TypedLaw extends System {
  readonly hasEigenvectors: boolean;
  /** Whether it names anything that must stay positive. */
  readonly hasBounds: boolean;
  /** The most cells that the clock alone, through the speeds or the boundaries, will make a wave cross in unit time. */
  readonly foreseenCrossings: number;
}
