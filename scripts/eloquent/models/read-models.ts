// Reads the model classes of the application at `context.root`.
import { type Element, type Lineage, lowerFirst, php, type ScriptContext } from 'ormshift/kit';
import { snake } from '../inflector.js';
import type { Schema } from '../migrations/index.js';
import { findModels, type FoundModel } from './find-models.js';
import { attributesOfTrait, isLaravels } from './known-classes.js';
import type { ModelClass, Place } from './model-class.js';
import { ModelHost } from './model-host.js';
import { newModel, usualTable } from './new-model.js';
import { type Complain, readRelations } from './read-relations.js';

const ELOQUENT = 'Illuminate\\Database\\Eloquent\\';
const HINT = 'PHP is never run. Write the value as a literal or a constant, or carry it over by hand.';

export async function readModels(context: ScriptContext, schema: Schema): Promise<ModelClass[]> {
  const host = new ModelHost(context);
  const objects = new Map<FoundModel, php.Value>();
  // A relation derives its keys from the other model, so all are made before any is read.
  for (const found of await findModels(context, host.index))
    objects.set(found, await newModel(host, found, schema.version));
  const models: ModelClass[] = [];
  for (const [found, { instance }] of objects) {
    const { name: entity, node } = found.lineage.declared;
    const complain: Complain = (at = node.attributes._at, text, hint = HINT) =>
      context.report({
        severity: 'loss',
        code: 'UNREAD_CODE',
        at,
        entity,
        message: `${entity}: ${text}`,
        hint,
      });
    const settings = settingsOf(found, instance?.properties ?? new Map<string, php.Value>(), schema, complain);
    models.push({
      ...settings,
      behaviors: await behaviorsOf(host, found, instance),
      relations: await readRelations(host, found, complain),
    });
  }
  return models;
}

function settingsOf(
  found: FoundModel,
  properties: Map<string, php.Value>,
  schema: Schema,
  complain: Complain,
): Omit<ModelClass, 'behaviors' | 'relations'> {
  const { lineage, line, known } = found;
  const { name, file, node } = lineage.declared;
  const unread = (property: string, value?: php.Value): undefined =>
    void complain(
      value?.attributes._at ?? lineage.properties.get(property)?.node.attributes._at,
      `${value ? 'An entry' : 'The value'} of $${property} is not known.`,
    );
  const textOf = (property: string): string | undefined =>
    php.isOpaque(properties.get(property) ?? php.NULL) ? unread(property) : php.stringOf(properties.get(property));
  const entriesOf = (property: string): { key: string; text: string; at?: string }[] => {
    const array = properties.get(property) ?? php.EMPTY;
    if (php.isOpaque(array)) unread(property);
    return php.entriesOf(array).flatMap(([key, value]) => {
      const text = php.stringOf(value) ?? unread(property, value);
      return text === undefined ? [] : { key, text, at: value.attributes._at };
    });
  };
  const listOf = (property: string): Map<string, Place> =>
    new Map(entriesOf(property).map(({ text, at }) => [text, { at }]));

  const usual = usualTable(found, schema.version);
  const [table, connection] = [textOf('table'), textOf('connection')];
  // Laravel 10 no longer reads $dates.
  const dates = (schema.version[0] ?? 0) < 10 ? entriesOf('dates') : [];
  const casts = new Map([
    ...dates.map(({ text, at }) => [text, { cast: 'datetime', at }] as const),
    ...entriesOf('casts').map(({ key, text, at }) => [key, { cast: text, at }] as const),
  ]);
  const guarded = listOf('guarded');
  const isUnguarded =
    !known?.isPivot && !php.isTrue(properties.get('guarded')) && !php.isOpaque(properties.get('guarded') ?? php.NULL);
  guarded.delete('*');
  // A cast class may make one attribute of several columns.
  const computed = [...casts].flatMap(([attribute, { cast }]) =>
    /\\Casts?\\|Cast(:|$)/.test(cast) && !cast.startsWith(ELOQUENT) ? attribute : [],
  );
  const listed = ['appends', 'translatedAttributes'].flatMap(
    (property) => php.stringsOf(properties.get(property)) ?? [],
  );
  return {
    ...{ name, file, at: node.attributes._at, parents: line.slice(1).map(({ declared }) => declared.name) },
    isPartial: table === undefined || !isLaravels(found.base),
    isPivot: known?.isPivot ?? false,
    table: table ?? usual,
    statesTable: table !== usual,
    connection: connection === schema.connection ? undefined : connection,
    primaryKey: textOf('primaryKey') ?? 'id',
    keyType: (textOf('keyType') ?? 'int').replace(/^integer$/, 'int'),
    incrementing: php.isTrue(properties.get('incrementing')),
    casts,
    lists: { fillable: listOf('fillable'), guarded, hidden: listOf('hidden'), visible: listOf('visible') },
    isUnguarded,
    virtual: [
      ...(known ? [] : ['*']),
      ...accessorsOf(lineage),
      ...listed,
      ...computed,
      ...found.traits.flatMap((it) => attributesOfTrait(it.name)),
    ],
  };
}

/** The attributes that a method gets or sets. `*` stands for any, where the model handles them all by itself. */
function accessorsOf({ methods }: Lineage): string[] {
  return [...methods.values()].flatMap(({ name, node, holder }) => {
    if (/^(setAttribute|__set)$/.test(name) && !holder.isVendor) return '*';
    const attribute = /^[gs]et(\w+)Attribute$/.exec(name)?.[1] ?? (givesAttribute(node) ? name : undefined);
    // Eloquent finds `getLine1Attribute` for both `line1` and `line_1`.
    return attribute
      ? [snake(attribute), snake(attribute).replace(/(?<=[a-z])(?=\d)/g, '_'), lowerFirst(attribute)]
      : [];
  });
}

function givesAttribute(node: Element): boolean {
  return node.attributes.class === `${ELOQUENT}Casts\\Attribute` || node.children.some(givesAttribute);
}

async function behaviorsOf(
  host: ModelHost,
  { lineage, traits }: FoundModel,
  model?: php.Instance,
): Promise<ModelClass['behaviors']> {
  const { name: className, node } = lineage.declared;
  const columnOf = async (constant: string, usual: string): Promise<string | undefined> => {
    const expression = {
      name: 'value',
      attributes: { type: 'unknown', constant: `${className}::${constant}` },
      children: [],
    };
    const value = await php.evaluate(php.start(host, { self: lineage, late: lineage }), expression);
    return php.isOpaque(value) ? usual : php.stringOf(value);
  };
  const placeOf = (pattern: RegExp): Place | undefined => {
    const use = traits.find(({ name }) => name.startsWith(ELOQUENT) && pattern.test(name));
    return use && { at: use.at, declaredIn: use.user === className ? undefined : use.user };
  };
  const behaviors: ModelClass['behaviors'] = [];
  const columns = {
    created: await columnOf('CREATED_AT', 'created_at'),
    updated: await columnOf('UPDATED_AT', 'updated_at'),
  };
  const timestamps = model?.properties.get('timestamps') ?? php.NULL;
  if ((php.isTrue(timestamps) || php.isOpaque(timestamps)) && (columns.created ?? columns.updated))
    behaviors.push({ name: 'timestamps', columns, at: node.attributes._at });
  const softDeletes = placeOf(/\\SoftDeletes$/);
  if (softDeletes)
    behaviors.push({
      name: 'soft-deletes',
      columns: { deleted: await columnOf('DELETED_AT', 'deleted_at') },
      ...softDeletes,
    });
  for (const [name, pattern] of Object.entries({ uuids: /\\Has(Version\d)?Uuids$/, ulids: /\\HasUlids$/ })) {
    const place = placeOf(pattern);
    if (place) behaviors.push({ name, columns: {}, ...place });
  }
  return behaviors;
}
