// The mean of a piecewise smooth function over a rectangle, or over an interval in 1-D.

export interface Integrand {
  /** A new array each time. */
  readonly valuesAt: (x: number, y: number) => number[];
  /** The same at any two points between which the function is smooth. */
  readonly pieceAt: (x: number, y: number) => string;
}

/** Its centre, and half of its width and height. In 1-D the height is zero. */
interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

type Direction = readonly [number, number];

/** Three-point Gauss quadrature, of sixth order. */
const GAUSS = { reach: Math.sqrt(3 / 5), outer: 5 / 18, inner: 8 / 18 };
/** Just inside the box, so that a jump along its edge does not count as cutting it. */
const NEARLY_EDGE = 1 - 1e-7;
/** How often a box that a jump cuts is halved. In 2-D each halving doubles the work. */
const HALVINGS = { line: 24, plane: 4 };

/** Opposite directions follow one another, for `pairedSum`. */
// prettier-ignore
const [ENDS, CORNERS, SIDES]: readonly (readonly Direction[])[] = [
  [[-1, 0], [1, 0]],
  [[-1, -1], [1, 1], [-1, 1], [1, -1]],
  [[-1, 0], [1, 0], [0, -1], [0, 1]],
];

/** Grouped so that a mirror image, or a swap of the axes, gives the same bits. */
function pairedSum([a, b, c, d]: readonly number[][]): number[] {
  return a.map((value, slot) => value + b[slot] + (c ? c[slot] + d[slot] : 0));
}

function around<Result>(
  { x, y, halfWidth, halfHeight }: Box,
  directions: readonly Direction[],
  reach: number,
  visit: (x: number, y: number) => Result,
): Result[] {
  return directions.map(([east, north]) =>
    visit(x + east * reach * halfWidth, y + north * reach * halfHeight),
  );
}

/** Written as the centre's value and a departure from it, so that a constant comes back to the bit. */
function gaussMean(box: Box, { valuesAt }: Integrand): number[] {
  const { reach, outer, inner } = GAUSS;
  const centre = valuesAt(box.x, box.y);
  const departures = (directions: readonly Direction[]): number[] =>
    pairedSum(around(box, directions, reach, valuesAt)).map(
      (sum, slot) => sum - directions.length * centre[slot],
    );
  if (box.halfHeight === 0) return departures(ENDS).map((ends, slot) => centre[slot] + outer * ends);
  const sides = departures(SIDES);
  return departures(CORNERS).map(
    (corners, slot) => centre[slot] + outer * (outer * corners + inner * sides[slot]),
  );
}

function cornersOf({ halfHeight }: Box): readonly Direction[] {
  return halfHeight === 0 ? ENDS : CORNERS;
}

export function isCut(box: Box, { pieceAt }: Integrand): boolean {
  const piece = pieceAt(box.x, box.y);
  return around(box, cornersOf(box), NEARLY_EDGE, pieceAt).some((other) => other !== piece);
}

export function meanOver(
  box: Box,
  integrand: Integrand,
  halvings = box.halfHeight === 0 ? HALVINGS.line : HALVINGS.plane,
): number[] {
  if (halvings === 0 || !isCut(box, integrand)) return gaussMean(box, integrand);
  const half = { halfWidth: box.halfWidth / 2, halfHeight: box.halfHeight / 2 };
  const parts = around(box, cornersOf(box), 1 / 2, (x, y) =>
    meanOver({ x, y, ...half }, integrand, halvings - 1),
  );
  return pairedSum(parts).map((sum) => sum / parts.length);
}
