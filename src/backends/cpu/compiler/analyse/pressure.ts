// How many vectors a kernel keeps alive at a time.

import type { Node } from '../ir.ts';
import type { Lanes } from './lanes.ts';

/** The mean over its nodes, which are numbered in the order that they run. Loops are taken as straight code. */
export function meanLiveVectors(live: ReadonlySet<Node>, lanes: Lanes): number {
  const nodes = [...live].sort((a, b) => a.id - b.id);
  const places = new Map(nodes.map((node, place) => [node, place]));
  const lifetimes = new Map<Node, number>();
  nodes.forEach(({ args }, place) => {
    for (const arg of args)
      if (lanes.shapeOf(arg) === 'varying') lifetimes.set(arg, Math.max(0, place - places.get(arg)!));
  });
  return [...lifetimes.values()].reduce((sum, lifetime) => sum + lifetime, 0) / nodes.length;
}
