export const DIALECT_NAMES = ['sqlite', 'postgresql', 'mysql'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

/** The first line of a file that leaves no doubt about its dialect. */
export const dialectHeader = (dialect: DialectName): string => `-- Dialect: ${dialect}\n`;

const HEADERS: [DialectName, RegExp][] = [
  ...DIALECT_NAMES.map((name): [DialectName, RegExp] => [name, new RegExp(`^-- Dialect: ${name}\\b`, 'i')]),
  ...DIALECT_NAMES.map((name): [DialectName, RegExp] => [name, new RegExp(`^-- Adminer \\S+ ${name}\\b`, 'im')]),
  ['mysql', /^-- (MySQL (Workbench|Script)|HeidiSQL|Adminer \S+ MariaDB)/m],
  ['sqlite', /^PRAGMA foreign_keys=OFF;/],
  ['postgresql', /^-- PostgreSQL database (cluster )?dump/m],
  ['mysql', /^-- (MySQL|MariaDB|phpMyAdmin SQL) dump|^\/\*M?!\d/im],
];

/** The surest first. SQLite accepts backticks and nearly any type, so those come after its own words. */
const SIGNS: [DialectName, RegExp][] = [
  ['sqlite', /\bAUTOINCREMENT\b|^PRAGMA\b|\bsqlite_sequence\b|\bWITHOUT\s+ROWID\b/im],
  ['mysql', /\bAUTO_INCREMENT\b|\bENGINE\s*=|\sCOMMENT\s*=?\s*'|\sENUM\('/i],
  [
    'postgresql',
    /::\w|\bOWNER TO\b|\bCOMMENT ON\b|\bCREATE (SEQUENCE|TYPE|EXTENSION)\b|\bAS IDENTITY\b|\bTIME ZONE\b/i,
  ],
  [
    'postgresql',
    /[\w"][ \t]+((SMALL|BIG)?SERIAL|BYTEA|JSONB|TIMESTAMPTZ|CHARACTER VARYING)\b(?!\s+(VARCHAR|TEXT|INT))/i,
  ],
  ['mysql', /`/],
];

/** Where a script for SQL Server ends its first batch, which it does with GO and not with a semicolon. */
export function endOfSqlServerBatch(text: string): number | undefined {
  const isOfSqlServer =
    /^(USE \[|SET (ANSI_NULLS|QUOTED_IDENTIFIER) O|CREATE TABLE (\[?dbo\]?\.|[^;]{0,200}\bIDENTITY ?\(\d+, ?\d))/im;
  const head = text.slice(0, 10_000);
  if (HEADERS.some(([, header]) => header.test(head)) || !isOfSqlServer.test(head)) return undefined;
  return /^GO\s*$/im.exec(text)?.index;
}

/** The dialect decides how strings and names end, so it is guessed before the text is read. */
export function detectDialect(text: string): DialectName {
  const head = text.slice(0, 1000);
  const stated = HEADERS.find(([, header]) => header.test(head));
  if (stated) return stated[0];
  const code = text.replace(/--.*|'[^'\n]*'|"[^"\n]*"/g, (match) =>
    match.startsWith('-') ? '' : match.charAt(0).repeat(2),
  );
  return SIGNS.find(([, sign]) => sign.test(code))?.[0] ?? 'sqlite';
}
