import { signal } from '@preact/signals';
import { type ComponentType, h, type RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf, RunError } from '../../common/errors.ts';
import type { Fields } from '../../common/grid.ts';
import { report } from '../model/notices.ts';
import type { Size } from '../view/figure.ts';
import type { LiveView } from '../view/live-view.ts';

export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return size;
}

interface Samples {
  readonly view: LiveView;
  readonly cells: Int32Array;
  /** One for each scheme. */
  readonly values: Fields[];
}

/** The values in some cells, kept up with the picture. One read is under way at a time, for the latest wish. */
export function useSamples(view: LiveView, cells: Int32Array<ArrayBuffer> | undefined): Samples | undefined {
  const [samples, setSamples] = useState<Samples>();
  const reading = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    reading.current = reading.current.then(async () => {
      const values = isWanted && cells && (await view.sample(cells));
      if (values) setSamples({ view, cells, values });
    });
    return () => void (isWanted = false);
  }, [view, view.shown.value, cells]);
  return cells && samples?.view === view ? samples : undefined;
}

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const loaded = signal<ComponentType<Props>>();
  return (props) => {
    useEffect(() => {
      load().then(
        (component) => (loaded.value = component),
        (cause) =>
          report(
            new RunError(`A part of the page did not load (${messageOf(cause)}). Reload to try again.`, {
              cause,
            }),
          ),
      );
    }, []);
    return loaded.value ? h(loaded.value, props) : null;
  };
}
