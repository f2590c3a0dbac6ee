// Every name that a user's program or file may rely on, a line each.

import { Command } from 'commander';
import ts from 'typescript';
import { z } from 'zod';
import schema from '../../case.schema.json';
import * as inBrowser from '../../src/browser/library.ts';
import { builtInCases, readBuiltInCase } from '../../src/case/catalogue.ts';
import { FUNCTION_NAMES } from '../../src/case/formula/parse.ts';
import { decodeNpz } from '../../src/io/npz.ts';
import publicTypes from '../../src/library/types.ts?raw';
import { openNodeEngine } from '../../src/node/engine.ts';
import * as inNode from '../../src/node/library.ts';
import { FORMATS } from '../../src/run/files.ts';
import { carryOutRun } from '../../src/run/run.ts';
import { schemesFor } from '../../src/schemes/registry.ts';
import { schemeFields, withDefaults } from '../../src/schemes/settings.ts';
import { METHODS } from '../../src/studies/verify/verify.ts';
import { SYSTEMS } from '../../src/systems/registry.ts';
import { MemoryFolder } from '../run/memory-folder.ts';

const COMMAND_FILES = import.meta.glob('../../src/cli/commands/**/*.ts', { eager: true });

const under = (prefix, names) => [...names].map((name) => `${prefix} ${name}`);

function library() {
  const { statements } = ts.createSourceFile('types.ts', publicTypes, ts.ScriptTarget.Latest, true);
  return [
    ...under('export node', Object.keys(inNode)),
    ...under('export browser', Object.keys(inBrowser)),
    ...statements.filter(ts.isInterfaceDeclaration).flatMap(({ name, members }) =>
      under(
        `type ${name.text}`,
        members.map((member) => member.name.getText() + (member.questionToken ? '?' : '')),
      ),
    ),
  ];
}

function commands() {
  const program = new Command();
  for (const [name, add] of Object.values(COMMAND_FILES).flatMap(Object.entries))
    if (/^add\w+Command$/.test(name)) add(program);
  return program.commands.flatMap((command) =>
    under(`command ${command.name()}`, [
      ...command.registeredArguments.map((argument) => argument.name().toUpperCase()),
      ...command.options.filter(({ hidden }) => !hidden).map(({ long }) => long),
    ]),
  );
}

/** The dotted keys of a JSON schema, and the choices of each. */
function keysOf(node, path) {
  return [
    ...(node.enum ?? []).map((choice) => `${path} = ${choice}`),
    ...[node.anyOf ?? [], node.oneOf ?? [], node.items || []].flat().flatMap((part) => keysOf(part, path)),
    ...Object.entries(node.properties ?? {}).flatMap(([key, part]) => {
      const inner = path ? `${path}.${key}` : key;
      return [inner, ...keysOf(part, inner)];
    }),
  ];
}

/** Defaults are promised too: a stored case that leaves one out must keep its meaning. */
function ofScheme(system, scheme) {
  const usual = withDefaults(system, { method: scheme.method });
  return under(`method ${scheme.method}`, [
    ...under('flux', scheme.fluxes),
    ...under('stepper', scheme.steppers),
    ...Object.entries(scheme.options).flatMap(([key, option]) => keysOf(z.toJSONSchema(option), key)),
    ...['flux', 'stepper', 'cfl', ...Object.keys(scheme.options)].map(
      (key) => `${key}, by default ${usual[key]}`,
    ),
    ...under('field', schemeFields({ system, scheme: { ...usual, adaptive: true } }, system.dimensions ?? 2)),
  ]);
}

function systems() {
  const namesOf = (variables) => variables.filter(({ auxiliary }) => !auxiliary).map(({ name }) => name);
  const typedLaw = { ...readBuiltInCase('dam-break').system, primitive: [], conserved: [], derived: {} };
  return [...Object.values(SYSTEMS), typedLaw].flatMap((system) =>
    under(`system ${system.name}`, [
      ...namesOf(system.primitive).map((name, index) => `variable ${index} ${name}`),
      ...under('conserved', namesOf(system.conserved)),
      ...Object.entries(system.parameters).map(
        ([name, one]) => `parameter ${name}, by default ${one.default}`,
      ),
      ...under('field', Object.keys(system.derived)),
      `method, by default ${system.method}`,
      ...schemesFor(system).flatMap((scheme) => ofScheme(system, scheme)),
    ]),
  );
}

async function outputs() {
  const folder = new MemoryFolder();
  const problem = readBuiltInCase('isentropic-vortex', { overrides: { cells: [8, 8], 'time.end': 0.01 } });
  await carryOutRun({
    problem,
    case: problem,
    plan: { formats: FORMATS, historyEvery: 10, checkpointEvery: 60 },
    openEngine: () => openNodeEngine({ backend: 'cpu', threads: 1 }),
    openFolder: async () => folder,
  });
  const summary = JSON.parse(folder.text('run.json'));
  const columnsOf = (file) => folder.text(file).split('\n')[0].split(',');
  return under('output', [
    ...folder.files.keys(),
    ...under('run.json', [
      ...Object.keys(summary),
      ...under('counts', Object.keys(summary.counts)),
      ...under('frames', Object.keys(summary.frames[0])),
      ...under('extremes', Object.keys(summary.extremes.rho)),
      ...under('errorNorms', Object.keys(summary.errorNorms.rho)),
    ]),
    ...under('history.csv', columnsOf('history.csv')),
    ...under('frame.csv', columnsOf('frame-0000.csv')),
    ...under('frame.npz', Object.keys(decodeNpz(folder.files.get('frame-0000.npz')))),
  ]);
}

export async function publicNames() {
  // Each system has its own `scheme` section.
  const caseKeys = keysOf(schema, '').filter((key) => !key.startsWith('scheme.'));
  const names = [
    ...library(),
    ...commands(),
    ...under('key', caseKeys),
    ...under('function', FUNCTION_NAMES),
    ...systems(),
    ...under(
      'case',
      builtInCases().map(({ name }) => name),
    ),
    ...under('verify', Object.keys(METHODS)),
    ...(await outputs()),
  ];
  return [...new Set(names)].sort();
}
