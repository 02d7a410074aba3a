// To map a trait's property in its own way, a class declares it again. PHP then forgets what the trait says about it.
import {
  classesIn,
  ClassIndex,
  type Declared,
  type Element,
  lineageOf,
  nameOf,
  partsOf,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { isOfMapping, marksOf } from './plan-class.js';
import { vocabularyOf } from './rewrite-file.js';
import { classOf, type Knowledge } from './translate-annotation.js';

/** Repeats the trait's other attributes on each property that this upgrade has declared again, and lists its annotations. */
export async function carryOverFromTraits(
  context: ScriptContext,
  earlier: Knowledge,
  classes: Iterable<Declared>,
): Promise<void> {
  const knowledge = { ...earlier, index: new ClassIndex(context) };
  for (const { name, file, node } of classes) {
    const added = partsOf(node, 'uses').length > 0 ? addedProperties(knowledge, name, file, node) : [];
    const declared = added.length > 0 ? await knowledge.index.inFile(file, name) : undefined;
    if (declared) await carryOver(knowledge, declared, added);
  }
}

function addedProperties({ upgrade, index }: Knowledge, name: string, file: string, node: Element): string[] {
  const text = upgrade.originalText(file);
  if (text === undefined || text === index.context.readText(file)) return [];
  const original = classesIn(text).find((it) => nameOf(it) === name);
  const known = new Set(partsOf(original ?? node, 'property').map(nameOf));
  return partsOf(node, 'property')
    .map(nameOf)
    .filter((it) => !known.has(it));
}

async function carryOver(knowledge: Knowledge, declared: Declared, names: string[]): Promise<void> {
  const { index, libraries, upgrade } = knowledge;
  const [present, wanted]: [Element[], Element[]] = [[], []];
  for (const property of partsOf(declared.node, 'property').filter((it) => names.includes(nameOf(it)))) {
    const site = await inTrait(index, declared, nameOf(property));
    if (!site) continue;
    const own = marksOf(property, 'attribute');
    const lost = marksOf(site.node, 'attribute').filter(
      ({ attributes }) =>
        !isOfMapping(attributes.class ?? '') && !own.some((it) => it.attributes.class === attributes.class),
    );
    present.push({ name: 'property', attributes: property.attributes, children: own });
    wanted.push({ name: 'property', attributes: property.attributes, children: [...own, ...lost] });
    for (const annotation of marksOf(site.node, 'annotation')) {
      const className = await classOf(knowledge, site.holder, annotation);
      if (className === undefined || isOfMapping(className)) continue;
      upgrade.todo({
        rule: 'annotation-of-trait',
        at: property.attributes._at,
        message: `$${nameOf(property)} is now declared here for its mapping, so @${shortName(className)} in the trait ${site.holder.name} no longer applies to it.`,
        remedy: 'Repeat that annotation here.',
      });
    }
  }
  const tree = (children: Element[], head: Element[] = []): Element => ({
    name: 'php',
    attributes: {},
    children: [...head, { name: 'class', attributes: declared.node.attributes, children }],
  });
  if (wanted.length > 0)
    await index.context.merge(declared.file, tree(present), tree(wanted, libraries.all.map(vocabularyOf)), {
      syntax: 'php',
    });
}

async function inTrait(index: ClassIndex, { node, file }: Declared, property: string) {
  for (const use of partsOf(node, 'uses')) {
    const trait = await index.near(file).find(nameOf(use));
    const site = trait && (await lineageOf(index, trait)).properties.get(property);
    if (site) return site;
  }
  return undefined;
}
