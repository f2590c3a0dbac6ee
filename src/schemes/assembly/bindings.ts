import type { Binding } from '../../program/program.ts';

/** A buffer that a shader knows by its own name, or `{ variable: buffer }`. */
type Named = string | Readonly<Record<string, string>>;

function bind(access: Binding['access'], buffers: Named[]): Record<string, Binding> {
  const pairs = buffers.flatMap((named) =>
    typeof named === 'string' ? [[named, named]] : Object.entries(named),
  );
  return Object.fromEntries(pairs.map(([variable, buffer]) => [variable, { buffer, access }]));
}

export function reads(...buffers: Named[]): Record<string, Binding> {
  return bind('read', buffers);
}

export function writes(...buffers: Named[]): Record<string, Binding> {
  return bind('read_write', buffers);
}
