// An engine is what runs simulations: a backend for Programs, or the reference.

import type { Backend, BackendInfo } from '../backends/backend.ts';
import { InputError } from '../common/errors.ts';
import type { Precision } from '../program/program.ts';

export const BACKEND_CHOICES = ['auto', 'webgpu', 'cpu', 'reference'] as const;

export interface EngineOptions {
  /** `auto`, the default, takes a hardware GPU if there is one, and otherwise the CPU. */
  readonly backend?: (typeof BACKEND_CHOICES)[number];
  /** `f32` by default; `f64` takes the CPU. The reference is always `f64`. */
  readonly precision?: Precision;
  /** For the CPU, which it then takes. All cores by default. */
  readonly threads?: number;
}

interface ReferenceEngine {
  readonly info: BackendInfo;
  dispose(): void;
}

export type Engine = Backend | ReferenceEngine;

/** How Node, or a browser, comes by each backend. */
export interface Platform {
  /** With `allowSoftware` it gives a backend or throws. */
  openWebGpu(options: { allowSoftware: boolean }): Promise<Backend | undefined>;
  openCpu(options: { precision: Precision; threads?: number }): Backend;
}

export function refuseContradictions({ backend = 'auto', precision, threads }: EngineOptions): void {
  if (!BACKEND_CHOICES.includes(backend)) {
    throw new InputError(`There is no backend "${backend}". Choose from ${BACKEND_CHOICES.join(', ')}.`);
  }
  if (precision !== undefined && precision !== 'f32' && precision !== 'f64') {
    throw new InputError(`There is no precision "${String(precision)}". Choose f32 or f64.`);
  }
  if (backend === 'webgpu' && precision === 'f64') {
    throw new InputError('WebGPU has no float64. Use the cpu backend for precision f64.');
  }
  if (backend === 'reference' && precision === 'f32') {
    throw new InputError('The reference computes in float64 only. Use the cpu backend for precision f32.');
  }
  if (threads !== undefined && (backend === 'webgpu' || backend === 'reference')) {
    throw new InputError(`The number of threads applies to the cpu backend only, not to ${backend}.`);
  }
}

export async function openEngine(platform: Platform, options: EngineOptions = {}): Promise<Engine> {
  refuseContradictions(options);
  const { backend = 'auto', precision = 'f32', threads } = options;
  if (backend === 'reference') {
    const adapter = 'plain TypeScript';
    return {
      info: { backend, precision: 'f64', adapter, software: false, threads: 1 },
      dispose: () => undefined,
    };
  }
  const mayUseGpu = backend !== 'cpu' && precision === 'f32' && threads === undefined;
  const gpu = mayUseGpu ? await platform.openWebGpu({ allowSoftware: backend === 'webgpu' }) : undefined;
  return gpu ?? platform.openCpu({ precision, threads });
}
