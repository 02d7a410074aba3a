import { describe, expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

describe.each(['propel-yaml', 'doctrine1-yaml'])('a comment in %s', (format) => {
  test.each([
    [String.raw`back\\slash\nand a line`, 1],
    [String.raw`a\ttab`, 1],
    [String.raw`back\\slash`, 0],
    [String.raw`two\nlines`, 0],
  ])('%s is a loss only if symfony 1 would misread it', async (comment, count) => {
    const app = workspace({
      'schema.sql': `CREATE TABLE book (id INT NOT NULL PRIMARY KEY COMMENT '${comment}') ENGINE=InnoDB;`,
    });
    const { exitCode, diagnostics } = await app.json('convert', 'schema.sql', '--to', format, '--allow-loss');
    expect(exitCode).toBe(0);
    expect(diagnostics.filter(({ message }) => message.includes('The YAML of symfony 1 cannot'))).toHaveLength(count);
  });
});
