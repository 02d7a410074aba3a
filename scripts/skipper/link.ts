// Skipper refers to entities and fields by name. This adds markers that say what each name means.
import { type Element, extraOf, groupBy, nameOf, partsOf, qualify, type ScriptContext, shortName } from 'ormshift/kit';
import { moduleName, pathIn, type SkipperFile } from './files.js';

export interface Known {
  entity: Element;
  module: Element;
  file: SkipperFile;
}

/** The attributes that name an entity. */
const REFERENCES = new Map([
  ['association', ['from', 'to']],
  ['many-to-many', ['mn-entity']],
  ['many-to-many-entity', ['name']],
  ['inheritance-child', ['derived-from']],
  ['entity-ref', ['name']],
]);

const trimmed = (name = ''): string => name.replace(/^\\+|\\+$/g, '');

/** Before version 3.2 a name is relative to the namespace of its module. */
const classOf = (module: Element, name = ''): string =>
  name.startsWith('\\') ? trimmed(name) : qualify(trimmed(extraOf(module, 'namespace')), name);

const columnOf = (entity: Element | undefined, field: string | undefined = ''): string =>
  extraOf(
    partsOf(entity, 'field').find((one) => nameOf(one) === field),
    'column',
  ) || field;

export function link(context: ScriptContext, files: SkipperFile[]): void {
  const known: Known[] = [];
  for (const file of files) {
    const modules = partsOf(file.root, 'module');
    const pathOf = ({ attributes }: Element) => attributes['export-path'] || attributes['import-path'];
    for (const module of modules) {
      Object.assign(module.attributes, { _name: moduleName(module), _home: pathIn(file.path, pathOf(module)) });
      if (!pathOf(module) && modules.some(pathOf)) module.attributes._unexported = 'true';
      context.tree.walk(module, (entity) => {
        if (entity.name !== 'entity') return;
        Object.assign(entity.attributes, { _key: String(known.length), _class: classOf(module, nameOf(entity)) });
        known.push({ entity, module, file });
      });
    }
  }
  const byName = groupBy(known, ({ entity }) => nameOf(entity));
  const entityOf = ({ attributes }: Element, attribute: string): Element | undefined =>
    known[Number(attributes[`_${attribute}`])]?.entity;

  for (const file of files) {
    const relatives = files
      .filter(({ path, includes }) => path === file.path || includes.includes(file.path))
      .flatMap(({ path, includes }) => [path, ...includes]);
    for (const module of partsOf(file.root, 'module')) {
      context.tree.walk(module, (node) => {
        for (const attribute of REFERENCES.get(node.name) ?? []) {
          const written = node.attributes[attribute] ?? '';
          const namesakes = byName.get(written) ?? [];
          const found =
            namesakes.find((one) => one.module === module) ??
            namesakes.find((one) => one.file === file) ??
            namesakes.find((one) => relatives.includes(one.file.path)) ??
            namesakes.find((one) => one.file.root.attributes.orm === file.root.attributes.orm);
          const className = found?.entity.attributes._class ?? classOf(module, written);
          Object.assign(node.attributes, {
            [`_${attribute}`]: found?.entity.attributes._key ?? 'none',
            [`_${attribute}-class`]: className,
          });
          if (!found && node.name !== 'entity-ref') reportUnknown(context, node, written, className);
        }
      });
      context.tree.walk(module, (node) => nameColumns(node, entityOf));
    }
  }
  for (const { entity } of known) refuseCircle(context, entity, entityOf);
}

function nameColumns(node: Element, entityOf: (node: Element, attribute: string) => Element | undefined): void {
  const name = (pairs: Element[], from: Element | undefined, to: Element | undefined): void => {
    for (const { attributes } of pairs)
      Object.assign(attributes, { _column: columnOf(from, attributes.from), _references: columnOf(to, attributes.to) });
  };
  if (node.name === 'association')
    name(partsOf(node, 'association-field'), entityOf(node, 'from'), entityOf(node, 'to'));
  if (node.name === 'many-to-many') node.attributes['_local-name'] = shortName(node.attributes['mn-entity'] ?? '');
  for (const side of partsOf(node, 'many-to-many-entity'))
    name(partsOf(side, 'many-to-many-field'), entityOf(node, 'mn-entity'), entityOf(side, 'name'));
  for (const part of partsOf(node, 'index').flatMap((index) => partsOf(index, 'index-field')))
    part.attributes._column = columnOf(node, nameOf(part));
}

function reportUnknown(
  context: ScriptContext,
  { name, attributes }: Element,
  written: string,
  className: string,
): void {
  if (written === '') {
    context.report({
      severity: 'error',
      code: 'BAD_DEFINITION',
      at: attributes._at,
      message: `The ${name} does not name its entities.`,
    });
    return;
  }
  const isGuess = !written.startsWith('\\');
  context.report({
    severity: 'warning',
    code: 'UNKNOWN_TARGET',
    at: attributes._at,
    message: `No module that was read has the entity ${written}${isGuess ? `, so it is taken for ${className}` : ''}.`,
    hint: 'Name the file of its module too, or the project that includes both.',
  });
}

function refuseCircle(
  context: ScriptContext,
  entity: Element,
  entityOf: (node: Element, attribute: string) => Element | undefined,
): void {
  const lineage = new Set([entity]);
  for (const link of lineage) {
    for (const child of partsOf(link, 'inheritance-child')) {
      const parent = entityOf(child, 'derived-from');
      if (parent) lineage.add(parent);
      if (parent !== entity) continue;
      child.attributes['_derived-from'] = 'none';
      context.report({
        severity: 'error',
        code: 'BAD_DEFINITION',
        at: child.attributes._at,
        message: `${nameOf(entity)} inherits from itself.`,
      });
    }
  }
}
