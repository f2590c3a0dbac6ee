import { builtInCases, readBuiltInCase } from '../case/catalogue.ts';
import { parseOverride, readCase, type ReadOptions } from '../case/read.ts';
import { InputError } from '../common/errors.ts';
import { cellCountsOf } from '../common/grid.ts';
import type { Problem } from '../problem/problem.ts';
import { refuseUnknownOptions } from './options.ts';
import type { Case, CaseListing, CaseOptions } from './types.ts';

/** Kept out of the `Case` itself, so that no program comes to depend on it. */
const PROBLEMS = new WeakMap<Case, Problem>();

export function listCases(): CaseListing[] {
  return builtInCases().map(({ name, title, description, system, dimensions, text }) => {
    return { name, title, description, system, dimensions, text };
  });
}

function read(source: string | Uint8Array | object, options: ReadOptions): Problem {
  // The text of a case has a colon after each key; so has a Windows path, after its drive.
  if (typeof source !== 'string' || (source.includes(':') && !/^\w:[\\/]/.test(source)))
    return readCase(source, options);
  if (/[./\\]/.test(source))
    throw new InputError(`loadCase opens no files: pass it the contents of ${source}`);
  return readBuiltInCase(source, options);
}

/** `cells: '80x20'`, as the command line has it. */
function withCellsParsed(set: CaseOptions['set'] = {}): ReadOptions['overrides'] {
  if (typeof set !== 'object' || set === null)
    throw new InputError("set takes an object, such as { 'scheme.cfl': 0.3 }");
  return typeof set.cells === 'string' ? { ...set, cells: parseOverride(`cells=${set.cells}`)[1] } : set;
}

/** Takes the name of a built-in case, or a case as YAML or JSON text, as the bytes of a file, or as an object. */
export function loadCase(source: string | Uint8Array | object, options: CaseOptions = {}): Case {
  refuseUnknownOptions('loadCase', options, ['set', 'paper', 'fileName', 'files']);
  const { set, paper, fileName, files = {} } = options;
  const readFile = (path: string): Uint8Array => {
    if (!Object.hasOwn(files, path)) throw new InputError(`${path} is not among the files given to loadCase`);
    if (files[path] instanceof Uint8Array) return files[path];
    throw new InputError('loadCase takes the contents of each file as a Uint8Array');
  };
  const problem = read(source, {
    overrides: withCellsParsed(set),
    paper,
    readFile,
    ...(fileName && { file: fileName }),
  });
  const { name, grid, time } = problem;
  const loaded = Object.freeze({
    name,
    cells: Object.freeze(cellCountsOf(grid)),
    times: Object.freeze([...time.outputs, time.end]),
  });
  PROBLEMS.set(loaded, problem);
  return loaded;
}

/** @internal */
export function problemOf(loaded: Case): Problem {
  const problem = PROBLEMS.get(loaded);
  if (!problem) throw new InputError('createSimulation takes a case that loadCase has returned');
  return problem;
}
