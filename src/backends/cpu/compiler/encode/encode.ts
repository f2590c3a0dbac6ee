// Step 5: scalar operations to a WebAssembly function that runs a tile, one invocation in each lane.

import type { Reduction } from '../../../../program/program.ts';
import { PARAMETER, SINK_BYTES, TABLE_ENTRY, type Target, VECTOR_BYTES } from '../abi.ts';
import type { Lanes } from '../analyse/lanes.ts';
import { meanLiveVectors } from '../analyse/pressure.ts';
import type { Uses } from '../analyse/uses.ts';
import type { Kernel } from '../ir.ts';
import { ControlEncoder } from './control.ts';
import { NodeEncoder } from './nodes.ts';
import { Operands } from './operands.ts';
import { TileReduction } from './reduction.ts';

/**
 * Beyond these, two parts no longer fit a processor's instruction caches, and one is faster. Live vectors count because
 * those without a register go through the stack, which takes instructions too.
 */
const MOST_FOR_TWO_PARTS = { nodes: 2400, liveVectors: 60 };

export interface EncodingOptions extends Target {
  readonly bindingCount: number;
  readonly reduction?: Reduction['operation'];
}

export interface Encoded {
  readonly binary: Uint8Array<ArrayBuffer>;
  /** The bytes that follow the bindings in the kernel's table. */
  readonly constants: Uint8Array;
  /** Memory that each thread needs for itself. */
  readonly scratchBytes: number;
}

export function encode(kernel: Kernel, lanes: Lanes, uses: Uses, options: EncodingOptions): Encoded {
  const { nodes, liveVectors } = MOST_FOR_TWO_PARTS;
  const parts = uses.live.size > nodes || meanLiveVectors(uses.live, lanes) > liveVectors ? 1 : 2;
  const code = new Operands(options.precision, parts, lanes, options.bindingCount * TABLE_ENTRY.bytes);
  const at = { x: code.local('i32'), y: PARAMETER.y0 };
  const control = new ControlEncoder(code, new NodeEncoder(code, uses, at), uses.live);
  const repeat = (counter: number, step: number, end: number, write: () => void): Operands =>
    code.nest('loop', (again) => {
      write();
      code.get(counter).int(step).op('i32.add').set(counter);
      code.get(counter, end).op('i32.lt_s').jump('br_if', again);
    });

  control.body(kernel.prologue);
  const reduction = options.reduction && new TileReduction(code, options.reduction, kernel.results);
  repeat(at.y, 1, PARAMETER.y1, () => {
    code.get(PARAMETER.x0).set(at.x);
    repeat(at.x, parts * code.laneCount, PARAMETER.x1, () => {
      const inTile = code.keepParts(() =>
        code.laneNumbers().get(PARAMETER.x1, at.x).op('i32.sub', 'i32x4.splat', 'i32x4.lt_s'),
      );
      code.eachPart(() => code.getPart(inTile).setPart(code.mask));
      control.body(kernel.body);
      code.eachPart(() => reduction?.include(inTile));
    });
  });
  reduction?.write();
  return {
    binary: code.finish(options.sharedMemory),
    constants: Uint8Array.from(code.constants),
    scratchBytes: SINK_BYTES + kernel.scratchSlots * parts * VECTOR_BYTES,
  };
}
