// Which nodes are needed, and for how long.

import { type Body, dependencies, hasEffect, type Kernel, type Node, stepsOf } from '../ir.ts';

export interface Uses {
  readonly live: ReadonlySet<Node>;
  /** For a node that only other nodes of its own body use, the last of those. */
  readonly lastUsers: ReadonlyMap<Node, Node>;
}

export function analyseUses(kernel: Kernel): Uses {
  const steps = [...stepsOf(kernel.body)];
  const conditions = steps.flatMap((step) => (step.kind === 'branch' ? step.condition : []));
  const effects = steps.flatMap((step) => (step.kind === 'node' && hasEffect(step) ? step : []));
  const live = dependencies([...conditions, ...effects, ...kernel.results]);

  const homes = new Map<Node, Body>();
  const lastUsers = new Map<Node, Node>();
  const escaping = [...conditions, ...kernel.results];
  for (const body of [
    kernel.prologue,
    kernel.body,
    ...steps.flatMap((step) => (step.kind === 'node' ? [] : step.body)),
  ]) {
    for (const step of body.steps) if (step.kind === 'node') homes.set(step, body);
  }
  for (const node of live) {
    for (const arg of node.args) {
      if (node.op === 'phi' || homes.get(arg) !== homes.get(node)) escaping.push(arg);
      else if (node.id > (lastUsers.get(arg)?.id ?? -1)) lastUsers.set(arg, node);
    }
  }
  for (const node of escaping) lastUsers.delete(node);
  return { live, lastUsers };
}
