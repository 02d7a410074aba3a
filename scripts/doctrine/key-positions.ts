// Since ORM 3.7 a member of a key can state its position, which keeps an order that the format alone would change.
import {
  type Element,
  entitiesOf,
  type Entity,
  extraOf,
  is,
  type Model,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { canAddSettingOf } from './configuration/release.js';

export const keepsKeyOrder = (context: ScriptContext): boolean => canAddSettingOf(context, 3, 7);

const keyOf = (entity: Entity): Element[] => entity.children.filter((member) => is(member, 'primary'));

const hasPositions = (entity: Entity): boolean =>
  keyOf(entity).some((member) => extraOf(member, 'key-position') !== undefined);

/** @param loadOrder The names of the key's members as Doctrine would load them. Without one, the entity is left alone. */
export async function pinKeyOrders(
  context: ScriptContext,
  model: Model,
  loadOrder: (entity: Entity, key: Element[]) => Promise<string[] | undefined> | string[],
): Promise<void> {
  const entities = entitiesOf(model);
  // The positions of a mapped superclass are sorted together with those of each subclass, so they are never mixed.
  if (!keepsKeyOrder(context) || entities.some((it) => it.attributes.kind && hasPositions(it))) return;
  const modules = partsOf(model, 'module').filter(({ attributes }) => attributes['_source-format']);
  // Only a conversion adds settings. An export writes what the project file says.
  for (const entity of modules.flatMap((module) => partsOf(module, 'entity'))) {
    const key = keyOf(entity);
    if (key.length < 2 || entity.attributes.kind || hasPositions(entity)) continue;
    const loaded = await loadOrder(entity, key);
    if (!loaded || loaded.join() === key.map(nameOf).join()) continue;
    key.forEach((member, index) => setPosition(context, member, index + 1));
  }
}

/** The XML driver loads the fields of a key before its associations. */
export const orderInXml = (_entity: Entity, key: Element[]): string[] =>
  key.toSorted((a, b) => Number(a.name === 'association') - Number(b.name === 'association')).map(nameOf);

function setPosition({ tree }: ScriptContext, member: Element, position: number): void {
  const setting = tree.element('attribute', { name: 'key-position', type: 'integer' }, String(position));
  const [extras] = partsOf(member, 'orm-attributes');
  if (extras) extras.children.push(setting);
  else member.children.push(tree.element('orm-attributes', {}, [setting]));
}
