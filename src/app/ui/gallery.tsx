import { groups, sort } from 'd3-array';
import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type BuiltInCase, builtInCases } from '../../case/catalogue.ts';
import { SYSTEMS } from '../../systems/registry.ts';
import { attempt, notices } from '../model/notices.ts';
import { builtInSetup } from '../model/setup.ts';
import { openSetup, run } from '../model/workbench.ts';
import { Button, Select } from './controls.tsx';
import { OpenButton } from './open-button.tsx';
import { isGalleryOpen } from './state.ts';

const THUMBNAILS = import.meta.glob<string>('../thumbnails/*', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The cases of the systems that share a title. */
type Shelf = readonly [title: string, entries: readonly BuiltInCase[]];

let catalogue: Shelf[] | undefined;

/**
 * The shelves with the most to see come first. On each, 2-D comes before 1-D, the classics before their variants for
 * other schemes, and cases with a published grid lead.
 */
function shelvesOfCases(): Shelf[] {
  const cases = sort(
    builtInCases(),
    ({ dimensions }) => -dimensions,
    ({ text }) => /^scheme:/m.test(text),
    ({ paperCells }) => !paperCells,
  );
  return sort(
    groups(cases, ({ system }) => SYSTEMS[system]?.title ?? 'Laws of their own'),
    ([, entries]) => -entries.filter(({ dimensions }) => dimensions === 2).length,
    ([, entries]) => -entries.length,
  );
}

function matching([shelf, entries]: Shelf, search: string): Shelf {
  const words = search.toLowerCase().split(/\s+/);
  const hasAll = ({ name, title, description, source, dimensions }: BuiltInCase): boolean => {
    const text = [name, title, description, source, shelf, `${dimensions}-D`].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return [shelf, entries.filter(hasAll)];
}

function Card({ entry: { name, title, description, source } }: { entry: BuiltInCase }): VNode {
  const thumbnail = Object.entries(THUMBNAILS).find(([path]) => path.includes(`/${name}.`))?.[1];
  const open = (event: MouseEvent): void => {
    // With a modifier the link opens in a tab of its own.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    isGalleryOpen.value = false;
    attempt(openSetup(builtInSetup(name)));
  };
  const { setup } = run.value ?? {};
  return (
    <a
      class="card"
      href={`?case=${name}`}
      aria-current={setup?.builtIn && setup.name === name}
      onClick={open}
    >
      <span class="thumbnail">{thumbnail && <img src={thumbnail} alt="" loading="lazy" />}</span>
      <b>{title}</b>
      <span>{description}</span>
      <cite>{source}</cite>
      <code>{name}</code>
    </a>
  );
}

export function Gallery(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [search, setSearch] = useState('');
  const [chosen, choose] = useState('');
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // On a touch screen, the search box would bring up a keyboard over the cases.
    if (matchMedia('(pointer: coarse)').matches) element.querySelector('input')!.blur();
    // Closing gives the focus back to where it was.
    return () => element.close();
  }, []);
  const close = (): void => void (isGalleryOpen.value = false);
  // It stands in for a case that did not open, and covers the notice that says why.
  const error = !run.value && notices.value.find(({ topic }) => topic === 'error');
  const shelves = (catalogue ??= shelvesOfCases());
  const found = shelves
    .filter(([title]) => !chosen || title === chosen)
    .map((shelf) => matching(shelf, search))
    .filter(([, entries]) => entries.length > 0);
  return (
    <dialog
      ref={dialog}
      class="gallery"
      aria-label="Cases"
      onCancel={close}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <header>
        <h2>Cases</h2>
        <input
          type="search"
          aria-label="Search the cases"
          placeholder="Search"
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <Select
          label="Equations"
          value={chosen}
          options={[
            ['', 'All equations'],
            ...shelves.map(([title, { length }]) => [title, `${title} (${length})`] as const),
          ]}
          onChange={choose}
        />
        <OpenButton />
        <Button label="Close" icon={X} bare onClick={close} />
      </header>
      {error && (
        <div class="notice error" role="alert">
          <p>{error.text}</p>
        </div>
      )}
      <div class="shelves" key={chosen}>
        {found.map(([title, entries]) => (
          <section key={title}>
            <h3>{title}</h3>
            <div class="cards">
              {entries.map((entry) => (
                <Card key={entry.name} entry={entry} />
              ))}
            </div>
          </section>
        ))}
        {found.length === 0 && <p class="hint">No case has these words.</p>}
      </div>
    </dialog>
  );
}
