/** Where a run keeps its files. A failure throws a `RunError` that names the file and the cause. */
export interface Folder {
  /** What to call a file of this folder, or the folder itself, in a message. */
  pathOf(name?: string): string;
  /** Empty if the folder does not exist yet. */
  list(): Promise<string[]>;
  read(name: string): Promise<Uint8Array | undefined>;
  /** All or nothing: whenever the process dies, the file is whole, with its old bytes or its new ones. */
  write(name: string, bytes: Uint8Array): Promise<void>;
  /** A failure leaves the file as it was. A killed process may leave part of the bytes. */
  append(name: string, bytes: Uint8Array): Promise<void>;
  remove(name: string): Promise<void>;
}

/** The right to write in a folder, which one process has at a time. */
export interface Lease {
  readonly folder: Folder;
  release(): Promise<void>;
}

/** A folder may write under the file's name and this suffix first. A killed process can leave such a file. */
export const PARTIAL_SUFFIX = '.part';
