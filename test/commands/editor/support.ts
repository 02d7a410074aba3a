import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { editor } from '../../../src/index.js';
import { fixtureWorkspace } from '../../support/workspace.js';
import { runAll } from '../edit/support.js';

/** Starts an editor on `app`, and gives a client that behaves as its page does. */
export async function openEditor(app, options = {}) {
  const { url, close, diagnostics } = await editor({ cwd: app.root, ...options });
  if (!url) throw new Error(JSON.stringify(diagnostics));
  onTestFinished(close);
  return tabOn(url);
}

export async function tabOn(url) {
  const tab = {
    url,
    state: undefined,
    /** Gives the answer, whether it is a refusal or not. */
    async ask(name, request = {}) {
      const body = JSON.stringify({ revision: tab.state?.revision, ...request });
      const answer = await (await fetch(`${url}api/${name}`, { method: 'POST', body })).json();
      tab.state = answer.state ?? tab.state;
      return answer;
    },
    /** A request that has to succeed. */
    async must(name, request = {}) {
      const answer = await tab.ask(name, request);
      if (!answer.ok) throw new Error(`${name} was refused: ${JSON.stringify(answer.diagnostics)}`);
      return answer;
    },
    edit: (...edits) => tab.must('edit', { edits }),
    box: (title) => tab.state.boxes.find((box) => box.title === title),
    rowsOf: (title) => tab.box(title).rows.map(({ name }) => name),
    sheet: async (id) => (await tab.must('sheet', { id })).sheet,
    /** Waits for the checks of a state that `fits`. */
    async checked(fits = () => true) {
      for (;;) {
        const { state } = await tab.must('state');
        if (state.checks?.revision === state.revision && fits(state)) return state.checks;
        await setTimeout(50);
      }
    },
    async export(choices = {}) {
      const { review } = await tab.must('review', choices);
      if (!review.id) throw new Error(JSON.stringify(review.diagnostics));
      await tab.must('export', { review: review.id });
      return review;
    },
  };
  await tab.must('state');
  return tab;
}

export async function importedExample() {
  const app = fixtureWorkspace('example');
  await runAll(app, 'import .');
  return app;
}
