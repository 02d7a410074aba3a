// Classes and constants that are gone, and methods whose signatures have changed.
import { type ClassRule, type ConstantRule, type SignatureRule, within } from './rule.js';

const RENAME = 'RenameClassRector';
const RENAME_CONSTANT = 'RenameClassConstFetchRector';

const removedIn =
  (release: string) =>
  (rule: string, classes: string, remedy: string, rector?: string): ClassRule => ({
    rule,
    release,
    classes,
    remedy,
    rector,
  });
const [orm3, dbal3, dbal4] = [removedIn('ORM 3'), removedIn('DBAL 3'), removedIn('DBAL 4')];

export const CLASSES: ClassRule[] = [
  orm3(
    'class-metadata-info',
    within('ORM', 'Mapping\\ClassMetadataInfo'),
    'Use Doctrine\\ORM\\Mapping\\ClassMetadata.',
  ),
  orm3(
    'lifecycle-event-args',
    within('ORM', 'Event\\LifecycleEventArgs'),
    "Use the event's own class, such as PrePersistEventArgs, or Doctrine\\Persistence\\Event\\LifecycleEventArgs.",
    'ReplaceLifecycleEventArgsByDedicatedEventArgsRector',
  ),
  orm3(
    'orm-exception',
    within('ORM', 'ORMException'),
    'Catch the interface Doctrine\\ORM\\Exception\\ORMException, and throw an exception of your own.',
    RENAME,
  ),
  orm3('proxy', within('ORM', 'Proxy\\Proxy'), 'Use Doctrine\\Persistence\\Proxy.'),
  orm3('setup', within('ORM', 'Tools\\Setup'), 'Use Doctrine\\ORM\\ORMSetup, which takes a PSR-6 cache.'),
  orm3(
    'removed-driver',
    within('ORM\\Mapping\\Driver', 'AnnotationDriver YamlDriver SimplifiedYamlDriver'),
    'Use AttributeDriver, or XmlDriver for mappings in XML.',
  ),
  orm3(
    'moved-driver',
    within('ORM\\Mapping\\Driver', 'DriverChain PHPDriver StaticPHPDriver'),
    'Use MappingDriverChain, PHPDriver or StaticPHPDriver of Doctrine\\Persistence\\Mapping\\Driver.',
  ),
  orm3(
    'code-generator',
    within('ORM\\Tools', 'EntityGenerator EntityRepositoryGenerator DisconnectedClassMetadataFactory Export\\'),
    'ORM 3 generates no code, so remove what builds on this class.',
  ),
  orm3(
    'console',
    within('ORM\\Tools\\Console', 'Helper\\EntityManagerHelper'),
    'Pass a SingleManagerProvider to ConsoleRunner::run().',
  ),
  orm3(
    'console',
    within(
      'ORM\\Tools\\Console\\Command',
      'ConvertMappingCommand ConvertDoctrine1SchemaCommand EnsureProductionSettingsCommand GenerateEntitiesCommand GenerateRepositoriesCommand',
    ),
    'Remove the command, which has no replacement.',
  ),
  orm3(
    'id-generator',
    within('ORM\\Id', 'UuidGenerator TableGenerator'),
    'Generate the id in PHP, in the constructor or in a custom generator.',
  ),
  orm3('in-expression', within('ORM', 'Query\\AST\\InExpression'), 'Use InListExpression or InSubselectExpression.'),
  orm3('mapping-annotation', within('ORM', 'Mapping\\Annotation'), 'Use Doctrine\\ORM\\Mapping\\MappingAttribute.'),
  orm3('tree-walker-iterator', within('ORM', 'Query\\TreeWalkerChainIterator'), 'There is no replacement.'),
  orm3(
    'cache-region',
    within('ORM\\Cache', 'MultiGetRegion Region\\DefaultMultiGetRegion'),
    'Use Region or DefaultRegion.',
  ),
  {
    rule: 'doctrine-common',
    release: 'ORM 3',
    classes: within('Common', 'Util\\ClassUtils Util\\Debug Proxy\\'),
    message: '%s is in doctrine/common, which ORM 3 no longer requires.',
    remedy:
      'Run composer require doctrine/common, or do without it. $entityManager->getClassMetadata($entity::class)->getName() gives the class behind a proxy.',
  },
  orm3('version', within('ORM', 'Version'), "Ask Composer\\InstalledVersions::getVersion('doctrine/orm')."),
  removedIn('Persistence 2')(
    'common-persistence',
    within('Common', 'Persistence\\'),
    'Use the class of the same name in Doctrine\\Persistence.',
    RENAME,
  ),
  dbal3(
    'dbal-exception',
    within('DBAL', 'DBALException'),
    'Catch Doctrine\\DBAL\\Exception, and throw an exception of your own.',
    RENAME,
  ),
  dbal3(
    'dbal-driver',
    within('DBAL\\Driver', 'PDOMySql\\ PDOPgSql\\ PDOSqlite\\ PDOOracle\\ PDOSqlsrv\\ PDOConnection PDOStatement'),
    'Use its successor in Doctrine\\DBAL\\Driver\\PDO.',
    RENAME,
  ),
  dbal3('dbal-result', within('DBAL', 'Driver\\ResultStatement ForwardCompatibility\\'), 'Use Doctrine\\DBAL\\Result.'),
  dbal3(
    'dbal-replica',
    within('DBAL', 'Connections\\MasterSlaveConnection'),
    'Use PrimaryReadReplicaConnection.',
    RENAME,
  ),
  dbal3(
    'dbal-json-array',
    within('DBAL', 'Types\\JsonArrayType'),
    'Use JsonType. It reads NULL as null, not as an empty array.',
  ),
  dbal3(
    'dbal-console',
    within('DBAL', 'Tools\\Console\\Helper\\ConnectionHelper'),
    'Pass a SingleConnectionProvider to the command.',
  ),
  dbal3('version', within('DBAL', 'Version'), "Ask Composer\\InstalledVersions::getVersion('doctrine/dbal')."),
  dbal3(
    'dbal-platform-class',
    within('DBAL\\Platforms', 'MySqlPlatform PostgreSqlPlatform'),
    'Write MySQLPlatform or PostgreSQLPlatform, as the autoloader minds the case. AbstractMySQLPlatform includes MariaDB.',
  ),
  dbal4(
    'dbal-platform-class',
    within('DBAL', 'Platforms\\SqlitePlatform Schema\\SqliteSchemaManager'),
    'Write "SQLite" in the name, as the autoloader minds the case.',
    RENAME,
  ),
  dbal4(
    'dbal-platform-class',
    within(
      'DBAL\\Platforms',
      'MySQL57Platform MariaDb1027Platform PostgreSQL94Platform PostgreSQL100Platform SQLServer2012Platform',
    ),
    'Use the platform without a version in its name.',
  ),
  dbal4(
    'dbal-serialized-type',
    within('DBAL\\Types', 'ArrayType ObjectType'),
    'Move the data to JSON, or write a type of your own that serializes it.',
  ),
  dbal4(
    'dbal-sql-logger',
    within('DBAL\\Logging', 'SQLLogger DebugStack LoggerChain EchoSQLLogger'),
    'Log with Doctrine\\DBAL\\Logging\\Middleware.',
  ),
  dbal4(
    'dbal-events',
    within('DBAL', 'Events Event\\'),
    'Use a middleware for the events of a connection, and a schema manager or a platform of your own for those of the schema.',
  ),
  dbal4(
    'dbal-fetch-mode',
    within('DBAL', 'FetchMode'),
    'Call the method for that mode, such as fetchAssociative() or fetchFirstColumn().',
  ),
  dbal4('dbal-schema-visitor', within('DBAL', 'Schema\\Visitor\\'), 'Loop over the tables of the schema.'),
];

const METADATA_CONSTANTS =
  'GENERATOR_TYPE_UUID GENERATOR_TYPE_TABLE CHANGETRACKING_NOTIFY INHERITANCE_TYPE_TABLE_PER_CLASS';

export const CONSTANTS: ConstantRule[] = [
  {
    rule: 'lexer-constant',
    release: 'ORM 3',
    class: 'Doctrine\\ORM\\Query\\Lexer',
    constants: 'T_*',
    remedy: 'Use the case of the same name in Doctrine\\ORM\\Query\\TokenType.',
    rector: RENAME_CONSTANT,
  },
  {
    rule: 'builder-state',
    release: 'ORM 3',
    class: 'Doctrine\\ORM\\QueryBuilder',
    constants: 'SELECT UPDATE DELETE STATE_*',
    remedy: 'Keep track of the kind of query in your own code.',
  },
  {
    rule: 'metadata-constant',
    release: 'ORM 3',
    class: 'Doctrine\\ORM\\Mapping\\ClassMetadata',
    constants: METADATA_CONSTANTS,
    remedy: 'Remove the code for this strategy, which ORM 3 does not have.',
  },
  {
    rule: 'dbal-array-parameter',
    release: 'DBAL 4',
    class: 'Doctrine\\DBAL\\Connection',
    constants: 'PARAM_INT_ARRAY PARAM_STR_ARRAY',
    remedy: 'Use ArrayParameterType::INTEGER or ArrayParameterType::STRING.',
    rector: RENAME_CONSTANT,
  },
  {
    rule: 'dbal-type-constant',
    release: 'DBAL 3',
    class: 'Doctrine\\DBAL\\Types\\Type',
    constants:
      'TARRAY SIMPLE_ARRAY JSON* BIGINT BOOLEAN DATE* TIME* DECIMAL INTEGER OBJECT SMALLINT STRING TEXT BINARY BLOB FLOAT GUID',
    remedy: 'Use the constant of Doctrine\\DBAL\\Types\\Types, such as Types::DATETIME_MUTABLE.',
    rector: RENAME_CONSTANT,
  },
  {
    rule: 'dbal-json-array',
    release: 'DBAL 3',
    class: 'Doctrine\\DBAL\\Types\\Types',
    constants: 'JSON_ARRAY',
    remedy: 'Use Types::JSON. It reads NULL as null, not as an empty array.',
  },
  {
    rule: 'dbal-serialized-type',
    release: 'DBAL 4',
    class: 'Doctrine\\DBAL\\Types\\Types',
    constants: 'ARRAY OBJECT',
    remedy: 'Move the data to JSON, or write a type of your own that serializes it.',
  },
];

export const SIGNATURES: SignatureRule[] = [
  { on: 'dqlFunction', release: 'ORM 3', returns: { getSql: 'string', parse: 'void' } },
  { on: 'filter', release: 'ORM 3', returns: { addFilterConstraint: 'string' } },
  { on: 'idGenerator', release: 'ORM 3', returns: { generateId: 'mixed', isPostInsertGenerator: 'bool' } },
  {
    on: 'repository',
    release: 'ORM 3',
    returns: {
      find: '?object',
      findAll: 'array',
      findBy: 'array',
      findOneBy: '?object',
      count: 'int',
      createQueryBuilder: 'QueryBuilder',
      getClassName: 'string',
      getEntityName: 'string',
      getEntityManager: 'EntityManagerInterface',
      getClassMetadata: 'ClassMetadata',
      __call: 'mixed',
    },
  },
  {
    on: 'namingStrategy',
    release: 'ORM 3',
    returns: {
      classToTableName: 'string',
      propertyToColumnName: 'string',
      embeddedFieldToColumnName: 'string',
      referenceColumnName: 'string',
      joinColumnName: 'string',
      joinTableName: 'string',
      joinKeyColumnName: 'string',
    },
  },
  {
    on: 'type',
    release: 'DBAL 4',
    returns: {
      convertToDatabaseValue: 'mixed',
      convertToPHPValue: 'mixed',
      getSQLDeclaration: 'string',
      getBindingType: 'ParameterType',
      convertToDatabaseValueSQL: 'string',
      convertToPHPValueSQL: 'string',
      getMappedDatabaseTypes: 'array',
    },
  },
];
