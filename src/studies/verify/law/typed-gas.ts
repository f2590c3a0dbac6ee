// The Euler equations as a user would type them in, to be held against the built-in ones.

function wavesAlong(normal: 'u' | 'v'): object[] {
  const sound = (sign: string): object => ({
    speed: `${normal} ${sign} c`,
    vector: [1, ...['u', 'v'].map((w) => (w === normal ? `${w} ${sign} c` : w)), `H ${sign} ${normal}*c`],
  });
  const shear = normal === 'u' ? [0, 0, 1, 'v'] : [0, 1, 0, 'u'];
  return [
    sound('-'),
    { speed: normal, vector: [1, 'u', 'v', 'k'] },
    { speed: normal, vector: shear },
    sound('+'),
  ];
}

const GAS_LAW = {
  variables: ['rho', 'm', 'n', 'E'],
  flux: { x: ['m', 'm*u + p', 'n*u', '(E + p)*u'], y: ['n', 'm*v', 'n*v + p', '(E + p)*v'] },
  speeds: { x: ['u - c', 'u + c'], y: ['v - c', 'v + c'] },
  positive: ['rho', 'p'],
  reverses: { x: ['m'], y: ['n'] },
  eigenvectors: { x: wavesAlong('u'), y: wavesAlong('v') },
};

const GAS_NAMES = {
  u: 'm/rho',
  v: 'n/rho',
  k: '(u^2 + v^2)/2',
  p: '0.4*(E - rho*k)',
  c: 'sqrt(1.4*p/rho)',
  H: '(E + p)/rho',
};

export interface GasState {
  readonly where?: string;
  readonly rho: number | string;
  readonly u: number;
  readonly v: number;
  readonly p: number | string;
}

/** The same 2-D case for the built-in gas, and for the typed-in one. */
export function twoGases(setup: object, states: readonly GasState[]): [builtIn: object, typed: object] {
  const conserved = states.map(({ where, rho, u, v, p }) => ({
    where,
    rho,
    m: `rho*(${u})`,
    n: `rho*(${v})`,
    E: `(${p})/0.4 + rho*${(u * u + v * v) / 2}`,
  }));
  return [
    { ...setup, initial: states },
    { ...setup, system: GAS_LAW, parameters: GAS_NAMES, initial: conserved },
  ];
}
