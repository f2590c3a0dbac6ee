// Initial data and solids from files.

import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { readCase } from '../../src/case/read.ts';
import { encodeFrameCsv } from '../../src/io/csv-write.ts';
import { encodeFrameNpz } from '../../src/io/frame-arrays.ts';
import { encodeNpy } from '../../src/io/npy.ts';
import { encodeNpz } from '../../src/io/npz.ts';
import { BOX, contentOf, faultOf, readBox, TUBE } from './support.ts';

const GAS = BOX.initial;
const SLOPES = { rho: '1 + x + 10*y', u: 'x/3', v: '-y/7', p: 0.1 };

const counting = (...shape) => ({
  shape,
  data: Float64Array.from({ length: shape.reduce((a, b) => a * b) }, (_, at) => at + 1),
});
const withData = (content, changes) =>
  readBox(changes, { readFile: () => (typeof content === 'string' ? Buffer.from(content) : content) });

function frameOf(changes, encodeFrame = encodeFrameNpz) {
  const { grid, initial, solid } = readBox(changes);
  return encodeFrame({ time: 3, grid, fields: { ...initial, mach: initial.u }, solid }, 'f64');
}

describe('a frame as the start', () => {
  it.each([
    ['.npz', encodeFrameNpz],
    ['CSV', encodeFrameCsv],
  ])('is copied to the bit from %s on its own grid', (_, encodeFrame) => {
    const setup = { domain: { x: [0.1, 0.8], y: [0, 0.3] }, initial: SLOPES, solids: 'x < 0.3 and y < 0.1' };
    const { initial } = withData(frameOf(setup, encodeFrame), { ...setup, initial: { file: 'frame' } });
    expect(initial).toEqual(readBox(setup).initial);
  });

  it('may hold the fields that its scheme adds, but no others', () => {
    const mhd = { system: 'mhd', initial: { ...GAS, w: 0, b1: 1, b2: 0, b3: 0 }, boundary: 'periodic' };
    const { grid, initial } = readBox(mhd);
    const startFrom = (extra) => {
      const frame = encodeFrameNpz({ time: 1, grid, fields: { ...initial, [extra]: initial.u } }, 'f64');
      return withData(frame, { ...mhd, initial: { file: 'frame' } });
    };
    expect(startFrom('divergence').initial).toEqual(initial);
    expect(() => startFrom('dye')).toThrow('unknown variable "dye"');
  });

  it('is interpolated linearly onto another grid, and held constant beyond its outermost centres', () => {
    const { initial } = withData(frameOf({ initial: SLOPES }), {
      cells: [13, 7],
      initial: { file: 'frame' },
    });
    const expected = readBox({
      cells: [13, 7],
      initial: { ...GAS, rho: '1 + clamp(x, 0.5, 3.5) + 10*clamp(y, 0.5, 2.5)' },
    });
    initial.rho.forEach((value, cell) => expect(value).toBeCloseTo(expected.initial.rho[cell], 12));
    expect(new Set(initial.p)).toEqual(new Set([0.1]));
  });

  it('fills the fluid cells that a finer grid opens beside a solid', () => {
    const solids = 'abs(x - 2) < 1.6 and y < 1.7';
    const { initial, solid } = withData(frameOf({ solids }), {
      cells: [40, 30],
      solids,
      initial: { file: 'frame' },
    });
    expect(initial.rho).toEqual(Float64Array.from(solid, (isSolid) => (isSolid ? NaN : 1)));
  });

  it('leaves the cells beyond its domain to earlier entries, and lies under the formulas of its own', () => {
    const changes = { domain: { x: [2, 6], y: [0, 3] }, initial: [GAS, { file: 'frame', p: '2*p' }] };
    const { initial } = withData(frameOf({ initial: SLOPES }), changes);
    expect([...initial.rho.subarray(0, 4), ...initial.p.subarray(0, 4)]).toEqual([
      8.5, 9.5, 1, 1, 0.2, 0.2, 2, 2,
    ]);
  });

  it('is recorded, so that the resolved case can be read again', () => {
    const problem = withData(frameOf({}), { initial: { file: 'my runs/frame 1.npz' } });
    expect(Object.keys(problem.files)).toEqual(['my runs/frame 1.npz']);
    expect(contentOf(readCase(problem.resolved, { readFile: (path) => problem.files[path] }))).toEqual(
      contentOf(problem),
    );
  });
});

describe('arrays and tables', () => {
  it('give one variable, or all of them stacked, from .npy', () => {
    expect(
      withData(encodeNpy(counting(3, 4)), { initial: { ...GAS, p: { file: 'p.npy' } } }).initial.p,
    ).toEqual(counting(12).data);
    const { rho, u, v, p } = withData(encodeNpy(counting(4, 3, 4)), { initial: { file: 'all.npy' } }).initial;
    expect([rho[0], u[0], v[0], p[11]]).toEqual([1, 13, 25, 48]);
  });

  it('take coordinates as numpy.meshgrid makes them', () => {
    const matrix = (...values) => ({ shape: [2, 2], data: Float64Array.from(values) });
    const file = encodeNpz({ X: matrix(0, 4, 0, 4), Y: matrix(0, 0, 3, 3), Density: matrix(1, 5, 1, 5) });
    expect([...withData(file, { initial: [GAS, { file: 'a' }] }).initial.rho.subarray(4, 8)]).toEqual([
      1.5, 2.5, 3.5, 4.5,
    ]);
  });

  it('extend a profile in x, with rows in any order, along y', () => {
    const { initial } = withData('x,T\n4,9\n0,1\n1,3', { initial: { ...GAS, p: { file: 'a', name: 'T' } } });
    expect([...initial.p]).toEqual([2, 4, 6, 8, 2, 4, 6, 8, 2, 4, 6, 8]);
  });

  it.each([
    [encodeNpy(counting(4, 3)), { initial: { ...GAS, p: { file: 'a' } } }, 'so transpose it'],
    [encodeNpy(counting(3, 4)), {}, 'its first index must count rho, u, v, p'],
    [encodeNpz({ rho: counting(3, 4) }), {}, 'no entry gives u'],
    [
      encodeNpz({ rho: counting(2, 2) }),
      {},
      'has the shape (2, 2), but without coordinates, 4x3 cells need (3, 4)',
    ],
    [frameOf({}).subarray(0, 500), {}, 'cut off'],
    [frameOf({}), { ...TUBE, initial: { rho: { file: 'a' } } }, 'the data are 2-D'],
    [frameOf({}), { domain: { x: [10, 14], y: [0, 3] } }, 'wholly outside the domain'],
    ['x,rh0\n0,1\n4,1', {}, 'did you mean "rho"?'],
    ['x,y,rho\n0,0,1\n4,0,1\n0,3,1', {}, 'do not form a grid'],
    ['x,rho,u,v,p\n0,1,0,0,1\n4,1,0,0,-1', {}, 'the pressure must be positive, but is -0.25 at x = 2.5'],
    ['x,rho,u,v,p\n0,1,0,0,1\n4,1,nan,0,1', {}, 'the x-velocity is NaN'],
  ])('are refused when wrong (%#)', (content, changes, reason) => {
    expect(faultOf(() => withData(content, { initial: { file: 'a' }, ...changes })).reason).toContain(reason);
  });

  it('name the file that cannot be read', () => {
    const readFile = () => {
      throw new Error('no such file');
    };
    expect(() => readBox({ initial: { file: 'a.csv' } }, { readFile })).toThrow(
      'initial.file: a.csv: no such file',
    );
    expect(() => readBox({ initial: { file: 'a.csv' } })).toThrow(
      'a.csv: this file did not come with the case',
    );
  });
});

describe('a mask', () => {
  const topLeftDark = encode({
    width: 2,
    height: 3,
    channels: 1,
    data: Uint8Array.of(0, 255, 255, 255, 255, 255),
  });

  it('is stretched over the domain the right way up', () => {
    const solidOf = (solids) => withData(topLeftDark, { solids }).solid.join('');
    expect(solidOf({ mask: 'a.png' })).toBe('000000001100');
    expect(solidOf({ mask: 'a.png', solid: 'light' })).toBe('111111110011');
    expect(solidOf([{ mask: 'a.png' }, 'y < 1'])).toBe('111100001100');
  });
});
