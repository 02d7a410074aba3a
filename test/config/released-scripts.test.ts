import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { currentScriptFor } from '../../src/config/released-scripts.js';
import { installedPath } from '../../src/files/installation.js';
import { BLOG } from '../support/blog.js';
import { doctrineScript, forDoctrine } from '../support/configure.js';
import { DIST, runNode } from '../support/processes.js';
import { workspace } from '../support/workspace.js';

/** What each module of the first release exported, and the keys of its default export. */
const RELEASED = {
  'batches.js': 'everyFile importInBatches readInBatches',
  'cakephp.js':
    'cakephp-schema.recognize cakephp-schema.scan cakephp-schema.import cakephp-schema.place cakephp-schema.render cakephp-schema.export CakePHP.meaning CakePHP.spellOut CakePHP.adopt CakePHP.advise CakePHP.leave',
  'database.js': 'Database.scan Database.import Database.spellOut',
  'database-doctrine2.js': 'Doctrine2.forDialect',
  'default.js':
    'default.options default.scan default.import default.place default.render default.export default.standalone default.meaning default.advise default.receive default.leave',
  'doctrator.js':
    'doctrator-yaml.recognize doctrator-yaml.import doctrator-yaml.receive doctrator-php.recognize doctrator-php.import',
  'doctrine-php.js':
    'doctrine-php.recognize doctrine-php.scan doctrine-php.import doctrine-php.place doctrine-php.render doctrine-php.export doctrine-php.meaning doctrine-php.advise doctrine-php.leave',
  'doctrine1.js':
    'doctrine1-yaml.recognize doctrine1-yaml.scan doctrine1-yaml.import doctrine1-yaml.render Doctrine.place Doctrine.meaning Doctrine.resolve Doctrine.spellOut Doctrine.adopt Doctrine.advise',
  'doctrine2.js':
    'Doctrine2.options Doctrine2.meaning Doctrine2.advise doctrine-xml.recognize doctrine-xml.import doctrine-xml.standalone doctrine-xml.place doctrine-xml.render doctrine-yaml.recognize doctrine-yaml.import doctrine-yaml.standalone doctrine-yaml.place',
  'doctrine2-classes.js':
    'doctrine-annotations.scan doctrine-annotations.import doctrine-annotations.place doctrine-annotations.standalone doctrine-annotations.render doctrine-annotations.export doctrine-attributes.scan doctrine-attributes.import doctrine-attributes.place doctrine-attributes.standalone doctrine-attributes.render doctrine-attributes.export doctrine-attributes.advise',
  'doctrine2-translation.js': 'Doctrine2.spellOut Doctrine2.adopt',
  'doctrine2-validation.js': 'Doctrine2.resolve Doctrine2.validate',
  'lazy.js': 'lazy',
  'naming.js': 'default.naming Doctrine.naming Doctrine2.naming',
  'odm.js':
    'odm-annotations.scan odm-annotations.import odm-annotations.place odm-annotations.standalone odm-annotations.render odm-annotations.export odm-attributes.scan odm-attributes.import odm-attributes.place odm-attributes.standalone odm-attributes.render odm-attributes.export MongoDbOdm.options MongoDbOdm.meaning MongoDbOdm.advise MongoDbOdm.resolve MongoDbOdm.validate odm-xml.recognize odm-xml.import odm-xml.place odm-xml.render odm-yaml.recognize odm-yaml.import odm-yaml.place',
  'propel.js':
    'propel-xml.recognize propel-xml.scan propel-xml.import propel-xml.render propel-xml.receive Propel.place Propel.meaning Propel.spellOut Propel.adopt Propel.advise',
  'propel-yaml.js':
    'propel-yaml.recognize propel-yaml.scan propel-yaml.import propel-yaml.render propel-yaml.receive propel-yaml.meaning propel-yaml.advise',
  'skipper.js':
    'skipper.recognize skipper.scan skipper.import skipper.drawing skipper.meaning skipper.place skipper.export skipper.render skipper.advise',
  'validation.js': 'default.resolve default.validate',
  'zend-db.js': 'ZendDb.options zend-db.place zend-db.export ZendDb.adopt ZendDb.advise',
  'php-classes/class-formats.js': 'classFormats',
  'php-classes/class-index.js': 'ClassIndex FILES_IN_MEMORY declaredNames',
  'php-classes/dialect.js': 'defineVocabulary elementName inOtherNotation isMethodMark',
  'php-classes/find-marks.js':
    'allMappedClasses declarationsIn hasMark identify isMapped marksOn mayBeMapped unimportedPrefix',
  'php-classes/gedmo.js': 'GEDMO gedmoConstant',
  'php-classes/lineage.js': 'ancestorsOf lineageOf',
  'php-classes/type-facts.js': 'typeFacts',
};

const { exports } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8'));

describe('the package', () => {
  it('exports the library, the kit and the released scripts, and nothing else', () => {
    expect(Object.keys(exports)).toEqual(['.', './kit', ...Object.keys(RELEASED).map((name) => `./scripts/${name}`)]);
  });

  it.each(Object.entries(RELEASED))('still has all of scripts/%s', async (name, released) => {
    const module = await import(installedPath(exports[`./scripts/${name}`]));
    expect(Object.keys({ ...module, ...module.default })).toEqual(expect.arrayContaining(released.split(' ')));
  });

  it('still takes a module and a name in scripts/lazy.js', async () => {
    const { lazy } = await import(installedPath(exports['./scripts/lazy.js']));
    expect(await lazy(async () => ({ double: (number) => 2 * number }), 'double')(21)).toBe(42);
  });

  it("gives a user's script the running kit, even beside another copy", () => {
    const app = workspace({
      ...BLOG,
      'node_modules/ormshift/package.json': '{ "name": "ormshift", "exports": { "./kit": "./other.js" } }',
      ...doctrineScript(`import { plural } from 'ormshift/kit';
        export default { 'onFinish.import': () => console.log(plural('analysis')) };`),
    });
    expect(runNode(app, [`${DIST}/cli/main.js`, 'import', '.']).stdout).toContain('analyses');
  });

  it('locates an error inside a built-in script', async () => {
    const app = workspace({
      ...BLOG,
      ...doctrineScript(`import zend from 'ormshift/scripts/zend-db.js';
        export default { 'onFinish.import': (context) => zend['zend-db.place'](context, undefined) };`),
    });
    expect((await app.json('import', '.')).diagnostics).toMatchObject([
      { code: 'SCRIPT_ERROR', file: expect.stringContaining('scripts/zend-db/index.js'), line: expect.any(Number) },
    ]);
  });
});

describe('a configuration that names a released script by its path', () => {
  it.each([
    ['scripts/doctrine2.js', 'scripts/doctrine/files/script.ts'],
    ['scripts/doctrator/behaviors/sortable.js', 'scripts/doctrator/behaviors/sortable.ts'],
  ])('gets the successor of %s', (released, current) => {
    expect(currentScriptFor(installedPath(released))).toBe(installedPath(current));
  });

  const naming = (path) =>
    workspace({
      ...BLOG,
      'own.skipper.cfg.xml': forDoctrine(`<script-settings><script-file name="${path}"/></script-settings>`),
    });

  it('loads it', async () => {
    expect((await naming(installedPath('scripts/doctrine2.js')).run('import', '.')).exitCode).toBe(0);
  });

  it("does not take a missing script of the user's for a built-in one", async () => {
    const { stderr } = await naming('scripts/doctrine2.js').run('import', '.');
    expect(stderr).toContain('There is no file scripts/doctrine2.js');
  });
});
