// Makes an existing class extend the entity that the project says it does, or no longer extend it.
import { Editor } from '../../../syntax/php/editor.js';
import type { Holder } from '../../../syntax/php/layout.js';
import { shortName } from '../../../syntax/php/scope.js';
import { editing, replacement } from '../../../syntax/text-edits.js';
import type { CodeBase, Declaration } from './code-base.js';

const memberOf = ({ node }: Declaration, kind: string, name: string): Holder | undefined =>
  node.members.find((member) => member.name === kind && member.attributes.name === name);

/** `inherited` are the mapped members that it gets from there, and so must not declare itself. */
export async function extendClass(
  code: CodeBase,
  className: string,
  parentName: string,
  inherited: readonly string[],
): Promise<void> {
  const heir = await code.find(className);
  if (!heir) return;
  const { node, source } = heir;
  if ((await code.partsOf(heir, true)).some((one) => one.node.attributes.extends === parentName)) return;
  const own = inherited.flatMap((name) => memberOf(heir, 'property', name) ?? []);
  const parent = await code.find(parentName);
  const header = /\bclass\s+[\w\u0080-\uffff]+/i.exec(source.text.slice(node.head, node.body.start));
  const isEntangled = own.some(({ statement, attributes }) => statement ?? attributes.promoted ?? attributes.hooks);
  if (!header || node.attributes.extends || parent?.node.attributes.final || isEntangled) {
    const message = `${className} cannot be made to extend ${parentName} without further changes to the code.`;
    return code.report(source, node.head, {
      severity: 'error',
      code: 'CANNOT_MERGE',
      message,
      hint: 'Change the class yourself, then export again.',
    });
  }

  const editor = new Editor(source.text);
  const isInScope = node.scope.resolveClass(shortName(parentName)) === parentName;
  editor.insert(
    node.head + header.index + header[0].length,
    'extends',
    ` extends ${isInScope ? shortName(parentName) : `\\${parentName}`}`,
  );
  for (const { doc, start, end } of own) {
    const blankLine = /^[ \t]*\r?\n[ \t]*(?=\r?\n)/.exec(source.text.slice(end))?.[0] ?? '';
    editor.cut([{ start: Math.min(doc?.start ?? start, start), end: end + blankLine.length }]);
  }
  code.plan.write(
    source.path,
    editing(source.path, () => editor.result()),
  );
  const names = own.map(({ attributes }) => attributes.name ?? '');
  const message = `${className} now extends ${parentName}${names.map((name) => `, and inherits $${name}`).join('')}.`;
  const hidesConstructor =
    memberOf(heir, 'method', '__construct') && (!parent || memberOf(parent, 'method', '__construct'));
  code.report(source, node.head, {
    severity: hidesConstructor ? 'warning' : 'notice',
    code: 'EXTENDED_CLASS',
    entity: className,
    message,
    hint: hidesConstructor ? "Let its constructor call the parent's." : undefined,
  });
  for (const name of names) await openToHeirs(code, parentName, name);
}

/** Takes `extends` from a class, unless its code relies on the parent or gets to it through another class. */
export async function dropParent(code: CodeBase, className: string, parentName: string): Promise<void> {
  const heir = await code.find(className);
  if (!heir || !(await code.partsOf(heir, true)).some((one) => one.node.attributes.extends === parentName)) return;
  const { node, source } = heir;
  const clause = /\s+extends\s+[\w\\\u0080-\uffff]+/i.exec(source.text.slice(node.head, node.body.start));
  const callsParent = /\bparent\s*::/i.test(source.text.slice(node.body.start, node.end));
  if (!clause || callsParent || node.attributes.extends !== parentName) {
    const message = `${className} cannot stop extending ${parentName} without further changes to the code.`;
    const hint = 'Change the class yourself, then export again.';
    return code.report(source, node.head, { severity: 'error', code: 'CANNOT_MERGE', message, hint });
  }
  code.report(source, node.head, {
    severity: 'warning',
    code: 'EXTENDED_CLASS',
    entity: className,
    message: `${className} no longer extends ${parentName}.`,
    hint: 'Look for code that uses what it inherited.',
  });
  const start = node.head + clause.index;
  code.edit(source, [replacement({ start, end: start + clause[0].length })]);
}

/** The subclass's methods still use the property, so it must not stay private. */
async function openToHeirs(code: CodeBase, className: string, name: string): Promise<void> {
  const declaration = await code.find(className);
  for (const holder of declaration ? await code.partsOf(declaration, true) : []) {
    const property = memberOf(holder, 'property', name);
    const start =
      property?.attributes.visibility === 'private'
        ? property.head + holder.source.text.slice(property.head).search(/private/i)
        : -1;
    if (start >= 0) code.edit(holder.source, [replacement({ start, end: start + 'private'.length }, 'protected')]);
  }
}
