import { execFileSync, spawnSync } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { createDatabase } from '../../scripts/database/support/databases.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

export const POST = 'config/doctrine/Post.orm.yml';

export const LACKS_GIT = spawnSync('git', ['--version']).status !== 0;

export function git(app, ...args) {
  const identity = ['-c', 'user.name=Tester', '-c', 'user.email=tester@example.org', '-c', 'commit.gpgsign=false'];
  return execFileSync('git', [...identity, ...args], { cwd: app.root, encoding: 'utf8', stdio: 'pipe' });
}

export function commitAll(app) {
  git(app, 'add', '.');
  git(app, 'commit', '-m', 'Change the mapping');
}

/** `fixtures/example`, committed to git. */
export function committedExample() {
  const app = fixtureWorkspace('example');
  git(app, 'init');
  commitAll(app);
  return app;
}

export const ID = '<id name="id" type="integer"><generator strategy="IDENTITY"/></id>';

/** Doctrine's XML in the folders `before` and `after`. Each side gives `[table, content]` by class. */
export function twoSides(before, after, others = {}) {
  const files = Object.entries({ before, after }).flatMap(([folder, entities]) =>
    Object.entries(entities).map(([name, [table, content]]) => [
      `${folder}/App.${name}.dcm.xml`,
      `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
        <entity name="App\\${name}" table="${table}">${content}</entity>
      </doctrine-mapping>`,
    ]),
  );
  return workspace({ ...Object.fromEntries(files), ...others });
}

/** Runs a command that has to succeed, and gives what it prints. */
export async function printed(app, ...args) {
  const { exitCode, stdout, stderr } = await app.run(...args);
  expect(exitCode, stderr).toBe(0);
  return stdout;
}

export function scratchDatabase(dialect, sql) {
  const database = createDatabase(dialect, sql);
  onTestFinished(database.drop);
  return database;
}

export const descriptionsOf = (steps) => steps.map(({ description }) => description);

export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const AWKWARD = `it's &quot;$x&quot; {$y} \\ \\' ?&gt; ; ? :z&#10;-- é&#13;.&#10;SQL\\`;

/** What `awkwardSides` has as a default. */
export const AWKWARD_TEXT = `it's "$x" {$y} \\ \\' ?> ; ? :z\n-- é\r.\nSQL\\`;

/** A change whose names and texts would break out of a string or a comment, in SQL or in PHP. */
export function awkwardSides() {
  const options = `<options><option name="default">${AWKWARD}</option><option name="comment">${AWKWARD}</option></options>`;
  const child = [
    'child',
    `${ID}<many-to-one field="note" target-entity="Note"><join-column on-delete="CASCADE"/></many-to-one>`,
  ];
  return twoSides(
    {
      Note: ['note', `${ID}<field name="title"/><field name="gone" column="\`gone ?&gt; $x&#10;y\`" nullable="true"/>`],
      Child: child,
    },
    {
      Note: [
        'memo',
        `${ID}<field name="title" column="\`ti'tle $a\\b\`" length="300"/><field name="added">${options}</field>`,
      ],
      Child: child,
      Fresh: ['fresh', `${ID}<field name="plain"><options><option name="default">$a \\ 'b'</option></options></field>`],
    },
  );
}
