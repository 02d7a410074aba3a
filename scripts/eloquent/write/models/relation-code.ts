// The call that makes a relation, with only the arguments that Eloquent would not derive.
import { type Association, type Entity, extraOf, extrasOf, listOf, nameOf, partsOf, upperFirst } from 'ormshift/kit';
import { completeKeys, PARAMETERS } from '../../models/relation-keys.js';
import { methodOf, type Tables } from '../../queries.js';
import { call, quoted } from '../php-code.js';
import { keyOf } from './model-parts.js';

/** Gives the name by which the file can call a class. */
export type NameFor = (className: string) => string;

export class RelationCode {
  readonly method: string;
  /** The arguments of Eloquent's method by the names of its parameters, as far as the model states them. */
  readonly keys: Record<string, string>;

  constructor(
    readonly relation: Association,
    private readonly entity: Entity,
    private readonly tables: Tables,
  ) {
    this.method = methodOf(relation);
    const stated = Object.entries(this.#statedKeys()).filter(([, value]) => value !== undefined);
    this.keys = Object.fromEntries(stated) as Record<string, string>;
  }

  get type(): string {
    return `Illuminate\\Database\\Eloquent\\Relations\\${this.method === 'morphedByMany' ? 'MorphToMany' : upperFirst(this.method)}`;
  }

  /** Such as `belongsTo(User::class, 'author_id')`. */
  start(nameFor: NameFor): string {
    const parameters = (PARAMETERS.get(this.method) ?? []).filter((name) => name !== 'relation');
    const completed = (count: number): Record<string, string> => {
      const given = parameters.slice(0, count).flatMap((name) => (name in this.keys ? [[name, this.keys[name]]] : []));
      return completeKeys(this.method, Object.fromEntries(given) as Record<string, string>, {
        own: nameOf(this.entity),
        caller: nameOf(this.relation),
        keyOf: (className) => {
          const related = this.tables.entity(className);
          return related ? keyOf(related, this.tables) : 'id';
        },
      });
    };
    const all = completed(parameters.length);
    const needed = [...parameters.keys()].find((count) =>
      parameters.every((name) => completed(count)[name] === all[name]),
    );
    const given = parameters.slice(0, needed).map((name) => {
      const value = all[name];
      return value && (name === 'related' || name === 'through' ? `${nameFor(value)}::class` : quoted(value));
    });
    return call(this.method, ...given);
  }

  /** The calls that follow, by the pattern of the methods that may stand for each. */
  links(nameFor: NameFor): [methods: RegExp, code: string[]][] {
    const { relation } = this;
    const [using, as] = [extraOf(relation, 'using'), extraOf(relation, 'as')];
    const columns = listOf(extrasOf(relation), 'withPivot');
    const order = partsOf(relation, 'order-by').map(({ attributes: { field = '', direction } }) =>
      call('orderBy', quoted(field), direction === 'DESC' ? "'desc'" : undefined),
    );
    return [
      [/^using$/, using ? [`using(${nameFor(using)}::class)`] : []],
      [/^as$/, as ? [call('as', quoted(as))] : []],
      [/^withpivot$/, columns.length > 0 ? [call('withPivot', ...columns.map(quoted))] : []],
      [/^withtimestamps$/, extraOf(relation, 'withTimestamps') === 'true' ? ['withTimestamps()'] : []],
      [/^(orderby(desc)?|latest|oldest)$/, order],
    ];
  }

  #statedKeys(): Record<string, string | undefined> {
    const { relation, method } = this;
    const extra = (name: string): string | undefined => extraOf(relation, name);
    const columnsOf = (key: Association | undefined) => partsOf(key, 'join-column').map(({ attributes }) => attributes);
    const [first, second] = columnsOf(relation);
    const related = relation.attributes.target;
    if (method === 'belongsTo') return { related, foreignKey: first?.name, ownerKey: first?.references };
    if (method === 'morphTo') return { type: first?.name, id: second?.name, ownerKey: second?.references };
    const [pivot] = partsOf(relation, 'join-table');
    if (/(To|By)Many$/.test(method)) {
      const [near, far] = [
        partsOf(pivot, 'join-column')[0]?.attributes,
        partsOf(pivot, 'inverse-join-column')[0]?.attributes,
      ];
      const ends = {
        foreignPivotKey: near?.name,
        relatedPivotKey: far?.name,
        parentKey: near?.references,
        relatedKey: far?.references,
      };
      return { related, name: extra('morph'), table: pivot?.attributes.name, ...ends };
    }
    const [behind] = columnsOf(this.tables.keyBehind(relation));
    const localKey = behind?.references ?? extra('localKey');
    if (method.startsWith('morph'))
      return { related, name: extra('morph'), type: extra('morphType'), id: extra('foreignKey'), localKey };
    const steps = Object.fromEntries(
      ['through', 'firstKey', 'secondKey', 'secondLocalKey'].map((name) => [name, extra(name)]),
    );
    return { related, foreignKey: behind?.name ?? extra('foreignKey'), localKey, ...steps };
  }
}
