// Numbers and names as the page shows them.

import { rounded } from '../../common/describe.ts';
import { numberLabel } from '../../plot/scale.ts';
import { cellsLabel, cellsOf } from '../model/grids.ts';
import { nameScheme } from '../model/scheme-settings.ts';
import type { Session } from '../model/session.ts';

export function figure(value: number, digits = 5): string {
  return numberLabel(rounded(value, digits));
}

export function capitalised(text: string): string {
  return /^[xy]-/.test(text) ? text : text[0].toUpperCase() + text.slice(1);
}

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${figure(seconds / 3600, 2)} h`;
}

const namesOfSessions = new WeakMap<Session, string[]>();

export function schemeNames(session: Session): string[] {
  if (!namesOfSessions.has(session)) {
    const { problems } = session;
    namesOfSessions.set(
      session,
      problems.map((problem) => nameScheme(problem, problems)),
    );
  }
  return namesOfSessions.get(session)!;
}

export function captionOf({ problem, simulations }: Session, time: number): string {
  return `${problem.title ?? problem.name}  ·  t = ${figure(time)}  ·  ${cellsLabel(cellsOf(simulations[0]))} cells`;
}
