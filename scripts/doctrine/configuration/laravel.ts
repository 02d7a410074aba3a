// Reads config/doctrine.php of laravel-doctrine.
import { join } from 'node:path';
import { strategyOfClass } from './naming-strategies.js';
import { entriesOf, isUnknown, nodeAt, stringOf } from './nodes.js';
import type { Package } from './package.js';
import { driversOfShape } from './php-drivers.js';
import { trimmedName, typeNamedIn } from './settings.js';

export async function readLaravel(application: Package): Promise<void> {
  const { root, sources, settings } = application;
  const file = join(root, 'config', 'doctrine.php');
  if (!/['"]managers['"]\s*=>/.test(sources.text(file))) return;
  settings.isConfigured = true;
  const configuration = (await application.follow(file))?.results.at(-1);
  const managers = nodeAt(configuration, 'managers');
  if (!managers || isUnknown(managers)) settings.addGap({ file });
  // A service provider can add paths.
  for (const provider of application.phpFilesWith(/->\s*add(Paths|Mappings)\s*\(/))
    settings.addGap({ file: provider }, { use: 'last' });

  for (const [name, manager] of entriesOf(managers)) {
    const place = sources.placeOf(manager, { file });
    const [meta, paths, strategy] = ['meta', 'paths', 'naming_strategy'].map((key) => nodeAt(manager, key));
    const type = typeNamedIn(stringOf(meta));
    const isSimplified = /^simplified/.test(stringOf(meta) ?? '');
    const shape = {
      store: 'orm' as const,
      type,
      paths,
      isSimplified,
      extension: nodeAt(manager, 'extension'),
    };
    for (const driver of driversOfShape(shape, (path) => path && sources.folderHere(path, root))) {
      settings.drivers.push({
        ...driver,
        name,
        manager: name,
        prefix: '',
        use: type && driver.folders ? 'certain' : 'possible',
        origin: 'laravel',
        place,
        typePlace: sources.placeOf(meta, place),
        folderPlace: sources.placeOf(paths, place),
      });
    }
    // The default is laravel-doctrine's own strategy, which makes tables plural.
    settings.strategies.push({ name: strategyOfClass(stringOf(strategy)), place: sources.placeOf(strategy, place) });
    for (const [alias, node] of entriesOf(nodeAt(manager, 'namespaces')))
      if (!/^\d+$/.test(alias)) settings.aliases.set(alias, { value: trimmedName(stringOf(node) ?? ''), place });
  }
  for (const [name, node] of entriesOf(nodeAt(configuration, 'custom_types')))
    settings.types.set(name, { value: trimmedName(stringOf(node) ?? name), place: sources.placeOf(node, { file }) });
}
