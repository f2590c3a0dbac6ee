import { messageOf, RunError } from '../../common/errors.ts';
import { joinSources, moduleOf } from '../../program/module.ts';
import type { Pass, Program } from '../../program/program.ts';
import { RecentlyUsed } from '../recently-used.ts';
import type { Target } from './compiler/abi.ts';
import { compile, type Compiled } from './compiler/compile.ts';

export interface CompiledKernel extends Omit<Compiled, 'binary'> {
  readonly module: WebAssembly.Module;
}

const MOST_KEPT = 256;

/** Compiles each distinct pass once. A module that is kept also keeps the engine's optimised code for it. */
export class KernelCache {
  private readonly kept = new RecentlyUsed<Promise<CompiledKernel>>(MOST_KEPT);

  constructor(readonly target: Target) {}

  async get(program: Program, pass: Pass): Promise<CompiledKernel> {
    const sources = moduleOf(program, pass, this.target.precision);
    const key = `${pass.entry} ${pass.reduction?.operation} ${joinSources(sources)}`;
    return this.kept.get(key, async () => {
      const { binary, ...rest } = compile(sources, pass, this.target);
      try {
        return { ...rest, module: await WebAssembly.compile(binary) };
      } catch (error) {
        throw new RunError(
          `The pass "${pass.label}" is too large, or this engine lacks WebAssembly SIMD: ${messageOf(error)}`,
        );
      }
    });
  }
}
