// In ORM 2, an entity can declare a property of its mapped superclass again, with a mapping that then counts. ORM 3 rejects
// that, so the second declaration goes, and an override says what was different about its column.
import { type Element, type Entity, nameOf, partsOf, PhpTokens, remove } from 'ormshift/kit';
import { outlineOf } from '../code/outline.js';
import type { Mending } from './mending.js';

/** What an override cannot change. */
const FIXED = /^(type|primary|generator|version|enum-type|sequence|custom-generator|behavior)$/;
const ONLY_TYPE = /^\/\*\*[\s*]*(@var\s+\S+)?[\s*]*\/$/;

export async function dropRedeclarations(mending: Mending): Promise<void> {
  const { context, upgrade } = mending;
  for (const entity of mending.entities.filter((it) => !mending.isInXml(it))) {
    for (const member of entity.children.filter(isRedeclared)) {
      const { inherited, file } = (await inheritedTwin(mending, entity, member)) ?? {};
      const change = inherited && changeOf(member, inherited);
      if (!file || !change || (change === 'column' && entity.attributes.kind)) continue;
      if (entity.children.some((it) => it.name.endsWith('-override') && nameOf(it) === nameOf(member))) continue;
      const text = withoutProperty(context.readText(file), nameOf(entity), nameOf(member));
      if (text === undefined) continue;
      context.write(file, text);
      remove(entity, member);
      if (change === 'column') entity.children.push(asOverride(member));
      upgrade.excuse({ code: 'REDECLARED_MEMBER', entity: nameOf(entity), setting: `property ${nameOf(member)}` });
    }
  }
}

const isFlag = (node: Element): boolean => node.name === 'attribute' && nameOf(node) === 'redeclared';
const isRedeclared = (member: Element): boolean =>
  member.children.some(({ name, children }) => name === 'orm-attributes' && children.some(isFlag));

/** The superclass's member, if PHP's property would be the same without the entity's own declaration. */
async function inheritedTwin(
  mending: Mending,
  entity: Entity,
  member: Element,
): Promise<{ inherited?: Element; file: string } | undefined> {
  const lineage = await mending.lineageOf(entity);
  const [own, above] = [lineage, lineage?.parent].map((it) => it?.properties.get(nameOf(member)));
  if (!own || !above || own.holder !== lineage?.declared || above.visibility === 'private') return undefined;
  const hasOnlyMapping = partsOf(own.node, 'mark').every(({ attributes }) =>
    attributes.class?.startsWith('Doctrine\\ORM\\'),
  );
  const [ours, theirs] = [own, above].map(({ node }) => meaningOf(node, (name) => name !== 'mark'));
  if (!hasOnlyMapping || ours !== theirs) return undefined;
  const superclass = mending.entities.find((it) => nameOf(it) === above.owner.name);
  const inherited = superclass?.children.find((it) => it.name === member.name && nameOf(it) === nameOf(member));
  return { inherited, file: own.holder.file };
}

function changeOf(member: Element, inherited: Element): 'none' | 'column' | undefined {
  if (meaningOf(member) === meaningOf(inherited)) return 'none';
  const [ours, theirs] = [member, inherited].map((it) => meaningOf(it, (name) => FIXED.test(name)));
  return member.name === 'field' && ours === theirs ? 'column' : undefined;
}

/** A node as text, without its positions. `counts` picks among its own settings and parts. */
function meaningOf(node: Element, counts: (name: string) => boolean = () => true): string {
  const settings = Object.entries(node.attributes).filter(([name]) => !name.startsWith('_') && counts(name));
  const parts = node.children
    .flatMap((it) => (it.name === 'orm-attributes' ? it.children : it))
    .filter((it) => !isFlag(it) && counts(it.name === 'attribute' ? nameOf(it) : it.name));
  return JSON.stringify([node.name, settings.sort(), node.text, parts.map((it) => meaningOf(it))]);
}

function asOverride({ attributes, children }: Element): Element {
  const settings = Object.entries(attributes).filter(
    ([name]) => !/^(_.*|primary|generator|version|php-.*)$/.test(name),
  );
  const parts = children
    .filter(({ name }) => !FIXED.test(name))
    .map((it) => ({ ...it, children: it.children.filter((part) => !isFlag(part) && !FIXED.test(nameOf(part))) }))
    .filter((it) => it.name !== 'orm-attributes' || it.children.length > 0);
  return { name: 'field-override', attributes: Object.fromEntries(settings), children: parts };
}

/** `undefined` where more would go than the declaration, its attributes and a docblock with just its type. */
function withoutProperty(text: string, className: string, property: string): string | undefined {
  const code = new PhpTokens(text);
  const { open } = outlineOf(code).classes.find(({ name }) => name === className) ?? {};
  const variable = code.all.findIndex((it) => it.parent === open && it.text === `$${property}`);
  const before = code.all.findLastIndex(
    (it, at) => at < variable && (at === open || (it.parent === open && /^[;}]$/.test(it.text))),
  );
  const [previous, last] = [code.all[before], code.all[code.expressionEnd(variable) + 1]];
  if (variable < 0 || !previous || last?.text !== ';' || code.word(variable - 1) === ',') return undefined;
  const tokens = code.all.slice(before + 1, code.all.indexOf(last) + 1);
  const gaps = tokens.map(({ start }, at) => text.slice((tokens[at - 1] ?? previous).end, start).trim());
  const rest = /^[ \t]*(?=\r?\n)/.exec(text.slice(last.end));
  if (!rest || gaps.some((gap) => gap && !ONLY_TYPE.test(gap))) return undefined;
  const after = text.slice(last.end + rest[0].length);
  // The first member has no empty line above it.
  return text.slice(0, previous.end) + (before === open ? after.replace(/^\r?\n(?=\r?\n)/, '') : after);
}
