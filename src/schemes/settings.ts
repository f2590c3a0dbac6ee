// The `scheme` section of a case file, whose keys and choices are those of the system's schemes.

import { z } from 'zod';
import { rounded } from '../common/describe.ts';
import { OPTIONS, optionsOf, type SchemeSettings, STEPPER_NAMES } from '../problem/options.ts';
import type { CellValues } from '../problem/problem.ts';
import type { System } from '../problem/system.ts';
import { semiImplicitFormOf, STEPPERS } from './assembly/steppers.ts';
import { schemeOf, SCHEMES, schemesFor } from './registry.ts';
import { type Scheme, type SettingFault, unless } from './scheme.ts';

type Written = Partial<SchemeSettings> & Pick<SchemeSettings, 'method'>;

interface Choice {
  readonly system: System;
  readonly scheme: SchemeSettings;
}

/** What the shared options are to a system whose schemes do not have them. */
const UNHEEDED = { ...optionsOf({}, OPTIONS), positivity: false };

function leadingKeys(schemes: readonly Scheme[], usualMethod?: string): z.ZodRawShape {
  const methods = z.enum(schemes.map(({ method }) => method));
  return {
    flux: z
      .enum(schemes.flatMap(({ fluxes }) => fluxes))
      .optional()
      .describe("The two-point flux; the method's own if absent."),
    method: (usualMethod ? methods.default(usualMethod) : methods.optional()).describe(
      'How space is discretised.',
    ),
    stepper: z.enum(STEPPER_NAMES).optional().describe("The Runge-Kutta method; the method's own if absent."),
    cfl: z
      .number()
      .gt(0)
      .optional()
      .describe('The Courant number; one that suits method and stepper if absent.'),
  };
}

const schemas = new Map<string, z.ZodObject>();

export function schemaFor(system: System): z.ZodObject & z.ZodType<Written> {
  const { name, usualSettings = {} } = system;
  const kind = JSON.stringify([name, usualSettings]);
  if (!schemas.has(kind)) {
    const schemes = schemesFor(system);
    const options = schemes
      .flatMap((scheme) => Object.entries(scheme.options))
      .map(([key, option]) => {
        if (!(key in usualSettings)) return [key, option] as const;
        const shared = option as z.ZodDefault<z.ZodType>;
        return [
          key,
          shared
            .unwrap()
            .default(usualSettings[key])
            .meta({ ...shared.meta() }),
        ] as const;
      });
    schemas.set(
      kind,
      z.strictObject({ ...leadingKeys(schemes, system.method), ...Object.fromEntries(options) }),
    );
  }
  return schemas.get(kind) as z.ZodObject & z.ZodType<Written>;
}

/** For editors, which do not know the system: whatever any scheme takes. */
export function schemaForAnySystem(): z.ZodObject {
  const variants = new Map<string, Map<string, z.core.$ZodType>>();
  for (const [key, option] of SCHEMES.flatMap(({ options }) => Object.entries(options))) {
    const form = JSON.stringify({ ...z.toJSONSchema(option), default: undefined });
    variants.set(key, new Map([[form, option], ...(variants.get(key) ?? [])]));
  }
  const options = [...variants].map(([key, forms]) => {
    const [first, ...others] = forms.values();
    return [key, others.length > 0 ? z.union([first, ...others]).optional() : first] as const;
  });
  return z.strictObject({ ...leadingKeys(SCHEMES), ...Object.fromEntries(options) });
}

/** Fills in what is absent, also the settings whose defaults depend on others. */
export function withDefaults(system: System, given: object): SchemeSettings {
  const written: Written = { ...schemaFor(system).parse({}), ...given };
  const options = { ...UNHEEDED, ...written };
  const { fluxes, steppers, cfl } = schemeOf({ system, scheme: written });
  const { flux = fluxes[0], stepper = steppers[0] } = written;
  const usualCfl = (typeof cfl === 'number' ? cfl : cfl(options)) * STEPPERS[stepper].usualStretch;
  return { ...options, flux, stepper, cfl: written.cfl ?? rounded(usualCfl, 6) };
}

/** Only the keys that a case of this system may have. */
export function writtenSettings({ system, scheme }: Choice): Record<string, unknown> {
  const values: Readonly<Record<string, unknown>> = scheme;
  return Object.fromEntries(Object.keys(schemaFor(system).shape).map((key) => [key, values[key]]));
}

/** The settings that would change nothing, whatever their values, each with the reason. */
export function settingsWithoutEffect(choice: Choice): SettingFault[] {
  const own = schemeOf(choice);
  const siblings = schemesFor(choice.system);
  const foreign = [...new Set(siblings.flatMap(({ options }) => Object.keys(options)))]
    .filter((key) => !(key in own.options))
    .map((key) => {
      const owners = siblings.filter(({ options }) => key in options).map(({ method }) => method);
      return {
        key,
        reason: `applies only to the ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(owners)} method, not to ${own.method}`,
      };
    });
  return [...foreign, ...(own.idle?.(choice.scheme) ?? [])];
}

/** Those of them that differ from their defaults. */
export function idleSettings(choice: Choice): SettingFault[] {
  const defaults: Record<string, unknown> = schemaFor(choice.system).parse({});
  const values = writtenSettings(choice);
  return settingsWithoutEffect(choice).filter(({ key }) => values[key] !== defaults[key]);
}

/** Settings that cannot go together, each with those that can. */
export function conflictingSettings(choice: Choice, dimensions: 1 | 2): SettingFault[] {
  const own = schemeOf(choice);
  const { flux, method, stepper, cfl } = choice.scheme;
  const { strongStability } = STEPPERS[stepper];
  const steppers = new Set([
    ...own.steppers,
    ...own.steppers.flatMap((name) => semiImplicitFormOf(name) ?? []),
  ]);
  const among = (key: string, value: string, choices: readonly string[]): SettingFault[] =>
    unless(choices.includes(value), key, `the ${method} method takes ${choices.join(', ')}, not ${value}`);
  return [
    ...among('flux', flux, own.fluxes),
    ...among('stepper', stepper, [...steppers]),
    ...(own.conflicts?.(choice.scheme, dimensions, choice.system) ?? []),
    ...unless(cfl <= strongStability, 'cfl', `must be at most ${strongStability}, not ${cfl}`),
  ];
}

/** The fields that the scheme itself adds to each frame. */
export function schemeFields(choice: Choice, dimensions: 1 | 2): string[] {
  return schemeOf(choice).fields?.(choice.scheme, dimensions) ?? [];
}

/** What a case's initial and exact data are taken as, and the orders on smooth flows. */
export function accuracyOf(choice: Choice): { values: CellValues; spaceOrder: number; timeOrder: number } {
  const { values, spaceOrder } = schemeOf(choice);
  const { scheme } = choice;
  return {
    values: scheme.sampling === 'centres' ? 'points' : values,
    spaceOrder: typeof spaceOrder === 'number' ? spaceOrder : spaceOrder(scheme),
    timeOrder: STEPPERS[scheme.stepper].order,
  };
}
