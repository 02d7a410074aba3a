import { entitiesOf, nameOf, partsOf, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { removeIdleAnnotations } from './idle-annotations.js';

export async function convertMappings(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  await upgrade.convert();
  await removeIdleAnnotations(context, upgrade);
  listUnreadable(upgrade);
}

/** The mapping file of a package's class stays, since the class cannot get attributes. */
function listUnreadable(upgrade: Upgrade): void {
  const { before, after } = upgrade;
  const converted = new Set(entitiesOf(after).map(nameOf));
  const inYaml = before.children.filter(({ attributes }) => attributes.format === 'doctrine-yaml');
  for (const entity of inYaml.flatMap((module) => partsOf(module, 'entity'))) {
    if (converted.has(nameOf(entity))) continue;
    upgrade.todo({
      rule: 'rejected-mapping',
      at: entity.attributes._at,
      message: `${nameOf(entity)} is not a class of this application, so its mapping stays in YAML, which ORM 3 cannot read.`,
      remedy: 'Run "ormshift convert" on this file with --to doctrine-xml, and load the result with an XML driver.',
    });
  }
}
