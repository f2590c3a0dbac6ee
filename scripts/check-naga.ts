// Has naga, the shader compiler of Firefox, read every variant of every shader. It is stricter than Chrome's.
// Deno's WebGPU is built on it, so .ci/run bundles this file and runs it there.

import painter from '../shaders/render/field.wgsl?raw';
import { schemeOverrides, settingsOf } from '../src/app/model/scheme-settings.ts';
import { gatherSources, kernelOf } from '../src/app/view/field-kernels.ts';
import { createWebGpuBackend } from '../src/backends/webgpu/backend.ts';
import { finishingShaderOf, shaderOf } from '../src/backends/webgpu/entry-point.ts';
import { builtInCases, readBuiltInCase } from '../src/case/catalogue.ts';
import { readCase } from '../src/case/read.ts';
import { InputError } from '../src/common/errors.ts';
import type { Problem } from '../src/problem/problem.ts';
import { joinSources, moduleOf } from '../src/program/module.ts';
import { ONE_DIMENSIONAL_FLUXES, semiDiscrete } from '../src/schemes/methods/finite-volume/schemes.ts';
import { GAS_FLUXES } from '../src/schemes/parts/gas-fluxes.ts';
import { discretise } from '../src/schemes/registry.ts';
import { openEngine } from '../src/simulation/engine.ts';
import { measureAgreement } from '../src/studies/agreement.ts';
import { smallProblem } from '../test/support/cases.ts';

type Overrides = Record<string, unknown>;

function combinations(...choices: Overrides[][]): Overrides[] {
  return choices.reduce(
    (sofar, options) => sofar.flatMap((some) => options.map((more) => ({ ...some, ...more }))),
    [{}],
  );
}

const TUBE = {
  domain: { x: [-1, 1] },
  cells: [9],
  initial: { rho: '1 + x^2', u: 0, p: 1 },
  boundary: 'wall',
  time: { end: 1 },
};
const PLANE = { 'domain.y': [-1, 1], cells: [9, 9], 'initial.v': 0, 'initial.rho': '1 + x^2*y^2' };
const TRACERS = { tracers: ['dye'], 'initial.dye': 1 };
const SOLIDS = { solids: ['abs(x) < 0.2'] };
const SOURCES = { 'parameters.gravityX': 1, 'source.energy': '0.1*p*sin(x + t)' };

function finiteVolumeVariants(): Overrides[] {
  const method = { 'scheme.method': 'finite-volume' };
  const fluxes = semiDiscrete.fluxes.flatMap((flux) =>
    combinations(
      [{ ...method, 'scheme.flux': flux }],
      ONE_DIMENSIONAL_FLUXES.includes(flux) ? [{}] : [{}, PLANE],
    ),
  );
  return combinations(
    [...combinations(fluxes, [{}, { 'scheme.stepRule': 'spread' }]), { 'scheme.method': 'fully-discrete' }],
    [{}, { 'scheme.positivity': false }],
    [{}, { ...TRACERS, ...SOLIDS }, { ...TRACERS, boundary: 'outflow', 'scheme.movingFrame': 'x' }],
  );
}

function variants(): Problem[] {
  const fluxes = [
    ...GAS_FLUXES.map((flux) => ({ 'scheme.flux': flux })),
    ...combinations([{}, { 'scheme.acousticFloor': false }], [{}, { 'scheme.smoothReduction': true }]),
  ];
  const carried = [{}, TRACERS, { ...TRACERS, 'source.dye': '-rho*dye' }];
  const mirrors = ['x', 'y', 'diagonal'].map((mirror) => ({ symmetry: { mirror, enforce: 'always' } }));
  const inflow = [{}, { boundary: { all: 'wall', left: { rho: 1, u: 'tanh(t)', p: 1, dye: 0 } } }];
  return [
    ...combinations([{}, PLANE], fluxes, [{}, { 'scheme.positivity': false }], [{}, SOLIDS], carried, [
      {},
      SOURCES,
    ]),
    ...combinations([PLANE], [{}, TRACERS], mirrors),
    ...combinations([TRACERS], [{}, SOLIDS], inflow),
    ...finiteVolumeVariants(),
  ].map((overrides) => readCase(TUBE, { overrides }));
}

const seenSystems = new Set<string>();

/** A case as it is and, for the first of its system, scheme and dimensions, with each other choice of each setting. */
function withEachSetting(problem: Problem): Problem[] {
  const { system, scheme, grid, resolved } = problem;
  const kind = [system.name, scheme.method, grid.dimensions].join();
  if (seenSystems.has(kind)) return [problem];
  seenSystems.add(kind);
  const changes = settingsOf(problem).flatMap(({ key, value, choices }) =>
    (typeof value === 'boolean' ? [!value] : (choices ?? [])).map((choice) => ({ [key]: choice })),
  );
  return [
    problem,
    ...changes.flatMap((change) => {
      try {
        return readCase(resolved, { overrides: schemeOverrides(problem, change) });
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    }),
  ];
}

/** Those of the workbench's live view. */
function viewShaders(problem: Problem): string[] {
  const { program, readout, scales } = discretise(problem, 1);
  if (!readout || problem.grid.dimensions === 1) return [];
  const fields = [...Object.keys(problem.initial), ...Object.keys(problem.system.derived)];
  const kernels = fields.flatMap((field) => kernelOf(field, problem, readout, scales)?.passes ?? []);
  return [...kernels, gatherSources(readout)].map((own) => {
    const sources = [...readout.sources, ...own];
    const pass = { label: 'view', entry: '', extent: [1, 1] as const, bindings: readout.bindings, sources };
    return joinSources(moduleOf(program, pass, 'f32'));
  });
}

function everyShader(): Map<string, string> {
  const labels = new Map<string, string>();
  const builtIn = builtInCases().map(smallProblem);
  for (const problem of [...variants(), ...builtIn.flatMap(withEachSetting)]) {
    const { program } = discretise(problem, 1);
    for (const pass of Object.values(program.schedules).flat())
      labels.set(joinSources(shaderOf(program, pass)), pass.label);
  }
  for (const operation of ['max', 'sum'] as const)
    labels.set(joinSources(finishingShaderOf(operation)), 'reduction');
  const traced = readCase(TUBE, { overrides: { ...PLANE, ...TRACERS } });
  for (const code of [painter, ...[traced, ...builtIn].flatMap(viewShaders)]) labels.set(code, 'live view');
  return labels;
}

async function complaintAbout(device: GPUDevice, code: string): Promise<string | undefined> {
  device.pushErrorScope('validation');
  device.createShaderModule({ code });
  return (await device.popErrorScope())?.message;
}

const backend = await createWebGpuBackend(navigator.gpu, { allowSoftware: true });
if (!backend) throw new Error("Deno found no adapter. Mesa's Vulkan drivers give it one.");
if (!(await complaintAbout(backend.device, 'fn wrong() -> f32 { return 1u; }'))) {
  throw new Error('A wrong shader went unreported, so this check would pass anything.');
}

const shaders = everyShader();
const complaints = new Set<string>();
for (const [code, label] of shaders) {
  const complaint = await complaintAbout(backend.device, code);
  if (complaint) complaints.add(`naga refuses "${label}":\n${complaint}`);
}
if (complaints.size > 0) throw new Error([...complaints].join('\n'));
console.log(`naga accepts all ${shaders.size} shaders.`);

// Reading a shader is not yet translating it rightly.
const refuse = (): never => {
  throw new Error('Only the reference is wanted here.');
};
const reference = await openEngine({ openWebGpu: refuse, openCpu: refuse }, { backend: 'reference' });
const doubleMach = readBuiltInCase('double-mach', { overrides: { cells: [37, 19] } });
const gap = await measureAgreement(doubleMach, backend, reference, 20);
console.log(
  `Double Mach through naga on ${backend.info.adapter} is ${gap.toExponential(1)} from the reference.`,
);
if (!(gap < 1e-3)) throw new Error('That is more than 1e-3.');
backend.dispose();
