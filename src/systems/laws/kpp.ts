// The 2-D scalar law (5.8) of Kurganov, Petrova and Popov (2007), whose fluxes are sin u and cos u.

import type { System } from '../../problem/system.ts';
import { schlierenOf } from '../derivatives.ts';
import { SCALAR_LAW } from '../nonconvex/shared.ts';

const FILES = ['common/formulas', 'systems/nonconvex-common', 'systems/nonconvex-scalars', 'systems/kpp'];

const kpp: System = {
  ...SCALAR_LAW,
  name: 'kpp',
  title: 'A scalar law that is not convex',
  dimensions: 2,
  sited: true,
  shaders: ({ shader }) => FILES.map((file) => shader(file)),
  derived: { schlieren: schlierenOf('u') },
};

export default kpp;
