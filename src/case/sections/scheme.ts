// The `scheme` section.

import { KeyError } from '../../problem/key-error.ts';
import type { SchemeSettings } from '../../problem/options.ts';
import { semiImplicitFormOf } from '../../schemes/assembly/steppers.ts';
import {
  conflictingSettings,
  idleSettings,
  schemaFor,
  withDefaults,
  writtenSettings,
} from '../../schemes/settings.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { conform } from '../text/conform.ts';

/** `written` has every setting too, but keeps formulas as they are. */
export function readScheme(
  section: CaseData['scheme'],
  scope: Scope,
  isDamped: boolean,
): { settings: SchemeSettings; written: object } {
  const { system, dimensions } = scope;
  const formulas: Record<string, string> = {};
  const given = conform(schemaFor(system), section, ['scheme'], (formula, path) => {
    if (path.length === 2) formulas[path[1]] = formula;
    return scope.number(formula, path);
  });
  const usual = withDefaults(system, given);
  const stepper = isDamped && !('stepper' in given) ? semiImplicitFormOf(usual.stepper) : undefined;
  const choice = { system, scheme: { ...usual, stepper: stepper ?? usual.stepper } };
  const [fault] = [...conflictingSettings(choice, dimensions), ...idleSettings(choice)];
  if (fault) throw new KeyError(['scheme', fault.key], fault.reason);
  return { settings: choice.scheme, written: { ...writtenSettings(choice), ...formulas } };
}
