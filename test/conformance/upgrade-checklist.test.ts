// What the checklist says is gone has to be missing from the real ORM 3 and DBAL 4.
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { DBAL_CALLS } from '../../scripts/doctrine/upgrade/checklist/dbal-calls.js';
import { EXTENSION_POINTS } from '../../scripts/doctrine/upgrade/checklist/extension-points.js';
import { ORM_CALLS } from '../../scripts/doctrine/upgrade/checklist/orm-calls.js';
import { CLASSES, CONSTANTS, SIGNATURES } from '../../scripts/doctrine/upgrade/checklist/removed-names.js';
import { NARROWED_RETURNS } from '../../scripts/doctrine/upgrade/checklist/type-signatures.js';
import { describeWithDoctrine3, runPhp } from './support/doctrine.js';

const SCRIPT = fileURLToPath(new URL('support/declarations.php', import.meta.url));
const declarationsOf = async (names) => JSON.parse(await runPhp('3', SCRIPT, ...names));

const CLASS_OF_ROLE = {
  manager: 'ORM/EntityManager',
  registry: 'Persistence/ManagerRegistry',
  repository: 'ORM/EntityRepository',
  unitOfWork: 'ORM/UnitOfWork',
  builder: 'ORM/QueryBuilder',
  query: 'ORM/Query',
  configuration: 'ORM/Configuration',
  metadata: 'ORM/Mapping/ClassMetadata',
  lifecycleEvent: 'ORM/Event/PreUpdateEventArgs',
  flushEvent: 'ORM/Event/OnFlushEventArgs',
  clearEvent: 'ORM/Event/OnClearEventArgs',
  connection: 'DBAL/Connection',
  statement: 'DBAL/Statement',
  result: 'DBAL/Result',
  sqlBuilder: 'DBAL/Query/QueryBuilder',
  sqlExpressions: 'DBAL/Query/Expression/ExpressionBuilder',
  platform: 'DBAL/Platforms/MySQLPlatform',
  schemaManager: 'DBAL/Schema/AbstractSchemaManager',
  schema: 'DBAL/Schema/Schema',
  schemaDiff: 'DBAL/Schema/SchemaDiff',
  table: 'DBAL/Schema/Table',
  column: 'DBAL/Schema/Column',
  comparator: 'DBAL/Schema/Comparator',
  type: 'DBAL/Types/Type',
  conversionException: 'DBAL/Types/ConversionException',
  dqlFunction: 'ORM/Query/AST/Functions/FunctionNode',
  filter: 'ORM/Query/Filter/SQLFilter',
  idGenerator: 'ORM/Id/AbstractIdGenerator',
  namingStrategy: 'ORM/Mapping/NamingStrategy',
};
const classOf = (role) => `Doctrine/${CLASS_OF_ROLE[role]}`.replaceAll('/', '\\');
const ofRoles = () => declarationsOf(Object.keys(CLASS_OF_ROLE).map(classOf));

describeWithDoctrine3('the rules of the checklist', () => {
  it('name only methods that cannot be called', async () => {
    const classes = await ofRoles();
    const present = [...ORM_CALLS, ...DBAL_CALLS]
      .filter(({ given }) => !given)
      .flatMap(({ on, methods }) =>
        on.flatMap((role) => methods.split(' ').filter((it) => classes[classOf(role)].public.includes(it))),
      );
    expect(present).toEqual([]);
  });

  it('name only classes and constants that are missing', async () => {
    const names = CLASSES.filter(({ message }) => !message)
      .flatMap(({ classes }) => classes.split(' '))
      .filter((name) => !name.endsWith('\\'));
    const classes = await declarationsOf([...names, ...CONSTANTS.map((rule) => rule.class)]);
    // Debian's package adds a class Version, which Doctrine's own releases lack.
    expect(names.filter((name) => classes[name] && !name.endsWith('\\Version'))).toEqual([]);
    for (const rule of CONSTANTS) {
      const pattern = new RegExp(`^(${rule.constants.replaceAll('*', '.*').replaceAll(' ', '|')})$`);
      expect(classes[rule.class].constants.filter((name) => pattern.test(name))).toEqual([]);
    }
  });

  it('give the return types of the built-in types', async () => {
    const classes = await declarationsOf([...NARROWED_RETURNS.keys()]);
    const partsOf = (type) => type.split('|').sort();
    for (const [name, returns] of NARROWED_RETURNS)
      for (const [method, type] of Object.entries(returns))
        expect(partsOf(classes[name].returns[method]), `${name}::${method}`).toEqual(partsOf(type));
  });

  it('give the return types of walkers, hydrators and the like', async () => {
    const classes = await declarationsOf([...EXTENSION_POINTS.keys()]);
    for (const [name, returns] of EXTENSION_POINTS)
      for (const [method, type] of Object.entries(returns))
        expect(classes[name].returns[method].replace(/.*\\/, ''), `${name}::${method}`).toBe(type);
  });

  it('give the return types that are declared', async () => {
    const classes = await ofRoles();
    for (const { on, returns } of SIGNATURES)
      for (const [method, type] of Object.entries(returns))
        expect(classes[classOf(on)].returns[method].replace(/.*\\/, ''), method).toBe(type);
  });
});
