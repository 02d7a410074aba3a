import { importsIn } from '../../syntax/php/glance.js';
import { namespaceOf, qualify } from '../words.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';

/**
 * The class that `Name::class` means in an annotation of a trait. Unless the trait imports the name, Doctrine looks
 * it up in the class `self` that uses the trait, where PHP would stay in the trait's namespace, and give `name`.
 */
export async function classNamedInTrait(
  { context, index }: Job,
  trait: Declared,
  self: string,
  name: string,
): Promise<string> {
  const namespace = namespaceOf(trait.name);
  const written = namespace === '' ? name : name.slice(namespace.length + 1);
  if (self === trait.name || qualify(namespace, written) !== name) return name;
  const text = context.readText(trait.file);
  const isRelative = text.match(/[\w\\]+(?=::class\b)/g)?.includes(written) && !importsIn(text)(written);
  const user = isRelative ? await index.find(self) : undefined;
  if (!user) return name;
  const beside = await index.find(qualify(namespaceOf(self), written));
  return importsIn(context.readText(user.file))(written) ?? beside?.name ?? name;
}
