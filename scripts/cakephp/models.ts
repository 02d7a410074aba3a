// The application's model classes, and the table that each stands for.
import { basename, dirname, relative, sep } from 'node:path';
import { type Element, groupBy, nameOf, partsOf, type ScriptContext, skipsAsTemplate } from 'ormshift/kit';
import { classify, tableize } from './inflector.js';

export interface Model {
  name: string;
  file: string;
  node: Element;
  /** Undefined for a model that has no table. */
  table?: string;
  /** The value of a property, whether the class declares or inherits it. */
  valueOf: (property: string) => Element | undefined;
}

export const RELATION_TYPES = ['belongsTo', 'hasOne', 'hasMany', 'hasAndBelongsToMany'];

/** A class with one of these properties is a model, even if its parent class cannot be found. */
const MODEL_PROPERTIES = ['useTable', ...RELATION_TYPES];
const MODEL_FOLDER = /(^|\/)(Model|models)\/(?!Behavior\/|behaviors\/|Datasource\/|datasources\/)/;
const TEST_FOLDER = /(^|\/)(Test|tests)\//;

export const stringOf = (value: Element | undefined): string | undefined =>
  value?.name === 'value' && !value.attributes.type ? value.text : undefined;

export const ownValueOf = (node: Element, name: string): Element | undefined =>
  partsOf(
    partsOf(node, 'property').find((property) => nameOf(property) === name),
    'default',
  )[0]?.children[0];

export async function readModels(context: ScriptContext): Promise<Model[]> {
  const classes: { name: string; file: string; node: Element }[] = [];
  for (const file of context.applicationFiles(['php'])) {
    const path = relative(context.root, file).replaceAll(sep, '/');
    const isModel = (MODEL_FOLDER.test(path) && !TEST_FOLDER.test(path)) || /app_model\.php$/.test(basename(file));
    const text = isModel ? context.readText(file) : '';
    // CakePHP 1 and 2 have no namespaces.
    if (!/\bclass\s+\w+\s+extends\s/.test(text) || /^\s*namespace\s/m.test(text)) continue;
    if (await skipsAsTemplate(context, text, file)) continue;
    const tree = (await context.read(file))?.children[0];
    classes.push(...partsOf(tree, 'class').map((node) => ({ name: nameOf(node), file, node })));
  }
  const byName = groupBy(classes, ({ name }) => name);
  return classes.flatMap((declared) => {
    const line = new Set([declared]);
    for (const { node, file } of line) {
      const parent = nearest(byName.get(node.attributes.extends ?? ''), file);
      if (parent) line.add(parent);
    }
    const nodes = [...line].map(({ node }) => node);
    const valueOf: Model['valueOf'] = (property) => nodes.map((node) => ownValueOf(node, property)).find(Boolean);
    const extendsModel = nodes.some(({ attributes }) => /Model$|^AclNode$/.test(attributes.extends ?? ''));
    if (!extendsModel && !MODEL_PROPERTIES.some(valueOf)) return [];
    const useTable = valueOf('useTable');
    const isTableless =
      useTable?.attributes.type === 'boolean' ||
      declared.name.endsWith('AppModel') ||
      declared.node.attributes.abstract;
    const table = stringOf(useTable) ?? tableize(stringOf(valueOf('name')) ?? declared.name);
    return { ...declared, valueOf, table: isTableless ? undefined : (stringOf(valueOf('tablePrefix')) ?? '') + table };
  });
}

/** Where several plugins have an item of one name, picks the one whose file shares the most folders with `file`. */
function nearest<Item extends { file: string }>(items: Item[] | undefined, file: string): Item | undefined {
  const distance = (item: Item): number =>
    relative(dirname(file), item.file)
      .split(sep)
      .filter((part) => part === '..').length;
  return items?.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** The models as one schema file sees them. */
export class Registry {
  readonly byName: Map<string, Model[]>;
  readonly byTable: Map<string | undefined, Model[]>;

  constructor(
    models: Model[],
    readonly schema: string,
  ) {
    this.byName = groupBy(models, ({ name }) => name);
    this.byTable = groupBy(models, ({ table }) => table);
  }

  /** @param className With or without its plugin. */
  named(className: string): Model | undefined {
    const [name = '', plugin] = className.split('.').reverse();
    const namesakes = this.byName.get(name) ?? [];
    const inPlugin = namesakes.filter(
      ({ file }) => plugin && file.toLowerCase().replaceAll('_', '').split(sep).includes(plugin.toLowerCase()),
    );
    return nearest(inPlugin.length > 0 ? inPlugin : namesakes, this.schema);
  }

  /** Of several models of a table, the one that is named for it, or else one that the others extend. */
  modelOf(table: string): Model | undefined {
    const models = this.byTable.get(table) ?? [];
    const conventional = models.filter(({ name }) => tableize(name) === table || name === classify(table));
    const roots = models.filter(({ node }) => !models.some(({ name }) => name === node.attributes.extends));
    return nearest(conventional.length > 0 ? conventional : roots, this.schema);
  }

  /** @param className It need not exist, as CakePHP makes up a model that has no class. */
  tableOf(className: string): string {
    return this.named(className)?.table ?? tableize(className.replace(/.*\./, ''));
  }

  entityOf(table: string): string {
    return this.modelOf(table)?.name ?? classify(table);
  }

  targetOf(className: string): string {
    return this.modelOf(this.tableOf(className))?.name ?? className.replace(/.*\./, '');
  }
}
