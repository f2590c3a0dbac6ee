// The live view from the solver's own buffers. Only the extremes and the probed cells travel to the host.

import type { Backend } from '../../backends/backend.ts';
import { WebGpuBackend } from '../../backends/webgpu/backend.ts';
import type { WebGpuProgram } from '../../backends/webgpu/loaded-program.ts';
import type { Pipeline } from '../../backends/webgpu/pipelines.ts';
import type { Fields } from '../../common/grid.ts';
import type { Problem } from '../../problem/problem.ts';
import { addressSpace, moduleOf } from '../../program/module.ts';
import type { Pass, SourceFile } from '../../program/program.ts';
import type { Readout } from '../../schemes/assembly/readout.ts';
import type { ProgramSolver } from '../../simulation/program-solver.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { Window } from './camera.ts';
import { type FieldKernel, gatherSources, kernelOf, ROWS, WORKGROUP_SIZE } from './field-kernels.ts';
import { GpuPainter } from './gpu-painter.ts';
import type { Colouring, Extremes } from './look.ts';
import type { FieldSource } from './source.ts';

const WORD_BYTES = 4;
const RECORD_BYTES = 16;
const MARKS_SOLID = -0.5e30;

/** Undoes `key_of` of shaders/render/evaluate.wgsl. Zero, which stands for no value, gives NaN. */
function valueOfKey(key: number): number {
  return new Float32Array(Uint32Array.of(key >= 2 ** 31 ? key - 2 ** 31 : ~key).buffer)[0];
}

export class GpuSource implements FieldSource {
  private readonly values: GPUBuffer;
  private readonly request: GPUBuffer;
  private readonly extremes: GPUBuffer;
  private readonly painter: GpuPainter;
  /** The field that `values` holds, and its unit. */
  private captured = { field: '', scale: 1 };
  private readonly disposal = new AbortController();

  private constructor(
    private readonly backend: WebGpuBackend,
    private readonly problem: Problem,
    private readonly solver: ProgramSolver,
    private readonly readout: Readout,
  ) {
    const { STORAGE, UNIFORM, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const { grid } = problem;
    this.values = this.createBuffer('field on show', grid.nx * grid.ny * WORD_BYTES, STORAGE);
    this.request = this.createBuffer('request', RECORD_BYTES, UNIFORM | COPY_DST);
    this.extremes = this.createBuffer('extremes', RECORD_BYTES, STORAGE | COPY_SRC | COPY_DST);
    this.painter = new GpuPainter(backend.device, grid, this.values);
  }

  /** One for each simulation, or none: each must be a 2-D one on WebGPU, with a readout. */
  static async forAll(simulations: readonly Simulation[], backend: Backend): Promise<GpuSource[]> {
    if (!(backend instanceof WebGpuBackend)) return [];
    const { dimensions, nx, ny } = simulations[0].problem.grid;
    const workgroups = Math.max(nx / WORKGROUP_SIZE, ny / ROWS);
    if (dimensions === 1 || workgroups > backend.device.limits.maxComputeWorkgroupsPerDimension) return [];
    const solvers = simulations.map(({ solver }) => solver as ProgramSolver);
    if (!solvers.every(({ discretisation }) => discretisation.readout)) return [];
    const sources: GpuSource[] = [];
    try {
      await backend.gpu.guard('draw the flow', () => {
        for (const [index, solver] of solvers.entries())
          sources.push(
            new GpuSource(backend, simulations[index].problem, solver, solver.discretisation.readout!),
          );
      });
      return sources;
    } catch (error) {
      for (const source of sources) source.dispose();
      throw error;
    }
  }

  get canvas(): HTMLCanvasElement {
    return this.painter.canvas;
  }

  canShow(field: string): boolean {
    return this.kernelOf(field) !== undefined;
  }

  async capture(field: string): Promise<Extremes> {
    const { passes, scale, offset } = this.kernelOf(field)!;
    const pipelines = await Promise.all(
      passes.map((sources) => this.compile(`show ${field}`, sources, ['uniform', 'storage', 'storage'])),
    );
    this.disposal.signal.throwIfAborted();
    const { device } = this.backend;
    const { nx, ny } = this.problem.grid;
    device.queue.writeBuffer(this.request, 0, Float32Array.of(offset));
    const encoder = device.createCommandEncoder({ label: `show ${field}` });
    for (const pipeline of pipelines) {
      encoder.copyBufferToBuffer(this.extremes, 0, this.request, WORD_BYTES, WORD_BYTES);
      encoder.clearBuffer(this.extremes);
      this.dispatch(encoder, pipeline, [this.request, this.values, this.extremes], nx, Math.ceil(ny / ROWS));
    }
    device.queue.submit([encoder.finish()]);
    this.captured = { field, scale };
    const [most, least, leastPositive] = Array.from(
      new Uint32Array(await this.read(this.extremes)),
      valueOfKey,
    );
    return { least: -least * scale, leastPositive: -leastPositive * scale, most: most * scale };
  }

  async sample(cells: Int32Array<ArrayBuffer>): Promise<Fields> {
    const { variables } = this.readout;
    const types = ['read-only-storage', 'read-only-storage', 'storage'] as const;
    const pipeline = await this.compile('gather cells', gatherSources(this.readout), types);
    this.disposal.signal.throwIfAborted();
    const { device } = this.backend;
    const { STORAGE, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const columns = [...variables, { name: this.captured.field, scale: this.captured.scale }];
    const wanted = this.createBuffer('cells to gather', cells.byteLength, STORAGE | COPY_DST);
    const gathered = this.createBuffer('gathered', cells.byteLength * columns.length, STORAGE | COPY_SRC);
    try {
      device.queue.writeBuffer(wanted, 0, cells);
      const encoder = device.createCommandEncoder({ label: 'gather cells' });
      this.dispatch(encoder, pipeline, [wanted, this.values, gathered], cells.length, 1);
      device.queue.submit([encoder.finish()]);
      const rows = new Float32Array(await this.read(gathered));
      const entry = (row: number, column: number): number => rows[row * columns.length + column];
      const valuesOf = (column: number): Float64Array =>
        Float64Array.from(cells, (_, row) =>
          entry(row, variables.length) < MARKS_SOLID ? NaN : entry(row, column) * columns[column].scale,
        );
      return Object.fromEntries(columns.map(({ name }, column) => [name, valuesOf(column)]));
    } finally {
      wanted.destroy();
      gathered.destroy();
    }
  }

  paint(window: Window, colouring: Colouring, lineWidth: number): void {
    if (!this.disposal.signal.aborted) this.painter.paint(window, colouring, lineWidth, this.captured.scale);
  }

  dispose(): void {
    this.disposal.abort();
    this.painter.dispose();
    for (const buffer of [this.values, this.request, this.extremes]) buffer.destroy();
  }

  private kernelOf(field: string): FieldKernel | undefined {
    return kernelOf(field, this.problem, this.readout, this.solver.discretisation.scales);
  }

  private createBuffer(label: string, size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    return this.backend.device.createBuffer({ label, size, usage });
  }

  private async read(buffer: GPUBuffer): Promise<ArrayBuffer> {
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    const staging = this.createBuffer(`copy of ${buffer.label}`, buffer.size, usage);
    try {
      return await this.backend.gpu.read(buffer, staging, buffer.size);
    } finally {
      staging.destroy();
    }
  }

  /** Group 0 is the readout's, declared as for a pass of the program. Group 1 has bindings of these types. */
  private compile(
    label: string,
    sources: SourceFile[],
    types: readonly GPUBufferBindingType[],
  ): Promise<Pipeline> {
    const { program } = this.solver.discretisation;
    const { bindings } = this.readout;
    const pass: Pass = {
      label,
      sources: [...this.readout.sources, ...sources],
      bindings,
      entry: '',
      extent: [1, 1],
    };
    const readoutTypes = Object.keys(bindings).map((variable) =>
      addressSpace(program, pass, variable) === 'uniform' ? 'uniform' : 'read-only-storage',
    );
    return this.backend.pipelines.get(label, moduleOf(program, pass, 'f32'), [readoutTypes, types]);
  }

  private dispatch(
    encoder: GPUCommandEncoder,
    { pipeline, layouts }: Pipeline,
    own: GPUBuffer[],
    width: number,
    height: number,
  ): void {
    const loaded = this.solver.loaded as WebGpuProgram;
    const groups = [Object.values(this.readout.bindings).map(({ buffer }) => loaded.buffer(buffer)), own];
    const pass = encoder.beginComputePass({ label: pipeline.label });
    pass.setPipeline(pipeline);
    groups.forEach((buffers, group) => {
      const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
      pass.setBindGroup(
        group,
        this.backend.device.createBindGroup({ label: pipeline.label, layout: layouts[group], entries }),
      );
    });
    pass.dispatchWorkgroups(Math.ceil(width / WORKGROUP_SIZE), height);
    pass.end();
  }
}
