import type { BoundaryRule } from '../../../problem/problem.ts';
import type { SourceFile } from '../../../program/program.ts';
import { TEMPERATURE } from '../../../systems/euler/transport.ts';
import { PLACE, scaled } from '../../assembly/case-functions.ts';
import { scaleOf } from '../../assembly/scales.ts';
import { shader } from '../../assembly/shaders.ts';
import type { Setting } from '../../forms/lines/space-scheme.ts';

const BEYOND: Readonly<Record<string, string>> = {
  left: 'cell.x < 0',
  right: 'cell.x >= grid.nx',
  bottom: 'cell.y < 0',
  top: 'cell.y >= grid.ny',
};

/** `with_walls`, for shaders/parts/viscosity/points.wgsl. In a corner, either side's wall counts. */
export function wallFunction({ problem, scales }: Setting): SourceFile[] {
  const statement = (rule: BoundaryRule): string => {
    const holds = rule.where ? `(${rule.where.toWgsl(PLACE)}) != 0.0` : 'true';
    if (rule.kind !== 'wall' || !rule.noSlip) return `    if (${holds}) { point = before; }`;
    const onWall = { ...PLACE, x: 'on_wall.x', y: 'on_wall.y' };
    const { u, v, temperature } = rule.noSlip;
    const values = [
      scaled(u, scales.velocity, onWall),
      scaled(v, scales.velocity, onWall),
      scaled(temperature, scaleOf(TEMPERATURE, scales), onWall),
    ];
    return `    if (${holds}) { point = wall_point(vec3f(${values.join(', ')})); }`;
  };
  const sides = Object.entries(problem.boundaries)
    .filter(([, rules]) => rules.some((rule) => rule.kind === 'wall' && rule.noSlip))
    .flatMap(([side, rules]) => [
      `  if (${BEYOND[side]}) {`,
      `    let across = vec2<bool>(${side === 'left' || side === 'right' ? 'true, false' : 'false, true'});`,
      '    let place = ghost_place(cell, across);',
      '    let on_wall = wall_place(cell, across);',
      '    let before = point;',
      ...rules.map(statement),
      '  }',
    ]);
  const text = [
    'fn with_walls(gas: Point, cell: vec2i, time: f32) -> Point {',
    '  var point = gas;',
    ...sides,
    '  return point;',
    '}',
  ].join('\n');
  return [shader('common/formulas'), { name: 'no-slip walls of the case', text }];
}
