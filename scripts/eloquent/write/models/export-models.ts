// The model classes of an export. A new one is merged into an empty class, as any other is into its own.
import {
  ClassIndex,
  type Entity,
  type Lineage,
  lineageOf,
  nameOf,
  namespaceOf,
  partsOf,
  reportOn,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { MODEL_METHODS, traitHasMethod } from '../../model-methods.js';
import { traitsOf } from '../../models/find-models.js';
import { hasModel } from '../../queries.js';
import type { Side } from '../migrations/steps-between.js';
import type { Target } from '../target.js';
import { ClassEditor } from './class-editor.js';
import { checkEmptiedLists, followColumns } from './follow-names.js';
import { mergeRelations } from './merge-relations.js';
import { type Merge, mergeSettings } from './merge-settings.js';
import { isPivot, partsOfModel, usualParts } from './model-parts.js';
import { RelationCode } from './relation-code.js';

export async function exportModels(
  context: ScriptContext,
  [present, wanted]: [Side, Side],
  target: Target,
): Promise<void> {
  const index = new ClassIndex(context);
  const refused = new Set<string>();
  for (const entity of wanted.entities.filter(hasModel)) {
    const { _file: file = '' } = entity.attributes;
    const found = present.tables.entity(nameOf(entity));
    const former = found && hasModel(found) ? found : undefined;
    if (!former && context.exists(file) && context.readText(file).trim()) {
      const message = `The file is in the way of the model ${nameOf(entity)}.`;
      context.report({
        severity: 'error',
        code: 'CANNOT_MERGE',
        file,
        message,
        hint: 'Move it, or give the entity another name.',
      });
      continue;
    }
    const editor = former ? new ClassEditor(context.readText(file), nameOf(entity)) : emptyClass(entity);
    const declared = former && (await index.load(file, { quiet: true })).find(({ name }) => name === nameOf(entity));
    const lineage = declared && (await lineageOf(index, declared));
    const renamed = partsOf(wanted.tables.of(entity), 'field').filter(({ attributes }) => attributes._was);
    const traits = lineage ? await traitsOf(index, lineOf(lineage)) : [];
    const merge: Merge = {
      editor,
      target,
      renames: new Map(renamed.map((field) => [field.attributes._was ?? '', nameOf(field)])),
      declares(name) {
        if (name.startsWith('$')) return lineage?.properties.has(name.slice(1)) ?? false;
        const site = lineage?.methods.get(name.toLowerCase());
        return (
          editor.member('method', name) !== undefined ||
          (site !== undefined && site.holder !== declared && !site.holder.isVendor)
        );
      },
      packageWith(method) {
        if (MODEL_METHODS.has(method.toLowerCase())) return "Eloquent's Model";
        const holder = lineage?.methods.get(method.toLowerCase())?.holder;
        return holder?.isVendor ? holder.name : traits.find(({ name }) => traitHasMethod(name, method))?.name;
      },
      traitWith(name) {
        const site = lineage?.properties.get(name.slice(1));
        return site && site.owner === declared && site.holder !== declared ? site.holder.name : undefined;
      },
      refuse(
        reason,
        at = former?.attributes._at,
        hint = 'Make this change in the code, and then export with --force.',
      ) {
        // All the models of a trait have the same obstacle.
        if (refused.has(`${at} ${reason}`)) return;
        refused.add(`${at} ${reason}`);
        context.report({
          severity: 'error',
          code: 'CANNOT_MERGE',
          at,
          entity: nameOf(entity),
          message: `${nameOf(entity)} cannot be changed, because ${reason}.`,
          hint,
        });
      },
    };
    const [before, after] = [
      former ? partsOfModel(former, present.tables) : usualParts(entity),
      partsOfModel(entity, wanted.tables),
    ];
    if (former) {
      const [had, has] = [present.tables.of(former), wanted.tables.of(entity)].map((it) =>
        partsOf(it, 'field').map(nameOf),
      );
      const successorOf = (name: string): string | undefined =>
        merge.renames.get(name) ??
        (has?.includes(name) && ![...merge.renames.values()].includes(name) ? name : undefined);
      const successors = new Map(had?.map((name) => [name, successorOf(name)]));
      followColumns(merge, successors);
      checkEmptiedLists(merge, before, after, successors);
    }
    mergeSettings(merge, before, after);
    mergeRelations(
      merge,
      before.relations.map((relation) => new RelationCode(relation, former ?? entity, present.tables)),
      after.relations.map((relation) => new RelationCode(relation, entity, wanted.tables)),
    );
    if (former) warnOfRenames(context, entity, former);
    if (!former || editor.text !== context.readText(file)) context.write(file, editor.text);
  }
  for (const entity of present.entities.filter(hasModel)) {
    const successor = wanted.tables.entity(nameOf(entity));
    if (!successor || !hasModel(successor)) removeModel(context, entity);
  }
}

/** An attribute is no property of the class, so nothing shows which code means it. */
function warnOfRenames(context: ScriptContext, entity: Entity, former: Entity): void {
  for (const { name: kind, attributes } of entity.children) {
    const { _was: from, name: to } = attributes;
    const earlier = former.children.find((member) => member.name === kind && nameOf(member) === from);
    if (!earlier) continue;
    context.report({
      severity: 'warning',
      code: 'RENAMED_CODE',
      at: earlier.attributes._at,
      entity: nameOf(entity),
      message: `${from} of ${nameOf(entity)} becomes ${to}. The code that uses it is not changed.`,
      hint: `Look for ${from} in accessors, queries, factories and views.`,
    });
  }
}

function emptyClass(entity: Entity): ClassEditor {
  const name = nameOf(entity);
  const heading = namespaceOf(name) ? `namespace ${namespaceOf(name)};\n\n` : '';
  const editor = new ClassEditor(`<?php\n\n${heading}class ${shortName(name)}\n{\n}\n`, name);
  const parent = editor.nameFor(`Illuminate\\Database\\Eloquent\\${isPivot(entity) ? 'Relations\\Pivot' : 'Model'}`);
  const end = editor.endOf(editor.keyword + 1);
  editor.splice(end, end, ` extends ${parent}`);
  return editor;
}

/** Any class that extends Model is a model, so it cannot stay as a plain class does in other ORMs. */
function removeModel(context: ScriptContext, entity: Entity): void {
  const { _file: file = '' } = entity.attributes;
  const editor = new ClassEditor(context.readText(file), nameOf(entity));
  const { tokens } = editor;
  const isDeclaration = (index: number): boolean =>
    /^(class|trait|interface|enum)$/.test(tokens.word(index)) && tokens.all[index]?.parent === -1;
  if ([...tokens.all.keys()].filter(isDeclaration).length > 1) {
    const message = 'Its file declares other classes too, so it is not deleted.';
    return reportOn(context, 'error', 'CANNOT_MERGE', {
      entity,
      message,
      hint: 'Take the class out of the file by hand.',
    });
  }
  const known = new Set(['casts', ...partsOf(entity, 'association').map((relation) => nameOf(relation).toLowerCase())]);
  const own = editor.members().filter(({ kind, name }) => kind === 'method' && !known.has(tokens.word(name)));
  if (own.length > 0) {
    const message = `The class is deleted, with its methods ${own.map(({ name }) => `${tokens.all[name]?.text}()`).join(', ')}.`;
    reportOn(context, 'loss', 'LOST_SETTING', {
      entity,
      setting: 'methods',
      message,
      hint: 'Move the code that you still need, and then accept the loss.',
    });
  }
  context.delete(file);
}

const lineOf = (lineage: Lineage): Lineage[] => [lineage, ...(lineage.parent ? lineOf(lineage.parent) : [])];
