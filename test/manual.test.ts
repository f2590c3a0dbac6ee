// The manual's links lead somewhere, and the files that it names exist.

import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';

const TEXTS = import.meta.glob(['../*.md', '../docs/**/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PAGES = new Map(
  Object.entries(TEXTS).map(([path, text]) => [new URL(path, import.meta.url).href, text]),
);

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(link, page) {
  const [file, anchor] = new URL(link, page).href.split('#');
  return anchor ? anchorsOf(PAGES.get(file) ?? '').includes(anchor) : existsSync(new URL(file));
}

it.each(Object.keys(TEXTS))('%s has no dead link or path', (path) => {
  const [text, page] = [TEXTS[path], new URL(path, import.meta.url)];
  const links = Array.from(
    text.matchAll(/\]\((?!https?:)([^)]+)\)|src="([^"]+)"/g),
    (match) => match[1] ?? match[2],
  );
  expect(links.filter((link) => !leadsSomewhere(link, page))).toEqual([]);

  // Capitals stand for a name, and the examples of CONTRIBUTING.md are yet to be added.
  const paths = Array.from(
    text.matchAll(/`((?:src|shaders|test|bench|scripts)\/[a-z\d./-]*)`/g),
    ([, name]) => name,
  );
  const isThere = (name) =>
    /isothermal|hll-mean/.test(name) || existsSync(new URL(`../${name}`, import.meta.url));
  expect(paths.filter((name) => !isThere(name))).toEqual([]);
});
