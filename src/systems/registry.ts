import type { System } from '../problem/system.ts';

const LAWS = Object.values(import.meta.glob<System>('./laws/*.ts', { import: 'default', eager: true }));

/** Each file of laws/ is one. Gas dynamics comes first, as it does wherever they are listed. */
export const SYSTEMS: Readonly<Record<string, System>> = Object.fromEntries(
  LAWS.toSorted((a, b) => Number(b.name === 'euler') - Number(a.name === 'euler')).map((law) => [
    law.name,
    law,
  ]),
);
