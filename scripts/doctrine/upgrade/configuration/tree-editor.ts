// Changes a copy of a YAML or XML file's tree, and leaves it to the merger to put the difference into the text.
import type { Element, ScriptContext } from 'ormshift/kit';
import { offsetOf, syntaxOf } from '../../configuration/sources.js';

export class TreeEditor {
  readonly #wanted: Element;

  constructor(
    readonly context: ScriptContext,
    readonly file: string,
    readonly present: Element,
  ) {
    this.#wanted = context.tree.clone(present);
  }

  /** There are several where YAML repeats an anchor. */
  protected nodesAt(offset: number): { node: Element; parent: Element }[] {
    const found: { node: Element; parent: Element }[] = [];
    this.context.tree.walk(this.#wanted, (parent) => {
      for (const node of parent.children) if (offsetOf(node.attributes._at) === offset) found.push({ node, parent });
    });
    return found;
  }

  save(): Promise<void> {
    return this.context.merge(this.file, this.present, this.#wanted, { syntax: syntaxOf(this.file) });
  }
}
