// The files of shaders/, with their `#if ${flag}` and `#if ${!flag}` variants resolved.

import { wgsl } from 'wgsl-preprocessor/wgsl-preprocessor.js';
import type { SourceFile } from '../../program/program.ts';

export type ShaderFlags = Readonly<Record<string, boolean>>;

const FILES = import.meta.glob<string>(['../../../shaders/**/*.wgsl', '!**/render/**'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Leaves dropped lines blank, so that a compiler's line numbers are those of the file. */
function preprocess(name: string, text: string, flags: ShaderFlags): string {
  const lines = text.split(/\r?\n/);
  const pieces = lines
    .map((line, number) => `${line} \0${number}\0`)
    .join('')
    .split(/\$\{(!?\w+)\}/);
  const values = pieces
    .filter((_, index) => index % 2 === 1)
    .map((condition) => {
      const flag = condition.replace('!', '');
      if (!(flag in flags)) throw new Error(`${name} needs the flag "${flag}".`);
      return flags[flag] === (flag === condition);
    });
  const kept = wgsl(
    pieces.filter((_, index) => index % 2 === 0),
    ...values,
  );
  const resolved = lines.map(() => '');
  for (const [, line, number] of kept.matchAll(/([^\0]*)\0(\d+)\0/g))
    resolved[Number(number)] = line.trimEnd();
  return resolved.join('\n');
}

/** Every pass of a program asks for much the same files. */
const variants = new Map<string, SourceFile>();

/** `path` is relative to shaders/ and has no extension. */
export function shader(path: string, flags: ShaderFlags = {}): SourceFile {
  const name = `shaders/${path}.wgsl`;
  const text = FILES[`../../../${name}`];
  if (text === undefined) throw new Error(`There is no ${name}.`);
  const variant = path + JSON.stringify(flags);
  if (!variants.has(variant)) variants.set(variant, { name, text: preprocess(name, text, flags) });
  return variants.get(variant)!;
}
