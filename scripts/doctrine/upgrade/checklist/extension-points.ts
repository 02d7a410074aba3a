// The classes and interfaces that applications build on, with the return types that ORM 3 has given their methods.

const returning = (type: string, methods: string): Record<string, string> =>
  Object.fromEntries((methods.match(/\S+/g) ?? []).map((method) => [method, type]));

const TREE_WALKER = {
  ...returning('void', 'walkSelectStatement walkUpdateStatement walkDeleteStatement'),
  getQueryComponents: 'array',
};

const WALKED = `SelectStatement UpdateStatement DeleteStatement EntityIdentificationVariable IdentificationVariable
  PathExpression SelectClause FromClause IdentificationVariableDeclaration RangeVariableDeclaration
  JoinAssociationDeclaration Function OrderByClause OrderByItem HavingClause Join CoalesceExpression NullIfExpression
  GeneralCaseExpression SimpleCaseExpression SelectExpression QuantifiedExpression Subselect SubselectFromClause
  SimpleSelectClause ParenthesisExpression NewObject SimpleSelectExpression AggregateExpression GroupByClause GroupByItem
  DeleteClause UpdateClause UpdateItem WhereClause ConditionalExpression ConditionalTerm ConditionalFactor
  ConditionalPrimary ExistsExpression CollectionMemberExpression EmptyCollectionComparisonExpression
  NullComparisonExpression InListExpression InSubselectExpression InstanceOfExpression InParameter Literal
  BetweenExpression LikeExpression StateFieldPathExpression ComparisonExpression InputParameter ArithmeticExpression
  SimpleArithmeticExpression ArithmeticTerm ArithmeticFactor ArithmeticPrimary StringPrimary ResultVariable`;

const SQL_WALKER = {
  ...returning('string', `${WALKED.replace(/\S+/g, 'walk$&')} getSQLTableAlias setSQLTableAlias getSQLColumnAlias`),
  ...returning('array', 'getQueryComponent getQueryComponents'),
  ...returning('void', 'walkIndexBy setQueryComponent'),
  getExecutor: 'AbstractSqlExecutor',
};

const HYDRATOR = { ...returning('void', 'prepare cleanup hydrateRowData'), gatherRowData: 'array' };
const ARRAY_HYDRATOR = { ...HYDRATOR, hydrateAllData: 'array' };

const QUOTE_STRATEGY = {
  ...returning(
    'string',
    `getColumnName getTableName getSequenceName getJoinTableName getJoinColumnName getReferencedJoinColumnName
    getColumnAlias`,
  ),
  getIdentifierColumnNames: 'array',
};

const LISTENER_RESOLVER = { ...returning('void', 'clear register'), resolve: 'object' };

const ENTITY_MANAGER = {
  ...returning('void', 'beginTransaction commit rollback close lock refresh'),
  ...returning('?object', 'find getReference'),
  getRepository: 'EntityRepository',
  getClassMetadata: 'ClassMetadata',
  getConnection: 'Connection',
  createQuery: 'Query',
  createNativeQuery: 'NativeQuery',
  createQueryBuilder: 'QueryBuilder',
  wrapInTransaction: 'mixed',
  isOpen: 'bool',
};

/** By the full name of the class or interface. */
export const EXTENSION_POINTS = new Map(
  Object.entries<Record<string, string>>({
    'Query/TreeWalker': TREE_WALKER,
    'Query/TreeWalkerAdapter': TREE_WALKER,
    'Query/SqlWalker': SQL_WALKER,
    'Query/SqlOutputWalker': SQL_WALKER,
    'Query/AST/Node': { dispatch: 'string' },
    'Internal/Hydration/AbstractHydrator': { ...HYDRATOR, hydrateAllData: 'mixed' },
    'Internal/Hydration/ArrayHydrator': ARRAY_HYDRATOR,
    'Internal/Hydration/ObjectHydrator': ARRAY_HYDRATOR,
    'Internal/Hydration/ScalarHydrator': ARRAY_HYDRATOR,
    'Mapping/QuoteStrategy': QUOTE_STRATEGY,
    'Mapping/DefaultQuoteStrategy': QUOTE_STRATEGY,
    'Mapping/AnsiQuoteStrategy': QUOTE_STRATEGY,
    'Mapping/EntityListenerResolver': LISTENER_RESOLVER,
    'Mapping/DefaultEntityListenerResolver': LISTENER_RESOLVER,
    'Repository/RepositoryFactory': { getRepository: 'EntityRepository' },
    'Decorator/EntityManagerDecorator': ENTITY_MANAGER,
  }).map(([name, returns]) => [`Doctrine/ORM/${name}`.replaceAll('/', '\\'), returns]),
);

/** Methods whose parameters have changed. `breaks` is given the parameters as they are written, without spaces. */
export const PARAMETERS: { parent: RegExp; method: string; breaks: RegExp; signature: string }[] = [
  {
    parent: /^Doctrine\\ORM\\Mapping\\\w*NamingStrategy$/,
    method: 'joinColumnName',
    breaks: /^[^,]*,?$/,
    signature: 'string $propertyName, string $className',
  },
  {
    parent: /^Doctrine\\(ORM\\|Bundle\\DoctrineBundle\\Repository\\Service)EntityRepository$/,
    method: 'count',
    breaks: /^[^=.]*$/,
    signature: 'array $criteria = []',
  },
  ...['getJoinColumnName', 'getReferencedJoinColumnName', 'getJoinTableName'].map((method) => ({
    parent: /^Doctrine\\ORM\\Mapping\\\w*QuoteStrategy$/,
    method,
    breaks: /^array\$/,
    signature: `${method === 'getJoinTableName' ? 'ManyToManyOwningSideMapping $association' : 'JoinColumnMapping $joinColumn'}, ClassMetadata $class, AbstractPlatform $platform`,
  })),
];
