// The `system` section: the name of a built-in system, or a law of the case's own.

import { z } from 'zod';
import { KeyError } from '../../problem/key-error.ts';
import type { System } from '../../problem/system.ts';
import { SYSTEMS } from '../../systems/registry.ts';
import { formulaOf } from '../formula/formula.ts';
import { CELL } from '../formula/noise.ts';
import { dependsOn, readLaw } from '../law/read.ts';
import { type LawData, lawSchema } from '../law/schema.ts';
import { derivedField, lawSystem } from '../law/system.ts';
import type { CaseData } from '../schema.ts';
import { checkVariableNames, Scope } from '../scope.ts';

export const systemSchema = z
  .union([z.enum(Object.keys(SYSTEMS)), lawSchema])
  .default('euler')
  .describe('The equations: the name of a system, or a law of your own.');

/** The named formulas of a law's variables that the law uses, or that the output asks for. */
function namedFields({ output }: CaseData, scope: Scope): System['derived'] {
  const asked = [...output.fields, output.picture.field];
  const fields = [...scope.definitions.keys()]
    .filter((name) => scope.used.has(name) || asked.includes(name))
    .map((name) => [name, formulaOf(scope.lookUp(name))] as const)
    .filter(([, formula]) => dependsOn([formula], ...scope.stateNames) && !dependsOn([formula], CELL));
  return Object.fromEntries(fields.map(([name, formula]) => [name, derivedField(name, formula)]));
}

/** A law's formulas are read in a scope that knows no more of it than the names of its variables. */
function scopeOfLaw(data: CaseData, written: LawData): Scope {
  const { variables } = written;
  if (variables.length === 0) throw new KeyError(['system', 'variables'], 'needs one name at least');
  checkVariableNames(variables, ['system', 'variables'], []);
  if (data.symmetry)
    throw new KeyError(['symmetry'], 'is for the built-in systems, whose symmetries are known');
  if (data.tracers.length > 0)
    throw new KeyError(['tracers'], 'a law of your own takes them as further variables');
  const draft = new Scope(data, lawSystem({ variables, directions: [], positive: [] }));
  const law = readLaw(written, draft);
  const scope = new Scope(data, lawSystem(law, namedFields(data, draft)));
  for (const name of draft.used) scope.used.add(name);
  return scope;
}

export function scopeOf(data: CaseData): Scope {
  const { system } = data;
  return typeof system === 'string' ? new Scope(data, SYSTEMS[system]) : scopeOfLaw(data, system);
}
