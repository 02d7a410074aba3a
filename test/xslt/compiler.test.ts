import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { installedPath } from '../../src/files/installation.js';
import { element } from '../../src/tree/element.js';
import { Program } from '../../src/xslt/compiler/program.js';
import { compileStylesheet } from '../../src/xslt/compiler/translate-stylesheet.js';
import { loadEngine } from '../../src/xslt/load-engine.js';
import { resolveHref } from '../../src/xslt/read-stylesheet.js';
import { workspace } from '../support/workspace.js';

const files = readdirSync(installedPath('xslt'), { recursive: true })
  .filter((path) => path.endsWith('.xsl') && path !== 'functions.xsl')
  .map((path) => [path, join(installedPath('xslt'), path)]);
const imported = files.flatMap(([, path]) =>
  [...readFileSync(path, 'utf8').matchAll(/<xsl:(?:import|include) href="(.*?)"/g)].map(([, href]) =>
    resolveHref(href, path),
  ),
);

const word = (...words) => fc.constantFrom(...words);
const filled = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));

const { text: anyText } = fc.letrec((tie) => {
  const either = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'xpath' }, ...choices);
  const [nodes, text, number, test, step] = ['nodes', 'text', 'number', 'test', 'step'].map(tie);
  const axis = word(
    '',
    '',
    'self::',
    'parent::',
    'ancestor::',
    'ancestor-or-self::',
    'descendant::',
    'following-sibling::',
    'preceding-sibling::',
  );
  const elements = filled`${axis}${word('a', 'b', '*', '*')}`;
  const predicate = either(word('1', '2', 'last()', 'position() > 1', '$one'), test, nodes);
  return {
    step: either(elements, filled`${elements}[${predicate}]`, filled`${elements}[${predicate}][${predicate}]`),
    nodes: either(
      word(
        '.',
        '..',
        '@n',
        '@*',
        '*/@m',
        '$all',
        'current()',
        '//b',
        'text()',
        'node()',
        '@m | @n',
        'b | a[@n]',
        "key('n', @n)",
      ),
      step,
      filled`${step}/${step}`,
      filled`${step}/@n[${test}]`,
      filled`(${nodes})/${step}`,
      filled`(${nodes})[${predicate}]`,
      filled`(${nodes} | ${nodes})`,
    ),
    number: either(
      word('0', '1', '2', 'position()'),
      filled`count(${nodes})`,
      filled`number(${text})`,
      filled`(${number} ${word('+', '-')} ${number})`,
      filled`string-length(${text})`,
    ),
    text: either(
      word("''", "'1'", "'x y'", "'🎈é'"),
      filled`string(${fc.oneof(nodes, test, number)})`,
      filled`name(${nodes})`,
      filled`${word('concat', 'substring-before', 'substring-after')}(${text}, ${text})`,
      filled`substring(${text}, ${number}, ${number})`,
      filled`translate(${text}, ${text}, ${text})`,
      filled`normalize-space(${nodes})`,
    ),
    test: either(
      word('true()', 'false()', '@n = 1'),
      filled`(${fc.oneof(nodes, nodes, text, number, test, word('$fragment'))} ${word('=', '!=', '>', '>=')} ${fc.oneof(nodes, text, number)})`,
      filled`not(${nodes})`,
      filled`(${test} ${word('and', 'or')} ${nodes})`,
      filled`${word('contains', 'starts-with')}(${nodes}, ${text})`,
    ),
  };
});

describe('the stylesheet compiler', () => {
  it.each(files.filter(([, path]) => !imported.includes(path)))('supports all of %s', (_, path) => {
    expect(() => compileStylesheet(path)).not.toThrow();
  });

  it('evaluates random expressions as libxslt does', async () => {
    const expressions = fc.sample(anyText, { seed: 7, numRuns: 1500 });
    const app = workspace({
      'probe.xsl': `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
        <xsl:key name="n" match="a | b" use="@n"/>
        <xsl:variable name="all" select="//*[@n]"/>
        <xsl:variable name="one" select="1"/>
        <xsl:variable name="fragment">1</xsl:variable>
        <xsl:template match="/"><results>${expressions.map((_, index) => `<xsl:call-template name="t${index}"/>`).join('')}</results></xsl:template>
        ${expressions.map((expression, index) => `<xsl:template name="t${index}"><r><xsl:for-each select="//*"><xsl:value-of select="${expression}"/>;</xsl:for-each></r></xsl:template>`).join('\n')}
      </xsl:stylesheet>`,
    });
    const input = element('a', { n: '1' }, [
      element('b', { m: 'x y', n: '2' }, [element('a', { n: '1' }, '1'), element('b', {}, ' x  y ')]),
      element('a', { n: '', m: '1' }, '🎈é'),
      element('b', { n: '2' }, [element('b', { m: '0' }, [element('a', {}, '2')])]),
    ]);
    const labelled = ({ children }) => children.map(({ text }, index) => `${expressions[index]} gives ${text}`);
    const expected = await (await loadEngine('libxslt', () => {})).transform(app.path('probe.xsl'), input);
    expect(labelled(new Program(compileStylesheet(app.path('probe.xsl'))).transform(input, {}))).toEqual(
      labelled(expected),
    );
  });
});
