// What the moments over z cost: by one stochastic Galerkin run, and by sweeps of finite-volume runs.
// Prints the table of docs/methods/stochastic-galerkin.md.

import { sum } from 'd3-array';
import { readBuiltInCase } from '../src/case/catalogue.ts';
import type { Fields } from '../src/common/grid.ts';
import { openNodeEngine } from '../src/node/engine.ts';
import type { Problem } from '../src/problem/problem.ts';
import { normsOfDifference } from '../src/simulation/diagnostics.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { membersOverZ, momentsOver } from '../src/studies/verify/stochastic-galerkin/members.ts';

/** The first rounds warm the compiled code up, and the fastest counts. */
const ROUNDS = 6;

const engine = await openNodeEngine({ backend: 'cpu', threads: 1 });

async function measure(problem: Problem): Promise<{ fields: Fields; cellStages: number; seconds: number }> {
  const simulation = await Simulation.create(problem, engine);
  const start = await simulation.snapshot();
  let seconds = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    await simulation.restore(start);
    const before = process.cpuUsage();
    await simulation.advance();
    const { user, system } = process.cpuUsage(before);
    seconds = Math.min(seconds, (user + system) / 1e6);
  }
  const { fields } = await simulation.frame();
  simulation.dispose();
  return {
    fields,
    seconds,
    cellStages: problem.grid.nx * simulation.solver.stagesPerStep * simulation.status.steps,
  };
}

for (const name of ['stochastic-sod', 'stochastic-interface']) {
  const { exact, time } = readBuiltInCase(name);
  const truth = exact!(time.end);
  const rows: Record<string, object> = {};
  let unit: number | undefined;
  const note = (
    way: string,
    runs: Awaited<ReturnType<typeof measure>>[],
    [mean, deviation]: Float64Array[],
  ): void => {
    const seconds = sum(runs, (run) => run.seconds);
    rows[way] = {
      'cell-stages': sum(runs, (run) => run.cellStages),
      'CPU time': (seconds / (unit ??= seconds)).toFixed(2),
      'error of mean': normsOfDifference(mean, truth.rho_mean).l1.toFixed(4),
      'error of deviation': normsOfDifference(deviation, truth.rho_std).l1.toFixed(4),
    };
  };
  for (const degree of [8, 4]) {
    const run = await measure(readBuiltInCase(name, { overrides: { 'scheme.degree': degree } }));
    note(`degree ${degree}`, [run], [run.fields.rho_mean, run.fields.rho_std]);
  }
  for (const count of [8, 32]) {
    const runs = [];
    for (const overrides of membersOverZ(count))
      runs.push(await measure(readBuiltInCase(name, { overrides })));
    note(`${count} members`, runs, momentsOver(runs.map(({ fields }) => fields.rho)));
  }
  console.log(`${name}, where a CPU time of 1 is ${unit!.toFixed(3)} s`);
  console.table(rows);
}
engine.dispose();
