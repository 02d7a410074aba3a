// Besides its left and right columns, a nested set needs a parent in Gedmo, and a level in the other ORMs.
import {
  columnOf,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  sameList,
} from '../../model/queries.js';
import { COPIED_SETTINGS } from '../copied-settings.js';
import { type Fitting, needsReshape, obstacle, type Obstacle } from './fitting.js';

export function treeWithParent(fitting: Fitting): void | Obstacle {
  const { entity, context, at: _at } = fitting;
  const [id, ...moreKeys] = keyFieldsOf(entity);
  if (!id || moreKeys.length > 0) return obstacle("Gedmo's tree needs a primary key of one column.");
  const scope = fitting.setting('scope');
  const keys = partsOf(entity, 'association');
  if (keys.some((key) => key.attributes.target !== nameOf(entity) && localColumnsOf(key).includes(scope ?? ''))) {
    return obstacle(`Gedmo would write the key of each tree's root into ${scope}, which points to another table.`);
  }
  const [found, ...rivals] = keys
    .filter((key) => key.attributes.target === nameOf(entity) && sameList(referencedColumnsOf(key), [columnOf(id)]))
    .filter((key) => /parent/i.test(nameOf(key) + localColumnsOf(key).join()))
    .flatMap(localColumnsOf);
  let parent = fitting.setting('parent') ?? (rivals.length === 0 ? found : undefined);
  if (!parent && !fitting.mayReshape) return needsReshape("Gedmo's tree needs a column for each row's parent.");
  const change = parent ? `Gedmo builds the tree from ${parent}` : 'The table gets a column for the parent';
  if (!parent) {
    const { element } = context.tree;
    parent = fitting.addColumn(
      'parent_id',
      Object.fromEntries(COPIED_SETTINGS.map((name) => [name, id.attributes[name]])),
    );
    entity.children.push(
      element('association', { name: fitting.freeName('parent'), kind: 'many-to-one', target: nameOf(entity), _at }, [
        element('join-column', { name: parent, references: columnOf(id), 'on-delete': 'CASCADE' }),
        element('inverse', { name: fitting.freeName('children'), _at }),
      ]),
    );
  }
  const root = scope ? `, and takes ${scope} for the key of the root` : '';
  fitting.migrate(`${change}${root}.`, `Set ${parent} to the nearest row whose bounds enclose the row's.`);
  fitting.set({ parent });
}

export function treeWithLevel(fitting: Fitting): void | Obstacle {
  const { caption } = fitting.context.orm;
  if (!fitting.setting('level')) {
    if (!fitting.mayReshape) return needsReshape(`The nested set of ${caption} needs a column for the level.`);
    const level = fitting.addColumn('level', { type: fitting.type('@INTEGER') });
    fitting.set({ level });
    fitting.migrate(`The table gets the column ${level}.`, "Set it to the number of the row's ancestors.");
  }
  const parent = fitting.setting('parent');
  if (parent) fitting.lose('parent', `${caption} moves a node by its bounds alone, and does not update ${parent}.`);
}
