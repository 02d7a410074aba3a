import type { Finding } from '../../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../../files/file-plan.js';
import { withExtension } from '../../../pipeline/run/application.js';
import type { Run } from '../../../pipeline/run/run.js';
import type { ClassNode, FileNode } from '../../../syntax/php/layout.js';
import { shortName } from '../../../syntax/php/scope.js';
import { positionIn, type SourceText } from '../../../syntax/syntax.js';
import { applyEdits, type Edit, editing } from '../../../syntax/text-edits.js';
import { children } from '../../../tree/element.js';

export interface Declaration {
  name: string;
  node: ClassNode;
  source: SourceText;
}

/** The application's PHP files, as the run has planned them so far. */
export class CodeBase {
  constructor(
    private readonly run: Run,
    readonly plan: FilePlan,
  ) {}

  /** The files in which the last part of a class name stands as a word. */
  async mentioning(className: string): Promise<{ source: SourceText; classes: Declaration[] }[]> {
    const word = new RegExp(`(?<![\\w$])${shortName(className).replace(/[^\w\u0080-\uffff]/g, '.')}(?!\\w)`, 'i');
    const files = [];
    for (const path of withExtension(this.plan.appliedTo(this.run.application.allFiles()), ['php'])) {
      const content = this.plan.read(path);
      if (!content || !word.test(content.text)) continue;
      const { source, tree } = await this.run.documents.parse(path, content, 'php');
      const classes = (tree as FileNode | undefined)?.children ?? [];
      files.push({ source, classes: classes.map((node) => ({ name: node.attributes.name ?? '', node, source })) });
    }
    return files;
  }

  async find(name: string | undefined): Promise<Declaration | undefined> {
    const files = name ? await this.mentioning(name) : [];
    return files.flatMap(({ classes }) => classes).find((one) => one.name === name);
  }

  /** A class with its traits, and with `inherited` also its ancestors and theirs. */
  async partsOf(declaration: Declaration, inherited: boolean): Promise<Declaration[]> {
    const parts = new Map([[declaration.name, declaration]]);
    for (const { node } of parts.values()) {
      for (const name of basesOf(node, inherited)) {
        const found = await this.find(name);
        if (found) parts.set(name, found);
      }
    }
    return [...parts.values()];
  }

  /** A class or trait with all that use it, and with `inherited` all that extend those. */
  async usersOf(declaration: Declaration, inherited: boolean): Promise<Declaration[]> {
    const users = new Map([[declaration.name, declaration]]);
    for (const name of users.keys()) {
      for (const one of (await this.mentioning(name)).flatMap(({ classes }) => classes))
        if (basesOf(one.node, inherited).includes(name)) users.set(one.name, one);
    }
    return [...users.values()];
  }

  edit({ path, text }: SourceText, edits: readonly Edit[]): void {
    if (edits.length > 0)
      this.plan.write(
        path,
        editing(path, () => applyEdits(text, edits)),
      );
  }

  report(source: SourceText, offset: number, finding: Finding): void {
    this.run.report({ ...finding, at: positionIn(source, offset) });
  }
}

export function basesOf(node: ClassNode, inherited: boolean): string[] {
  const traits = children(node, 'uses').map(({ attributes }) => attributes.name ?? '');
  return inherited && node.attributes.extends ? [...traits, node.attributes.extends] : traits;
}
