import { afterEach, describe, expect, it, vi } from 'vitest';
import { fixtureWorkspace, workspace } from '../support/workspace.js';

const mapping = (body) =>
  `<doctrine-mapping><entity name="A"><id name="id" type="integer"/>\n${body}</entity></doctrine-mapping>`;
const linesOf = ({ stdout }) => stdout.trimEnd().split('\n');

afterEach(() => vi.unstubAllEnvs());

describe('annotations for GitHub', () => {
  it('come from validate, with the hint on a second line', async () => {
    const result = await workspace({ 'A.dcm.xml': mapping('<field name="n" type="strng"/>') }).run(
      'validate',
      '.',
      '--github',
    );
    expect(result).toMatchObject({ exitCode: 1, stderr: '' });
    expect(linesOf(result)).toEqual([
      '::error file=A.dcm.xml,line=2,col=1,title=UNKNOWN_TYPE::A: field n: The type "strng" is not known.%0ADid you mean "string"?',
      'Validated 1 entity in 1 module (doctrine-xml): 1 error, 0 warnings.',
    ]);
  });

  it('come from check', async () => {
    const app = fixtureWorkspace('example');
    await app.run('import', '.');
    app.edit('config/doctrine/Tag.orm.yml', 'length: 40', 'length: 50');
    expect(await app.run('check', '--format', 'github')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(
        /^::error file=config\/doctrine\/Tag.orm.yml,line=\d+,col=\d+,title=OUT_OF_STEP::/m,
      ),
    });
  });

  it('come from diff, as errors where data can be lost', async () => {
    const app = workspace({
      'a/A.dcm.xml': mapping('<field name="n" length="9"/>'),
      'b/A.dcm.xml': mapping('<field name="n" length="8"/>\n<field name="m"/>'),
    });
    expect(linesOf(await app.run('diff', 'a', 'b', '--github')).map((line) => line.split('::')[1])).toEqual([
      'error file=b/A.dcm.xml,line=2,col=1,title=DATA_LOSS',
      'notice file=b/A.dcm.xml,line=3,col=1,title=MODEL_CHANGED',
      undefined,
    ]);
  });

  it('have paths from the root of the checkout', async () => {
    const app = workspace({ 'A.dcm.xml': mapping('<field name="n" type="strng"/>') });
    vi.stubEnv('GITHUB_WORKSPACE', app.path('..'));
    expect((await app.run('validate', '.', '--github')).stdout).toMatch(/^::error file=ormshift-\w+\/A.dcm.xml,/);
  });

  it('keep names and paths from being commands', async () => {
    const app = workspace({ 'a,b=%/A.dcm.xml': mapping('<field name="n%0A&#10;::notice::x&#13;" type="strng"/>') });
    const [annotation, ...rest] = linesOf(await app.run('validate', '.', '--github'));
    expect(annotation).toContain('file=a%2Cb=%25/A.dcm.xml,line=2,');
    expect(annotation).toContain('field n%250A%0A::notice::x%0D:');
    expect(rest).toHaveLength(1);
    expect((await app.run('validate', '.')).stderr).not.toMatch(/^::/m);
  });
});

describe('JSON', () => {
  it.each([
    ['validate', '.'],
    ['check', '.'],
    ['diff', '.', '.'],
  ])('is all that %s prints on stdout', async (...args) => {
    const { stdout, exitCode } = await fixtureWorkspace('example').run(...args, '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject({
      exitCode,
      modules: expect.arrayContaining([expect.objectContaining({ entities: 4 })]),
    });
  });
});
