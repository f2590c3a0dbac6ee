// The viscosity and the heat conduction of a gas. Its temperature is p / rho, so the gas constant is one.

import { KeyError } from '../../problem/key-error.ts';
import type { Parameter, Parameters, Unit } from '../../problem/system.ts';

export const TEMPERATURE: Unit = { density: 0, velocity: 2 };
const VISCOSITY: Unit = { density: 1, velocity: 1, length: 1 };

/** A parameter that is zero unless given, and cannot be less. */
export function optionalAmount(description: string, unit: Unit): Parameter {
  return {
    description,
    default: 0,
    unit,
    check: (value) => (value >= 0 ? undefined : 'must not be negative'),
  };
}

export const TRANSPORT = {
  viscosity: optionalAmount('Dynamic viscosity.', VISCOSITY),
  conductivity: optionalAmount(
    'The heat flux is this times the fall of p/rho over a unit of length.',
    VISCOSITY,
  ),
  sutherland: optionalAmount(
    "Sutherland's temperature, if viscosity and conductivity follow his law.",
    TEMPERATURE,
  ),
  referenceTemperature: optionalAmount(
    "With Sutherland's law: the p/rho at which they have their given values.",
    TEMPERATURE,
  ),
};

export function refuseIdleTransport({
  viscosity,
  conductivity,
  sutherland,
  referenceTemperature,
}: Parameters): void {
  if (sutherland && !referenceTemperature)
    throw new KeyError(['parameters', 'sutherland'], 'needs a referenceTemperature');
  if (referenceTemperature && !sutherland)
    throw new KeyError(['parameters', 'referenceTemperature'], 'has no effect without sutherland');
  if (sutherland && !viscosity && !conductivity)
    throw new KeyError(['parameters', 'sutherland'], 'has no effect without viscosity or conductivity');
}
