// Looking at a model in the editor's page.
import { describe, expect, it } from 'vitest';
import { familyProject, largeProject } from '../commands/svg.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { editorInChromium } from './support/editor-page.js';
import { lacks } from './support/needs.js';

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const labelsOf = (boxes) => boxes.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel).sort());

describe.skipIf(lacks('chromium'))('the diagram of the editor', () => {
  const open = editorInChromium();

  it('brings out the links of the selected box, and can show it alone with its neighbours', async () => {
    const { diagram, choose, press } = await open(fixtureWorkspace('example'));
    await choose('Tag');
    expect(await diagram.locator('.link.lit title').allTextContents()).toEqual(['Post.tags → Tag']);
    await press('f');
    expect(await labelsOf(diagram.locator('.box'))).toEqual(['Post', 'Tag']);
    await press('Escape');
    expect(await labelsOf(diagram.locator('.box'))).toEqual(['Author', 'Comment', 'Post', 'Tag']);
  });

  it('goes from box to box with the arrow keys, and lists its keys', async () => {
    const { diagram, dialog, box, find, press } = await open(fixtureWorkspace('example'));
    await find('Post');
    const reached = new Set();
    for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight']) {
      await press(key);
      reached.add(await diagram.getAttribute('aria-activedescendant'));
    }
    expect(reached.size).toBe(3);
    expect(reached).toContain(await box('Post').getAttribute('id'));
    await press('?');
    expect(await dialog.innerText()).toMatch(/Rename\s+F2/);
  });

  it('follows the theme of the system until the user chooses one', async () => {
    const { page, press } = await open(fixtureWorkspace('example'), { colorScheme: 'dark' });
    const ground = () => page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
    expect(await ground()).toBe('rgb(24, 28, 36)');
    await press('t');
    await page.reload();
    expect(await ground()).toBe('rgb(255, 255, 255)');
  });

  it('shows a much-extended superclass as a label, and as a line only for the selected box', async () => {
    const { diagram, click } = await open(workspace(familyProject(8)));
    expect(await diagram.locator('.box .parent').count()).toBe(8);
    expect(await diagram.locator('.link.inheritance').count()).toBe(0);
    await click(diagram.locator('.box:has(.parent) header').first());
    expect(await diagram.locator('.link.inheritance').count()).toBe(1);
  });

  it('keeps names readable and apart from afar, and draws only what is in sight', async () => {
    const { diagram, find, press } = await open(workspace(largeProject(300, 50)));
    for (const key of ['-', '+', '+', '+']) {
      await press(key);
      const names = await diagram.locator('.name').evaluateAll((all) =>
        all.map((name) => {
          const text = new globalThis.Range();
          text.selectNodeContents(name);
          return text.getBoundingClientRect().toJSON();
        }),
      );
      expect(names.length).toBeGreaterThan(10);
      expect(names.filter(({ height }) => height < 9)).toEqual([]);
      expect(names.filter((name) => names.some((other) => other !== name && overlap(name, other)))).toEqual([]);
    }
    await press('0');
    expect(await diagram.locator('.box').count()).toBe(0);
    await find('150');
    expect(await diagram.locator('.box.selected li').count()).toBeGreaterThan(0);
    expect(await diagram.locator('.box').count()).toBeLessThan(150);
  });

  it('redraws only the box that an edit changes', async () => {
    const app = fixtureWorkspace('example');
    await app.run('import', '.');
    const { diagram, enter, find, press } = await open(app);
    await find('Tag');
    await press('Shift+ArrowDown');
    const touched = await diagram.evaluateHandle((element) => {
      const names = new Set();
      const note = ({ target }) =>
        names.add((target.parentElement ?? target).closest('.react-flow__node')?.querySelector('.box')?.ariaLabel);
      new globalThis.MutationObserver((changes) => changes.forEach(note)).observe(element, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      return names;
    });
    await enter('a', 'colour');
    expect(await touched.evaluate((names) => [...names].filter(Boolean))).toEqual(['Tag']);
  });
});
