// xslt-processor sees only the template rules of the file that it is in, lets a caller's variables leak
// into the callee, and forgets the position under xsl:apply-templates. This replaces how it picks and
// enters templates. Instructions and XPath stay its own.
import { type ExprContext, type XNode, Xslt } from 'xslt-processor';
import type { StylesheetFunctions } from './engine.js';
import { attributeOf, elementsOf, type JsStylesheet, NODE_TYPE } from './js-stylesheet.js';
import { repairFunctions } from './js-xpath-repairs.js';
import { alternativesOf, type Rule } from './load-stylesheet.js';

type Parameters = Map<string, ReturnType<ExprContext['getVariable']>>;

export class JsProcessor extends Xslt {
  private globals: ExprContext | undefined;
  private currentRule: Rule<XNode> | undefined;
  private readonly matchesByPattern = new Map<string, Set<XNode>>();

  constructor(
    private readonly stylesheet: JsStylesheet,
    private readonly functions: StylesheetFunctions,
  ) {
    super({ cData: false, escape: true, selfClosingTags: true });
  }

  /** The entry point. The template that it is given is a stand-in, since the stylesheet is loaded already. */
  protected override async xsltTransformOrStylesheet(context: ExprContext, _: XNode, output: XNode): Promise<void> {
    this.globals = context;
    repairFunctions(this.xPath, context, this.stylesheet, this.functions, (match) =>
      alternativesOf(match).flatMap((pattern) => [...this.nodesMatching(pattern)]),
    );
    for (const declaration of this.stylesheet.declarations) await this.xsltProcessContext(context, declaration, output);
    for (const variable of this.stylesheet.variables.values()) await this.xsltVariable(context, variable, true);
    await this.applyRules(context, '', new Map(), output);
  }

  protected override async xsltApplyTemplates(context: ExprContext, instruction: XNode, output: XNode): Promise<void> {
    const select = attributeOf(instruction, 'select');
    const nodes = select ? this.xPath.xPathEval(select, context).nodeSetValue() : contentOf(context);
    if (nodes.length === 0) return;
    const parameters = await this.parametersOf(context, instruction);
    const sorted = context.clone([...nodes], 0);
    this.xsltSort(sorted, instruction);
    await this.applyToEach(sorted, attributeOf(instruction, 'mode') ?? '', parameters, output);
  }

  protected override async xsltApplyImports(context: ExprContext, _: XNode, output: XNode): Promise<void> {
    await this.applyRules(context, this.currentRule?.mode ?? '', new Map(), output, this.currentRule?.precedence);
  }

  protected override async xsltCallTemplate(context: ExprContext, instruction: XNode, output: XNode): Promise<void> {
    const name = attributeOf(instruction, 'name') ?? '';
    const template = this.stylesheet.namedTemplates.get(name);
    if (!template) throw new Error(`there is no template called "${name}"`);
    await this.enter(template, context, await this.parametersOf(context, instruction), output);
  }

  /** It would set the attributes of a literal element after its content, and so last. */
  protected override async xsltPassThrough(context: ExprContext, literal: XNode, output: XNode): Promise<void> {
    if (literal.nodeType !== NODE_TYPE.element) return super.xsltPassThrough(context, literal, output);
    const node = this.outputDocument.createElement(literal.nodeName);
    output.appendChild(node);
    for (const { nodeType, nodeName, nodeValue } of literal.childNodes) {
      if (nodeType === NODE_TYPE.attribute) node.setAttribute(nodeName, this.xsltAttributeValue(nodeValue, context));
    }
    await this.xsltChildNodes(context, literal, node);
  }

  private async applyToEach(context: ExprContext, mode: string, parameters: Parameters, output: XNode): Promise<void> {
    for (let position = 0; position < context.nodeList.length; position++) {
      await this.applyRules(context.clone(context.nodeList, position), mode, parameters, output);
    }
  }

  private async applyRules(
    context: ExprContext,
    mode: string,
    parameters: Parameters,
    output: XNode,
    belowPrecedence = Infinity,
  ): Promise<void> {
    const node = context.nodeList[context.position] as XNode;
    const rule = this.stylesheet.rules.find(
      (rule) => rule.mode === mode && rule.precedence < belowPrecedence && this.matches(rule.pattern, node),
    );
    if (rule) {
      const outerRule = this.currentRule;
      this.currentRule = rule;
      await this.enter(rule.template, context, parameters, output);
      this.currentRule = outerRule;
    } else if (node.nodeType === NODE_TYPE.text || node.nodeType === NODE_TYPE.attribute) {
      output.appendChild(this.outputDocument.createTextNode(node.nodeValue));
    } else if (contentOf(context).length > 0) {
      // libxslt hands parameters on through the built-in rule, as XSLT 2.0 does.
      await this.applyToEach(context.clone(contentOf(context), 0), mode, parameters, output);
    }
  }

  private matches(pattern: string, node: XNode): boolean {
    if (pattern === '/') return node.nodeType === NODE_TYPE.document;
    if (/^[\w.-]+$/.test(pattern)) return node.nodeType === NODE_TYPE.element && node.nodeName === pattern;
    if (/^@[\w.-]+$/.test(pattern)) return node.nodeType === NODE_TYPE.attribute && `@${node.nodeName}` === pattern;
    return this.nodesMatching(pattern).has(node);
  }

  private nodesMatching(pattern: string): Set<XNode> {
    let matches = this.matchesByPattern.get(pattern);
    if (!matches) {
      const path = /^(\/|key\()/.test(pattern) ? pattern : `//${pattern}`;
      matches = new Set(this.xPath.xPathEval(path, this.globals as ExprContext).nodeSetValue());
      this.matchesByPattern.set(pattern, matches);
    }
    return matches;
  }

  private async parametersOf(context: ExprContext, instruction: XNode): Promise<Parameters> {
    const parameters: Parameters = new Map();
    for (const parameter of elementsOf(instruction).filter((node) => node.localName === 'with-param')) {
      const name = attributeOf(parameter, 'name') ?? '';
      const scope = context.clone();
      await this.xsltVariable(scope, parameter, true);
      parameters.set(name, scope.getVariable(name));
    }
    return parameters;
  }

  private async enter(template: XNode, context: ExprContext, parameters: Parameters, output: XNode): Promise<void> {
    const scope = (this.globals as ExprContext).clone(context.nodeList, context.position);
    for (const node of template.childNodes) {
      if (node.nodeType === NODE_TYPE.attribute) continue;
      const name = node.localName === 'param' && node.prefix === 'xsl' ? attributeOf(node, 'name') : undefined;
      if (name === undefined) await this.xsltProcessContext(scope, node, output);
      else if (parameters.has(name)) scope.setVariable(name, parameters.get(name) ?? '');
      else await this.xsltVariable(scope, node, true);
    }
  }
}

function contentOf(context: ExprContext): XNode[] {
  return context.nodeList[context.position]?.childNodes.filter((node) => node.nodeType !== NODE_TYPE.attribute) ?? [];
}
