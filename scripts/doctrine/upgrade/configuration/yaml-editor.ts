// Changes the settings of a Symfony configuration file in YAML.
import type { Element } from 'ormshift/kit';
import { nodeAt } from '../../configuration/nodes.js';
import { type Edit, type SettingEditor, type SettingValue, type Spot, together } from './setting-editor.js';
import { TreeEditor } from './tree-editor.js';

export class YamlEditor extends TreeEditor implements SettingEditor {
  replace(spot: Spot, { key, value }: { key?: string; value?: SettingValue }): Edit | undefined {
    return this.#atEach(spot, (node) => () => {
      if (value !== undefined) Object.assign(node, withValue(node, value));
      if (key !== undefined) node.attributes.key = key;
    });
  }

  addInside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    return this.#atEach(spot, (node) => (canHoldEntries(node) ? () => add(node, key, value) : undefined));
  }

  addBeside(spot: Spot, key: string, value: SettingValue): Edit | undefined {
    return this.#atEach(spot, (node, parent) => {
      const existing = nodeAt(parent, key);
      const isFree = !existing || typeof value !== 'object' || canHoldEntries(existing);
      return parent.name === 'map' && isFree ? () => add(parent, key, value, node) : undefined;
    });
  }

  #atEach({ offset }: Spot, change: (node: Element, parent: Element) => Edit | undefined): Edit | undefined {
    const found = this.nodesAt(offset);
    return found.length > 0 ? together(found.map(({ node, parent }) => change(node, parent))) : undefined;
  }
}

/** Symfony takes `~` and `true` for a section with its defaults. */
const canHoldEntries = ({ name, attributes, children, text }: Element): boolean =>
  name === 'map' || (name === 'list' && children.length === 0) || attributes.type === 'null' || text === 'true';

function add(map: Element, key: string, value: SettingValue, after?: Element): void {
  if (map.name !== 'map') Object.assign(map, withValue(map, {}));
  const existing = nodeAt(map, key);
  if (!existing) map.children.splice(after ? map.children.indexOf(after) + 1 : Infinity, 0, nodeOf(key, value));
  else if (typeof value !== 'object') Object.assign(existing, withValue(existing, value));
  else for (const [inner, it] of Object.entries(value)) add(existing, inner, it);
}

function withValue({ attributes: { key = '', _at = '' } }: Element, value: SettingValue): Element {
  const node = nodeOf(key, value);
  return { text: undefined, ...node, attributes: { ...node.attributes, _at } };
}

function nodeOf(key: string, value: SettingValue): Element {
  if (typeof value === 'object')
    return { name: 'map', attributes: { key }, children: Object.entries(value).map((entry) => nodeOf(...entry)) };
  const attributes: Element['attributes'] = typeof value === 'boolean' ? { key, type: 'boolean' } : { key };
  return { name: 'value', attributes, children: [], text: String(value) };
}
