import type { Parameters } from '../../problem/system.ts';
import { elasticSystem, PER_STRESS } from '../elasticity/elastic-system.ts';
import { PURE } from '../units.ts';

const stiffness = (stress: number, { alpha, beta }: Parameters): number =>
  Math.sqrt(alpha ** 2 + 4 * beta * stress);

export default elasticSystem({
  name: 'elasticity',
  title: 'Elastic waves',
  shaders: ['methods/elasticity/quadratic-law'],
  parameters: {
    alpha: {
      description: 'The stress is alpha z + beta z², where z is the modulus times the strain.',
      default: 1,
      unit: PURE,
      check: (value) => (value >= 0 ? undefined : 'must not be negative'),
    },
    beta: {
      description: 'The nonlinear term of the stress; zero gives acoustics.',
      default: 0,
      unit: PER_STRESS,
    },
  },
  stress: (load, { alpha, beta }) => load * (alpha + beta * load),
  load: (stress, parameters) => (2 * stress) / (parameters.alpha + stiffness(stress, parameters)),
  stiffness,
  work: (load, { alpha, beta }) => load ** 2 * (alpha / 2 + (beta * load) / 3),
});
