import { expect } from 'vitest';
import { CaseError } from '../../src/case/errors.ts';
import { constant, variable } from '../../src/case/formula/expression.ts';
import { formulaOf } from '../../src/case/formula/formula.ts';
import { parseFormula } from '../../src/case/formula/parse.ts';
import { readCase } from '../../src/case/read.ts';

/** Four by three cells of unit size. */
export const BOX = {
  domain: { x: [0, 4], y: [0, 3] },
  cells: [4, 3],
  initial: { rho: 1, u: 0, v: 0, p: 1 },
  boundary: 'wall',
  time: { end: 1 },
};

export const TUBE = { ...BOX, domain: { x: [0, 4] }, cells: 4, initial: { rho: 1, u: 0, p: 1 } };

export function readBox(changes, options = {}) {
  return readCase({ ...BOX, ...changes }, options);
}

export function faultOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof CaseError) return error;
    throw error;
  }
  return expect.unreachable('the case was accepted');
}

/** A formula in which every name but pi is a variable. */
export function formula(text) {
  const lookUp = (name) => (name === 'pi' ? constant(Math.PI) : variable(name));
  return formulaOf(parseFormula(text, { lookUp, noise: () => variable('noise') }));
}

/** The parts of a problem that are plain data, with each boundary and source formula as its WGSL. */
export function contentOf(problem) {
  const { boundaries, source, exact, ...plain } = problem;
  const spell = (_, value) =>
    value?.toWgsl
      ? value.toWgsl(Object.fromEntries([...value.variables].map((name) => [name, name])))
      : value;
  return {
    ...plain,
    initialAt: undefined,
    realisations: undefined,
    grid: JSON.stringify(plain.grid, (_, value) =>
      value?.buffer ? Buffer.from(value.buffer).toString('base64') : value,
    ),
    system: plain.system.name,
    warnings: plain.warnings.length,
    // Comparing bytes is far quicker than comparing large arrays number by number.
    initial: Object.entries(plain.initial).map(([name, field]) => [
      name,
      Buffer.from(field.buffer).toString('latin1'),
    ]),
    solid: plain.solid?.join(''),
    formulas: JSON.stringify({ boundaries, source }, spell),
    exact: exact?.(problem.time.end),
  };
}
