import { mapType, unifiedNamesOf } from '../../config/map-type.js';
import { children, type Element, type Entity, type Model } from '../../tree/element.js';
import type { ScriptContext } from '../../kit/script-api.js';
import { withFoldedLosses } from './fold-losses.js';

/** What a column of a type that nobody configured is taken for. */
const FALLBACK = '@VARCHAR';

/** Carries a model from one ORM to another. See docs/guides/translating.md. */
export async function translate(model: Model, from: ScriptContext, to: ScriptContext): Promise<Model> {
  const neutral = await from.call('spellOut', model);
  if (from.has('depart')) await from.call('depart', neutral);
  unifyTypes(neutral, from);
  for (const [entity, field] of fieldsOf(neutral)) retype(entity, field, to);
  if (from.orm.settings.get('Translate/FoldsLosses') !== 'true') return to.call('adopt', neutral);
  return withFoldedLosses(to.report, (report) => to.with({ report }).call('adopt', neutral));
}

/**
 * The model as tables, with every default spelled out. A field's `type` lists its unified names,
 * the closest first, and is empty for a type that is not configured. `_written-type` has the ORM's name for it.
 */
export async function neutralForm(model: Model, from: ScriptContext): Promise<Model> {
  return unifyTypes(await from.call('spellOut', model), from);
}

function unifyTypes(neutral: Model, from: ScriptContext): Model {
  for (const [, { attributes }] of fieldsOf(neutral)) {
    attributes['_written-type'] = attributes.type ?? '';
    attributes.type = unifiedNamesOf(from.orm.dataTypes, attributes['_written-type']).join(' ');
  }
  return neutral;
}

function* fieldsOf(model: Model): Generator<[Element, Element]> {
  for (const module of children(model, 'module')) {
    for (const entity of children(module, 'entity')) {
      for (const field of children(entity, 'field')) yield [entity, field];
    }
  }
}

function retype(entity: Entity, { attributes }: Element, to: ScriptContext): void {
  const { dataTypes, caption } = to.orm;
  const names = attributes.type?.split(' ').filter(Boolean) ?? [];
  const type = mapType([...names, FALLBACK], dataTypes) ?? '';
  attributes.type = type;
  if (unifiedNamesOf(dataTypes, type).includes(names[0] ?? '')) return;
  // The column keeps the database's own type. An ORM that cannot pass that on reports it.
  if (names.length > 0 && attributes['_source-dialect'] && attributes['sql-type']) return;

  const written = attributes['_written-type'] ?? '';
  to.report({
    severity: 'loss',
    at: attributes._at,
    entity: entity.attributes.name,
    setting: `field ${attributes.name} / type`,
    ...(names.length > 0
      ? { code: 'APPROXIMATED_TYPE', message: `${caption} has no type like ${written}, so the column becomes ${type}.` }
      : {
          code: 'UNKNOWN_TYPE',
          message: `The type ${written} is not known, so the column becomes ${type}.`,
          hint: `Add <data-type name="${written}" unified-name="@…"/> to a *.skipper.cfg.xml.`,
        }),
  });
}
