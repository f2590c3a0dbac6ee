// The shape of a case file. What depends on the system, or on the values, is checked where it is used.

import { z } from 'zod';
import { schemaForAnySystem } from '../schemes/settings.ts';
import { LIMITS } from './limits.ts';
import { systemSchema } from './sections/system.ts';

const amount = z.union([z.number(), z.string()]).meta({ title: 'a number or a formula' });
const condition = z.string().meta({ title: 'a condition such as x < 1' });
const where = condition.optional().describe('Where this entry holds; everywhere if absent.');
const file = z.string().min(1);
const prose = z.union([z.string(), z.number().transform(String)]).meta({ title: 'text' });
const interval = z.array(amount).length(2).meta({ title: 'a list of two ends, such as [0, 1]' });
const cells = z.union([amount, z.array(amount).min(1).max(2)]).meta({ title: '[nx, ny], or nx in 1-D' });

function oneOrMany<Entry extends z.ZodType>(entry: Entry): z.ZodUnion<[Entry, z.ZodArray<Entry>]> {
  return z.union([entry, z.array(entry).max(LIMITS.entries)]);
}

const dataColumn = z.strictObject({
  file: file.describe('A .npy, .npz or CSV file.'),
  name: z.string().optional().describe("The array or column to take, if not that of the variable's name."),
});

const state = z.object({ where }).catchall(amount).meta({ title: 'a state' });

const steady = z
  .object({
    from: z
      .enum(['left', 'right'])
      .default('left')
      .describe('The end whose cell the steady state goes through.'),
  })
  .catchall(amount)
  .describe(
    'Turns what the entries before it give into a steady state, with these constants if any are given.',
  );

const initialState = z
  .object({
    where,
    file: file.optional().describe('A frame, or another .npz, .npy or CSV file.'),
    steady: steady.optional(),
  })
  .catchall(z.union([amount, dataColumn]))
  .meta({ title: 'a state' });

const boundaryKind = z.enum(['wall', 'no-slip', 'outflow', 'periodic']);
const boundaryEntry = z.object({ where, kind: boundaryKind.optional() }).catchall(amount);
const side = oneOrMany(z.union([boundaryKind, boundaryEntry.meta({ title: 'a state' })])).optional();

const mask = z.strictObject({
  mask: file.describe('A PNG picture, stretched over the domain.'),
  solid: z.enum(['dark', 'light']).default('dark').describe('Which pixels are solid.'),
});

const mesh = z.strictObject({
  x: amount.optional().describe('The new x of the vertex that the even grid has at x and y.'),
  y: amount.optional().describe('Its new y.'),
  ground: z
    .union([amount, dataColumn])
    .optional()
    .describe(
      'The height of the bottom side, as a formula of x or from a file. Each column is squeezed to fit.',
    ),
  flatAbove: amount
    .optional()
    .describe('The height from which rows no longer follow the ground; the top if absent.'),
});

const eachReach = z
  .array(amount)
  .length(3)
  .meta({ title: 'a list of three: upstream, tributary, downstream' });

const junction = z.strictObject({
  widths: eachReach.describe('Of the upstream reach, the tributary and the downstream reach.'),
  length: z.union([amount, eachReach]).describe('Of every reach, or of each.'),
  angle: amount.describe("From the main river's direction to the tributary's, in radians."),
  shrink: z
    .boolean()
    .default(false)
    .describe("On a fine grid, scale the widths until the confluence's cells are as small as the reaches'."),
});

const domain = z.strictObject({ x: interval, y: interval.optional() });

const picture = z.strictObject({
  field: z
    .string()
    .optional()
    .describe('A variable, a tracer or a derived field; the first variable if absent.'),
  scale: z.enum(['linear', 'log']).default('linear'),
  stretch: z.number().gte(0.001).lte(1000).optional().describe('Draws y so many times larger than x.'),
});

const probe = z.strictObject({ name: z.string(), x: amount, y: amount.optional() });

export const caseSchema = z.strictObject({
  $schema: z.string().optional().describe('For editors: where case.schema.json is.'),
  name: prose.optional().describe("The case's name; that of its file if absent."),
  title: prose.optional(),
  description: prose.optional().describe('What the case shows or tests.'),
  reference: prose.optional().describe('Where the set-up comes from.'),
  system: systemSchema,
  parameters: z
    .record(z.string(), amount)
    .default({})
    .describe("The system's parameters, and your own named numbers and formulas."),
  domain: domain.optional().describe('Without y, the case is 1-D. Only a junction has none.'),
  mesh: mesh.optional().describe('Fits the grid to a body or to the ground, by moving its vertices.'),
  junction: junction.optional().describe('Three channels that meet, in place of a domain.'),
  cells: cells.describe('The number of cells along each axis.'),
  paper: z
    .strictObject({ cells, domain: domain.optional() })
    .optional()
    .describe('The published grid, which --paper takes.'),
  tracers: z.array(z.string()).max(LIMITS.tracers).default([]).describe('Names of passive tracers.'),
  seed: z.int().min(0).max(0xffffffff).optional().describe('Chooses the values of noise(); 0 if absent.'),
  initial: oneOrMany(initialState).describe('Later entries override earlier ones where they hold.'),
  boundary: z
    .strictObject({ all: side, left: side, right: side, bottom: side, top: side })
    .describe('For each side, or for all that are not named: a kind, a state, or a list of them.'),
  solids: oneOrMany(z.union([condition, mask]))
    .default([])
    .describe('Conditions or PNG masks. A cell is solid if any of them holds at its centre.'),
  source: z
    .record(z.string(), amount)
    .default({})
    .describe('Terms added to the rates of change of conserved variables and tracers.'),
  damping: z
    .record(z.string(), amount)
    .default({})
    .describe('Rates at which conserved variables and tracers are taken away. They may be stiff.'),
  // Its numbers may be formulas, so it meets its own schema only once the parameters are known.
  scheme: z.record(z.string(), z.unknown()).default({}),
  symmetry: z
    .strictObject({
      mirror: z.enum(['x', 'y', 'diagonal']).describe('x swaps left and right, y bottom and top.'),
      enforce: z.enum(['start', 'always']).default('start'),
    })
    .optional()
    .describe('Makes a symmetric case symmetric to the last bit.'),
  time: z.strictObject({
    end: amount.describe('When the run stops.'),
    outputs: z.array(amount).max(LIMITS.outputs).default([]).describe('Times of frames before the end.'),
    every: amount.optional().describe('Write a frame at each multiple of this time.'),
    maxStep: amount.optional().describe('No time step is longer than this.'),
  }),
  exact: z
    .union([z.enum(['riemann']), oneOrMany(state)])
    .optional()
    .describe('The exact solution: states in x, y and t, or riemann for 1-D data with one jump.'),
  output: z
    .strictObject({
      fields: z.array(z.string()).default([]).describe('Derived fields to write in each frame.'),
      picture: picture.prefault({}).describe('What the picture shows.'),
      probes: z.array(probe).max(LIMITS.probes).default([]).describe('Points that history.csv follows.'),
      spectrum: z
        .boolean()
        .optional()
        .describe('In a periodic box: write the spectrum of kinetic energy with each frame.'),
    })
    .prefault({}),
});

/** A junction has been given a domain. */
export type CaseData = z.output<typeof caseSchema> & { domain: z.output<typeof domain> };
export type Amount = z.output<typeof amount>;
export type SteadyEntry = z.output<typeof steady>;
export type DataColumn = z.output<typeof dataColumn>;

/** What editors check a case file against: the content of case.schema.json. */
export function editorSchema(): object {
  const published = caseSchema.extend({
    boundary: z.union([boundaryKind, caseSchema.shape.boundary]),
    scheme: schemaForAnySystem().optional().describe('The numerical method.'),
  });
  return z.toJSONSchema(published.meta({ title: 'machstem case' }), {
    io: 'input',
    target: 'draft-7',
    override: ({ jsonSchema, path }) => {
      if (path[1] === 'scheme' && jsonSchema.type === 'number') {
        Object.assign(jsonSchema, { type: ['number', 'string'] });
      }
    },
  });
}
