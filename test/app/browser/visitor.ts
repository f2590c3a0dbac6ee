// One tab of the built page, used as a person would: by labels, the pointer and keys.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect } from 'vitest';
import { decodeNpz } from '../../../src/io/npz.ts';

/** Software rendering pays for every pixel. */
const WINDOW = { width: 900, height: 560, hasTouch: true };
const PANES = '.fields canvas, .stage .u-over';
const PATIENCE = { timeout: 120_000, interval: 25 };

/** Runs in the page before its own code, and counts what it does with WebGPU. */
function watchWebGpu() {
  const watched = (window.watched = { devices: [], buffers: new Set(), bytesRead: 0 });
  if (!navigator.gpu) return;
  const wrap = (type, name, after) => {
    const original = type.prototype[name];
    type.prototype[name] = function (...args) {
      const result = original.apply(this, args);
      after(this, result);
      return result;
    };
  };
  wrap(GPUAdapter, 'requestDevice', (_, device) => device.then((opened) => watched.devices.push(opened)));
  wrap(GPUDevice, 'createBuffer', (_, buffer) => watched.buffers.add(buffer));
  wrap(GPUBuffer, 'destroy', (buffer) => watched.buffers.delete(buffer));
  wrap(GPUBuffer, 'mapAsync', (buffer) => (watched.bytesRead += buffer.size));
}

/** An expectation that is tried until it holds. */
export function eventually(read) {
  return expect.poll(read, PATIENCE);
}

export function numberIn(text) {
  const plain = text.replace('−', '-').replace('×10', 'e').replace('⁻', '-');
  return Number(plain.replace(/[⁰¹²³⁴-⁹]/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)));
}

export class Visitor {
  /** Errors and warnings on the console, and requests that failed or left the server. */
  complaints = [];

  /** `prepare` runs in the page before its own code. */
  static async open(browser, url, prepare) {
    const visitor = new Visitor();
    visitor.downloads = mkdtempSync(join(tmpdir(), 'machstem-downloads-'));
    const downloadBehavior = { policy: 'allow', downloadPath: visitor.downloads };
    visitor.context = await browser.createBrowserContext({ downloadBehavior });
    const page = (visitor.page = await visitor.context.newPage());
    const complain = (text) => visitor.complaints.push(text);
    page.on('console', (message) => ['error', 'warn'].includes(message.type()) && complain(message.text()));
    page.on('pageerror', (error) => complain(String(error)));
    page.on('request', (request) => {
      const target = new URL(request.url());
      if (target.protocol !== 'data:' && target.origin !== new URL(url).origin)
        complain(`asked for ${target}`);
    });
    page.setDefaultTimeout(PATIENCE.timeout);
    await page.setViewport(WINDOW);
    if (prepare) await page.evaluateOnNewDocument(prepare);
    await page.evaluateOnNewDocument(watchWebGpu);
    await page.goto(url);
    await visitor.untilReady();
    return visitor;
  }

  async close() {
    await this.context.close();
    rmSync(this.downloads, { recursive: true });
  }

  /** Closes and stops what a test has left, so that it neither disturbs nor slows the next. */
  async tidyUp() {
    const buttons = [
      '.tabs [aria-pressed=true]',
      '.dock > button',
      '.gallery [aria-label=Close]',
      '[aria-label=Pan]',
      '[aria-label=Pause]',
    ];
    await this.page.$$eval(buttons.join(), (found) => found.forEach((button) => button.click()));
    await this.page.setViewport(WINDOW);
  }

  /** Follows an address as the browser's history would, which keeps the device and its compiled shaders. */
  async visit(address) {
    await this.page.evaluate((address) => {
      history.pushState(null, '', address);
      dispatchEvent(new PopStateEvent('popstate'));
    }, address);
    await this.untilReady();
  }

  async untilReady() {
    await this.page.waitForFunction(() => document.querySelector('main')?.ariaBusy === 'false', {
      polling: PATIENCE.interval,
    });
  }

  /** Until the run is `Paused` or `Finished`, and the picture of that state is on the screen. */
  async until(state) {
    await this.untilReady();
    await eventually(() => this.text('#state')).toBe(state);
    await this.untilPainted();
  }

  /** The run must be at rest. A picture can lag for long, while its shader compiles. */
  async untilPainted() {
    await this.page.waitForSelector('.stage[aria-busy=false]');
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  text(selector) {
    return this.page.$$eval(selector, (elements) =>
      elements.map(({ textContent }) => textContent).join('\n'),
    );
  }

  async number(selector) {
    return numberIn(await this.text(selector));
  }

  async press(label) {
    await (await this.page.waitForSelector(`button[aria-label="${label}"]:enabled`)).click();
  }

  async openPanel(name) {
    if (!(await this.page.$(`aside[aria-label="${name}"]`))) await this.press(name);
    await this.page.waitForSelector(`aside[aria-label="${name}"] :is(button, select)`);
  }

  /** The last control with this label. */
  async control(label) {
    const find = (label) =>
      [...document.querySelectorAll('input, select')].findLast(
        (control) => (control.ariaLabel ?? control.labels[0]?.textContent) === label,
      );
    return (await this.page.waitForFunction(find, { polling: 25 }, label)).asElement();
  }

  async valueOf(label) {
    return (await this.control(label)).evaluate(({ value }) => value);
  }

  async choose(label, value) {
    expect(await (await this.control(label)).select(value)).toEqual([value]);
    await this.untilReady();
  }

  async enter(label, text) {
    await (await this.control(label)).evaluate((input) => (input.focus(), input.select()));
    await this.page.keyboard.sendCharacter(text);
    await this.page.keyboard.press('Enter');
    await this.page.keyboard.press('Tab');
    await this.untilReady();
  }

  async key(name) {
    await this.page.focus('.stage');
    await this.page.keyboard.press(name);
  }

  /** Unlike a press from outside, this pause comes in time however busy the machine is. */
  playPast(step) {
    return this.page.evaluate(async (step) => {
      const press = (label) => document.querySelector(`[aria-label=${label}]`).click();
      const steps = document.querySelector('#steps');
      press('Play');
      await new Promise((resolve) => {
        const watcher = new MutationObserver(() => {
          if (Number(steps.textContent) <= step) return;
          watcher.disconnect();
          resolve();
        });
        watcher.observe(steps, { subtree: true, childList: true, characterData: true });
      });
      press('Pause');
    }, step);
  }

  async openFiles(...paths) {
    await this.openPanel('Edit');
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.press('Open a file')]);
    await chooser.accept(paths);
  }

  async downloaded(matching) {
    const find = () => readdirSync(this.downloads).find((name) => matching.test(name));
    await eventually(find).toBeDefined();
    const path = join(this.downloads, find());
    await eventually(() => existsSync(`${path}.crdownload`)).toBe(false);
    const bytes = readFileSync(path);
    rmSync(path);
    return bytes;
  }

  async save(label, matching) {
    await this.openPanel('Share');
    await this.press(label);
    return this.downloaded(matching);
  }

  /** The present state, from the .npz that the page saves. */
  async frame() {
    const arrays = decodeNpz(await this.save('NumPy .npz', /\.npz$/));
    await this.press('Share');
    await this.untilPainted();
    return Object.fromEntries(
      Object.entries(arrays).map(([name, { data }]) => [name, Float64Array.from(data)]),
    );
  }

  async boxOf(pane = 0) {
    await this.untilPainted();
    await this.page.waitForSelector(PANES);
    return (await this.page.$$(PANES))[pane].boundingBox();
  }

  /** Where on the screen a place in a pane lies, given in shares of its width and of its height from the bottom. */
  async place([across, up], pane) {
    const { x, y, width, height } = await this.boxOf(pane);
    return [x + across * width, y + (1 - up) * height];
  }

  async drag(from, to) {
    const [start, end] = [await this.place(from), await this.place(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 2 });
    await this.page.mouse.up();
  }

  /** The readout with the pointer at a place, as text by name. */
  async probe(shares, pane) {
    const place = await this.place(shares, pane);
    await this.page.mouse.move(0, 0);
    await this.page.waitForSelector('.readout', { hidden: true });
    await this.page.mouse.move(...place);
    await this.page.waitForSelector('.readout[aria-busy=false]');
    return this.page.$$eval('.readout div', (entries) =>
      Object.fromEntries(entries.map(({ children: [name, value] }) => [name.textContent, value.textContent])),
    );
  }

  /** A screenshot of one pane. */
  async picture(pane = 0) {
    const clip = await this.boxOf(pane);
    return pictureOf(
      await this.page.screenshot({ clip, captureBeyondViewport: false, optimizeForSpeed: true }),
    );
  }
}

export function pictureOf(png) {
  const { width, height, channels, data } = decode(png);
  const pixel = (index) => [...data.subarray(channels * index, channels * index + 3)];
  return {
    width,
    height,
    at: ([across, up]) => pixel(Math.floor((1 - up) * height) * width + Math.floor(across * width)),
    pixels: () => Array.from({ length: width * height }, (_, index) => pixel(index)),
  };
}

export function colourGap(colour, other) {
  return Math.max(...colour.map((channel, index) => Math.abs(channel - other[index])));
}
