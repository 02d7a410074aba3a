import { expect, test } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';
import { convert, flat, FORMATS } from './support.js';

/** What the example says: how it reads in Doctrine's XML, and how a loss of it is named. */
const FACTS = [
  [/repository-class="[^"]*PostRepository"/, /repository/i],
  [/<index name="post_published(_idx)?" columns="published_at"/, /index/],
  [/<field name="title"[^>]* length="120"/, /title|length/],
  [/<field name="slug"[^>]* unique="true"|<unique-constraint[^>]* columns="slug"/, /slug|unique|index/],
  [/<field name="body" type="text"/, /body/],
  [/<field name="published_?[aA]t"[^>]* nullable="true"/, /published/i],
  [/<many-to-one field="author"[^>]*> <join-column[^>]* nullable="false"/, /author/i],
  [/<one-to-many field="comments?"/, /comments|post/],
  [/orphan-removal="true"/, /orphan/],
  [/<order-by-field name="writtenAt"/, /order/],
  [/<many-to-many field="tags?"/, /tags|many-to-many/],
  [/<lifecycle-callback type="preUpdate" method="touch"/, /callback/],
  [/on-delete="CASCADE"/, /on-delete|constraint|join-column/],
];

/** The facts that files in a format hold. */
async function factsIn(files, format) {
  const text = flat(format === 'doctrine-xml' ? files : (await convert(files, format, 'doctrine-xml')).files);
  return FACTS.filter(([pattern]) => pattern.test(text));
}

async function exampleIn(format) {
  const example = fixtureWorkspace('example').snapshot();
  return format === 'doctrine-yaml' ? example : (await convert(example, 'doctrine-yaml', format)).files;
}

test('the example holds every fact', async () => {
  expect(await factsIn(await exampleIn('doctrine-yaml'), 'doctrine-yaml')).toEqual(FACTS);
});

test.each(FORMATS.filter(({ readable }) => readable).map(({ name }) => name))(
  'the example goes from %s to every other format, and each loss is reported',
  async (from) => {
    const source = await exampleIn(from);
    const facts = await factsIn(source, from);
    const silent = [];
    for (const { name: to, readable } of FORMATS.filter(({ name }) => name !== from)) {
      const { files, losses } = await convert(source, from, to);
      expect(flat(files)).toMatch(/published_?at/i);
      const kept = readable ? await factsIn(files, to) : facts;
      for (const fact of facts.filter((one) => !kept.includes(one))) {
        if (!losses.some(({ setting = '' }) => fact[1].test(setting))) silent.push(`${to}: ${fact[0]}`);
      }
    }
    expect(silent).toEqual([]);
  },
  120_000,
);
