// Doctrine's reader finds the class of a constant in more places than PHP does, so each is looked up again.
import { type ClassIndex, type Declared, type Element, namespaceOf, shortName } from 'ormshift/kit';
import { Untranslatable } from './untranslatable.js';

const PHP_CLASSES =
  /^(DateTime(Immutable|Interface|Zone)?|DateInterval|PDO|NumberFormatter|IntlDateFormatter|Spoofchecker|stdClass|ArrayObject|ArrayAccess|Traversable|Countable|Stringable|SplFileInfo)$/;

/** A copy of a value whose constants, in its key too, name the classes that the annotation meant. */
export async function withResolvedNames(index: ClassIndex, holder: Declared, node: Element): Promise<Element> {
  const copy = { ...node, attributes: { ...node.attributes } };
  const { attributes } = copy;
  const resolved = async (constant: string): Promise<string> => {
    const [, owner, member] = /^([\w\\]+)(::\w+)$/.exec(constant) ?? [];
    return owner === undefined ? constant : `${await classMeant(index, holder, owner)}${member}`;
  };
  if (attributes.type === 'class') copy.text = await classMeant(index, holder, node.text ?? '');
  if (attributes.constant !== undefined) attributes.constant = await resolved(attributes.constant);
  if (attributes['key-constant'] !== undefined)
    attributes.key = attributes['key-constant'] = await resolved(attributes['key-constant']);
  return copy;
}

/** `name` is what the PHP reader made of it: in the holder's namespace if it was a single word without an import. */
async function classMeant(index: ClassIndex, holder: Declared, name: string): Promise<string> {
  const namespace = namespaceOf(holder.name);
  const word = shortName(name);
  if (word === 'self') return word;
  if (namespace === '' || (await index.find(name))) return name;
  if (namespaceOf(name) !== namespace) return (await index.find(`${namespace}\\${name}`))?.name ?? name;
  if (PHP_CLASSES.test(word) || (await index.find(word))) return word;
  throw new Untranslatable(`it names the class ${word}, which was not found`, 'Import that class, and upgrade again.');
}
