// Stores values in variables, in properties, and in the entries of either.
import type { Element } from '../../tree/element.js';
import { commonValue } from './doubts.js';
import { type Frame, known, unread } from './frame.js';
import { defaultOf, propertyOf, staticSite } from './members.js';
import { calculate } from './operators.js';
import { entriesOf, entryOf, fromEntries, isOpaque, literal, NULL, put, textOf, UNREAD, type Value } from './values.js';

export async function assign(frame: Frame, node: Element): Promise<Value> {
  const [target = node, source = node] = node.children;
  const operator = node.attributes.operator?.slice(0, -1);
  const value = await frame.trace.evaluate(
    frame,
    operator ? { ...node, name: 'operation', attributes: { ...node.attributes, operator } } : source,
  );
  return assignTo(frame, target, value, node);
}

/** `$i++` and its kin. */
export async function step(frame: Frame, node: Element): Promise<Value> {
  const [target = node] = node.children;
  const before = await known(frame, target);
  const after = calculate(node.attributes.operator ?? '', [before, literal(1)]) ?? UNREAD;
  await assignTo(frame, target, after);
  return node.attributes.postfix ? before : after;
}

export async function unset(frame: Frame, { children: targets }: Element): Promise<Value> {
  for (const target of targets) {
    const last = target.name === 'chain' ? target.children.at(-1) : undefined;
    if (last?.name !== 'index') {
      await assignTo(frame, target, NULL);
      continue;
    }
    const holder = { ...target, children: target.children.slice(0, -1) };
    const [array, key] = [await known(frame, holder), await known(frame, last.children[0])];
    const rest = fromEntries(entriesOf(array).filter(([it]) => it !== textOf(key)));
    await assignTo(frame, holder, array.name === 'array' && key !== UNREAD ? rest : UNREAD);
  }
  return NULL;
}

export async function assignTo(frame: Frame, target: Element, value: Value, node: Element = target): Promise<Value> {
  if (target.name === 'entries') return takeApart(frame, target, value);
  const { host, statics } = frame.trace;
  const links = target.name === 'chain' ? target.children : [target];
  const last = links.findLastIndex(({ name }) => name !== 'index');
  const keys: (Value | undefined)[] = [];
  for (const { children } of links.slice(last + 1)) keys.push(children[0] && (await known(frame, children[0])));
  if (host.skipsUnknown && (keys.includes(UNREAD) || (value === UNREAD && keys.length > 0))) return UNREAD;
  const path = keys.map((key) => key && textOf(key));
  const changed = (earlier: Value | undefined): Value =>
    keys.includes(UNREAD) || (path.length > 0 && earlier && (isOpaque(earlier) || earlier.instance))
      ? UNREAD
      : put(earlier, path, value);
  // A variable is compared once its branch has ended, but a property outlives the frame.
  const settled = (earlier: Value | undefined): Value =>
    frame.doubts.length > 0 ? commonValue([changed(earlier), earlier]) : changed(earlier);

  const holder = links[last] ?? node;
  const { name = '' } = holder.attributes;
  if (holder.name === 'variable') {
    frame.variables.set(name, changed(frame.variables.get(name)));
    return value;
  }
  const site = holder.name === 'static-property' ? await staticSite(frame, holder) : undefined;
  if (site) {
    statics.set(site.node, settled(statics.get(site.node) ?? (await defaultOf(frame, site))));
    return value;
  }
  const owner = holder.name === 'property' ? await known(frame, { ...target, children: links.slice(0, last) }) : NULL;
  if (owner === UNREAD || (value === UNREAD && host.skipsUnknown)) return UNREAD;
  const { instance } = owner;
  if (!instance) return unread(frame, node, `the assignment${name && ` to $${name}`} is not understood`);
  const answer = host.property?.(frame, node, instance, name, value);
  if (!answer) instance.properties.set(name, settled(await propertyOf(frame, instance, name)));
  return answer ?? value;
}

/** `[$a, 'key' => $b] = $value`. */
async function takeApart(frame: Frame, { children: entries }: Element, value: Value): Promise<Value> {
  for (const [index, entry] of entries.entries()) {
    const [target, keyNode] = entry.children;
    const key = keyNode ? await known(frame, keyNode) : literal(index);
    const isKnown = value.name === 'array' && key !== UNREAD;
    if (target) await assignTo(frame, target, isKnown ? (entryOf(value, textOf(key)) ?? NULL) : UNREAD);
  }
  return value;
}
