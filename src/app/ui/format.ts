// Numbers and names as the page shows them.

import { rounded } from '../../common/describe.ts';
import { numberLabel } from '../../plot/scale.ts';
import { titleOf } from '../../plot/views.ts';
import type { Problem } from '../../problem/problem.ts';
import { cellsLabel, cellsOf } from '../model/grids.ts';
import type { Session } from '../model/session.ts';

export function figure(value: number, digits = 5): string {
  return numberLabel(rounded(value, digits));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name keeps its case, since `h` is not `H`, and so does an axis. */
export function headingOf(problem: Problem, field: string): string {
  const title = titleOf(problem, field);
  return (title === field && !(field in problem.system.derived)) || /^\w\b/.test(title)
    ? title
    : capitalised(title);
}

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${figure(seconds / 3600, 2)} h`;
}

export function captionOf({ problem, simulations }: Session, time: number): string {
  return `${problem.title ?? problem.name}  ·  t = ${figure(time)}  ·  ${cellsLabel(cellsOf(simulations[0]))} cells`;
}
