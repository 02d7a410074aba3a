import { describe, expect, test } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import { loadSchema, xsdErrors } from './support/doctrine.js';
import { lacks } from './support/needs.js';

/** Converts the fixture to `out`, and writes a bare class for each mapping. */
async function convertedLibrary() {
  const app = fixtureWorkspace('translation/propel-library');
  const { diagnostics } = await app.json(
    'convert',
    'schema.xml',
    '--to',
    'doctrine-xml',
    '--out',
    'out',
    '--allow-loss',
  );
  expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([{ setting: 'behavior i18n' }]);
  for (const [file, text] of Object.entries(app.snapshot('out'))) {
    const name = file.split('.')[1];
    const properties = new Set(
      [...text.matchAll(/<(?:id|field) name="(\w+)"| field="(\w+)"/g)].map(([, a, b]) => `public $${a ?? b};`),
    );
    app.write(`classes/${name}.php`, `<?php\nnamespace Library;\nclass ${name} { ${[...properties].join(' ')} }\n`);
  }
  return app;
}

const schemaIn = (app, folder, naming) => loadSchema('xml', app.path(folder), { classes: app.path('classes'), naming });

function summary({ columns, primaryKey, indexes, foreignKeys }) {
  const words = (...parts) => parts.filter(Boolean).join(' ');
  return [
    ...Object.entries(columns).map(([name, column]) => {
      const size = column.type === 'decimal' ? `${column.precision},${column.scale}` : column.length;
      const settings = ['fixed', 'nullable', 'autoincrement'].filter((setting) => column[setting]);
      return words(name, column.type, size, ...settings, column.default !== null && `=${column.default}`);
    }),
    `key ${primaryKey}`,
    ...indexes.map((index) =>
      words(index.unique ? 'unique' : 'index', `${index.columns}`, !index.name.startsWith('IDX_') && index.name),
    ),
    ...foreignKeys.map((key) => words(`${key.columns} -> ${key.table}(${key.references})`, key.onDelete)),
  ].sort();
}

const ID = ['id integer autoincrement', 'key id'];

const TABLES = {
  lib_shelf: [...ID, 'label string 4 fixed', 'unique label shelf_label'],
  lib_shelf_i18n: [
    'id integer',
    'locale string 5 =en_US',
    'caption text 65535 nullable',
    'key id,locale',
    'index id',
    'id -> lib_shelf(id) CASCADE',
  ],
  lib_volume: [
    ...ID,
    'title string 255',
    'order smallint =1',
    'fee decimal 6,2 nullable',
    'is_lent boolean =0',
    'shelf_id integer',
    'created_at datetime nullable',
    'updated_at datetime nullable',
    'index shelf_id',
    'index title volume_title',
    'shelf_id -> lib_shelf(id) CASCADE',
  ],
  lib_cover: ['volume_id integer', 'image blob 65535 nullable', 'key volume_id', 'volume_id -> lib_volume(id)'],
  lib_subject: ['code string 8', 'key code'],
  lib_volume_subject: [
    'volume_id integer',
    'subject_code string 8',
    'key volume_id,subject_code',
    'index volume_id',
    'index subject_code',
    'volume_id -> lib_volume(id) CASCADE',
    'subject_code -> lib_subject(code)',
  ],
};

describe('a Propel schema converted to Doctrine', () => {
  test.skipIf(lacks('doctrine', 'xml')).each(['default', 'underscore'])(
    'gives its tables under the naming strategy %s',
    async (naming) => {
      const tables = Object.entries(await schemaIn(await convertedLibrary(), 'out', naming));
      expect(Object.fromEntries(tables.map(([name, table]) => [name, summary(table)]))).toEqual(
        Object.fromEntries(Object.entries(TABLES).map(([name, lines]) => [name, lines.toSorted()])),
      );
    },
  );

  test.skipIf(lacks('xsd'))("is valid under Doctrine's XSD, which has no place for Gedmo", async () => {
    const app = await convertedLibrary();
    app.write('out/Library.Volume.dcm.xml', app.read('out/Library.Volume.dcm.xml').replaceAll(/<gedmo:[^>]*>/g, ''));
    expect(xsdErrors(...Object.keys(app.snapshot('out')).map((file) => app.path(`out/${file}`)))).toEqual([]);
  });

  test.skipIf(lacks('doctrine', 'xml'))('keeps the names of its indexes on the way back and forth again', async () => {
    const app = await convertedLibrary();
    expect((await app.run('convert', 'out', '--to', 'propel-xml', '--out', 'back')).exitCode).toBe(0);
    expect((await app.run('convert', 'back', '--to', 'doctrine-xml', '--out', 'again')).exitCode).toBe(0);
    const before = await schemaIn(app, 'out');
    const generated = before.lib_volume.indexes.find(({ name }) => name.startsWith('IDX_')).name;
    expect(app.read('back/schema.xml')).toContain(`<index name="${generated}">`);
    expect(await schemaIn(app, 'again')).toEqual(before);
  });
});
