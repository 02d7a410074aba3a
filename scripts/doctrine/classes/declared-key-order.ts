import { type Element, type Entity, type Job, nameOf, partsOf } from 'ormshift/kit';

/** The key's members in the order of their class. It is unknown if a trait or a parent declares one of them. */
export async function declaredKeyOrder({ index }: Job, entity: Entity, key: Element[]): Promise<string[] | undefined> {
  const declared = await index.find(nameOf(entity));
  if (!declared || declared.file !== entity.attributes._file) return undefined;
  const names = key.map(nameOf);
  const order = partsOf(declared.node, 'property')
    .map(nameOf)
    .filter((name) => names.includes(name));
  return order.length === names.length ? order : undefined;
}
