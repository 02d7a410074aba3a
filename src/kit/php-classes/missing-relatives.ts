// A class inherits the columns of its traits and parents. A mapping file has to list them, so it lacks the columns of
// any trait or parent that could not be read.
import type { Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { nameOf, partsOf } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';
import { ClassIndex } from './class-index.js';
import type { Dialect } from './dialect.js';
import { lineageOf } from './lineage.js';

/** Libraries whose traits and base classes have no mapping annotations or attributes. */
const MAPS_NOTHING = [
  /^(Symfony\\(Component|Contracts)|Psr|Doctrine\\(Common|Persistence|ORM|ODM))\\/,
  /^Gedmo\\\w+\\Traits\\(?!\w+(Entity|Document)(Uuid)?$)/,
  // These are mapped by their bundle's own XML files, or by a listener.
  /^(FOS\\(User|OAuthServer)Bundle|Sylius\\(Component|Resource)|Knp\\DoctrineBehaviors)\\/,
];

const MAY_HAVE_RELATIVES = /\bextends\b|\bclass\b[^]*\buse\s+[\w\\]/i;

/** For a model on its way from classes to another kind of format. Each missing class is one loss. */
export async function reportMissingRelatives(context: ScriptContext, dialect: Dialect, model: Model): Promise<void> {
  const index = new ClassIndex(context);
  const entities = partsOf(model, 'module')
    .filter(({ attributes }) => Object.values(dialect.formats).includes(attributes['_source-format'] ?? ''))
    .flatMap((module) => partsOf(module, 'entity'));
  const uses: { name: string; at: string | undefined; entity: string }[] = [];
  for (const entity of entities) {
    const file = entity.attributes._source;
    if (file && context.exists(file) && !MAY_HAVE_RELATIVES.test(context.readText(file))) continue;
    index.makeRoom();
    const declared = await (file ? index.near(file) : index).find(nameOf(entity));
    for (const { name, at } of declared ? (await lineageOf(index, declared)).missing : [])
      if (!MAPS_NOTHING.some((pattern) => pattern.test(name))) uses.push({ name, at, entity: nameOf(entity) });
  }
  for (const [name, [first, ...others]] of groupBy(uses, (it) => it.name)) {
    const users = others.length === 0 ? first?.entity : `${first?.entity} and ${others.length} more`;
    context.report({
      severity: 'loss',
      code: 'UNKNOWN_CLASS',
      at: first?.at,
      entity: others.length === 0 ? first?.entity : undefined,
      classes: [name],
      places: [first, ...others].map((it) => ({ at: it?.at, entity: it?.entity })),
      message: `${name} was not found, so any columns that it maps for ${users} would be missing in ${context.format.name}.`,
      hint: 'Run "composer install" first, or name a folder that holds it. If it maps nothing, accept this loss.',
    });
  }
}
