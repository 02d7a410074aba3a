// Gives the columns of the neutral form the types that Laravel creates in one dialect.
import {
  assign,
  type Element,
  type Entity,
  type Field,
  flag,
  is,
  type Model,
  nameOf,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
} from 'ormshift/kit';

export function forDialect(context: ScriptContext, model: Model, dialect: string): Model {
  for (const module of model.children) {
    for (const entity of partsOf(module, 'entity')) {
      const { table, _connection: connection } = entity.attributes;
      for (const field of partsOf(entity, 'field')) {
        const sqlType = (JSON.parse(field.attributes['_sql-types'] ?? '{}') as Record<string, string>)[dialect];
        delete field.attributes['_source-sql-type'];
        if (sqlType) fitColumn(field, sqlType, dialect);
        else if (field.attributes['_sql-types'] !== '{}') {
          const message = 'Its type is SQL of another database, so the column becomes text.';
          reportOn(context, 'warning', 'APPROXIMATED_TYPE', { entity, node: field, message });
        }
      }
      for (const node of partsOf(entity, 'remainder'))
        if (node.attributes.kind === 'index settings') restoreIndex(context, entity, node, dialect);
      if (connection === undefined) continue;
      const message = `The table ${table} belongs to the connection ${connection}, so it is left out.`;
      reportOn(context, 'warning', 'LEFT_OUT', { entity, message });
      remove(module, entity);
    }
  }
  return model;
}

/** The method and the expression of an index are SQL of the application's own database. */
function restoreIndex(context: ScriptContext, entity: Entity, remainder: Element, dialect: string): void {
  const [whole] = remainder.children;
  if (whole?.attributes._dialect !== dialect) {
    const message = `The method or the expression of the index ${nameOf(remainder)} is left out.`;
    return context.report({ severity: 'warning', code: 'LEFT_OUT', at: remainder.attributes._at, message });
  }
  // Laravel's grammar for SQLite ignores the method.
  const { _method } = dialect === 'sqlite' ? { _method: undefined } : whole.attributes;
  const plain = partsOf(entity, 'index').find((index) => nameOf(index) === nameOf(whole));
  if (plain) assign(plain, { _method });
  else entity.children.push(context.tree.element('index', { ...whole.attributes, _method }, whole.children));
}

function fitColumn(field: Field, sqlType: string, dialect: string): void {
  const { default: value, 'default-expression': expression, _generated, _now = 'CURRENT_TIMESTAMP' } = field.attributes;
  const isMysql = dialect === 'mysql';
  const isUnsigned = isMysql && is(field, '_unsigned') && /INT$|^(DECIMAL|FLOAT|DOUBLE)/.test(sqlType);
  const { charset, collation } = field.attributes;
  // MySQL wants these two directly after the type, so they have to precede what is added to it here.
  const isInType =
    isMysql && (_generated !== undefined || is(field, '_invisible')) && /^(\w*(CHAR|TEXT)|ENUM|SET)\b/.test(sqlType);
  const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;
  const parts = [
    sqlType,
    isInType && charset && `CHARACTER SET ${quoted(charset)}`,
    isInType && collation && `COLLATE ${quoted(collation)}`,
    isUnsigned && 'UNSIGNED',
    _generated && `GENERATED ALWAYS AS ${_generated}`,
    isMysql && is(field, '_invisible') && 'INVISIBLE',
  ];
  assign(field, {
    'sql-type': parts.filter(Boolean).join(' '),
    unsigned: flag(isUnsigned),
    charset: isMysql && !isInType ? charset : undefined,
    collation: isInType ? undefined : collation,
    _counter: dialect === 'postgresql' ? 'serial' : undefined,
  });
  if (!isMysql) return;
  const start = expression === 'CURRENT_TIMESTAMP' ? _now : expression;
  const literal = value === undefined ? 'NULL' : `'${value.replace(/['\\]/g, '$&$&')}'`;
  if (is(field, '_on-update'))
    assign(field, { default: undefined, 'default-expression': `${start ?? literal} ON UPDATE ${_now}` });
  else assign(field, { 'default-expression': start });
}
