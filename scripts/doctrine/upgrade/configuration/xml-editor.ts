// Changes the settings of a Symfony configuration file in XML, where a setting is an attribute or an element.
import type { Element } from 'ormshift/kit';
import type { Edit, SettingEditor, SettingValue, Spot } from './setting-editor.js';
import { TreeEditor } from './tree-editor.js';

export class XmlEditor extends TreeEditor implements SettingEditor {
  replace(spot: Spot, { key, value }: { key?: string; value?: SettingValue }): Edit | undefined {
    const { node, attribute } = this.#find(spot);
    if (!node || typeof value === 'object') return undefined;
    return () => {
      if (attribute) {
        const text = String(value ?? node.attributes[attribute]);
        if (key !== undefined) delete node.attributes[attribute];
        node.attributes[key === undefined ? attribute : dashed(key)] = text;
        return;
      }
      if (value !== undefined) node.text = String(value);
      if (key !== undefined) node.attributes._name = dashed(key);
    };
  }

  addInside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    const { node } = this.#find(spot);
    return node && !node.text?.trim() ? () => add(node, key, value) : undefined;
  }

  addBeside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    const { node, parent, attribute } = this.#find(spot);
    const holder = attribute ? node : parent;
    return holder && (() => add(holder, key, value));
  }

  /** An attribute has the position of its element. */
  #find({ key, offset }: Spot): { node?: Element; parent?: Element; attribute?: string } {
    const [found] = this.nodesAt(offset);
    return { ...found, attribute: [dashed(key), key].find((name) => found?.node.attributes[name] !== undefined) };
  }
}

const dashed = (key: string): string => key.replaceAll('_', '-');

function add(node: Element, key: string, value: SettingValue): void {
  if (typeof value !== 'object') node.attributes[dashed(key)] = String(value);
  else if (key !== 'mappings') addElement(node, key, value);
  else for (const [name, it] of Object.entries(value)) addElement(node, 'mapping', { name, ...(it as object) });
}

function addElement(parent: Element, key: string, entries: Record<string, SettingValue>): void {
  const { _namespace = '', _prefix } = parent.attributes;
  const attributes = { _name: dashed(key), _namespace, ...(_prefix && { _prefix }) };
  const node: Element = { name: '_element', attributes, children: [] };
  for (const [inner, value] of Object.entries(entries)) add(node, inner, value);
  parent.children.push(node);
}
