// Encryption, time series and vector search indexes.
import { expect, test } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';

const XML = 'config/mongodb/App.Document.Reading.dcm.xml';
const CLASS = 'src/Document/Reading.php';
const readings = () => fixtureWorkspace('safety/odm-xml-encrypt-dropped');
const convert = (app, to, ...flags) => app.json('convert', '.', '--to', to, ...flags);
const stops = ({ diagnostics }) => diagnostics.filter(({ severity }) => /loss|error/.test(severity));

test.each(['odm-attributes', 'odm-annotations'])('go from XML to %s and back', async (format) => {
  const app = readings();
  const elements = [
    '<encrypt queryType="range" min="1" max="9" sparsity="2"/>',
    '<vector-field path="embedding" numDimensions="3" similarity="cosine" hnswMaxEdges="16"/>',
    '<filter-field path="patient"/>',
    '<time-series time-field="time" granularity="seconds" expire-after-seconds="60"/>',
  ];
  app.edit(XML, 'type="string"', 'type="int"');
  app.edit(XML, /<encrypt .*/, elements[0]);
  app.edit(XML, /<vector-field .*/, elements[1] + elements[2]);
  app.edit(XML, /<time-series .*/, elements[3]);

  expect(stops(await convert(app, format, '--remove-source'))).toEqual([]);
  expect(app.read(CLASS)).toMatch(/queryType(: |=)\S*EncryptQuery::Range, min(: |=)1, max(: |=)9/);
  expect(app.read(CLASS)).toMatch(/granularity(: |=)\S*Granularity::Seconds/);

  expect(stops(await convert(app, 'odm-xml', '--out', 'out'))).toEqual([]);
  for (const element of elements) expect(Object.values(app.snapshot('out')).join('')).toContain(element);
});

test.each([
  ['^2.12', 'ODM\\EncryptQuery'],
  ['^2.17', 'Mapping\\EncryptQuery'],
])('name the enum that ODM %s has', async (constraint, name) => {
  const app = readings();
  app.edit('composer.json', '^2.16', constraint);
  await convert(app, 'odm-attributes');
  expect(app.read(CLASS)).toContain(name);
});

test('are losses in YAML', async () => {
  expect(
    stops(await convert(readings(), 'odm-yaml'))
      .map(({ setting }) => setting)
      .sort(),
  ).toEqual(['field patient / encrypt', 'time-series', 'vector-search-indexes']);
});

test('a bound that a class would need an object for is a loss', async () => {
  const app = readings();
  app.edit(XML, 'type="string"', 'type="date"');
  app.edit(XML, 'queryType="equality"', 'queryType="range" min="2020-01-01"');
  expect(stops(await convert(app, 'odm-attributes'))).toMatchObject([
    { severity: 'loss', setting: 'field patient / encrypt / min' },
  ]);
});
