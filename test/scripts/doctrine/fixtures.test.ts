import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';
import { CASES, DIRECTIONS } from './cases.js';

const CLEAN = { exitCode: 0, diagnostics: [] };

describe.each(CASES)('%s', (name) => {
  describe.each(DIRECTIONS)('in $from', ({ from, to }) => {
    it('is read whole, and exported without a changed byte', async () => {
      const app = fixtureWorkspace(`doctrine/${name}`);
      const before = app.snapshot(from);

      expect(await app.json('import', from)).toMatchObject(CLEAN);
      expect(await app.json('check')).toMatchObject(CLEAN);
      expect(await app.json('export')).toMatchObject(CLEAN);

      expect(app.snapshot(from)).toEqual(before);
    });

    it(`converts to what the ${to} written by hand means`, async () => {
      const app = fixtureWorkspace(`doctrine/${name}`);
      expect(await app.json('convert', from, '--to', `doctrine-${to}`, '--out', 'out')).toMatchObject({ exitCode: 0 });
      await app.run('import', to);

      const byHand = app.snapshot(to);
      const converted = app.snapshot('out');
      expect(Object.keys(converted)).toEqual(Object.keys(byHand));
      for (const [file, text] of Object.entries(converted)) app.write(`${to}/${file}`, text);

      expect(await app.json('check')).toMatchObject(CLEAN);
    });

    it('converts alike on libxslt and on the JavaScript engine', async () => {
      const app = fixtureWorkspace(`doctrine/${name}`);
      const convert = (...flags) => app.json('convert', from, '--to', `doctrine-${to}`, ...flags);

      const { diagnostics } = await convert('--out', 'libxslt', '--xslt-engine', 'libxslt');

      expect((await convert('--out', 'js', '--xslt-engine', 'js')).diagnostics).toEqual(diagnostics);
      expect(app.snapshot('js')).toEqual(app.snapshot('libxslt'));
    });
  });
});
