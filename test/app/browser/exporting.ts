import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { expect, test } from 'vitest';
import { decodeNpz } from '../../../src/io/npz.ts';
import { colourMap } from '../../../src/plot/colours.ts';
import { relativeGap } from '../../../src/studies/agreement.ts';
import { problemOf } from '../../support/engines.ts';
import { SHORT_DOUBLE_MACH, SMALL_DOUBLE_MACH } from './cases.ts';
import { colourGap, eventually, pictureOf } from './visitor.ts';

export function exportSuite(bench) {
  test('a picture has the field, its axes and its colour bar; the data files have the state', async () => {
    const { visitor } = bench;
    await visitor.visit(`${SMALL_DOUBLE_MACH}&range=0,16&paused`);
    const picture = pictureOf(await visitor.save('PNG', /^double-mach\.png$/));
    const viridis = colourMap('viridis');
    expect(colourGap(picture.at([0.6, 0.6]), viridis(1.4 / 16))).toBeLessThan(4);
    const pixels = picture.pixels();
    const count = (colour) => pixels.filter((pixel) => colourGap(pixel, colour) < 8).length;
    // The field does not reach the top of the range, so that colour is the bar's. Grey is the axes' labels.
    expect(count(viridis(1))).toBeGreaterThan(50);
    expect(count([95, 101, 112])).toBeGreaterThan(500);

    const lines = (await visitor.save('CSV', /t0\.csv$/)).toString().trim().split('\n');
    expect(lines).toHaveLength(1 + 48 * 12);
    expect(lines[0]).toBe('t,x,y,rho,u,v,p');
    expect(Number(lines.at(-1).split(',')[3])).toBeCloseTo(1.4, 6);
    expect((await visitor.save('ParaView .vti', /\.vti$/)).toString('latin1')).toContain(
      'WholeExtent="0 48 0 12 0 0"',
    );
  });

  test('a video has its frames evenly through the run', async () => {
    const visitor = bench.visitors.cpu;
    await visitor.page.setViewport({ width: 320, height: 560, hasTouch: true });
    await visitor.visit('?case=sod&cells=50&paused');
    await visitor.openPanel('Share');
    await visitor.choose('Video length', '2');
    const bytes = await visitor.save('Record a video', /^sod\.(mp4|webm)$/);
    await visitor.until('Finished');
    const track = await new Input({
      source: new BufferSource(bytes),
      formats: ALL_FORMATS,
    }).getPrimaryVideoTrack();
    expect(await track.computePacketStats()).toMatchObject({
      packetCount: 60,
      averagePacketRate: expect.closeTo(30, 0),
    });
  });

  test('the command line resumes a checkpoint of the page, and the page one of the command line', async () => {
    const { visitor, cli } = bench;
    const onCpu = '--backend cpu --threads 1';
    const { grid } = problemOf('double-mach', { cells: [48, 12] });
    const lastFrame = (folder) => {
      const name = cli.list(folder).findLast((file) => file.endsWith('.npz'));
      return { grid, fields: { rho: Float64Array.from(decodeNpz(cli.read(`${folder}/${name}`)).rho.data) } };
    };
    await visitor.visit(`${SHORT_DOUBLE_MACH}&paused`);
    await visitor.press('Step');
    await eventually(() => visitor.text('#steps')).toBe('1');
    cli.write('from-page/checkpoint.bin', await visitor.save('Checkpoint', /^checkpoint\.bin$/));
    await visitor.press('Play');
    await visitor.until('Finished');
    const steps = await visitor.number('#steps');
    const inPage = { grid, fields: await visitor.frame() };

    expect((await cli.machstem(`resume from-page ${onCpu}`)).status).toBe(0);
    expect(cli.summary('from-page')).toMatchObject({ time: 0.05, steps });
    expect(relativeGap(inPage, lastFrame('from-page'))).toBeLessThan(2e-3);

    const line = `run double-mach --cells 48x12 --until 0.05 --steps 9 --format npz --out paused ${onCpu}`;
    expect((await cli.machstem(line)).status).toBe(0);
    await visitor.openFiles(cli.path('paused/checkpoint.bin'));
    await eventually(() => visitor.text('#steps')).toBe('9');
    expect((await visitor.frame()).rho).toEqual(lastFrame('paused').fields.rho);
    await visitor.press('Play');
    await visitor.until('Finished');
    expect(relativeGap({ fields: await visitor.frame() }, inPage, 'rho')).toBeLessThan(2e-3);

    await cli.machstem(`run double-mach --cells 48x12 --steps 1 --format npz --out fine --backend reference`);
    await visitor.openFiles(cli.path('fine/checkpoint.bin'));
    await eventually(() => visitor.text('.notice.origin')).toContain('goes on here in float32');

    cli.write('cut.bin', cli.read('paused/checkpoint.bin').subarray(0, 500));
    await visitor.openFiles(cli.path('cut.bin'));
    await eventually(() => visitor.text('.notice.error')).toContain('cut.bin is cut off');
  });
}
