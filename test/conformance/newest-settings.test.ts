// When a release of Doctrine brings something new, these fail and name it. The tour of the code says how to add it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { ORM } from '../../scripts/doctrine/classes/vocabulary.js';
import { workspace } from '../support/workspace.js';
import { describeWithDoctrine3, runPhp } from './support/doctrine.js';
import { XSD_OF_DOCTRINE_3 } from './support/needs.js';
import { sampleMappings } from './support/xsd-samples.js';

const ATTRIBUTES = fileURLToPath(new URL('support/mapping-attributes.php', import.meta.url));

/** The XSD allows these in places where the driver does not read them. */
const IGNORED =
  /^Doctrine ignores ("(updateable|version|field-name|repository-class|read-only)" here|<options> here|<[\w-]+> beside <)/;

describeWithDoctrine3('the newest Doctrine', () => {
  let newest;
  beforeAll(async () => (newest = JSON.parse(await runPhp('3', ATTRIBUTES))));

  it('has no attribute or argument that we do not know', () => {
    const unknown = Object.entries(newest.constructors).flatMap(([name, parameters]) => {
      const known = ORM.signatures.get(name.toLowerCase())?.parameters;
      return known ? parameters.filter((it) => !known.has(it)).map((it) => `${name}(${it})`) : name;
    });
    expect(newest.constructors.Column).toContain('enumType');
    expect(unknown).toEqual([]);
  });

  it('has no type that we cannot print as SQL', async () => {
    const options = "<options><option name='values'><option>a</option></option></options>";
    const fields = newest.types.map(
      (type) => `<field name="a_${type}" type="${type}">${type === 'enum' ? options : ''}</field>`,
    );
    const app = workspace({
      'App.All.dcm.xml': `<doctrine-mapping><entity name="App\\All"><id name="id" type="integer"/>${fields.join('')}</entity></doctrine-mapping>`,
    });
    const { diagnostics, exitCode } = await app.json('sql', '.', '--dialect', 'mysql');
    expect(newest.types).toContain('jsonb');
    expect(diagnostics.filter(({ code }) => code === 'UNKNOWN_TYPE').map(({ message }) => message)).toEqual([]);
    expect(exitCode).toBe(0);
  });

  it('has nothing in its XSD that we do not know', async () => {
    const unknownIn = async (xsd) => {
      const app = workspace(sampleMappings(xsd));
      const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-attributes', '--dry-run');
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const unread = diagnostics.filter(({ code }) => code === 'UNKNOWN_SETTING' || code === 'IGNORED_KEY');
      return [...new Set(unread.map(({ message }) => message))].filter((message) => !IGNORED.test(message));
    };
    const xsd = readFileSync(XSD_OF_DOCTRINE_3, 'utf8');
    expect(await unknownIn(xsd)).toEqual([]);

    const later = xsd.replace('name="inverse-foreign-key-name"', 'name="novelty"');
    expect(await unknownIn(later)).toContainEqual(expect.stringContaining('novelty'));
  });
});
