// symfony hands its own behaviors to Propel as one attribute, in the format of PHP's serialize().
import type { Element, ScriptContext } from 'ormshift/kit';

const string = (text: string): string => `s:${Buffer.byteLength(text)}:"${text}";`;

export function serialize({ name, attributes, children, text = '' }: Element): string {
  if (name !== 'value') {
    const items = children.map((node, index) => {
      const key = node.attributes.key ?? String(index);
      return (/^(0|[1-9]\d*)$/.test(key) ? `i:${key};` : string(key)) + serialize(node);
    });
    return `a:${items.length}:{${items.join('')}}`;
  }
  if (attributes.type === 'null') return 'N;';
  if (attributes.type === 'boolean') return `b:${Number(text === 'true')};`;
  if (attributes.type === 'integer') return `i:${text};`;
  return attributes.type === 'float' ? `d:${text};` : string(text);
}

/** The YAML tree that `serialize` turns into `text`, if there is one. */
export function unserialize({ tree: { element } }: ScriptContext, text: string): Element | undefined {
  // One character for each byte, because serialize() counts lengths in bytes.
  const bytes = Buffer.from(text).toString('latin1');
  const token = /N;|([bid]):([^;]*);|s:(\d+):"|a:(\d+):\{/y;
  const read = (depth: number): Element | undefined => {
    const found = depth < 100 ? token.exec(bytes) : null;
    if (!found) return undefined;
    const [, letter, number = '', length, count] = found;
    if (length !== undefined) {
      const content = bytes.slice(token.lastIndex, token.lastIndex + Number(length));
      token.lastIndex += content.length + '";'.length;
      return element('value', {}, Buffer.from(content, 'latin1').toString());
    }
    if (letter === 'b') return element('value', { type: 'boolean' }, String(number === '1'));
    if (letter) return element('value', { type: letter === 'i' ? 'integer' : 'float' }, number);
    if (count === undefined) return element('value', { type: 'null' });
    const items: Element[] = [];
    while (items.length < Number(count)) {
      const key = read(depth + 1);
      const item = key && read(depth + 1);
      if (!key || !item) return undefined;
      item.attributes.key = key.text ?? '';
      items.push(item);
    }
    token.lastIndex++;
    if (items.some((item, index) => item.attributes.key !== String(index))) return element('map', {}, items);
    for (const item of items) delete item.attributes.key;
    return element('list', { _style: 'flow' }, items);
  };
  const tree = read(0);
  return tree && tree.name !== 'value' && serialize(tree) === text ? tree : undefined;
}
