import { elasticSystem, PER_STRESS } from '../elasticity/elastic-system.ts';

export default elasticSystem({
  name: 'exponential-elasticity',
  title: 'Elastic waves',
  shaders: ['common/small-arguments', 'methods/elasticity/exponential-law'],
  parameters: {
    beta: {
      description: 'The stress is (exp(beta z) − 1) / beta, where z is the modulus times the strain.',
      default: 1,
      unit: PER_STRESS,
      check: (value) => (value > 0 ? undefined : 'must be positive'),
    },
  },
  stress: (load, { beta }) => Math.expm1(beta * load) / beta,
  load: (stress, { beta }) => Math.log1p(beta * stress) / beta,
  stiffness: (stress, { beta }) => 1 + beta * stress,
  work: (load, { beta }) => (Math.expm1(beta * load) / beta - load) / beta,
});
