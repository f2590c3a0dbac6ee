import { expect, test } from 'vitest';
import { linkTo, SMALL_DOUBLE_MACH, SWIRL } from './cases.ts';
import { eventually } from './visitor.ts';

const MARKUP = '<img src=x onerror="window.harmed=true">';

const DRIFT = `title: Drift
system:
  variables: [ink]
  flux: { x: 2*ink }
  speeds: { x: 2 }
domain: { x: [0, 2*pi] }
cells: 32
initial: { ink: sin(x) }
boundary: periodic
time: { end: pi/4 }
`;

async function typeCase({ page }, text) {
  await page.focus('.cm-content');
  await page.keyboard.down('Control');
  await page.keyboard.press('a', { commands: ['selectAll'] });
  await page.keyboard.up('Control');
  await page.keyboard.sendCharacter(text);
}

export function editingSuite(bench) {
  test('the editor shows a fault at its line, and runs the mended case', async () => {
    const { visitor } = bench;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&paused`);
    await visitor.openPanel('Edit');
    expect(await visitor.text('.cm-line')).toContain('cells: [ 48, 12 ]');

    await typeCase(visitor, SWIRL.replace('150*sin(x)', '150*sinn(x)'));
    await eventually(() => visitor.text('.fault')).toMatch(/^Line 8\. initial\.v: .*sinn/);
    await eventually(() => visitor.text('.cm-line:has(.cm-lintRange-error)')).toBe('  v: 150*sinn(x)');
    await visitor.press('Run this case');
    await visitor.untilReady();
    expect(await visitor.text('h1')).toBe('Double Mach reflection');

    await typeCase(visitor, SWIRL.replace('title: Swirl', `title: '${MARKUP}'\ndescription: '${MARKUP}'`));
    await visitor.press('Run this case');
    await visitor.until('Finished');
    await visitor.page.mouse.move(0, 0);
    expect(await visitor.text('#cells')).toBe('32 × 20 cells');
    expect(await visitor.text('h1')).toBe(MARKUP);
    expect(await visitor.text('.caption')).toContain(MARKUP);
    expect(await visitor.page.$('img[src=x]')).toBeNull();
    await eventually(() => visitor.text('.fault')).toBe('');
  });

  test('a law that is typed into the editor is checked there, and runs', async () => {
    const { visitor } = bench;
    await visitor.visit('?case=burgers&cells=16&paused');
    await visitor.openPanel('Edit');
    await typeCase(visitor, DRIFT.replace('speeds: { x: 2 }', 'speeds: { x: 1 }'));
    await eventually(() => visitor.text('.fault')).toMatch(
      /^Line 5\. system\.speeds\.x: do not bound the waves/,
    );

    await typeCase(visitor, DRIFT);
    await visitor.press('Run this case');
    await eventually(() => visitor.text('h1')).toBe('Drift');
    await visitor.until('Finished');
    const { ink } = await visitor.frame();
    ink.forEach((value, cell) => expect(value).toBeCloseTo(-Math.cos((Math.PI * (cell + 0.5)) / 16), 2));
  });

  test('drawn solids go into the case, and its link opens the same run elsewhere', async () => {
    const { visitor } = bench;
    await visitor.visit(linkTo(SWIRL, 'paused&field=mach&set=time.end=1e-4'));
    const shapes = [
      ['disc', [0.2, 0.7], [0.27, 0.7]],
      ['box', [0.1, 0.1], [0.3, 0.3]],
      ['wall', [0.45, 0.2], [0.6, 0.8]],
      ['box', [0.9, 0.8], [0.98, 0.95]],
    ];
    for (const [shape, from, to] of shapes) {
      await visitor.press(`Draw a solid ${shape}`);
      await visitor.drag(from, to);
      await visitor.until('Finished');
    }
    await visitor.press('Remove the last solid');
    await visitor.until('Finished');
    await visitor.press('Pan');
    const frame = await visitor.frame();
    const solidAt = ([across, up]) => frame.solid[Math.floor(up * 20) * 32 + Math.floor(across * 32)];
    expect(
      [
        [0.2, 0.76],
        [0.28, 0.27],
        [0.58, 0.72],
        [0.8, 0.5],
      ].map(solidAt),
    ).toEqual([1, 1, 1, 1]);
    expect(
      [
        [0.3, 0.7],
        [0.35, 0.2],
        [0.45, 0.8],
        [0.95, 0.9],
      ].map(solidAt),
    ).toEqual([0, 0, 0, 0]);

    await visitor.press('Zoom in');
    await visitor.openPanel('Share');
    const link = await visitor.valueOf('Link');
    expect(link).toMatch(/\?field=mach&view=1\.5,0\.5,0\.5#v1=[\w-]+$/);
    await visitor.visit(`${SMALL_DOUBLE_MACH}&paused`);
    await visitor.visit(link);
    await visitor.until('Finished');
    expect(await visitor.valueOf('Field')).toBe('mach');
    expect(await visitor.frame()).toEqual(frame);

    await visitor.visit(link.slice(0, -40));
    expect(await visitor.text('.notice.error')).toContain('damaged or cut short');
  });

  test('a dropped case waits in the editor for its data file', async () => {
    const { visitor, cli } = bench;
    const text =
      'title: From a table\ndomain: { x: [0, 1] }\ncells: 8\ninitial: { file: data/start.csv }\nboundary: outflow\ntime: { end: 0.01 }';
    await visitor.page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'table.yaml'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, text);
    await eventually(() => visitor.text('.fault')).toMatch(/^Line 4\. .*did not come with the case/);

    cli.write('start.csv', 'x,rho,u,p\n0,3,0,1\n1,3,0,1\n');
    await visitor.openFiles(cli.path('start.csv'));
    await eventually(() => visitor.text('h1')).toBe('From a table');
    await visitor.until('Finished');
    expect([...(await visitor.frame()).rho]).toEqual(Array(8).fill(3));
  });
}
