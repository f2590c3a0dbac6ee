import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import reference from '../../docs/case-files.md?raw';
import { builtInCases, readBuiltInCase } from '../../src/case/catalogue.ts';
import { FUNCTION_NAMES } from '../../src/case/formula/parse.ts';
import { parseOverride, readCase } from '../../src/case/read.ts';
import { caseSchema } from '../../src/case/schema.ts';
import { encodeNpz } from '../../src/io/npz.ts';
import { schemaForAnySystem } from '../../src/schemes/settings.ts';
import { RAMP } from '../support/meshes.ts';
import { BOX, readBox } from './support.ts';

const PAGES = import.meta.glob('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const MANUAL = Object.values(PAGES).join('');

const ones = { shape: [20, 20], data: new Float64Array(400).fill(1) };
const FILES = {
  'coarse/frame-0004.npz': encodeNpz({ rho: ones, u: ones, v: ones, p: ones }),
  'profile.csv': Buffer.from('x,measured\n0,1\n1,2'),
  'wedge.png': encode({ width: 2, height: 1, channels: 1, data: Uint8Array.of(255, 0) }),
};

describe('the case-file reference', () => {
  it.each(Array.from(reference.matchAll(/```yaml\n([^`]*)```/g), ([, text]) => text))(
    'has a valid example (%#)',
    (text) => {
      const example = parse(text);
      // An example of parameters alone needs a formula that uses them.
      const initial = { ...BOX.initial, u: Object.keys(example.parameters ?? { 0: 0 }).join(' + ') };
      const setup = { domain: { x: [0, 1], y: [0, 1] }, cells: [20, 20], initial, ...example };
      expect(readBox(setup, { readFile: (path) => FILES[path] }).warnings).toEqual([]);
    },
  );

  it.each(reference.match(/^machstem run sod .*/gm))('has valid overrides in %s', (command) => {
    const settings = Array.from(
      command.matchAll(/--set (?:'([^']*)'|(\S+))/g),
      ([, quoted, bare]) => quoted ?? bare,
    );
    const { resolved } = readBuiltInCase('sod', {
      overrides: Object.fromEntries(settings.map(parseOverride)),
    });
    expect(resolved).not.toEqual(readBuiltInCase('sod').resolved);
  });

  it('names every key and function', () => {
    const names = [...Object.keys(caseSchema.shape), ...FUNCTION_NAMES];
    expect(names.filter((name) => !['`', '(', '"'].some((end) => reference.includes(name + end)))).toEqual(
      [],
    );
  });
});

it.each([
  ['meshes.md', { ...RAMP, initial: { ...RAMP.initial, drho: 0 } }],
  ['methods/river-junctions.md', {}],
])('the example in %s is valid', (page, rest) => {
  const [, text] = PAGES[`../../docs/${page}`].match(/```yaml\n([^`]*)```/);
  expect(readCase({ ...rest, ...parse(text) }).grid.mesh).toBeDefined();
});

it('the manual has each built-in case in a table, and names each setting', () => {
  const rows = MANUAL.match(/^\| `.*/gm).map((row) => row.split('|')[1]);
  expect(builtInCases().filter(({ name }) => !rows.some((cell) => cell.includes(`\`${name}\``)))).toEqual([]);
  expect(Object.keys(schemaForAnySystem().shape).filter((key) => !MANUAL.includes(`${key}\``))).toEqual([]);
});
