// Writes a migration as the class that `propel migration:diff` would.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  commentLine,
  commentsOn,
  frameOf,
  type Migration,
  phpString,
  printStatements,
  type ScriptContext,
  type SqlScript,
} from 'ormshift/kit';
import { defaultConnection, migrationFolder } from './settings.js';

export async function writeMigration(context: ScriptContext, migration: Migration): Promise<void> {
  const { steps, sql, description, time } = migration;
  const stated = new Set(
    [...steps.up, ...steps.down].flatMap((step) => ('table' in step && step.table.source.attributes._connection) || []),
  );
  if (stated.size > 1) {
    return context.report({
      severity: 'error',
      code: 'UNSUPPORTED',
      message: `The changed tables are in several databases (${[...stated].join(', ')}), and a migration is for one.`,
      hint: 'Name the schema files of one database, and write a migration for each.',
    });
  }
  const connection = phpString([...stated][0] ?? (await defaultConnection(context)));
  const folder = migration.folder ?? (await migrationFolder(context));
  const name = `PropelMigration_${Math.max(Math.floor(time.getTime() / 1000), latestIn(folder) + 1)}`;
  const members = [
    `    public $comment = ${phpString(description)};`,
    ...methodsOf('Up', sql.up, connection),
    ...methodsOf('Down', sql.down, connection),
  ];
  context.write(join(folder, `${name}.php`), `<?php\n\nclass ${name}\n{\n${members.join('\n\n')}\n}\n`);
}

/** Propel runs migrations in the order of their numbers. */
function latestIn(folder: string): number {
  try {
    return Math.max(0, ...readdirSync(folder).map((name) => Number(/^PropelMigration_(\d+)/.exec(name)?.[1] ?? 0)));
  } catch {
    return 0;
  }
}

/**
 * What Propel's SQL parser gets wrong when it splits a text into statements: a backslash before a quote, a carriage
 * return, a line in a string that starts like a comment, the word DELIMITER, and a quote or a semicolon in backticks
 * or in a comment.
 */
const MISREAD = /\\['"]|\r|\n\s*(--|\/\/|#)|delimiter |--.*['";]/i;

const isMisread = (statement: string): boolean =>
  MISREAD.test(statement) ||
  (statement.match(/'[^']*'|"[^"]*"|`[^`]*`/g) ?? []).some((part) => /^`.*['";]/s.test(part));

const method = (signature: string, lines: readonly string[]): string =>
  `    public function ${signature}\n    {\n${lines.map((line) => `        ${line}\n`).join('')}    }`;

function methodsOf(way: 'Up' | 'Down', script: SqlScript, connection: string): string[] {
  const isDirect = script.steps.some(({ statements }) => statements.some(isMisread));
  const text = isDirect ? '' : printStatements(script);
  let marker = 'SQL';
  while (new RegExp(String.raw`^\s*${marker}`, 'm').test(text)) marker += '_';
  return [
    method(`pre${way}($manager)`, isDirect ? directCalls(script, connection) : []),
    method(`post${way}($manager)`, []),
    method(
      `get${way}SQL()`,
      isDirect
        ? [`return [${connection} => ''];`]
        : [`$sql = <<<'${marker}'\n${text}${marker};\n`, `return [${connection} => $sql];`],
    ),
  ];
}

function directCalls(script: SqlScript, connection: string): string[] {
  const exec = (statement: string): string => `$connection->exec(${phpString(statement)});`;
  const { opening, closing } = frameOf(script);
  return [
    "// Propel's SQL parser would misread a name or a text in these statements, so they go to the database directly.",
    `$connection = $manager->getAdapterConnection(${connection});`,
    ...opening.map(exec),
    ...script.steps.flatMap((step) => [
      ...[...commentsOn(step), ...(step.todo ? [commentLine(exec(step.todo))] : [])].map((line) => `// ${line}`),
      ...step.statements.map(exec),
    ]),
    ...closing.map(exec),
  ];
}
