// ORM 3's underscore strategy also splits after a digit, as ORM 2's number-aware one does.
import { type Element, entitiesOf, nameOf, type ScriptContext, shortName, type Upgrade } from 'ormshift/kit';
import type { Settings } from '../../configuration/settings.js';
import { findBundleSetting, setBundleSetting } from './bundle-settings.js';

const SERVICE = 'doctrine.orm.naming_strategy.underscore';

/** Only where no name has a capital after a digit. The step `compatibility` takes care of those that do. */
export async function useNumberAwareStrategy(
  context: ScriptContext,
  upgrade: Upgrade,
  settings: Settings,
): Promise<void> {
  if (!settings.strategies.some(({ name }) => name === 'underscore')) return;
  const names = [upgrade, ...upgrade.lenders]
    .flatMap(({ after }) => entitiesOf(after))
    .flatMap((entity) =>
      [entity, ...entity.children].flatMap((it: Element) => [nameOf(it), it.attributes.target ?? '']),
    );
  if (names.some((name) => /\d[A-Z]/.test(shortName(name)))) return;
  const managers = new Set(settings.drivers.flatMap(({ manager }) => manager ?? []));
  for (const path of [[], ...[...managers].map((name) => ['entity_managers', name])]) {
    const keys = ['doctrine', 'orm', ...path, 'naming_strategy'];
    const found = await findBundleSetting(context, keys);
    if (found.some(({ isGeneral }) => isGeneral) && found.every(({ node }) => node.text === SERVICE))
      await setBundleSetting(context, keys, `${SERVICE}_number_aware`);
  }
}
