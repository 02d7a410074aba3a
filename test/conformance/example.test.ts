import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import {
  describeWithDoctrine,
  describeWithDoctrine3,
  loadMetadata,
  loadSchema,
  xsdErrors,
} from './support/doctrine.js';
import { lacks } from './support/needs.js';

describeWithDoctrine('the example application', () => {
  it.skipIf(lacks('xml', 'yaml'))('means the same to Doctrine in XML', async () => {
    const app = fixtureWorkspace('example');
    const options = { classes: app.path('src'), naming: 'underscore-number-aware' };
    const before = await loadMetadata('yaml', app.path('config'), options);

    expect(await app.run('convert', '.', '--to', 'doctrine-xml', '--remove-source')).toMatchObject({ exitCode: 0 });

    expect(Object.keys(before)).toHaveLength(4);
    expect(await loadMetadata('xml', app.path('config'), options)).toEqual(before);
    const { post_tag: joinTable } = await loadSchema('xml', app.path('config'), options);
    expect(joinTable.foreignKeys.map(({ onDelete }) => onDelete)).toEqual(['CASCADE', 'CASCADE']);
  });
});

describeWithDoctrine3('the example application on ORM 3', () => {
  it('has the same metadata in XML and in attributes', async () => {
    const [inXml, inAttributes] = [fixtureWorkspace('example'), fixtureWorkspace('example')];
    await inXml.run('convert', '.', '--to', 'doctrine-xml', '--doctrine', '3', '--remove-source');
    await inAttributes.run('convert', '.', '--to', 'doctrine-attributes', '--doctrine', '3');

    const options = { classes: inXml.path('src'), naming: 'underscore-number-aware', orm: '3' };
    const expected = await loadMetadata('xml', inXml.path('config'), options);
    expect(Object.keys(expected)).toHaveLength(4);
    const classes = inAttributes.path('src');
    expect(await loadMetadata('attributes', classes, { ...options, classes })).toEqual(expected);
  });
});

describe.skipIf(lacks('xsd'))('the example application in XML', () => {
  it("is valid under Doctrine's XSD", async () => {
    const app = fixtureWorkspace('example');
    await app.run('convert', '.', '--to', 'doctrine-xml', '--remove-source');

    const files = Object.keys(app.snapshot('config/doctrine')).map((name) => app.path(`config/doctrine/${name}`));
    expect(files).toHaveLength(4);
    expect(xsdErrors(...files)).toEqual([]);
  });
});
