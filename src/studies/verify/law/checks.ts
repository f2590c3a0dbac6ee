// Laws that are typed into a case, against exact solutions and against the built-in Euler equations.

import { spacing } from '../../../common/grid.ts';
import { normsOfDifference, totalsOf } from '../../../simulation/diagnostics.ts';
import { type Check, EXACT, Source } from '../check.ts';
import { errorOf, frontAlongRow, highest, samplesOf, valueAt } from '../measures.ts';
import { type GasState, twoGases } from './typed-gas.ts';

const BUILT_IN = new Source('built-in Euler equations');
const DESIGN = new Source("the method's order");

const PERIODIC = { domain: { x: [0, '2*pi'] }, boundary: 'periodic', time: { end: 0.5 } };

/** Each gives `u` exactly. The first two need no source, and the last has one that makes its `u` a solution. */
const SMOOTH = {
  'a nonlinear system': {
    ...PERIODIC,
    system: {
      variables: ['u', 'q'],
      flux: { x: ['q', 'q^2/u + (q - u)^2/2 + (q - u)'] },
      speeds: { x: [-3, 4] },
    },
    initial: { u: '2 + sin(x)', q: 'u' },
    exact: { u: '2 + sin(x - t)' },
  },
  'a flux of x and t': {
    ...PERIODIC,
    system: { variables: ['u'], flux: { x: 'a*u' }, speeds: { x: 'a' } },
    parameters: { a: '2*t - cos(3*t)/(3 + sin(x - t^2))' },
    initial: { u: '3 + sin(x)' },
    exact: { u: '3 + sin(x - t^2)' },
  },
  'fluxes of x, y and t, and a source': {
    ...PERIODIC,
    domain: { x: [0, '2*pi'], y: [0, '2*pi'] },
    system: {
      variables: ['u'],
      flux: { x: 'a*u^2/2', y: 'cos(x + y)*u' },
      speeds: { x: 'a*u', y: 'cos(x + y)' },
      source: '(a*u + cos(x + y) - 1)*cos(x + y - t) - sin(x + y)*u',
    },
    parameters: { a: '0.3 + 0.2*sin(y + t)' },
    initial: { u: '2 + sin(x + y)' },
    exact: { u: '2 + sin(x + y - t)' },
  },
};

function converges(name: keyof typeof SMOOTH, method: 'aweno' | 'finite-volume', small = false): Check {
  const smooth = SMOOTH[name];
  const [scheme, order, counts] =
    method === 'aweno' ? [{ cfl: '0.4*dx^(2/3)' }, 5, [32, 64]] : [{ method }, 2, [64, 128]];
  return {
    name: `${name}, ${method}`,
    float64: true,
    small,
    async run(solve) {
      const errors: number[] = [];
      for (const count of counts) {
        const cells = Object.keys(smooth.domain).map(() => count);
        errors.push(errorOf(await solve(smooth, { cells, scheme }), 'u').l1);
      }
      return [DESIGN.above('order in L1', Math.log2(errors[0] / errors[1]), order - 0.25)];
    },
  };
}

const BOX = {
  domain: { x: [0, 1], y: [0, 0.8] },
  cells: [30, 20],
  boundary: { all: 'wall', top: 'outflow' },
  solids: ['0.6 < x < 0.7 and 0.2 < y < 0.4'],
  time: { end: 0.15 },
};
const BLAST: readonly GasState[] = [
  { rho: '1 + 0.5*sin(5*x + 3*y)', u: 0.3, v: -0.2, p: '1 + 0.2*cos(4*x - 7*y)' },
  { where: '(x - 0.3)^2 + (y - 0.3)^2 < 0.04', rho: '2 + x*y', u: -0.1, v: 0.4, p: '8 + x' },
];

/**
 * The finite-volume method is the same arithmetic in another order. WENO weights have an ε, which the built-in gas
 * measures against the local state and a typed-in law against its largest.
 */
function agreesWithEuler(scheme: Record<string, string>, tolerance: number, small = false): Check {
  return {
    name: `Euler typed in, ${Object.values(scheme).join(', ')}`,
    float64: true,
    small,
    async run(solve) {
      const [builtIn, typed] = twoGases({ ...BOX, scheme }, BLAST);
      const [own, other] = [await solve(typed), await solve(builtIn)];
      const { max } = normsOfDifference(own.frame.fields.rho, other.frame.fields.rho, own.frame.solid);
      return [
        BUILT_IN.below('largest gap in density', max, tolerance),
        BUILT_IN.exactly('steps', own.status.steps, other.status.steps),
      ];
    },
  };
}

const burgers: Check = {
  name: 'burgers',
  small: true,
  async run(solve) {
    const { problem, frame } = await solve('burgers');
    const shock = Math.PI + frame.time / 2;
    // Each value has kept to its characteristic, which left from `start`.
    const exactAt = (x: number): number => {
      const from = x < shock ? x : x - 2 * Math.PI;
      let [low, high] = [-2, 2];
      for (let start = 0; high - low > 1e-12; start = (low + high) / 2) {
        if (start + frame.time * (0.5 + Math.sin(start)) < from) low = start;
        else high = start;
      }
      return 0.5 + Math.sin(low);
    };
    const smooth = samplesOf(frame, 'u').filter(({ x }) => Math.abs(x - shock) > 0.2);
    const gaps = smooth.map(({ x, value }) => Math.abs(value - exactAt(x)));
    const { u } = frame.fields;
    const front = u.findIndex((value, cell) => value > 0.5 && u[cell + 1] <= 0.5) + 1;
    const dx = spacing(frame.grid, 'x');
    return [
      EXACT.within('place of the shock', front * dx, shock, dx),
      EXACT.below('largest error away from it', highest(gaps), 1e-4),
      EXACT.withinShare('total', totalsOf(problem, frame).u, Math.PI, 1e-5),
    ];
  },
};

function buckleyLeverett(method: string): Check {
  return {
    name: `buckley-leverett, ${method}`,
    async run(solve) {
      const { frame } = await solve('buckley-leverett', { 'scheme.method': method });
      // The shock is the tangent from the origin to the flux. In the fan, s = 0.7 moves at the flux's slope there.
      const [behind, speed] = [Math.sqrt(1 / 3), (1 + Math.sqrt(3)) / 2];
      const front = frontAlongRow(frame, 's', 0, behind / 2);
      return [
        EXACT.within('place of the shock', front, speed * frame.time, 2 * spacing(frame.grid, 'x')),
        EXACT.withinShare('s in the fan', valueAt(frame, 's', (frame.time * 0.21) / 0.535 ** 2), 0.7, 0.01),
      ];
    },
  };
}

function damBreak(scheme: Record<string, string>): Check {
  return {
    name: `dam-break, ${Object.values(scheme).join(', ')}`,
    async run(solve) {
      const { problem, frame } = await solve('dam-break', { scheme });
      const [depth, velocity, bore] = [3.961748, 7.340769, 9.819295];
      const front = frontAlongRow(frame, 'h', 0, (1 + depth) / 2);
      return [
        EXACT.withinShare('depth behind the bore', valueAt(frame, 'h', 40), depth, 1e-3),
        EXACT.withinShare('discharge there', valueAt(frame, 'q', 40), depth * velocity, 1e-3),
        EXACT.within('place of the bore', front, bore * frame.time, spacing(frame.grid, 'x')),
        EXACT.withinShare('volume', totalsOf(problem, frame).h, 1100, 1e-5),
      ];
    },
  };
}

/** The exact density falls all the way from 3 to 1, so any rise is ringing. */
const cleanShock: Check = {
  name: 'an isothermal shock, without eigenvectors',
  small: true,
  async run(solve) {
    const { frame } = await solve({
      system: {
        variables: ['rho', 'm'],
        flux: { x: ['m', 'm^2/rho + rho'] },
        speeds: { x: ['m/rho - 1', 'm/rho + 1'] },
      },
      domain: { x: [0, 1] },
      cells: 200,
      initial: { rho: 'if(x < 0.5, 3, 1)', m: 0 },
      boundary: 'outflow',
      time: { end: 0.2 },
    });
    const { rho } = frame.fields;
    const rises = rho.subarray(1).map((value, cell) => value - rho[cell]);
    return [EXACT.below('largest rise in density, over the jump', highest(rises) / 2, 0.005)];
  },
};

const advection: Check = {
  name: 'advection',
  async run(solve) {
    const { problem, frame } = await solve('advection', {
      cells: [64, 64],
      'parameters.period': 1,
      time: { end: 1 },
    });
    return [
      EXACT.below(
        'largest error after a period',
        normsOfDifference(frame.fields.dye, problem.initial.dye).max,
        0.02,
      ),
      EXACT.withinShare('total', totalsOf(problem, frame).dye, Math.PI * 0.1 ** 2, 1e-4),
    ];
  },
};

const CHECKS: readonly Check[] = [
  converges('a nonlinear system', 'aweno', true),
  converges('a flux of x and t', 'aweno', true),
  converges('fluxes of x, y and t, and a source', 'aweno'),
  ...Object.keys(SMOOTH).map((name) => converges(name as keyof typeof SMOOTH, 'finite-volume')),
  agreesWithEuler({ flux: 'lcd' }, 1e-6, true),
  agreesWithEuler({ flux: 'central-upwind' }, 1e-6),
  agreesWithEuler({ flux: 'rusanov', interpolation: 'components' }, 1e-6),
  agreesWithEuler({ method: 'finite-volume', flux: 'central-upwind' }, 1e-11, true),
  agreesWithEuler({ method: 'finite-volume', flux: 'lcd' }, 1e-11),
  burgers,
  advection,
  cleanShock,
  buckleyLeverett('aweno'),
  buckleyLeverett('finite-volume'),
  damBreak({ flux: 'central-upwind' }),
  damBreak({ flux: 'lcd' }),
  damBreak({ flux: 'hll' }),
  damBreak({ method: 'finite-volume' }),
];

export default CHECKS;
