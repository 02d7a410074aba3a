import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ENGINE_NAMES } from '../../src/xslt/engine.js';
import { fixtureWorkspace } from '../support/workspace.js';

const TUTORIAL = readFileSync(new URL('../../docs/guides/own-orm.md', import.meta.url), 'utf8');
const STEP = /Change `(.+?)` to `(.+?)`\s+in\s+`(.+?)`|^\$ ormshift (.*)\n((?:[^$`].*\n)*)/gm;

describe('the AtomixORM tutorial', () => {
  it.each(ENGINE_NAMES)('runs as it is printed, on the %s engine', async (engine) => {
    const app = fixtureWorkspace('atomix');
    const exitCodes = [];
    for (const [, from, to, file, command, shown] of TUTORIAL.matchAll(STEP)) {
      if (file) app.edit(file, from, to);
      if (!command) continue;
      const { exitCode, stdout, stderr } = await app.run(...command.split(' '), '--xslt-engine', engine);
      expect(stdout + stderr).toContain(shown.trimEnd());
      exitCodes.push(exitCode);
    }
    expect(exitCodes).toEqual([0, 0, 0, 0, 0, 0, 0, 1]);
    expect(app.read('doctrine/Address.dcm.xml')).toContain('<many-to-one field="contact" target-entity="Contact">');
    expect(app.read('back/app.xml')).toContain('<column name="City" type="string" size="60"/>');
    expect(app.read('back/app.xml')).toContain('<foreign-key-column from="Contact_ID" to="ID"/>');
  });

  it('quotes the files as they are', () => {
    const files = Object.values(fixtureWorkspace('atomix').snapshot('orm')).join().replace(/\s+/g, ' ');
    const excerpts = [...TUTORIAL.matchAll(/```(?:xml|js)\n([^]*?)```/g)].map((match) =>
      match[1].trim().replace(/\s+/g, ' '),
    );
    expect(excerpts.map((excerpt) => files.includes(excerpt))).toEqual(Array(7).fill(true));
  });
});
