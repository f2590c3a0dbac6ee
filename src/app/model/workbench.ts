// The state of the page, and the changes to it that need the device.

import { batch, computed, effect, signal } from '@preact/signals';
import type { Backend } from '../../backends/backend.ts';
import { WebGpuBackend } from '../../backends/webgpu/backend.ts';
import { NoWebGpuError, openBrowserEngine } from '../../browser/engine.ts';
import { builtInCase } from '../../case/catalogue.ts';
import { unknownName } from '../../case/text/names.ts';
import { rounded } from '../../common/describe.ts';
import { messageOf, RunError } from '../../common/errors.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Snapshot } from '../../simulation/solver.ts';
import { type Camera, WHOLE } from '../view/camera.ts';
import { GpuSource } from '../view/gpu-source.ts';
import { LiveView } from '../view/live-view.ts';
import { fieldsOf, type Look, lookOf } from '../view/look.ts';
import type { Preferences, Scene } from './address.ts';
import { refuseIfBeyondPage } from './grids.ts';
import { attempt, dismiss, notify, report } from './notices.ts';
import { Queue } from './queue.ts';
import { Session } from './session.ts';
import { problemsOf, type Setup, withOverrides } from './setup.ts';
import type { Timeline } from './timeline.ts';

/** What is on the bench. */
export interface Run {
  readonly setup: Setup;
  readonly session: Session;
  readonly view: LiveView;
}

export const run = signal<Run>();
export const preferences = signal<Preferences>({});
/** How many changes are waiting or under way. */
export const pending = signal(0);
/** What the user has chosen of the look. */
export const chosenLook = signal<Partial<Look>>({});
export const camera = signal<Camera>(WHOLE);
export const look = computed(() => run.value && lookOf(run.value.session.problem, chosenLook.value));

/** A device that is lost this often without getting any further is given up for the CPU. */
const MOST_LOSSES_IN_A_ROW = 3;

const HOW_TO_ENABLE =
  'For a GPU, use a current Chrome, Edge, Safari or Firefox with hardware acceleration on; Chrome on Linux may ' +
  'need "Unsafe WebGPU" and "Vulkan" turned on in chrome://flags.';

const queue = new Queue();
let backend: Backend | undefined;
const losses = { count: 0, time: -1 };

function announce(opened: Backend): void {
  dismiss('device');
  if (!opened.info.software) return;
  notify({
    topic: 'device',
    text: `This browser emulates WebGPU in software (${opened.info.adapter}), which is slow and says nothing of a GPU's speed.`,
    action: { label: 'Use the CPU backend', run: () => attempt(chooseEngine({ backend: 'cpu' })) },
  });
}

async function openBackend({ backend: name, precision }: Preferences): Promise<Backend> {
  const open = async (backend: 'webgpu' | 'cpu'): Promise<Backend> =>
    (await openBrowserEngine({ backend, precision })) as Backend;
  try {
    const opened = await open(name ?? (precision === 'f64' ? 'cpu' : 'webgpu'));
    announce(opened);
    if (opened instanceof WebGpuBackend) void opened.device.lost.then(() => attempt(recover(opened)));
    return opened;
  } catch (error) {
    if (!(error instanceof NoWebGpuError || error instanceof DOMException)) throw error;
    notify({ topic: 'device', text: `${messageOf(error)} The run is on the CPU instead. ${HOW_TO_ENABLE}` });
    return open('cpu');
  }
}

/** Changes take their turn, and the page gets to show that it is busy before one blocks it. */
async function inTurn(work: () => Promise<void>): Promise<void> {
  pending.value++;
  try {
    await queue.add(async () => {
      await new Promise((resolve) => setTimeout(resolve, 30));
      await work();
    });
  } finally {
    pending.value--;
  }
}

function createSession(problems: readonly Problem[], on: Backend, timeline?: Timeline): Promise<Session> {
  const isPaced = (): boolean => preferences.peek().pace !== 'off' && !document.hidden;
  return Session.create(problems, on, { isPaced, onFailure: report, timeline });
}

/** Puts a session on the bench, and clears away the one before. */
async function install(setup: Setup, session: Session, scene?: Omit<Scene, 'setup'>): Promise<void> {
  const onDevice = await GpuSource.forAll(session.simulations, session.backend).catch(
    async (error: unknown) => {
      await session.dispose();
      throw error;
    },
  );
  const previous = run.peek();
  previous?.view.dispose();
  batch(() => {
    const { field, ...others } = scene?.look ?? chosenLook.peek();
    const fields = Object.values(fieldsOf(session.problems)).flat();
    const hasField = field !== undefined && fields.includes(field);
    if (scene && field && !hasField) report(unknownName('field', field, fields));
    chosenLook.value = hasField ? { field, ...others } : field ? {} : others;
    if (scene) camera.value = scene.camera;
    const shownField = computed(() => lookOf(session.problem, chosenLook.value).field);
    run.value = { setup, session, view: new LiveView(session, shownField, onDevice) };
  });
  await previous?.session.dispose();
}

interface Opening {
  readonly scene?: Omit<Scene, 'setup'>;
  readonly snapshot?: Snapshot;
  readonly paused?: boolean;
}

/** Whatever goes wrong, the run before stays on the bench. */
async function start(setup: Setup, { scene, snapshot, paused }: Opening): Promise<void> {
  refuseIfBeyondPage(setup);
  const problems = problemsOf(setup);
  await run.peek()?.session.halt();
  backend ??= await openBackend(preferences.peek());
  const session = await createSession(problems, backend);
  try {
    if (snapshot) await session.adopt([snapshot]);
  } catch (error) {
    await session.dispose();
    throw error;
  }
  for (const topic of ['error', 'case', 'origin', 'recovery'] as const) dismiss(topic);
  const [{ warnings, doubt }] = session.simulations;
  const text = warnings
    .filter((warning) => warning !== doubt)
    .join(' ')
    .replace('Use --precision f64.', 'Use float64.');
  const useFloat64 = {
    label: 'Use float64',
    run: () => attempt(chooseEngine({ backend: 'cpu', precision: 'f64' })),
  };
  if (text) notify({ topic: 'case', text, action: text.includes('Use float64.') ? useFloat64 : undefined });
  await install(setup, session, scene);
  if (!paused) session.play();
}

effect(() => {
  const text = run.value?.session.doubts.value;
  if (text) notify({ topic: 'solution', text });
  else dismiss('solution');
});

/** On a real GPU a built-in case starts on its paper's grid, unless it is told another. */
export function openScene({ setup, ...scene }: Scene, opening: Omit<Opening, 'scene'> = {}): Promise<void> {
  return inTurn(async () => {
    backend ??= await openBackend(preferences.peek());
    const isFast = backend instanceof WebGpuBackend && !backend.info.software;
    const entry = isFast && setup.builtIn && !setup.overrides.cells ? builtInCase(setup.name) : undefined;
    // A paper's grid over another domain is another picture, so that is only offered.
    const cells = entry?.paperDomain ? undefined : entry?.paperCells;
    await start(cells ? withOverrides(setup, { cells }) : setup, { ...opening, scene });
  });
}

export function openSetup(setup: Setup, opening?: Omit<Opening, 'scene'>): Promise<void> {
  return openScene({ setup, look: {}, camera: WHOLE }, opening);
}

/** Starts again with a changed setup, and keeps the view. */
export function changeSetup(change: (current: Run) => Setup): Promise<void> {
  return inTurn(async () => {
    const current = run.peek();
    if (current) await start(change(current), {});
  });
}

/** Starts again on another backend. */
export function chooseEngine(choice: Pick<Preferences, 'backend' | 'precision'>): Promise<void> {
  return inTurn(async () => {
    const before = backend;
    const opened = (backend = await openBackend(choice));
    try {
      const current = run.peek();
      if (current) await start(current.setup, {});
    } catch (error) {
      backend = before;
      opened.dispose();
      throw error;
    }
    preferences.value = { pace: preferences.peek().pace, ...choice };
    before?.dispose();
  });
}

/** Goes on from the last state that the host has a copy of, on a new device. */
async function recover(lost: Backend): Promise<void> {
  // Disposing of a device loses it too.
  if (backend !== lost) return;
  await inTurn(async () => {
    if (backend !== lost) return;
    backend = undefined;
    const current = run.peek();
    if (!current)
      throw new RunError('The GPU device was lost before the run began. Choose a case to try again.');
    const { session: before, setup } = current;
    const wasPlaying = before.isMeantToPlay;
    await before.halt();
    const { time } = before.timeline.momentAt(before.status.peek().time);
    losses.count = time === losses.time ? losses.count + 1 : 1;
    losses.time = time;
    const givesUp = losses.count >= MOST_LOSSES_IN_A_ROW;
    backend = await openBackend(givesUp ? { backend: 'cpu' } : preferences.peek());
    const session = await createSession(before.problems, backend, before.timeline).catch((cause: unknown) => {
      throw new RunError(`The GPU device was lost, and the run could not go on: ${messageOf(cause)}`, {
        cause,
      });
    });
    await session.goTo(time);
    await install(setup, session);
    const where = backend instanceof WebGpuBackend ? 'on a new device' : 'on the CPU';
    const moment = rounded(time, 4);
    notify({
      topic: 'recovery',
      text: `The GPU device was lost. The run goes on from t = ${moment} ${where}.`,
    });
    if (wasPlaying) session.play();
  });
}
