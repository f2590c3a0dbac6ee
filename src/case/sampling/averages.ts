// Cell averages, which the finite-volume methods take in place of the values at the centres.

import { type Fields, spacing } from '../../common/grid.ts';
import { cornersOf, cross, mapped } from '../../common/mesh/block.ts';
import { blockOfCell, type Mesh } from '../../common/mesh/mesh.ts';
import type { Problem } from '../../problem/problem.ts';
import { isHidden } from '../../problem/system.ts';
import { forEachCell, type Point } from '../sections/states.ts';
import { type Integrand, isCut, meanOver } from './quadrature.ts';

/** Variables as functions of place. `centre` is that of the cell in which `point` lies. */
export interface Profile {
  readonly names: readonly string[];
  /** In the order of `names`, and valid until the next call. */
  valuesAt(point: Point, cell: number, centre: Point): readonly number[];
  /** The same at any two points of a cell between which the variables are smooth. */
  pieceAt(point: Point): string;
  /** Whether they are even constant there, which spares most of the work. */
  readonly hasLevelPieces?: boolean;
}

type Setup = Pick<Problem, 'system' | 'parameters' | 'grid' | 'solid'>;
type Change = (values: readonly number[]) => number[];

/** Between the named variables and what is conserved. Without a whole state, they are averaged as they are. */
function changesOf({ system, parameters, grid }: Setup, names: readonly string[]): [Change, Change] {
  const slots = system.primitive.map(({ name }) => names.indexOf(name));
  if (slots.some((slot, index) => slot < 0 && !isHidden(system.primitive[index], grid.dimensions)))
    return [(values) => [...values], (means) => [...means]];
  const tracers = [...names.keys()].filter((slot) => !slots.includes(slot));
  const toConserved: Change = (values) => {
    const primitive = slots.map((slot) => (slot < 0 ? 0 : values[slot]));
    const conserved = system.toConserved(primitive, parameters);
    for (const slot of tracers) conserved.push(conserved[0] * values[slot]);
    return conserved;
  };
  const fromConserved: Change = (means) => {
    const count = system.conserved.length;
    const primitive = system.toPrimitive(means.slice(0, count), parameters);
    return names.map((_, slot) =>
      slots.includes(slot) ? primitive[slots.indexOf(slot)] : means[count + tracers.indexOf(slot)] / means[0],
    );
  };
  return [toConserved, fromConserved];
}

const UNIT_SQUARE = { x: 0.5, y: 0.5, halfWidth: 0.5, halfHeight: 0.5 };

/** An integrand whose mean over the unit square is that of `inPlane` over a cell of a mesh. */
function overUnitSquare(mesh: Mesh, cell: number, inPlane: Integrand): Integrand {
  const { block, i, j } = blockOfCell(mesh, cell);
  const corners = cornersOf(block, i, j);
  return {
    valuesAt(a, b) {
      const { x, y, alongA, alongB } = mapped(corners, a, b);
      const weight = cross(alongA, alongB) / mesh.areas[cell];
      return inPlane.valuesAt(x, y).map((value) => weight * value);
    },
    pieceAt(a, b) {
      const { x, y } = mapped(corners, a, b);
      return inPlane.pieceAt(x, y);
    },
  };
}

/**
 * The state whose conserved variables are the profile's means over each cell. A cell keeps its value of `atCentres`
 * where the profile is level, to the bit, and where it is no valid state throughout, as may be beside a solid or a vacuum.
 */
export function cellAverages(setup: Setup, profile: Profile, atCentres: Fields, t: number): Fields {
  const { system, grid, solid } = setup;
  const { names } = profile;
  const [toConserved, fromConserved] = changesOf(setup, names);
  const floors = names.map((name) =>
    system.primitive.find((spec) => spec.name === name)?.positive ? 0 : -Infinity,
  );
  const fields = names.map((name) => atCentres[name].slice());
  const halfWidth = spacing(grid, 'x') / 2;
  const halfHeight = grid.dimensions === 2 ? spacing(grid, 'y') / 2 : 0;

  forEachCell(grid, t, (centre, cell) => {
    if (solid?.[cell]) return;
    const point = { ...centre };
    const at = (x: number, y: number): Point => {
      point.x = x;
      point.y = y;
      return point;
    };
    let isLevel = true;
    const box = grid.mesh ? UNIT_SQUARE : { x: centre.x, y: centre.y, halfWidth, halfHeight };
    const inPlane: Integrand = {
      valuesAt(x, y) {
        const values = profile.valuesAt(at(x, y), cell, centre);
        isLevel &&= values.every((value, slot) => value === fields[slot][cell]);
        return toConserved(values);
      },
      pieceAt: (x, y) => profile.pieceAt(at(x, y)),
    };
    const integrand = grid.mesh ? overUnitSquare(grid.mesh, cell, inPlane) : inPlane;
    if (profile.hasLevelPieces && !isCut(box, integrand)) return;
    const means = meanOver(box, integrand);
    if (isLevel) return;
    const state = fromConserved(means);
    if (state.every((value, slot) => value > floors[slot] && value < Infinity))
      state.forEach((value, slot) => (fields[slot][cell] = value));
  });
  return Object.fromEntries(names.map((name, slot) => [name, fields[slot]]));
}
