// The traffic model of Aw, Rascle and Zhang, in density and speed.

import type { System } from '../../problem/system.ts';
import { arzRiemann } from '../traffic/riemann.ts';
import { ROAD, roadShaders } from '../traffic/road.ts';

const arz: System = {
  ...ROAD,
  name: 'traffic-arz',
  shaders: (context) => roadShaders(context, 'linear', 'arz', { conservative: false }),
  riemann: arzRiemann,
};

export default arz;
