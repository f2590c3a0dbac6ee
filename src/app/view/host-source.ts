// The live view from a copy of the state on the host: for the CPU backend, for 1-D, and for a field without WGSL.

import type { Frame } from '../../common/frame.ts';
import type { Fields } from '../../common/grid.ts';
import { withinCells } from '../../plot/within-cells.ts';
import { withDerivedFields } from '../../simulation/diagnostics.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { Window } from './camera.ts';
import type { Colouring, Extremes } from './look.ts';
import { MeshRaster } from './mesh-raster.ts';
import { type Pixels, pixelsOfGrid, shade } from './raster.ts';
import { type FieldSource, samplingOf } from './source.ts';

/** Of polynomials. More would slow a playing run. */
const SAMPLES_ACROSS = 400;

/** Comparisons with the NaN of a solid cell fail. */
function extremesOf(values: Float64Array): Extremes {
  let [least, leastPositive, most] = [Infinity, Infinity, -Infinity];
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value < least) least = value;
    if (value > most) most = value;
    if (value > 0 && value < leastPositive) leastPositive = value;
  }
  return { least, most, leastPositive: most > 0 ? leastPositive : NaN };
}

export class HostSource implements FieldSource {
  readonly canvas = document.createElement('canvas');
  /** With the captured field. */
  frame!: Frame;
  private painted!: ReturnType<typeof withinCells>;
  /** Kept for as long as the camera rests. */
  private meshRaster?: MeshRaster;

  constructor(private readonly simulation: Simulation) {}

  async capture(field: string): Promise<Extremes> {
    const { problem, solver } = this.simulation;
    // Unlike the simulation, its solver can be read between two batches of a running `advance`.
    const frame = this.simulation.frameOf(await solver.snapshot());
    // In 1-D each field of the frame has a chart, as in the command line's picture.
    const others = problem.grid.dimensions === 1 ? problem.output.fields : [];
    this.frame = withDerivedFields(problem, frame, [...others, field]);
    this.painted = withinCells(problem, { ...this.frame, grid: problem.grid }, field, SAMPLES_ACROSS);
    return extremesOf(this.painted.values);
  }

  sample(cells: Int32Array): Promise<Fields> {
    const entries = Object.entries(this.frame.fields).map(
      ([name, values]) => [name, Float64Array.from(cells, (cell) => values[cell])] as const,
    );
    return Promise.resolve(Object.fromEntries(entries));
  }

  paint(window: Window, colouring: Colouring, lineWidth: number): void {
    const { canvas } = this;
    const image = new ImageData(canvas.width, canvas.height);
    shade(image, this.pixelsOf(image, window, colouring), colouring, lineWidth);
    canvas.getContext('2d')!.putImageData(image, 0, 0);
  }

  dispose(): void {
    // A canvas without pixels gives its memory back at once.
    this.canvas.width = 0;
  }

  private pixelsOf(image: ImageData, window: Window, colouring: Colouring): Pixels {
    const { grid, values } = this.painted;
    if (!grid.mesh)
      return pixelsOfGrid(
        image,
        { grid, values },
        samplingOf(grid, window, this.canvas, colouring),
        colouring,
      );
    const raster = { window, width: image.width, height: image.height };
    if (!this.meshRaster?.suits(raster)) this.meshRaster = new MeshRaster(grid.mesh, raster);
    return this.meshRaster.pixelsOf(values, colouring);
  }
}
