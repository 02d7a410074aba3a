// Calls that DBAL 3 or DBAL 4 rejects, or reads differently.
import type { CallRule } from './rule.js';

const RENAME = 'RenameMethodRector';

const removedIn =
  (major: number) =>
  (rule: string, on: CallRule['on'], methods: string, remedy: string, rector?: string): CallRule => ({
    rule: `dbal-${rule}`,
    on,
    methods,
    message: `Since DBAL ${major}, %o has no %s().`,
    remedy,
    rector,
  });
const [in3, in4] = [removedIn(3), removedIn(4)];

const FETCH = 'Call fetchAssociative(), fetchNumeric(), fetchOne(), fetchAllAssociative() or fetchFirstColumn()';
const EXECUTE = 'Call executeQuery() to read rows, and executeStatement() to change them.';

const WITH_PARAMETERS =
  'executeQuery executeStatement executeUpdate fetchAssociative fetchNumeric fetchOne fetchAllAssociative fetchAllNumeric fetchAllKeyValue fetchFirstColumn';

/** The methods that take the types of parameters. */
const BINDING: [on: CallRule['on'], methods: string][] = [
  [['connection'], `${WITH_PARAMETERS} insert update delete`],
  [['statement'], 'bindValue'],
  [['sqlBuilder', 'builder', 'query'], 'setParameter createNamedParameter createPositionalParameter'],
];

export const DBAL_CALLS: CallRule[] = [
  in3('fetch', ['connection'], 'fetchAll fetchAssoc fetchArray fetchColumn setFetchMode', `${FETCH}.`, RENAME),
  in3('fetch', ['result'], 'fetchColumn setFetchMode closeCursor', `${FETCH}, and free() to close the result.`),
  in4('fetch', ['result'], 'fetch fetchAll', `${FETCH}.`),
  {
    rule: 'dbal-fetch',
    on: ['statement'],
    methods:
      'fetch fetchAll fetchColumn fetchAssociative fetchAllAssociative fetchNumeric fetchOne fetchFirstColumn setFetchMode rowCount closeCursor',
    message: 'Since DBAL 3, a prepared statement has no %s().',
    remedy:
      'Read the rows from the result that executeQuery() gives, as in $statement->executeQuery()->fetchAllAssociative(). executeStatement() gives the number of changed rows.',
  },
  in3(
    'connection',
    ['connection'],
    'ping project errorCode errorInfo',
    'Run a query, and catch its exception or work on its result.',
  ),
  in3(
    'connection-parameters',
    ['connection'],
    'getHost getPort getUsername getPassword',
    'Take the value from your own configuration.',
  ),
  in4('execute', ['connection'], 'query exec executeUpdate', EXECUTE, RENAME),
  in4('execute', ['statement'], 'execute', `${EXECUTE} Pass the parameters to bindValue().`),
  in4('execute', ['sqlBuilder'], 'execute', EXECUTE, 'QueryBuilderExecuteToExecuteQueryOrExecuteStatementRector'),
  {
    rule: 'dbal-statement-parameters',
    on: ['statement'],
    methods: 'executeQuery executeStatement',
    given: 'anything',
    message: "DBAL 4 ignores the parameters that are passed to a prepared statement's %s().",
    remedy: 'Pass each to bindValue().',
    rector: 'ExecuteQueryParamsToBindValueRector',
  },
  ...BINDING.map(([on, methods]): CallRule => ({
    rule: 'dbal-pdo-type',
    on,
    methods,
    given: 'pdo-type',
    message: 'DBAL 4 does not take a constant of PDO as the type of a parameter.',
    remedy: 'Use the case of Doctrine\\DBAL\\ParameterType, such as ParameterType::INTEGER for PDO::PARAM_INT.',
  })),
  {
    rule: 'dbal-parameter-colon',
    on: ['connection', 'sqlBuilder'],
    methods: `${WITH_PARAMETERS} setParameter setParameters`,
    given: 'colon',
    message: 'Since DBAL 3, the name of a parameter that is given to %s() must not start with a colon.',
    remedy: "Write 'id' in place of ':id'. The colon stays in the SQL.",
  },
  {
    rule: 'dbal-table-alias',
    on: ['sqlBuilder'],
    methods: 'update delete',
    given: 'two',
    message: "DBAL 4 ignores the alias that is passed to %s() of DBAL's query builder.",
    remedy: "Remove the alias from the query, or write it into the first argument, as in 'orders o'.",
  },
  in4('type-name', ['type'], 'getName', 'Ask Type::lookupName($type).'),
  in4(
    'type-comment',
    ['type'],
    'requiresSQLCommentHint canRequireSQLConversion',
    'Remove the call. DBAL 4 does not ask a type for this.',
  ),
  in4('schema', ['comparator'], 'compare diffTable diffColumn', 'Call compareSchemas() or compareTables().'),
  in4('schema', ['schemaDiff'], 'toSql', "Pass the difference to the platform's getAlterSchemaSQL()."),
  in4(
    'schema',
    ['column'],
    'setCustomSchemaOption setCustomSchemaOptions getCustomSchemaOption getCustomSchemaOptions hasCustomSchemaOption',
    'Use the platform options, as in setPlatformOption().',
  ),
  in4('bind-param', ['statement'], 'bindParam', 'Call bindValue(), and call it again whenever the variable changes.'),
  in4('schema-manager', ['connection'], 'getSchemaManager', 'Call createSchemaManager().', RENAME),
  in4('expression-builder', ['connection'], 'getExpressionBuilder', 'Call createExpressionBuilder().'),
  in4('native-connection', ['connection'], 'getWrappedConnection', 'Call getNativeConnection().'),
  {
    rule: 'dbal-connect',
    on: ['connection'],
    methods: 'connect',
    message: 'In DBAL 4, %s() is not public.',
    remedy: 'Remove the call, as DBAL connects when it needs to. getNativeConnection() connects at once.',
  },
  in4(
    'events',
    ['connection'],
    'getEventManager',
    "Use the entity manager's getEventManager() for the ORM's events, and a middleware in place of DBAL's.",
  ),
  {
    rule: 'dbal-last-insert-id',
    on: ['connection'],
    methods: 'lastInsertId',
    given: 'anything',
    message: 'DBAL 4 ignores the name of a sequence that is passed to %s().',
    remedy: 'Read the value of the sequence with a query.',
  },
  {
    rule: 'dbal-url',
    on: ['driverManager'],
    methods: 'getConnection',
    given: 'url',
    message: 'DBAL 4 ignores the parameter "url" of %s().',
    remedy: 'Turn the URL into parameters with Doctrine\\DBAL\\Tools\\DsnParser.',
  },
  in4(
    'sql-logger',
    ['configuration'],
    'setSQLLogger getSQLLogger',
    'Log with Doctrine\\DBAL\\Logging\\Middleware. A call that only turns logging off can go.',
  ),
  in4(
    'result-cache',
    ['configuration'],
    'setResultCacheImpl getResultCacheImpl',
    'Call the method without "Impl" in its name, which works with a PSR-6 cache.',
    RENAME,
  ),
  in3(
    'schema-filter',
    ['configuration'],
    'setFilterSchemaAssetsExpression getFilterSchemaAssetsExpression',
    'Pass a function to setSchemaAssetsFilter().',
  ),
  in4(
    'query-parts',
    ['sqlBuilder'],
    'getQueryPart getQueryParts add getType getState getConnection',
    'Build the query with select(), where() and the like, and keep what you need to know of it in your own code.',
  ),
  in4(
    'query-parts',
    ['sqlBuilder'],
    'resetQueryPart resetQueryParts',
    'Call resetWhere(), resetGroupBy(), resetHaving() or resetOrderBy(), or start a new builder.',
    'MigrateQueryBuilderResetQueryPartRector',
  ),
  {
    rule: 'dbal-select-array',
    on: ['sqlBuilder'],
    methods: 'select addSelect groupBy addGroupBy',
    given: 'array',
    message: "In DBAL 4, %s() of DBAL's query builder takes no array.",
    remedy: 'Pass each item as an argument, as in select(...$columns).',
    rector: 'ExtractArrayArgOnQueryBuilderSelectRector',
  },
  in4('and-or', ['sqlExpressions'], 'andX orX', 'Call and() or or(), with at least one argument.', RENAME),
  in4('platform-name', ['platform'], 'getName', 'Test the class, as in $platform instanceof AbstractMySQLPlatform.'),
  in4('platform', ['platform'], 'getVarcharTypeDeclarationSQL', 'Call getStringTypeDeclarationSQL().', RENAME),
  in4(
    'type-comment',
    ['platform'],
    'markDoctrineTypeCommented isCommentedDoctrineType getDoctrineTypeComment',
    'Remove the call. DBAL 4 writes no type into the comment of a column.',
  ),
  in4(
    'platform',
    ['platform'],
    'getNowExpression getCountExpression getMd5Expression getLowerExpression getUpperExpression getIsNullExpression getIsNotNullExpression getForUpdateSQL getReadLockSQL getWriteLockSQL getIdentifierQuoteCharacter',
    'Write the SQL yourself.',
  ),
  in4(
    'platform',
    ['platform'],
    'supportsForeignKeyConstraints hasNativeJsonType hasNativeGuidType prefersIdentityColumns',
    'Remove the test, or test the class of the platform.',
  ),
  in3('platform', ['platform'], 'getGuidExpression', 'Generate the UUID in PHP.'),
  in4('schema', ['schemaManager'], 'createSchema listTableDetails', 'Call introspectSchema() or introspectTable().'),
  in4(
    'schema',
    ['schemaManager'],
    'tryMethod dropAndCreateDatabase dropAndCreateTable dropAndCreateIndex dropAndCreateForeignKey dropAndCreateSequence dropAndCreateView',
    'Call the methods that drop and create, and catch their exceptions.',
  ),
  in4('schema', ['schemaManager'], 'getDatabasePlatform', 'Ask the connection for its platform.'),
  in4(
    'schema',
    ['schema', 'schemaDiff'],
    'getMigrateToSql getMigrateFromSql toSaveSql',
    "Compare the schemas with the schema manager's createComparator(), and pass the result to the platform's getAlterSchemaSQL().",
  ),
  in4(
    'conversion-exception',
    ['conversionException'],
    'conversionFailed conversionFailedFormat conversionFailedInvalidType conversionFailedSerialization conversionFailedUnserialization',
    'Call new() of ValueNotConvertible, InvalidFormat, InvalidType or SerializationFailed, which are in Doctrine\\DBAL\\Types\\Exception.',
  ),
  in4('schema', ['schema'], 'getTableNames', 'Take the names from getTables().'),
  in4('schema', ['table'], 'changeColumn', 'Call modifyColumn().'),
  in4(
    'schema',
    ['table'],
    'hasPrimaryKey getPrimaryKeyColumns',
    'Use getPrimaryKey(), which is null for a table without one.',
  ),
];
