// The `symmetry` section: refuses a case that is not symmetric, and removes the rounding from one that is.

import { brief, describeCell, describePoint } from '../../common/describe.ts';
import { describeCells, type Fields, type Grid, type Side } from '../../common/grid.ts';
import { ghostCells, ghostPoint, ruleAt, valuesOf } from '../../problem/boundary.ts';
import { KeyError } from '../../problem/key-error.ts';
import type { Problem, Symmetry } from '../../problem/problem.ts';
import { visibleVariables } from '../../problem/system.ts';
import { GHOSTS } from '../../schemes/assembly/layout.ts';
import { sidesOf } from './boundaries.ts';
import type { Point } from './states.ts';

type Mirror = Symmetry['mirror'];
type Setup = Pick<
  Problem,
  | 'system'
  | 'parameters'
  | 'grid'
  | 'tracers'
  | 'initial'
  | 'solid'
  | 'boundaries'
  | 'source'
  | 'damping'
  | 'time'
>;

interface Quantity {
  readonly name: string;
  readonly along?: 'x' | 'y';
  readonly positive?: boolean;
}

/** The value of `name` at a point is `sign` times that of `image` at the mirrored point. */
interface Pairing extends Quantity {
  readonly image: string;
  readonly sign: 1 | -1;
}

/** Far above the rounding of any formula, and far below a perturbation that somebody meant. */
const TOLERANCE = 1e-10;
/** When boundaries and sources are compared, as shares of the run: uneven, so as not to fall in step with a period. */
const SAMPLE_TIMES = [0, 0.137, 0.618, 1];

const MIRRORED_SIDES: Readonly<Record<Mirror, Partial<Record<Side, Side>>>> = {
  x: { left: 'right', right: 'left' },
  y: { bottom: 'top', top: 'bottom' },
  diagonal: { left: 'bottom', bottom: 'left', right: 'top', top: 'right' },
};

function refuse(reason: string): never {
  throw new KeyError(['symmetry', 'mirror'], reason);
}

/** Across the diagonal, the first component along x trades places with the first along y, and so on. */
function pairings(quantities: readonly Quantity[], mirror: Mirror): Pairing[] {
  return quantities.map((quantity) => {
    const { name, along } = quantity;
    if (mirror !== 'diagonal' || !along) return { ...quantity, image: name, sign: along === mirror ? -1 : 1 };
    const rank = quantities.filter((other) => other.along === along).indexOf(quantity);
    return {
      ...quantity,
      image: quantities.filter((other) => other.along && other.along !== along)[rank].name,
      sign: 1,
    };
  });
}

function mirrorIndex({ nx, ny }: Grid, mirror: Mirror, i: number, j: number): [number, number] {
  return mirror === 'x' ? [nx - 1 - i, j] : mirror === 'y' ? [i, ny - 1 - j] : [j, i];
}

function mirrorCell(grid: Grid, mirror: Mirror, cell: number): number {
  const [i, j] = mirrorIndex(grid, mirror, cell % grid.nx, Math.floor(cell / grid.nx));
  return j * grid.nx + i;
}

/**
 * The first place where `values` is not `sign` times `images`, or −1. A quantity that passes through zero is
 * measured against its largest value, since its rounding there is that of its neighbours.
 */
function firstMismatch(
  { sign, positive }: Pairing,
  values: ArrayLike<number>,
  images: ArrayLike<number>,
): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]) || 0);
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at] - sign * images[at]) > TOLERANCE * (positive ? values[at] : largest)) return at;
  }
  return -1;
}

function checkGrid(grid: Grid, mirror: Mirror): void {
  if (grid.dimensions === 1 && mirror !== 'x') refuse('a 1-D case can be mirrored in x only');
  if (mirror !== 'diagonal') return;
  const [width, height] = [grid.x, grid.y].map(([low, high]) => high - low);
  if (grid.nx !== grid.ny)
    refuse(`a diagonal mirror needs as many cells along x as along y, not ${describeCells(grid)}`);
  if (Math.abs(width - height) > TOLERANCE * width) {
    refuse(`a diagonal mirror needs a square domain, not ${brief(width)} by ${brief(height)}`);
  }
}

function checkParameters({ system, parameters }: Setup, mirror: Mirror): void {
  const quantities = Object.entries(system.parameters).map(([name, { along }]) => ({ name, along }));
  for (const { name, image, sign } of pairings(quantities, mirror)) {
    if (parameters[name] === sign * parameters[image]) continue;
    refuse(
      `${name} breaks the symmetry: it is ${brief(parameters[name])}, and must be ${name === image ? 0 : `equal to ${image}`}`,
    );
  }
}

function checkBoundary(
  { grid, initial, boundaries }: Setup,
  mirror: Mirror,
  pairs: readonly Pairing[],
  side: Side,
  t: number,
): void {
  const otherSide = MIRRORED_SIDES[mirror][side] ?? side;
  const differ = (what: string, point: Point): never =>
    refuse(
      `the boundaries are not symmetric: ${what} on the ${side} side at ${describePoint(grid.dimensions, point)}, t = ${brief(t)} differs from its mirror image`,
    );
  const ghosts = [...ghostCells(grid, side, GHOSTS)].flatMap(([i, j]) => {
    const [point, image] = [
      ghostPoint(grid, initial, i, j, t),
      ghostPoint(grid, initial, ...mirrorIndex(grid, mirror, i, j), t),
    ];
    const [rule, imageRule] = [ruleAt(boundaries[side]!, point), ruleAt(boundaries[otherSide]!, image)];
    const [given, imageGiven] = [valuesOf(rule), valuesOf(imageRule)];
    if (rule?.kind !== imageRule?.kind || !given !== !imageGiven) differ('the kind', point);
    return given && imageGiven ? [{ point, image, given, imageGiven }] : [];
  });
  for (const pair of [...pairs, ...pairings([{ name: 'temperature' }], mirror)]) {
    const values = ghosts.map(({ given, point }) => given[pair.name]?.evaluate(point) ?? 0);
    const images = ghosts.map(({ imageGiven, image }) => imageGiven[pair.image]?.evaluate(image) ?? 0);
    const at = firstMismatch(pair, values, images);
    if (at >= 0) differ(pair.name, ghosts[at].point);
  }
}

function checkFields(
  what: string,
  fields: Fields,
  pairs: readonly Pairing[],
  grid: Grid,
  mirror: Mirror,
): void {
  for (const pair of pairs) {
    const values = fields[pair.name];
    const images = values.map((_, cell) => fields[pair.image][mirrorCell(grid, mirror, cell)]);
    const cell = firstMismatch(pair, values, images);
    if (cell < 0) continue;
    refuse(
      `${what} are not symmetric: ${pair.name} is ${values[cell]} at ${describeCell(grid, cell)}, ` +
        `but its mirror image asks for ${pair.sign * images[cell]}`,
    );
  }
}

function mirrored(fields: Fields, pairs: readonly Pairing[], grid: Grid, mirror: Mirror): Fields {
  const entries = pairs.map(({ name, image, sign }) => {
    const field = fields[name].map((value, cell) => {
      const other = mirrorCell(grid, mirror, cell);
      if (other > cell) return value;
      // Adding zero turns a negative zero into a plain one.
      const reflected = sign * fields[image][other] + 0;
      return other === cell ? (value + reflected) / 2 : reflected;
    });
    return [name, field] as const;
  });
  return Object.fromEntries(entries);
}

/**
 * Checks a case by its values at the cells' centres, and gives what makes such fields symmetric to the bit.
 * `termsAt` gives the source or damping terms that act on the initial data at a time.
 */
export function symmetrizer(
  setup: Setup,
  { mirror }: Symmetry,
  termsAt: (section: 'source' | 'damping', t: number) => Fields,
): (fields: Fields) => Fields {
  const { system, grid, solid, initial, time } = setup;
  checkGrid(grid, mirror);
  checkParameters(setup, mirror);
  const lone = solid?.findIndex((value, cell) => value > solid[mirrorCell(grid, mirror, cell)]) ?? -1;
  if (lone >= 0)
    refuse(`the solids are not symmetric: ${describeCell(grid, lone)} is solid, but its mirror image is not`);
  const [primitive, conserved] = [system.primitive, system.conserved].map((variables) =>
    pairings(
      [...visibleVariables(variables, grid.dimensions), ...setup.tracers.map((name) => ({ name }))],
      mirror,
    ),
  );
  checkFields('the initial data', initial, primitive, grid, mirror);
  const checkTerms = (section: 'source' | 'damping', t: number): void => {
    // A rate of damping has no direction.
    const terms = conserved
      .filter(({ name, image }) => name in setup[section] || image in setup[section])
      .map((pair) => ({ ...pair, positive: false, ...(section === 'damping' && { sign: 1 as const }) }));
    if (terms.length === 0) return;
    const zeros = Object.fromEntries(terms.map(({ name }) => [name, new Float64Array(grid.nx * grid.ny)]));
    checkFields(`the ${section} terms`, { ...zeros, ...termsAt(section, t) }, terms, grid, mirror);
  };
  for (const t of SAMPLE_TIMES.map((share) => share * time.end)) {
    sidesOf(grid).forEach((side) => checkBoundary(setup, mirror, primitive, side, t));
    checkTerms('source', t);
    checkTerms('damping', t);
  }
  return (fields) => mirrored(fields, primitive, grid, mirror);
}
