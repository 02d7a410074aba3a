// What Propel's behaviors need of the tables that are there.
import {
  type Association,
  columnOf,
  fieldFor,
  type Fitter,
  type Fitting,
  is,
  keyColumnsOf,
  localColumnsOf,
  nameOf,
  needsReshape,
  obstacle,
  partsOf,
  plural,
  remove,
  reportOn,
  singular,
  translationsInTable,
  treeWithLevel,
  versionsInTable,
} from 'ormshift/kit';

/** nested_set makes accessors of these names. */
const TREE_MEMBERS = /^(parent|child|firstChild|lastChild|ancestor|descendant|sibling|branch|level|iterator)$/i;

const IN_SCHEMA = "Propel's behavior does not find an existing table in a schema.";

export const FITTERS: Record<string, Fitter> = {
  '@NESTED_SET': (fitting) => treeWithLevel(fitting) ?? freeTreeNames(fitting),

  '@SOFT_DELETE'(fitting) {
    if (fitting.context.format.name === 'propel-yaml') return;
    if (!fitting.mayReshape) return needsReshape('Propel 2 has no soft delete. It moves deleted rows to an archive.');
    fitting.migrate(
      `Deleted rows now go to the new table ${fitting.entity.attributes.table}_archive.`,
      `Move those that have a ${fitting.setting('deleted')} there.`,
    );
  },

  '@TRANSLATABLE'(fitting) {
    const { entity } = fitting;
    const found = entity.attributes.schema ? obstacle(IN_SCHEMA) : translationsInTable(fitting);
    if (found) return found;
    const { from: texts, key } = fitting.dependent() ?? {};
    if (!texts || !key) return;
    if (keyColumnsOf(entity).length !== 1) return obstacle('i18n needs a primary key of one column.');
    const locale = fieldFor(texts, fitting.setting('locale'));
    const proxied = partsOf(texts, 'field').filter((field) => !is(field, 'primary') || field === locale);
    const clash = ['locale', ...proxied.map(nameOf)].find((name) => fitting.freeName(name) !== name);
    if (clash) return obstacle(`i18n would give the class a second member ${clash}.`);
    leaveSideToPropel(key);
  },

  '@VERSIONABLE'(fitting) {
    const { entity } = fitting;
    const related = [
      ...fitting.keysTo(entity).map(({ from }) => from),
      ...partsOf(entity, 'association').flatMap((key) => fitting.classes.get(key.attributes.target ?? '') ?? []),
    ].find((table) => partsOf(table, 'behavior').some((one) => nameOf(one) === '@VERSIONABLE'));
    const change =
      related && `Propel adds columns to the table of versions, for the related versions of ${nameOf(related)}.`;
    if (change && !fitting.mayReshape) return needsReshape(change);
    const found = entity.attributes.schema ? obstacle(IN_SCHEMA) : versionsInTable(fitting);
    if (found) return found;
    if (change) fitting.migrate(change, 'Let a migration add them.');
    const { from: versions, key } = fitting.dependent() ?? {};
    if (!versions || !key) return;
    const missing = partsOf(entity, 'field').find((field) => !fieldFor(versions, columnOf(field)));
    if (missing)
      return obstacle(`Propel copies every column, and ${versions.attributes.table} lacks ${columnOf(missing)}.`);
    leaveSideToPropel(key);
  },
};

/** A side called translations or versions would repeat the behavior's own methods. */
const leaveSideToPropel = (key: Association): void => remove(key, ...partsOf(key, 'inverse'));

function freeTreeNames(fitting: Fitting): void {
  const { context, entity } = fitting;
  const keyColumns = partsOf(entity, 'association').flatMap(localColumnsOf);
  const members = [
    ...partsOf(entity, 'field').filter((field) => ![fitting.setting('level'), ...keyColumns].includes(columnOf(field))),
    ...partsOf(entity, 'association'),
    ...fitting.keysTo(entity).flatMap(({ key }) => partsOf(key, 'inverse')),
  ];
  for (const node of members.filter((member) => TREE_MEMBERS.test(singular(nameOf(member))))) {
    const stem = `${singular(nameOf(node))}${node.name === 'field' ? 'Value' : 'Node'}`;
    const name = fitting.freeName(node.name === 'inverse' ? plural(stem) : stem);
    const message = `nested_set has methods of this name, so it becomes ${name}.`;
    reportOn(context, 'warning', 'NAME_CLASH', { entity, node, message });
    node.attributes.name = name;
  }
}
