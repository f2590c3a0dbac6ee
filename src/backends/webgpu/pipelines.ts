import { messageOf, RunError } from '../../common/errors.ts';
import { joinSources, locateLine } from '../../program/module.ts';
import type { SourceFile } from '../../program/program.ts';
import { RecentlyUsed } from '../recently-used.ts';
import type { WatchedDevice } from './device.ts';

/** The type of each binding of each bind group. */
export type GroupTypes = readonly (readonly GPUBufferBindingType[])[];

export interface Pipeline {
  readonly pipeline: GPUComputePipeline;
  readonly layouts: readonly GPUBindGroupLayout[];
}

/** Enough for several schemes at once. */
const MOST_KEPT = 128;

/** Compiles each distinct shader once a device. */
export class PipelineCache {
  private readonly kept = new RecentlyUsed<Promise<Pipeline>>(MOST_KEPT);

  constructor(private readonly gpu: WatchedDevice) {}

  get(label: string, sources: readonly SourceFile[], groups: GroupTypes): Promise<Pipeline> {
    return this.kept.get(joinSources(sources), () => this.compile(label, sources, groups));
  }

  private async compile(
    label: string,
    sources: readonly SourceFile[],
    groups: GroupTypes,
  ): Promise<Pipeline> {
    const { device } = this.gpu;
    device.pushErrorScope('validation');
    const module = device.createShaderModule({ label, code: joinSources(sources) });
    if (await device.popErrorScope()) {
      const { messages } = await module.getCompilationInfo();
      const located = messages.map(({ lineNum, message }) => `${locateLine(sources, lineNum)}: ${message}`);
      throw new RunError(`The shader "${label}" does not compile:\n${located.join('\n')}`);
    }
    // Automatic layouts would drop the bindings that a variant happens not to use.
    const layouts = groups.map((types) =>
      device.createBindGroupLayout({
        label,
        entries: types.map((type, binding) => ({
          binding,
          visibility: GPUShaderStage.COMPUTE,
          buffer: { type },
        })),
      }),
    );
    const layout = device.createPipelineLayout({ label, bindGroupLayouts: layouts });
    try {
      return {
        pipeline: await device.createComputePipelineAsync({ label, layout, compute: { module } }),
        layouts,
      };
    } catch (error) {
      this.gpu.throwIfFailed();
      throw new RunError(`The GPU could not build the shader "${label}": ${messageOf(error)}`);
    }
  }
}
