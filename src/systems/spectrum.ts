// The spectrum of kinetic energy in a periodic box: Wang, Wang, Xiao, Shi and Chen (2010), (15), (16) and (32)-(35).

import { type ComplexArray, lineTransform } from '../common/fourier.ts';
import type { Frame } from '../common/frame.ts';
import { axesOf, type Grid } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';

/** Each column has an entry for each shell of wave vectors, from that of the mean flow on. */
export type Spectrum = Record<'k' | 'energy' | 'solenoidal' | 'compressive', Float64Array> & {
  /** Per unit volume, where there is a density. */
  readonly weighted?: Float64Array;
};

export function obstacleToSpectrum({
  grid,
  solid,
  boundaries,
  initial,
}: Pick<Problem, 'grid' | 'solid' | 'boundaries' | 'initial'>): string | undefined {
  if (!initial.u || (grid.dimensions === 2 && !initial.v)) return 'the system has no velocity named u and v';
  if (grid.mesh) return 'the case has a mesh';
  if (solid) return 'the case has solids';
  const [open] = Object.entries(boundaries).find(([, [{ kind }]]) => kind !== 'periodic') ?? [];
  return open && `the ${open} side is not periodic`;
}

function amplitudesOf({ nx, ny }: Grid, field: Float64Array): ComplexArray {
  const modes = { re: field.map((value) => value / (nx * ny)), im: new Float64Array(nx * ny) };
  const [alongX, alongY] = [lineTransform(nx), lineTransform(ny)];
  for (let j = 0; j < ny; j++) alongX(modes, j * nx, 1);
  for (let i = 0; i < nx; i++) alongY(modes, i, nx);
  return modes;
}

function velocitySpectrum(grid: Grid, velocity: readonly Float64Array[]): Spectrum {
  const { nx, ny } = grid;
  const [unitX, unitY = 0] = axesOf(grid).map((axis) => (2 * Math.PI) / (grid[axis][1] - grid[axis][0]));
  // Any narrower, and some shells of an oblong box would be thinly filled.
  const width = Math.max(unitX, unitY);
  const shellOf = (kx: number, ky: number): number => Math.round(Math.hypot(kx, ky) / width);
  const length = shellOf(unitX * Math.floor(nx / 2), unitY * Math.floor(ny / 2)) + 1;
  const [solenoidal, compressive] = [new Float64Array(length), new Float64Array(length)];
  const [u, v] = velocity.map((field) => amplitudesOf(grid, field));
  for (let j = 0, mode = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++, mode++) {
      const [kx, ky] = [unitX * (2 * i > nx ? i - nx : i), unitY * (2 * j > ny ? j - ny : j)];
      const size = Math.hypot(kx, ky);
      for (const part of ['re', 'im'] as const) {
        const [a, b] = [u[part][mode], v[part][mode]];
        solenoidal[shellOf(kx, ky)] += (size > 0 ? ((kx * b - ky * a) / size) ** 2 : a * a + b * b) / 2;
        if (size > 0) compressive[shellOf(kx, ky)] += ((kx * a + ky * b) / size) ** 2 / 2;
      }
    }
  }
  return {
    k: solenoidal.map((_, shell) => shell * width),
    energy: solenoidal.map((energy, shell) => energy + compressive[shell]),
    solenoidal,
    compressive,
  };
}

/** `energy` adds up to the mean of |u|²/2, and `weighted` to that of ρ|u|²/2. */
export function energySpectrum({ grid, fields }: Pick<Frame, 'grid' | 'fields'>): Spectrum {
  const { rho, u, v = new Float64Array(u.length) } = fields;
  const spectrum = velocitySpectrum(grid, [u, v]);
  if (!rho) return spectrum;
  const weighted = [u, v].map((field) => field.map((value, cell) => value * Math.sqrt(rho[cell])));
  return { ...spectrum, weighted: velocitySpectrum(grid, weighted).energy };
}
