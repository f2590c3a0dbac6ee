// The exact solution of the Riemann problem for two ideal or stiffened gases, with vacuum on either side or opening
// between them. A stiffened gas is an ideal one in p + p∞, so each wave is worked out in that.
// The pressure between the two nonlinear waves is the root of f_L(p) + f_R(p) + u_R − u_L.

export interface GasState {
  readonly rho: number;
  /** The velocity across the jump. */
  readonly u: number;
  readonly p: number;
}

/** p = (γ − 1) ρe − γ p∞, where p∞ is the stiffness. */
export interface Material {
  readonly gamma: number;
  readonly stiffness: number;
}

export interface RiemannSolution {
  /** The pressure between the nonlinear waves. Where that is vacuum, it is the least that both gases can have. */
  readonly starPressure: number;
  /** The speed of the contact; where vacuum opens, that of its middle, or of its one edge. */
  readonly starVelocity: number;
  /** The state on the ray x / t = `speed`. Vacuum has the ray's own velocity, which is that of its edges. */
  sample(speed: number): GasState;
}

function soundSpeed({ rho, p }: GasState, gamma: number): number {
  return rho > 0 ? Math.sqrt((gamma * p) / rho) : 0;
}

/** f(p): by how much a shock or a rarefaction that brings `side` to pressure `p` pushes the gas towards that side. */
function velocityChange(side: GasState, p: number, gamma: number): number {
  if (p > side.p) return (p - side.p) / massFlux(side, p, gamma);
  const exponent = (gamma - 1) / (2 * gamma);
  return ((2 * soundSpeed(side, gamma)) / (gamma - 1)) * Math.expm1(exponent * Math.log(p / side.p));
}

/** Through a shock that raises the pressure to `p`, by the Rankine-Hugoniot conditions. */
function massFlux(side: GasState, p: number, gamma: number): number {
  return Math.sqrt(0.5 * side.rho * ((gamma + 1) * p + (gamma - 1) * side.p));
}

/** Bisection in the logarithm: the function rises, and near vacuum its root may lie hundreds of decades down. */
function findRoot(excess: (p: number) => number, guess: number): number {
  let low = Number.MIN_VALUE;
  let high = Math.max(guess, low);
  while (excess(high) < 0) high *= 2;
  for (;;) {
    const middle = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
    if (!(middle > low && middle < high)) return high;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
}

/** The solution left of the contact, where the gas ends at pressure `p` and velocity `u`. */
function sampleLeft(side: GasState, p: number, u: number, gamma: number, speed: number): GasState {
  if (p > side.p) {
    if (speed < side.u - massFlux(side, p, gamma) / side.rho) return side;
    const compression = ((gamma + 1) * p + (gamma - 1) * side.p) / ((gamma - 1) * p + (gamma + 1) * side.p);
    return { rho: side.rho * compression, u, p };
  }
  const c = soundSpeed(side, gamma);
  if (side.rho > 0 && speed <= side.u - c) return side;
  // Inside the fan u − c is the ray's speed, and u + 2c / (γ − 1) keeps its value from outside.
  const fanSound = (2 * c + (gamma - 1) * (side.u - speed)) / (gamma + 1);
  if (p === 0 && (side.rho === 0 || fanSound <= 0)) return { rho: 0, u: speed, p: 0 };
  const fanPressure = side.p * Math.max(fanSound / c, 0) ** ((2 * gamma) / (gamma - 1));
  const pressure = Math.max(fanPressure, p);
  return {
    rho: side.rho * (pressure / side.p) ** (1 / gamma),
    u: fanPressure >= p ? speed + fanSound : u,
    p: pressure,
  };
}

function mirror({ rho, u, p }: GasState): GasState {
  return { rho, u: 0 - u, p };
}

/** The wave into one side, seen as if that were the left. Its methods take pressures as heights above `floor`. */
class Wave {
  private readonly ideal: GasState;
  private readonly gamma: number;
  private readonly stiffness: number;
  private readonly lift: number;

  constructor(state: GasState, { gamma, stiffness }: Material, floor: number) {
    this.ideal = { rho: state.rho, u: state.u, p: state.p + stiffness };
    this.gamma = gamma;
    this.stiffness = stiffness;
    this.lift = floor + stiffness;
  }

  velocityBehind(height: number): number {
    const { ideal, lift, gamma } = this;
    return ideal.rho === 0 ? ideal.u : ideal.u - velocityChange(ideal, height + lift, gamma);
  }

  /** `u` is the velocity behind the wave. A stiff gas keeps a density there even if vacuum lies beyond. */
  sample(height: number, u: number, speed: number): GasState {
    if (speed > u) return { rho: 0, u: speed, p: this.lift - this.stiffness };
    const state = sampleLeft(this.ideal, height + this.lift, u, this.gamma, speed);
    return { ...state, p: state.p - this.stiffness };
  }
}

/** A side with zero density is vacuum. Any other needs a pressure above minus its stiffness. */
export function solveTwoFluidRiemann(left: GasState & Material, right: GasState & Material): RiemannSolution {
  // The softer gas is a vacuum at this pressure.
  const floor = 0 - Math.min(left.stiffness, right.stiffness);
  const [leftWave, rightWave] = [new Wave(left, left, floor), new Wave(mirror(right), right, floor)];
  const parting = (height: number): number =>
    -(leftWave.velocityBehind(height) + rightWave.velocityBehind(height));
  const hasVacuum = left.rho === 0 || right.rho === 0 || parting(0) >= 0;
  const height = hasVacuum ? 0 : findRoot(parting, Math.max(left.p, right.p) - floor);
  const [fromLeft, fromRight] = [leftWave.velocityBehind(height), 0 - rightWave.velocityBehind(height)];
  const u = left.rho === 0 ? fromRight : right.rho === 0 ? fromLeft : (fromLeft + fromRight) / 2;
  const [leftEdge, rightEdge] = hasVacuum ? [fromLeft, fromRight] : [u, u];
  return {
    starPressure: floor + height,
    starVelocity: u,
    sample: (speed) =>
      speed < u
        ? leftWave.sample(height, leftEdge, speed)
        : mirror(rightWave.sample(height, -rightEdge, -speed)),
  };
}

/** For one ideal gas. */
export function solveRiemann(left: GasState, right: GasState, gamma: number): RiemannSolution {
  return solveTwoFluidRiemann({ ...left, gamma, stiffness: 0 }, { ...right, gamma, stiffness: 0 });
}
