import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';

const SCHEMA = 'Config/Schema/schema.php';
const notes = () => fixtureWorkspace('safety/generate-cake-created');

function withColumns(columns) {
  const app = notes();
  const added = Object.entries(columns).map(([name, type]) => `'${name}' => array('type' => '${type}'),`);
  app.edit(SCHEMA, "'indexes'", `${added.join('')} 'indexes'`);
  return app;
}

describe('the columns that CakePHP fills by itself', () => {
  it('are filled by generated classes', async () => {
    const app = notes();

    expect(await app.run('generate', '.', '--out', 'gen', '--with', 'active-record')).toMatchObject({ exitCode: 0 });

    expect(Object.values(app.snapshot('gen')).join('')).toMatch(/PrePersist[^}]*(created|Created)/);
  });

  it("become Gedmo's timestamps in a conversion", async () => {
    const app = withColumns({ modified: 'datetime' });

    expect(await app.run('convert', '.', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });

    const stamps = app.read('src/Entity/Note.php').matchAll(/Timestampable\(on: '(\w+)'\)\][^$]*\$(\w+)/g);
    expect([...stamps].map(([, event, name]) => `${event} ${name}`)).toEqual(['create created', 'update modified']);
  });

  it.each([
    [{ modified: 'datetime', updated: 'datetime' }, 'notes.updated'],
    [{ modified: 'integer' }, 'notes.modified'],
  ])('are named by both commands where no behavior takes them over: %j', async (columns, name) => {
    const app = withColumns(columns);
    const said = async (...args) =>
      (await app.json(...args, '--dry-run')).diagnostics.filter(({ message }) => message.startsWith('CakePHP fills'));

    const byConvert = await said('convert', '.', '--to', 'doctrine-attributes');

    expect(byConvert).toMatchObject([{ message: expect.stringContaining(`fills ${name} and UUID keys`) }]);
    expect(await said('generate', '.', '--out', 'gen')).toEqual(byConvert);
  });
});
