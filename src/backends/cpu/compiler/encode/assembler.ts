// Writes the binary form of a module with one function, `run`.

import { MOST_PAGES, PARAMETER } from '../abi.ts';
import type { HostFunction } from '../ir.ts';
import { type Instruction, OPCODES, signed, unsigned } from './opcodes.ts';

const TYPES = { i32: 0x7f, f64: 0x7c, v128: 0x7b } as const;
const NO_RESULT = 0x40;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;
const PARAMETER_COUNT = Object.keys(PARAMETER).length;

const sized = (bytes: readonly number[]): number[] => unsigned(bytes.length).concat(bytes);
const list = (items: readonly (readonly number[])[]): number[] => unsigned(items.length).concat(items.flat());
const name = (text: string): number[] => sized([...new TextEncoder().encode(text)]);
const signature = (parameters: number[], results: number[]): number[] => [
  0x60,
  ...sized(parameters),
  ...sized(results),
];

/** Stands for a block or loop, so that a jump need not count how deep it is. */
export type Target = object;

export class Assembler {
  private readonly preamble: number[] = [];
  private code: number[] = [];
  private readonly locals: number[] = [];
  private readonly targets: Target[] = [];
  private readonly imports: HostFunction[] = [];

  op(...instructions: Instruction[]): this {
    for (const instruction of instructions) this.code.push(...OPCODES[instruction]);
    return this;
  }

  /** An instruction followed by bytes of its own: a lane, or the sixteen of a constant or a shuffle. */
  immediate(instruction: Instruction, ...bytes: number[]): this {
    this.op(instruction).code.push(...bytes);
    return this;
  }

  int(value: number): this {
    return this.immediate('i32.const', ...signed(value | 0));
  }

  access(instruction: Instruction, offset = 0, ...lane: number[]): this {
    const alignment = instruction.includes('atomic') ? 2 : 0;
    return this.immediate(instruction, alignment, ...unsigned(offset), ...lane);
  }

  local(type: 'i32' | 'v128'): number {
    return PARAMETER_COUNT + this.locals.push(TYPES[type]) - 1;
  }

  get(...locals: number[]): this {
    for (const local of locals) this.immediate('local.get', ...unsigned(local));
    return this;
  }

  set(local: number): this {
    return this.immediate('local.set', ...unsigned(local));
  }

  /** Moves the top of the stack to a new local. */
  keep(type: 'i32' | 'v128'): number {
    const local = this.local(type);
    this.set(local);
    return local;
  }

  call(host: HostFunction): this {
    if (!this.imports.includes(host)) this.imports.push(host);
    return this.immediate('call', this.imports.indexOf(host));
  }

  /** A jump to a `block` goes to its end, and one to a `loop` to its start. */
  nest(kind: 'block' | 'loop' | 'if', write: (target: Target) => void, target: Target = {}): this {
    this.immediate(kind, NO_RESULT).targets.push(target);
    write(target);
    this.targets.pop();
    return this.op('end');
  }

  jump(kind: 'br' | 'br_if', target: Target): this {
    return this.immediate(kind, ...unsigned(this.targets.length - 1 - this.targets.indexOf(target)));
  }

  /** Writes code that runs before all the rest. */
  atStart<T>(write: () => T): T {
    const { code } = this;
    this.code = this.preamble;
    const result = write();
    this.code = code;
    return result;
  }

  /** The module imports its memory as `env.memory`, and functions from `Math`. */
  finish(shared: boolean): Uint8Array<ArrayBuffer> {
    const { i32, f64 } = TYPES;
    const types = [
      signature(Array<number>(PARAMETER_COUNT).fill(i32), []),
      signature([f64], [f64]),
      signature([f64, f64], [f64]),
    ];
    const memory = [
      ...name('env'),
      ...name('memory'),
      0x02,
      shared ? 0x03 : 0x01,
      1,
      ...unsigned(MOST_PAGES),
    ];
    const functions = this.imports.map((host) => [...name('Math'), ...name(host), 0x00, Math[host].length]);
    const body = list(this.locals.map((type) => [1, type])).concat(this.preamble, this.code, OPCODES.end);
    const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));
    return Uint8Array.from(
      HEADER.concat(
        section(SECTION.type, types),
        section(SECTION.import, [memory, ...functions]),
        section(SECTION.function, [[0]]),
        section(SECTION.export, [[...name('run'), 0x00, this.imports.length]]),
        section(SECTION.code, [sized(body)]),
      ),
    );
  }
}
