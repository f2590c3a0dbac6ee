// The compact hybrids, each beside the pure WENO scheme that it falls back on.

interface SchemeChoice {
  readonly method: string;
  readonly [setting: string]: string | number;
}

interface Hybrid {
  /** With the same Courant number. */
  readonly schemes: readonly [hybrid: SchemeChoice, weno: SchemeChoice];
  /** The case whose first steps are timed. Few of their faces need WENO, so this is the hybrid at its best. */
  readonly stretch: string;
  /** The case that is timed to its end. */
  readonly whole: { readonly case: string; readonly cells: readonly [number, number] };
}

export const HYBRIDS: readonly Hybrid[] = [
  {
    schemes: [{ method: 'compact-rbf', detect: 'rho' }, { method: 'weno' }],
    stretch: 'kelvin-helmholtz',
    whole: { case: 'compact-double-mach', cells: [400, 100] },
  },
  {
    schemes: [
      { method: 'compact-weno', cfl: 0.5 },
      { method: 'weno', cfl: 0.5 },
    ],
    stretch: 'relativistic-jet',
    whole: { case: 'relativistic-jet', cells: [125, 125] },
  },
  {
    schemes: [
      { method: 'compact-weno', weights: 'js', cfl: 0.25 },
      { method: 'weno', wenoOrder: 7, weights: 'js', cfl: 0.25 },
    ],
    stretch: 'decaying-turbulence',
    whole: { case: 'decaying-turbulence', cells: [96, 96] },
  },
];

export function variantName(name: string, { method }: SchemeChoice): string {
  return `${name} by ${method}`;
}
