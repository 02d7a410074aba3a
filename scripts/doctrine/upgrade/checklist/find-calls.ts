import { groupBy, type PhpTokens, type TokenRange } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';
import type { Role } from '../code/doctrine-objects.js';
import type { Receivers } from '../code/receivers.js';
import { DBAL_CALLS } from './dbal-calls.js';
import { ORM_CALLS } from './orm-calls.js';
import type { CallRule } from './rule.js';

const CALLS = [...ORM_CALLS, ...DBAL_CALLS].flatMap((rule) =>
  rule.methods.split(' ').map((method) => ({ method, rule })),
);
const BY_METHOD = groupBy(CALLS, ({ method }) => method.toLowerCase());

/** For the roles whose names are not what a developer calls them. */
const NOUNS: Partial<Record<Role, string>> = {
  manager: 'the entity manager',
  unitOfWork: 'the unit of work',
  builder: 'the query builder',
  metadata: 'ClassMetadata',
  clearEvent: 'OnClearEventArgs',
  statement: 'a prepared statement',
  sqlBuilder: "DBAL's query builder",
  sqlExpressions: "DBAL's expression builder",
  schemaManager: 'the schema manager',
  schemaDiff: 'SchemaDiff',
  type: 'a type',
  conversionException: 'ConversionException',
};

/** Matches the text of every file in which `findCalls` can find something. */
export const MAY_CALL = new RegExp(
  String.raw`(?:->|::)\s*(?:${CALLS.map(({ method, rule }) => String.raw`${method}\s*\(${rule.given ? String.raw`(?!\))` : ''}`).join('|')})`,
  'i',
);

export function* findCalls(code: PhpTokens, receivers: Receivers): Generator<Spot> {
  for (const [index, { kind, start }] of code.all.entries()) {
    const calls = kind === 'name' ? BY_METHOD.get(code.word(index)) : undefined;
    if (!calls || !/^(->|::)$/.test(code.word(index - 1)) || code.word(index + 1) !== '(') continue;
    const owner = receivers.ownerOf(code, index);
    for (const { method, rule } of calls) {
      if (!owner?.role || !rule.on.includes(owner.role) || receivers.mayDeclare(owner, method)) continue;
      if (!isGiven(rule, code.items(index + 1), code, receivers)) continue;
      // A subclass may still call what has become protected.
      if (method === 'connect' && /^(\$this|parent)$/.test(code.word(index - 2))) continue;
      const { message, remedy, rector } = rule;
      yield {
        offset: start,
        rule: rule.rule,
        message: message.replace('%s', method).replace('%o', NOUNS[owner.role] ?? `the ${owner.role}`),
        remedy,
        rector,
      };
    }
  }
}

function isGiven({ given }: CallRule, items: TokenRange[], code: PhpTokens, receivers: Receivers): boolean {
  if (!given) return true;
  if (!items[0]) return false;
  const [first, last] = items[0];
  switch (given) {
    case 'anything':
      return first < last || code.word(first) !== 'null';
    case 'one':
      return items.length === 1 && code.word(first) !== '...';
    case 'two':
      return items.length === 2;
    case 'pdo-type':
      return code.all
        .slice(first, items.at(-1)?.[1])
        .some(({ text }, at) => /^\\?PDO$/.test(text) && code.word(first + at + 2).startsWith('param_'));
    case 'colon': {
      const arrays = items.filter(([start]) => /^(\[|array)$/.test(code.word(start)));
      const entries = arrays.flatMap(([, end]) => code.items(code.all[end]?.partner ?? -1));
      const keys = entries.flatMap(([key]) => (code.word(key + 1) === '=>' ? key : []));
      return [first, ...keys].some((key) => /^:\w+$/.test(code.quoted(key) ?? ''));
    }
    case 'array':
      return code.word(first) !== '...' && receivers.valueOf(code, last)?.type === 'array';
    case 'url':
      return code.items(code.all[last]?.partner ?? -1).some(([key]) => code.quoted(key) === 'url');
  }
}
