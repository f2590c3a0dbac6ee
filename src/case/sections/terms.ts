// The `source` and `damping` sections.

import { atKey } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { evolvingVariables } from '../../problem/system.ts';
import { kernelFormulaOf } from '../formula/formula.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { findName, renameKeys } from '../text/names.ts';

export function readTerms(data: CaseData, section: 'source' | 'damping', scope: Scope): Problem['source'] {
  const conserved = evolvingVariables(scope.system, scope.dimensions).map(({ name }) => name);
  const valid = [...conserved, ...scope.tracers];
  const terms = renameKeys(data[section], [section], (key) => {
    const name = findName(key, valid);
    if (!name) throw scope.unknown('conserved variable', key, valid);
    return name;
  });
  return Object.fromEntries(
    [...terms].map(([name, amount]) => {
      const path = [section, name];
      const expression = scope.expression(amount, path, [...scope.axes, 't', ...scope.stateNames]);
      return [name, atKey(path, () => kernelFormulaOf(expression))];
    }),
  );
}
