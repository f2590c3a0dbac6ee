// The traffic model of Aw, Rascle and Zhang, in density and ω = ρ (V - Ve).

import type { Parameters, System } from '../../problem/system.ts';
import { arzRiemann } from '../traffic/riemann.ts';
import { ROAD, roadShaders, slowingOf, VEHICLES } from '../traffic/road.ts';
import { MOMENTUM } from '../units.ts';

function equilibriumSpeed(rho: number, parameters: Parameters): number {
  return parameters.vMax - slowingOf(parameters) * rho;
}

const conservativeArz: System = {
  ...ROAD,
  name: 'traffic-arz-conservative',
  shaders: (context) => roadShaders(context, 'linear', 'arz', { conservative: true }),
  conserved: [VEHICLES, { name: 'excessFlow', title: 'flow beyond equilibrium', unit: MOMENTUM }],
  toConserved: ([rho, u], parameters) => [rho, rho * (u - equilibriumSpeed(rho, parameters))],
  toPrimitive: ([rho, excess], parameters) => [rho, excess / rho + equilibriumSpeed(rho, parameters)],
  riemann: arzRiemann,
};

export default conservativeArz;
