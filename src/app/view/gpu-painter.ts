// Draws a buffer of one value a cell onto a canvas.

import code from '../../../shaders/render/field.wgsl?raw';
import type { Grid } from '../../common/grid.ts';
import { LEVELS } from '../../plot/colours.ts';
import { clamp, type Window } from './camera.ts';
import type { Colouring } from './look.ts';
import { MESH_LAYOUT, MeshBuffers } from './mesh-buffers.ts';
import { samplingOf } from './source.ts';

/** Of `View` in the shader, before its palette. */
const HEADER_BYTES = 64;
/** A range may be wider or narrower than float32 can say, and a shader must not meet infinity. */
const LARGEST = 1e37;

const STAGES = {
  grid: { vertex: 'cover', fragment: 'shade', buffers: [] },
  mesh: { vertex: 'place_vertex', fragment: 'shade_mesh', buffers: MESH_LAYOUT },
};

const pipelines = {
  grid: new WeakMap<GPUDevice, GPURenderPipeline>(),
  mesh: new WeakMap<GPUDevice, GPURenderPipeline>(),
};

function pipelineOf(device: GPUDevice, { mesh }: Grid): GPURenderPipeline {
  const kind = mesh ? 'mesh' : 'grid';
  if (!pipelines[kind].has(device)) {
    const label = `draw ${kind}`;
    const module = device.createShaderModule({ label, code });
    const targets = [{ format: navigator.gpu.getPreferredCanvasFormat() }];
    const vertex = { module, entryPoint: STAGES[kind].vertex, buffers: STAGES[kind].buffers };
    const fragment = { module, entryPoint: STAGES[kind].fragment, targets };
    pipelines[kind].set(device, device.createRenderPipeline({ label, layout: 'auto', vertex, fragment }));
  }
  return pipelines[kind].get(device)!;
}

export class GpuPainter {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('webgpu')!;
  private readonly view: GPUBuffer;
  private readonly group: GPUBindGroup;
  private readonly mesh?: MeshBuffers;

  constructor(
    private readonly device: GPUDevice,
    private readonly grid: Grid,
    values: GPUBuffer,
  ) {
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.view = device.createBuffer({ label: 'view', size: HEADER_BYTES + 16 * LEVELS, usage });
    this.group = device.createBindGroup({
      label: 'draw field',
      layout: pipelineOf(device, grid).getBindGroupLayout(0),
      entries: [this.view, values].map((buffer, binding) => ({ binding, resource: { buffer } })),
    });
    this.mesh = grid.mesh && new MeshBuffers(device, grid, grid.mesh);
    // The page shows through where a mesh has no cells.
    const alphaMode = grid.mesh ? 'premultiplied' : 'opaque';
    this.context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat(), alphaMode });
  }

  /** The values are in multiples of `unit`. */
  paint(window: Window, colouring: Colouring, lineWidth: number, unit: number): void {
    const { device, grid } = this;
    const { scale, contours, solid, palette } = colouring;
    const { corner, pitch, radius } = samplingOf(grid, window, this.canvas, colouring);
    const isLog = scale.kind === 'log';
    const [low, high] = scale.range.map((end) => (isLog ? Math.log(end / unit) : end / unit));
    const perSpan = 1 / (high - low);
    const header = [corner, pitch, radius, grid.nx, grid.ny, low, perSpan, Number(isLog), contours]
      .flat()
      .concat(
        solid.map((channel) => channel / 255),
        lineWidth,
      );
    device.queue.writeBuffer(
      this.view,
      0,
      Float32Array.from(header, (value) => clamp(value, -LARGEST, LARGEST)),
    );
    device.queue.writeBuffer(this.view, HEADER_BYTES, palette);

    const encoder = device.createCommandEncoder({ label: 'draw field' });
    const view = this.context.getCurrentTexture().createView();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
    pass.setPipeline(pipelineOf(device, grid));
    pass.setBindGroup(0, this.group);
    if (this.mesh) this.mesh.draw(pass);
    else pass.draw(3);
    pass.end();
    device.queue.submit([encoder.finish()]);
  }

  dispose(): void {
    this.context.unconfigure();
    this.view.destroy();
    this.mesh?.dispose();
  }
}
