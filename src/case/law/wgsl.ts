// A law's formulas as the functions that shaders/systems/law.wgsl builds on. Variables go by their numbers, so no text
// of the case reaches a shader.

import { atKey } from '../../problem/key-error.ts';
import type { ShaderContext } from '../../problem/system.ts';
import type { SourceFile } from '../../program/program.ts';
import { componentOf, planesFor, stateOf } from '../../schemes/assembly/state-type.ts';
import { VELOCITY } from '../../systems/units.ts';
import type { Expression } from '../formula/expression.ts';
import { inUnitsOf, rescale, withoutCancelling } from '../formula/rescale.ts';
import { toWgsl } from '../formula/wgsl.ts';
import { dependsOn, type Direction, type Law, type Term, type Wave } from './read.ts';
import type { Sizes } from './sizes.ts';

/** The faults of shaders/systems/law.wgsl, which those of the positive quantities follow. */
const COMMON_FAULTS = [
  'a value is not finite',
  'a wave speed is not finite',
  'the waves speed up too much within a step',
];
/** A report has room for fifteen faults, so the last may stand for several quantities. */
const MOST_FAULTS = 15;

export function faultsOf({ positive }: Law): string[] {
  const titles = positive.map(({ title }) => title);
  const shared = titles.splice(MOST_FAULTS - COMMON_FAULTS.length - 1).join(' or ');
  return [
    ...COMMON_FAULTS,
    ...[...titles, shared].filter(Boolean).map((title) => `${title} is not positive`),
  ];
}

class LawWriter {
  private readonly names: Readonly<Record<string, string>>;

  constructor(
    private readonly law: Law,
    private readonly sizes: Sizes['of'],
    private readonly scaleOf: ShaderContext['scaleOf'],
  ) {
    const sized = (text: string, size = 1): string => `${text} * ${(1 / size).toExponential()}`;
    this.names = {
      ...Object.fromEntries(law.variables.map((name, index) => [name, componentOf('state', index)])),
      x: sized('site_place().x', sizes.x),
      y: sized('site_place().y', sizes.y),
      t: sized('site.time', sizes.t),
    };
  }

  pointwise(): string[] {
    const { directions, source = [] } = this.law;
    const speed = this.scaleOf(VELOCITY);
    const varies = directions.some(({ flux }) => dependsOn(flux, 'x', 'y'));
    const rate = this.scaleOf({ ...VELOCITY, length: -1 });
    return [
      `const VARIES_IN_SPACE = ${varies};`,
      this.byAxis('physical_flux', 'State', ({ flux }) => this.perVariable(flux, speed)),
      this.byAxis('wave_speeds', 'vec2f', ({ speeds }) => `vec2f(${this.speeds(speeds).join(', ')})`),
      this.byAxis('reflected', 'State', ({ wallSigns }) =>
        wallSigns ? `times(state, ${this.state(wallSigns.map((sign) => sign.toFixed(1)))})` : 'state',
      ),
      `fn system_source(state: State) -> State { return ${this.perVariable(source, rate)}; }`,
    ];
  }

  /** The limiters know of two quantities. The least of several concave ones is concave, so it can stand for them. */
  positivity(): string[] {
    const terms = this.law.positive.map((term) => {
      const { scale } = rescale(term.expression, this.sizes);
      const gross = this.write(term, scale, withoutCancelling);
      return { isVariable: term.expression.kind === 'variable', value: this.write(term, scale), gross };
    });
    const formulas = terms.filter(({ isVariable }) => !isVariable);
    const least = (values: string[]): string =>
      values.length > 0 ? values.reduce((sofar, value) => `min(${sofar}, ${value})`) : '1.0';
    const values = [terms.filter(({ isVariable }) => isVariable), formulas].map((group) =>
      least(group.map(({ value }) => value)),
    );
    const faults = terms.map(({ value }, index) => {
      const fault = Math.min(COMMON_FAULTS.length + 1 + index, MOST_FAULTS);
      return `fault = select(${fault}u, fault, ${value} > 0.0);`;
    });
    return [
      `fn positive_quantities(state: State) -> vec2f { return vec2f(${values.join(', ')}); }`,
      `fn uncancelled_size(state: State) -> f32 { return ${least(formulas.map(({ gross }) => gross))}; }`,
      `fn sign_fault(state: State) -> u32 { var fault = 0u; ${faults.toReversed().join(' ')} return fault; }`,
    ];
  }

  eigenvectors(): string[] {
    const { variables } = this.law;
    const units = variables.map((_, row) =>
      this.state(variables.map((_, at) => (at === row ? '1.0' : '0.0'))),
    );
    return [
      `const WAVES = ${variables.length};`,
      `fn unit_states() -> Vectors { return Vectors(${units.join(', ')}); }`,
      this.byAxis('characteristic_speeds', 'State', ({ waves }) =>
        this.state(this.speeds(waves!.map(({ speed }) => speed))),
      ),
      this.byAxis('eigenvectors_at', 'Vectors', ({ waves }) => {
        return `Vectors(${waves!.map((wave) => this.eigenvector(wave)).join(',\n')})`;
      }),
    ];
  }

  /** Its length is free, and is chosen to make its largest component of order one. */
  private eigenvector({ vector }: Wave): string {
    const shares = vector.map(
      ({ expression }, index) =>
        rescale(expression, this.sizes).scale / this.sizes[this.law.variables[index]],
    );
    return this.perVariable(vector, Math.max(...shares) || 1);
  }

  private write({ expression, path }: Term, unit: number, change = (same: Expression) => same): string {
    return atKey(path, () => toWgsl(inUnitsOf(rescale(change(expression), this.sizes), unit), this.names));
  }

  private speeds(terms: readonly Term[]): string[] {
    return terms.map((term) => this.write(term, this.scaleOf(VELOCITY)));
  }

  private state(components: readonly string[]): string {
    return stateOf(planesFor(this.law.variables.length), components);
  }

  /** Each term is in `unit` times the size of its variable. */
  private perVariable(terms: readonly Term[], unit: number): string {
    return this.state(
      terms.map((term, index) => this.write(term, unit * this.sizes[this.law.variables[index]])),
    );
  }

  private byAxis(name: string, type: string, value: (direction: Direction) => string): string {
    const [alongX, alongY] = this.law.directions.map(value);
    const turned = alongY ? `if (site.along_y) { return ${alongY}; }\n` : '';
    return `fn ${name}(state: State) -> ${type} {\n${turned}return ${alongX};\n}`;
  }
}

export function lawShaders(law: Law, sizes: Sizes['of'], { shader, scaleOf }: ShaderContext): SourceFile[] {
  const writer = new LawWriter(law, sizes, scaleOf);
  const hasWaves = law.directions[0].waves !== undefined;
  const text = [...writer.pointwise(), ...writer.positivity(), ...(hasWaves ? writer.eigenvectors() : [])];
  return [
    shader('common/formulas'),
    shader('systems/law'),
    ...(hasWaves ? [shader('methods/law/eigenvectors')] : []),
    { name: 'the law of the case', text: text.join('\n') },
  ];
}
