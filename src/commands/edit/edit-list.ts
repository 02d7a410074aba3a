// The JSON text of a list of edits, and the places in it.
import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import { type Diagnostic, Refusal } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message-of.js';
import type { EditPath } from './read-edits.js';

type Location = Pick<Diagnostic, 'file' | 'line' | 'column'>;

export interface EditList {
  edits: unknown;
  locate(path: EditPath): Location;
}

/** `JSON.parse` decides what is valid. It tells no places, so those come from reading the text as YAML, which JSON is. */
export function parseEditList(text: string, file: string): EditList {
  const asYaml = () => parseDocument(text.replaceAll('\t', ' '), { schema: 'json' });
  const at = (offset = 0): Location => {
    const lines = text.slice(0, offset).split('\n');
    return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  };
  const locate = ([index, key]: EditPath): Location => {
    const node = index === undefined ? asYaml().contents : asYaml().get(index, true);
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    const found = pair?.key ?? node;
    return at(isNode(found) ? found.range?.[0] : 0);
  };
  try {
    return { edits: JSON.parse(text), locate };
  } catch (error) {
    const reason = messageOf(error);
    const stated = /position (\d+)/.exec(reason)?.[1];
    const offset = stated
      ? Number(stated)
      : (asYaml().errors[0]?.pos[0] ?? /,\s*[\]}]/.exec(text)?.index ?? text.length);
    const message = `This is not valid JSON: ${reason.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '')}.`;
    throw new Refusal({ code: 'SYNTAX_ERROR', ...at(offset), message });
  }
}
