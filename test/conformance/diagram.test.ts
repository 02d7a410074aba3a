// The diagrams in the programs that show them: Chromium and Graphviz.
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { familyProject, largeProject } from '../commands/svg.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { CHROMIUM, lacks } from './support/needs.js';

const FIELD = 'a"b<c>{d}|(e)~f~*';

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await (await import('playwright-core')).chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser?.close());

  /** The test fails if the page throws, or asks for any other file. */
  async function open(app, name = 'model.html', fragment = '') {
    expect((await app.run('diagram', '--out', name)).exitCode).toBe(0);
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, offline: true });
    page.setDefaultTimeout(0);
    const url = pathToFileURL(app.path(name)).href;
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url + fragment);
    return page;
  }

  const drawn = (page) => page.evaluate(() => new Promise((done) => globalThis.requestAnimationFrame(done)));
  const placeOf = async (page, id) => {
    await drawn(page);
    return page.locator(`#${id} > rect`).first().boundingBox();
  };
  const litIn = (page) => page.locator('.box.lit').evaluateAll((boxes) => boxes.map(({ id }) => id).sort());

  it('pans by dragging, and zooms around the pointer', async () => {
    const page = await open(fixtureWorkspace('review/shop'));
    const start = await placeOf(page, 'e_Order');
    await page.mouse.move(start.x + 20, start.y + 20);
    await page.mouse.down();
    await page.mouse.move(start.x - 80, start.y + 70, { steps: 3 });
    await page.mouse.up();
    const dragged = await placeOf(page, 'e_Order');
    expect([dragged.x - start.x, dragged.y - start.y].map(Math.round)).toEqual([-100, 50]);
    expect(await page.isHidden('#details')).toBe(true);

    await page.mouse.move(dragged.x, dragged.y);
    await page.mouse.wheel(0, -300);
    await expect
      .poll(async () => (await placeOf(page, 'e_Order')).width, { timeout: 60_000 })
      .toBeGreaterThan(start.width * 1.5);
    expect(Math.abs((await placeOf(page, 'e_Order')).x - dragged.x)).toBeLessThan(2);
    await page.keyboard.press('0');
    expect(await placeOf(page, 'e_Order')).toEqual(start);
  });

  it('shows the details and neighbours of what is clicked, and leads on to them', async () => {
    const page = await open(fixtureWorkspace('review/shop'));
    await page.click('#e_Order');
    expect(await page.innerText('#details')).toMatch(/App\\Order[^]*Module Sales[^]*Includes tax[^]*customer_id/);
    expect(await litIn(page)).toEqual(['e_Coupon', 'e_Customer', 'e_Invoice', 'e_Order']);
    await page.click('#details li:has-text("Customer.orders") button');
    expect(await page.innerText('#details h2')).toBe('Customer');
    expect(page.url()).toMatch(/#e_Customer$/);
    await page.keyboard.press('Escape');
    expect([await page.isHidden('#details'), await litIn(page)]).toEqual([true, []]);
  });

  it('opens at the entity that its address names', async () => {
    const page = await open(fixtureWorkspace('review/shop'), 'model.html', '#e_Coupon');
    expect(await page.innerText('#details h2')).toBe('Coupon');
  });

  it('finds one of 300 entities by a field, and shows it at a size that can be read', async () => {
    const page = await open(workspace(largeProject(300, 100)));
    await page.keyboard.press('/');
    await page.keyboard.type('DETAIL251x7');
    expect(await litIn(page)).toEqual(['e_Item251']);
    await page.keyboard.press('Enter');
    const { x, y, width } = await placeOf(page, 'e_Item251');
    expect([x > 0, y > 0, x + width < 1000]).toEqual([true, true, true]);
    expect((await page.locator('#e_Item251 text:text-is("detail251x7")').boundingBox()).height).toBeGreaterThan(11);
    expect(await page.locator('.in-sight').count()).toBeLessThan(60);
    await page.fill('#search', 'no such thing');
    expect(await page.innerText('#results')).toBe('Nothing found');
  });

  const shownLabels = (page, selector = '.name, .frame text') =>
    page
      .locator(selector)
      .evaluateAll((labels) =>
        labels
          .map((label) => ({ ...label.getBoundingClientRect().toJSON(), lines: label.children.length || 1 }))
          .filter(({ width }) => width > 0),
      );
  // The box of a line of text is a little higher than the distance between lines.
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  const overlapsIn = (labels) => labels.flatMap((a, index) => labels.slice(0, index).filter((b) => meet(a, b)));

  it('shows names that can be read and do not overlap, however far it is zoomed out', async () => {
    const page = await open(workspace(largeProject(300, 100)));
    for (const key of ['-', '+', '+', '+']) {
      await page.keyboard.press(key);
      await drawn(page);
      const labels = await shownLabels(page);
      expect(labels.length).toBeGreaterThan(30);
      expect(labels.filter(({ height, lines }) => height / lines < 10)).toEqual([]);
      expect(overlapsIn(labels)).toEqual([]);
    }
  });

  it('shows only the names where the SVG is shrunk', async () => {
    const page = await open(workspace(largeProject(300, 100)), 'model.svg');
    const names = await shownLabels(page, '.name');
    expect([names.length, overlapsIn(names)]).toEqual([300, []]);
    expect(await shownLabels(page, '.rows')).toEqual([]);
  });

  it('draws the line to a much-used superclass only for the selected box', async () => {
    const page = await open(workspace(familyProject(4)));
    const lines = async () => (await shownLabels(page, '.link.inheritance')).length;
    expect([await page.locator('.parent:text-is("extends Base")').count(), await lines()]).toEqual([4, 0]);
    await page.click('#e_Child1');
    expect(await lines()).toBe(1);
    await page.click('#e_Base');
    expect(await lines()).toBe(4);
  });

  it.each(['model.html', 'model.svg'])('follows the dark theme in %s', async (name) => {
    const page = await open(fixtureWorkspace('review/shop'), name);
    const paper = () => page.locator('.paper').evaluate((node) => globalThis.getComputedStyle(node).fill);
    expect(await paper()).toBe('rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(paper, { timeout: 60_000 }).toBe('rgb(13, 17, 23)');
  });

  it('keeps markup in names, comments and notes as text', async () => {
    const page = await open(fixtureWorkspace('review/hostile'));
    expect(await page.title()).toBe('</title><b>Shop {{data}} $&');
    await page.click('#e_Order');
    const details = await page.innerText('#details');
    for (const text of [FIELD, "It's <img src=x> & ]]>", '<a href="x">member</a>', '*/ -- <u>'])
      expect(details).toContain(text);
    await page.fill('#search', '<');
    expect(await page.innerText('#results')).toContain('<Class> "class"');
    expect(await page.locator('img, a, b, i, u, s, em, [onload]').count()).toBe(0);
  });

  it.each(['shop', 'hostile'])('parses the SVG of %s, and no text leaves its box or meets other text', async (name) => {
    const page = await open(fixtureWorkspace(`review/${name}`), 'model.svg');
    expect(await page.locator('parsererror').count()).toBe(0);
    const faults = await page.locator('.box').evaluateAll((boxes) =>
      boxes.map((box) => {
        const border = box.querySelector('.border').getBBox();
        const texts = [...box.querySelectorAll('text')];
        const rightOf = (text) => text.getBBox().x + text.getBBox().width;
        const follows = (text, before) => before?.getAttribute('y') === text.getAttribute('y');
        return texts
          .filter(
            (text, index) =>
              rightOf(text) > border.width ||
              (follows(text, texts[index - 1]) && text.getBBox().x < rightOf(texts[index - 1])),
          )
          .map((text) => text.textContent);
      }),
    );
    expect(faults.length).toBeGreaterThan(4);
    expect(faults.flat()).toEqual([]);
  });
});

describe.skipIf(lacks('graphviz'))('in Graphviz', () => {
  it('keeps markup in names and notes as text', async () => {
    const { stdout } = await fixtureWorkspace('review/hostile').run('diagram', '--format', 'dot');
    const { objects } = JSON.parse(execFileSync('dot', ['-Tjson'], { input: stdout, encoding: 'utf8' }));
    const texts = objects.flatMap(({ _ldraw_: steps = [] }) => steps.flatMap(({ text }) => text ?? []));
    expect(texts).toEqual(
      expect.arrayContaining([FIELD, 'Sales "A" <i> }', '<Class> "class"', 'First *line* #35; \\N']),
    );
  });
});
