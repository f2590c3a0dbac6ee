// Compiles a pass from WGSL to WebAssembly: parse, check, lower, analyse, encode.

import { InputError } from '../../../common/errors.ts';
import type { Pass, Precision, SourceFile } from '../../../program/program.ts';
import { FLOAT_BYTES, type Target, VECTOR_BYTES } from './abi.ts';
import { estimateCost } from './analyse/cost.ts';
import { Lanes } from './analyse/lanes.ts';
import { analyseUses } from './analyse/uses.ts';
import { checkModule } from './check/module.ts';
import { vectorType } from './check/types.ts';
import { encode, type Encoded } from './encode/encode.ts';
import type { Kernel } from './ir.ts';
import { evaluateConstant, lower } from './lower/lower.ts';
import { SourceError } from './parse.ts';
import { declarationsOf, locate } from './parsed-files.ts';

export interface Compiled extends Encoded {
  /** Roughly, the instructions that a group of lanes runs, over the number of lanes. */
  readonly cost: number;
}

function lowerPass(sources: readonly SourceFile[], pass: Pass, precision: Precision): Kernel {
  const result = pass.reduction && vectorType('f32', 4);
  try {
    const entry = { name: pass.entry, result, bindings: Object.keys(pass.bindings) };
    const typed = checkModule(declarationsOf(sources), entry, (constant) =>
      evaluateConstant(constant, precision),
    );
    const kernel = lower(typed, precision);
    return result ? kernel : { ...kernel, results: [] };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new InputError(`${locate(sources, error.offset)}: ${error.message} (in pass "${pass.label}")`);
  }
}

/** `sources` is the pass as a whole module, its bindings declared. */
export function compile(sources: readonly SourceFile[], pass: Pass, target: Target): Compiled {
  const kernel = lowerPass(sources, pass, target.precision);
  const uses = analyseUses(kernel);
  const options = {
    ...target,
    bindingCount: Object.keys(pass.bindings).length,
    reduction: pass.reduction?.operation,
  };
  const encoded = encode(kernel, new Lanes(kernel), uses, options);
  const cost = (estimateCost(kernel.body, uses.live) * FLOAT_BYTES[target.precision]) / VECTOR_BYTES;
  return { ...encoded, cost };
}
