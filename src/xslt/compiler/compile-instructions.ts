// XSLT's instructions become statements that add to the element `out`.
import {
  asBoolean,
  asNodes,
  asNumber,
  asString,
  asValue,
  type Code,
  loopOver,
  type NodeCode,
  type Scope,
  storedIn,
} from './code.js';
import { StyleNode } from './parse-stylesheet.js';
import { parseXPath } from './parse-xpath.js';
import { quote } from './unit.js';

type Content = readonly (StyleNode | string)[];

/** `parameters` names the object that holds a template's parameters. */
export function compileContent(content: Content, outer: Scope, out: string, parameters?: string): string {
  const variables = new Map(outer.variables);
  const scope = { ...outer, variables };
  const { unit } = scope;
  const statements = content.map((node) => {
    if (typeof node === 'string') return `addText(${out}, ${quote(node)});`;
    const isParameter = node.name === 'xsl:param' && parameters !== undefined;
    if (!isParameter && node.name !== 'xsl:variable') return compileInstruction(node, scope, out);
    const name = node.required('name');
    const code = compileBinding(node, scope);
    const value = `${isParameter ? `${parameters}?.[${parameterKey(node)}] ?? ` : ''}${asValue(unit, code)}`;
    const local = unit.local();
    variables.set(name, storedIn(unit, local, isParameter ? 'any' : code.type));
    return `const ${local} = ${value};`;
  });
  return statements.join('\n');
}

/** The value of a variable or a parameter. */
export function compileBinding(node: StyleNode, scope: Scope): Code {
  if (node.attributes.select !== undefined) return select(node, scope);
  const content = node.content();
  return content.length === 0 ? { type: 'string', js: "''" } : { type: 'any', js: fragment(content, scope) };
}

function compileInstruction(node: StyleNode, scope: Scope, out: string): string {
  const { unit, linker } = scope;
  if (
    node.attributes['use-attribute-sets'] ||
    node.attributes['disable-output-escaping'] ||
    (node.attributes.namespace && node.name.startsWith('xsl:'))
  ) {
    throw new Error(`an attribute of ${node.name} is not supported`);
  }
  const inside = (instruction: StyleNode) => `{${compileContent(instruction.content(), scope, out)}}`;
  const test = (instruction: StyleNode) => asBoolean(unit, select(instruction, scope, 'test'));
  switch (node.name) {
    case 'xsl:text':
    case 'xsl:value-of':
      return `addText(${out}, ${textOf([node], scope)});`;
    case 'xsl:if':
      return `if (${test(node)}) ${inside(node)}`;
    case 'xsl:choose':
      return elementsIn(node)
        .map((branch) => `${branch.name === 'xsl:when' ? `if (${test(branch)})` : ''} ${inside(branch)}`)
        .join(' else ');
    case 'xsl:for-each': {
      const content = node.content().filter((inner) => typeof inner === 'string' || inner.name !== 'xsl:sort');
      return loopOver(unit, sortedSelection(node, scope), (context, position, size) =>
        compileContent(content, focusedOn(scope, context, position, size), out),
      );
    }
    case 'xsl:apply-templates': {
      const [list, nodes] = [sortedSelection(node, scope), unit.local()];
      const mode = unit.link(linker.mode(node.attributes.mode ?? ''));
      return `const ${nodes} = ${list}; if (${nodes}.length > 0) ${mode}.apply(${nodes}, ${out}, ${parametersOf(node, scope)});`;
    }
    case 'xsl:call-template': {
      const template = unit.link(linker.template(node.required('name')));
      return `${template}.run(${scope.context.node}, ${scope.position}, ${scope.size}, ${out}, ${parametersOf(node, scope)});`;
    }
    case 'xsl:attribute':
      return `addAttribute(${out}, ${nameOf(node, scope)}, ${textOf(node.content(), scope)});`;
    case 'xsl:element':
      return filled(`openElement(${out}, ${nameOf(node, scope)}, {})`, node, scope);
    case 'xsl:copy':
      return filled(`copyShallow(${out}, ${scope.context.node})`, node, scope);
    case 'xsl:copy-of': {
      const code = select(node, scope);
      if (code.type !== 'nodes' || !code.isOrdered) return `copyValue(${out}, ${asValue(unit, code)});`;
      return code.loop(({ node, name, value, kind }) =>
        kind === 'attribute' ? `addAttribute(${out}, ${name}, ${value});` : `copyNode(${out}, ${node});`,
      );
    }
  }
  if (node.name.startsWith('xsl:')) throw new Error(`${node.name} is not supported here`);
  const attributes = Object.keys(node.attributes).map(
    (name) => `${quote(name)}: ${valueTemplate(node.required(name), scope)}`,
  );
  return filled(`openElement(${out}, ${quote(node.name)}, {${attributes.join()}})`, node, scope);
}

function select(node: StyleNode, scope: Scope, attribute = 'select'): Code {
  return scope.compile(parseXPath(node.required(attribute)), scope);
}

function elementsIn(node: StyleNode, name?: string): StyleNode[] {
  return node
    .content()
    .filter((inner) => inner instanceof StyleNode)
    .filter((inner) => !name || inner.name === name);
}

function focusedOn(scope: Scope, context: NodeCode, position: string, size: string): Scope {
  return { ...scope, context, current: context, position, size };
}

function sortedSelection(node: StyleNode, scope: Scope): string {
  const { unit } = scope;
  const hasSelect = node.attributes.select !== undefined || node.name === 'xsl:for-each';
  const list = hasSelect ? asValue(unit, asNodes(unit, select(node, scope))) : `contentOf(${scope.context.node})`;
  const [sort, second] = elementsIn(node, 'xsl:sort');
  if (!sort) return list;
  // How text is collated differs from one processor to the next.
  if (second || sort.attributes['data-type'] !== 'number' || sort.attributes.order)
    throw new Error('only an ascending sort by one number is supported');
  return unit.hoist(() => {
    const addKey = (context: NodeCode, position: string, size: string) =>
      `keyed.push([${asNumber(unit, select(sort, focusedOn(scope, context, position, size)))}, ${context.node}]);`;
    return `const keyed = []; ${loopOver(unit, list, addKey)} return sortByNumber(keyed);`;
  });
}

/** The prefix keeps a name such as "constructor" from being found on every object. */
function parameterKey(node: StyleNode): string {
  return quote(`_${node.required('name')}`);
}

function parametersOf(node: StyleNode, scope: Scope): string {
  const entries = elementsIn(node, 'xsl:with-param').map(
    (parameter) => `${parameterKey(parameter)}: ${asValue(scope.unit, compileBinding(parameter, scope))}`,
  );
  return entries.length > 0 ? `{${entries.join()}}` : 'undefined';
}

function filled(opening: string, node: StyleNode, scope: Scope): string {
  const out = scope.unit.local();
  return `const ${out} = ${opening}; if (${out}) {${compileContent(node.content(), scope, out)} closeElement(${out});}`;
}

function fragment(content: Content, scope: Scope): string {
  return scope.unit.hoist(() => {
    const out = scope.unit.local();
    return `const ${out} = {name: '', attributes: {}, children: [], text: undefined}; ${compileContent(content, scope, out)} return ${out};`;
  });
}

function textOf(content: Content, scope: Scope): string {
  const isText = (node: Content[number]) =>
    typeof node === 'string' || ['xsl:text', 'xsl:value-of'].includes(node.name);
  if (!content.every(isText)) return `stringOf(${fragment(content, scope)})`;
  const parts = content.map((node) => {
    if (typeof node === 'string') return quote(node);
    return node.name === 'xsl:text' ? textOf(node.content(), scope) : asString(scope.unit, select(node, scope));
  });
  return parts.join(' + ') || "''";
}

function nameOf(node: StyleNode, scope: Scope): string {
  const name = node.required('name');
  return /^[A-Za-z_][\w.-]*$/.test(name) ? quote(name) : `checkedName(${valueTemplate(name, scope)})`;
}

function valueTemplate(template: string, scope: Scope): string {
  const parts = Array.from(
    template.matchAll(/\{\{|\}\}|\{((?:"[^"]*"|'[^']*'|[^}])*)\}|[^{}]+|./gs),
    ([part, expression]) => {
      if (expression !== undefined) return asString(scope.unit, scope.compile(parseXPath(expression), scope));
      if (part === '{' || part === '}') throw new Error(`"${template}" has a stray brace`);
      return quote(part === '{{' || part === '}}' ? part.slice(1) : part);
    },
  );
  return parts.join(' + ') || "''";
}
