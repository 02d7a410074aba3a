// Applies an ORM's `attribute-types` to the `orm-attributes` of a project file.
import type { Finding } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import { child, children, type Element } from '../tree/element.js';
import type { ConfigurationEntry, OrmConfiguration } from './configuration.js';

/** The outermost struct of the attribute types, for each element that has one. */
export const STRUCT_OF = new Map([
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

export const LISTS = new Set(['ordered', 'unordered', 'indexed']);

const SCALARS = new Map([
  ['integer', { valueType: 'integer', pattern: /^-?\d+$/, wanted: 'a whole number' }],
  ['float', { valueType: 'float', pattern: /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, wanted: 'a number' }],
  ['bool', { valueType: 'boolean', pattern: /^(true|false)$/, wanted: 'true or false' }],
]);

/** A flag that stays text, in the spellings that PHP's frameworks read. */
const FLAG = /^(true|false|t|f|yes|no|y|n|on|off|0|1|)$/i;

export interface Complaint {
  finding: Finding;
  /** The id of the entity or module, unless the value is one that stays in the project file. */
  ownerId: string | undefined;
}

export class AttributeTypes {
  private complaints: Complaint[] = [];
  private ownerId: string | undefined;
  private readonly byPath: Map<string, ConfigurationEntry>;

  constructor(
    private readonly orm: OrmConfiguration,
    private readonly entityNames: ReadonlySet<string>,
  ) {
    this.byPath = new Map(
      orm.entries.filter(({ section }) => section === 'attribute-types').map((entry) => [entry.name, entry]),
    );
  }

  /**
   * Checks the attributes under `module`, gives the scalars their value type, and sets the marker `_local` on those
   * that stay in the project file. What is not declared is left to the format.
   */
  apply(module: Element): Complaint[] {
    this.complaints = [];
    this.visit(module, module);
    return this.complaints;
  }

  private report(finding: Finding): void {
    this.complaints.push({ finding, ownerId: this.ownerId });
  }

  private visit(node: Element, outerOwner: Element): void {
    const entity = node.name === 'entity' ? node : outerOwner;
    this.ownerId = entity.attributes.id;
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
    for (const inner of node.children) if (inner.name !== 'orm-attributes') this.visit(inner, entity);
  }

  private check(attribute: Element, parentPath: string, entity: Element | undefined): void {
    const declared =
      this.byPath.get(`${parentPath}/${attribute.attributes.name ?? ''}`) ?? this.itemStructOf(parentPath);
    if (!declared) return this.warnOfSlip(attribute, parentPath);
    const before = this.complaints.length;
    this.checkDeclared(attribute, declared, entity);
    if (declared.values.export !== 'false') return;
    attribute.attributes._local = 'true';
    for (const complaint of this.complaints.slice(before)) complaint.ownerId = undefined;
  }

  /** Some formats write any attribute, so a misspelled name would otherwise go unnoticed. */
  private warnOfSlip({ attributes: { name, _at: at } }: Element, parentPath: string): void {
    const siblings = [...this.byPath.values()].filter((entry) => entry.name === `${parentPath}/${entry.values.name}`);
    const hint =
      name && name.length > 5
        ? suggestionFor(
            name,
            siblings.map(({ values }) => values.name ?? ''),
          )
        : undefined;
    if (!hint?.startsWith('Did you mean')) return;
    const message = `${this.orm.caption} declares no attribute ${parentPath}/${name}.`;
    this.report({ severity: 'warning', code: 'BAD_ATTRIBUTE', at, message, hint });
  }

  private checkDeclared(attribute: Element, declared: ConfigurationEntry, entity: Element | undefined): void {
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
    if (type === 'flag' && !FLAG.test(text)) this.complain(attribute, declared, 'true or false');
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
