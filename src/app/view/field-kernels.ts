// The WGSL that works out a field from a scheme's readout.

import evaluateText from '../../../shaders/render/evaluate.wgsl?raw';
import gatherText from '../../../shaders/render/gather.wgsl?raw';
import type { Problem } from '../../problem/problem.ts';
import type { SourceFile } from '../../program/program.ts';
import type { Readout } from '../../schemes/assembly/readout.ts';
import { scaleOf, type Scales } from '../../schemes/assembly/scales.ts';

export const WORKGROUP_SIZE = 64;
/** The cells that one invocation of `evaluate` takes. */
export const ROWS = 16;

export interface FieldKernel {
  /** Run in this order. Each may use the largest value of the one before as `peak`. */
  readonly passes: readonly SourceFile[][];
  /** A value on the device has had `offset` added, and times `scale` is in the case's units. */
  readonly scale: number;
  readonly offset: number;
}

const CONSTANTS: SourceFile = {
  name: 'constants of the live view',
  text: `const WORKGROUP_SIZE = ${WORKGROUP_SIZE};\nconst ROWS = ${ROWS};`,
};

function evaluation(body: string): SourceFile[] {
  return [
    CONSTANTS,
    { name: 'the field on show', text: `fn field_at(view_cell: vec2i) -> f32 {\n${body}\n}` },
    { name: 'shaders/render/evaluate.wgsl', text: evaluateText },
  ];
}

/** The system's own names go into the shader. Those of tracers, which come from a case, never do. */
function derivation(expression: string, { system }: Problem, { variables }: Readout): SourceFile[] {
  const words = new Set(expression.match(/\w+/g));
  const declarations = variables
    .slice(0, system.primitive.length)
    .flatMap(({ name, slot }) => [
      words.has(name) ? `let ${name} = read_variable(view_cell, ${slot});` : '',
      words.has(`grad_${name}`) ? `let grad_${name} = gradient(view_cell, ${slot});` : '',
    ]);
  return evaluation([...declarations, 'let peak = peak_value();', `return ${expression};`].join('\n'));
}

/** Nothing for a derived field that its system gives no WGSL for, or that needs a gradient on a mesh. */
export function kernelOf(
  field: string,
  problem: Problem,
  readout: Readout,
  scales: Scales,
): FieldKernel | undefined {
  const variable = readout.variables.find(({ name }) => name === field);
  if (variable) {
    return {
      passes: [evaluation(`return read_variable(view_cell, ${variable.slot});`)],
      scale: variable.scale,
      offset: 0,
    };
  }
  const kernel = problem.system.derived[field]?.kernel;
  if (!kernel) return undefined;
  const scale = scaleOf(kernel.unit, scales);
  const expressions = kernel.peak ? [kernel.peak, kernel.expression] : [kernel.expression];
  if (problem.grid.mesh && expressions.some((expression) => expression.includes('grad_'))) return undefined;
  return {
    passes: expressions.map((expression) => derivation(expression, problem, readout)),
    scale,
    offset: (kernel.offset?.((unit) => scaleOf(unit, scales), problem.parameters) ?? 0) / scale,
  };
}

export function gatherSources({ variables }: Readout): SourceFile[] {
  const slots = variables.map(({ slot }) => `${slot}i`);
  return [
    CONSTANTS,
    {
      name: 'slots',
      text: `const SLOT_COUNT = ${slots.length}u;\nconst SLOTS = array(${slots.join(', ')});`,
    },
    { name: 'shaders/render/gather.wgsl', text: gatherText },
  ];
}
