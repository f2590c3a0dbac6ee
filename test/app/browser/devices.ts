import { expect, test } from 'vitest';
import { colourMap } from '../../../src/plot/colours.ts';
import { relativeGap } from '../../../src/studies/agreement.ts';
import { problemOf, solveOn } from '../../support/engines.ts';
import { linkTo, SHORT_DOUBLE_MACH, SMALL_DOUBLE_MACH, SWIRL } from './cases.ts';
import { colourGap, eventually } from './visitor.ts';

const isLowest = (colour) => colourGap(colour, colourMap('viridis')(0)) < 4;

export function deviceSuite(bench) {
  test('switching cases leaks no GPU buffer', async () => {
    const { visitor } = bench;
    const addresses = [
      SMALL_DOUBLE_MACH,
      '?case=sod&cells=40',
      `${SMALL_DOUBLE_MACH}&compare=cfl=0.3`,
      linkTo(SWIRL),
      '?case=sod&cells=20&paused',
    ];
    const buffersAtRest = async () => {
      await visitor.visit(`${SMALL_DOUBLE_MACH}&paused`);
      await visitor.until('Paused');
      return visitor.page.evaluate(() => window.watched.buffers.size);
    };
    const before = await buffersAtRest();
    for (const address of [...addresses, ...addresses]) await visitor.visit(address);
    expect(before).toBeGreaterThan(10);
    expect(await buffersAtRest()).toBe(before);
    expect(await visitor.text('.notice.error')).toBe('');
  });

  test('the device is verified against the CPU and timed, with a result to copy', async () => {
    const { visitor } = bench;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&paused`);
    await visitor.page.evaluate(
      () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
    );
    await visitor.openPanel('Device');
    await visitor.press('Verify');
    await eventually(() => visitor.text('aside [role=status]')).toContain('Finished. 1 of 1 passed.');
    await visitor.press('Copy the result');
    const copied = await visitor.page.evaluate(() => window.copied);
    expect(copied).toMatch(/Device: WebGPU .*software/);
    const gap = Number(/\| double-mach, 48x12 \| (\S+) \|.*\| pass \|/.exec(copied)[1]);
    expect(gap).toBeGreaterThan(0);
    expect(gap).toBeLessThan(1e-3);

    await visitor.press('Benchmark');
    await eventually(() => visitor.text('.results')).toMatch(/kelvin-helmholtz, 128x128.*[\d.]+ M\/s/);
  });

  test('a lost device is replaced, and the run ends on the same bits', async () => {
    const { visitor } = bench;
    await visitor.visit(SHORT_DOUBLE_MACH);
    await visitor.until('Finished');
    const undisturbed = await visitor.frame();
    await visitor.key('r');
    await visitor.press('Step');
    await eventually(() => visitor.text('#steps')).toBe('1');
    await visitor.page.evaluate(async () => {
      document.querySelector('[aria-label=Play]').click();
      const device = window.watched.devices.at(-1);
      await device.queue.onSubmittedWorkDone();
      device.destroy();
    });
    await eventually(() => visitor.text('.notice.recovery')).toMatch(/device was lost.* on a new device/);
    await visitor.until('Finished');
    expect(await visitor.page.evaluate(() => window.watched.devices.length)).toBe(2);
    expect(await visitor.frame()).toEqual(undisturbed);
    expect(isLowest((await visitor.picture()).at([0.95, 0.5]))).toBe(true);
  });

  test('without WebGPU, on a plain static host, the page says so and runs on the CPU', async () => {
    const guest = await bench.openGuest(
      `${SHORT_DOUBLE_MACH}&pace=off`,
      () => delete Navigator.prototype.gpu,
    );
    await guest.until('Finished');
    expect(await guest.text('.notice')).toMatch(/no WebGPU.* on the CPU .*chrome:\/\/flags/);
    expect(await guest.text('#engine')).toBe('CPU · 1 thread · float32');
    expect(guest.page.workers()).toHaveLength(1);
    expect(isLowest((await guest.picture()).at([0.95, 0.5]))).toBe(true);

    await guest.openPanel('Device');
    await guest.choose('Compute on', 'cpu f64');
    await guest.until('Finished');
    const { frame } = await solveOn(
      'cpu-f64',
      problemOf('double-mach', { cells: [48, 12], 'time.end': 0.05 }),
    );
    expect(relativeGap({ fields: await guest.frame() }, frame)).toBe(0);
  });

  test("on a GPU, a case opens on its paper's grid, draws, and takes input as it runs", async () => {
    const passForHardware = () =>
      Object.defineProperty(GPUAdapter.prototype, 'info', {
        value: { vendor: 'stand-in', architecture: '', device: '', description: '' },
      });
    const guest = await bench.openGuest('?case=implosion', passForHardware);
    expect(await guest.text('#cells')).toBe('400 × 400 cells');
    expect(await guest.text('.notice')).toBe('');
    await guest.page.waitForSelector('[aria-label=Pause]');
    await eventually(() => guest.number('#steps')).toBeGreaterThan(0);
    await guest.key('+');
    await eventually(() => guest.page.url()).toContain('view=1.5');
    await guest.key('0');
    await guest.key('Space');
    await guest.until('Paused');
    expect(await guest.probe([0.9, 0.5])).toMatchObject({ rho: '1', p: '1' });
    const picture = await guest.picture();
    expect([isLowest(picture.at([0.05, 0.05])), isLowest(picture.at([0.9, 0.5]))]).toEqual([true, false]);
  });
}
