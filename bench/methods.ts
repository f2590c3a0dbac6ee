// A case for each method, to be timed beside the core scheme.

export interface MethodSample {
  /** As `machstem verify` names the method. */
  readonly title: string;
  readonly case: string;
  readonly dimensions: 1 | 2;
  /** Counts that `cells` has besides those of the grid. */
  readonly moreCells?: readonly number[];
  readonly overrides?: Readonly<Record<string, unknown>>;
}

function gas(title: string, scheme: object): MethodSample {
  return { title, case: 'kelvin-helmholtz', dimensions: 2, overrides: { scheme } };
}

function wave(title: string, scheme: object): MethodSample {
  return { title, case: 'density-wave', dimensions: 1, overrides: { scheme } };
}

/** In 2-D and in 1-D, where a cell has half the faces. */
export const CORE_SAMPLES = { 2: gas('aweno-curh', {}), 1: wave('aweno-curh in 1-D', {}) };

export const METHOD_SAMPLES: readonly MethodSample[] = [
  gas('adaptive-aweno', { adaptive: true }),
  gas('bound-preserving', { method: 'finite-volume' }),
  gas('quasi-lagrangian', { method: 'finite-volume', movingFrame: 'xy' }),
  gas('hybrid-compact-rbf', { method: 'compact-rbf' }),
  { title: 'compressible-turbulence', case: 'decaying-turbulence', dimensions: 2 },
  { title: 'relativistic', case: 'relativistic-jet', dimensions: 2 },
  { title: 'law', case: 'advection', dimensions: 2 },
  { title: 'nonconvex', case: 'kpp', dimensions: 2 },
  { title: 'elasticity', case: 'elastic-strips', dimensions: 2, overrides: { 'initial.1': null } },
  { title: 'mhd', case: 'alfven-wave', dimensions: 2 },
  { title: 'multifluid', case: 'helium-bubble', dimensions: 2 },
  { title: 'semi-implicit-rk', case: 'island-lake', dimensions: 2 },
  { title: 'equilibrium-lcd', case: 'gravity-blast', dimensions: 2 },
  { title: 'thermal-shallow-water', case: 'thermal-vortex', dimensions: 2 },
  { title: 'atmosphere', case: 'atmosphere-slope', dimensions: 2 },
  { title: 'chemotaxis-dg', case: 'keller-segel', dimensions: 2 },
  wave('contact-sharpening', { method: 'fully-discrete' }),
  { title: 'traffic', case: 'traffic-accuracy', dimensions: 1 },
  { title: 'stochastic-galerkin', case: 'stochastic-sod', dimensions: 1 },
  { title: 'river-junctions', case: 'junction-pulse', dimensions: 1, moreCells: [8] },
];
