// How PostgreSQL changes a column: one aspect at a time.
import { collationFor } from '../../tables/clauses.js';
import { columnDefault } from '../../tables/column-default.js';
import { columnType } from '../../tables/column-type.js';
import { postgresql } from '../../tables/postgresql.js';
import type { Column } from '../../tables/schema.js';
import { declaredType, holdsText } from '../column-changes.js';
import type { StepOf } from '../steps.js';

const { quote, literal } = postgresql;

/** The database converts within each of these by itself. */
const FAMILIES = {
  text: /^(VARCHAR|CHAR|CHARACTER|BPCHAR|TEXT|CITEXT)\b[^[]*$/,
  number: /^((SMALL|BIG)?INT(EGER|\d)?|NUMERIC|DECIMAL|REAL|DOUBLE|FLOAT\d?)\b[^[]*$/,
  moment: /^(DATE|TIMESTAMP(TZ)?)\b[^[]*$/,
  json: /^JSONB?$/,
  boolean: /^BOOL(EAN)?$/,
  bytes: /^BYTEA$/,
};

const withoutSizes = (type: string): string => type.replace(/\([\d, ]*\)/, '');

const familyOf = (type: string): string =>
  Object.entries(FAMILIES).find(([, pattern]) => pattern.test(type))?.[0] ?? withoutSizes(type);

/**
 * The expression after USING, where the database needs one. A cast to a type with a length would cut values off in
 * silence, so no cast has a length: the column's own check then refuses what does not fit.
 */
function conversion(column: string, from: string, to: string): string | undefined {
  const [source, target] = [familyOf(from), familyOf(to)];
  if (source === target) return undefined;
  if (target === 'text') return source === 'bytes' ? `convert_from(${column}, 'UTF8')` : undefined;
  if (source === 'boolean' && target === 'number') return `${column}::INT`;
  if (source === 'number' && target === 'boolean') return `${column} <> 0`;
  const text = source === 'text' ? column : `${column}::TEXT`;
  if (target === 'bytes') return `convert_to(${text}, 'UTF8')`;
  return `${text}::${withoutSizes(to)
    .replace(/^CHAR(ACTER)?(?=\[)/, 'TEXT')
    .replace(/^BIT\b(?! VARYING)/, 'VARBIT')}`;
}

const CLAUSES = /\s+(?=(?:NOT\s+NULL|NULL|DEFAULT|CHECK|CONSTRAINT|REFERENCES|UNIQUE|PRIMARY|GENERATED|COLLATE)\b)/i;

/** ALTER COLUMN takes no whole definition, so one that the mapping states is taken apart. */
function takenApart(column: Column): { column: Column; rest: string } {
  if (!column.definition) return { column, rest: '' };
  const masked = column.definition.replace(/'[^']*'|\((?:[^()]|\([^()]*\))*\)|NOT\s+NULL|DEFAULT\s+NULL/gi, (text) =>
    text.replace(/\s/g, '\0'),
  );
  const [sqlType, ...clauses] = masked
    .replace(/NOT\0+NULL/gi, 'NULL\0NOT')
    .split(CLAUSES)
    .map((part) => part.replaceAll('\0', ' ').replace('NULL NOT', 'NOT NULL'));
  const defaultExpression = clauses.find((clause) => /^DEFAULT\b/i.test(clause))?.replace(/^DEFAULT\s*/i, '');
  const nullable = !clauses.some((clause) => /^(NOT NULL|PRIMARY)/i.test(clause));
  return {
    column: {
      ...column,
      definition: undefined,
      unsigned: false,
      default: undefined,
      sqlType,
      defaultExpression,
      nullable,
    },
    rest: clauses.filter((clause) => !/^(DEFAULT|NOT NULL|NULL)\b/i.test(clause)).join(' '),
  };
}

/** What differs in two stated definitions, and what no statement here changes. */
export function cautionOfDefinitions({ before, after }: StepOf<'changeColumn'>): string | undefined {
  const [was, now] = [takenApart(before).rest, takenApart(after).rest];
  if (was === now) return undefined;
  return `The definition of ${after.name} changes from "${was}" to "${now}" after its type. Write the statement for that yourself.`;
}

export function changeColumn(step: StepOf<'changeColumn'>, table: string): string[] {
  const [before, after] = [takenApart(step.before).column, takenApart(step.after).column];
  const isStated = Boolean(step.before.definition ?? step.after.definition);
  const name = quote(after.name);
  const [from, to] = [declaredType(before, postgresql), declaredType(after, postgresql)];
  const retypes = (step.aspects.includes('type') && from !== to) || step.aspects.includes('collation');
  const using = retypes ? conversion(name, from, to) : undefined;
  const [hadDefault, newDefault] = [
    columnDefault({ ...before, warn: () => {} }, from, postgresql),
    columnDefault(after, to, postgresql),
  ];
  // A default is not converted with the values, and would keep its old type.
  const resetsDefault = retypes || step.aspects.includes('default') || isStated;
  const collation = holdsText(to) && collationFor(after, postgresql);
  const actions = [
    hadDefault && (retypes || (resetsDefault && !newDefault)) && 'DROP DEFAULT',
    retypes &&
      `TYPE ${columnType(after, postgresql)}${collation ? ` COLLATE ${quote(collation)}` : ''}${using ? ` USING ${using}` : ''}`,
    resetsDefault && newDefault && `SET ${newDefault}`,
    before.nullable !== after.nullable && `${after.nullable ? 'DROP' : 'SET'} NOT NULL`,
  ];
  return [
    ...actions.flatMap((action) => (action ? `ALTER TABLE ${table} ALTER COLUMN ${name} ${action}` : [])),
    ...(step.aspects.includes('comment') ? [commentOn(`COLUMN ${table}.${name}`, after.comment)] : []),
  ];
}

export const commentOn = (subject: string, comment: string | undefined): string =>
  `COMMENT ON ${subject} IS ${comment ? literal(comment) : 'NULL'}`;
