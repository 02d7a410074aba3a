import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { DiagnosticCode } from '../../diagnostics/codes.js';
import { type Finding, Refusal, type Report, type Severity } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message-of.js';
import type { Documents } from '../../syntax/documents.js';
import type { Element } from '../../tree/element.js';
import type { EngineName, StylesheetFunctions, XsltEngine } from '../../xslt/engine.js';
import { loadEngine } from '../../xslt/load-engine.js';
import { toWire } from '../../xslt/wire-format.js';

const SEVERITIES: readonly Severity[] = ['error', 'loss', 'warning', 'notice'];

/** Runs stylesheets, takes their reports out of the result, and keeps the trace. */
export class Stages {
  /** The source nodes that were reported: each a position, followed by a space and a name if it is an attribute. */
  readonly reported = new Set<string>();
  private engine: Promise<XsltEngine> | undefined;
  private traced = 0;
  private logged = 0;

  constructor(
    private readonly options: { engine?: EngineName; trace?: string; functions: StylesheetFunctions },
    private readonly documents: Documents,
    private readonly report: Report,
  ) {}

  async transform(stylesheet: string, input: Element, report: Report): Promise<Element> {
    const label = `${basename(dirname(stylesheet))}-${basename(stylesheet).replace(/\.xslt?$/, '')}`;
    this.log(`transform with ${stylesheet}`);
    this.trace(`${label}-input`, input);
    this.engine ??= loadEngine(this.options.engine, this.report, this.options.functions);
    const output = await (await this.engine).transform(stylesheet, input);
    this.trace(`${label}-output`, output);
    this.takeReports(output, undefined, report);
    return output;
  }

  trace(label: string, tree: Element): void {
    if (!this.options.trace) return;
    const name = `${String(++this.traced).padStart(3, '0')}-${label}.xml`;
    this.writeTrace(name, `${toWire(tree, '')}\n`, 'w');
    this.log(`  ${name}`);
  }

  log(step: string): void {
    if (this.options.trace) this.writeTrace('steps.log', `${step}\n`, this.logged++ === 0 ? 'w' : 'a');
  }

  private writeTrace(name: string, text: string, flag: 'w' | 'a'): void {
    const file = join(this.options.trace ?? '', name);
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag });
    } catch (error) {
      throw new Refusal({ code: 'CANNOT_WRITE', file, message: `The trace cannot be written: ${messageOf(error)}` });
    }
  }

  private takeReports(node: Element, outerEntity: string | undefined, report: Report): void {
    const entity = node.name === 'entity' ? node.attributes.name : outerEntity;
    let hasReports = false;
    for (const inner of node.children) {
      if (inner.name === 'report') {
        hasReports = true;
        const finding = this.toFinding(inner, entity);
        if (finding) report(finding);
      } else if (inner.children.length > 0) {
        this.takeReports(inner, entity, report);
      }
    }
    if (hasReports) node.children = node.children.filter(({ name }) => name !== 'report');
  }

  private toFinding({ attributes, text = '' }: Element, entity: string | undefined): Finding | undefined {
    const { at, attribute, code = 'STYLESHEET_REPORT' } = attributes;
    if (at) this.reported.add(attribute ? `${at} ${attribute}` : at);
    if (attributes.severity === 'none') return undefined;
    return {
      severity: SEVERITIES.find((severity) => severity === attributes.severity) ?? 'error',
      code: code as DiagnosticCode,
      message: text.replace(/\s*\n\s*/g, ' ').trim(),
      hint: attributes.hint || undefined,
      at: at && attribute ? this.documents.positionOfAttribute(at, attribute) : at,
      entity: attributes.entity || entity,
      setting: attributes.setting || undefined,
      ...(attributes.topic && { topic: attributes.topic }),
      ...(attributes.class && { classes: [attributes.class] }),
    };
  }
}
