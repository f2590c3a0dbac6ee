// Holds data against a zod schema, forgiving capitals, and says in plain words what does not fit.

import { z } from 'zod';
import { atKey, KeyError, type KeyPath } from '../../problem/key-error.ts';
import { isMapping } from './document.ts';
import { missingKeyReason } from './hints.ts';
import { findName, quote, renameKeys, requireName } from './names.ts';

type Shape = z.core.JSONSchema.JSONSchema;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping of keys to values',
};

const shapes = new WeakMap<z.ZodType, Shape>();

function shapeOf(schema: z.ZodType): Shape {
  if (!shapes.has(schema)) shapes.set(schema, z.toJSONSchema(schema, { io: 'input' }));
  return shapes.get(schema)!;
}

function alternatives(shape: Shape): Shape[] {
  return shape.anyOf?.flatMap(alternatives) ?? [shape];
}

function typesOf(shape: Shape): string[] {
  return [shape.type ?? []].flat();
}

function takes(shape: Shape, value: unknown): boolean {
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  const types = typesOf(shape);
  return types.length === 0 || types.includes(type) || (types.includes('integer') && Number.isInteger(value));
}

function wanted(shape: Shape): string[] {
  if (shape.title) return [shape.title];
  return (
    shape.anyOf?.flatMap(wanted) ?? shape.enum?.map(String) ?? typesOf(shape).map((type) => TYPE_WORDS[type])
  );
}

function mismatch(shape: Shape, value: unknown, path: KeyPath): KeyError {
  const expected = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(wanted(shape));
  if (value === null) return new KeyError(path, `has no value; it must be ${expected}`);
  const collection = Array.isArray(value) ? `a list of ${value.length}` : 'a mapping';
  const found =
    typeof value === 'object' ? collection : typeof value === 'string' ? quote(value) : JSON.stringify(value);
  return new KeyError(path, `must be ${expected}, not ${found}`);
}

type ReadNumber = (formula: string, path: KeyPath) => unknown;

function respell(value: unknown, whole: Shape, path: KeyPath, readNumber?: ReadNumber): unknown {
  const shape = alternatives(whole).find((alternative) => takes(alternative, value));
  if (!shape) {
    const isFormula = typeof value === 'string' && typesOf(whole).includes('number');
    if (isFormula && readNumber) return readNumber(value, path);
    throw mismatch(whole, value, path);
  }
  if (typeof value === 'string' && shape.enum) {
    return atKey(path, () => requireName('name', value, shape.enum!.map(String)));
  }
  if (Array.isArray(value)) {
    const { minItems = 0, maxItems = Infinity } = shape;
    if (value.length < minItems || value.length > maxItems) {
      throw minItems > 0
        ? mismatch(whole, value, path)
        : new KeyError(path, `may have ${maxItems} entries at most, not ${value.length}`);
    }
    return value.map((item, index) =>
      respell(item, (shape.items ?? {}) as Shape, [...path, index], readNumber),
    );
  }
  if (!isMapping(value)) return value;
  const { properties = {}, additionalProperties = {}, required = [] } = shape;
  const known = Object.keys(properties);
  const entries = renameKeys(value, path, (key) =>
    additionalProperties ? (findName(key, known) ?? key) : requireName('key', key, known),
  );
  const missing = required.find((key) => entries.get(key) === undefined);
  if (missing) throw new KeyError([...path, missing], missingKeyReason([...path, missing]));
  return Object.fromEntries(
    [...entries]
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => {
        const inner = (known.includes(key) ? properties[key] : additionalProperties) as Shape;
        return [key, respell(item, inner, [...path, key], readNumber)];
      }),
  );
}

function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return undefined;
  if (issue.origin === 'string') return 'must not be empty';
  const bound =
    issue.code === 'too_small'
      ? `${issue.inclusive ? 'at least' : 'greater than'} ${issue.minimum}`
      : `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
  return `must be ${bound}, not ${JSON.stringify(issue.input)}`;
}

/** With `readNumber`, a formula may stand wherever the schema has a number. */
export function conform<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  path: KeyPath,
  readNumber?: ReadNumber,
): z.output<Schema> {
  const result = schema.safeParse(respell(value, shapeOf(schema), path, readNumber), { error: plainWords });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new KeyError([...path, ...issue.path.map(String)], issue.message);
}
