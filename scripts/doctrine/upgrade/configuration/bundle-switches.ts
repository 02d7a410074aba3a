// Turns on the settings of DoctrineBundle that ORM 3 makes compulsory, so that ORM 2 behaves alike until it is replaced.
import { isAtLeast, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { entriesOf, isOff, nodeAt } from '../../configuration/nodes.js';
import { lineOf } from '../../configuration/sources.js';
import { findBundleSetting, setBundleSetting } from './bundle-settings.js';

const ORM = ['doctrine', 'orm'];

/** Each setting, whether every entity manager has its own, and the releases from which it can be turned on. */
const SWITCHES: { key: string; isPerManager: boolean; needs: Record<string, number[]> }[] = [
  {
    key: 'report_fields_where_declared',
    isPerManager: true,
    needs: { 'doctrine/doctrine-bundle': [2, 10], 'doctrine/orm': [2, 16] },
  },
  {
    key: 'enable_lazy_ghost_objects',
    isPerManager: false,
    needs: {
      'doctrine/doctrine-bundle': [2, 8],
      'doctrine/orm': [2, 14],
      'doctrine/persistence': [3, 1],
      'symfony/var-exporter': [6, 2],
    },
  },
];

export async function turnOnSwitches(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  if (!upgrade.installed('doctrine/doctrine-bundle') || isAtLeast(upgrade.installed('doctrine/orm'), 3)) return;
  const sections = (await findBundleSetting(context, ORM)).filter(({ isGeneral }) => isGeneral);
  const managers = new Set(
    sections.flatMap(({ node }) => entriesOf(nodeAt(node, 'entity_managers')).map(([name]) => name)),
  );
  // A manager's setting directly under `orm` would make a default manager where there is none.
  const hasManager =
    managers.size > 0 || sections.some(({ node }) => nodeAt(node, 'mappings') ?? nodeAt(node, 'auto_mapping'));
  for (const { key, isPerManager, needs } of hasManager ? SWITCHES : []) {
    const isPossible = Object.entries(needs).every(([name, lowest]) => isAtLeast(upgrade.installed(name), ...lowest));
    const paths = isPerManager && managers.size > 0 ? [...managers].map((name) => ['entity_managers', name]) : [[]];
    for (const keys of paths.map((path) => [...ORM, ...path, key])) {
      if (isPossible && (await setBundleSetting(context, keys, true))) continue;
      for (const { place } of (await findBundleSetting(context, keys)).filter(({ node }) => isOff(node)))
        upgrade.todo({
          rule: 'bundle-setting',
          file: place.file,
          line: lineOf(context, place),
          message: `With ORM 3, DoctrineBundle refuses "${key}: false".`,
          remedy: 'Remove the setting when you install ORM 3.',
        });
    }
  }
}
