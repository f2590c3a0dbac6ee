// The scalar law (3.4) of Kurganov, Petrova and Popov (2007), whose flux is concave below u = 1/2 and convex above.

import { least } from 'd3-array';
import type { System } from '../../problem/system.ts';
import { SCALAR_LAW } from '../nonconvex/shared.ts';

const flux = (u: number): number => (u < 0.5 ? (u * (1 - u)) / 4 : (u * (u - 1)) / 2 + 3 / 16);

const nonconvexScalar: System = {
  ...SCALAR_LAW,
  name: 'nonconvex-scalar',
  title: 'A scalar law that is not convex',
  dimensions: 1,
  shaders: ({ shader }) => ['common', 'scalars', 'scalar'].map((file) => shader(`systems/nonconvex-${file}`)),

  /** The entropy solution makes f(u) − u x/t least over a rising jump, and greatest over a falling one. */
  riemann([left], [right]) {
    return (speed) => {
      const inFans = [0.5 - 2 * speed, 0.5 + speed].filter((u) => (u - left) * (u - right) < 0);
      return [least([left, right, ...inFans], (u) => Math.sign(right - left) * (flux(u) - speed * u))!];
    };
  },
};

export default nonconvexScalar;
