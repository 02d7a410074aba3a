import { expect, it } from 'vitest';
import { sqlOf } from '../scripts/database/support/commands.js';
import { catalogOf } from '../scripts/database/support/databases.js';
import { describeEachDatabase } from '../scripts/database/support/describe.js';
import { fixtureWorkspace } from '../support/workspace.js';
import { describeWithDoctrine3, loadMetadata, loadSql, xsdErrorsOfDoctrine3 } from './support/doctrine.js';
import { lacks } from './support/needs.js';

describeWithDoctrine3("ORM 3.7's own settings", () => {
  it('survive the way from XML to attributes and back', async ({ skip }) => {
    const app = fixtureWorkspace('doctrine-3/newest-xml');
    const load = (driver, folder) => loadMetadata(driver, app.path(folder), { classes: app.path('src'), orm: '3' });
    const before = await load('xml', 'config');
    expect(before['App\\Entity\\Slot'].identifier).toEqual(['shelf', 'number']);

    expect(await app.run('convert', '.', '--to', 'doctrine-attributes', '--remove-source')).toMatchObject({
      exitCode: 0,
    });
    expect(await load('attributes', 'src')).toEqual(before);

    expect(await app.run('convert', '.', '--to', 'doctrine-xml', '--remove-source')).toMatchObject({ exitCode: 0 });
    expect(await load('xml', 'config')).toEqual(before);

    skip(lacks('xmllint'));
    expect(xsdErrorsOfDoctrine3(...Object.keys(app.snapshot('config')).map((it) => app.path(`config/${it}`)))).toEqual(
      [],
    );
  });

  describeEachDatabase('give the same schema', (dialect) => {
    it.each([
      ['doctrine-3/newest-xml', 'xml', 'config'],
      ['safety/orm-new-attribute-arguments', 'attributes', 'src'],
      ['safety/orm-join-column-positional', 'attributes', 'src'],
      ['released/number-type', 'attributes', 'src'],
    ])('in %s', async (name, driver, folder) => {
      const app = fixtureWorkspace(name);
      const theirs = await loadSql(driver, app.path(folder), { classes: app.path('src'), dialect, orm: '3' });
      const ours = await sqlOf(app, dialect, '.', '--naming-strategy', 'default');
      expect(catalogOf(dialect, ours)).toEqual(catalogOf(dialect, theirs));
    });
  });
});
