// Stands for Eloquent's Model while the code of an application's models is followed.
import { type Lineage, php } from 'ormshift/kit';
import { naming } from '../conventions.js';
import { Runtime } from '../migrations/index.js';
import { RelationCalls } from './relation-calls.js';

const MODEL = 'EloquentModel';

/** The methods that only give a property. */
const GETTERS = new Map(
  Object.entries({
    gettable: 'table',
    getkeyname: 'primaryKey',
    getkeytype: 'keyType',
    getincrementing: 'incrementing',
    getconnectionname: 'connection',
    usestimestamps: 'timestamps',
    getcasts: 'casts',
    getdates: 'dates',
    getfillable: 'fillable',
    getguarded: 'guarded',
    gethidden: 'hidden',
    getvisible: 'visible',
  }),
);

export class ModelHost extends Runtime {
  readonly relations = new RelationCalls(this);
  /** By class name in lower case, the properties of a new object of each model. */
  readonly #models = new Map<string, php.Instance>();
  readonly #namesakes = new Map<string, string>();

  /** The code of packages is left alone, so that an application reads the same with and without vendor/. */
  readonly isFollowed: php.Host['isFollowed'] = ({ holder }) => !holder.isVendor;

  register(lineage: Lineage, properties: Map<string, php.Value>, namesake: string): php.Value {
    this.#namesakes.set(lineage.declared.name, namesake);
    const instance = { native: MODEL, lineage, properties };
    this.#models.set(lineage.declared.name.toLowerCase(), instance);
    return php.objectOf(instance);
  }

  /** A new object, or `undefined` for a class that is no model of the application. */
  create(className: string): php.Value | undefined {
    const model = this.#models.get(className.toLowerCase());
    return model && php.objectOf({ ...model, properties: new Map(model.properties) });
  }

  /** Calls a method of a model, whether that is the application's or Eloquent's. */
  call(model: php.Value, name: string, ...given: php.Value[]): Promise<php.Value> {
    const lineage = model.instance?.lineage;
    const node = { name: 'call', attributes: {}, children: [] };
    const frame = php.start(this, { self: lineage, late: lineage, file: lineage?.declared.file });
    return php.callMethod({ frame, node, name, given: php.argumentsFrom(...given) }, model);
  }

  /** The class after which the foreign keys to a model are named. */
  namesakeOf(className: string): string {
    return this.#namesakes.get(className) ?? className;
  }

  keyOf(className: string): string {
    return php.stringOf(this.#models.get(className.toLowerCase())?.properties.get('primaryKey')) ?? 'id';
  }

  override construct(call: php.Call, className: string): php.Answer {
    const name = /^(self|static)$/.test(className) ? call.frame.late?.declared.name : className;
    return this.create(name ?? '') ?? super.construct(call, className);
  }

  override async callFunction(call: php.Call): Promise<php.Value | undefined> {
    const className = call.given[0]?.value.instance?.lineage?.declared.name;
    return call.name === 'get_class' && className ? php.literal(className) : super.callFunction(call);
  }

  override callMethod(call: php.Call, receiver: php.Instance): php.Answer {
    if (this.relations.owns(receiver)) return this.relations.callOnRelation(call, receiver);
    if (receiver.native !== MODEL) return super.callMethod(call, receiver);
    const { properties, lineage } = receiver;
    const name = call.name.toLowerCase();
    const className = lineage?.declared.name ?? '';
    const first = call.given[0]?.value ?? php.UNREAD;
    const [table, column] = [properties.get('table'), first].map(php.stringOf);
    const [, verb, property = ''] =
      /^(set|merge)(table|connection|casts|fillable|guarded|hidden|visible)$/.exec(name) ?? [];
    if (GETTERS.has(name)) return properties.get(GETTERS.get(name) ?? '') ?? php.NULL;
    if (name === 'casts') return php.EMPTY;
    if (name === 'getforeignkey')
      return php.literal(naming.joinKeyColumn(this.namesakeOf(className), this.keyOf(className)));
    if (name === 'getqualifiedkeyname') return php.literal(`${table}.${this.keyOf(className)}`);
    if (name === 'qualifycolumn' && column) return php.literal(`${table}.${column}`);
    if (!verb) return this.relations.callOnModel(call, receiver);
    properties.set(property, verb === 'set' ? first : merged(properties.get(property), first));
    return php.objectOf(receiver);
  }
}

/** As `array_merge`. What is not known of either becomes an entry that is not known. */
export const merged = (...arrays: (php.Value | undefined)[]): php.Value =>
  php.fromEntries(
    arrays.flatMap((array): php.Entry[] =>
      !array ? [] : php.isOpaque(array) ? [[undefined, array]] : php.renumbered(array),
    ),
  );
