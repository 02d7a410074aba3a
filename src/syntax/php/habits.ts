// How a file writes what it has, for new text to follow.
import { walk } from '../../tree/element.js';
import type { Editor } from './editor.js';
import type { ClassNode, FileNode, ValueNode } from './layout.js';

export function indentOf(editor: Editor, node: ClassNode): string {
  const outer = editor.indentation(node.head);
  const member = node.members.find(
    ({ start, attributes }) => !attributes.promoted && editor.margin(start) !== undefined,
  );
  const inner = member && editor.indentation(member.start).slice(outer.length);
  return inner || (/^\t/m.test(editor.text) ? '\t' : '    ');
}

export function prefersDoubleQuotes(text: string, file: FileNode): boolean {
  let lead = 0;
  for (const holder of file.children.flatMap((node) => [node, ...node.members])) {
    for (const mark of holder.groups.flatMap((group) => group.marks)) {
      walk(mark, (node) => {
        const quote = text[(node as ValueNode).start];
        lead += Number(quote === '"') - Number(quote === "'");
      });
    }
  }
  return lead > 0;
}
