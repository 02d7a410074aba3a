// The objects of Doctrine that the steps look for in code, and how code gets hold of each.

export type Role =
  | 'manager'
  | 'registry'
  | 'repository'
  | 'unitOfWork'
  | 'builder'
  | 'query'
  | 'configuration'
  | 'metadata'
  | 'metadataFactory'
  | 'metadataEvent'
  | 'mappings'
  | 'mapping'
  | 'lifecycleEvent'
  | 'flushEvent'
  | 'clearEvent'
  | 'driverManager'
  | 'connection'
  | 'statement'
  | 'result'
  | 'sqlBuilder'
  | 'sqlExpressions'
  | 'platform'
  | 'schemaManager'
  | 'schema'
  | 'schemaDiff'
  | 'table'
  | 'column'
  | 'comparator'
  | 'type'
  | 'conversionException'
  | 'dqlFunction'
  | 'filter'
  | 'idGenerator'
  | 'namingStrategy'
  | 'parser'
  | 'lexer'
  | 'documents';

/** Each pattern is for a class name without the `Doctrine\` at its start, and with `/` between its parts. */
const CLASSES: Partial<Record<Role, string>> = {
  manager:
    'ORM/EntityManager(Interface)?|ORM/Decorator/EntityManagerDecorator|(Common/)?Persistence/ObjectManager(Decorator)?|LaravelDoctrine/ORM/Facades/EntityManager',
  registry:
    '(Common/)?Persistence/ManagerRegistry|Bundle/DoctrineBundle/Registry|Symfony/Bridge/Doctrine/(RegistryInterface|ManagerRegistry)|LaravelDoctrine/ORM/Facades/Registry',
  repository:
    'ORM/EntityRepository|Bundle/DoctrineBundle/Repository/ServiceEntityRepository|Gedmo/(\\w+/)+Entity/Repository/\\w+Repository|Sylius/Bundle/ResourceBundle/Doctrine/ORM/EntityRepository',
  unitOfWork: 'ORM/UnitOfWork',
  builder: 'ORM/QueryBuilder',
  query: 'ORM/(Abstract|Native)?Query',
  configuration: '(ORM|DBAL)/Configuration',
  metadata: 'ORM/Mapping/ClassMetadata(Info)?',
  metadataFactory: 'ORM/Mapping/ClassMetadataFactory',
  metadataEvent: 'ORM/Event/LoadClassMetadataEventArgs',
  lifecycleEvent:
    'ORM/Event/(Lifecycle|PostLoad|(Pre|Post)(Persist|Update|Remove))EventArgs|(Common/)?Persistence/Event/LifecycleEventArgs',
  flushEvent: 'ORM/Event/(Pre|On|Post)FlushEventArgs',
  clearEvent: 'ORM/Event/OnClearEventArgs',
  driverManager: 'DBAL/DriverManager',
  connection: 'DBAL/Connection|DBAL/Connections/\\w+Connection',
  statement: 'DBAL/Statement',
  result: 'DBAL/(ForwardCompatibility/)?Result|DBAL/Driver/(Result)?Statement',
  sqlBuilder: 'DBAL/Query/QueryBuilder',
  sqlExpressions: 'DBAL/Query/Expression/ExpressionBuilder',
  platform: 'DBAL/Platforms/\\w+Platform',
  schemaManager: 'DBAL/Schema/\\w+SchemaManager',
  schema: 'DBAL/Schema/Schema',
  schemaDiff: 'DBAL/Schema/SchemaDiff',
  table: 'DBAL/Schema/Table',
  column: 'DBAL/Schema/Column',
  comparator: 'DBAL/Schema/Comparator',
  type: 'DBAL/Types/\\w*Type',
  conversionException: 'DBAL/Types/ConversionException',
  dqlFunction: 'ORM/Query/AST/Functions/\\w+',
  filter: 'ORM/Query/Filter/SQLFilter',
  idGenerator: 'ORM/Id/AbstractIdGenerator',
  namingStrategy: 'ORM/Mapping/(Default|Underscore)?NamingStrategy',
  parser: 'ORM/Query/Parser',
  lexer: 'ORM/Query/Lexer',
  // The ODM has methods of the same names, and keeps some that the ORM has lost.
  documents: 'ODM/.*|Bundle/(MongoDB|PHPCR)Bundle/.*',
};

type Table = readonly (readonly [RegExp, Role])[];

const tableOf = (patterns: Partial<Record<Role, string>>): Table =>
  Object.entries(patterns).map(([role, pattern]) => [new RegExp(`^(?:${pattern})$`, 'i'), role as Role]);
const lookUp = (table: Table | undefined, name: string): Role | undefined =>
  table?.find(([pattern]) => pattern.test(name))?.[1];

const BY_CLASS = tableOf(CLASSES);

export const roleOfClass = (name: string): Role | undefined =>
  /^(Doctrine|Symfony|Gedmo|Sylius|LaravelDoctrine)\\/.test(name)
    ? lookUp(BY_CLASS, name.replace(/^Doctrine\\/, '').replaceAll('\\', '/'))
    : undefined;

const FLUENT =
  '(add|and|or)?(select|where|having|groupBy|orderBy)|from|(inner|left|right)?join|update|delete|insert|values|distinct|add|addCriteria|set\\w*|reset\\w+';

/** For each object, the methods that give another. */
const RETURNS: Partial<Record<Role, Table>> = {
  registry: tableOf({
    manager: '(get|reset)(Entity)?Manager(ForClass)?',
    repository: 'getRepository',
    connection: 'getConnection',
  }),
  manager: tableOf({
    repository: 'getRepository',
    connection: 'getConnection',
    builder: 'createQueryBuilder',
    query: 'create(Named)?(Native)?Query',
    unitOfWork: 'getUnitOfWork',
    configuration: 'getConfiguration',
    metadata: 'getClassMetadata',
    metadataFactory: 'getMetadataFactory',
  }),
  metadataFactory: tableOf({ metadata: 'getMetadataFor' }),
  metadataEvent: tableOf({ metadata: 'getClassMetadata', manager: 'get(Entity|Object)Manager' }),
  metadata: tableOf({ mapping: 'get(Field|Association)Mapping', mappings: 'getAssociationMappings' }),
  repository: tableOf({ builder: 'createQueryBuilder', manager: 'getEntityManager', metadata: 'getClassMetadata' }),
  builder: tableOf({ builder: FLUENT, query: 'getQuery', manager: 'getEntityManager' }),
  query: tableOf({ query: '(set|use|enable|disable)\\w+', manager: 'getEntityManager' }),
  lifecycleEvent: tableOf({ manager: 'get(Entity|Object)Manager' }),
  flushEvent: tableOf({ manager: 'get(Entity|Object)Manager' }),
  driverManager: tableOf({ connection: 'getConnection' }),
  connection: tableOf({
    statement: 'prepare',
    result: 'query|execute(Cache)?Query',
    sqlBuilder: 'createQueryBuilder',
    sqlExpressions: '(get|create)ExpressionBuilder',
    platform: 'getDatabasePlatform',
    schemaManager: '(get|create)SchemaManager',
    configuration: 'getConfiguration',
  }),
  statement: tableOf({ result: 'execute(Query)?' }),
  sqlBuilder: tableOf({
    sqlBuilder: FLUENT,
    result: 'execute(Query)?',
    sqlExpressions: 'expr',
    connection: 'getConnection',
  }),
  schemaManager: tableOf({
    schema: '(create|introspect)Schema',
    comparator: 'createComparator',
    table: 'listTableDetails|introspectTable',
    platform: 'getDatabasePlatform',
  }),
  schema: tableOf({ table: '(get|create)Table' }),
  table: tableOf({ column: '(get|add)Column' }),
  column: tableOf({ type: 'getType' }),
  type: tableOf({ type: 'getType' }),
  parser: tableOf({ lexer: 'getLexer' }),
  documents: tableOf({ documents: '.*' }),
};

export const roleOfResult = (owner: Role, method: string): Role | undefined => lookUp(RETURNS[owner], method);

export const roleOfProperty = (owner: Role | undefined, name: string): Role | undefined =>
  owner === 'metadata' && /^((field|association)Mappings|embeddedClasses)$/.test(name) ? 'mappings' : undefined;

/** What an array of this role holds. */
export const roleOfItem = (list: Role | undefined): Role | undefined => (list === 'mappings' ? 'mapping' : undefined);

/** Names that leave no doubt, for code that declares no type. */
const TELLING_METHODS = tableOf({
  manager: 'getEntityManager',
  registry: 'getDoctrine',
  platform: 'getDatabasePlatform',
  documents: 'getDocumentManager',
});
const TELLING_VARIABLES = tableOf({
  manager: '_?(em|entity_?Manager)',
  registry: 'doctrine',
  documents: '_?(dm|documentManager)',
});
const SERVICES = tableOf({
  manager: 'doctrine\\.orm\\.(\\w+_)?entity_manager|doctrine\\.entitymanager\\.\\w+|orm\\.em',
  registry: 'doctrine',
  connection: 'database_connection|doctrine\\.dbal\\.\\w+_connection|doctrine\\.connection\\.\\w+',
  documents: 'doctrine[._](mongodb|phpcr|odm|documentmanager).*',
});

export const roleOfMethodName = (name: string): Role | undefined => lookUp(TELLING_METHODS, name);
export const roleOfVariableName = (name: string): Role | undefined => lookUp(TELLING_VARIABLES, name);
export const roleOfService = (id: string): Role | undefined => lookUp(SERVICES, id);

/** What a class inherits from a parent in vendor/, which is not read. */
export function roleOfInheritedProperty(parent: string, property: string): Role | undefined {
  if (!/^Doctrine\\(DBAL\\)?Migrations\\AbstractMigration$/.test(parent)) return undefined;
  return new Map<string, Role>([
    ['connection', 'connection'],
    ['platform', 'platform'],
    ['sm', 'schemaManager'],
  ]).get(property);
}
