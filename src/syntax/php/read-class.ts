// A class, trait, interface or enum, with its members.
import { type Element, element } from '../../tree/element.js';
import { positionIn } from '../syntax.js';
import type { ClassNode, Holder, Span } from './layout.js';
import { lastBefore } from './outline.js';
import { type Ast, nameOf } from './parse-code.js';
import { readAnnotations } from './read-annotations.js';
import { readAttributeGroup, type Reading, readValue, spanOf } from './read-value.js';

const MODIFIER =
  /\b(public|protected|private)\s*\(\s*set\s*\)|\b(public|protected|private|var|static|readonly|final|abstract)\b(?!\\)/gi;

/** `after` is the end of the last declaration: as in PHP, any docblock since then belongs to this one. */
export function readClass(outer: Reading, node: Ast, after: number): ClassNode {
  const { scope, scanner } = outer;
  const name = scope.qualify(nameOf(node.name));
  const bases = [node.extends ?? []].flat().map((base) => scope.resolveClass(nameOf(base)));
  const parent = node.kind === 'class' ? bases[0] : undefined;
  const reading = { ...outer, self: node.kind === 'trait' ? undefined : name, parent };
  const span = spanOf(reading, node);
  const open = braceAfter(reading, span.start);
  const holder = readHolder(reading, node, span, { start: after, end: open }, 'class', {
    name,
    kind: node.kind,
    extends: parent,
    backing: nameOf(node.valueType).toLowerCase() || undefined,
    abstract: flag(node.isAbstract),
    final: flag(node.isFinal),
    readonly: flag(node.isReadonly),
  });
  const interfaces =
    node.kind === 'interface' ? bases : (node.implements ?? []).map((it) => scope.resolveClass(nameOf(it)));
  holder.children.push(...interfaces.map((name) => element('implements', { name })));
  const result: ClassNode = Object.assign(holder, { scope, body: { start: open, end: span.end }, members: [] });

  let previous = open;
  const members = [...[node.body ?? []].flat(), ...(reading.plainMembers.get(open) ?? [])];
  for (const member of members.sort((a, b) => spanOf(reading, a).start - spanOf(reading, b).start)) {
    dropEarlierAttributes(reading, member, previous);
    let { end } = spanOf(reading, member);
    const following = member.span && member.kind === 'method' ? undefined : scanner.firstCode(end);
    if (following?.kind === ';') end = following.end;
    else if (following?.kind === '{') end = scanner.closingBrace(following.start) + 1;
    for (const found of readMember(reading, member, previous, end)) {
      result.children.push(found);
      if ('head' in found) result.members.push(found as Holder);
    }
    if (member.kind !== 'method') result.propertiesEnd = end;
    if (member.kind !== 'traituse' || member.adaptations) previous = end;
  }
  return result;
}

/** The parser hands the attributes of a constant or an enum case on to the member after it. */
function dropEarlierAttributes(reading: Reading, member: Ast, after: number): void {
  if (member.span) return;
  for (const node of [member, ...(member.properties ?? [])])
    node.attrGroups = node.attrGroups?.filter((group) => spanOf(reading, group).start >= after);
}

function readMember(reading: Reading, node: Ast, after: number, end: number): Element[] {
  const constant = (name: string, it: Ast, visibility?: string | null): Element =>
    element(
      name,
      { name: nameOf(it.name), visibility: visibility || undefined },
      it.value ? [readValue(reading, it.value as Ast)] : [],
    );
  switch (node.kind) {
    case 'traituse':
      return readTraitUse(reading, node);
    case 'classconstant':
      return (node.constants ?? []).map((it) => constant('constant', it, node.visibility));
    case 'enumcase':
      return [constant('case', node)];
    case 'propertystatement':
      return readProperties(reading, node, after, end);
    case 'method':
      return readMethod(reading, node, after);
    default:
      return [];
  }
}

function readTraitUse(reading: Reading, node: Ast): Element[] {
  const _at = positionIn(reading.source, spanOf(reading, node).start);
  const traits = (node.traits ?? []).map((it) =>
    element('uses', { name: reading.scope.resolveClass(nameOf(it)), _at }),
  );
  const aliases = (node.adaptations ?? [])
    .filter((it) => it.kind === 'traitalias')
    .map((it) =>
      element('alias', {
        method: nameOf(it.method),
        name: nameOf(it.as) || undefined,
        visibility: it.visibility || undefined,
      }),
    );
  return [...traits, ...aliases];
}

function readProperties(reading: Reading, node: Ast, after: number, end: number): Holder[] {
  const properties = node.properties ?? [];
  const span = { start: spanOf(reading, node).start, end };
  const parts = properties.map((it) => ({
    start: spanOf(reading, it.name as Ast).start,
    end: spanOf(reading, it).end,
  }));
  const hooks = flag((lastBefore(reading.hooks, end)?.start ?? -1) > span.start);
  return properties.map((property, index) => {
    const docWindow = { start: parts[index - 1]?.end ?? after, end };
    if (parts.length > 1) docWindow.end = parts[index]?.end ?? end;
    const holder = readHolder(reading, property, span, docWindow, 'property', { name: nameOf(property.name), hooks });
    describe(reading, holder, parts[0]?.start ?? end);
    if (property.value) holder.children.push(element('default', {}, [readValue(reading, property.value as Ast)]));
    if (parts.length > 1) holder.statement = parts;
    return holder;
  });
}

function readMethod(reading: Reading, node: Ast, after: number): Holder[] {
  const isConstructor = nameOf(node.name).toLowerCase() === '__construct';
  if (reading.isBrief && !isConstructor) return [];
  const nameEnd = spanOf(reading, node.name as Ast).end;
  const method = readHolder(reading, node, spanOf(reading, node), { start: after, end: nameEnd }, 'method', {
    name: nameOf(node.name),
    visibility: node.visibility || 'public',
    static: flag(node.isStatic),
    abstract: flag(node.isAbstract),
  });
  if (node.body) method.body = spanOf(reading, node.body as Ast);
  if (method.body) method.end = method.body.end;
  if (!isConstructor) return [method];

  const promoted: Holder[] = [];
  const { slots } = reading.scanner.list(reading.scanner.firstCode(nameEnd)?.start ?? nameEnd);
  slots.forEach((slot, index) => {
    const parameter = node.arguments?.[index];
    if (!parameter) return;
    const docWindow = { start: slots[index - 1]?.end ?? nameEnd, end: slot.end };
    const hooks = flag((lastBefore(reading.hooks, slot.end)?.start ?? -1) > slot.start);
    const attributes = { name: nameOf(parameter.name), promoted: 'true', hooks };
    const holder = readHolder(reading, parameter, slot, docWindow, 'property', attributes);
    if (describe(reading, holder, spanOf(reading, parameter.name as Ast).start)) promoted.push(holder);
  });
  return [...promoted, method];
}

/** Gives a property the modifiers and type that stand before its name, and says whether it has any modifier. */
function describe({ scanner, scope }: Reading, { attributes, head }: Holder, nameStart: number): boolean {
  let written = scanner.text.slice(head, nameStart);
  if (/[/#]/.test(written)) written = written.replace(/\/\*[^]*?\*\/|(\/\/|#).*/g, ' ');
  attributes.visibility = 'public';
  const type = written.replace(MODIFIER, (found: string, setter?: string, word?: string, at = 0) => {
    if (written[Number(at) - 1] === '\\') return found;
    const modifier = word?.toLowerCase() ?? '';
    if (setter) attributes['set-visibility'] = setter.toLowerCase();
    else if (modifier.startsWith('p')) attributes.visibility = modifier;
    else if (modifier !== 'var') attributes[modifier] = 'true';
    return '';
  });
  const compact = type.replace(/\s+|[&.]+\s*$/g, '');
  if (compact !== '') attributes.type = scope.resolveType(compact);
  return type !== written;
}

function readHolder(
  reading: Reading,
  node: Ast,
  span: Span,
  docWindow: Span,
  name: string,
  attributes: Record<string, string | undefined>,
): Holder {
  const { source, scanner, scope, docs } = reading;
  const groups = (node.attrGroups ?? []).map((group) => readAttributeGroup(reading, group));
  const lastGroup = groups.at(-1);
  const start = groups[0]?.start ?? span.start;
  const head = lastGroup ? (scanner.firstCode(lastGroup.end)?.start ?? start) : start;
  let doc = lastBefore(docs, docWindow.end);
  if (doc && doc.start < docWindow.start) doc = undefined;
  const annotations = doc ? readAnnotations(source, doc, scope) : [];
  // A docblock with other code after it is about that code, even though PHP hands it on.
  if (doc && annotations.length === 0 && (scanner.firstCode(doc.end)?.start ?? start) < start) doc = undefined;
  const hidesDoc = doc && (lastBefore(docs, doc.start)?.start ?? -1) >= docWindow.start;
  const marks = annotations.concat(...groups.map((group) => group.marks));
  const { attributes: defined, children } = element(name, attributes, marks);
  defined._at = positionIn(source, head);
  const { end } = span;
  return { name, attributes: defined, children, start, end, head, doc, hidesDoc, annotations, groups, body: undefined };
}

function braceAfter({ scanner }: Reading, from: number): number {
  for (const token of scanner.code(from)) if (token.kind === '{') return token.start;
  return from;
}

function flag(value: boolean | undefined): string | undefined {
  return value ? 'true' : undefined;
}
