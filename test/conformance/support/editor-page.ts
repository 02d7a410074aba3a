// The editor's page in Chromium, with a real server behind it. Everything is found by its role and name.
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { editor } from '../../../src/commands/editor/editor.js';
import { CHROMIUM } from './needs.js';

/** It only ends a hang, and names the step that hung, which the limit of the whole test would not. */
const PATIENCE = 120_000;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/** Call it in a `describe`. It gives `open(app)`, whose test fails if the page throws or asks any other address. */
export function editorInChromium() {
  let browser;
  beforeAll(async () => {
    browser = await (await import('playwright-core')).chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser?.close());

  return async function open(app, options = {}) {
    const server = await editor({ cwd: app.root });
    expect(server.url).toBeDefined();
    const page = await browser.newPage({ viewport: { width: 1600, height: 1000 }, ...options });
    page.setDefaultTimeout(PATIENCE);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().includes('net::ERR_') || faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(server.url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      await server.close();
      expect(faults).toEqual([]);
    });
    await page.goto(server.url);
    await page.getByRole('main').waitFor();
    const user = userOf(page);
    await user.settled();
    return { ...user, server };
  };
}

function userOf(page) {
  const diagram = page.getByRole('application', { name: 'Diagram' });
  const dialog = page.getByRole('dialog');
  const properties = page.getByRole('complementary', { name: 'Properties' });
  const box = (name) => diagram.getByRole('group', { name, exact: true });
  const button = (name, within = page) => within.getByRole('button', { name, exact: typeof name === 'string' });

  /** Every request is answered, and drawn. One answer can lead to the next request, so it looks for several frames. */
  const settled = () =>
    page.evaluate(async () => {
      for (let calm = 0; calm < 3;) {
        await new Promise(globalThis.requestAnimationFrame);
        calm = globalThis.document.querySelector('[aria-busy=true]') ? 0 : calm + 1;
      }
    });

  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await settled();
    }
  }

  async function click(target) {
    await target.click();
    await settled();
  }

  async function drag(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 20 });
    await page.mouse.up();
    await settled();
  }

  async function middleOf(target) {
    const { x, y, width, height } = await target.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Presses Tab until the keyboard is on `target`. */
  async function tabTo(target) {
    await target.waitFor();
    for (let stops = 0; !(await target.evaluate((element) => element.matches(':focus'))); stops++) {
      expect(stops).toBeLessThan(80);
      await page.keyboard.press('Tab');
    }
  }

  /** Presses `key`, types `text` and confirms with Enter. */
  async function enter(key, text) {
    await press(key);
    await page.keyboard.type(text);
    await press('Enter');
  }

  /** Fills the open dialog by mouse, and confirms it. `true` ticks a box. */
  async function confirm(values = {}) {
    for (const [label, value] of Object.entries(values)) {
      const control = dialog.getByLabel(label, { exact: true });
      if (value === true) await control.check();
      else if (await control.evaluate((element) => element.matches('select'))) await control.selectOption(value);
      else await control.fill(value);
    }
    await click(dialog.locator('[type=submit]'));
    expect(await dialog.allInnerTexts()).toEqual([]);
  }

  async function link(from, to) {
    await box(from).hover();
    await drag(await middleOf(box(from).getByTitle('Drag to another entity')), await middleOf(box(to)));
  }

  const find = (name) => enter('/', name);
  const choose = (name) => click(box(name).locator('header'));
  const parts = { page, diagram, dialog, properties, box, button };
  return { ...parts, settled, press, click, drag, middleOf, tabTo, enter, confirm, link, find, choose };
}
