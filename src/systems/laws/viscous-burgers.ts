// Burgers' equation with viscosity: u_t + (u²/2)_x = ν u_xx.

import type { System } from '../../problem/system.ts';
import { optionalAmount } from '../euler/transport.ts';
import { VELOCITY } from '../units.ts';

const viscousBurgers: System = {
  name: 'viscous-burgers',
  title: "Burgers' equation",
  dimensions: 1,
  method: 'compact-weno',
  usualSettings: { weights: 'js' },
  shaders: ({ shader }) => [shader('systems/viscous-burgers')],
  faults: ['a value is not finite'],
  primitive: [{ name: 'u', title: 'velocity', unit: VELOCITY, along: 'x' }],
  conserved: [{ name: 'u', title: 'velocity', unit: VELOCITY, along: 'x' }],
  parameters: { viscosity: optionalAmount('Kinematic viscosity.', { density: 0, velocity: 1, length: 1 }) },
  derived: {},
  isViscous: ({ viscosity }) => viscosity > 0,
  toConserved: (primitive) => [...primitive],
  toPrimitive: (conserved) => [...conserved],
  magnitudes: ([u]) => ({ density: 1, velocity: Math.abs(u) }),
};

export default viscousBurgers;
