import { describe, expect, it } from 'vitest';
import { element } from '../../src/tree/element.js';
import { createCompiledEngine } from '../../src/xslt/compiled-engine.js';
import { ENGINE_NAMES } from '../../src/xslt/engine.js';
import { loadEngine } from '../../src/xslt/load-engine.js';
import { workspace } from '../support/workspace.js';

const sheet = (body) =>
  `<?xml version="1.0"?>\n<!-- A header. -->\n<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}\n</xsl:stylesheet>\n`;

const IDENTITY = `<xsl:template match="*"><xsl:copy><xsl:copy-of select="@*"/><xsl:apply-templates/></xsl:copy></xsl:template>`;

const transformOn = (name) => async (files, input) => {
  const app = workspace(Object.fromEntries(Object.entries(files).map(([path, body]) => [path, sheet(body)])));
  const engine = name === 'compiled' ? createCompiledEngine({}) : await loadEngine(name, () => {});
  return engine.transform(app.path(Object.keys(files)[0]), input);
};

describe.each([...ENGINE_NAMES, 'compiled'])('the %s engine', (name) => {
  const transform = transformOn(name);
  const awkward = ['a &amp; b < "c" > \'d\'', '  padded  ', 'line\nbreak\r\n\ttab', ' ', 'naïve 🎈', ']]>', '{x}', '0'];

  it.each(awkward)('copies %j unchanged', async (text) => {
    const input = element('a', { value: text }, [element('b', {}, text), element('c', { empty: '' })]);
    expect(await transform({ 'copy.xsl': IDENTITY }, input)).toEqual(input);
  });

  it.each(awkward)('moves %j between text and attributes unchanged', async (text) => {
    const swap = `<xsl:template match="a">
      <r template="{.}"><xsl:attribute name="built"><xsl:value-of select="."/></xsl:attribute><xsl:value-of select="@v"/></r>
    </xsl:template>`;
    const result = await transform({ 'swap.xsl': swap }, element('a', { v: text }, text));
    expect(result).toEqual(element('r', { template: text, built: text }, text));
  });

  it('resolves imports relative to each file, and lets a later import win over an earlier one', async () => {
    const rule = (match, out) => `<xsl:template match="${match}"><${out}/></xsl:template>`;
    const files = {
      'my sheets/main.xsl': `<xsl:import href="../lib/first.xsl"/><xsl:import href="../lib/second.xsl"/>
        <xsl:template match="/"><r><xsl:apply-templates select="a/*"/></r></xsl:template>`,
      'lib/first.xsl': rule('a/x', 'first') + rule('y', 'first'),
      'lib/second.xsl': `<xsl:import href="deep/third.xsl"/><xsl:include href="part.xsl"/>`,
      'lib/part.xsl': rule('z', 'part'),
      'lib/deep/third.xsl': rule('x', 'third') + rule('a/z', 'third'),
    };
    const result = await transform(files, element('a', {}, [element('x'), element('y'), element('z')]));
    expect(result.children.map((node) => node.name)).toEqual(['third', 'first', 'part']);
  });

  it('keeps output in the order in which it was made', async () => {
    const order = `<xsl:template match="a">
      <r><first/><xsl:copy-of select="y"/><xsl:for-each select="x"><xsl:copy/></xsl:for-each><xsl:element name="last"/></r>
    </xsl:template>`;
    const result = await transform({ 'order.xsl': order }, element('a', {}, [element('x'), element('y')]));
    expect(result.children.map((node) => node.name)).toEqual(['first', 'y', 'x', 'last']);
  });

  const input = element('a', { k: 'y' }, [
    element('x', { n: '2', k: 'constructor' }, 'two'),
    element('y', { n: '10', k: 'y' }, [element('x', { n: '1', k: 'y' }, 'one')]),
  ]);
  it.each([
    ['positions', '<xsl:apply-templates select="*" mode="position"/>', '1/2 2/2 '],
    [
      'sorting',
      '<xsl:apply-templates select="//@n"><xsl:sort select="." data-type="number"/></xsl:apply-templates>',
      '1210',
    ],
    ['parameter defaults', '<xsl:variable name="p" select="1"/><xsl:call-template name="show"/>', 'default'],
    ['attribute patterns', '<xsl:apply-templates select="//@k" mode="attribute"/>', 'y-yy'],
    ['keys', `<xsl:value-of select="count(key('k', @k))"/>,<xsl:value-of select="key('k', 'constructor')"/>`, '2,two'],
    [
      'node identity',
      `<xsl:value-of select="concat(generate-id(y/x) = generate-id(key('k', 'y')[2]), generate-id() = generate-id(x))"/>`,
      'truefalse',
    ],
    [
      'siblings',
      `<xsl:value-of select="concat(count(y/preceding-sibling::*), x/following-sibling::*[1]/@n, count(y/x/ancestor::*))"/>`,
      '1102',
    ],
    ['names', `<xsl:value-of select="concat(name(), '-', name(none), '-', local-name(*), name(@k))"/>`, 'a--xk'],
    ['unions', '<xsl:for-each select="y | x"><xsl:value-of select="name()"/></xsl:for-each>', 'xy'],
    [
      'escapes',
      `<xsl:value-of select="concat('&lt;', '&amp;', &quot;'&quot;, '\\')"/><xsl:text>&#10;&amp;</xsl:text>`,
      "<&'\\\n&",
    ],
    [
      'fragments',
      `<xsl:variable name="v">a<xsl:value-of select="x"/></xsl:variable><xsl:value-of select="$v = 'atwo'"/>`,
      'true',
    ],
    [
      'empty sets',
      `<xsl:value-of select="concat(@none = '', @none != 'a', string(@none) = '', not(@none))"/>`,
      'falsefalsetruetrue',
    ],
  ])('follows XSLT on %s', async (_, body, expected) => {
    const rules = `<xsl:key name="k" match="x | y" use="@k"/>
      <xsl:template match="a"><r>${body}</r></xsl:template>
      <xsl:template match="*" mode="position"><xsl:value-of select="concat(position(), '/', last(), ' ')"/></xsl:template>
      <xsl:template match="@*" mode="attribute">-</xsl:template>
      <xsl:template match="@k[. = 'y']" mode="attribute">y</xsl:template>
      <xsl:template name="show"><xsl:param name="p" select="'default'"/><xsl:value-of select="$p"/></xsl:template>`;
    expect((await transform({ 'probe.xsl': rules }, input)).text).toBe(expected);
  });

  it('puts literal attributes first', async () => {
    const rule = `<xsl:template match="a"><r z="{@k}&lt;"><xsl:attribute name="b">1</xsl:attribute></r></xsl:template>`;
    expect(Object.entries((await transform({ 'a.xsl': rule }, input)).attributes)).toEqual([
      ['z', 'y<'],
      ['b', '1'],
    ]);
  });
});

describe.each([...ENGINE_NAMES, undefined])('a fault on the engine %s', (name) => {
  const transform = transformOn(name);

  it('names the stylesheet that fails', async () => {
    const broken = `<xsl:template match="/"><r><xsl:value-of select="1 +"/></r></xsl:template>`;
    await expect(transform({ 'broken.xsl': broken }, element('a'))).rejects.toMatchObject({
      finding: { code: 'STYLESHEET_ERROR', file: expect.stringMatching(/broken\.xsl$/) },
    });
  });

  it('imports nothing but stylesheets', async () => {
    const files = { 'main.xsl': `<xsl:import href="notes.xml"/>`, 'notes.xml': IDENTITY };
    await expect(transform(files, element('a'))).rejects.toMatchObject({ finding: { code: 'STYLESHEET_ERROR' } });
  });
});
