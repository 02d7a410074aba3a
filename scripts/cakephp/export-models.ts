// Writes tables' names, keys and relations into the models. An entry that still means the same stays as it is spelled.
import { basename, dirname, join } from 'node:path';
import { type Element, entitiesOf, fingerprint, nameOf, type ScriptContext } from 'ormshift/kit';
import { applyConventions } from './conventions.js';
import { classify, underscore } from './inflector.js';
import { type Model, ownValueOf, readModels, Registry, RELATION_TYPES, stringOf } from './models.js';
import { aliasOf, entriesOf } from './relations.js';

const STYLESHEET = 'ormshift:/cakephp/export-models.xsl';

export async function exportModels(context: ScriptContext, wanted: Element, present: Element): Promise<void> {
  const { element, clone } = context.tree;
  const render = async (model: Element): Promise<Element[]> =>
    (await context.transform(STYLESHEET, applyConventions(context, clone(model)))).children;
  const [before, after, models] = [await render(present), await render(wanted), await readModels(context)];
  const converted = wanted.children
    .filter(({ attributes }) => attributes['_source-format'])
    .flatMap(({ children }) => children);
  const written = new Set<string>();
  for (const [index, entity] of entitiesOf(wanted).entries()) {
    const { name = '', _file: schema = '' } = entity.attributes;
    const rendered: Element = after[index] ?? entity;
    const model = new Registry(models, schema).named(name);
    const file = model?.file ?? modelFile(schema, name);
    if (written.has(`${file} ${name}`)) continue;
    written.add(`${file} ${name}`);
    const earlier = before.find((node) => nameOf(node) === name);
    if (model) {
      await mergeModel(context, model, earlier, rendered);
      continue;
    }
    const { table = '', needed } = rendered.attributes;
    const isImplied = !needed && (name === classify(table) || earlier?.attributes.table === table);
    if (isImplied && !converted.includes(entity)) continue;
    const loader = element('static-call', { class: 'App', name: 'uses' }, [
      element('value', {}, 'AppModel'),
      element('value', {}, 'Model'),
    ]);
    const body = isCake1(schema) ? undefined : element('body', {}, [element('statement', {}, [loader])]);
    await context.merge(file, undefined, element('php', { _style: 'long', _indent: 'tab' }, [body, rendered]));
  }
}

const isCake1 = (schema: string): boolean => /(^|[\\/])config[\\/](schema|sql)$/.test(dirname(schema));

function modelFile(schema: string, name: string): string {
  const folder = dirname(schema);
  const app = /^config$/i.test(basename(dirname(folder))) ? dirname(dirname(folder)) : folder;
  const stem = name.replace(/[^\w\u0080-\uffff]/g, '_');
  return isCake1(schema) ? join(app, 'models', `${underscore(stem)}.php`) : join(app, 'Model', `${stem}.php`);
}

async function mergeModel(
  context: ScriptContext,
  model: Model,
  earlier: Element | undefined,
  rendered: Element,
): Promise<void> {
  const { element } = context.tree;
  const [from, to] = [element('class', { name: model.name }), element('class', { name: model.name })];
  const change = (name: string, value: Element): void => {
    const own = ownValueOf(model.node, name);
    if (own) from.children.push(element('property', { name }, [element('default', {}, [own])]));
    to.children.push(element('property', { name }, [element('default', {}, [value])]));
  };
  const { table = '' } = rendered.attributes;
  const prefix = stringOf(model.valueOf('tablePrefix')) ?? '';
  const isMoved = model.table !== table;
  if (isMoved) change('useTable', element('value', {}, table.startsWith(prefix) ? table.slice(prefix.length) : table));
  const [oldKey = 'id', key = 'id'] = [earlier, rendered].map(
    (node) => node && stringOf(ownValueOf(node, 'primaryKey')),
  );
  if (oldKey !== key) change('primaryKey', element('value', {}, key));
  for (const type of RELATION_TYPES) {
    const [old = [], fresh = []] = [earlier, rendered].map((node) => node && ownValueOf(node, type)?.children);
    const entries = entriesOf(model.valueOf(type));
    const revised = revise(entries, old, fresh, isMoved);
    if (revised.length !== entries.length || revised.some((entry, index) => entry !== entries[index]))
      change(type, element('array', { _style: 'block' }, revised));
  }
  if (to.children.length > 0)
    await context.merge(model.file, element('php', {}, [from]), element('php', { _style: 'long' }, [to]));
}

/**
 * Applies the changes from `old` to `fresh` to the file's `entries`. If the table's name has changed, the keys that
 * followed from it are spelled out.
 */
function revise(entries: Element[], old: Element[], fresh: Element[], isMoved: boolean): Element[] {
  const find = (nodes: Element[] | undefined, key: string | undefined): Element | undefined =>
    nodes?.find(({ attributes }) => attributes.key === key);
  const kept = entries.flatMap((entry) => {
    const [was, is] = [find(old, aliasOf(entry)), find(fresh, aliasOf(entry))];
    if (!is) return was ? [] : entry;
    if (!isMoved && fingerprint(was) === fingerprint(is)) return entry;
    if (entry.name !== 'array') return is;
    const changed = is.children.filter(
      (it) => isMoved || fingerprint(find(was?.children, it.attributes.key)) !== fingerprint(it),
    );
    const options = entry.children
      .filter(({ attributes: { key } }) => find(is.children, key) ?? !find(was?.children, key))
      .map((option) => find(changed, option.attributes.key) ?? option);
    return { ...entry, children: [...options, ...changed.filter((option) => !options.includes(option))] };
  });
  return [...kept, ...fresh.filter(({ attributes }) => !entries.some((entry) => aliasOf(entry) === attributes.key))];
}
