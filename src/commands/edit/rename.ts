import type { Naming } from '../../kit/script-api.js';
import { child, children, type Element, type Entity } from '../../tree/element.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import type { ModelKind, Named } from './edits.js';
import { keepDerivedFromClass, keepMemberNames, keepTable } from './keep-names.js';
import { checkedClassName, checkedMemberName, nameOf, namespaceOf } from './names.js';
import { valuesOf } from './placeholders.js';
import {
  redirect,
  referencesToColumn,
  referencesToEntity,
  referencesToMember,
  valueOf,
  warnOfQueries,
} from './references.js';
import { renameRegion } from './regions-and-notes.js';
import { indexIn, memberIn } from './subject.js';
import { Templates } from './templates.js';

export interface RenameOptions extends EditOptions, Named<ModelKind | 'region'> {
  /** The new name. */
  to: string;
  /** Let the table or the column take the new name too. */
  renameColumn?: boolean;
  renameTable?: boolean;
}

/** Renames a part of the project, and every reference to it. The database keeps its names. */
export function rename(options: RenameOptions): Promise<EditResult> {
  return editProject(options, (draft) => renameIn(draft, options));
}

export async function renameIn(draft: Draft, options: RenameOptions): Promise<void> {
  if (options.kind === 'region') return renameRegion(draft, options);
  if (options.kind === 'entity') return renameEntity(draft, options);
  if (options.kind !== 'module' && options.kind !== 'index') return renameMember(draft, options);
  const entity = options.kind === 'index' ? draft.entity(options.entity ?? '', options.module) : undefined;
  const node: Element = entity ? indexIn(entity, options.name) : draft.module(options.name);
  const word = entity ? 'index' : draft.moduleWord(node);
  const rival = children(entity ?? draft.tree, node.name).find((other) => nameOf(other) === options.to);
  if (rival) throw taken(`The ${word} "${options.to}" exists already.`, rival);
  if (!options.to.trim()) refuse('The new name is empty.');
  redirect({ node, attribute: 'name', ancestors: [] }, options.to);
  draft.edits.push(`Renamed the ${word} ${options.name} to ${options.to}.`);
}

async function renameEntity(draft: Draft, options: RenameOptions): Promise<void> {
  const entity = draft.entity(options.name, options.module);
  const [from, naming] = [nameOf(entity), await draft.namingOf(entity)];
  const to = checkedClassName(options.to, namespaceOf(from));
  draft.claimEntityName(to, to === from ? undefined : entity);
  keepDerivedFromClass(draft, entity, naming);
  const references = referencesToEntity(draft, entity);
  const table = options.renameTable ? undefined : keepTable(draft, entity, naming);
  recordRename(draft, entity, entity, to, draft.entities);
  for (const reference of references) redirect(reference, to);
  if (options.renameTable && entity.attributes.table !== undefined) {
    const templates = await Templates.of(draft.run, draft.ormOf(entity));
    const values = valuesOf(draft, entity);
    entity.attributes.table = templates.create('entity', values).attributes.table ?? naming.table(to);
  }
  warnOfQueries(draft, from);
  draft.edits.push(`Renamed the entity ${from} to ${to}.${table ? ` Its table stays ${table}.` : ''}`);
}

async function renameMember(draft: Draft, options: RenameOptions): Promise<void> {
  const {
    entity,
    member: { node },
  } = memberIn(draft, options);
  const [from, to, naming] = [nameOf(node), checkedMemberName(options.to), await draft.namingOf(entity)];
  draft.claimMemberName(entity, to);
  const references = referencesToMember(draft, entity, from);
  let kept = keepMemberNames(draft, entity, node, naming);
  recordRename(
    draft,
    entity,
    node,
    to,
    draft.membersOf(entity).map((member) => member.node),
  );
  for (const reference of references) redirect(reference, to + valueOf(reference).slice(from.length));
  const isColumn = draft.ormOf(entity).settings.get('Edit/FieldsAreColumns') === 'true';
  if ((options.renameColumn || isColumn) && node.name === 'field') {
    const templates = await Templates.of(draft.run, draft.ormOf(entity));
    const values = { ...valuesOf(draft, entity), field: to };
    const column = templates.create('field', values).attributes.column ?? naming.column(to);
    for (const reference of referencesToColumn(draft, entity, kept ?? '')) redirect(reference, column);
    redirect({ node, attribute: 'column', ancestors: [] }, column);
    kept = undefined;
    followColumns(draft, entity, naming);
  }
  if (node.attributes.column === to && naming.column(to) === to) delete node.attributes.column;
  warnOfQueries(draft, from);
  const follows = isColumn && node.name === 'field' ? ' Its column is renamed too.' : '';
  const effect = kept ? ` In the database it stays ${kept}.` : follows;
  draft.edits.push(`Renamed ${from} of ${nameOf(entity)} to ${to}.${effect}`);
}

function followColumns(draft: Draft, entity: Entity, naming: Naming): void {
  for (const association of children(entity, 'association')) {
    const name = naming.association?.(association, entity);
    if (name === undefined || name === nameOf(association)) continue;
    for (const reference of referencesToMember(draft, entity, nameOf(association))) redirect(reference, name);
    association.attributes.name = name;
  }
}

/** Notes the name that the definitions have, so that the next export renames what is there instead of adding to it. */
function recordRename(draft: Draft, entity: Entity, node: Element, to: string, siblings: readonly Element[]): void {
  const rival = siblings.find((other) => other !== node && other.attributes['renamed-from'] === to);
  if (rival)
    throw taken(`${nameOf(rival)} is still called ${to} in the definitions.`, rival, 'Run "ormshift export" first.');
  const definitions = children(child(draft.tree, 'sync'), 'synced').flatMap((module) => module.children);
  const isWritten = definitions.some(({ attributes }) => attributes.ref === entity.attributes.id);
  const from = node.attributes['renamed-from'] ?? nameOf(node);
  node.attributes.name = to;
  if (isWritten && from !== to) node.attributes['renamed-from'] = from;
  else delete node.attributes['renamed-from'];
}
