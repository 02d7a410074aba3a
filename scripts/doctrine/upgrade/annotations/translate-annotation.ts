// One annotation as the attribute that builds the same object.
import {
  type ClassIndex,
  type Declared,
  type Element,
  isAtLeast,
  namespaceOf,
  qualify,
  resolveConstant,
  shortName,
  type Upgrade,
} from 'ormshift/kit';
import type { CodeReaders } from './code-readers.js';
import { arrayOf, describeTypes, fitValue, withKey } from './fit-value.js';
import { type Libraries, releaseIn, type Signature } from './libraries.js';
import { ownSignature } from './own-attributes.js';
import { withResolvedNames } from './resolve-names.js';
import { Untranslatable } from './untranslatable.js';

export interface Knowledge {
  upgrade: Upgrade;
  index: ClassIndex;
  libraries: Libraries;
  readers: CodeReaders;
}

export interface Translation {
  attribute: Element;
  signature: Signature;
  /** Those of the annotations inside it. */
  nested: Signature[];
}

/** The class of an annotation. One without an import that names no class is only a tag, and has none. */
export async function classOf(
  { index, libraries }: Knowledge,
  holder: Declared,
  { attributes }: Element,
): Promise<string | undefined> {
  const name = attributes.class ?? '';
  if (attributes.imported === undefined || libraries.around(name)) return name;
  if (!/^[A-Z]/.test(name)) return undefined;
  const near = index.near(holder.file);
  const found = (await near.find(qualify(namespaceOf(holder.name), name))) ?? (await near.find(name));
  const isAnnotation = found?.node.children.some((it) => /^(Annotation|Attribute)$/.test(it.attributes.class ?? ''));
  return isAnnotation ? found?.name : undefined;
}

/** Throws `Untranslatable` unless the result is certain. `target` is `class`, `property` or `method`. */
export async function translateAnnotation(
  knowledge: Knowledge,
  holder: Declared,
  annotation: Element,
  target: string,
): Promise<Translation> {
  const translator = new Translator({ ...knowledge, index: knowledge.index.near(holder.file) }, holder);
  const signature = await translator.signatureOf(annotation);
  if (!signature.targets.includes(target)) {
    const remedy = 'Move it to where it belongs and write it as an attribute, or remove it.';
    throw new Untranslatable(`its attribute is not allowed on a ${target}`, remedy);
  }
  return { attribute: await translator.attribute(annotation, signature), signature, nested: translator.nested };
}

class Translator {
  readonly nested: Signature[] = [];

  constructor(
    private readonly knowledge: Knowledge,
    private readonly holder: Declared,
  ) {}

  async signatureOf(annotation: Element): Promise<Signature> {
    const { upgrade, index, libraries, readers } = this.knowledge;
    const name = await classOf(this.knowledge, this.holder, annotation);
    if (name === undefined) throw new Untranslatable(`@${annotation.attributes.class} is not imported`);
    const library = libraries.around(name);
    if (
      library?.package &&
      library.until &&
      isAtLeast(upgrade.releaseOf(library.package), ...releaseIn(library.until))
    ) {
      const remedy = `Follow the upgrade notes of ${library.name}.`;
      throw new Untranslatable(`${library.package} has no such class from release ${library.until} on`, remedy);
    }
    const listed = libraries.signatureOf(name);
    if (listed) return listed;
    const declared = await index.find(name);
    if (!declared || declared.isVendor) {
      throw new Untranslatable(
        `ormshift does not know whether ${name} can be an attribute`,
        'Keep doctrine/annotations installed for it. If its library reads attributes, convert it by hand, or describe the library under <annotation-libraries> and upgrade again.',
      );
    }
    const signature = await ownSignature(index, libraries, declared);
    const [reader] = readers.of(declared.name);
    if (!reader) return signature;
    const remedy = 'Let that code read attributes too, with getAttributes(), and upgrade again.';
    throw new Untranslatable(`${reader.name} reads it only as an annotation`, remedy);
  }

  async attribute(annotation: Element, signature: Signature, { namesAll = false } = {}): Promise<Element> {
    const { error, _leftover: leftover } = annotation.attributes;
    if (error !== undefined) throw new Untranslatable(`it cannot be read: ${error.replace(/\.$/, '')}`);
    if (leftover !== undefined) throw new Untranslatable(`"${leftover}" stands outside its brackets`);
    const given = argumentsOf(annotation, signature);
    const missing = signature.required.find((name) => !given.has(name));
    if (missing) throw new Untranslatable(`the constructor of ${signature.name} requires $${missing}`);
    const children: Element[] = [];
    for (const [name, { value, isUnnamed }] of given) {
      const fitted = await this.#argument(signature, name, value);
      const isByPosition = signature.byPosition === 'always' || (signature.byPosition === 'as-written' && isUnnamed);
      if (isByPosition && name === signature.unnamed[0] && !namesAll) children.unshift(withKey(fitted, undefined));
      else children.push(withKey(fitted, name));
    }
    return { name: 'mark', attributes: { class: signature.name, notation: 'attribute' }, children };
  }

  async #argument(signature: Signature, name: string, written: Element): Promise<Element> {
    const types = signature.parameters.get(name);
    if (!types) {
      const remedy = signature.library
        ? `Look up in the upgrade notes of ${signature.library.name} what replaces ${name}, and write the attribute by hand.`
        : `Give the constructor of ${signature.name} that parameter, and upgrade again.`;
      throw new Untranslatable(`the attribute ${shortName(signature.name)} has no parameter $${name}`, remedy);
    }
    const fitted = types.includes('pairs') ? await this.#pairs(written) : await this.#typed(written, types);
    if (fitted) return fitted;
    throw new Untranslatable(`the attribute ${shortName(signature.name)} takes ${describeTypes(types)} for $${name}`);
  }

  async #typed(written: Element, types: string[]): Promise<Element | undefined> {
    const node = withKey(await this.#value(written), undefined);
    const { constant } = node.attributes;
    const job = { index: this.knowledge.index, dialect: { libraryConstant: () => undefined } };
    const resolved = constant === undefined ? undefined : await resolveConstant(job, constant, this.holder.name);
    return fitValue(node, resolved?.node ?? node, types);
  }

  async #value(written: Element): Promise<Element> {
    const node = await withResolvedNames(this.knowledge.index, this.holder, written);
    if (node.name === 'mark') {
      const signature = await this.signatureOf(node);
      this.nested.push(signature);
      const { attributes, children } = await this.attribute(node, signature);
      return { name: 'mark', attributes: { ...node.attributes, ...attributes }, children };
    }
    const children = [];
    for (const child of node.children) children.push(await this.#value(child));
    return { name: node.name, attributes: node.attributes, text: node.text, children };
  }

  /** `{@Type("int")}` as `[[Type::class, ['name' => 'int']]]`. */
  async #pairs({ name, children }: Element): Promise<Element | undefined> {
    if (name !== 'array' || children.some((it) => it.name !== 'mark')) return undefined;
    const pairs = [];
    for (const annotation of children) {
      const signature = await this.signatureOf(annotation);
      const { children: values } = await this.attribute(annotation, signature, { namesAll: true });
      const className = { name: 'value', attributes: { type: 'class' }, children: [], text: signature.name };
      pairs.push(arrayOf([className, arrayOf(values)]));
    }
    return arrayOf(pairs);
  }
}

/** An annotation's arguments, by the names of the attribute's parameters. */
function argumentsOf(annotation: Element, signature: Signature): Map<string, { value: Element; isUnnamed: boolean }> {
  const given = new Map<string, { value: Element; isUnnamed: boolean }>();
  const give = (name: string | undefined, value: Element, isUnnamed: boolean): void => {
    if (name === undefined) throw new Untranslatable('it is not certain which parameter its unnamed value is for');
    if (given.has(name)) throw new Untranslatable(`it gives ${name} twice`);
    given.set(name, { value, isUnnamed });
  };
  const unnamed = annotation.children.filter(({ attributes }) => attributes.key === undefined);
  const areJoined = signature.joinsValues && unnamed.length > 1 && unnamed[0]?.name !== 'array';
  (areJoined ? [arrayOf(unnamed)] : unnamed).forEach((value, place) => give(signature.unnamed[place], value, true));
  for (const value of annotation.children) {
    const { key } = value.attributes;
    if (key === undefined || (value.attributes.type && signature.drops.get(key) === (value.text ?? ''))) continue;
    const isDefault = key === 'value' && !signature.parameters.has(key);
    const [name, text] = (value.attributes.type && signature.replaces?.get(`${key}:${value.text}`)) || [];
    if (name) give(name, { name: 'value', attributes: { type: 'string' }, children: [], text }, false);
    else give(isDefault ? signature.unnamed[0] : (signature.renames.get(key) ?? key), value, false);
  }
  for (const [name, others] of signature.idleWithout ?? []) if (!others.some((it) => given.has(it))) given.delete(name);
  return given;
}
