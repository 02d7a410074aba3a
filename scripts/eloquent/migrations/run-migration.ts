// Follows the `up()` of one migration.
import { lineageOf, php } from 'ormshift/kit';
import { studly } from '../inflector.js';
import { migrationName } from './find-migrations.js';
import type { MigrationHost } from './host.js';

export async function runMigration(host: MigrationHost, file: string): Promise<void> {
  const { replay, index } = host;
  replay.current = { file };
  const node = await index.context.read(file);
  if (!node) return;
  const frame = php.start(host);
  const call = (name: string): php.Call => ({ frame, node, name, given: [] });
  let migration = await php.include(frame, file, node);
  if (!migration.instance) {
    const classes = (await index.load(file)).filter((it) => it.node.attributes.kind === 'class');
    const name = studly(migrationName(file).split('_').slice(4).join('_')).toLowerCase();
    const declared = classes.find((it) => it.name.toLowerCase() === name) ?? classes.at(-1);
    if (declared) migration = await php.constructFrom(call('__construct'), await lineageOf(index, declared));
  }
  const lineage = migration.instance?.lineage;
  if (!lineage?.methods.has('up')) {
    const parent = lineage?.missing.find(({ name }) => !name.startsWith('Illuminate\\'))?.name;
    const what = parent ? `Its up() is in ${parent}, which was not found` : 'The file gives no class';
    if (parent ?? !lineage)
      replay.gap(
        node.attributes._at,
        undefined,
        `${what}, so the migration is left out.`,
        'Run "composer install", or check its tables by hand.',
      );
    return;
  }
  const runs =
    lineage.methods.has('shouldrun') && replay.release.isAtLeast(12)
      ? await php.callMethod(call('shouldRun'), migration)
      : php.literal(true);
  if (php.isOpaque(runs))
    frame.doubts = [{ choice: { node: lineage.methods.get('shouldrun')?.node ?? node, kind: 'branch' }, way: 0 }];
  else if (!php.isTrue(runs)) return;
  // Since Laravel 8, the connection that a migration names is the default while it runs.
  if (replay.release.isAtLeast(8))
    replay.current.connection = php.stringOf(await php.callMethod(call('getConnection'), migration)) || undefined;
  await php.callMethod(call('up'), migration);
  const { stop } = frame.trace;
  if (stop)
    replay.gap(
      stop.node.attributes._at,
      undefined,
      `The migration is followed only up to here, because ${stop.reason}.`,
    );
}
