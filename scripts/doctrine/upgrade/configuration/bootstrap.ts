// Replaces what ORM 3 removed from the code that makes an entity manager: `Setup` and `EntityManager::create()`.
import { applicationText, isAtLeast, isWithin, type Upgrade } from 'ormshift/kit';
import { argumentOf, type Call } from '../../configuration/follow-php.js';
import { entriesOf, isCollection, nodeAt } from '../../configuration/nodes.js';
import { Package } from '../../configuration/package.js';
import { aliasesOfPass, SETUP_CLASS } from '../../configuration/php-drivers.js';
import { lineOf, Sources } from '../../configuration/sources.js';
import { CodeCall, isNamed } from './code-call.js';
import { asOperand, ORM_SETUP } from './code-drivers.js';
import type { Editors } from './editors.js';

const ENTITY_MANAGER = 'Doctrine\\ORM\\EntityManager';

export async function upgradeBootstrap(editors: Editors, upgrade: Upgrade): Promise<void> {
  const { context } = editors;
  const application = new Package(new Sources(context), context.root, new Map());
  for (const file of context.applicationFiles(['php']).filter((it) => isWithin(context.root, it))) {
    if (!/(Setup|EntityManager)::create|DoctrineOrmMappingsPass/.test(application.sources.text(file))) continue;
    const calls = (await application.follow(file))?.calls.filter(({ place }) => place.file === file) ?? [];
    for (const call of calls) adviseOnAliases(call, upgrade, editors);
    const own = calls.filter(
      ({ kind, owner }) => kind === 'static' && (SETUP_CLASS.test(owner) || owner === ENTITY_MANAGER),
    );
    for (const call of new Map(own.map((it) => [it.place.at, it])).values()) {
      const made = await CodeCall.of(editors, call);
      const isSameEachTime = own.filter(({ place }) => place.at === call.place.at).length === 1;
      if (made && call.owner !== ENTITY_MANAGER) replaceSetup(made, calls);
      else if (made && call.name === 'create' && isSameEachTime) replaceCreate(made, upgrade, editors);
      if (/^create(Attribute|XML|Conf)/i.test(call.name) && !/ORMSetup::/.test(upgrade.originalText(file) ?? ''))
        adviseOnCache(call, upgrade, editors);
    }
  }
}

function replaceSetup(made: CodeCall, calls: Call[]): void {
  const { call, code, site } = made;
  const isReplaced = calls.some(({ name, receiver }) => name === 'setMetadataDriverImpl' && receiver?.made === call);
  const isRemoved = /^create(Annotation|YAML)Metadata/i.test(call.name);
  if (isRemoved ? !isReplaced : !/^create(\w+Metadata)?Configuration$/.test(call.name)) return;
  if (call.owner !== ORM_SETUP) made.setClass(ORM_SETUP);
  if (!isRemoved) return;
  // The driver that this call makes is never used.
  code.replace(site.name, 'createConfiguration');
  for (const slot of [made.argument(0, 'paths'), made.argument(4, 'useSimpleAnnotationReader')])
    if (slot) made.removeArgument(slot);
}

/** `create()` took a connection or its parameters, so the first argument has to be known as one of them. */
function replaceCreate(made: CodeCall, upgrade: Upgrade, { context }: Editors): void {
  const { call, code, site } = made;
  const [connection, configuration, events] = site.list.slots;
  const [given] = call.given;
  if (!connection || !configuration || site.list.slots.some(isNamed)) return;
  const origin = given?.made;
  const isConnection = origin?.name === 'getConnection' || origin?.owner === 'Doctrine\\DBAL\\Connection';
  const isParameters = isCollection(given) || origin?.owner === 'array' || code.arrayIn(connection) !== undefined;
  // DBAL 3 has events of its own, which DBAL 4 has dropped.
  const shared = [configuration, ...(events && !isAtLeast(upgrade.releaseOf('doctrine/dbal'), 4) ? [events] : [])];
  const repeated = shared.map((slot) => made.textOf(slot));
  if (!isConnection && !(isParameters && repeated.every((text) => /^\$\w+(->\w+)*$/.test(text)))) return;

  const isInFull = code.text.startsWith('\\', site.start);
  const named = (name: string): string => (isInFull ? `\\${name}` : code.className(name, site.start));
  const parameters = [made.textOf(connection), ...repeated].join(', ');
  const first = isConnection
    ? made.textOf(connection)
    : `${named('Doctrine\\DBAL\\DriverManager')}::getConnection(${parameters})`;
  const [before, after] = [
    code.text.slice(site.list.open, connection.start),
    code.text.slice(connection.end, site.end),
  ];
  code.replace(site, asOperand(made, `new ${code.textOf(site.owner ?? site.name)}${before}${first}${after}`));
  // The step `checklist` finds it in an array that stands in the call.
  if (nodeAt(given, 'url') && !code.arrayIn(connection))
    upgrade.todo({
      rule: 'connection-url',
      file: call.place.file,
      line: lineOf(context, call.place),
      message: 'The connection has the parameter "url", which DBAL 4 ignores.',
      remedy:
        "Give getConnection() the result of (new DsnParser(['mysql' => 'pdo_mysql']))->parse($url), with your own scheme and driver.",
    });
}

/** Setup made its caches with doctrine/cache, and ORMSetup makes them with symfony/cache. */
function adviseOnCache(call: Call, upgrade: Upgrade, { context }: Editors): void {
  const cache = argumentOf(call, call.name === 'createConfiguration' ? 2 : 3, 'cache');
  const isGiven = cache !== undefined && cache.attributes.type !== 'null';
  const hasSymfonys = /"symfony\/(cache|symfony|framework-bundle)"/.test(
    applicationText(context, 'composer.json') + applicationText(context, 'composer.lock'),
  );
  if (!isGiven && hasSymfonys) return;
  upgrade.todo({
    rule: 'setup-cache',
    file: call.place.file,
    line: lineOf(context, call.place),
    message: isGiven
      ? 'ORMSetup takes a PSR-6 cache, where Setup took one of doctrine/cache.'
      : 'ORMSetup makes its caches with symfony/cache, which the application does not require.',
    remedy: isGiven
      ? "Pass a PSR-6 pool, such as symfony/cache's FilesystemAdapter."
      : 'Run composer require symfony/cache.',
  });
}

/** The pass registers its aliases with a method that ORM 3 has removed. */
function adviseOnAliases(call: Call, upgrade: Upgrade, { context }: Editors): void {
  if (entriesOf(aliasesOfPass(call)).length === 0) return;
  upgrade.todo({
    rule: 'compiler-pass-aliases',
    file: call.place.file,
    line: lineOf(context, call.place),
    message: 'This compiler pass registers aliases of namespaces, which ORM 3 does not have.',
    remedy: 'Remove its argument $aliasMap.',
  });
}
