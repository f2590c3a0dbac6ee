import { expect, test } from 'vitest';
import { linkTo } from './cases.ts';
import { colourGap, eventually, pictureOf } from './visitor.ts';

const UNCERTAIN = `domain: { x: [0, 1] }
cells: 10
initial: { rho: 2 + z, u: 0, p: 1 }
boundary: wall
scheme: { method: stochastic-galerkin, degree: 1 }
time: { end: 1 }
output: { fields: [mach] }
`;

export function expansionSuite(bench) {
  test('an uncertain variable is a band around its mean', async () => {
    const visitor = bench.visitors.cpu;
    await visitor.visit(linkTo(UNCERTAIN, 'paused'));
    await visitor.until('Paused');
    const [red, , blue] = (await visitor.picture()).at([0.45, 0.8]);
    expect(blue - red).toBeGreaterThan(20);
    expect(await visitor.page.$$eval('.stage .chart', (charts) => charts.length)).toBe(6);

    // A phone has room for one chart beside a panel.
    await visitor.page.setViewport({ width: 390, height: 700, hasTouch: true });
    expect(pictureOf(await visitor.save('PNG', /\.png$/)).width).toBeGreaterThan(300);
  });

  test('polynomials show within their cells, and the page says when the grid no longer resolves them', async () => {
    const visitor = bench.visitors.cpu;
    await visitor.visit('?case=keller-segel&cells=21x21&paused&smooth=off');
    await visitor.until('Paused');
    const picture = await visitor.picture();
    // Both places lie in the fourth cell from the middle.
    expect(colourGap(picture.at([14.1 / 21, 0.5]), picture.at([14.9 / 21, 0.5]))).toBeGreaterThan(15);
    expect(await visitor.text('.notice.solution')).toBe('');
    await visitor.press('Play');
    await eventually(() => visitor.text('.notice.solution')).toMatch(
      /does not resolve the density after t = /,
    );
  });
}
