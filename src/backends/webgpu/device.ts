// A GPUDevice whose failures are loud. WebGPU reports most of them late and out of band, or not at all.

import { DeviceLostError, messageOf, RunError } from '../../common/errors.ts';

const ERROR_SCOPES = ['out-of-memory', 'validation', 'internal'] as const;
/** A read can fail before `device.lost` resolves, and on a busy machine long before. */
const NEWS_OF_LOSS_MS = 5000;

export class WatchedDevice {
  private failure?: RunError;

  private constructor(readonly device: GPUDevice) {
    void device.lost.then(({ message }) => {
      this.failure = new DeviceLostError(`The GPU device was lost${message ? `: ${message}` : '.'}`);
    });
    device.addEventListener('uncapturederror', ({ error }) => {
      this.failure ??= new RunError(`WebGPU reported an error: ${error.message}`);
    });
  }

  /** A device gets only the default limits unless it asks for the adapter's own. */
  static async request(adapter: GPUAdapter): Promise<WatchedDevice> {
    const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
    const requiredLimits = { maxBufferSize, maxStorageBufferBindingSize };
    try {
      return new WatchedDevice(await adapter.requestDevice({ label: 'machstem', requiredLimits }));
    } catch (error) {
      throw new RunError(`The GPU would not start (${messageOf(error)}). The cpu backend does without it.`);
    }
  }

  /** Runs synchronous set-up work, and throws if the device objects to any of it. */
  async guard<T>(purpose: string, work: () => T): Promise<T> {
    for (const scope of ERROR_SCOPES) this.device.pushErrorScope(scope);
    let result: T;
    let errors: Promise<GPUError | null>[];
    try {
      result = work();
    } finally {
      errors = ERROR_SCOPES.map(() => this.device.popErrorScope());
    }
    // Running out of memory makes objects invalid, so it is the cause of any validation error beside it.
    const [internal, validation, outOfMemory] = await Promise.all(errors);
    this.throwIfFailed();
    if (outOfMemory) throw new RunError(`The GPU has too little free memory to ${purpose}. Use fewer cells.`);
    const error = validation ?? internal;
    if (error) throw new RunError(`The GPU could not ${purpose}: ${error.message}`);
    return result;
  }

  /** Copies `size` bytes of `source` to the host, after all the work queued so far. */
  async read(source: GPUBuffer, staging: GPUBuffer, size: number): Promise<ArrayBuffer> {
    const encoder = this.device.createCommandEncoder({ label: `read ${source.label}` });
    encoder.copyBufferToBuffer(source, 0, staging, 0, size);
    this.device.queue.submit([encoder.finish()]);
    try {
      await staging.mapAsync(GPUMapMode.READ, 0, size);
      const bytes = staging.getMappedRange(0, size).slice(0);
      staging.unmap();
      this.throwIfFailed();
      return bytes;
    } catch (error) {
      await Promise.race([this.device.lost, new Promise((resolve) => setTimeout(resolve, NEWS_OF_LOSS_MS))]);
      throw this.failure ?? new RunError(`Could not read from the GPU: ${messageOf(error)}`);
    }
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure;
  }
}
