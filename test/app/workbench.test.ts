// The built page in headless Chromium, on WebGPU. One build and one browser serve all the suites in browser/.

import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../src/node/chromium.ts';
import { serveFolder } from '../../src/node/server.ts';
import { useCommandLine } from '../support/command-line.ts';
import { SMALL_DOUBLE_MACH } from './browser/cases.ts';
import { deviceSuite } from './browser/devices.ts';
import { editingSuite } from './browser/editing.ts';
import { expansionSuite } from './browser/expansions.ts';
import { exportSuite } from './browser/exporting.ts';
import { meshSuite } from './browser/meshes.ts';
import { readingSuite } from './browser/reading.ts';
import { regressionSuite } from './browser/regression.ts';
import { runningSuite } from './browser/running.ts';
import { Visitor } from './browser/visitor.ts';

const cli = useCommandLine();
let browser;
let servers;
const guests = [];

/** What the suites share. The two `visitors` keep their compiled kernels for all tests; a guest stays for one. */
const bench = {
  cli,
  visitors: {},
  get visitor() {
    return this.visitors.webgpu;
  },
  async openGuest(address, prepare) {
    guests.push(await Visitor.open(browser, new URL(address, `${servers.plain.url}page/`).href, prepare));
    return guests.at(-1);
  },
};

beforeAll(async () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  await build({ root, logLevel: 'error', build: { outDir: cli.built('page') } });
  // The page stands at a sub-path of both.
  servers = {
    isolated: await serveFolder(cli.built('')),
    plain: await serveFolder(cli.built(''), { isolated: false }),
  };
  browser = await launchChromium();
  const open = (server, backend) =>
    Visitor.open(browser, `${server.url}page/${SMALL_DOUBLE_MACH}&paused&pace=off&backend=${backend}`);
  const [webgpu, cpu] = await Promise.all([open(servers.isolated, 'webgpu'), open(servers.plain, 'cpu')]);
  bench.visitors = { webgpu, cpu };
});

afterEach(async () => {
  const visitors = Object.values(bench.visitors);
  const complaints = [...visitors, ...guests].flatMap((visitor) => visitor.complaints.splice(0));
  for (const guest of guests.splice(0)) await guest.close();
  for (const visitor of visitors) await visitor.tidyUp();
  expect(complaints).toEqual([]);
});

afterAll(async () => {
  for (const visitor of Object.values(bench.visitors)) await visitor.close();
  await browser?.close();
  for (const server of Object.values(servers ?? {})) await server.close();
});

describe('the solver in the browser', () => regressionSuite(bench));
describe('running', () => runningSuite(bench));
describe('reading a field', () => readingSuite(bench));
describe('meshes', () => meshSuite(bench));
describe('Galerkin methods', () => expansionSuite(bench));
describe('a problem of your own', () => editingSuite(bench));
describe('taking it away', () => exportSuite(bench));
describe('devices', () => deviceSuite(bench));

test('machstem serve gives the page to this machine, isolated, and nothing else', async () => {
  const { child, ended } = cli.start('serve --port 0');
  const url = (await once(child.stdout, 'data'))[0].trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { page } = await bench.openGuest(`${url}?case=sod&backend=cpu&paused`);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  expect(await page.title()).toBe("Sod's shock tube · machstem");

  expect((await fetch(`${url}..%2fcli.js`)).status).toBe(404);
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  const second = await cli.machstem(`serve --port ${new URL(url).port}`);
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  expect((await cli.machstem('serve --port 70000')).status).toBe(2);
  await page.goto('about:blank');
  child.kill('SIGINT');
  expect((await ended).status).toBe(0);
});
