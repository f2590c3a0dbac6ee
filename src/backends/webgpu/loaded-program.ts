// A Program on a GPU. Every buffer and bind group is made at load, so that stepping only encodes dispatches.

import { RunError } from '../../common/errors.ts';
import { addressSpace } from '../../program/module.ts';
import {
  type BufferSpec,
  bytesOf,
  componentType,
  type ElementType,
  type NumberArray,
  type Pass,
  type Program,
  type RecordValues,
} from '../../program/program.ts';
import type { LoadedProgram } from '../backend.ts';
import type { WatchedDevice } from './device.ts';
import { finishingShaderOf, shaderOf, WORKGROUP_SIZE } from './entry-point.ts';
import type { Pipeline, PipelineCache } from './pipelines.ts';

interface CompiledPass {
  readonly pass: Pass;
  readonly main: Pipeline;
  readonly finish?: Pipeline;
}

interface Dispatch {
  readonly pipeline: GPUComputePipeline;
  readonly groups: readonly GPUBindGroup[];
  readonly workgroups: readonly [number, number];
}

const ARRAY_TYPES = { f32: Float32Array, i32: Int32Array, u32: Uint32Array } as const;
const FIELD_BYTES = 4;
const VEC4_BYTES = 16;

function arrayTypeOf(element: ElementType): new (contents: ArrayBuffer | ArrayLike<number>) => NumberArray {
  return ARRAY_TYPES[componentType(element)];
}

async function compilePass(pipelines: PipelineCache, program: Program, pass: Pass): Promise<CompiledPass> {
  const { label, bindings, reduction } = pass;
  const sources = shaderOf(program, pass);
  const types = Object.entries(bindings).map(([variable, { access }]): GPUBufferBindingType => {
    if (addressSpace(program, pass, variable) === 'uniform') return 'uniform';
    return access === 'read' ? 'read-only-storage' : 'storage';
  });
  const [main, finish] = await Promise.all([
    pipelines.get(label, sources, [types, reduction ? ['uniform', 'storage'] : ['uniform']]),
    reduction &&
      pipelines.get('reduction', finishingShaderOf(reduction.operation), [['read-only-storage', 'storage']]),
  ]);
  return { pass, main, finish };
}

export class WebGpuProgram implements LoadedProgram {
  private readonly buffers = new Map<string, GPUBuffer>();
  private readonly owned: GPUBuffer[] = [];
  private readonly schedules = new Map<string, Dispatch[]>();
  /** Records are read once a batch, so their staging buffers are kept for the next time. */
  private readonly idleStaging = new Map<string, GPUBuffer[]>();
  private disposed = false;

  private constructor(
    private readonly gpu: WatchedDevice,
    private readonly program: Program,
  ) {}

  static async load(gpu: WatchedDevice, pipelines: PipelineCache, program: Program): Promise<WebGpuProgram> {
    const schedules = await Promise.all(
      Object.entries(program.schedules).map(async ([name, passes]) => ({
        name,
        passes: await Promise.all(passes.map((pass) => compilePass(pipelines, program, pass))),
      })),
    );
    const loaded = new WebGpuProgram(gpu, program);
    try {
      await gpu.guard('hold this grid', () => {
        for (const [name, spec] of Object.entries(program.buffers)) loaded.allocate(name, spec);
        for (const { name, passes } of schedules) {
          const dispatches = passes.flatMap((pass) => loaded.bind(pass));
          loaded.schedules.set(name, dispatches);
        }
      });
    } catch (error) {
      loaded.dispose();
      throw error;
    }
    return loaded;
  }

  /** For drawing a field without copying it to the host. */
  buffer(name: string): GPUBuffer {
    this.throwIfDisposed();
    const buffer = this.buffers.get(name);
    if (!buffer) throw new Error(`The program has no buffer "${name}".`);
    return buffer;
  }

  run(schedule: string, times: number): void {
    this.throwIfDisposed();
    const dispatches = this.schedules.get(schedule);
    if (!dispatches) throw new Error(`The program has no schedule "${schedule}".`);
    const encoder = this.gpu.device.createCommandEncoder({ label: schedule });
    const computePass = encoder.beginComputePass({ label: schedule });
    for (let time = 0; time < times; time++) {
      for (const { pipeline, groups, workgroups } of dispatches) {
        computePass.setPipeline(pipeline);
        groups.forEach((group, index) => computePass.setBindGroup(index, group));
        computePass.dispatchWorkgroups(...workgroups);
      }
    }
    computePass.end();
    this.gpu.device.queue.submit([encoder.finish()]);
  }

  async readArray(name: string): Promise<NumberArray> {
    const spec = this.spec(name, 'array');
    const size = bytesOf(spec, 'f32');
    const staging = this.createStaging(name, size);
    try {
      return new (arrayTypeOf(spec.element))(await this.gpu.read(this.buffer(name), staging, size));
    } finally {
      staging.destroy();
    }
  }

  async readRecord(name: string): Promise<RecordValues> {
    const spec = this.spec(name, 'record');
    const size = bytesOf(spec, 'f32');
    const idle = this.idleStaging.get(name) ?? [];
    this.idleStaging.set(name, idle);
    const source = this.buffer(name);
    const staging = idle.pop() ?? this.own(this.createStaging(name, size));
    const bytes = await this.gpu.read(source, staging, size);
    idle.push(staging);
    return Object.fromEntries(
      Object.entries(spec.fields).map(([field, type], index) => [
        field,
        new (arrayTypeOf(type))(bytes)[index],
      ]),
    );
  }

  writeArray(name: string, values: NumberArray): void {
    const ArrayType = arrayTypeOf(this.spec(name, 'array').element);
    this.write(name, 0, values.constructor === ArrayType ? values : new ArrayType(values));
  }

  writeRecord(name: string, values: Readonly<RecordValues>): void {
    const { fields } = this.spec(name, 'record');
    const order = Object.keys(fields);
    for (const [field, value] of Object.entries(values)) {
      if (!(field in fields)) throw new Error(`The record "${name}" has no field "${field}".`);
      this.write(name, order.indexOf(field) * FIELD_BYTES, new (arrayTypeOf(fields[field]))([value]));
    }
  }

  dispose(): void {
    this.disposed = true;
    for (const buffer of this.owned.splice(0)) buffer.destroy();
  }

  /** Using a destroyed buffer is an error of the device, and would fail every other program on it. */
  private throwIfDisposed(): void {
    if (this.disposed) throw new RunError('The program has been disposed of.');
  }

  private write(name: string, offset: number, values: NumberArray): void {
    this.gpu.device.queue.writeBuffer(
      this.buffer(name),
      offset,
      values.buffer,
      values.byteOffset,
      values.byteLength,
    );
  }

  private spec<Kind extends BufferSpec['kind']>(name: string, kind: Kind): BufferSpec & { kind: Kind } {
    const spec = this.program.buffers[name];
    if (spec?.kind !== kind) throw new Error(`The program has no ${kind} "${name}".`);
    return spec as BufferSpec & { kind: Kind };
  }

  private own(buffer: GPUBuffer): GPUBuffer {
    this.owned.push(buffer);
    return buffer;
  }

  private createStaging(name: string, size: number): GPUBuffer {
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    return this.gpu.device.createBuffer({ label: `copy of ${name}`, size, usage });
  }

  private createBuffer(label: string, size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    const copies = GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    return this.own(this.gpu.device.createBuffer({ label, size, usage: usage | copies }));
  }

  private allocate(name: string, spec: BufferSpec): void {
    const { STORAGE, UNIFORM } = GPUBufferUsage;
    const bytes = bytesOf(spec, 'f32');
    if (spec.kind === 'array') {
      this.buffers.set(name, this.createBuffer(name, bytes, STORAGE));
      if (spec.initial) this.writeArray(name, spec.initial);
    } else {
      // Some drivers read uniforms sixteen bytes at a time.
      this.buffers.set(
        name,
        this.createBuffer(name, Math.ceil(bytes / VEC4_BYTES) * VEC4_BYTES, STORAGE | UNIFORM),
      );
      this.writeRecord(name, spec.initial ?? {});
    }
  }

  private bind({ pass, main, finish }: CompiledPass): Dispatch[] {
    const { device } = this.gpu;
    const { label, extent, reduction } = pass;
    const dispatch = (
      { pipeline, layouts }: Pipeline,
      buffers: GPUBuffer[][],
      workgroups: [number, number],
    ): Dispatch => {
      const groups = layouts.map((layout, group) => {
        const entries = buffers[group].map((buffer, binding) => ({ binding, resource: { buffer } }));
        return device.createBindGroup({ label, layout, entries });
      });
      return { pipeline, groups, workgroups };
    };

    const count = extent[0] * extent[1];
    const workgroupCount = Math.ceil(count / WORKGROUP_SIZE);
    const rows = Math.ceil(workgroupCount / device.limits.maxComputeWorkgroupsPerDimension);
    const workgroups: [number, number] = [Math.ceil(workgroupCount / rows), rows];
    const launch = this.createBuffer(`extent of ${label}`, VEC4_BYTES, GPUBufferUsage.UNIFORM);
    device.queue.writeBuffer(launch, 0, Uint32Array.of(extent[0], count));
    const bound = Object.values(pass.bindings).map(({ buffer }) => this.buffer(buffer));
    if (!reduction || !finish) return [dispatch(main, [bound, [launch]], workgroups)];

    const partials = this.createBuffer(
      `partials of ${label}`,
      workgroupCount * VEC4_BYTES,
      GPUBufferUsage.STORAGE,
    );
    return [
      dispatch(main, [bound, [launch, partials]], workgroups),
      dispatch(finish, [[partials, this.buffer(reduction.into)]], [1, 1]),
    ];
  }
}
