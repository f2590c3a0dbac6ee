// The values in the cell under the pointer; while there is none, what the case is about.

import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { axesOf, centreOfCell, shiftedGrid } from '../../common/grid.ts';
import { blockOfCell } from '../../common/mesh/mesh.ts';
import { titleOf } from '../../plot/views.ts';
import type { Run } from '../model/workbench.ts';
import { cellAt } from '../view/camera.ts';
import { figure } from './format.ts';
import { useSamples } from './hooks.ts';
import { pointed } from './state.ts';

export function Readout({
  run: { session, view },
  children,
}: {
  run: Run;
  children: ComponentChildren;
}): VNode {
  const { grid } = session.problem;
  const cell = pointed.value && cellAt(grid, pointed.value);
  const cells = useMemo(() => (cell === undefined ? undefined : Int32Array.of(cell)), [cell]);
  const samples = useSamples(view, cells);
  if (!samples) return <div class="caption">{children}</div>;
  const [read] = samples.cells;
  const place = centreOfCell(shiftedGrid(grid, view.status.offset), read);
  const block = grid.mesh && blockOfCell(grid.mesh, read).block.name;
  const variables = Object.keys(samples.values[0]);
  const isSolid = Number.isNaN(samples.values[0][variables[0]][0]);
  const entries = [
    ...(block ? [['block', block]] : []),
    ...axesOf(grid).map((axis) => [axis, figure(place[axis])]),
    ...(isSolid
      ? [['cell', 'solid']]
      : variables.map((name) => [
          name,
          samples.values.map((values) => (name in values ? figure(values[name][0]) : '–')).join(' | '),
        ])),
  ];
  return (
    <div class="caption">
      <dl class="readout" aria-label="Values under the pointer" aria-busy={samples.cells !== cells}>
        {entries.map(([name, value]) => (
          <div key={name} title={titleOf(session.problem, name)}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
