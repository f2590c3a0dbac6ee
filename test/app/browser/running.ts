import { expect, test } from 'vitest';
import { builtInCases, readBuiltInCase } from '../../../src/case/catalogue.ts';
import { centre } from '../../../src/common/grid.ts';
import { SHORT_DOUBLE_MACH, SMALL_DOUBLE_MACH } from './cases.ts';
import { eventually, numberIn } from './visitor.ts';

export function runningSuite(bench) {
  test('the gallery has every case, and one chosen from it runs over its exact solution', async () => {
    const visitor = bench.visitors.cpu;
    const { page } = visitor;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&paused`);
    await visitor.key('g');
    await page.waitForSelector('.card');
    expect((await visitor.text('.card b')).split('\n').sort()).toEqual(
      builtInCases()
        .map(({ title }) => title)
        .sort(),
    );
    await eventually(() => page.$eval('.card img', ({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
    await visitor.choose('Equations', 'Shallow water');
    await eventually(() => visitor.text('.gallery h3')).toBe('Shallow water');
    await visitor.choose('Equations', '');
    await page.focus('.gallery input');
    await page.keyboard.sendCharacter('sod 1978');
    await eventually(() => visitor.text('.card b')).not.toContain('Double Mach');
    await page.click('.card[href="?case=sod"]');
    await visitor.until('Finished');
    expect(new URL(page.url()).searchParams.get('case')).toBe('sod');

    // Between the contact and the shock: Toro (2009), table 4.3.
    const { rho, u, p } = await visitor.probe([0.77, 0.5]);
    expect([rho, u, p].map(numberIn)).toEqual(
      [0.26557, 0.92745, 0.30313].map((exact) => expect.closeTo(exact, 3)),
    );
    const pixels = (await visitor.picture()).pixels();
    expect(pixels.filter(([red, , blue]) => blue > red + 100).length).toBeGreaterThan(300);
    expect(pixels.filter((colour) => Math.max(...colour) < 90).length).toBeGreaterThan(30);

    await page.goBack();
    await eventually(() => visitor.text('h1')).toBe('Double Mach reflection');
  });

  test('stepping, pausing and going back change no bit of the result', async () => {
    const { visitor } = bench;
    const address = `${SMALL_DOUBLE_MACH}&set=time.outputs=[0.05,0.1]`;
    await visitor.visit(address);
    await visitor.until('Finished');
    const straight = await visitor.frame();

    await visitor.key('r');
    await eventually(() => visitor.text('#steps')).toBe('0');
    await visitor.key('.');
    await visitor.press('Step');
    await eventually(() => visitor.text('#steps')).toBe('2');

    await visitor.openPanel('Setup');
    await (await visitor.control('Slow down quick runs')).click();
    await visitor.playPast(2);
    await visitor.until('Paused');
    expect(await visitor.number('#time')).toBeLessThan(0.2);
    await (await visitor.control('Slow down quick runs')).click();
    await visitor.press('Play');
    await visitor.until('Finished');

    await visitor.page.click('input[aria-label=Time]');
    await eventually(() => visitor.text('#time')).toBe('0.1');
    expect((await visitor.frame()).t[0]).toBe(0.1);
    await visitor.press('Play');
    await visitor.until('Finished');
    expect(await visitor.frame()).toEqual(straight);
  });

  test('the controls change the run, and a change that is refused leaves it', async () => {
    const { visitor } = bench;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&set=time.end=0.04`);
    await visitor.until('Finished');
    const steps = await visitor.number('#steps');
    await visitor.openPanel('Setup');
    await visitor.enter('CFL', '0.45/2');
    await visitor.until('Finished');
    expect((await visitor.number('#steps')) / steps).toBeCloseTo(2, 0);

    await visitor.enter('gamma', '0.5');
    expect(await visitor.text('.notice.error')).toContain('must be greater than 1');
    await eventually(() => visitor.valueOf('gamma')).toBe('1.4');
    await visitor.enter('Cells', '16000x4000');
    expect(await visitor.text('.notice.error')).toMatch(
      /too large .* largest of this shape that fits is \d+ × \d+/,
    );
    expect(await visitor.text('#cells')).toBe('48 × 12 cells');
    const grids = await (
      await visitor.control('Grid')
    ).evaluate(({ options }) => [...options].map(({ text }) => text));
    expect(grids).toEqual(
      expect.arrayContaining(['Quick, 240 × 60', 'Paper, 1920 × 480', expect.stringMatching(/^Largest/)]),
    );
  });

  test('two schemes run side by side, each as it would alone', async () => {
    const { visitor } = bench;
    const alone = [];
    for (const flux of ['adaptive-central', 'curh']) {
      await visitor.visit(`${SHORT_DOUBLE_MACH}&set=scheme.flux=${flux}`);
      await visitor.until('Finished');
      alone.unshift(await visitor.frame());
    }
    const bothFrames = async () => {
      const frames = [];
      for (const index of ['0', '1']) {
        await visitor.openPanel('Share');
        await visitor.choose('Of the scheme', index);
        frames.push(await visitor.frame());
      }
      return frames;
    };
    await visitor.press('Compare');
    await visitor.until('Finished');
    expect(await bothFrames()).toEqual(alone);
    expect(alone[0].rho).not.toEqual(alone[1].rho);

    await visitor.press('Zoom in');
    await visitor.press('Zoom in');
    const [first, second] = [await visitor.probe([0.3, 0.3], 0), await visitor.probe([0.3, 0.3], 1)];
    expect(second).toEqual(first);
    const cell = Math.floor(numberIn(first.y) * 12) * 48 + Math.floor(numberIn(first.x) * 12);
    expect(first.rho.split(' | ').map(numberIn)).toEqual(
      alone.map(({ rho }) => expect.closeTo(rho[cell], 2)),
    );

    // Schemes whose steps differ still stop at one time.
    await visitor.visit(`${SMALL_DOUBLE_MACH}&compare=cfl=0.17&paused`);
    for (const step of ['1', '2', '3']) {
      await visitor.press('Step');
      await eventually(() => visitor.text('#steps')).toBe(step);
    }
    const [{ t }, other] = await bothFrames();
    expect(t[0]).toBeGreaterThan(0);
    expect(other.t).toEqual(t);
  });

  test('the coordinates follow a moving frame', async () => {
    const { visitor } = bench;
    await visitor.visit('?case=moving-sod&cells=40');
    await visitor.until('Finished');
    const { x, rho } = await visitor.frame();
    expect(x[20]).not.toBeCloseTo(
      centre(readBuiltInCase('moving-sod', { overrides: { cells: 40 } }).grid, 'x', 20),
      2,
    );
    const read = await visitor.probe([20.5 / 40, 0.5]);
    expect([read.x, read.rho].map(numberIn)).toEqual([expect.closeTo(x[20], 3), expect.closeTo(rho[20], 3)]);
  });

  test('a run that breaks down says where, and keeps its last good state', async () => {
    const { visitor } = bench;
    await visitor.visit('?case=sod&cells=20&set=source.energy=-1000&set=exact=null');
    await eventually(() => visitor.text('.notice.error')).toMatch(/broke down in step \d+/);
    await visitor.until('Paused');
    expect(Math.min(...(await visitor.frame()).p)).toBeGreaterThan(0);
  });

  test('a first address that is wrong opens the gallery', async () => {
    const guest = await bench.openGuest('?case=doublemach');
    await eventually(() => guest.text('.gallery .notice')).toContain('did you mean "double-mach"?');
  });

  test('a wrong address is explained, and every control has a name', async () => {
    const { visitor } = bench;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&compare=cfl=0.3&colors=grey&paused`);
    expect(await visitor.text('.notice.origin')).toMatch(/"colors"; did you mean "colours"/);
    await visitor.visit('?case=doubel-mach');
    expect(await visitor.text('.notice.error')).toContain('double-mach');
    const controlsIn = ({ role, name, children = [] }) => [
      ...(/button|box|slider|switch|link/.test(role) ? [{ role, name }] : []),
      ...children.flatMap(controlsIn),
    ];
    for (const panel of ['View', 'Setup', 'Edit', 'Share', 'Device']) {
      await visitor.openPanel(panel);
      const controls = controlsIn(await visitor.page.accessibility.snapshot());
      expect(controls.length).toBeGreaterThan(20);
      expect(controls.filter(({ name }) => !name)).toEqual([]);
    }
  });
}
