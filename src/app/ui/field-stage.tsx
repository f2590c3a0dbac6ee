// A 2-D run: one canvas of the field for each scheme, under one canvas of axes and marks.

import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { attempt } from '../model/notices.ts';
import { withShape } from '../model/solids.ts';
import { camera, changeSetup, look, type Run } from '../model/workbench.ts';
import { annotate, type Mark } from '../view/annotations.ts';
import type { Segment } from '../view/camera.ts';
import { type Figure, layOutFigure, type Size } from '../view/figure.ts';
import { colouringOf } from '../view/look.ts';
import { photograph } from '../view/photograph.ts';
import { theme } from '../view/theme.ts';
import { captionOf, headingOf } from './format.ts';
import { useSize } from './hooks.ts';
import { useStageInput } from './stage-input.ts';
import { cut, dock, tool } from './state.ts';

/** Pixels to one of CSS. More than this costs much and shows nothing more. */
const MOST_PIXEL_RATIO = 2;
/** The widest texture that WebGPU promises. */
const MOST_PIXELS = 8192;

function resize(canvas: HTMLCanvasElement, size: Size, pixelRatio: number): void {
  for (const side of ['width', 'height'] as const) {
    const pixels = Math.max(1, Math.round(size[side] * pixelRatio));
    if (canvas[side] !== pixels) canvas[side] = pixels;
    canvas.style[side] = `${size[side]}px`;
  }
}

interface Layers {
  readonly fields: HTMLElement;
  readonly overlay: HTMLCanvasElement;
}

/** Paints nothing while the picture is still that of another field. */
function paint(
  { session, view }: Run,
  { fields, overlay }: Layers,
  size: Size,
  pixelRatio: number,
  sketch?: Mark,
): Figure {
  const { problem, simulations } = session;
  const figure = layOutFigure(size, problem, simulations.length, camera.peek());
  const shown = view.shown.peek();
  if (shown?.field !== look.peek()!.field) return figure;

  const colouring = colouringOf(look.peek()!, shown.extremes, theme.peek().paperChannels);
  const canvases = shown.sources.map(({ canvas }) => canvas);
  if (fields.firstChild !== canvases[0]) fields.replaceChildren(...canvases);
  figure.panes.forEach(({ box, window }, index) => {
    const ratio = Math.min(pixelRatio, MOST_PIXELS / Math.max(box.width, box.height));
    resize(canvases[index], box, ratio);
    Object.assign(canvases[index].style, { left: `${box.left}px`, top: `${box.top}px` });
    shown.sources[index].paint(window, colouring, 0.9 * ratio);
  });

  resize(overlay, size, pixelRatio);
  const context = overlay.getContext('2d')!;
  context.reset();
  context.scale(pixelRatio, pixelRatio);
  const titles = session.schemeNames.map((scheme) => `${headingOf(problem, shown.field)}  ·  ${scheme}`);
  const segment = dock.peek() === 'cut' && cut.peek();
  const marks: Mark[] = [
    ...(segment ? [{ shape: 'cut', segment } as const] : []),
    ...(sketch ? [sketch] : []),
  ];
  annotate(
    context,
    figure,
    { titles, offsets: shown.offsets, colouring, marks, mesh: problem.grid.mesh },
    theme.peek(),
  );
  return figure;
}

export function FieldStage({ run }: { run: Run }): VNode {
  const { session, view } = run;
  const { grid } = session.problem;
  const element = useRef<HTMLDivElement>(null);
  const fields = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const size = useSize(element);
  const [sketch, setSketch] = useState<Mark>();
  const paintAt = (pixelRatio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO)): Figure | undefined =>
    size && paint(run, { fields: fields.current!, overlay: overlay.current! }, size, pixelRatio, sketch);

  const draw = (segment: Segment | undefined, isFinished: boolean): void => {
    const shape = tool.peek();
    if (shape === 'cut' && segment) [cut.value, dock.value] = [segment, 'cut'];
    if (shape === 'cut' || shape === 'pan') return setSketch(undefined);
    setSketch(segment && { shape, segment });
    if (!segment || !isFinished) return;
    attempt(changeSetup((current) => withShape(current.setup, current.session.problem, shape, segment)));
  };

  useStageInput(element, {
    grid,
    panesOf: (seen) =>
      size ? layOutFigure(size, session.problem, session.simulations.length, seen).panes : [],
    draw,
    async photograph() {
      await view.catchUp();
      const caption = captionOf(session, view.status.time);
      return photograph(element.current!, paintAt(MOST_PIXEL_RATIO)!.bounds, caption, MOST_PIXEL_RATIO);
    },
  });

  useLayoutEffect(() => {
    const request = requestAnimationFrame(() => paintAt());
    return () => cancelAnimationFrame(request);
  }, [run, size, sketch, view.shown.value, look.value, camera.value, theme.value, cut.value, dock.value]);

  return (
    <div
      ref={element}
      class={`stage tool-${tool.value}`}
      role="application"
      tabIndex={0}
      aria-busy={!view.isCurrent}
      aria-label="The flow. Arrow keys pan, and plus and minus zoom."
    >
      <div ref={fields} class="fields" />
      <canvas ref={overlay} class="overlay" />
    </div>
  );
}
