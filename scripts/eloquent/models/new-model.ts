// The properties that a new object of a model has, after Eloquent has read its attributes and run its initializers.
import { type Element, partsOf, php, shortName, upperFirst } from 'ormshift/kit';
import { naming, pivotTableOf } from '../conventions.js';
import { plural, snake } from '../inflector.js';
import type { FoundModel } from './find-models.js';
import { HAS_PARENT } from './known-classes.js';
import { merged, type ModelHost } from './model-host.js';

const ATTRIBUTES = 'Illuminate\\Database\\Eloquent\\Attributes\\';
const LISTS = ['fillable', 'hidden', 'visible', 'appends'];

type Properties = Map<string, php.Value>;

export async function newModel(host: ModelHost, found: FoundModel, version: number[]): Promise<php.Value> {
  const { lineage, known } = found;
  const isUnguarded = known?.isPivot ?? known?.isUnguarded;
  const properties: Properties = new Map(
    Object.entries({
      table: php.literal(known?.table ?? null),
      connection: php.NULL,
      primaryKey: php.literal('id'),
      keyType: php.literal(known?.hasStringKey ? 'string' : 'int'),
      incrementing: php.literal(!known?.isPivot && !known?.hasStringKey),
      timestamps: php.literal(true),
      guarded: php.listOf(isUnguarded ? [] : [php.literal('*')]),
      ...Object.fromEntries([...LISTS, 'casts', 'dates', 'translatedAttributes'].map((name) => [name, php.EMPTY])),
    }),
  );
  const frame = php.start(host, { self: lineage, late: lineage });
  for (const name of properties.keys()) {
    const site = lineage.properties.get(name);
    if (!site || (site.holder.isVendor && known)) continue;
    properties.set(
      name,
      (await php.propertyOf(frame, { native: '', lineage, properties: new Map() }, name)) ?? php.NULL,
    );
  }
  await applyAttributes(frame, found, properties);
  if (!php.isSet(properties.get('table'))) properties.set('table', php.literal(usualTable(found, version)));

  const model = host.register(lineage, properties, namesakeOf(found));
  const initializers = found.traits.map(({ name }) => `initialize${shortName(name)}`);
  if (lineage.methods.has('casts'))
    properties.set('casts', merged(properties.get('casts'), await host.call(model, 'casts')));
  for (const name of [...new Set(initializers), '__construct'])
    if (lineage.methods.has(name.toLowerCase())) await host.call(model, name);
  for (const [name, getter] of Object.entries(GETTERS)) properties.set(name, await host.call(model, getter));
  return model;
}

/** A model may override these, in place of setting the property. */
const GETTERS = {
  table: 'getTable',
  connection: 'getConnectionName',
  primaryKey: 'getKeyName',
  keyType: 'getKeyType',
  incrementing: 'getIncrementing',
  timestamps: 'usesTimestamps',
  dates: 'getDates',
};

/** The class from whose name Eloquent derives the table and the foreign key. */
function namesakeOf({ lineage, line, traits }: FoundModel): string {
  const heir = traits.findLast(({ name }) => HAS_PARENT.test(name))?.user;
  const parent = line.find(({ declared }) => declared.name === heir)?.parent;
  return (parent ?? lineage).declared.name;
}

export function usualTable(found: FoundModel, [major = 0, minor = 0]: number[]): string {
  const name = namesakeOf(found);
  if (found.known?.isPivot) return pivotTableOf(name);
  // Before Laravel 5.8 the whole name was looked up, so that UserFeedback had the table user_feedbacks.
  return major === 5 && minor < 8 ? snake(plural(shortName(name))) : naming.table(name);
}

/** Laravel 13 takes an attribute from the nearest class that has it, or that uses a trait which has it. */
function attributeOf({ line }: FoundModel, name: string): Element | undefined {
  return line
    .flatMap(({ declared, holders }) => {
      const used = partsOf(declared.node, 'uses').map(({ attributes }) => attributes.name);
      return [declared, ...[...holders].filter((holder) => used.includes(holder.name))];
    })
    .flatMap(({ node }) => partsOf(node, 'mark'))
    .find(({ attributes }) => attributes.class === ATTRIBUTES + name && attributes.notation === 'attribute');
}

async function applyAttributes(frame: php.Frame, found: FoundModel, properties: Properties): Promise<void> {
  const argumentsOf = async (name: string): Promise<php.Arguments | undefined> => {
    const mark = attributeOf(found, name);
    const given: php.Arguments = [];
    for (const node of mark?.children ?? [])
      given.push({ key: node.attributes.key, value: await php.evaluate(frame, node) });
    return mark && given;
  };
  const namesOf = (given: php.Arguments): php.Value =>
    given[0]?.value.name === 'array' ? given[0].value : php.listOf(given.map(({ value }) => value));
  const replace = (name: string, usual: string, value: php.Value | undefined): void => {
    if (php.isSet(value) && php.textOf(properties.get(name)) === usual) properties.set(name, value);
  };

  const table = (await argumentsOf('Table')) ?? [];
  const [name, key, keyType, incrementing, timestamps] = ['name', 'key', 'keyType', 'incrementing', 'timestamps'].map(
    (parameter, position) => php.argumentFor(table, parameter, position),
  );
  const { declared, properties: sites } = found.lineage;
  const hasOwn = partsOf(declared.node, 'mark').some(({ attributes }) => attributes.class === `${ATTRIBUTES}Table`);
  if (hasOwn && sites.get('table')?.owner !== declared) properties.set('table', php.NULL);
  replace('table', '', name);
  replace('connection', '', (await argumentsOf('Connection'))?.[0]?.value);
  replace('primaryKey', 'id', key);
  replace('keyType', 'int', keyType);
  replace('timestamps', '1', attributeOf(found, 'WithoutTimestamps') ? php.literal(false) : timestamps);
  const counts = attributeOf(found, 'WithoutIncrementing') ? php.literal(false) : incrementing;
  if (php.isSet(counts)) properties.set('incrementing', counts);
  for (const list of LISTS) {
    const given = await argumentsOf(upperFirst(list));
    if (given) properties.set(list, merged(properties.get(list), namesOf(given)));
  }
  const guarded = attributeOf(found, 'Unguarded') ? [] : await argumentsOf('Guarded');
  const isUsual = php.stringsOf(properties.get('guarded'))?.join() === (found.known?.isPivot ? '' : '*');
  if (guarded && isUsual) properties.set('guarded', namesOf(guarded));
}
