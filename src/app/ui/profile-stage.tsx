// A 1-D run: every variable as a curve, over the exact solution where the case has one.

import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { centres } from '../../common/grid.ts';
import { yieldToEventLoop } from '../../common/yield.ts';
import { MOST_MARKERS, profileNames, profileOf } from '../../plot/profiles.ts';
import { camera, look, type Run } from '../model/workbench.ts';
import { type Camera, shiftedWindow, type Viewport, type Window, windowOf } from '../view/camera.ts';
import type { HostSource } from '../view/host-source.ts';
import { photograph } from '../view/photograph.ts';
import { theme } from '../view/theme.ts';
import { Chart, type Curve } from './chart.tsx';
import { captionOf, headingOf } from './format.ts';
import { useStageInput } from './stage-input.ts';

export function ProfileStage({ run: { session, view } }: { run: Run }): VNode {
  const { problem } = session;
  const { grid } = problem;
  const element = useRef<HTMLDivElement>(null);
  const windowFor = (seen: Camera): Window => windowOf(grid, seen, [1 / seen.zoom, 1]);

  useStageInput(element, {
    grid,
    panesOf(seen): Viewport[] {
      const origin = element.current!.getBoundingClientRect();
      return Array.from(element.current!.querySelectorAll('.u-over'), (area) => {
        const { left, top, width, height } = area.getBoundingClientRect();
        return {
          box: { left: left - origin.left, top: top - origin.top, width, height },
          window: windowFor(seen),
        };
      });
    },
    async photograph() {
      await view.catchUp();
      // The charts redraw before the next task.
      await yieldToEventLoop();
      const { clientWidth: width, clientHeight: height } = element.current!;
      const caption = captionOf(session, view.status.time);
      return photograph(element.current!, { left: 0, top: 0, width, height }, caption, devicePixelRatio);
    },
  });

  const shown = view.shown.value;
  const frames = shown?.sources.map((source) => (source as HostSource).frame) ?? [];
  const exact = useMemo(() => frames[0] && problem.exact?.(frames[0].time, frames[0].grid), [shown]) ?? {};
  const xs = useMemo(() => frames.map((frame) => centres(frame.grid, 'x')), [shown]);
  const { field, scale, range } = look.value!;
  const names = profileNames(frames[0]?.fields ?? {}, field);
  const curvesOf = (name: string, hasLegend: boolean): Curve[] => {
    const expected = profileOf(exact, name);
    const style =
      expected && !expected.band && grid.nx / camera.value.zoom <= MOST_MARKERS ? 'dots' : undefined;
    const curves: Curve[] = frames.flatMap(({ fields }, index) => {
      const profile = profileOf(fields, name);
      if (!profile) return [];
      return {
        label: session.schemeNames[index],
        x: xs[index],
        ...profile,
        colour: theme.value.series[index],
        style,
      };
    });
    const inInk = { x: xs[0], colour: theme.value.ink };
    if (expected) curves.push({ ...inInk, label: 'exact', y: expected.y, style: 'thin' });
    for (const y of expected?.band ?? []) curves.push({ ...inInk, y, style: 'dashed' });
    return hasLegend ? curves : curves.map((curve) => ({ ...curve, label: undefined }));
  };

  return (
    <div
      ref={element}
      class="stage profiles"
      role="application"
      tabIndex={0}
      aria-busy={!view.isCurrent}
      aria-label="The flow. Arrow keys pan, and plus and minus zoom."
    >
      {[...names.filter((name) => name === field), ...names.filter((name) => name !== field)].map(
        (name, index) => (
          <Chart
            key={name}
            title={headingOf(problem, name)}
            curves={curvesOf(name, index === 0)}
            xLabel="x"
            xRange={shiftedWindow(windowFor(camera.value), shown!.offsets[0]).x}
            {...(name === field && { scale, yRange: range })}
          />
        ),
      )}
    </div>
  );
}
