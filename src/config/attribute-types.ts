// Applies an ORM's `attribute-types` to the `orm-attributes` of a project file.
import type { Report } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import { child, children, type Element } from '../tree/element.js';
import type { ConfigurationEntry, OrmConfiguration } from './configuration.js';

const STRUCT_OF = new Map([
  ['module', 'Module'],
  ['entity', 'Entity'],
  ['field', 'Field'],
  ['field-override', 'Field'],
  ['association', 'Association'],
  ['inverse', 'Association'],
  ['join-table', 'ManyToMany'],
  ['inheritance', 'Inheritance'],
  ['index', 'Index'],
]);

const LISTS = new Set(['ordered', 'unordered', 'indexed']);

const SCALARS = new Map([
  ['integer', { valueType: 'integer', pattern: /^-?\d+$/, wanted: 'a whole number' }],
  ['float', { valueType: 'float', pattern: /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, wanted: 'a number' }],
  ['bool', { valueType: 'boolean', pattern: /^(true|false)$/, wanted: 'true or false' }],
]);

export class AttributeTypes {
  private readonly byPath: Map<string, ConfigurationEntry>;

  constructor(
    private readonly orm: OrmConfiguration,
    private readonly entityNames: ReadonlySet<string>,
    private readonly report: Report,
  ) {
    this.byPath = new Map(
      orm.entries.filter(({ section }) => section === 'attribute-types').map((entry) => [entry.name, entry]),
    );
  }

  /**
   * Checks the attributes under `node`, gives the scalars their value type, and marks with `_local`
   * those that stay in the project file. What is not declared is left to the format.
   */
  apply(node: Element, outerEntity?: Element): void {
    const entity = node.name === 'entity' ? node : outerEntity;
    const struct = STRUCT_OF.get(node.name);
    const { type, _at: at } = node.attributes;
    if (node.name === 'inheritance' && type && !this.orm.inheritanceTypes.includes(type)) {
      const message = `${this.orm.caption} has no inheritance type "${type}".`;
      this.report({
        severity: 'error',
        code: 'BAD_PROJECT',
        at,
        message,
        hint: suggestionFor(type, this.orm.inheritanceTypes),
      });
    }
    if (struct)
      for (const attribute of children(child(node, 'orm-attributes'), 'attribute'))
        this.check(attribute, struct, entity);
    for (const inner of node.children) if (inner.name !== 'orm-attributes') this.apply(inner, entity);
  }

  private check(attribute: Element, parentPath: string, entity: Element | undefined): void {
    const declared =
      this.byPath.get(`${parentPath}/${attribute.attributes.name ?? ''}`) ?? this.itemStructOf(parentPath);
    if (!declared) return;
    if (declared.values.export === 'false') attribute.attributes._local = 'true';
    if (declared.node.name === 'attribute') return this.checkScalar(attribute, declared, entity);
    if (attribute.text?.trim()) return this.complain(attribute, declared, 'further attributes instead of text');
    for (const inner of attribute.children) {
      if (LISTS.has(declared.node.name) && declared.values.type) this.checkScalar(inner, declared, entity);
      else this.check(inner, declared.name, entity);
    }
  }

  /** The items of a list all have the one struct that is declared in it, whatever they are called. */
  private itemStructOf(listPath: string): ConfigurationEntry | undefined {
    const list = this.byPath.get(listPath)?.node;
    return list && LISTS.has(list.name)
      ? this.byPath.get(`${listPath}/${list.children[0]?.attributes.name ?? ''}`)
      : undefined;
  }

  private checkScalar(attribute: Element, declared: ConfigurationEntry, entity: Element | undefined): void {
    const { type = 'string', 'enum-values': enumValues = '' } = declared.values;
    const { text = '', attributes } = attribute;
    if (attributes.type === 'unknown' || attributes.type === 'null') return;
    if (attribute.children.length > 0) return this.complain(attribute, declared, 'a single value');
    const scalar = SCALARS.get(type);
    if (scalar?.pattern.test(text)) attributes.type ??= scalar.valueType;
    else if (scalar) this.complain(attribute, declared, scalar.wanted);
    const choices = type === 'enum' ? new Set(enumValues.split('|')) : this.namesOf(type, entity);
    if (choices && !choices.has(text)) {
      this.complain(
        attribute,
        declared,
        type === 'enum' ? 'one of its values' : `the name of an existing ${type}`,
        suggestionFor(text, choices),
      );
    }
  }

  private namesOf(type: string, entity: Element | undefined): ReadonlySet<string> | undefined {
    if (type !== 'field') return type === 'entity' ? this.entityNames : undefined;
    const members = [...children(entity, 'field'), ...children(entity, 'association')];
    return new Set(members.map(({ attributes }) => attributes.name ?? ''));
  }

  private complain({ attributes, text }: Element, { name }: ConfigurationEntry, wanted: string, hint?: string): void {
    const message = `The attribute ${name} needs ${wanted}${text ? `, not "${text}"` : ''}.`;
    this.report({ severity: 'error', code: 'BAD_ATTRIBUTE', at: attributes._at, message, hint });
  }
}
