import type { Unit } from '../problem/system.ts';

export const PURE: Unit = { density: 0, velocity: 0 };
export const DENSITY: Unit = { density: 1, velocity: 0 };
export const VELOCITY: Unit = { density: 0, velocity: 1 };
export const MOMENTUM: Unit = { density: 1, velocity: 1 };
export const PRESSURE: Unit = { density: 1, velocity: 2 };
