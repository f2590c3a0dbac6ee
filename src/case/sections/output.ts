// The `output` section.

import { brief } from '../../common/describe.ts';
import { cellsAlong } from '../../common/grid.ts';
import { locate } from '../../common/mesh/locate.ts';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import type { Problem } from '../../problem/problem.ts';
import { schemeFields } from '../../schemes/settings.ts';
import type { CaseData } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { quote, requireName } from '../text/names.ts';

function readProbes(
  { probes }: CaseData['output'],
  scope: Scope,
  { grid, scheme, solid }: Pick<Problem, 'grid' | 'scheme' | 'solid'>,
): Problem['output']['probes'] {
  return probes.map((probe, index) => {
    const path = ['output', 'probes', index];
    const { name } = probe;
    if (!/^[\p{L}\d_-]+$/u.test(name)) {
      throw new KeyError([...path, 'name'], `${quote(name)} is not a name: use letters, digits, _ and -`);
    }
    if (probes.findIndex((other) => other.name === name) < index) {
      throw new KeyError([...path, 'name'], `another probe is already named ${quote(name)}`);
    }
    if ((probe.y === undefined) !== (grid.dimensions === 1)) {
      throw new KeyError([...path, 'y'], grid.dimensions === 1 ? 'has no meaning in 1-D' : 'is missing');
    }
    const [[x, i], [y, j] = [0.5, 0]] = scope.axes.map((axis) => {
      const [low, high] = grid[axis];
      const at = scope.number(probe[axis]!, [...path, axis]);
      const count = cellsAlong(grid, axis);
      // A moving grid may reach the probe later.
      if ((at >= low && at <= high) || scheme.movingFrame.includes(axis))
        return [at, Math.min(Math.floor((count * (at - low)) / (high - low)), count - 1)];
      throw new KeyError(
        [...path, axis],
        `${brief(at)} is outside the domain, [${brief(low)}, ${brief(high)}]`,
      );
    });
    const cell = grid.mesh ? locate(grid, { x, y })?.cell : j * grid.nx + i;
    if (cell === undefined) throw new KeyError(path, `the probe ${quote(name)} lies outside the mesh`);
    if (solid?.[cell]) throw new KeyError(path, `the probe ${quote(name)} lies in a solid cell`);
    return { name, x, y };
  });
}

export function readOutput(
  section: CaseData['output'],
  scope: Scope,
  { system, grid, scheme, solid }: Pick<Problem, 'system' | 'grid' | 'scheme' | 'solid'>,
): Problem['output'] {
  const { derived } = system;
  const fieldName = (typed: string, path: KeyPath, others: readonly string[]): string => {
    const name = atKey(path, () => requireName('field', typed, [...others, ...Object.keys(derived)]));
    if (others.includes(name) || derived[name].dimensions.includes(grid.dimensions)) return name;
    throw new KeyError(path, `${name} has no meaning in ${grid.dimensions}-D`);
  };
  const fields = section.fields.map((typed, index) => fieldName(typed, ['output', 'fields', index], []));
  const inFrames = [...scope.stateNames, ...schemeFields({ system, scheme }, grid.dimensions)];
  const { field = scope.stateNames[0], scale, stretch } = section.picture;
  if (stretch && grid.dimensions === 1)
    throw new KeyError(['output', 'picture', 'stretch'], 'has no meaning in 1-D');
  return {
    fields: [...new Set(fields)],
    picture: {
      field: fieldName(field, ['output', 'picture', 'field'], inFrames),
      scale,
      ...(stretch && { stretch }),
    },
    probes: readProbes(section, scope, { grid, scheme, solid }),
    ...(section.spectrum && { spectrum: true }),
  };
}
