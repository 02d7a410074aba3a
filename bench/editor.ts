// The editor in Chromium: how soon it can be used, how soon an edit shows, and how evenly it pans.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { type Browser, chromium, type Page } from 'playwright-core';
import { median, ormshift, timed } from './process.js';

export const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

// These run in the page. They are text, because this folder is compiled without the types of a browser.
const DRAWN = `new Promise((done) => {
  const look = () => document.querySelector('.name, .box') ? setTimeout(done) : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;
const TIME_EDIT = (name: string): string => `new Promise((done) => {
  const start = performance.now();
  document.querySelector('dialog form').requestSubmit();
  const look = () => document.querySelector('.box.selected').textContent.includes('${name}')
    ? setTimeout(() => done((performance.now() - start) / 1000))
    : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;
const RECORD_FRAMES = `{
  const times = (window.frameTimes = []);
  const note = (time) => (times.push(time), window.frameTimes === times && requestAnimationFrame(note));
  requestAnimationFrame(note);
}`;
const FRAME_LENGTHS = 'frameTimes.slice(1).map((time, index) => time - frameTimes[index])';

/** Starts the command and opens its page. `use` gets the seconds from that start until the diagram was drawn. */
async function withEditor<Value>(
  browser: Browser,
  cwd: string,
  use: (page: Page, seconds: number) => Promise<Value>,
): Promise<Value> {
  const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
  page.setDefaultTimeout(300_000);
  const [node = '', ...args] = ormshift('editor', '--no-open');
  const start = performance.now();
  const server = spawn(node, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(server, 'exit');
  try {
    const address = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (address.done) throw new Error('The editor did not start.');
    await page.goto(address.value);
    await page.evaluate(DRAWN);
    const seconds = (performance.now() - start) / 1000;
    await page.getByRole('button', { name: /finding/ }).waitFor();
    return await use(page, seconds);
  } finally {
    await page.close();
    server.kill('SIGINT');
    await ended;
  }
}

async function goToEntity(page: Page): Promise<void> {
  await page.getByRole('combobox', { name: 'Search' }).fill('Record150');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add field' }).waitFor();
}

async function timeEdit(page: Page, name: string): Promise<number> {
  await goToEntity(page);
  await page.keyboard.press('a');
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  return page.evaluate<number>(TIME_EDIT(name));
}

/** Drags with the middle button, which pans even where it starts on a box. */
async function framesOfPan(page: Page): Promise<number[]> {
  await page.mouse.move(1200, 900);
  await page.mouse.down({ button: 'middle' });
  await page.evaluate(RECORD_FRAMES);
  await page.mouse.move(300, 150, { steps: 60 });
  await page.mouse.move(1200, 900, { steps: 60 });
  const frames = await page.evaluate<number[]>(FRAME_LENGTHS);
  await page.mouse.up({ button: 'middle' });
  return frames;
}

async function inChromium<Value>(use: (browser: Browser) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  return use(browser).finally(() => browser.close());
}

/** The median seconds of `diagram`, of the editor's start, and of an edit. `prepare` makes `cwd` afresh. */
export function timeEditor(cwd: string, rounds: number, prepare: () => void): Promise<number[]> {
  return inChromium(async (browser) => {
    const times: number[][] = [];
    for (let round = 0; round < rounds; round++) {
      prepare();
      const diagram = timed(ormshift('diagram', '--format', 'svg'), cwd);
      times.push(
        await withEditor(browser, cwd, async (page, start) => [diagram, start, await timeEdit(page, 'extra')]),
      );
    }
    return [0, 1, 2].map((column) => median(times.map((row) => row[column] ?? NaN)));
  });
}

/** For each of three distances, the milliseconds of every frame during a pan. */
export function timePanning(cwd: string): Promise<[distance: string, frames: number[]][]> {
  return inChromium((browser) =>
    withEditor(browser, cwd, async (page) => {
      const whole = await framesOfPan(page);
      await goToEntity(page);
      const near = await framesOfPan(page);
      for (let step = 0; step < 4; step++) await page.keyboard.press('-');
      return [
        ['all in sight', whole],
        ['at 26%, names only', await framesOfPan(page)],
        ['at 100%', near],
      ];
    }),
  );
}
