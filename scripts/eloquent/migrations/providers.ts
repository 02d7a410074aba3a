// What service providers set up for migrations: the builder's defaults, macros, and further folders.
import { basename, relative, resolve } from 'node:path';
import { lineageOf, php, type ScriptContext } from 'ormshift/kit';
import type { MigrationHost } from './host.js';
import { invocationOf } from './runtime/objects.js';

const MATTERS =
  /defaultStringLength|defaultMorphKeyType|morphUsingU|defaultTimePrecision|useNativeSchemaOp|loadMigrationsFrom|(Blueprint|Schema|DB)::macro/i;

const FOLLOWED = /^(self|static|parent|Schema|Config|App|DB)$|^Illuminate\\/;

/** Gives the folders and files that providers name with `loadMigrationsFrom()`. */
export async function bootProviders(main: MigrationHost): Promise<string[]> {
  const { context, index, replay } = main;
  const paths: string[] = [];
  const host: php.Host = {
    index,
    callFunction: (call) => main.callFunction(call),
    property: (...given) => main.property(...given),
    // A provider names much of the application, and none of that is of interest.
    callStatic: (call, owner) => (FOLLOWED.test(owner) ? main.callStatic(call, owner) : php.UNREAD),
    construct: () => php.UNREAD,
    callMethod(call, receiver) {
      if (call.name.toLowerCase() !== 'loadmigrationsfrom') return main.callMethod(call, receiver);
      const given = php.stringsOf(invocationOf(call).argument(0, 'paths'));
      paths.push(...(given ?? []).map((path) => resolve(context.root, path)));
      return given
        ? php.NULL
        : replay.gap(
            call.node.attributes._at,
            undefined,
            'This folder of migrations is not known, so they are not read.',
            'Give the path as a literal, or with __DIR__ or database_path().',
          );
    },
  };
  for (const file of providersIn(context)) {
    replay.current = { file };
    for (const declared of await index.load(file, { quiet: true })) {
      const lineage = await lineageOf(index, declared);
      const provider = php.instantiate(lineage);
      for (const name of declared.node.attributes.abstract ? [] : ['register', 'boot'])
        if (lineage.methods.has(name))
          await php.callMethod({ frame: php.start(host), node: declared.node, name, given: [] }, provider);
    }
  }
  return paths;
}

/** The providers that matter, and those that extend one of them. */
function providersIn(context: ScriptContext): string[] {
  const all = context.applicationFiles(['php']).filter((file) => {
    const path = relative(context.root, file);
    return path.includes('Provider') && !/(^|[\\/])(tests?|stubs?)[\\/]/i.test(path);
  });
  const found = new Set(all.filter((file) => MATTERS.test(context.readText(file))));
  for (const parent of found)
    for (const file of all) if (context.readText(file).includes(`extends ${basename(parent, '.php')}`)) found.add(file);
  return [...found];
}
