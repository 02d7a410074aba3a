import { commentLine, commentsOn, frameOf, type Migration, phpString, type SqlScript } from 'ormshift/kit';

const INDENT = '    ';

/**
 * Doctrine Migrations leaves SQLite's foreign keys as the connection has them, and later migrations rely on that.
 * So they are switched on again only if they were on.
 */
const restoring = (way: 'Up' | 'Down'): string[][] => [
  method(`pre${way}(Schema $schema): void`, [
    "$this->hadForeignKeys = (bool) $this->connection->fetchOne('PRAGMA foreign_keys');",
  ]),
  method(`post${way}(Schema $schema): void`, [
    "$this->connection->executeStatement('PRAGMA foreign_keys = ' . ($this->hadForeignKeys ? 'ON' : 'OFF'));",
  ]),
];

export function printClass(namespace: string, name: string, { description, sql: { up, down } }: Migration): string {
  const framesItself = up.needsForeignKeysOff || down.needsForeignKeysOff;
  const reason = framesItself
    ? '// SQLite can switch foreign keys off only outside a transaction, so the migration starts its own.'
    : '// MySQL commits after each change to a table.';
  const members = [
    ...(framesItself ? [['private $hadForeignKeys = false;']] : []),
    method('getDescription(): string', [`return ${phpString(description)};`]),
    method('up(Schema $schema): void', bodyOf(up, framesItself)),
    method('down(Schema $schema): void', bodyOf(down, framesItself)),
    ...(framesItself || !up.isTransactional ? [method('isTransactional(): bool', [reason, 'return false;'])] : []),
    ...(up.needsForeignKeysOff ? restoring('Up') : []),
    ...(down.needsForeignKeysOff ? restoring('Down') : []),
  ];
  return `<?php

declare(strict_types=1);

namespace ${namespace};

use Doctrine\\DBAL\\Schema\\Schema;
use Doctrine\\Migrations\\AbstractMigration;

final class ${name} extends AbstractMigration
{
${members.map((lines) => indented(lines).join('\n')).join('\n\n')}
}
`;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && INDENT + line);

function method(signature: string, body: readonly string[]): string[] {
  return [`public function ${signature}`, '{', ...indented(body), '}'];
}

function bodyOf(script: SqlScript, framesItself: boolean): string[] {
  const { opening, closing } = framesItself ? frameOf(script) : { opening: [], closing: [] };
  const steps = script.steps.flatMap((step) => {
    const comments = [...commentsOn(step), ...(step.todo ? [commentLine(addSql(step.todo).join(' '))] : [])];
    const lines = [...comments.map((line) => `// ${line}`), ...step.statements.flatMap(addSql)];
    return comments.length > 0 ? ['', ...lines, ''] : lines;
  });
  const lines = [...opening.flatMap(addSql), ...steps, ...closing.flatMap(addSql)];
  return lines.filter((line, at) => line || (lines[at - 1] && at < lines.length - 1));
}

/** A statement of several lines is a nowdoc, unless PHP would not give every character back from that. */
function addSql(statement: string): string[] {
  const lines = statement.split('\n');
  const isPlain = lines.every((line) => /\S$/.test(line) && !/^\s*SQL|\p{Cc}/u.test(line));
  if (lines.length === 1 || !isPlain) return [`$this->addSql(${phpString(statement)});`];
  return ["$this->addSql(<<<'SQL'", ...indented([...lines, 'SQL);'])];
}
